use clap::Args;
use holonome_field::{Certainty, Control, Field, Integer, Rational, Result};
use holonome_poly::Polynomial;
use holonome_singularity::{
    CohomologyClass, LocalIdeal, Weights, exact_milnor_number, exact_tjurina_number, outcome,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};

/// Milnor and Tjurina numbers, weights and spectrum at the origin
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome singularity 'x^3+y^7+x*y^5'")]
pub struct Singularity {
    /// The polynomial
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// Also give standard bases and local cohomology classes
    #[arg(long)]
    pub bases: bool,
}

impl Run for Singularity {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let (input, control) = (job.one(&self.input)?, &job.control.stage("standard basis"));
        input.report(match &input.family {
            Some(ring) => {
                let table = ring.stratify(&input.polynomials, control, |_, members| {
                    outcome(Invariants::of(&members[0], self.bases, control))
                })?;
                Record::strata(&table, Invariants::to_record)
            }
            // Standard bases of finite colength are computed in exact arithmetic.
            None => Invariants::of(input.f(), self.bases, control)?
                .to_record()
                .with("certainty", Certainty::Proved),
        })
    }
}

/// A longer spectrum is given by its multiplicities alone.
const MAX_LISTED_SPECTRUM: usize = 10_000_000;

#[derive(Clone, PartialEq)]
struct Invariants<F: Field> {
    milnor: Integer,
    tjurina: Integer,
    /// For the Jacobian and the Tjurina ideal, if asked for.
    bases: Vec<(LocalIdeal<F>, Vec<CohomologyClass<F>>)>,
    is_homogeneous: bool,
    /// If the singularity is semi-quasihomogeneous.
    graded: Option<Graded>,
}

#[derive(Clone, PartialEq)]
struct Graded {
    weights: Vec<Rational>,
    spectrum: Vec<(Rational, usize)>,
}

impl<F: Field> Invariants<F> {
    fn of(f: &Polynomial<F>, bases: bool, control: &Control) -> Result<Self> {
        let (milnor, tjurina) =
            (exact_milnor_number(f, control)?, exact_tjurina_number(f, control)?);
        let basis = |generators: &Vec<Polynomial<F>>| {
            let ideal = LocalIdeal::new(f.ring(), generators, control)?;
            ideal.cohomology(control).map(|classes| (ideal, classes))
        };
        let ideals = [f.gradient(), [f.gradient(), vec![f.clone()]].concat()];
        let graded = |found: Weights| {
            let weights =
                found.weights().iter().map(|&weight| Rational::new(weight, found.degree()));
            Result::<_>::Ok(Graded {
                weights: weights.collect::<Result<_>>()?,
                spectrum: found.spectrum(control)?,
            })
        };
        Ok(Invariants {
            milnor,
            tjurina,
            bases: ideals.iter().filter(|_| bases).map(basis).collect::<Result<_>>()?,
            is_homogeneous: Weights::is_homogeneous(f)?,
            graded: Weights::semi_quasihomogeneous(f, control)?.map(graded).transpose()?,
        })
    }

    fn to_record(&self) -> Record {
        let mut record =
            Record::of("milnor", self.milnor.clone()).with("tjurina", self.tjurina.clone());
        let keys = [["jacobian_basis", "jacobian_classes"], ["tjurina_basis", "tjurina_classes"]];
        for ((ideal, classes), [basis_key, classes_key]) in self.bases.iter().zip(keys) {
            let basis =
                ideal.standard_basis().iter().map(|g| Item::formula(|notation| g.format(notation)));
            record = record
                .with(basis_key, basis.collect::<Item>())
                .with(classes_key, Item::classes(classes));
        }
        record = record
            .with("weighted_homogeneous", self.is_homogeneous)
            .with("semi_quasihomogeneous", self.graded.is_some());
        let Some(Graded { weights, spectrum }) = &self.graded else { return record };
        record = record.with("weights", Item::list(weights));
        if self.milnor > MAX_LISTED_SPECTRUM.into() {
            let entry = |(number, count): &(Rational, usize)| {
                Item::List(vec![number.clone().into(), (*count).into()])
            };
            return record
                .with("spectrum_multiplicities", spectrum.iter().map(entry).collect::<Item>());
        }
        record.with(
            "spectrum",
            Item::list(
                spectrum.iter().flat_map(|(number, count)| std::iter::repeat_n(number, *count)),
            ),
        )
    }
}
