use clap::Args;
use holonome_dmod::{characteristic_ideal, exact_holonomic_rank, is_holonomic, singular_locus};
use holonome_field::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};

/// Characteristic variety, dimension, rank and singular locus of a left ideal
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome holonomic 'x*(x-1)*dx^2+dx'")]
pub struct Holonomic {
    /// The polynomials or operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
}

impl Run for Holonomic {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let (input, control) = (job.operators(&self.input)?, &job.control.stage("Gröbner basis"));
        let ideal = input.ideal("this command")?;
        let (symbols, locus) =
            (characteristic_ideal(&ideal, control)?, singular_locus(&ideal, control)?);
        // An empty list would read as an empty locus, where it is the whole space.
        let equations = if locus.elements().is_empty() {
            vec![locus.ring().zero()]
        } else {
            locus.into_elements()
        };
        input.report(
            Record::of("holonomic", is_holonomic(&ideal, control)?)
                .with("dimension", Item::or(symbols.dimension(), "none: the module is zero"))
                .with("rank", Item::or(exact_holonomic_rank(&ideal, control)?, "infinite"))
                .with("characteristic_ideal", Item::list(symbols.elements()))
                .with("singular_locus", Item::list(&equations)),
        )
    }
}
