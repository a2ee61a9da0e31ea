use clap::Args;
use holonome_cgs::internal::Operations;
use holonome_field::{Control, Error, Field, Result};
use holonome_groebner::{Ideal, ModuleOrder, Submodule, Vector};
use holonome_poly::{MonomialOrder, PolyRing};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::algebra::{Algebra, Given, GivenFamily, OverField, basis_table};
use crate::input::Expect;
use crate::job::{Job, Run};
use crate::report::{Coefficients, Item, Record, Report};
use crate::results::{basis_record, rows_record};
use crate::rows::FreeModule;

/// The elements of an ideal in which some variables do not occur
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome eliminate 'x-t^2' 'y-t^3' --drop t")]
pub struct Eliminate {
    /// The polynomials or operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The variables or derivations to eliminate
    #[arg(long, required = true, value_name = "x,y", value_delimiter = ',')]
    pub drop: Vec<String>,
    /// The algebra
    #[command(flatten)]
    #[serde(flatten)]
    pub algebra: Algebra,
    /// The free module
    #[command(flatten)]
    #[serde(flatten)]
    pub module: FreeModule,
}

impl Run for Eliminate {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        self.algebra.read(job, &self.input, Expect::Rows(self.module.rank), &[])?.run(job, self)
    }
}

impl Eliminate {
    /// The indices of the variables to drop.
    fn dropped<F: Field>(&self, ring: &PolyRing<F>) -> Result<Vec<usize>> {
        let index = |name: &String| {
            let variable =
                ring.parse(name).ok().and_then(|p| ring.variables().iter().position(|x| *x == p));
            variable.ok_or_else(|| Error::InvalidName {
                name: name.trim().into(),
                reason: format!("cannot be dropped: the variables are {}", ring.names().join(", ")),
            })
        };
        self.drop.iter().map(index).collect()
    }
}

/// Keeps the `variables` that `ring` has, or in a Weyl algebra has the derivation by.
fn keep_those_of<F: Field>(ring: &PolyRing<F>, is_weyl: bool, variables: &mut Vec<String>) {
    let is_kept = |name: &str| ring.index_of(name).is_some();
    variables.retain(|name| is_kept(name) || is_weyl && is_kept(&format!("d{name}")));
}

/// The rows of a submodule that lack the `dropped` variables, over the `smaller` ring of the others.
fn rows_without<F: Field>(
    rows: &Submodule<F>,
    dropped: &[usize],
    smaller: &PolyRing<F>,
    control: &Control,
) -> Result<Submodule<F>> {
    let moved = |ring: &PolyRing<F>, vectors: &[Vector<F>]| {
        let row = |own: &Vector<F>| own.iter().map(|p| ring.import(p)).collect();
        Submodule::new(ring, rows.rank(), vectors.iter().map(row).collect::<Result<Vec<_>>>()?)
    };
    let order = MonomialOrder::eliminating(dropped, rows.ring().variable_count());
    let ordered = moved(&rows.ring().with_order(order)?, rows.generators())?;
    let mut basis = ordered.basis(ModuleOrder::TermOverPosition, control)?.elements();
    basis.retain(|row| row.iter().all(|p| dropped.iter().all(|&v| p.degree_in(v) == 0)));
    moved(smaller, &basis)
}

impl OverField for Eliminate {
    fn answer<F: Coefficients>(&self, given: &mut Given<'_, F>) -> Result<Record> {
        let ring = &given.ring;
        let dropped = self.dropped(ring)?;
        // Of a module, this only finds the smaller ring.
        let generators = if given.rank.is_some() { &[] } else { &given.input[..] };
        let mut basis = given.ideal(generators)?.eliminate(&dropped, given.control)?;
        let kept: Vec<usize> =
            (0..ring.variable_count()).filter(|v| !dropped.contains(v)).collect();
        let order = ring.order().restricted_to(&kept);
        if *basis.ring().order() != order {
            basis = Ideal::import(&basis.ring().with_order(order)?, basis.elements())?
                .basis(given.control)?;
        }
        keep_those_of(basis.ring(), given.is_weyl, &mut given.variables);
        if given.rank.is_some() {
            let rows = given.submodule(&given.input)?;
            let part = rows_without(&rows, &dropped, basis.ring(), given.control)?;
            return rows_record(&part, self.module.order(), given.control);
        }
        Ok(basis_record(basis))
    }

    fn table(&self, given: &mut GivenFamily<'_>) -> Result<Item> {
        let dropped = self.dropped(given.family.variables())?;
        let ideal = given.ideal(&given.input)?;
        let (smaller, bases) = given.family.elimination(&ideal, &dropped, given.control)?;
        keep_those_of(smaller.variables(), given.is_weyl, &mut given.variables);
        Ok(basis_table(&smaller, &bases))
    }
}
