use clap::Args;
use holonome_field::{Error, Rationals, Result};
use holonome_galgebra::weyl;
use holonome_integrals::gkz;
use holonome_poly::PolyRing;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::input::key_or_text;
use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::values::integer;

/// The A-hypergeometric system of an integer matrix
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome gkz --matrix '1,1,1,1;0,1,3,4' --beta 1,2")]
pub struct Gkz {
    /// None is taken
    #[arg(hide = true)]
    pub input: Vec<String>,
    /// The matrix A, with `;` between its rows; or the answer of `feynman`
    #[arg(long, value_name = "1,1;0,1")]
    pub matrix: String,
    /// One value for each row: numbers, or polynomials in the parameters
    #[arg(long, required = true, value_name = "A,B", value_delimiter = ',')]
    pub beta: Vec<String>,
}

impl Run for Gkz {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        if !self.input.is_empty() {
            return Err(Error::InvalidArgument("gkz takes only --matrix and --beta".into()));
        }
        let malformed = |_| {
            Error::InvalidArgument(
                "--matrix expects integers, with `,` between them and `;` between rows".into(),
            )
        };
        let matrix = key_or_text(&self.matrix, "matrix")?;
        let rows = matrix
            .trim()
            .trim_end_matches(';')
            .split(';')
            .map(|row| row.split(',').map(integer).collect());
        let matrix = rows.collect::<Result<Vec<Vec<i64>>, _>>().map_err(malformed)?;
        let space = PolyRing::new(Rationals, &job.parameters)?;
        let beta = self.beta.iter().map(|text| space.parse(text)).collect::<Result<Vec<_>>>()?;
        let ideal = gkz(&matrix, &beta, job.control)?;
        let control = &job.control.stage("Gröbner basis");
        let variables = &ideal.ring().names()[..matrix[0].len()];
        let answer = match job.family(&weyl(Rationals, variables)?)? {
            Some(family) => {
                let system = family
                    .groebner_system(&family.ring().import_all(ideal.generators())?, control)?;
                Record::of(
                    "strata",
                    Item::strata(&system, |basis| Record::of("basis", Item::list(basis))),
                )
            }
            None => Record::of("basis", Item::list(&ideal.basis(control)?)),
        };
        Ok(Report::new(
            ideal.generators(),
            variables,
            &job.parameters,
            answer.with("generators", Item::list(ideal.generators())),
        ))
    }
}
