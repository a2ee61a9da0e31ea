use clap::Args;
use holonome_dmod::internal::{factored_sato_ideal, factored_sato_ideal_at};
use holonome_field::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::place::Place;
use crate::report::{Item, Report};

/// The Bernstein–Sato ideal of several polynomials
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome bs-ideal 'x^2+y^3' 'x^3+y^2'")]
pub struct BsIdeal {
    /// The polynomials
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The point
    #[command(flatten)]
    #[serde(flatten)]
    pub place: Place,
}

impl Run for BsIdeal {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.many(&self.input)?;
        input.plain("bs-ideal")?;
        let basis = match self.place.point(&input) {
            Some(point) => factored_sato_ideal_at(&input.polynomials, &point, job.control)?,
            None => factored_sato_ideal(&input.polynomials, job.control)?,
        };
        input.report(self.place.record(&input).with("basis", Item::from_iter(basis)))
    }
}
