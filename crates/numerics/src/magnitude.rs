//! Upper bounds of any size. Every operation rounds up.

use std::ops::{Add, Mul};

use holonome_field::Rational;
use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::integer::Integer as Big;

/// The number `mantissa`·2^`exponent`, whose mantissa is 0 or in [1, 2).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Magnitude {
    mantissa: f64,
    exponent: i64,
}

/// A double holds this many bits of an integer exactly.
const EXACT_BITS: u64 = 52;

/// 2 to a power from −1000 to 1000.
fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

impl Magnitude {
    pub(crate) const ZERO: Self = Magnitude { mantissa: 0.0, exponent: 0 };

    pub(crate) const fn power(exponent: i64) -> Self {
        Magnitude { mantissa: 1.0, exponent }
    }

    /// Exactly `value`, which is 0 or a positive number of moderate size.
    pub(crate) fn new(value: f64) -> Self {
        if value == 0.0 {
            return Self::ZERO;
        }
        let exponent = (value.to_bits() >> 52) as i64 - 1023;
        Magnitude { mantissa: value * power_of_two(-exponent), exponent }
    }

    pub(crate) fn of_integer(value: &Big) -> Self {
        let dropped = value.significant_bits().saturating_sub(EXACT_BITS);
        let top = u64::try_from(&(value.unsigned_abs_ref() >> dropped)).unwrap_or(u64::MAX);
        Self::new((top + u64::from(dropped > 0)) as f64).shifted(dropped as i64)
    }

    pub(crate) fn of_rational(value: &Rational) -> Self {
        let below = Big::from(value.denominator().clone());
        let dropped = below.significant_bits().saturating_sub(EXACT_BITS);
        let top = u64::try_from(&(below >> dropped)).unwrap_or(1);
        let inverse = Self::new((1.0 / top as f64).next_up()).shifted(-(dropped as i64));
        Self::of_integer(&value.numerator().clone().into()) * inverse
    }

    pub(crate) fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    pub(crate) fn shifted(self, bits: i64) -> Self {
        Magnitude { exponent: self.exponent + bits, ..self }
    }

    /// The value is below 2 to this power.
    pub(crate) fn bits(self) -> i64 {
        if self.is_zero() { i64::MIN / 4 } else { self.exponent + 1 }
    }

    /// A double that is at least as large.
    pub(crate) fn to_f64(self) -> f64 {
        match self.bits() {
            1000.. => f64::INFINITY,
            _ => self.mantissa * power_of_two(self.exponent.clamp(-1000, 1000)),
        }
    }

    pub(crate) fn pow(self, exponent: usize) -> Self {
        (0..exponent).fold(Self::power(0), |product, _| product * self)
    }

    /// The absolute value of a complex number with these parts.
    pub(crate) fn hypot(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return self + other;
        }
        let square = self * self + other * other;
        let odd = square.exponent.rem_euclid(2);
        let root = (square.mantissa * power_of_two(odd)).sqrt().next_up();
        Self::new(root).shifted((square.exponent - odd) / 2)
    }

    /// The value of a polynomial with these coefficients.
    pub(crate) fn at(self, coefficients: &[Self]) -> Self {
        coefficients.iter().rev().fold(Self::ZERO, |sum, &c| sum * self + c)
    }
}

impl Add for Magnitude {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (large, small) =
            if self.bits() >= other.bits() { (self, other) } else { (other, self) };
        if small.is_zero() {
            return large;
        }
        let scale = power_of_two((small.exponent - large.exponent).max(-100));
        Self::new((large.mantissa + small.mantissa * scale).next_up()).shifted(large.exponent)
    }
}

impl Mul for Magnitude {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::ZERO;
        }
        Self::new((self.mantissa * other.mantissa).next_up())
            .shifted(self.exponent + other.exponent)
    }
}
