//! Balls with decimal centres, and the search for the precision that gives them.

use std::fmt;

use holonome_field::{Certainty, Control, Error, Hypothesis, Integer, Rational, Result};
use malachite_base::num::arithmetic::traits::Pow;
use malachite_nz::integer::Integer as Big;

use crate::ball::{Ball, Balls};
use crate::functions::Functions;
use crate::magnitude::Magnitude;

/// A centre has so many more places than were asked for.
const EXTRA_PLACES: u32 = 2;

/// The first run has so many bits to lose.
const GUARD_BITS: u64 = 48;

/// The precision is doubled this often for a divisor that may be zero.
const DOUBLINGS: u32 = 8;

/// The most digits that may be asked for.
const MAX_DIGITS: u32 = 100_000_000;

/// A part of a solution that would have no limit counts as absent, once it is zero to so many more digits.
const DIGITS_OF_ABSENCE: u32 = 60;

/// A disc in the complex plane that holds a true value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Enclosure {
    /// The parts of the centre and the radius, in units of the last place.
    re: Integer,
    im: Integer,
    radius: u64,
    places: u32,
}

impl Enclosure {
    /// For a ball whose radius is at most the bits of `digits` allow.
    pub(crate) fn of(ball: &Ball, digits: u32) -> Self {
        let places = digits + EXTRA_PLACES;
        let scale = Big::from(10).pow(places.into());
        let units = |part: &Big| {
            let doubled = (part * &scale) << (ball.exponent + 1);
            Integer::from((doubled + Big::from(1)) >> 1u64)
        };
        let error = (ball.radius * Magnitude::of_integer(&scale)).to_f64();
        let im = if ball.is_real { Integer::ZERO } else { units(&ball.centre.im) };
        Enclosure { re: units(&ball.centre.re), im, radius: error.ceil() as u64 + 1, places }
    }

    fn number(&self, units: Integer) -> Rational {
        Rational::from(units) / Rational::from(Integer::from(10).pow(self.places))
    }

    fn text(&self, units: &Integer) -> String {
        let digits = units.abs().to_string();
        let places = self.places as usize;
        let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = padded.split_at(padded.len() - places);
        match units.is_zero() {
            true => "0".into(),
            false => format!("{}{whole}.{fraction}", if units.is_negative() { "-" } else { "" }),
        }
    }

    /// The real and the imaginary part of the centre.
    pub fn centre(&self) -> [Rational; 2] {
        [self.number(self.re.clone()), self.number(self.im.clone())]
    }

    /// The radius.
    pub fn radius(&self) -> Rational {
        self.number(self.radius.into())
    }

    /// The real part of the centre, exactly, as a decimal.
    pub fn real_text(&self) -> String {
        self.text(&self.re)
    }

    /// The same for the imaginary part.
    pub fn imaginary_text(&self) -> String {
        self.text(&self.im)
    }

    /// The radius, exactly, such as `2e-22`.
    pub fn radius_text(&self) -> String {
        format!("{}e-{}", self.radius, self.places)
    }
}

/// As `1.50 + 0.25*I ± 2e-2`.
impl fmt::Display for Enclosure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.real_text())?;
        if !self.im.is_zero() {
            let sign = if self.im.is_negative() { '-' } else { '+' };
            write!(out, " {sign} {}*I", self.text(&self.im.abs()))?;
        }
        write!(out, " ± {}", self.radius_text())
    }
}

/// A value, or a limit at a singular point.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Value {
    /// It holds the value, if that exists.
    pub enclosure: Enclosure,
    /// `Probable` if the limit exists only because a part of the solution vanishes, which digits cannot
    /// prove. That part was zero to 60 more digits.
    pub certainty: Certainty,
}

/// A value, with the coefficients of the solutions that have no limit at some points.
pub(crate) struct Limit {
    pub(crate) value: Ball,
    pub(crate) obstacles: Vec<(Ball, String)>,
}

/// Repeats `compute` with more bits until its balls have radii of at most 10^−`digits`/4.
pub(crate) fn to_digits(
    digits: u32,
    control: &Control,
    mut compute: impl FnMut(Functions<'_>) -> Result<Vec<Ball>>,
) -> Result<Vec<Ball>> {
    if digits > MAX_DIGITS {
        return Err(Error::InvalidArgument(format!("there may be {MAX_DIGITS} digits at most")));
    }
    let wanted = i64::from(digits) * 3322 / 1000 + 3;
    let mut bits = wanted as u64 + GUARD_BITS;
    let mut doublings = 0;
    loop {
        control.report(|| format!("{bits} bits"));
        match compute(Functions { balls: Balls(bits), control }) {
            Ok(found) => match found.iter().map(|ball| ball.radius.bits() + wanted).max() {
                Some(lack @ 1..) => bits += (lack as u64).min(7 * bits) + GUARD_BITS,
                _ => return Ok(found),
            },
            Err(Error::NotInvertible) if doublings < DOUBLINGS => {
                doublings += 1;
                bits *= 2;
            }
            Err(Error::NotInvertible) => {
                let cause = "a divisor cannot be told from zero, or the argument of a logarithm from its cut";
                return Err(Error::InvalidArgument(cause.into()));
            }
            Err(other) => return Err(other),
        }
    }
}

/// The value that `compute` gives. An obstacle that is not zero fails for this `cause`.
pub(crate) fn limit_to_digits(
    digits: u32,
    cause: Hypothesis,
    control: &Control,
    compute: impl Fn(Functions<'_>) -> Result<Limit>,
) -> Result<Value> {
    let mut places = Vec::new();
    let mut known: Option<Enclosure> = None;
    for extra in [0, DIGITS_OF_ABSENCE] {
        let found = to_digits(digits.saturating_add(extra), control, |functions| {
            let Limit { value, mut obstacles } = compute(functions)?;
            obstacles.retain(|(ball, _)| !ball.magnitude().is_zero());
            if let Some((_, point)) = obstacles.iter().find(|(ball, _)| ball.is_away_from_zero()) {
                return Err(Error::AtPoint { point: point.clone(), cause });
            }
            let balls: Vec<Ball>;
            (balls, places) = obstacles.into_iter().unzip();
            // Only the obstacles need the extra digits, and a value may not have them.
            Ok([Vec::from_iter(known.is_none().then_some(value)), balls].concat())
        })?;
        let enclosure = known.take().unwrap_or_else(|| Enclosure::of(&found[0], digits));
        match places.pop() {
            None => return Ok(Value { enclosure, certainty: Certainty::Proved }),
            Some(_) if extra == 0 => known = Some(enclosure),
            Some(point) if control.certainty() == Certainty::Proved => {
                return Err(Error::AtPoint { point, cause: Hypothesis::UnprovedLimit });
            }
            Some(_) => return Ok(Value { enclosure, certainty: Certainty::Probable }),
        }
    }
    Err(Error::Internal("a limit was not decided"))
}
