use std::collections::BTreeMap;

use easy_ext::ext;
use holonome_cgs::ParametricRing;
use holonome_core::internal::{Arranging, Explaining, Step};
use holonome_field::internal::IntegerInternals;
use holonome_field::{Control, Error, Field, Hypothesis, Integer, Rational, Rationals, Result};
use holonome_groebner::Ideal;
use holonome_poly::internal::{RingInternals, TermParts, TrustedElements};
use holonome_poly::{Monomial, MonomialOrder, PolyRing, Polynomial};

use crate::faces::{Faces, Normal, normal, standard_normal};
use crate::jets::{Jets, Purpose};
use crate::local::ideal_jets;
use crate::outcome;
use crate::quadrics::is_shown_node;
use crate::theorems::WEIGHTED_SPECTRUM;

/// Larger weights would overflow the degrees of an order.
const MAX_WEIGHT: i64 = 1 << 26;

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

    /// The coprime integers in the direction of `normal`; an error if they are too large.
    fn along(normal: &[Rational]) -> Result<Self> {
        let scale = Rational::content(normal).recip()?;
        let integer = |entry: &Rational| {
            let weight = entry * &scale;
            weight.numerator().to_i64().filter(|&w| w < MAX_WEIGHT).ok_or_else(|| {
                Error::InvalidArgument(format!(
                    "the weight {weight} exceeds the limit of {MAX_WEIGHT}"
                ))
            })
        };
        let mut weights: Vec<i64> = normal.iter().map(integer).collect::<Result<_>>()?;
        let degree = weights.pop().ok_or(Error::Internal("a normal has no degree"))?;
        Ok(Weights { weights, degree })
    }

    fn homogeneous_normal<F: Field>(f: &Polynomial<F>) -> Option<Normal> {
        let degree = f.degree();
        if f.monomials().all(|m| m.degree() == degree)
            && let Some(normal) = standard_normal(&support(f), f.ring().variable_count())
        {
            return Some(normal);
        }
        let denominators = [2, degree, 2 * degree, degree.saturating_pow(3)];
        let preferred: Vec<Rational> =
            denominators.into_iter().filter_map(|below| Rational::new(1, below).ok()).collect();
        normal(&support(f), &[], f.ring().variable_count(), &preferred)
    }

    /// Positive weights for which `f` is homogeneous. The linear program is solved exactly, so
    /// `None` means that there are none, or that those found exceed 2²⁶.
    pub fn homogeneous<F: Field>(f: &Polynomial<F>) -> Option<Self> {
        Self::along(&Self::homogeneous_normal(f)?).ok()
    }

    /// Whether some positive weights, of any size, make `f` homogeneous. On a family it notes the
    /// terms that the answer depends on.
    pub fn is_homogeneous<F: Field>(f: &Polynomial<F>) -> Result<bool> {
        if Self::homogeneous_normal(f).is_some() {
            return Ok(true);
        }
        // The answer stays as long as the simplest terms that already refute it do.
        let mut terms: Vec<_> = f.terms().iter().rev().collect();
        terms.arrange_by_key(|(_, coefficient)| f.field().size(coefficient));
        let monomials: Vec<&Monomial> = terms.iter().map(|(monomial, _)| monomial).collect();
        let counts: Vec<usize> = (0..terms.len()).collect();
        let needed = counts.partition_point(|&count| {
            normal(&monomials[..count], &[], f.ring().variable_count(), &[]).is_some()
        });
        terms[..needed]
            .iter()
            .try_for_each(|(_, coefficient)| f.field().inv(coefficient).map(drop))?;
        Ok(false)
    }

    /// The weights with the jets of the principal part's Jacobian ideal.
    pub(crate) fn with_jets<F: Field>(
        f: &Polynomial<F>,
        control: &Control,
    ) -> Result<Option<(Self, Jets<F>)>> {
        Self::search(f, Purpose::Cofactors, control)
    }

    /// Tries the faces of the Newton polyhedron until the terms on one are an isolated singularity.
    fn search<F: Field>(
        f: &Polynomial<F>,
        purpose: Purpose<'_, F>,
        control: &Control,
    ) -> Result<Option<(Self, Jets<F>)>> {
        f.ring().require_commutative()?;
        let count = f.ring().variable_count();
        let mut faces = None;
        let mut next_face =
            || faces.get_or_insert_with(|| Faces::new(&support(f), count)).next(control);
        let mut tried = Vec::new();
        let mut next = Self::homogeneous_normal(f)
            .or_else(|| linear_normal(f))
            .or_else(|| standard_normal(&support(f), count));
        if next.is_none() {
            next = next_face()?;
        }
        while let Some(normal) = next {
            let found = Self::along(&normal)?;
            let principal = found.principal_part(f);
            if !tried.contains(&principal) {
                let jets = ideal_jets(
                    f.ring(),
                    &principal.gradient(),
                    &found.weights,
                    purpose.clone(),
                    control,
                );
                match outcome(jets)? {
                    Ok(jets) => return Ok(Some((found, jets))),
                    // No part of `f` is isolated unless `f` is.
                    Err(_) if principal == *f => break,
                    Err(_) => tried.push(principal),
                }
            }
            next = next_face()?;
        }
        Ok(None)
    }

    /// Weights for which the lightest terms of `f` have an isolated singularity; weights of all of
    /// `f`, if it is homogeneous. Every face of the Newton polyhedron in question is tried, so `None`
    /// proves that there are none in the given coordinates.
    pub fn semi_quasihomogeneous<F: Field>(
        f: &Polynomial<F>,
        control: &Control,
    ) -> Result<Option<Self>> {
        // Other weights for all of `f` come first.
        let is_quadric = f.degree() == 2;
        if is_shown_node(f, control)? && (is_quadric || Self::homogeneous_normal(f).is_none()) {
            return Ok(Some(Weights { weights: vec![1; f.ring().variable_count()], degree: 2 }));
        }
        let found = Self::search(f, Purpose::Basis, control)?.map(|(weights, _)| weights);
        if found.is_none() {
            // On a family, the faces stay the same as long as the terms that span them do.
            let is_minimal = |monomial: &Monomial| {
                !f.terms().iter().any(|(other, _)| other != monomial && other.divides(monomial))
            };
            f.terms()
                .iter()
                .filter(|(monomial, _)| is_minimal(monomial))
                .try_for_each(|(_, c)| f.field().inv(c).map(drop))?;
        }
        Ok(found)
    }

    /// The spectrum of an isolated singularity with these weights, ascending in (−1, n − 1), with
    /// multiplicities: the exponents of Π (t^w − t)/(1 − t^w), less 1.
    ///
    /// # Errors
    ///
    /// `Hypothesis::NotIsolated` if no isolated singularity has these weights, and `InvalidArgument` if
    /// a multiplicity does not fit a machine word. [`exact_spectrum`](Self::exact_spectrum) has no such limit.
    pub fn spectrum(&self, control: &Control) -> Result<Vec<(Rational, usize)>> {
        let spectrum = self.exact_spectrum(control)?;
        spectrum.into_iter().map(|(number, count)| Ok((number, count.to_count()?))).collect()
    }

    /// [`spectrum`](Self::spectrum), with multiplicities of any size.
    ///
    /// # Errors
    ///
    /// `Hypothesis::NotIsolated` if no isolated singularity has these weights.
    pub fn exact_spectrum(&self, control: &Control) -> Result<Vec<(Rational, Integer)>> {
        let step =
            Step::new("spectrum-from-weights").resting_on(&WEIGHTED_SPECTRUM).exact().routine();
        control.note_step(step, || {
            format!("the spectrum for the weights {:?}/{}", self.weights, self.degree)
        });
        // Single factors need not be polynomials, so the whole numerator comes first.
        let mut series = Series::from([(0, Integer::ONE)]);
        for &weight in &self.weights {
            control.check()?;
            for (level, count) in series.clone() {
                *series.entry(level + self.degree - weight).or_default() -= count;
            }
        }
        for &weight in &self.weights {
            series = divided(series, weight, control)?;
        }
        let shift = self.weights.iter().sum::<i64>() - self.degree;
        let entry = |(level, count): (i64, Integer)| match count.is_negative() {
            true => Err(Hypothesis::NotIsolated.into()),
            false => Ok((Rational::new(level + shift, self.degree)?, count)),
        };
        series.into_iter().map(entry).collect()
    }
}

