use clap::Args;
use holonome_dmod::ideal_b_function;
use holonome_field::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Record, Report};
use crate::values::integer;

/// The b-function of a holonomic ideal for weights w
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome ideal-bfunction 'x^2*dx^2-2*x*dx+1' --weights 1")]
pub struct IdealBfunction {
    /// The polynomials or operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// One integer for each variable: dx gets this weight, and x its negative
    #[arg(long, required = true, value_name = "1,1", value_delimiter = ',', value_parser = integer)]
    pub weights: Vec<i64>,
}

impl Run for IdealBfunction {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let (input, control) = (job.operators(&self.input)?, &job.control.stage("Gröbner basis"));
        let ideal = input.ideal("this command")?;
        let b = ideal_b_function(&ideal, &self.weights, control)?
            .in_variable(&ideal.ring().fresh_name("s"))?;
        input.report(Record::of("factored", b.factor(control)?).with("polynomial", b))
    }
}
