use clap::Args;
use holonome_field::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::algebra::{Algebra, Given, OverField};
use crate::input::Expect;
use crate::job::{Job, Run};
use crate::report::{Coefficients, Record, Report};
use crate::results::basis_record;

/// The intersection of two ideals
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome intersect 'x^2' 'y' --with 'x,y^2'")]
pub struct Intersect {
    /// The polynomials or operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// Generators of the other ideal, with commas; may be repeated
    #[arg(long, value_name = "P,Q", required = true)]
    pub with: Vec<String>,
    /// The algebra
    #[command(flatten)]
    #[serde(flatten)]
    pub algebra: Algebra,
}

impl Run for Intersect {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        self.algebra.run(job, self.algebra.read(job, &self.input, Expect::Many, &self.with)?, self)
    }
}

impl OverField for Intersect {
    fn answer<F: Coefficients>(&self, given: &mut Given<'_, F>) -> Result<Record> {
        Ok(basis_record(
            given.ideal(&given.input)?.intersection(&given.ideal(&given.others)?, given.control)?,
        ))
    }
}
