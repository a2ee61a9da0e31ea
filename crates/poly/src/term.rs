use holonome_field::Field;

use crate::Monomial;

/// A monomial with its coefficient.
pub type Term<F> = (Monomial, <F as Field>::Element);

/// The parts of a [`Term`] by name.
pub trait TermParts<C> {
    /// The product of variables.
    fn monomial(&self) -> &Monomial;
    /// The number in front of it.
    fn coefficient(&self) -> &C;
}

impl<C> TermParts<C> for (Monomial, C) {
    #[inline]
    fn monomial(&self) -> &Monomial {
        &self.0
    }

    #[inline]
    fn coefficient(&self) -> &C {
        &self.1
    }
}
