use holonome_cgs::ParametricRing;
use holonome_field::{Control, Field, Hypothesis, Matrix, Rational, Rationals, Result};
use holonome_groebner::Ideal;
use holonome_poly::{Monomial, MonomialOrder, Polynomial};

use crate::local::ideal_jets;
use crate::{Jets, Purpose, outcome};

/// The search for weights is a shortcut, and gives up after this many systems of equations.
const MAX_SYSTEMS: usize = 400;

/// Positive integer weights of the variables, and the weighted degree of a principal part.
///
/// ```
/// use holonome_singularity::{Control, PolyRing, Rationals, Weights};
/// let f = PolyRing::new(Rationals, ["x", "y"])?.parse("x^3 + y^7 + x*y^5")?;
/// let found = Weights::semi_quasihomogeneous(&f, &Control::new())?.unwrap();
/// assert_eq!((found.weights(), found.degree()), (&[7, 3][..], 21));
/// assert_eq!(found.principal_part(&f).to_string(), "y^7+x^3");
/// # Ok::<(), holonome_singularity::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Weights {
    weights: Vec<i64>,
    degree: i64,
}

impl Weights {
    /// The weights of the variables.
    pub fn weights(&self) -> &[i64] {
        &self.weights
    }

    /// The weighted degree of the principal part.
    pub fn degree(&self) -> i64 {
        self.degree
    }

    /// The terms of `f` of that degree.
    pub fn principal_part<F: Field>(&self, f: &Polynomial<F>) -> Polynomial<F> {
        f.filter(|monomial| monomial.weighted_degree(&self.weights) == self.degree)
    }

    /// Weights that give degree 1 to all `monomials`; any that stay free are set to `free`.
    fn solve(monomials: &[&Monomial], count: usize, free: &Rational) -> Option<Self> {
        let row = |m: &&Monomial| m.iter().map(|&e| e.into()).chain([Rational::from(-1)]).collect();
        let mut kernel = Matrix::new(Rationals, count + 1, monomials.iter().map(row).collect())
            .ok()?
            .kernel(&Control::new())
            .ok()?;
        let particular = kernel.pop().filter(|last| !last[count].is_zero())?;
        let point = kernel.iter().fold(particular, |point, direction| {
            point.iter().zip(direction).map(|(a, b)| a + b * free).collect()
        });
        let scale = Rational::content(&point).recip().ok()?;
        let mut weights: Vec<i64> = point
            .iter()
            .map(|w| (w * &scale).numerator().to_i64().filter(|w| (1..1 << 26).contains(w)))
            .collect::<Option<_>>()?;
        weights.pop().map(|degree| Weights { weights, degree })
    }

    /// Positive weights for which `f` is homogeneous, if some are found. They always are when
    /// `f` has an isolated singularity, or determines them.
    pub fn homogeneous<F: Field>(f: &Polynomial<F>) -> Option<Self> {
        let monomials: Vec<&Monomial> = f.terms().iter().map(|term| &term.0).collect();
        let choices = [2, f.degree(), 2 * f.degree(), f.degree().saturating_pow(3)];
        choices.into_iter().find_map(|below| {
            Self::solve(&monomials, f.ring().variable_count(), &Rational::new(1, below).ok()?)
        })
    }

    /// Weights under which no term of `f` is lighter than a possible isolated principal part.
    /// Such a part has, for each variable x, a term xᵃ or xᵃ·y.
    #[doc(hidden)]
    pub fn candidates<F: Field>(f: &Polynomial<F>) -> Vec<Self> {
        let count = f.ring().variable_count();
        let monomials = || f.terms().iter().rev().map(|term| &term.0);
        let is_minimal = |m: &&Monomial| !monomials().any(|other| other != *m && other.divides(m));
        let options = |v: usize| {
            let mut found: Vec<_> = monomials()
                .filter(|m| m[v] > 0 && m.degree() <= u64::from(m[v]) + 1)
                .filter(is_minimal)
                .collect();
            found.sort_by_key(|m| (m.degree(), m.support().count()));
            found
        };
        let options: Vec<Vec<&Monomial>> = (0..count).map(options).collect();
        let total = options.iter().fold(1, |total: usize, list| total.saturating_mul(list.len()));
        let mut found = Vec::new();
        for mut number in 0..total.min(MAX_SYSTEMS) {
            let pick = |list: &Vec<_>| {
                let place = number % list.len();
                number /= list.len();
                list[place]
            };
            let chosen: Vec<&Monomial> = options.iter().map(pick).collect();
            let candidate =
                Rational::new(1, 2).ok().and_then(|half| Self::solve(&chosen, count, &half));
            let fits = |c: &Self| {
                !found.contains(c) && monomials().all(|m| m.weighted_degree(&c.weights) >= c.degree)
            };
            found.extend(candidate.filter(fits));
        }
        found
    }

