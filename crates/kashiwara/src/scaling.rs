//! Sets a parameter to 1 where a scaling of all variables makes up for it.

use holonome_field::{Control, Error, Matrix, Rational, Rationals, Result};
use holonome_groebner::{Submodule, Vector};
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Monomial, Polynomial};

/// Weights for which the generators of a module are homogeneous, and one parameter weighs 1.
pub(crate) struct Scaling {
    parameter: usize,
    weights: Vec<Rational>,
    /// The weight of each generator.
    degrees: Vec<Rational>,
}

fn weight(weights: &[Rational], exponents: &[u32]) -> Rational {
    weights.iter().zip(exponents).map(|(w, &e)| w * Rational::from(e)).sum()
}

/// For each term of a vector, its exponents followed by the unit vector of its component.
fn characters(vector: &Vector) -> Vec<Vec<u32>> {
    let terms = vector.iter().enumerate().flat_map(|(i, p)| p.monomials().map(move |m| (i, m)));
    terms
        .map(|(i, m)| m.iter().copied().chain((0..vector.len()).map(|j| (i == j).into())).collect())
        .collect()
}

impl Scaling {
    /// A scaling that moves one of the variables after the first `n`. It fixes the lightest of those,
    /// which in an unfolding belongs to the term that matters most.
    pub(crate) fn of(module: &Submodule, n: usize, control: &Control) -> Result<Option<Self>> {
        let count = module.ring().variable_count();
        let all: Vec<_> = module.generators().iter().map(characters).collect();
        let difference = |pair: &[Vec<u32>]| {
            pair[0]
                .iter()
                .zip(&pair[1])
                .map(|(&a, &b)| Rational::from(i64::from(a) - i64::from(b)))
                .collect()
        };
        let rows = all.iter().flat_map(|terms| terms.windows(2).map(difference)).collect();
        let kernel = Matrix::new(Rationals, count + module.rank(), rows)?.kernel(control)?;
        let occurring: Vec<usize> =
            (n..count).filter(|&v| all.iter().flatten().any(|term| term[v] > 0)).collect();
        for weights in kernel {
            let moved = occurring.iter().copied().filter(|&v| !weights[v].is_zero());
            let Some(parameter) = moved.min_by_key(|&v| weights[v].abs()) else { continue };
            let weights: Vec<_> = weights.iter().map(|w| w / &weights[parameter]).collect();
            let degree = |terms: &Vec<Vec<u32>>| {
                terms.first().map_or(Rational::ZERO, |term| weight(&weights, term))
            };
            let degrees = all.iter().map(degree).collect();
            return Ok(Some(Scaling { parameter, weights, degrees }));
        }
        Ok(None)
    }

    /// The module where the parameter is 1.
    pub(crate) fn slice(&self, module: &Submodule) -> Result<Submodule> {
        let ring = module.ring();
        let at_one = |vector: &Vector| {
            vector.iter().map(|p| p.substitute(self.parameter, &ring.one())).collect()
        };
        let generators = module.generators().iter().map(at_one).collect::<Result<Vec<_>>>()?;
        Submodule::new(ring, module.rank(), generators)
    }

    /// The syzygy of the module that is this one of the [`slice`](Self::slice) where the parameter is 1.
    pub(crate) fn restore(&self, syzygy: &Vector) -> Result<Vector> {
        let entries = || syzygy.iter().zip(&self.degrees);
        let total = |m: &Monomial, degree: &Rational| weight(&self.weights, m) + degree;
        let totals = entries().flat_map(|(p, degree)| p.monomials().map(move |m| total(m, degree)));
        let top = totals.max().unwrap_or_default();
        let raised = |(p, degree): (&Polynomial, &Rational)| {
            let term = |(m, c): &(Monomial, Rational)| {
                let lack = Some(&top - total(m, degree)).filter(Rational::is_integer)?;
                Some((m.with(self.parameter, lack.floor().to_u64()?.try_into().ok()?), c.clone()))
            };
            Some(p.ring().sum_of(p.terms().iter().map(term).collect::<Option<Vec<_>>>()?))
        };
        entries()
            .map(raised)
            .collect::<Option<_>>()
            .ok_or(Error::Internal("a syzygy is not homogeneous"))
    }
}
