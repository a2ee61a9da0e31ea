use clap::Args;
use holonome_field::Result;
use holonome_functors::{fourier, opposite_fourier, with_standard_relations};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::Report;
use crate::rows::System;
use crate::values::names;

/// The Fourier transform of a module: x becomes -dx, and dx becomes x
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome fourier 'dx^2-x'")]
pub struct Fourier {
    /// The operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The variables to transform [default: all]
    #[arg(long, value_name = "x,y", value_delimiter = ',')]
    pub over: Vec<String>,
    /// The inverse transform: x becomes dx, and dx becomes -x
    #[arg(long)]
    pub inverse: bool,
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
}

impl Run for Fourier {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.system(&self.input, &self.system)?;
        let over = if self.over.is_empty() { input.variables.clone() } else { names(&self.over) };
        let image = match self.inverse {
            true => fourier(&input.module()?, &over)?,
            false => opposite_fourier(&input.module()?, &over)?,
        };
        input.module_report(&with_standard_relations(&image, job.control)?, job.control)
    }
}
