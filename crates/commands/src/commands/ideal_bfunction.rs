use clap::Args;
use holonome_cgs::Stratified;
use holonome_dmod::{family, ideal_b_function};
use holonome_field::Result;
use holonome_functors::b_function;
use holonome_poly::Polynomial;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Record, Report};
use crate::rows::System;
use crate::values::integer;

/// The b-function of a holonomic ideal or module for weights w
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
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
}

impl Run for IdealBfunction {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.system(&self.input, &self.system)?;
        let control = &job.control.stage("Gröbner basis");
        let record = |b: Polynomial| {
            b.factor(control).map(|factored| Record::of("factored", factored).with("polynomial", b))
        };
        if !input.is_cyclic() {
            let b = b_function(&input.module()?, &self.weights, control)?;
            return input.generic_report(record(b.clone())?, &[b], control);
        }
        if let Some(ring) = &input.family {
            let table = family::ideal_b_function(ring, &input.polynomials, &self.weights, control)?;
            let certainty = table.certainty();
            let mut strata = Vec::new();
            for (stratum, answer) in table {
                strata.push((
                    stratum,
                    match answer {
                        Ok(b) => Ok(record(b)?),
                        Err(failed) => Err(failed),
                    },
                ));
            }
            return input.report(Record::strata(
                &Stratified::from_strata(strata, certainty),
                Record::clone,
            ));
        }
        let ideal = input.ideal("this command")?;
        let b = ideal_b_function(&ideal, &self.weights, control)?
            .in_variable(&ideal.ring().fresh_name("s"))?;
        input.report(record(b)?)
    }
}
