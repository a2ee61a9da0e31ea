use clap::Args;
use holonome_dmod::{family, root_solutions};
use holonome_field::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::results::{Keys, solutions_record};

/// The local cohomology solutions for each root of an isolated singularity
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome solutions 'x^3+y*z^2+y^7'")]
pub struct Solutions {
    /// The polynomial
    #[arg(value_name = "F")]
    pub input: Vec<String>,
}

impl Run for Solutions {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.one(&self.input)?;
        input.report(match &input.family {
            Some(ring) => {
                Record::strata(&family::root_solutions(ring, input.f(), job.control)?, |all| {
                    solutions_record(all, |class| {
                        // On a stratum the coefficients are fractions in the parameters.
                        Item::formula(|notation| class.format(notation))
                    })
                })
            }
            None => root_solutions(input.f(), job.control)?.record(),
        })
    }
}
