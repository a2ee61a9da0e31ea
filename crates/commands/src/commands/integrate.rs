use clap::Args;
use holonome_field::Result;
use holonome_functors::{derived_integration, integrate};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::Report;
use crate::rows::System;
use crate::values::names;

/// The integral of a holonomic ideal over some variables
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome integrate 'dx+2*t*x' 'dt+x^2' --over x")]
pub struct Integrate {
    /// The operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The variables of integration
    #[arg(long, required = true, value_name = "x,y", value_delimiter = ',')]
    pub over: Vec<String>,
    /// Also give the cohomology modules of the derived integration
    #[arg(long)]
    pub derived: bool,
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
}

impl Run for Integrate {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let mut input = job.system(&self.input, &self.system)?;
        let control = job.control;
        let module = input.module()?;
        let over = names(&self.over);
        let image = integrate(&module, &over, control)?;
        input.variables.retain(|name| !over.contains(name));
        let is_finite = input.variables.is_empty();
        let derived =
            (self.derived || is_finite).then(|| derived_integration(&module, &over, control));
        let answer = input.image_record(&image, derived.transpose()?.as_deref(), is_finite);
        input.generic_report(answer, &image.relations.concat(), control)
    }
}
