use clap::Args;
use holonome_cgs::ParametricRing;
use holonome_cgs::internal::{QuantumBasis, QuantumSystems};
use holonome_field::{Rationals, Result};
use holonome_groebner::Ideal;
use holonome_poly::Polynomial;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::algebra::{Algebra, Given, OverField};
use crate::input::{Expect, Source};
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
        if algebra.relation.iter().any(|relation| family.is_quantum(relation)) {
            return self.quantum(job, &family, &texts.source);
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

impl Groebner {
    /// The words of such an algebra lie in no ring with the parameters, so they are given as text.
    fn quantum(&self, job: &Job<'_>, family: &ParametricRing, source: &Source) -> Result<Report> {
        let (control, relations) = (&job.control.stage("Gröbner basis"), &self.algebra.relation);
        // This refuses a division by a parameter, which the field of a stratum would take.
        source.parse(family.ring())?;
        let system = family.quantum_system(relations, control, |ring| {
            let ideal = Ideal::new(ring, source.parse(ring)?)?;
            if self.algebra.two_sided {
                Ok(ideal.two_sided_basis(control)?.into())
            } else {
                Ok(ideal)
            }
        })?;
        let record = |basis: &QuantumBasis| match basis {
            None => Record::of("undefined", "the relations define no G-algebra"),
            Some(basis) => {
                let words: Item =
                    basis.iter().map(|g| Item::formula(|notation| g.format(notation))).collect();
                Record::of("basis", words)
                    .with("colength", Item::or(family.colength(basis), "infinite"))
            }
        };
        let answer =
            Record::of("strata", Item::strata(&system, record)).with("characteristic", 0u64);
        let mut report = Report::of(answer);
        (report.variables, report.parameters) =
            (family.variables().names().to_vec(), job.parameters.clone());
        Ok(report)
    }
}

impl OverField for Groebner {
    fn answer<F: Coefficients>(&self, given: &mut Given<'_, F>) -> Result<Record> {
        Ok(basis_record(given.basis(&given.input)?))
    }
}
