use clap::Args;
use holonome_dmod::{Form, family, root_modules};
use holonome_field::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::Report;
use crate::results::Keys;

/// Every root of the b-function with its holonomic module and support
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome modules 'x*z^2+y^3'")]
pub struct Modules {
    /// The polynomial
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// Use b(s)/(s+1)
    #[arg(long)]
    pub reduced: bool,
}

impl Run for Modules {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.one(&self.input)?;
        let form = if self.reduced { Form::Reduced } else { Form::Full };
        input.report(match &input.family {
            Some(ring) => family::root_modules(ring, input.f(), form, job.control)?.record(),
            None => root_modules(input.f(), form, job.control)?.record(),
        })
    }
}
