use clap::Args;
use holonome_bifurcation::{PointAtInfinity, Value, points_at_infinity};
use holonome_field::{Control, Error, Hypothesis, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};

/// The singularities at infinity of the fibres f = t, with their Milnor numbers
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome infinity 'x^2*y^2+x' --bases")]
pub struct Infinity {
    /// The polynomial
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// Also give local cohomology classes as functions of t
    #[arg(long)]
    pub bases: bool,
}

impl Run for Infinity {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.one(&self.input)?;
        let points = points_at_infinity(input.plain("infinity")?, job.control).map_err(
            |error| match error {
                Error::Hypothesis(Hypothesis::NotIsolated) => {
                    Hypothesis::NotIsolatedAtInfinity.into()
                }
                other => other,
            },
        )?;
        let records = points.iter().map(|point| self.describe(point, job.control));
        input.report(Record::of("points", records.collect::<Result<Item>>()?))
    }
}

impl Infinity {
    fn describe(&self, point: &PointAtInfinity, control: &Control) -> Result<Record> {
        let (generic, special) = point.milnor_numbers(control)?;
        let jump = |(value, milnor): (&Value, _)| {
            Record::of("roots_of", value.polynomial().clone())
                .with("milnor", Item::or(milnor, "infinite"))
        };
        let record = Record::of("coordinates", Item::list(point.coordinates()))
            .with("equations", Item::list(&point.equations()))
            .with("generic_milnor", generic)
            .with("jumps", point.jumps().zip(special).map(jump).collect::<Item>());
        if !self.bases {
            return Ok(record);
        }
        let strata = Record::strata(&point.cohomology(control)?, |classes| {
            Record::of("classes", Item::classes(classes))
        });
        Ok(record.join(strata.without("certainty")))
    }
}
