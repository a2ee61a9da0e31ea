//! Complex balls: a floating centre, and a radius that bounds every error.

use holonome_field::{Error, Field, Integer, Rational, Result};
use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::integer::Integer as Big;

use crate::gaussian::{Gaussian, Pair, common_denominator};
use crate::magnitude::Magnitude;

/// The numbers within `radius` of `centre`·2^`exponent`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ball {
    pub(crate) centre: Pair,
    pub(crate) exponent: i64,
    pub(crate) radius: Magnitude,
    /// Whether the true value is known to be real. A logarithm needs that on its cut.
    pub(crate) is_real: bool,
}

impl Ball {
    pub(crate) fn exact(centre: Pair, exponent: i64) -> Self {
        Ball { is_real: centre.im == 0u32, centre, exponent, radius: Magnitude::ZERO }
    }

    /// The centre is at least 2 to one less than this, and each of its parts is below 2 to this.
    fn top(&self) -> i64 {
        if self.centre.is_zero() { i64::MIN / 4 } else { self.centre.bits() as i64 + self.exponent }
    }

    fn centre_magnitude(&self) -> Magnitude {
        self.centre.magnitude().shifted(self.exponent)
    }

    pub(crate) fn magnitude(&self) -> Magnitude {
        self.centre_magnitude() + self.radius
    }

    /// Whether the radius is less than half the absolute value of the centre.
    pub(crate) fn is_away_from_zero(&self) -> bool {
        self.radius.bits() < self.top() - 1
    }

    pub(crate) fn widened(self, error: Magnitude) -> Self {
        Ball { radius: self.radius + error, ..self }
    }

    pub(crate) fn shifted(self, bits: i64) -> Self {
        Ball { exponent: self.exponent + bits, radius: self.radius.shifted(bits), ..self }
    }

    pub(crate) fn real_part(&self) -> Self {
        self.with_real_centre(&self.centre.re)
    }

    pub(crate) fn imaginary_part(&self) -> Self {
        self.with_real_centre(&self.centre.im)
    }

    fn with_real_centre(&self, re: &Big) -> Self {
        Ball { centre: Pair { re: re.clone(), ..Pair::default() }, is_real: true, ..*self }
    }
}

/// The arithmetic of balls whose centres have this many bits. It has the operations of a field, where
/// `NotInvertible` means that more bits are needed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Balls(pub(crate) u64);

impl Balls {
    pub(crate) fn rounded(self, mut ball: Ball) -> Ball {
        let dropped = ball.centre.bits().saturating_sub(self.0);
        if dropped > 0 {
            ball.centre.update(|part| *part >>= dropped);
            ball.exponent += dropped as i64;
            ball.radius = ball.radius + Magnitude::power(ball.exponent + 1);
        }
        ball
    }

    /// The quotient by a positive integer.
    pub(crate) fn divided(self, mut ball: Ball, divisor: &Big) -> Ball {
        if *divisor == 1u32 {
            return self.rounded(ball);
        }
        let shift = (self.0 + divisor.significant_bits()).saturating_sub(ball.centre.bits());
        let inverse = Rational::from(Integer::from(divisor.clone())).recip().unwrap_or_default();
        ball.radius = ball.radius * Magnitude::of_rational(&inverse);
        if !ball.centre.is_zero() {
            ball.centre.update(|part| *part = (&*part << shift) / divisor);
            ball.exponent -= shift as i64;
            ball.radius = ball.radius + Magnitude::power(ball.exponent + 1);
        }
        self.rounded(ball)
    }

    /// The product with an exact number.
    pub(crate) fn scaled(self, ball: &Ball, factor: &Gaussian) -> Ball {
        let below = common_denominator([factor]);
        let above = Ball::exact(Pair::cleared(factor, &below), 0);
        self.divided(self.mul(ball, &above), &below.into())
    }

    pub(crate) fn gaussian(self, value: &Gaussian) -> Ball {
        self.scaled(&self.one(), value)
    }

