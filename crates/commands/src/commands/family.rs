use clap::Args;
use holonome_dmod::{BFunction, Options, Outcome, Stratified, family};
use holonome_field::{Control, Error, Hypothesis, Result};
use holonome_multiplier::{Characteristic, CurveResolution};
use holonome_poly::Polynomial;
use holonome_singularity::{milnor_number, mu_constant_deformation};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::results::b_record;

/// The local b-functions of the μ-constant deformation of a weighted homogeneous polynomial, or of a plane branch
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome family 'x^3+y^10'")]
pub struct Family {
    /// The polynomial
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// Give the global b-functions
    #[arg(long)]
    pub global: bool,
    /// Leave out the factor s+1
    #[arg(long)]
    pub reduced: bool,
}

impl Run for Family {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.one(&self.input)?;
        let control = job.control;
        let f0 = input.plain("family, which chooses its own parameters,")?;
        let mut branch = None;
        let (ring, f) = match mu_constant_deformation(f0, control) {
            Err(Error::Hypothesis(Hypothesis::NotWeightedHomogeneous)) => {
                branch.insert(only_branch(f0, control)?).equisingular_family(f0.ring(), control)?
            }
            other => other?,
        };
        let options = if self.global {
            Options::new()
        } else {
            Options::new().at(vec![0; input.variables.len()])
        };
        let table = family::b_function(&ring, &f, &options, control)?;
        let yano = branch.map(|branch| yano_record(&branch, &table, self.global)).transpose()?;
        let answer = Record::of("family", f)
            .with("milnor", milnor_number(f0, control)?)
            .with("local", !self.global)
            .with_some("reduced", self.reduced.then_some(true))
            .join(yano.unwrap_or_default())
            .join(Record::strata(&table, |b| b_record(b, self.reduced, self.global)));
        Ok(Report::new(&input.polynomials, &input.variables, ring.space().names(), answer))
    }
}

/// The type of a plane curve that has one singular branch at the origin.
fn only_branch(f: &Polynomial, control: &Control) -> Result<Characteristic> {
    let is_plane_germ = f.ring().variable_count() == 2 && f.constant_term().is_zero();
    let found = is_plane_germ.then(|| CurveResolution::of(f, control)).transpose()?;
    match &found.unwrap_or_default().branches[..] {
        [only] if only.order == 1 && only.meets.is_some() => Ok(only.characteristic.clone()),
        _ => Err(Hypothesis::NotWeightedHomogeneous.into()),
    }
}

/// The semigroup, and the roots of Yano's formula. A local table is compared with those.
fn yano_record(
    branch: &Characteristic,
    table: &Stratified<Outcome<BFunction>>,
    is_global: bool,
) -> Result<Record> {
    let expected = branch.generic_roots()?;
    let general = table.iter().find(|(stratum, _)| stratum.zero().is_empty());
    let agrees = general.and_then(|(_, b)| Some(b.as_ref().ok()?.reduced() == expected));
    Ok(Record::of("semigroup", Item::list(&branch.semigroup()))
        .with("yano", Item::list(expected.iter().map(|(root, _)| root)))
        .with_some("generic_is_yano", agrees.filter(|_| !is_global)))
}