/// The coefficients of a polynomial in t, by their exponents.
type Series = BTreeMap<i64, Integer>;

/// The quotient by 1 − t^`weight`, without zero coefficients. For an isolated singularity nothing remains.
fn divided(mut series: Series, weight: i64, control: &Control) -> Result<Series> {
    let top = series.last_key_value().map_or(0, |(&level, _)| level);
    let mut quotient = Series::new();
    while let Some((level, count)) = series.pop_first() {
        control.check()?;
        if count.is_zero() {
            continue;
        }
        if level + weight > top {
            return Err(Hypothesis::NotIsolated.into());
        }
        *series.entry(level + weight).or_default() += &count;
        quotient.insert(level, count);
    }
    Ok(quotient)
}

/// For the other Holonome crates.
#[ext(WeightHeuristics)]
impl Weights
where
    Self: Sized,
{
    /// Weights under which no term of `f` is lighter than a principal part that could be isolated.
    pub fn candidate<F: Field>(f: &Polynomial<F>) -> Option<Self> {
        let support = support(f);
        let count = f.ring().variable_count();
        let first_face = || Faces::new(&support, count).next(&Control::new()).ok()?;
        Self::along(&standard_normal(&support, count).or_else(first_face)?).ok()
    }

    /// The coprime integers in the direction of positive `numbers`; `None` if they are too large.
    pub fn proportional_to(numbers: &[Rational]) -> Option<Vec<i64>> {
        Self::along(&[numbers, &[Rational::ZERO]].concat()).ok().map(|found| found.weights)
    }

    /// Weights under which standard bases of the derivatives of `f` tend to be simplest.
    pub fn suited_to<F: Field>(f: &Polynomial<F>) -> Vec<i64> {
        Self::candidate(f).map_or_else(|| vec![1; f.ring().variable_count()], |found| found.weights)
    }
}

