//! Exact complex numbers: those of Q(i), and of Z[i].

use std::fmt;
use std::str::FromStr;

use holonome_field::{Error, Field, Integer, Rational, Rationals, Result};
use holonome_poly::internal::ModularImage;
use holonome_poly::{PolyRing, Polynomial, Univariate};
use malachite_base::num::arithmetic::traits::{AddMulAssign, SubMulAssign};
use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::integer::Integer as Big;

use crate::magnitude::Magnitude;

/// A complex number with rational parts. Its text is a polynomial in `I`, such as `1/2+I`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Gaussian {
    /// The real part.
    pub re: Rational,
    /// The imaginary part.
    pub im: Rational,
}

impl Gaussian {
    pub(crate) const I: Self = Gaussian { re: Rational::ZERO, im: Rational::ONE };

    pub(crate) fn magnitude(&self) -> Magnitude {
        Magnitude::of_rational(&self.re).hypot(Magnitude::of_rational(&self.im))
    }

    pub(crate) fn scaled(&self, factor: &Rational) -> Self {
        Gaussian { re: &self.re * factor, im: &self.im * factor }
    }

    /// The point at this `fraction` of the way to `end`.
    pub(crate) fn towards(&self, end: &Self, fraction: &Rational) -> Self {
        Gaussians.add(self, &Gaussians.sub(end, self).scaled(fraction))
    }
}

impl From<Rational> for Gaussian {
    fn from(re: Rational) -> Self {
        Gaussian { re, im: Rational::ZERO }
    }
}

impl FromStr for Gaussian {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let invalid = |_| {
            let text = text.trim();
            Error::InvalidArgument(format!(
                "expected a point with rational parts, such as 1/2+I, not `{text}`"
            ))
        };
        PolyRing::new(Rationals, ["I"])?
            .parse(text)
            .map_err(invalid)?
            .value_over(&Gaussians, &[Self::I])
    }
}

impl fmt::Display for Gaussian {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Univariate::new(Rationals, vec![self.re.clone(), self.im.clone()]).printed_in('I').fmt(out)
    }
}

/// The field Q(i).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Gaussians;

impl Field for Gaussians {
    type Element = Gaussian;

    fn characteristic(&self) -> u64 {
        0
    }

    fn integer(&self, value: &Integer) -> Gaussian {
        Rational::from(value.clone()).into()
    }

    fn rational(&self, value: &Rational) -> Result<Gaussian> {
        Ok(value.clone().into())
    }

    fn add(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        Gaussian { re: &a.re + &b.re, im: &a.im + &b.im }
    }

    fn neg(&self, a: &Gaussian) -> Gaussian {
        Gaussian { re: -&a.re, im: -&a.im }
    }

    fn mul(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        if b.im.is_zero() {
            return a.scaled(&b.re);
        }
        Gaussian { re: &a.re * &b.re - &a.im * &b.im, im: &a.re * &b.im + &a.im * &b.re }
    }

    fn inv(&self, a: &Gaussian) -> Result<Gaussian> {
        let norm = &a.re * &a.re + &a.im * &a.im;
        Ok(Gaussian { re: a.re.clone(), im: -&a.im }.scaled(&norm.recip()?))
    }

    fn format(&self, a: &Gaussian) -> String {
        a.to_string()
    }
}

/// A polynomial over Q(i).
pub(crate) type GaussianPolynomial = Univariate<Gaussians>;

/// `p` as one in its first variable. A second variable stands for i.
pub(crate) fn over_gaussians(p: &Polynomial) -> GaussianPolynomial {
    let mut coefficients = vec![Gaussian::default(); p.degree_in(0) as usize + 1];
    for (monomial, c) in p.terms() {
        let unit = Gaussians.pow(&Gaussian::I, monomial.exponent(1).into());
        Gaussians.add_mul(&mut coefficients[monomial[0] as usize], &unit, &c.clone().into());
    }
    Univariate::new(Gaussians, coefficients)
}

/// The coefficients of p(`point` + w) in w.
pub(crate) fn shifted<F: Field>(
    field: &F,
    p: &[F::Element],
    point: &F::Element,
) -> Vec<F::Element> {
    let mut moved = p.to_vec();
    for done in 0..if field.is_zero(point) { 0 } else { p.len() } {
        for k in (done + 1..p.len()).rev() {
            let (lower, upper) = moved.split_at_mut(k);
            field.add_mul(&mut lower[k - 1], &upper[0], point);
        }
    }
    moved
}

/// The coefficients of p(`factor`·w) in w.
pub(crate) fn stretched(p: &[Gaussian], factor: &Gaussian) -> Vec<Gaussian> {
    let powers =
        std::iter::successors(Some(Gaussians.one()), |power| Some(Gaussians.mul(power, factor)));
    p.iter().zip(powers).map(|(c, power)| Gaussians.mul(c, &power)).collect()
}

/// A complex number with integer parts. A part that is zero costs nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Pair {
    pub(crate) re: Big,
    pub(crate) im: Big,
}

/// The least integer whose products with all `values` have integer parts.
pub(crate) fn common_denominator<'a>(values: impl IntoIterator<Item = &'a Gaussian>) -> Integer {
    let parts = values.into_iter().flat_map(|value| [&value.re, &value.im]);
    parts.fold(Integer::ONE, |all, part| all.lcm(part.denominator()))
}

impl Pair {
    /// `value` times a multiple of its denominators.
    pub(crate) fn cleared(value: &Gaussian, denominator: &Integer) -> Self {
        let part =
            |x: &Rational| Big::from(x.numerator() * denominator.div_euclid(x.denominator()));
        Pair { re: part(&value.re), im: part(&value.im) }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.re == 0u32 && self.im == 0u32
    }

    pub(crate) fn bits(&self) -> u64 {
        self.re.significant_bits().max(self.im.significant_bits())
    }

    pub(crate) fn magnitude(&self) -> Magnitude {
        Magnitude::of_integer(&self.re).hypot(Magnitude::of_integer(&self.im))
    }

    /// Changes each part that is not zero.
    pub(crate) fn update(&mut self, change: impl Fn(&mut Big)) {
        [&mut self.re, &mut self.im].into_iter().filter(|part| **part != 0u32).for_each(change);
    }

    pub(crate) fn add_mul(&mut self, a: &Self, b: &Self) {
        if a.re != 0u32 {
            self.re.add_mul_assign(&a.re, &b.re);
            if b.im != 0u32 {
                self.im.add_mul_assign(&a.re, &b.im);
            }
        }
        if a.im != 0u32 {
            self.re.sub_mul_assign(&a.im, &b.im);
            self.im.add_mul_assign(&a.im, &b.re);
        }
    }
}
