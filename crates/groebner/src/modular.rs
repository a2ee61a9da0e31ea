//! Lifts the result of a whole computation from primes to Q.

use std::any::Any;
use std::hash::Hash;

use holonome_core::internal::Guess;
use holonome_field::internal::{PrimeLanes, Primes};
use holonome_field::{Control, Field, Rationals, Result};
use holonome_galgebra::change_field;
use holonome_galgebra::internal::closed_pairs;
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Monomial, PolyRing, Polynomial};

use crate::GroebnerBasis;
use crate::basis::BasisInternals;
use crate::lifts::Lifts;

/// The algebra modulo a pair of primes.
pub fn modular_ring(
    ring: &PolyRing<Rationals>,
    primes: PrimeLanes,
) -> Result<PolyRing<PrimeLanes>> {
    change_field(ring, primes, |c| primes.rational(c))
}

/// The polynomials of `ring` whose images `compute` returns, in rings with the same variables.
///
/// A pair of primes whose result has other monomials than the pairs before it starts the
/// lifting afresh.
pub fn lift_polynomials(
    ring: &PolyRing<Rationals>,
    seed: impl Hash,
    control: &Control,
    mut compute: impl FnMut(PrimeLanes) -> Result<Vec<Polynomial<PrimeLanes>>>,
) -> Result<Guess<Vec<Polynomial>>> {
    let mut primes = Primes::new(seed, control);
    let (mut shape, mut lifts) = (Vec::<Vec<Monomial>>::new(), Lifts::new([].into_iter()));
    loop {
        let (pair, images) = primes.lucky(&mut compute)?;
        let (found, residues): (Vec<Vec<Monomial>>, Vec<Vec<_>>) =
            images.into_iter().map(|p| p.into_terms().into_iter().unzip()).unzip();
        if found != shape {
            (lifts, shape) = (Lifts::new(found.iter().map(Vec::len)), found);
        }
        if let Some(values) = lifts.push(&pair, residues.iter(), control)? {
            let join =
                |(monomials, values): (Vec<_>, _)| ring.sum_of(monomials.into_iter().zip(values));
            return Ok(Guess::new(shape.into_iter().zip(values).map(join).collect()));
        }
    }
}

impl<F: Field> GroebnerBasis<F> {
    /// For a basis over Q: the polynomials of `target` that `compute` gives modulo primes.
    /// `None` over other fields, and for algebras whose products the fast engine lacks there.
    pub(crate) fn through_primes(
        &self,
        elements: &[Polynomial<F>],
        target: &PolyRing<F>,
        control: &Control,
        compute: impl Fn(
            &GroebnerBasis<PrimeLanes>,
            &[Polynomial<PrimeLanes>],
        ) -> Result<Vec<Polynomial<PrimeLanes>>>,
    ) -> Option<Result<Guess<Vec<Polynomial<F>>>>> {
        let basis: &GroebnerBasis = (self as &dyn Any).downcast_ref()?;
        closed_pairs(basis.ring())?;
        let elements = elements
            .iter()
            .map(|p| (p as &dyn Any).downcast_ref())
            .collect::<Option<Vec<&Polynomial>>>()?;
        let lifted = lift_polynomials(
            (target as &dyn Any).downcast_ref()?,
            (basis.elements(), &elements),
            control,
            |primes| {
                let ring = modular_ring(basis.ring(), primes)?;
                let images =
                    basis.elements().iter().map(|g| g.map_to(&ring)).collect::<Result<_>>()?;
                let elements =
                    elements.iter().map(|p| p.map_to(&ring)).collect::<Result<Vec<_>>>()?;
                compute(&GroebnerBasis::from_reduced(&ring, images, basis.certainty()), &elements)
            },
        );
        (Box::new(lifted) as Box<dyn Any>).downcast().ok().map(|lifted| *lifted)
    }
}
