use clap::Args;
use holonome_field::{Certainty, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::equations::Study;
use crate::job::{Job, Run};
use crate::report::Report;

/// The recurrence, the singular points and the series solutions of an ordinary operator
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(
    after_help = "Example:\n  holonome ode 't*dt^2+dt-t' --recurrence --singular-points --series 5"
)]
pub struct Ode {
    /// The operator; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// What else to give
    #[command(flatten)]
    #[serde(flatten)]
    pub study: Study,
}

impl Run for Ode {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.operator(&self.input)?;
        let answer =
            self.study.record(input.f(), job.control)?.with("certainty", Certainty::Proved);
        input.generic_report(answer, &input.polynomials, job.control)
    }
}
