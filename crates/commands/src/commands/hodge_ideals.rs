use clap::Args;
use holonome_field::Result;
use holonome_multiplier::hodge_ideals;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::values::Number;

/// The Hodge ideals of a multiple of a reduced divisor
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome hodge-ideals 'x^2+y^3' --alpha 5/6 --level 2")]
pub struct HodgeIdeals {
    /// The polynomial
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// The positive rational coefficient of the divisor
    #[arg(long, value_name = "A")]
    pub alpha: Number,
    /// The index of the last ideal
    #[arg(long, value_name = "K")]
    pub level: u32,
}

impl Run for HodgeIdeals {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.one(&self.input)?;
        let ideals =
            hodge_ideals(input.plain("hodge-ideals")?, &self.alpha.0, self.level, job.control)?;
        input.report(Record::of("ideals", ideals.iter().map(Item::list).collect::<Item>()))
    }
}
