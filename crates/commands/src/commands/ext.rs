use clap::Args;
use holonome_field::Result;
use holonome_functors::{ext_dimensions, homomorphisms};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::input::Expect;
use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};

/// The maps from one holonomic module to another, and the dimensions of Ext
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome ext 'dx^2' --to dx")]
pub struct Ext {
    /// The relations of the source; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The relations of the target, with commas; may be repeated
    #[arg(long, value_name = "P,Q", required = true)]
    pub to: Vec<String>,
    /// The source has R generators, and each relation is a row
    #[arg(long, value_name = "R")]
    pub rank: Option<usize>,
    /// The same for the target
    #[arg(long, value_name = "R")]
    pub to_rank: Option<usize>,
}

impl Run for Ext {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let [source, target] = job.two_systems(
            (&self.input, Expect::Rows(self.rank)),
            (&self.to, Expect::Rows(self.to_rank)),
        )?;
        if source.family.is_some() {
            let dimensions = ext_dimensions(&source.module()?, &target.module()?, job.control)?;
            let answer = Record::of("dimensions", Item::list(&dimensions));
            return source.generic_report(answer, &target.domain.divisors, job.control);
        }
        let found = homomorphisms(&source.module()?, &target.module()?, job.control)?;
        let maps: Item = found.basis.iter().map(|images| Item::rows(images)).collect();
        let dimensions = Item::list(&found.ext_dimensions);
        source.report(Record::of("dimensions", dimensions).with("homomorphisms", maps))
    }
}
