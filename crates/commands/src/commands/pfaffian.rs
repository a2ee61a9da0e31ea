use clap::Args;
use holonome_field::Result;
use holonome_integrals::{Connection, Fraction, Polynomial, pfaffian};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::equations::connection_record;
use crate::job::{Job, Run};
use crate::report::{Item, Report};
use crate::rows::System;

/// The rank, a frame and the connection matrices of a left ideal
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
}

impl Run for Pfaffian {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.rational_system(&self.input, &self.system)?;
        let found = pfaffian(&input.left_ideal()?, job.control)?;
        let poles = poles(&found.connection);
        input.generic_report(
            connection_record(&found.connection, Item::list(&found.frame)),
            &poles,
            job.control,
        )
    }
}

/// The distinct denominators, which must not vanish identically at a value of the parameters.
fn poles(connection: &Connection) -> Vec<Polynomial> {
    let mut poles: Vec<Polynomial> = Vec::new();
    for below in connection.matrices().iter().flatten().flatten().map(Fraction::denominator) {
        poles.extend((!poles.contains(below)).then(|| below.clone()));
    }
    poles
}
