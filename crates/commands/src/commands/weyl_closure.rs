use clap::Args;
use holonome_field::Result;
use holonome_functors::weyl_closure_of_module;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::rows::System;

/// All polynomial operators in the ideal over the rational functions
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome weyl-closure 'x*dx-1'")]
pub struct WeylClosure {
    /// The operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
}

impl Run for WeylClosure {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.rational_system(&self.input, &self.system)?;
        let closure = weyl_closure_of_module(&input.module()?, job.control)?;
        let basis = closure.relations().concat();
        let item =
            if input.rank.is_some() { Item::rows(closure.relations()) } else { Item::list(&basis) };
        input.generic_report(Record::of("basis", item), &basis, job.control)
    }
}