    /// Weights under which standard bases of the derivatives of `f` tend to be simplest.
    #[doc(hidden)]
    pub fn suited_to<F: Field>(f: &Polynomial<F>) -> Vec<i64> {
        Self::candidates(f)
            .into_iter()
            .next()
            .map_or_else(|| vec![1; f.ring().variable_count()], |found| found.weights)
    }

    /// The weights with the jets of the principal part's Jacobian ideal.
    pub(crate) fn with_jets<F: Field>(
        f: &Polynomial<F>,
        control: &Control,
    ) -> Result<Option<(Self, Jets<F>)>> {
        f.ring().require_commutative()?;
        for found in Self::candidates(f) {
            if let Ok(jets) = outcome(ideal_jets(
                f.ring(),
                &found.principal_part(f).gradient(),
                &found.weights,
                Purpose::Cofactors,
                control,
            ))? {
                return Ok(Some((found, jets)));
            }
        }
        Ok(None)
    }

    /// Weights for which the lightest terms of `f` have an isolated singularity, if there are any
    /// in the given coordinates.
    pub fn semi_quasihomogeneous<F: Field>(
        f: &Polynomial<F>,
        control: &Control,
    ) -> Result<Option<Self>> {
        Ok(Self::with_jets(f, control)?.map(|found| found.0))
    }

    /// The spectrum of an isolated singularity with these weights, ascending in (−1, n − 1), with
    /// multiplicities: the exponents of Π (t^w − t)/(1 − t^w), less 1.
    pub fn spectrum(&self, control: &Control) -> Result<Vec<(Rational, usize)>> {
        let mut series = std::collections::BTreeMap::from([(0, 1i64)]);
        for &weight in &self.weights {
            for (level, count) in series.clone() {
                *series.entry(level + self.degree - weight).or_default() -= count;
            }
        }
        for &weight in &self.weights {
            let (top, mut quotient) = (
                series.last_key_value().map_or(0, |last| *last.0),
                std::collections::BTreeMap::new(),
            );
            while let Some((level, count)) = series.pop_first() {
                control.check()?;
                if count != 0 && level + weight > top {
                    return Err(Hypothesis::NotIsolated.into());
                } else if count != 0 {
                    quotient.insert(level, count);
                    *series.entry(level + weight).or_default() += count;
                }
            }
            series = quotient;
        }
        let shift = self.weights.iter().sum::<i64>() - self.degree;
        series
            .into_iter()
            .map(|(level, count)| {
                Ok((
                    Rational::new(level + shift, self.degree)?,
                    count.try_into().map_err(|_| Hypothesis::NotIsolated)?,
                ))
            })
            .collect()
    }
}

/// The μ-constant deformation `f0 + a·m₁ + b·m₂ + …` of a weighted homogeneous isolated
/// singularity, by the monomials of its Milnor algebra that are heavier than `f0`.
///
/// ```
/// use holonome_singularity::{Control, PolyRing, Rationals, mu_constant_deformation};
/// let f0 = PolyRing::new(Rationals, ["x", "y"])?.parse("x^3 + y^10")?;
/// let (family, f) = mu_constant_deformation(&f0, &Control::new())?;
/// assert_eq!(f, family.ring().parse("x^3 + y^10 + a*x*y^7 + b*x*y^8")?);
/// # Ok::<(), holonome_singularity::Error>(())
/// ```
pub fn mu_constant_deformation(
    f0: &Polynomial,
    control: &Control,
) -> Result<(ParametricRing, Polynomial)> {
    f0.ring().require_commutative()?;
    if f0.is_constant() {
        return Err(if f0.is_zero() {
            Hypothesis::ZeroPolynomial
        } else {
            Hypothesis::ConstantPolynomial
        }
        .into());
    }
    let found = Weights::homogeneous(f0).ok_or(Hypothesis::NotWeightedHomogeneous)?;
    let jacobian = Ideal::import(&f0.ring().with_order(MonomialOrder::GrevLex)?, &f0.gradient())?
        .basis(control)?;
    let mut upper = crate::invariants::isolated(jacobian.standard_monomials(control))?;
    upper.retain(|monomial| monomial.weighted_degree(&found.weights) > found.degree);
    upper.sort_by_key(|monomial| monomial.weighted_degree(&found.weights));
    let letters: Vec<String> = ('a'..='r')
        .map(String::from)
        .filter(|letter| f0.ring().index_of(letter).is_none())
        .collect();
    let stem = f0.ring().fresh_name("u");
    let name = |i: usize| {
        if upper.len() <= letters.len() { letters[i].clone() } else { format!("{stem}{}", i + 1) }
    };
    let family = ParametricRing::new(f0.ring(), (0..upper.len()).map(name))?;
    let ring = family.ring();
    let mut f = ring.import(f0)?;
    for (monomial, parameter) in
        upper.into_iter().zip(&ring.variables()[f0.ring().variable_count()..])
    {
        f = f + parameter * ring.import(&f0.ring().monomial(monomial))?;
    }
    Ok((family, f))
}
