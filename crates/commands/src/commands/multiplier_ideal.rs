use clap::Args;
use holonome_field::Result;
use holonome_multiplier::{multiplier_ideal, multiplier_ideal_at};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::place::Place;
use crate::report::{Item, Report};
use crate::values::Number;

/// The multiplier ideal of an ideal for one exponent
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome multiplier-ideal 'x^2+y^3' --exponent 9/10")]
pub struct MultiplierIdeal {
    /// The generators of the ideal
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// A rational number that is not negative
    #[arg(long, value_name = "C")]
    pub exponent: Number,
    /// The point
    #[command(flatten)]
    #[serde(flatten)]
    pub place: Place,
}

impl Run for MultiplierIdeal {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.many(&self.input)?;
        let ideal = input.ideal("multiplier-ideal")?;
        let basis = match self.place.point(&input) {
            Some(point) => multiplier_ideal_at(&ideal, &point, &self.exponent.0, job.control)?,
            None => multiplier_ideal(&ideal, &self.exponent.0, job.control)?,
        };
        let basis = Item::ideal(basis.ring(), basis.elements().to_vec());
        input.report(self.place.record(&input).with("basis", basis))
    }
}
