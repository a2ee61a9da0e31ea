use std::fmt;

use holonome_field::{Error, Field, Result};
use holonome_poly::internal::{TermParts, TrustedElements};
use holonome_poly::{Monomial, PolyRing, Polynomial};

/// The rule `x[high]·x[low] = product` for two variable indices `low < high`.
#[derive(Clone, Debug, PartialEq)]
pub struct Relation<F: Field> {
    /// The variable that stands later in monomials.
    pub high: usize,
    /// The variable that stands earlier in monomials.
    pub low: usize,
    /// Their product in the wrong order, in the commutative ring of the same variables.
    pub product: Polynomial<F>,
}

impl<F: Field> Relation<F> {
    pub(crate) fn fails(&self, reason: String) -> Error {
        Error::InvalidRelation { relation: self.to_string(), reason }
    }

    pub(crate) fn check_order(&self, ring: &PolyRing<F>) -> Result<()> {
        let ordered = Monomial::one(ring.variable_count()).with(self.low, 1).with(self.high, 1);
        let text = |monomial: &Monomial| ring.monomial(monomial.clone()).to_string();
        if ring.field().is_zero(&self.product.coefficient(&ordered)) {
            return Err(self.fails(format!(
                "needs a nonzero multiple of {} on its right side",
                text(&ordered)
            )));
        }
        match self.product.terms().iter().find(|term| ring.compare(term.monomial(), &ordered).is_gt()) {
            None => Ok(()),
            Some((larger, _)) => Err(self.fails(format!(
                "fails the ordering condition: {} is greater than {}, so the monomial order is not admissible",
                text(larger),
                text(&ordered)
            ))),
        }
    }
}

impl<F: Field> fmt::Display for Relation<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name =
            |index: usize| self.product.ring().names().get(index).map_or("?", String::as_str);
        write!(out, "{}*{} = {}", name(self.high), name(self.low), self.product)
    }
}
