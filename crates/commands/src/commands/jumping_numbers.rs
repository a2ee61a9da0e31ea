use clap::Args;
use holonome_field::{Rational, Result};
use holonome_multiplier::{Jump, jumping_numbers};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::values::Number;

/// The jumping numbers of an ideal, each with its multiplier ideal
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome jumping-numbers 'x^2' 'y^3' --up-to 3/2")]
pub struct JumpingNumbers {
    /// The generators of the ideal
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// The greatest exponent [default: 1 for one polynomial, else the lesser of the numbers of generators and of variables]
    #[arg(long, value_name = "C")]
    pub up_to: Option<Number>,
}

impl Run for JumpingNumbers {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.many(&self.input)?;
        // From there on, Skoda's theorem gives all.
        let periodic = || Rational::from(input.polynomials.len().min(input.variables.len()).max(1));
        let bound = self.up_to.clone().map_or_else(periodic, |bound| bound.0);
        let entry =
            |jump: Jump| Record::of("number", jump.number).with("ideal", Item::list(&jump.ideal));
        let jumps = jumping_numbers(&input.ideal("jumping-numbers")?, &bound, job.control)?;
        input.report(
            Record::of("up_to", bound)
                .with("jumps", jumps.into_iter().map(entry).collect::<Item>()),
        )
    }
}
