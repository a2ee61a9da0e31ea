use clap::Args;
use holonome_dmod::{Options, b_function_with};
use holonome_field::{Error, Rational, Result};
use holonome_multiplier::{Branch, CurveResolution, Roots};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::place::Place;
use crate::report::{Item, Record, Report};

/// The resolution of a plane curve at a point, its Puiseux pairs and its topological zeta function
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome zeta 'x^2+y^3' --roots")]
pub struct Zeta {
    /// The polynomial, in two variables
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// Also give the local b-function, and which of its roots each pole is, from the greatest on
    #[arg(long)]
    pub roots: bool,
    /// The point
    #[command(flatten)]
    #[serde(flatten)]
    pub place: Place,
}

impl Run for Zeta {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.one(&self.input)?;
        let origin = vec![Rational::ZERO; input.variables.len()];
        let f =
            input.plain("zeta")?.translate(&self.place.point(&input).unwrap_or(origin.clone()))?;
        let found = CurveResolution::of(&f, job.control)?;
        let poles = found.poles(job.control)?;

        let divisors =
            found.curves.iter().map(|curve| Item::list(&[curve.order, curve.log_discrepancy]));
        let edges = found.edges.iter().map(|(first, second)| Item::list([first, second]));
        let mut answer = self
            .place
            .record(&input)
            .with("topological", found.topological_zeta()?)
            .with("poles", by_pole(poles.iter().map(|(pole, order)| (pole, order as usize))))
            .with("divisors", divisors.collect::<Item>())
            .with("edges", edges.collect::<Item>())
            .with("branches", found.branches.iter().map(branch_record).collect::<Item>());
        if self.roots {
            let b = b_function_with(&f, &Options::new().at(origin), job.control)?;
            answer =
                answer.with("roots", b.roots().clone()).with("places", places(&poles, b.roots())?);
        }
        input.report(answer)
    }
}

fn by_pole<'a>(values: impl Iterator<Item = (&'a Rational, usize)>) -> Record {
    values.fold(Record::default(), |all, (pole, value)| all.with(pole.to_string(), value))
}

/// The place of each pole among the distinct `roots`, from 1 on.
fn places(poles: &Roots, roots: &Roots) -> Result<Record> {
    let place = |(pole, _)| Some((pole, 1 + roots.iter().position(|(root, _)| root == pole)?));
    let all: Option<Vec<_>> = poles.iter().map(place).collect();
    Ok(by_pole(all.ok_or(Error::Internal("a pole is no root of the b-function"))?.into_iter()))
}

fn branch_record(branch: &Branch) -> Record {
    let characteristic = &branch.characteristic;
    let pairs = characteristic.puiseux_pairs().into_iter().map(|(m, n)| Item::list(&[m, n]));
    Record::of("order", branch.order)
        .with("meets", Item::or(branch.meets, "no divisor"))
        .with("puiseux_pairs", pairs.collect::<Item>())
        .with("characteristic_exponents", Item::list(characteristic.exponents()))
        .with("semigroup", Item::list(&characteristic.semigroup()))
}
