//! Series solutions as Laurent series in a small parameter.

use std::collections::BTreeMap;

use holonome_field::{Control, Error, Field, Result};
use holonome_poly::{Fraction, Polynomial, RationalFunctions};

use crate::series::SymbolicSeries;

/// The coefficient of each power of the parameter that has one.
type Laurent = BTreeMap<i64, Fraction>;

/// The terms of `value` up to the power `last` of a variable.
fn laurent(
    field: &RationalFunctions,
    value: &Fraction,
    variable: usize,
    last: i64,
) -> Result<Laurent> {
    let by_power = |p: &Polynomial| -> Result<Laurent> {
        let parts = p.coefficients_in(&[variable]).into_iter();
        parts.map(|(m, c)| Ok((m[variable].into(), field.element(&c)?))).collect()
    };
    let mut rest = by_power(value.numerator())?;
    let mut below = by_power(value.denominator())?;
    let (lowest, unit) = below.pop_first().ok_or(Error::NotInvertible)?;
    let mut found = Laurent::new();
    while let Some((power, c)) = rest.pop_first().filter(|(power, _)| power - lowest <= last) {
        if field.is_zero(&c) {
            continue;
        }
        let quotient = field.div(&c, &unit)?;
        for (other, d) in &below {
            let entry = rest.entry(power - lowest + other).or_insert_with(|| field.zero());
            field.add_mul(entry, &field.neg(&quotient), d);
        }
        found.insert(power - lowest, quotient);
    }
    Ok(found)
}

impl SymbolicSeries {
    /// The coefficients of the powers of `parameter` up to `last`, ascending. They share the exponent at
    /// which the parameter is 0, and the rest of the exponent turns into logarithms.
    ///
    /// A term beyond those of this series may have a lower power still.
    ///
    /// # Errors
    ///
    /// `InvalidName` unless it is a parameter, and `InvalidArgument` if the exponent is algebraic or has a
    /// pole at 0.
    pub fn expanded_in(
        &self,
        parameter: &str,
        last: i64,
        control: &Control,
    ) -> Result<Vec<(i64, Self)>> {
        let field = RationalFunctions::new(self.exponent.numerator().ring().names())?;
        let unknown =
            || Error::InvalidName { name: parameter.into(), reason: "is no parameter".into() };
        let variable = field.ring().index_of(parameter).filter(|&v| v >= 2).ok_or_else(unknown)?;
        let mut start = laurent(&field, &self.exponent, variable, 0)?;
        let exponent = start.remove(&0).unwrap_or(field.zero());
        if !start.is_empty() || self.minimal_polynomial.is_some() {
            let cause = format!("an exponent is algebraic, or has a pole at {parameter} = 0");
            return Err(Error::InvalidArgument(cause));
        }

        // The power z^δ is the sum of δᵐ·log(z)ᵐ/m!.
        let small = field.sub(&self.exponent, &exponent);
        let count = self.coefficients.first().map_or(0, Vec::len);
        let mut found: BTreeMap<i64, Vec<Vec<Fraction>>> = BTreeMap::new();
        for (k, row) in self.coefficients.iter().enumerate() {
            for (n, coefficient) in row.iter().enumerate() {
                let mut term = coefficient.clone();
                for m in 0.. {
                    control.check()?;
                    let parts = laurent(&field, &term, variable, last)?;
                    if parts.is_empty() {
                        break;
                    }
                    for (power, c) in parts {
                        let rows = found.entry(power).or_default();
                        rows.resize(rows.len().max(k + m + 1), vec![field.zero(); count]);
                        rows[k + m][n] = field.add(&rows[k + m][n], &c);
                    }
                    term = field.div(&field.mul(&term, &small), &field.integer(&(m + 1).into()))?;
                }
            }
        }
        let series = |coefficients| SymbolicSeries {
            exponent: exponent.clone(),
            minimal_polynomial: None,
            coefficients,
        };
        Ok(found.into_iter().map(|(power, rows)| (power, series(rows))).collect())
    }
}
