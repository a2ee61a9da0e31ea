//! The restriction to the origin of some coordinates, over any field, and the routes to it.

use holonome_core::internal::{Attempt, Explaining, Problem, Route, Step, Table};
use holonome_field::{Control, Field, Result};
use holonome_poly::{Monomial, Polynomial};

use crate::evaluation::Run;
use crate::filtered::{Filtered, holonomic_basis};
use crate::free::{Free, Shift};
use crate::operators::Rows;
use crate::powers::{Split, balanced_weights};
use crate::theorems;
use crate::truncation::{Generator, Truncation};

/// Asks for the restriction on any generators.
pub(crate) struct Restriction<'a, F: Field> {
    pub(crate) module: &'a Rows<F>,
    pub(crate) along: &'a [usize],
    pub(crate) run: &'a Run<'a, F>,
}

impl<F: Field> Problem for Restriction<'_, F> {
    type Answer = Restricted<F>;

    fn describe(&self) -> String {
        format!("restriction to a subspace of codimension {}", self.along.len())
    }

    fn table(&self) -> Table<Self> {
        let pure_powers = Route::new("pure-powers", Self::by_pure_powers);
        let truncation = Route::new("truncation", Self::by_truncation);
        Table::new()
            .then(pure_powers.resting_on(&theorems::RESTRICTION))
            .then(truncation.resting_on(&theorems::RESTRICTION))
    }
}

impl<F: Field> Restriction<'_, F> {
    /// Needs no basis of the whole module for the filtration.
    fn by_pure_powers(&self, control: &Control) -> Result<Attempt<Restricted<F>>> {
        let Restriction { module, along, .. } = *self;
        let (own, weights) = weights(module, along);
        let Some(Split { powers, others, order }) = Split::of(module, along, &weights, control)?
        else {
            return Ok(Attempt::Declined("the relations do not begin with pure powers"));
        };
        holonomic_basis(module, control)?;

        // Restrict by the powers alone, far enough to hold the multiples of the other relations.
        let filtered = Filtered::new(&powers, &weights, control)?;
        let up_to = |order: i64| {
            Truncation::new(&module.over, along, own.clone(), &[0.into(), order.into()])
        };
        let rise =
            others.rows.iter().map(|row| filtered.free.shift_of(row).order).fold(0, i64::max);
        let truncation = up_to(order + rise)?;
        let mut restricted = Restricted::truncated(&filtered, &truncation, control)?;

        // Divide by those multiples.
        let source = up_to(order)?.generators(&vec![Shift::default(); others.rows.len()])?;
        let multiples = truncation.matrix(&others, &source, &restricted.generators, control)?;
        restricted.relations.extend(multiples.rows);
        Ok(Attempt::as_asked(restricted, control))
    }

    fn by_truncation(&self, control: &Control) -> Result<Attempt<Restricted<F>>> {
        let restricted = Restricted::new(self.module, self.along, &self.run.under(control))?;
        Ok(Attempt::as_asked(restricted, control))
    }
}

/// The weights of the coordinates `along`, and those of all.
fn weights<F: Field>(module: &Rows<F>, along: &[usize]) -> (Vec<i64>, Vec<i64>) {
    let own = balanced_weights(module, along);
    let mut all = vec![0; module.over.n];
    along.iter().zip(&own).for_each(|(&i, &weight)| all[i] = weight);
    (own, all)
}

/// The basis for the filtration along some coordinates, and the truncation by its b-function.
pub(crate) fn filtered<F: Field>(
    module: &Rows<F>,
    along: &[usize],
    run: &Run<'_, F>,
) -> Result<(Filtered<F>, Truncation<F>)> {
    let (own, weights) = weights(module, along);
    let step =
        Step::new("indicial-roots").resting_on(&holonome_dmod::theorems::HOLONOMIC_B_FUNCTION);
    let describe = || format!("the integer roots of the b-function for the weights {weights:?}");
    run.control.step(step, describe, |control| {
        let filtered = Filtered::new(&holonomic_basis(module, control)?, &weights, control)?;
        let roots = run.under(control).integer_roots(filtered.b_function(control)?)?;
        Ok((filtered, Truncation::new(&module.over, along, own, &roots)?))
    })
}

/// The restriction to the origin of some coordinates.
pub(crate) struct Restricted<F: Field> {
    /// The ∂^β·e that generate it.
    pub(crate) generators: Vec<Generator>,
    pub(crate) free: Free<F>,
    pub(crate) relations: Vec<Polynomial<F>>,
}

impl<F: Field> Restricted<F> {
    pub(crate) fn new(module: &Rows<F>, along: &[usize], run: &Run<'_, F>) -> Result<Self> {
        let (filtered, truncation) = filtered(module, along, run)?;
        Self::truncated(&filtered, &truncation, run.control)
    }

    fn truncated(
        filtered: &Filtered<F>,
        truncation: &Truncation<F>,
        control: &Control,
    ) -> Result<Self> {
        let basis =
            Rows::new(&filtered.free.over, filtered.free.shifts.len(), filtered.involutive());
        let shifts: Vec<Shift> = basis.rows.iter().map(|row| filtered.free.shift_of(row)).collect();
        let generators = truncation.generators(&filtered.free.shifts)?;
        let source = truncation.generators(&shifts)?;
        let relations = truncation.matrix(&basis, &source, &generators, control)?.rows;
        let degrees = generators.iter().map(|(_, beta)| beta.degree() as i64);
        Ok(Restricted { free: Free::graded(&truncation.over, degrees, 0)?, generators, relations })
    }

    /// The class of a generator of the given module. Below the window it is zero.
    pub(crate) fn class_of(&self, place: usize) -> Polynomial<F> {
        self.class_where(|own, beta| own == place && beta.is_one())
    }

    /// The class of ∂^β times a generator of the given module, unless that lies above the window.
    pub(crate) fn class_of_multiple(&self, place: usize, exponents: &[u32]) -> Polynomial<F> {
        self.class_where(|own, beta| own == place && **beta == *exponents)
    }

    fn class_where(&self, is_wanted: impl Fn(usize, &Monomial) -> bool) -> Polynomial<F> {
        let found = self.generators.iter().position(|(place, beta)| is_wanted(*place, beta));
        found.map_or_else(|| self.free.over.ring.zero(), |place| self.free.over.unit(place))
    }

    /// The generators that are needed, with three matrices: their relations, the annihilator of the class
    /// of the first given generator, and the relations among the classes of all `count` of those.
    pub(crate) fn presented(
        &self,
        count: usize,
        control: &Control,
    ) -> Result<(Vec<Generator>, [Rows<F>; 3])> {
        let free = &self.free;
        let (kept, basis, module) = free.pruned(&self.relations, &control.stage("module"))?;
        let among_first = |count: usize| {
            if count == 1 && kept == [0] && !self.class_of(0).is_zero() {
                return Ok(module.clone());
            }
            let class = |place: usize| {
                let rest = basis.normal_form(&free.encode(&self.class_of(place)), control)?;
                Ok(free.over.renumbered(&free.decode(&rest), |k| kept.binary_search(&k).ok()))
            };
            let classes = (0..count).map(class).collect::<Result<Vec<_>>>()?;
            Free::graded(&free.over, kept.iter().map(|&place| free.shifts[place].degree), 0)?
                .relations_among(&classes, &module.rows, &control.stage("elimination"))
        };
        let ideal = among_first(1)?;
        let all = if count == 1 { ideal.clone() } else { among_first(count)? };
        let generators = kept.iter().map(|&place| self.generators[place].clone()).collect();
        Ok((generators, [module, ideal, all]))
    }
}
