//! The certificate of a telescoper, from the identities that `telescope --certify` prints.

use holonome_field::{Control, Field, Result};
use holonome_integrals::Integrand;
use holonome_poly::{Fraction, PolyRing, Polynomial, RationalFunctions};
use serde_json::{Value, json};

use super::refusal;
use crate::certificates::Claim;

/// The factors of all denominators so far.
struct Factors<'a> {
    all: Vec<Polynomial>,
    control: &'a Control,
}

impl Factors<'_> {
    /// The numerator of `value`, and the exponents in its denominator of the factors so far.
    fn split(&mut self, value: &Fraction) -> Result<(String, Vec<u32>)> {
        let mut rest = value.denominator().clone();
        let mut exponents = vec![0; self.all.len()];
        for (factor, exponent) in self.all.iter().zip(&mut exponents) {
            while let Some(quotient) = rest.div_exact(factor)? {
                rest = quotient;
                *exponent += 1;
            }
        }
        let others = rest.factor(self.control)?;
        for (factor, exponent) in others.factors {
            self.all.push(factor);
            exponents.push(exponent);
        }
        Ok((value.numerator().scale(&others.unit.recip()?).to_string(), exponents))
    }

    fn written(&mut self, value: &Fraction) -> Result<Value> {
        let (numerator, mut exponents) = self.split(value)?;
        exponents.resize(self.all.len(), 0);
        Ok(json!([numerator, exponents]))
    }

    fn all_written(&mut self, values: &[Fraction]) -> Result<Vec<Value>> {
        values.iter().map(|value| self.written(value)).collect()
    }
}

/// The certificate that the `operator` of a certified `answer` kills the integrals of `integrand`.
pub(crate) fn write(
    integrand: &Integrand,
    parameters: &[String],
    answer: &Value,
    control: &Control,
) -> Result<Value> {
    let claim = Claim::read(&answer.to_string())?;
    let Some(Claim { certificate, operator: Some(operator), .. }) = claim else {
        return Err(refusal("for a system, or for an integral with limits or special functions"));
    };
    let field = RationalFunctions::new(integrand.variables().iter().chain(parameters))?;
    let numbers = PolyRing::new(field.clone(), [""; 0])?;
    let read = |text: &String| numbers.parse(text).map(|value| value.constant_term());
    let read_all = |texts: &[String]| texts.iter().map(read).collect::<Result<Vec<_>>>();

    let (numerator, exponential) = integrand.numerator_and_exponent();
    let masters = read_all(&certificate.masters)?;
    let mut identities = Vec::new();
    for identity in &certificate.identities {
        let scale = read(&identity.scale)?;
        let scaled = |texts| {
            read_all(texts)?
                .iter()
                .map(|value| field.div(value, &scale))
                .collect::<Result<Vec<_>>>()
        };
        identities.push([scaled(&identity.coefficients)?, scaled(&identity.witnesses)?]);
    }

    // All factors must be known before a list of exponents is written.
    let mut factors = Factors { all: integrand.singular_factors().cloned().collect(), control };
    for value in identities.iter().flatten().flatten().chain(&masters).chain([exponential]) {
        factors.split(value)?;
    }
    let mut powers = Vec::new();
    for factor in &factors.all {
        let own = integrand.exponent_of(factor).cloned().unwrap_or(field.zero());
        if !own.denominator().is_constant() {
            return Err(refusal("for an exponent that divides by a parameter"));
        }
        powers.push([factor.to_string(), own.numerator().to_string()]);
    }
    let mut written = Vec::new();
    for [coefficients, primitives] in &identities {
        written.push(json!({"coefficients": factors.all_written(coefficients)?, "primitives": factors.all_written(primitives)?}));
    }
    Ok(json!({
        "kind": "telescoper", "variable": answer["variables"][0], "over": certificate.over, "parameters": parameters,
        "input": numerator.to_string(), "factors": powers, "exponential": factors.written(exponential)?,
        "operator": operator, "masters": factors.all_written(&masters)?, "identities": written,
    }))
}
