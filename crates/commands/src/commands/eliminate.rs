use clap::Args;
use holonome_field::{Error, Result};
use holonome_groebner::Ideal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::algebra::{Algebra, Given, OverField};
use crate::input::Expect;
use crate::job::{Job, Run};
use crate::report::{Coefficients, Record, Report};
use crate::results::basis_record;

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
}

impl Run for Eliminate {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        self.algebra.run(job, self.algebra.read(job, &self.input, Expect::Many, &[])?, self)
    }
}

impl OverField for Eliminate {
    fn answer<F: Coefficients>(&self, given: &mut Given<'_, F>) -> Result<Record> {
        let ring = &given.ring;
        let index = |name: &String| {
            let variable =
                ring.parse(name).ok().and_then(|p| ring.variables().iter().position(|x| *x == p));
            variable.ok_or_else(|| Error::InvalidName {
                name: name.trim().into(),
                reason: format!("cannot be dropped: the variables are {}", ring.names().join(", ")),
            })
        };
        let dropped = self.drop.iter().map(index).collect::<Result<Vec<_>>>()?;
        let mut basis = given.ideal(&given.input)?.eliminate(&dropped, given.control)?;
        if basis.ring().order() != ring.order() {
            basis =
                Ideal::import(&basis.ring().with_order(ring.order().clone())?, basis.elements())?
                    .basis(given.control)?;
        }
        let is_kept = |name: &str| basis.ring().index_of(name).is_some();
        given
            .variables
            .retain(|name| is_kept(name) || self.algebra.weyl && is_kept(&format!("d{name}")));
        Ok(basis_record(basis))
    }
}
