use clap::Args;
use holonome_bifurcation::{Value, bifurcation_set};
use holonome_field::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::results::bifurcation_record;

/// Critical values, values at infinity and the bifurcation set
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome bifurcation 'x^2*y^2+2*x*y+x'")]
pub struct Bifurcation {
    /// The polynomial
    #[arg(value_name = "F")]
    pub input: Vec<String>,
}

impl Run for Bifurcation {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.one(&self.input)?;
        let set = bifurcation_set(input.plain("bifurcation")?, job.control)?;
        let values = set
            .critical
            .iter()
            .map(|critical| &critical.value)
            .chain(set.at_infinity.iter().flatten());
        let approximations = values
            .map(|value| Ok((value, value.approximations(job.control)?)))
            .collect::<Result<Vec<_>>>()?;
        let decimals = |value: &Value| {
            let roots = approximations
                .iter()
                .find(|entry| entry.0 == value)
                .into_iter()
                .flat_map(|entry| &entry.1);
            Record::of("approximately", roots.map(decimal).collect::<Item>())
        };
        input.report(bifurcation_record(&set, decimals))
    }
}

fn decimal(&(real, imaginary): &(f64, f64)) -> String {
    let digits = |x: f64| match format!("{x:.9e}").parse::<f64>().unwrap_or(x) {
        rounded if rounded == 0.0 || (1e-4..1e10).contains(&rounded.abs()) => rounded.to_string(),
        rounded => format!("{rounded:e}"),
    };
    if imaginary == 0.0 {
        digits(real)
    } else {
        format!("{}{}{}i", digits(real), if imaginary < 0.0 { "" } else { "+" }, digits(imaginary))
    }
}
