//! A line of singular points, whose slices have isolated singularities.

use std::cell::Cell;

use holonome_core::internal::{Guessing, generator};
use holonome_field::internal::PrimeLanes;
use holonome_field::{Control, Error, Field, Rational, Rationals, Result};
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Fraction, Monomial, PolyRing, Polynomial, RationalFunctions, Univariate};

use super::saturation::{Drift, drifting_residue};
use super::taylor::{Series, Taylor};
use crate::roots::{RootFinding, Roots};

const FIRST_PRECISION: usize = 4;

/// The reduced b-function of `f` at a general point of the axis of `variable`, across which its singularities
/// must be isolated. It is that of the slice's lattice, once saturated by the derivative along the axis too.
pub fn reduced_roots_on_axis(f: &Polynomial, variable: usize, control: &Control) -> Result<Roots> {
    match control.chance() {
        Some(chance) => {
            Ok(Roots::from_images(f, control, |primes| image(f, variable, primes, control))?
                .accept(chance))
        }
        None => exactly(f, variable, control),
    }
}

/// The coefficients of the b-function over a `field` of functions of the variable, which is `z` there.
fn over<F: Field>(
    f: &Polynomial,
    variable: usize,
    (field, z): (&F, F::Element),
    derive: &dyn Fn(&F::Element) -> Result<F::Element>,
    control: &Control,
) -> Result<Vec<F::Element>> {
    let others: Vec<usize> = (0..f.ring().variable_count()).filter(|&v| v != variable).collect();
    let ring = PolyRing::new(field.clone(), others.iter().map(|&v| &f.ring().names()[v]))?;
    let term = |(m, c): &(Monomial, Rational)| {
        let unit = field.rational(c).and_then(|c| field.inv(&c).map(|_| c))?;
        Ok((
            others.iter().map(|&v| m[v]).collect(),
            field.mul(&unit, &field.pow(&z, m[variable].into())),
        ))
    };
    let slice = |p: &Polynomial| {
        p.terms().iter().map(term).collect::<Result<Vec<_>>>().map(|terms| ring.sum_of(terms))
    };
    let drift = Drift { speed: slice(&-f.derivative(variable))?, derive };
    drifting_residue(&slice(f)?, &drift, control)?.minimal_polynomial(control)
}

fn image(
    f: &Polynomial,
    variable: usize,
    primes: PrimeLanes,
    control: &Control,
) -> Result<Univariate<PrimeLanes>> {
    let point = primes.0.map(|p| generator(p.prime()).u32(1..p.prime() as u32));
    let mut field = Taylor { primes, precision: FIRST_PRECISION };
    loop {
        let is_exhausted = Cell::new(false);
        let derive = |a: &Series| {
            is_exhausted.set(a.len() == 1);
            field.derivative(a).ok_or(Error::NotInvertible)
        };
        match over(f, variable, (&field, field.variable(point)), &derive, control) {
            Err(_) if is_exhausted.get() => field.precision *= 2,
            found => return Ok(Univariate::new(primes, found?.iter().map(|c| c[0]).collect())),
        }
    }
}

fn exactly(f: &Polynomial, variable: usize, control: &Control) -> Result<Roots> {
    let field = RationalFunctions::new([&f.ring().names()[variable]])?;
    let derive = |a: &Fraction| {
        let (above, below) = (a.numerator(), a.denominator());
        let numerator = above.derivative(0) * below - above * below.derivative(0);
        field.div(&field.element(&numerator)?, &field.element(&(below * below))?)
    };
    let constant = |a: &Fraction| match a.numerator().is_constant() && a.denominator().is_constant()
    {
        true => Ok(a.numerator().constant_term() * a.denominator().constant_term().recip()?),
        false => Err(Error::Internal("a b-function is not constant along an axis")),
    };
    let found =
        over(f, variable, (&field, field.element(&field.ring().variable(0))?), &derive, control)?;
    Roots::of(
        &Univariate::new(Rationals, found.iter().map(constant).collect::<Result<_>>()?),
        control,
    )
}
