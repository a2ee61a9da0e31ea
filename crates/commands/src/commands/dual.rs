use clap::Args;
use holonome_field::Result;
use holonome_functors::dual;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::Report;
use crate::rows::System;

/// The dual of a holonomic module
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome dual 'x*dx-1/3'")]
pub struct Dual {
    /// The operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
}

impl Run for Dual {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.system(&self.input, &self.system)?;
        input.module_report(&dual(&input.module()?, job.control)?, job.control)
    }
}
