use clap::Args;
use holonome_field::Result;
use holonome_integrals::{Options, contiguity, contiguity_of_integral};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::limits::Definite;
use crate::report::{Record, Report};
use crate::rows::System;
use crate::values::names;

/// The operator that raises a parameter by 1, for the solutions of a system or for an integral
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(
    after_help = "Example:\n  holonome contiguity 'x*dx^2+(b-x)*dx-a' --params a,b --shift a"
)]
pub struct Contiguity {
    /// The operators, in which the derivation by x is dx; or with --over, an integrand
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The parameter to raise
    #[arg(long, value_name = "a")]
    pub shift: String,
    /// The variables of integration, over a closed cycle
    #[arg(long, value_name = "x,y", value_delimiter = ',')]
    pub over: Vec<String>,
}

impl Run for Contiguity {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let parameter = names(std::slice::from_ref(&self.shift)).concat();
        let over = names(&self.over);
        let (mut input, found) = if over.is_empty() {
            let input = job.rational_system(&self.input, &System::default())?;
            let found =
                contiguity(&input.ideal_of_rank_one("contiguity")?, &parameter, job.control)?;
            (input, found)
        } else {
            let (input, formula, _) = Definite::default().read(job, &self.input, &over)?;
            (
                input,
                contiguity_of_integral(&formula, &over, &parameter, &Options::new(), job.control)?,
            )
        };
        input.variables.retain(|name| !over.contains(name));

        // The identity holds wherever its two sides are defined, so there is no table.
        let answer = Record::of("operator", found.operator).with("denominator", found.denominator);
        let mut report = input.report_alone(answer);
        if !over.is_empty() {
            report.input = Some(self.input.concat().trim().into());
        }
        Ok(report)
    }
}
