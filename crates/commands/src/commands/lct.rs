use clap::Args;
use holonome_field::Result;
use holonome_multiplier::log_canonical_threshold;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::place::Place;
use crate::report::{Item, Report};

/// The log canonical threshold of a polynomial or an ideal, and no more
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome lct 'x^2+y^3'")]
pub struct Lct {
    /// The polynomial, or the generators of an ideal
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// The point
    #[command(flatten)]
    #[serde(flatten)]
    pub place: Place,
}

impl Run for Lct {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.many(&self.input)?;
        let point = self.place.point(&input);
        let found = log_canonical_threshold(&input.ideal("lct")?, point.as_deref(), job.control)?;
        let threshold = Item::or(found, "infinite");
        input.report(self.place.record(&input).with("log_canonical_threshold", threshold))
    }
}
