use clap::Args;
use holonome_field::{Error, Result};
use holonome_functors::{closure_under_product, closure_under_sum};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::input::Expect;
use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};

/// Equations for the sum or the product of two holonomic functions
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome combine 'dx^2-x' --times 'dx^2-x'")]
pub struct Combine {
    /// The operators of the first function; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// Add a solution of these operators, with commas; may be repeated
    #[arg(long, value_name = "P,Q")]
    pub plus: Vec<String>,
    /// Multiply by a solution of these operators, with commas; may be repeated
    #[arg(long, value_name = "P,Q")]
    pub times: Vec<String>,
}

impl Run for Combine {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        if self.plus.is_empty() == self.times.is_empty() {
            return Err(Error::InvalidArgument("give either --plus or --times".into()));
        }
        let others = [&self.plus[..], &self.times].concat();
        let [first, second] =
            job.two_systems((&self.input, Expect::Many), (&others, Expect::Many))?;
        let closure = if self.times.is_empty() { closure_under_sum } else { closure_under_product };
        let basis = closure(&first.left_ideal()?, &second.left_ideal()?, job.control)?;
        let needed = [&basis[..], &second.domain.divisors].concat();
        first.generic_report(Record::of("basis", Item::list(&basis)), &needed, job.control)
    }
}
