use clap::Args;
use holonome_field::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::frames::Framed;
use crate::job::{Job, Run};
use crate::report::Report;
use crate::rows::System;

/// The rank, a frame and the connection matrices of a system
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(
    after_help = "Example:\n  holonome pfaffian 'x*(1-x)*dx^2+(c-(a+b+1)*x)*dx-a*b' --params a,b,c"
)]
pub struct Pfaffian {
    /// The operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
    /// The operators, or the rows, that give the column; their coefficients may be rational. With commas; may be repeated
    #[arg(long, value_name = "1,x*dx")]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub frame: Vec<String>,
}

impl Run for Pfaffian {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let (input, frame) = job.rational_system_and(&self.input, &self.system, &self.frame)?;
        let found = Framed::of(&input, &frame, job.control)?;
        input.generic_report(found.record(), &found.poles(), job.control)
    }
}
