use clap::Args;
use holonome_dmod::{operator_ring, verify};
use holonome_field::{Certainty, Error, Rationals, Result};
use holonome_galgebra::weyl;
use holonome_poly::{Notation, PolyRing, Univariate};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::certificates::Claim;
use crate::job::{Input, Job, Run};
use crate::report::{Item, Record, Report};
use crate::results::full_roots;

/// Check P·f^(s+1) = b(s)·f^s, or the certificate of a telescoper, by plain differentiation
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(
    after_help = "Example:\n  holonome verify 'x^2' --operator 'dx^2/4' --bfunction '(s+1)*(s+1/2)'"
)]
pub struct Verify {
    /// The polynomial; or the input of `telescope`
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// The operator P, in the variables, their derivations and s
    #[arg(long, value_name = "P")]
    pub operator: Option<String>,
    /// The polynomial b(s)
    #[arg(long, value_name = "B")]
    pub bfunction: Option<String>,
    /// Take both from this output of `bfunction --operator --json`, or check this output of `telescope --certify --json`: a file for the program, and its text in a request
    #[arg(long, value_name = "PATH")]
    pub answer: Option<String>,
}

impl Run for Verify {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let alone =
            self.answer.as_ref().filter(|_| self.operator.is_none() && self.bfunction.is_none());
        if let Some(claim) = alone.map(|json| Claim::read(json)).transpose()?.flatten() {
            return self.telescoper(job, &claim);
        }
        let input = job.one(&self.input)?;
        let f = input.plain("verify")?;
        let (operator, b) = match (&self.operator, &self.bfunction, &self.answer) {
            (Some(operator), Some(b), None) => (
                operator.clone(),
                Univariate::from_polynomial(&PolyRing::new(Rationals, ["s"])?.parse(b)?, 0)?,
            ),
            (None, None, Some(json)) => from_answer(json)?,
            _ => {
                return Err(Error::InvalidArgument(
                    "verify needs --operator with --bfunction, or --answer alone".into(),
                ));
            }
        };
        if !verify(&operator_ring(f.ring())?.parse(&operator)?, f, &b, job.control)? {
            return Err(Error::InvalidArgument(
                "the operator is rejected: P*f^(s+1) is not b(s)*f^s".into(),
            ));
        }
        let shown = "P*f^(s+1) = b(s)*f^s, so the true b-function divides b(s); this does not show that they are equal";
        input.report(
            Record::of("valid", true).with("shows", shown).with("certainty", Certainty::Proved),
        )
    }

    fn documents(&mut self) -> Vec<&mut String> {
        self.answer.iter_mut().collect()
    }
}

impl Verify {
    fn telescoper(
        &self,
        job: &Job<'_>,
        Claim { certificate, is_module, operator }: &Claim,
    ) -> Result<Report> {
        let parsed = |input: &Input| {
            let operators = weyl(Rationals, &input.variables)?;
            let ring = job.family(&operators)?.map_or(operators, |family| family.ring().clone());
            operator.as_ref().map(|text| ring.parse(text)).transpose()
        };
        let (is_valid, input) = if *is_module {
            let input = job.operators(&self.input)?;
            (
                certificate.verify_module(
                    &input.left_ideal()?,
                    parsed(&input)?.as_ref(),
                    job.control,
                )?,
                input,
            )
        } else {
            let (input, integrand) = job.integrand(&self.input)?;
            (certificate.verify(&integrand, parsed(&input)?.as_ref(), job.control)?, input)
        };
        if !is_valid {
            return Err(Error::InvalidArgument(
                "the certificate is rejected: it does not prove this answer for this input".into(),
            ));
        }
        let shown = match operator {
            Some(_) => {
                "the operator takes the integrand to a sum of derivatives; this does not show that its order is least"
            }
            None => "the first-order system of the certificate holds up to derivatives",
        };
        input.report(
            Record::of("valid", true).with("shows", shown).with("certainty", Certainty::Proved),
        )
    }
}

/// No operator that fits into a file belongs to a b-function of a higher degree.
const MAX_DEGREE: usize = 100_000;

fn from_answer(json: &str) -> Result<(String, Univariate)> {
    let wrong = |cause: &dyn std::fmt::Display| {
        Error::InvalidArgument(format!(
            "--answer is not the output of `bfunction --operator --json`: {cause}"
        ))
    };
    let answer = json.parse::<Report>().map_err(|error| wrong(&error))?.answer;
    let operator = match answer.get("operator") {
        Some(Item::Polynomial(operator)) => operator.format(Notation::Plain),
        // Format version 1 names no ring.
        Some(Item::Text(text)) => text.clone(),
        Some(Item::Number(number)) => number.to_string(),
        _ => return Err(wrong(&"it has no operator")),
    };
    let roots = full_roots(&answer)
        .ok()
        .filter(|roots| roots.degree() <= MAX_DEGREE)
        .ok_or_else(|| wrong(&"it has no b-function"))?;
    Ok((operator, roots.polynomial()))
}
