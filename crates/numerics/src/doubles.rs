//! Many values of a first-order system in double precision: the holonomic gradient method.

use holonome_core::internal::{Arranging, Explaining, Step};
use holonome_field::{Control, Error, Result};
use holonome_groebner::internal::over_common_denominator;
use holonome_integrals::Connection;
use holonome_poly::{Monomial, Polynomial};

use crate::values::{no_parameters, require_count};

/// The degrees of the Taylor polynomials in the two runs, whose steps differ for that reason.
const DEGREES: [usize; 2] = [22, 17];

/// After so many steps a run has met a singular point, or one that is as good as that.
const MAX_STEPS: usize = 100_000;

type Terms = Vec<(Monomial, f64)>;

/// A system q·∂ᵢY = Pᵢ·Y with doubles as coefficients.
///
/// ```
/// use holonome_numerics::integrals::{Ideal, pfaffian};
/// use holonome_numerics::{Control, DoubleSystem, Rationals, galgebra::weyl};
/// let control = Control::new();
/// let system = pfaffian(&Ideal::parse(&weyl(Rationals, ["t"])?, ["dt^2 + 1"])?, &control)?;
/// let sine = DoubleSystem::new(&system.connection, &control)?.at(&[0.0], &[0.0, 1.0], &[3.0], &control)?;
/// assert!((sine.values[0] - 3f64.sin()).abs() < 1e-14);
/// # Ok::<(), holonome_numerics::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct DoubleSystem {
    rank: usize,
    variables: usize,
    denominator: Terms,
    /// The entries that are not zero, with their variable, row and column.
    entries: Vec<([usize; 3], Terms)>,
}

/// The column of a system at many points, one after the other.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Doubles {
    /// They are NaN at a point that the straight line does not reach before a singular one.
    pub values: Vec<f64>,
    /// An estimate of the error of each, and no bound: twice the difference between two runs.
    pub errors: Vec<f64>,
}

/// The coefficients in τ of a polynomial at `point` + τ·`direction`.
fn on_line(terms: &Terms, point: &[f64], direction: &[f64]) -> Vec<f64> {
    let mut sum = Vec::new();
    let mut product = Vec::new();
    for (monomial, coefficient) in terms {
        product.clear();
        product.push(*coefficient);
        for v in monomial.support().flat_map(|v| std::iter::repeat_n(v, monomial[v] as usize)) {
            product.push(0.0);
            for k in (1..product.len()).rev() {
                product[k] = product[k] * point[v] + product[k - 1] * direction[v];
            }
            product[0] *= point[v];
        }
        sum.resize(sum.len().max(product.len()), 0.0);
        sum.iter_mut().zip(&product).for_each(|(own, c)| *own += c);
    }
    sum
}

fn norm(vector: &[f64]) -> f64 {
    vector.iter().fold(0.0, |most, x| x.abs().max(most))
}

/// A ray, and the points on it that are wanted: each with its distance and its place, ascending.
struct Ray<'a> {
    origin: &'a [f64],
    direction: Vec<f64>,
    stops: Vec<(f64, usize)>,
}

impl DoubleSystem {
    /// That of a connection.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` if it has parameters, or no variable.
    pub fn new(connection: &Connection, control: &Control) -> Result<Self> {
        let field = connection.field()?;
        let variables = connection.variables().len();
        if field.ring().variable_count() > variables || variables == 0 {
            return Err(no_parameters());
        }
        let rank = connection.rank();
        let cleared = over_common_denominator(
            &field,
            connection.matrices().iter().flatten().flatten(),
            control,
        )?;
        let doubles =
            |p: &Polynomial| p.terms().iter().map(|(m, c)| (m.clone(), c.to_f64())).collect();
        let nonzero = cleared.numerators.iter().enumerate().filter(|(_, p)| !p.is_zero());
        let entries =
            nonzero.map(|(k, p)| ([k / rank / rank, k / rank % rank, k % rank], doubles(p)));
        Ok(DoubleSystem {
            rank,
            variables,
            denominator: doubles(&cleared.denominator),
            entries: entries.collect(),
        })
    }

    /// The length of the column.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The terms of q, whose zeros are the singular points.
    pub fn denominator(&self) -> &[(Monomial, f64)] {
        &self.denominator
    }

