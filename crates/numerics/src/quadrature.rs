//! The integral of the function of a system, as a sum over short pieces.
//!
//! Each piece has its own Taylor series, from the column at its middle. That needs no scalar equation, whose
//! apparent singular points force short steps. But the time is quadratic in the digits.

use std::f64::consts::LOG2_E;

use holonome_field::{Field, Rational, Result};
use holonome_integrals::Connection;
use holonome_poly::Fraction;

use crate::ball::Ball;
use crate::functions::Functions;
use crate::gaussian::{
    Gaussian, GaussianPolynomial, Gaussians, over_gaussians, shifted, stretched,
};
use crate::magnitude::Magnitude;
use crate::systems::poles;

/// The series is bounded on the disc whose radius is this many half lengths of its piece.
const RADIUS: Magnitude = Magnitude::power(2);

/// A formula may have no value at single points. A piece is halved so often to avoid them.
const MISSES: u32 = 6;

/// The system q·Y′ = N·Y of the column, with the primitive as one more entry.
pub(crate) struct Quadrature {
    denominator: GaussianPolynomial,
    /// The row, the column and the value of each entry of N that is not zero.
    entries: Vec<(usize, usize, GaussianPolynomial)>,
}

/// The same in the variable that runs from −1 to 1 on a piece, with q(0) = 1.
struct Piece {
    denominator: Vec<Gaussian>,
    entries: Vec<(usize, usize, Vec<Gaussian>)>,
    /// The bits by which a solution can grow on the disc.
    growth: u64,
}

impl Quadrature {
    pub(crate) fn new(connection: &Connection) -> Result<Self> {
        let denominator = poles(connection);
        let rows = connection.matrices()[0].iter().map(Vec::as_slice).chain([connection.start()]);
        let cleared = |entry: &Fraction| -> Result<_> {
            let (cofactor, _) = denominator.div_rem(&over_gaussians(entry.denominator()))?;
            Ok(&cofactor * &over_gaussians(entry.numerator()))
        };
        let mut entries = Vec::new();
        for (i, row) in rows.enumerate() {
            for (j, entry) in row.iter().enumerate().filter(|(_, own)| !own.numerator().is_zero()) {
                entries.push((i, j, cleared(entry)?));
            }
        }
        Ok(Quadrature { denominator, entries })
    }

    pub(crate) fn has_pole_at(&self, point: &Rational) -> bool {
        Gaussians.is_zero(&self.denominator.evaluate(&point.clone().into()))
    }

    /// `None` if a pole is too near, or the solutions may grow too much.
    fn piece(&self, middle: &Rational, half: &Rational, bits: u64) -> Result<Option<Piece>> {
        let [middle, half] = [middle, half].map(|value| Gaussian::from(value.clone()));
        let unit = Gaussians.inv(&self.denominator.evaluate(&middle))?;
        let local = |p: &GaussianPolynomial, factor: &Gaussian| -> Vec<Gaussian> {
            let moved = stretched(&shifted(&Gaussians, p.coefficients(), &middle), &half);
            moved.iter().map(|c| Gaussians.mul(c, factor)).collect()
        };
        let bound =
            |p: &[Gaussian]| RADIUS.at(&p.iter().map(Gaussian::magnitude).collect::<Vec<_>>());
        let denominator = local(&self.denominator, &unit);
        if (RADIUS * bound(&denominator[1..])).to_f64() > 0.5 {
            return Ok(None);
        }

        // Now |q| ≥ 1/2 on the disc, and Grönwall's inequality bounds the growth.
        let factor = Gaussians.mul(&unit, &half);
        let entries: Vec<_> =
            self.entries.iter().map(|(i, j, p)| (*i, *j, local(p, &factor))).collect();
        let row_sum = |row: &[(usize, usize, Vec<Gaussian>)]| {
            row.iter().fold(Magnitude::ZERO, |sum, (_, _, p)| sum + bound(p))
        };
        let exponents = entries
            .chunk_by(|a, b| a.0 == b.0)
            .map(|row| (row_sum(row) * RADIUS).shifted(1).to_f64());
        let growth = LOG2_E * exponents.fold(0.0, f64::max) + 1.0;
        Ok((growth <= bits as f64).then(|| Piece {
            denominator,
            entries,
            growth: growth.ceil() as u64,
        }))
    }

    /// The integral between two `ends`. No pole lies on that closed interval.
    pub(crate) fn integral(
        &self,
        ends: [&Rational; 2],
        column_at: &dyn Fn(&Rational) -> Result<Vec<Ball>>,
        functions: Functions<'_>,
    ) -> Result<Ball> {
        let balls = functions.balls;
        let mut sum = balls.zero();
        let mut pending = vec![(ends.map(Rational::clone), 0)];
        while let Some(([from, to], mut misses)) = pending.pop() {
            functions.control.check()?;
            let half = (&to - &from) / Rational::from(2);
            let middle = &from + &half;
            if let Some(piece) = self.piece(&middle, &half, balls.0)? {
                match column_at(&middle) {
                    Ok(column) => {
                        sum = balls.add(&sum, &piece.integral(column, functions)?);
                        continue;
                    }
                    Err(error) if misses == MISSES => return Err(error),
                    Err(_) => misses += 1,
                }
            }
            pending.extend([([from, middle.clone()], misses), ([middle, to], misses)]);
        }
        Ok(sum)
    }
}

impl Piece {
    fn integral(&self, mut column: Vec<Ball>, functions: Functions<'_>) -> Result<Ball> {
        let balls = functions.balls;
        let size = column.iter().fold(Magnitude::ZERO, |sum, own| sum + own.magnitude());
        let primitive = column.len();
        column.push(balls.zero());
        let rounded = |p: &[Gaussian]| p.iter().map(|c| balls.gaussian(c)).collect::<Vec<_>>();
        let entries: Vec<_> = self.entries.iter().map(|(i, j, p)| (*i, *j, rounded(p))).collect();
        let lowered: Vec<Ball> =
            rounded(&self.denominator[1..]).iter().map(|c| balls.neg(c)).collect();

        // By Cauchy's estimate, term n is at most size·2^growth/4ⁿ. Small pieces need fewer bits.
        let needed = balls.0 as i64 + self.growth as i64 + size.bits().clamp(-(balls.0 as i64), 0);
        let count = needed as u64 / 2 + 1;
        let mut terms = vec![column];
        let mut slopes: Vec<Vec<Ball>> = Vec::new();
        for n in 1..=count {
            functions.control.check()?;
            let mut slope = vec![balls.zero(); primitive + 1];
            for (i, j, p) in &entries {
                for (c, term) in p.iter().zip(terms.iter().rev()) {
                    balls.add_mul(&mut slope[*i], c, &term[*j]);
                }
            }
            for (c, earlier) in lowered.iter().zip(slopes.iter().rev()) {
                balls.add_row(&mut slope, c, earlier);
            }
            terms.push(slope.iter().map(|own| balls.divided(own.clone(), &n.into())).collect());
            slopes.push(slope);
        }
        let odd = terms.iter().skip(1).step_by(2);
        let sum = odd.fold(balls.zero(), |sum, term| balls.add(&sum, &term[primitive]));
        Ok(sum.widened(size.shifted(self.growth as i64 - 2 * count as i64)).shifted(1))
    }
}
