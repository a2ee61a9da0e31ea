use clap::Args;
use holonome_dmod::local_b_functions;
use holonome_field::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::Report;
use crate::results::Keys;

/// The stratification of the space by the local b-function
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome stratify 'x*z^2+y^3'")]
pub struct Stratify {
    /// The polynomial
    #[arg(value_name = "F")]
    pub input: Vec<String>,
}

impl Run for Stratify {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.one(&self.input)?;
        input.report(local_b_functions(input.plain("stratify")?, job.control)?.record())
    }
}
