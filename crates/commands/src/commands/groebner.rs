use clap::Args;
use holonome_field::{Rationals, Result};
use holonome_poly::Polynomial;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::algebra::{Algebra, Given, OverField};
use crate::input::Expect;
use crate::job::{Job, Run, no_parameters};
use crate::report::{Coefficients, Item, Record, Report};
use crate::results::{Keys, basis_record};

/// The reduced Gröbner basis, or with --params a comprehensive Gröbner system
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome groebner 'x^2+y^2-1' 'x*y-2' --order lex")]
pub struct Groebner {
    /// The polynomials or operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The algebra
    #[command(flatten)]
    #[serde(flatten)]
    pub algebra: Algebra,
}

impl Run for Groebner {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let (algebra, texts) =
            (&self.algebra, self.algebra.read(job, &self.input, Expect::Many, &[])?);
        let Some(mut family) = job.family(&algebra.symbols(Rationals, &texts.variables)?)? else {
            return algebra.run(job, texts, self);
        };
        if texts.characteristic != 0 {
            return Err(no_parameters("--char"));
        }
        if !algebra.relation.is_empty() {
            family = family.with_relations(&algebra.relation)?;
        }
        let (input, control) =
            (texts.source.parse(family.ring())?, &job.control.stage("Gröbner basis"));
        let system = if algebra.two_sided {
            family.two_sided_system(&input, control)?
        } else {
            family.groebner_system(&input, control)?
        };
        let record = |basis: &Vec<Polynomial>| {
            basis.record().with("colength", Item::or(family.colength(basis), "infinite"))
        };
        let answer =
            Record::of("strata", Item::strata(&system, record)).with("characteristic", 0u64);
        Ok(Report::new(&input, &texts.variables, &job.parameters, answer))
    }
}

impl OverField for Groebner {
    fn answer<F: Coefficients>(&self, given: &mut Given<'_, F>) -> Result<Record> {
        Ok(basis_record(given.basis(&given.input)?))
    }
}