    pub(crate) fn dot(self, left: &[Ball], right: &[Ball]) -> Ball {
        left.iter().zip(right).fold(self.zero(), |sum, (a, b)| self.add(&sum, &self.mul(a, b)))
    }

    /// For each of the `targets`, the factors that combine the `columns` to it. Those are a basis.
    pub(crate) fn solve(
        self,
        columns: &[Vec<Ball>],
        targets: &[Vec<Ball>],
    ) -> Result<Vec<Vec<Ball>>> {
        let size = columns.len();
        let row =
            |i: usize| columns.iter().chain(targets).map(|column| column[i].clone()).collect();
        let mut rows: Vec<Vec<Ball>> = (0..size).map(row).collect();
        for k in 0..size {
            let pivot =
                (k..size).max_by_key(|&i| (rows[i][k].is_away_from_zero(), rows[i][k].top()));
            rows.swap(k, pivot.unwrap_or(k));
            let inverse = self.inv(&rows[k][k])?;
            let own: Vec<Ball> = rows[k].iter().map(|entry| self.mul(entry, &inverse)).collect();
            for other in &mut rows {
                let factor = self.neg(&other[k]);
                self.add_row(&mut other[k + 1..], &factor, &own[k + 1..]);
            }
            rows[k] = own;
        }
        Ok((0..targets.len())
            .map(|j| rows.iter().map(|row| row[size + j].clone()).collect())
            .collect())
    }
}

impl Field for Balls {
    type Element = Ball;

    fn characteristic(&self) -> u64 {
        0
    }

    fn integer(&self, value: &Integer) -> Ball {
        self.rounded(Ball::exact(Pair { re: value.clone().into(), ..Pair::default() }, 0))
    }

    fn rational(&self, value: &Rational) -> Result<Ball> {
        Ok(self.gaussian(&value.clone().into()))
    }

    fn is_zero(&self, a: &Ball) -> bool {
        a.centre.is_zero() && a.radius.is_zero()
    }

    fn add(&self, a: &Ball, b: &Ball) -> Ball {
        let (large, small) = if a.top() >= b.top() { (a, b) } else { (b, a) };
        let is_real = a.is_real && b.is_real;
        if small.centre.is_zero() || large.top() - small.top() > self.0 as i64 + 8 {
            return Ball { is_real, ..large.clone() }.widened(small.magnitude());
        }
        let exponent = a.exponent.min(b.exponent);
        let [left, right] = [a, b].map(|own| (own.exponent - exponent) as u64);
        let centre = Pair {
            re: (&a.centre.re << left) + (&b.centre.re << right),
            im: (&a.centre.im << left) + (&b.centre.im << right),
        };
        self.rounded(Ball { centre, exponent, radius: a.radius + b.radius, is_real })
    }

    fn neg(&self, a: &Ball) -> Ball {
        Ball { centre: Pair { re: -&a.centre.re, im: -&a.centre.im }, ..*a }
    }

    fn mul(&self, a: &Ball, b: &Ball) -> Ball {
        if self.is_zero(a) || self.is_zero(b) {
            return self.zero();
        }
        let mut centre = Pair::default();
        centre.add_mul(&a.centre, &b.centre);
        let radius = a.centre_magnitude() * b.radius + a.radius * b.magnitude();
        let is_real = a.is_real && b.is_real;
        self.rounded(Ball { centre, exponent: a.exponent + b.exponent, radius, is_real })
    }

    fn inv(&self, a: &Ball) -> Result<Ball> {
        if !a.is_away_from_zero() {
            return Err(Error::NotInvertible);
        }
        let Pair { re, im } = &a.centre;
        let conjugate = Ball::exact(Pair { re: re.clone(), im: -im }, -a.exponent);
        let inverse = self.divided(conjugate, &(re * re + im * im));
        let size = inverse.magnitude();
        Ok(Ball { is_real: a.is_real, ..inverse }.widened((a.radius * size * size).shifted(1)))
    }

    fn format(&self, a: &Ball) -> String {
        format!("{a:?}")
    }
}
