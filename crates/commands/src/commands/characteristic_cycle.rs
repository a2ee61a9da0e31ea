use clap::Args;
use holonome_field::Result;
use holonome_functors::{Characteristic, CycleComponent};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::rows::System;

/// The components of the characteristic variety, with their multiplicities
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome characteristic-cycle 'x*(x-1)*dx^2+dx'")]
pub struct CharacteristicCycle {
    /// The operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
}

impl Run for CharacteristicCycle {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.system(&self.input, &self.system)?;
        input.plain("characteristic-cycle")?;
        let cycle = Characteristic::of(&input.module()?, job.control)?.cycle(job.control)?;
        let record = |CycleComponent { prime, multiplicity, .. }| {
            Record::of("basis", Item::ideal(prime.ring(), prime.elements().to_vec()))
                .with("multiplicity", multiplicity)
        };
        input.report(Record::of("components", cycle.into_iter().map(record).collect::<Item>()))
    }
}