    /// The Taylor coefficients of the column up to `degree`, and the step that they are good for.
    fn expansion(
        &self,
        point: &[f64],
        direction: &[f64],
        column: &[f64],
        degree: usize,
    ) -> (Vec<f64>, f64) {
        let rank = self.rank;
        let below = on_line(&self.denominator, point, direction);
        let entries: Vec<_> =
            self.entries.iter().map(|(place, p)| (place, on_line(p, point, direction))).collect();
        let mut series = column.to_vec();
        series.resize((degree + 1) * rank, 0.0);
        for n in 0..degree {
            let (known, rest) = series.split_at_mut((n + 1) * rank);
            for ([v, i, j], p) in &entries {
                let products =
                    p.iter().take(n + 1).enumerate().map(|(k, c)| c * known[(n - k) * rank + j]);
                rest[*i] += direction[*v] * products.sum::<f64>();
            }
            for (i, next) in rest[..rank].iter_mut().enumerate() {
                let lower = below.iter().enumerate().take(n + 1).skip(1);
                let sum: f64 = lower
                    .map(|(k, c)| c * (n + 1 - k) as f64 * known[(n + 1 - k) * rank + i])
                    .sum();
                *next = (*next - sum) / (below[0] * (n + 1) as f64);
            }
        }

        // The last terms must be negligible, and the denominator must keep away from zero.
        let size = f64::EPSILON / 4.0 * norm(column);
        let for_term = |n: usize| (size / norm(&series[n * rank..][..rank])).powf(1.0 / n as f64);
        let for_pole = |k: usize| (below[0] / below[k]).abs().powf(1.0 / k as f64) / 2.5;
        let steps = (degree - 3..=degree).map(for_term).chain((1..below.len()).map(for_pole));
        let step = if below[0] == 0.0 { 0.0 } else { steps.fold(f64::INFINITY, f64::min) };
        (series, step)
    }

    /// Writes the column at the stops that it reaches into `values`.
    fn follow(&self, ray: &Ray<'_>, initial: &[f64], degree: usize, values: &mut [f64]) {
        let rank = self.rank;
        let mut column = initial.to_vec();
        let mut done = 0.0;
        let mut stops = ray.stops.iter().peekable();
        for _ in 0..MAX_STEPS {
            let point: Vec<f64> =
                ray.origin.iter().zip(&ray.direction).map(|(x, d)| x + done * d).collect();
            let (series, step) = self.expansion(&point, &ray.direction, &column, degree);
            let sum_at = |distance: f64, sum: &mut [f64]| {
                sum.fill(0.0);
                for terms in series.chunks(rank).rev() {
                    sum.iter_mut().zip(terms).for_each(|(own, c)| *own = *own * distance + c);
                }
            };
            let next = done + step;
            while let Some((distance, place)) = stops.next_if(|(distance, _)| *distance <= next) {
                sum_at(distance - done, &mut values[place * rank..][..rank]);
            }
            if stops.peek().is_none() || next - done <= done * f64::EPSILON * 1e3 {
                return;
            }
            sum_at(next - done, &mut column);
            done = next;
        }
    }

    /// The column at each of the `points`, whose coordinates stand one after the other. It is `initial` at
    /// `start`, and is continued along straight lines.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` if a length is wrong, or a number is not finite.
    pub fn at(
        &self,
        start: &[f64],
        initial: &[f64],
        points: &[f64],
        control: &Control,
    ) -> Result<Doubles> {
        require_count(initial.len(), self.rank)?;
        let n = self.variables;
        let are_finite = start.iter().chain(initial).chain(points).all(|x| x.is_finite());
        if start.len() != n || !points.len().is_multiple_of(n) || !are_finite {
            return Err(Error::InvalidArgument(format!(
                "all numbers must be finite, and a point has {n}"
            )));
        }
        control
            .note_step(Step::new("taylor-in-doubles"), || format!("{} points", points.len() / n));

        // With one variable, two rays hold all points.
        let to_side = |sign: f64| {
            let distances = points.iter().map(|x| (x - start[0]) * sign).zip(0..);
            let mut stops: Vec<(f64, usize)> =
                distances.filter(|(distance, _)| *distance >= 0.0).collect();
            stops.arrange_by(|a, b| a.0.total_cmp(&b.0));
            Ray { origin: start, direction: vec![sign], stops }
        };
        let to_point = |(place, point): (usize, &[f64])| {
            let direction = point.iter().zip(start).map(|(x, from)| x - from).collect();
            Ray { origin: start, direction, stops: vec![(1.0, place)] }
        };
        let rays: Vec<Ray<'_>> = match n {
            1 => vec![to_side(1.0), to_side(-1.0)],
            _ => points.chunks(n).enumerate().map(to_point).collect(),
        };

        // The second run starts one rounding away, so that it shows an unstable system too.
        let nudge = |(k, x): (usize, &f64)| {
            x * (1.0 + if k % 2 == 0 { f64::EPSILON } else { -f64::EPSILON })
        };
        let nudged: Vec<f64> = initial.iter().enumerate().map(nudge).collect();
        let mut values = vec![f64::NAN; points.len() / n * self.rank];
        let mut errors = values.clone();
        for ray in rays.iter().filter(|_| self.rank > 0) {
            control.check()?;
            self.follow(ray, initial, DEGREES[0], &mut values);
            self.follow(ray, &nudged, DEGREES[1], &mut errors);
        }
        for (column, others) in
            values.chunks(self.rank.max(1)).zip(errors.chunks_mut(self.rank.max(1)))
        {
            let rounding = 8.0 * f64::EPSILON * norm(column);
            others
                .iter_mut()
                .zip(column)
                .for_each(|(other, x)| *other = 2.0 * (*other - x).abs() + rounding);
        }
        Ok(Doubles { values, errors })
    }
}