fn support<F: Field>(f: &Polynomial<F>) -> Vec<&Monomial> {
    f.terms().iter().rev().map(|term| term.monomial()).collect()
}

/// A normal of a face that holds a linear term, where there is no singularity at all.
fn linear_normal<F: Field>(f: &Polynomial<F>) -> Option<Normal> {
    let support = support(f);
    let linear = support.iter().find(|m| m.degree() == 1)?;
    normal(&[linear], &support, linear.len(), &[Rational::new(1, 2).ok()?])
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
///
/// # Errors
///
/// `Hypothesis::NotWeightedHomogeneous`, or another hypothesis, unless `f` is a weighted
/// homogeneous isolated singularity.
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
    let normal = Weights::homogeneous_normal(f0).ok_or(Hypothesis::NotWeightedHomogeneous)?;
    let found = Weights::along(&normal)?;
    let jacobian = Ideal::import(&f0.ring().with_order(MonomialOrder::GrevLex)?, &f0.gradient())?
        .basis(control)?;
    let mut upper = crate::outcome::isolated(jacobian.standard_monomials(control))?;
    upper.retain(|monomial| monomial.weighted_degree(&found.weights) > found.degree);
    upper.arrange_by_key(|monomial| monomial.weighted_degree(&found.weights));
    let family = with_moduli(f0.ring(), upper.len())?;
    let ring = family.ring();
    let mut f = ring.import(f0)?;
    for (monomial, parameter) in
        upper.into_iter().zip(&ring.variables()[f0.ring().variable_count()..])
    {
        f += parameter * ring.import(&f0.ring().monomial(monomial))?;
    }
    Ok((family, f))
}

/// `ring` with `count` parameters: the first free letters, or if those do not suffice u1, u2, ….
pub fn with_moduli(ring: &PolyRing<Rationals>, count: usize) -> Result<ParametricRing> {
    let letters: Vec<String> =
        ('a'..='r').map(String::from).filter(|letter| ring.index_of(letter).is_none()).collect();
    let stem = ring.fresh_name("u");
    let name = |i: usize| {
        if count <= letters.len() { letters[i].clone() } else { format!("{stem}{}", i + 1) }
    };
    ParametricRing::new(ring, (0..count).map(name))
}

/// As `(7, 3; 21)`, with the degree last.
impl std::fmt::Display for Weights {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(
            out,
            "({}; {})",
            self.weights.iter().map(i64::to_string).collect::<Vec<_>>().join(", "),
            self.degree
        )
    }
}
