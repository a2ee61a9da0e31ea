use clap::Args;
use holonome_dmod::internal::Layout;
use holonome_field::{Error, Result};
use holonome_functors::localize;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::presentations::module_record;
use crate::report::{Record, Report};
use crate::rows::System;

/// The localization of a module at a polynomial, with the map into it
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome localize 'x*dx' --by x")]
pub struct Localize {
    /// The operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The polynomial to invert
    #[arg(long, value_name = "F")]
    pub by: String,
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
}

impl Run for Localize {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let (input, by) = job.system_and(&self.input, &self.system, &self.by)?;
        let ring = input.f().ring();
        let derivations = Layout { n: input.variables.len() }.derivations();
        let ([f], true) = (&by[..], by.iter().all(|f| f.is_free_of(&derivations))) else {
            return Err(Error::InvalidArgument(
                "--by expects one polynomial, without derivations".into(),
            ));
        };
        let found = localize(&input.module()?, f, job.control)?;
        let map = Record::of("exponent", found.exponent).with("image", f.pow(found.exponent)?);
        let rows =
            found.relations.iter().map(|row| ring.import_all(row)).collect::<Result<Vec<_>>>()?;
        let answer = Record::of("basis", input.like_input(ring, &rows))
            .with("module", module_record(&found.module).join(map));
        input.generic_report(answer, &found.relations.concat(), job.control)
    }
}
