//! The value of a part of an integrand: a rational function, times powers and an exponential.

use holonome_field::{Field, Rational, Result};
use holonome_poly::internal::{Constant, Function};
use holonome_poly::{Fraction, Polynomial, RationalFunctions};

use crate::integrand::as_rational;

/// `rational`·Π base^exponent·exp(`exponent`).
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Product {
    pub(super) rational: Fraction,
    pub(super) powers: Vec<(Base, Fraction)>,
    pub(super) exponent: Fraction,
}

/// What a [`Product`] has powers of. All but rational functions are nonzero, and free of the variables.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Base {
    Rational(Fraction),
    Constant(Constant),
    Call(Function, Vec<Product>),
}

impl Product {
    pub(super) fn rational(field: &RationalFunctions, rational: Fraction) -> Self {
        Product { rational, powers: Vec::new(), exponent: field.zero() }
    }

    pub(super) fn of(field: &RationalFunctions, base: Base) -> Self {
        Product { powers: vec![(base, field.one())], ..Self::rational(field, field.one()) }
    }

    pub(super) fn exponential(field: &RationalFunctions, exponent: Fraction) -> Self {
        Product { exponent, ..Self::rational(field, field.one()) }
    }

    /// The power with a constant exponent, on some branch.
    pub(super) fn raised(self, field: &RationalFunctions, exponent: &Fraction) -> Self {
        let own = (Base::Rational(self.rational), field.one());
        let powers = self.powers.into_iter().chain([own]);
        Product {
            rational: field.one(),
            powers: powers.map(|(base, inner)| (base, field.mul(&inner, exponent))).collect(),
            exponent: field.mul(&self.exponent, exponent),
        }
    }

    /// Multiplies by a power of `factor`, whose rational part is 1.
    pub(super) fn multiply(&mut self, field: &RationalFunctions, factor: &Product, times: i64) {
        let times = field.integer(&times.into());
        let raised =
            |(base, exponent): &(Base, Fraction)| (base.clone(), field.mul(exponent, &times));
        self.powers.extend(factor.powers.iter().map(raised));
        field.add_mul(&mut self.exponent, &factor.exponent, &times);
    }

    /// The rational function that it is, if it is one.
    pub(super) fn as_fraction(&self) -> Option<&Fraction> {
        let is_zero = |exponent: &Fraction| exponent.numerator().is_zero();
        let is_rational =
            is_zero(&self.exponent) && self.powers.iter().all(|(_, exponent)| is_zero(exponent));
        is_rational.then_some(&self.rational)
    }

    /// The rational function that it is π times, if there is one.
    pub(super) fn over_pi(&self) -> Option<&Fraction> {
        let [(Base::Constant(Constant::Pi), power)] = &self.powers[..] else { return None };
        let is_plain =
            as_rational(power) == Some(Rational::ONE) && self.exponent.numerator().is_zero();
        is_plain.then_some(&self.rational)
    }

    /// The factor that adding 1 to a parameter gives, if it is rational.
    pub(super) fn ratio_of_shift(
        &self,
        field: &RationalFunctions,
        parameter: usize,
    ) -> Result<Option<Fraction>> {
        let next = field.ring().variable(parameter) + field.ring().one();
        let raised = |value: &Fraction| {
            let part = |p: &Polynomial| field.element(&p.substitute(parameter, &next)?);
            field.div(&part(value.numerator())?, &part(value.denominator())?)
        };
        if raised(&self.exponent)? != self.exponent {
            return Ok(None);
        }
        let mut ratio = field.div(&raised(&self.rational)?, &self.rational)?;
        for (base, exponent) in &self.powers {
            let step = as_rational(&field.sub(&raised(exponent)?, exponent));
            let step = step.filter(Rational::is_integer).and_then(|step| step.floor().to_i64());
            match (base, step) {
                (Base::Rational(base), Some(step @ -1000..=1000)) if raised(base)? == *base => {
                    let base = if step < 0 { field.inv(base)? } else { base.clone() };
                    ratio = field.mul(&ratio, &field.pow(&base, step.unsigned_abs()));
                }
                (Base::Constant(_), Some(0)) => {}
                (Base::Call(_, of), Some(0))
                    if of.iter().all(|own| own.is_constant_in(parameter)) => {}
                _ => return Ok(None),
            }
        }
        Ok(Some(ratio))
    }

    /// Whether it is a rational function without this parameter.
    fn is_constant_in(&self, parameter: usize) -> bool {
        self.as_fraction().is_some() && self.is_free_of(&[parameter])
    }

    pub(super) fn is_free_of(&self, variables: &[usize]) -> bool {
        let is_free = |value: &Fraction| {
            value.numerator().is_free_of(variables) && value.denominator().is_free_of(variables)
        };
        let has_free_base = |(base, _): &(Base, Fraction)| match base {
            Base::Rational(base) => is_free(base),
            _ => true,
        };
        is_free(&self.rational) && is_free(&self.exponent) && self.powers.iter().all(has_free_base)
    }
}
