use clap::Args;
use holonome_field::Result;
use holonome_multiplier::multiplier_ideal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::values::Number;

/// The multiplier ideal of an ideal for one exponent
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome multiplier-ideal 'x^2+y^3' --exponent 9/10")]
pub struct MultiplierIdeal {
    /// The generators of the ideal
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// A rational number that is not negative
    #[arg(long, value_name = "C")]
    pub exponent: Number,
}

impl Run for MultiplierIdeal {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.many(&self.input)?;
        let basis =
            multiplier_ideal(&input.ideal("multiplier-ideal")?, &self.exponent.0, job.control)?;
        input.report(Record::of("basis", Item::ideal(basis.ring(), basis.elements().to_vec())))
    }
}
