use clap::Args;
use holonome_field::Result;
use holonome_functors::{derived_restriction, restrict};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::Report;
use crate::rows::System;
use crate::values::assignments;

/// The restriction of a holonomic ideal to a coordinate subspace
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome restrict 'dx-y' 'dy-x' --set y=3")]
pub struct Restrict {
    /// The operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The variables that are fixed, with their rational values
    #[arg(long, required = true, value_name = "y=0,z=1", value_delimiter = ',')]
    pub set: Vec<String>,
    /// Also give the cohomology modules of the derived restriction
    #[arg(long)]
    pub derived: bool,
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
}

impl Run for Restrict {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let mut input = job.system(&self.input, &self.system)?;
        let control = job.control;
        let point = assignments("--set", &self.set)?;
        let module = input.module()?;
        let image = restrict(&module, &point, control)?;
        input.variables.retain(|name| point.iter().all(|(fixed, _)| fixed != name));
        let is_finite = input.variables.is_empty();
        let derived =
            (self.derived || is_finite).then(|| derived_restriction(&module, &point, control));
        let answer = input.image_record(&image, derived.transpose()?.as_deref(), is_finite);
        input.generic_report(answer, &image.relations.concat(), control)
    }
}
