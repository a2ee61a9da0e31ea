use std::sync::Arc;

use holonome_field::{Error, Field, Hypothesis, Integer, Result};

use crate::{Polynomial, Univariate};

/// The field `K[a]/(m)`. Its elements are polynomials in `a` of degree below that of `m`.
///
/// `m` must be irreducible. If it is not, division by a zero divisor fails with
/// [`Error::NotInvertible`].
///
/// ```
/// use holonome_poly::{AlgebraicExtension, PolyRing, Rationals};
/// let gaussian = AlgebraicExtension::new(&PolyRing::new(Rationals, ["i"])?.parse("i^2+1")?)?;
/// let ring = PolyRing::new(gaussian, ["x"])?;
/// assert_eq!(ring.parse("(x+i)*(x-i)")?.to_string(), "x^2+1");
/// # Ok::<(), holonome_poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct AlgebraicExtension<F: Field> {
    name: Arc<str>,
    modulus: Arc<Univariate<F>>,
}

impl<F: Field> AlgebraicExtension<F> {
    /// Adjoins a root of `minimal`, a polynomial in one variable, under that variable's name.
    ///
    /// # Errors
    ///
    /// `Hypothesis::ConstantPolynomial` if the modulus is constant.
    pub fn new(minimal: &Polynomial<F>) -> Result<Self> {
        let variable =
            *minimal.support().first().ok_or(Error::from(Hypothesis::ConstantPolynomial))?;
        let modulus = Arc::new(Univariate::from_polynomial(minimal, variable)?.monic()?);
        Ok(AlgebraicExtension { name: minimal.ring().names()[variable].as_str().into(), modulus })
    }

    /// The adjoined root.
    pub fn generator(&self) -> Univariate<F> {
        let base = self.modulus.field();
        self.element(&self.modulus.like(vec![base.zero(), base.one()]))
    }

    /// The value of `p` at the adjoined root.
    pub fn element(&self, p: &Univariate<F>) -> Univariate<F> {
        // The modulus is monic, so only a polynomial over another field can fail to divide.
        p.rem(&self.modulus).unwrap_or_else(|_| p.clone())
    }
}

impl<F: Field> Field for AlgebraicExtension<F> {
    type Element = Univariate<F>;

    fn characteristic(&self) -> u64 {
        self.modulus.field().characteristic()
    }
    fn integer(&self, value: &Integer) -> Univariate<F> {
        self.modulus.like(vec![self.modulus.field().integer(value)])
    }
    fn add(&self, a: &Univariate<F>, b: &Univariate<F>) -> Univariate<F> {
        a.add(b)
    }
    fn neg(&self, a: &Univariate<F>) -> Univariate<F> {
        self.zero().sub(a)
    }
    fn mul(&self, a: &Univariate<F>, b: &Univariate<F>) -> Univariate<F> {
        self.element(&a.mul(b))
    }
    fn inv(&self, a: &Univariate<F>) -> Result<Univariate<F>> {
        a.inverse_mod(&self.modulus)
    }
    fn format(&self, a: &Univariate<F>) -> String {
        a.in_variable(&self.name).map(|p| p.to_string()).unwrap_or_default()
    }
    fn is_zero(&self, a: &Univariate<F>) -> bool {
        a.is_zero()
    }
    fn size(&self, a: &Univariate<F>) -> u64 {
        a.coefficients().iter().map(|c| a.field().size(c)).sum::<u64>() + a.degree() as u64
    }
    fn named(&self, name: &str) -> Option<Univariate<F>> {
        if name == &*self.name {
            return Some(self.generator());
        }
        Some(self.modulus.like(vec![self.modulus.field().named(name)?]))
    }
}
