//! Gröbner systems in algebras whose variables commute up to a parameter, as in y·x = q·x·y.
//!
//! No ring with q as a variable has a Gröbner theory, since q·x·y would lead. So the algebra is built
//! anew over the generic point of each stratum.

use easy_ext::ext;
use holonome_field::{Control, Error, Field, Result};
use holonome_galgebra::{relations, with_relations};
use holonome_groebner::Ideal;
use holonome_poly::{Monomial, PolyRing, Polynomial};

use crate::exploring::Exploring;
use crate::family::Regions;
use crate::{GenericPoint, ParametricRing, Stratified};

/// Words in the order of the variables, written as commutative polynomials. `None` where the relations
/// define no G-algebra.
pub type QuantumBasis = Option<Vec<Polynomial>>;

/// For the other Holonome crates.
#[ext(QuantumSystems)]
impl ParametricRing
where
    Self: Sized,
{
    /// Whether a relation has a parameter in the coefficient of the product that it swaps.
    pub fn is_quantum(&self, relation: &str) -> bool {
        let terms = |side: &str| self.terms(&self.ring().parse(side.trim_start_matches('='))?);
        let Some((Ok(left), Ok(right))) =
            relation.split_once('=').map(|(left, right)| (terms(left), terms(right)))
        else {
            return false;
        };
        right.iter().any(|(word, coefficient)| {
            !coefficient.is_constant()
                && left.iter().any(|(swapped, _)| swapped == word && word.degree() == 2)
        })
    }

    /// The reduced bases of the ideal that `read` makes in the algebra with these relations.
    pub fn quantum_system(
        &self,
        texts: &[String],
        control: &Control,
        read: impl Fn(&PolyRing<GenericPoint>) -> Result<Ideal<GenericPoint>>,
    ) -> Result<Stratified<QuantumBasis>> {
        self.over_region(control, |cell| {
            let mut is_dense = true;
            self.explore(cell, &[], control, |symbols, _| {
                let ring = match (with_relations(symbols, texts), std::mem::take(&mut is_dense)) {
                    (Err(Error::InvalidRelation { .. }), false) => return Ok(None),
                    (ring, _) => ring?,
                };
                // The inverse makes a wall where a coefficient of a swap vanishes.
                for relation in relations(&ring) {
                    let word = Monomial::one(ring.variable_count())
                        .with(relation.low, 1)
                        .with(relation.high, 1);
                    ring.field().inv(&relation.product.coefficient(&word))?;
                }
                let basis = read(&ring)?.basis(control)?;
                basis
                    .elements()
                    .iter()
                    .map(|g| Ok(self.clear_denominators(g)?.primitive()))
                    .collect::<Result<_>>()
                    .map(Some)
            })
        })
    }
}
