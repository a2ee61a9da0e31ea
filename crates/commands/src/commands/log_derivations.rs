use clap::Args;
use holonome_dmod::log_derivations;
use holonome_field::{Rationals, Result};
use holonome_functors::internal::primitive_vector;
use holonome_galgebra::weyl;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};

/// The vector fields that are tangent to a hypersurface, and whether they are a free module
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome log-derivations 'x*y*(x+y)'")]
pub struct LogDerivations {
    /// The polynomial
    #[arg(value_name = "F")]
    pub input: Vec<String>,
}

impl Run for LogDerivations {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.one(&self.input)?;
        let found = log_derivations(input.plain("log-derivations")?, job.control)?;
        let rows: Vec<_> = found.generators.iter().map(|row| primitive_vector(row)).collect();

        let ring = weyl(Rationals, &input.variables)?;
        let derivations = ring.variables().split_off(input.variables.len());
        let mut operators = Vec::new();
        for row in &rows {
            let terms = ring.import_all(row)?.into_iter().zip(&derivations);
            operators.push(terms.fold(ring.zero(), |sum, (a, d)| sum + a * d));
        }
        let matrix = found.saito_matrix().map(|_| Item::rows(&rows));
        let matrix = Item::or(matrix, "none among these generators");
        input.report(
            Record::of("derivations", Item::ideal(&ring, operators))
                .with("free", found.is_free)
                .with_some("exponents", found.exponents.as_ref().map(Item::list))
                .with_some("saito_matrix", found.is_free.then_some(matrix)),
        )
    }
}
