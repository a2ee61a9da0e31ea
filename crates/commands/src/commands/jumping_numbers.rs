use clap::Args;
use holonome_field::{Error, Rational, Result};
use holonome_multiplier::{Jump, UnfinishedJumps, jumping_numbers_at, jumping_numbers_so_far};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::place::Place;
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
    /// The point
    #[command(flatten)]
    #[serde(flatten)]
    pub place: Place,
}

impl Run for JumpingNumbers {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.many(&self.input)?;
        // From there on, Skoda's theorem gives all.
        let periodic = || Rational::from(input.polynomials.len().min(input.variables.len()).max(1));
        let bound = self.up_to.clone().map_or_else(periodic, |bound| bound.0);
        let entry =
            |jump: Jump| Record::of("number", jump.number).with("ideal", Item::list(&jump.ideal));
        let list = |jumps: Vec<Jump>| jumps.into_iter().map(entry).collect::<Item>();
        let ideal = input.ideal("jumping-numbers")?;
        if let Some(point) = self.place.point(&input) {
            let jumps = jumping_numbers_at(&ideal, &point, &bound, job.control)?;
            return input
                .report(self.place.record(&input).with("up_to", bound).with("jumps", list(jumps)));
        }
        input.report(match jumping_numbers_so_far(&ideal, &bound, job.control)? {
            Ok(jumps) => Record::of("up_to", bound).with("jumps", list(jumps)),
            Err(UnfinishedJumps { threshold, jumps, limit, .. }) if job.is_lenient => {
                Record::of("log_canonical_threshold", threshold)
                    .with_some("up_to", jumps.last().map(|jump| jump.number.clone()))
                    .with_some("jumps", (!jumps.is_empty()).then(|| list(jumps)))
                    .with("unresolved", limit.to_string())
            }
            Err(unfinished) => return Err(Error::Interrupted(unfinished.limit)),
        })
    }
}
