use std::any::Any;
use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use holonome_field::{Error, Field, Hypothesis, Result};

use crate::order::Comparator;
use crate::{MAX_EXPONENT, Monomial, MonomialOrder, Polynomial, Term};

/// The most variables that a ring may have.
pub(crate) const MAX_VARIABLES: usize = 1000;

/// The multiplication of a non-commutative ring, which `holonome-galgebra` supplies.
pub trait Product<F: Field>: Any + Send + Sync {
    /// Passes the terms of `left · right` to `emit`, in any order.
    fn multiply(
        &self,
        left: &Monomial,
        right: &Monomial,
        emit: &mut dyn FnMut(Monomial, F::Element),
    );
    /// A bound on the work of one product of a term of `left` and a term of `right`.
    fn cost(&self, left: &Polynomial<F>, right: &Polynomial<F>) -> u64;
    /// Whether the order of `ring` is admissible.
    fn check_order(&self, ring: &PolyRing<F>) -> Result<()>;
    /// Whether `other` is the same product.
    fn equals(&self, other: &dyn Any) -> bool;
}

/// A ring of polynomials: a field, named variables and a monomial order. Clones are cheap.
///
/// The rings made here are commutative; `holonome-galgebra` makes non-commutative ones, in
/// which a monomial stands for the product of its variables in the order of their names.
#[derive(Clone)]
pub struct PolyRing<F: Field>(Arc<Inner<F>>);

#[derive(Clone)]
struct Inner<F: Field> {
    field: F,
    names: Vec<String>,
    order: MonomialOrder,
    comparator: Comparator,
    product: Option<Arc<dyn Product<F>>>,
    /// How many of the last variables are printed first in a term.
    parameters: usize,
}

impl<F: Field> PolyRing<F> {
    /// The commutative ring in these variables, ordered by grevlex.
    ///
    /// A name is a letter followed by letters, digits and underscores. Underscores may precede it.
    pub fn new(field: F, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let names: Vec<String> = names.into_iter().map(|name| name.as_ref().to_owned()).collect();
        let (order, comparator) = (MonomialOrder::GrevLex, grevlex(&names)?);
        Ok(PolyRing(Arc::new(Inner {
            field,
            names,
            order,
            comparator,
            product: None,
            parameters: 0,
        })))
    }

    /// The same ring with another monomial order, if that is admissible.
    pub fn with_order(&self, order: MonomialOrder) -> Result<Self> {
        let comparator = Comparator::new(&order, self.names())?;
        let ring = PolyRing(Arc::new(Inner { order, comparator, ..Inner::clone(&self.0) }));
        self.0.product.iter().try_for_each(|product| product.check_order(&ring))?;
        Ok(ring)
    }

    /// The commutative ring with these variables and this order over another field.
    pub fn commutative_over<G: Field>(&self, field: G) -> PolyRing<G> {
        let Inner { names, order, comparator, .. } = Inner::clone(&self.0);
        PolyRing(Arc::new(Inner { field, names, order, comparator, product: None, parameters: 0 }))
    }

    #[doc(hidden)]
    pub fn with_product(&self, product: Arc<dyn Product<F>>) -> Result<Self> {
        product.check_order(self)?;
        Ok(PolyRing(Arc::new(Inner { product: Some(product), ..Inner::clone(&self.0) })))
    }

    /// The same ring, which prints its last `count` variables, central ones, like coefficients.
    #[doc(hidden)]
    #[must_use]
    pub fn with_parameters(&self, count: usize) -> Self {
        PolyRing(Arc::new(Inner { parameters: count, ..Inner::clone(&self.0) }))
    }

    pub(crate) fn first_parameter(&self) -> usize {
        self.variable_count().saturating_sub(self.0.parameters)
    }

    #[doc(hidden)]
    pub fn product(&self) -> Option<&Arc<dyn Product<F>>> {
        self.0.product.as_ref()
    }

    /// The field of coefficients.
    pub fn field(&self) -> &F {
        &self.0.field
    }

    /// The names of the variables.
    pub fn names(&self) -> &[String] {
        &self.0.names
    }

    /// The number of variables.
    pub fn variable_count(&self) -> usize {
        self.0.names.len()
    }

    /// The index of the variable with this name.
    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.names().iter().position(|known| known == name)
    }

    /// `stem`, with underscores added until it begins no name of this ring.
    pub fn fresh_name(&self, stem: &str) -> String {
        let mut name = stem.to_owned();
        while self.names().iter().any(|known| known.starts_with(&name)) {
            name.push('_');
        }
        name
    }

    /// The monomial order.
    pub fn order(&self) -> &MonomialOrder {
        &self.0.order
    }

    /// The weight vectors that the order compares in turn.
    pub fn order_matrix(&self) -> Vec<Vec<i64>> {
        self.0.comparator.matrix()
    }

    /// Compares two monomials of this ring.
    #[inline]
    pub fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        self.0.comparator.compare(a, b)
    }

    /// Whether all variables commute.
    pub fn is_commutative(&self) -> bool {
        self.0.product.is_none()
    }

    #[doc(hidden)]
    pub fn require_commutative(&self) -> Result<()> {
        if self.is_commutative() { Ok(()) } else { Err(Hypothesis::NotCommutative.into()) }
    }

    #[doc(hidden)]
    pub fn require_members<'a>(
        &self,
        elements: impl IntoIterator<Item = &'a Polynomial<F>>,
    ) -> Result<()> {
        if elements.into_iter().all(|p| p.ring() == self) {
            Ok(())
        } else {
            Err(Error::RingMismatch)
        }
    }

    /// The polynomial 0.
    pub fn zero(&self) -> Polynomial<F> {
        Polynomial::sorted(self, Vec::new())
    }

    /// The polynomial 1.
    pub fn one(&self) -> Polynomial<F> {
        self.constant(self.field().one())
    }

    /// A constant polynomial.
    pub fn constant(&self, value: F::Element) -> Polynomial<F> {
        self.sum_of([(Monomial::one(self.variable_count()), value)])
    }

    /// An integer as a polynomial.
    pub fn integer(&self, value: i64) -> Polynomial<F> {
        self.constant(self.field().integer(&value.into()))
    }

    /// The variable with this index. Panics if there is none, as indexing a slice does.
    pub fn variable(&self, index: usize) -> Polynomial<F> {
        self.monomial(Monomial::one(self.variable_count()).with(index, 1))
    }

    /// All variables.
    pub fn variables(&self) -> Vec<Polynomial<F>> {
        (0..self.variable_count()).map(|index| self.variable(index)).collect()
    }

    #[doc(hidden)]
    pub fn monomial(&self, monomial: Monomial) -> Polynomial<F> {
        Polynomial::sorted(self, vec![(monomial, self.field().one())])
    }

    /// The sum of terms given as exponents and a coefficient, in any order.
    ///
    /// ```
    /// use holonome_poly::{PolyRing, Rationals};
    /// let ring = PolyRing::new(Rationals, ["x", "y"])?;
    /// assert_eq!(ring.polynomial([([0, 1], 5.into()), ([2, 0], 1.into())])?.to_string(), "x^2+5*y");
    /// # Ok::<(), holonome_poly::Error>(())
    /// ```
    pub fn polynomial(
        &self,
        terms: impl IntoIterator<Item = (impl Into<Monomial>, F::Element)>,
    ) -> Result<Polynomial<F>> {
        let terms: Vec<Term<F>> = terms.into_iter().map(|(m, c)| (m.into(), c)).collect();
        if terms.iter().any(|(m, _)| m.len() != self.variable_count()) {
            return Err(Error::InvalidArgument(format!(
                "each term needs {} exponents",
                self.variable_count()
            )));
        }
        if terms.iter().any(|(m, _)| m.iter().any(|&e| e > MAX_EXPONENT)) {
            return Err(Error::ExponentOverflow);
        }
        let (field, one) = (self.field(), self.field().one());
        // The product brings a residue that is given out of range into it.
        Ok(self.sum_of(terms.into_iter().map(|(m, c)| (m, field.mul(&c, &one)))))
    }

    /// As [`polynomial`](Self::polynomial), for terms known to fit the ring.
    #[doc(hidden)]
    pub fn sum_of(&self, terms: impl IntoIterator<Item = Term<F>>) -> Polynomial<F> {
        self.normalized(terms.into_iter().collect())
    }

    fn normalized(&self, mut terms: Vec<Term<F>>) -> Polynomial<F> {
        let field = self.field();
        if !terms.is_sorted_by(|a, b| self.compare(&a.0, &b.0).is_ge()) {
            let places = self
                .0
                .comparator
                .descending(&terms.iter().map(|term| &term.0[..]).collect::<Vec<_>>());
            let mut unsorted: Vec<_> = terms.drain(..).map(Some).collect();
            terms.extend(places.into_iter().filter_map(|place| unsorted[place].take()));
        }
        terms.dedup_by(|next, kept| {
            let same = next.0 == kept.0;
            if same {
                kept.1 = field.add(&kept.1, &next.1);
            }
            same
        });
        terms.retain(|(_, c)| !field.is_zero(c));
        Polynomial::sorted(self, terms)
    }

    /// Copies the terms of `p` from another ring, matching variables by name.
    ///
    /// Fails if `p` uses a variable that this ring lacks, or another field.
    pub fn import(&self, p: &Polynomial<F>) -> Result<Polynomial<F>> {
        if p.ring() == self {
            return Ok(p.clone());
        }
        if p.ring().field() != self.field() {
            return Err(Error::RingMismatch);
        }
        self.import_with(p, |c| Ok(c.clone()))
    }

    /// [`import`](Self::import) for several polynomials.
    pub fn import_all<'a>(
        &self,
        all: impl IntoIterator<Item = &'a Polynomial<F>>,
    ) -> Result<Vec<Polynomial<F>>> {
        all.into_iter().map(|p| self.import(p)).collect()
    }

    /// [`import`](Self::import) from another field, through `convert`.
    pub fn import_with<G: Field>(
        &self,
        p: &Polynomial<G>,
        mut convert: impl FnMut(&G::Element) -> Result<F::Element>,
    ) -> Result<Polynomial<F>> {
        let places: Vec<Option<usize>> =
            p.ring().names().iter().map(|name| self.index_of(name)).collect();
        let term = |(monomial, coefficient): &Term<G>| {
            let mut moved = Monomial::one(self.variable_count());
            for variable in monomial.support() {
                moved[places[variable].ok_or(Error::RingMismatch)?] = monomial[variable];
            }
            Ok((moved, convert(coefficient)?))
        };
        Ok(self.sum_of(p.terms().iter().map(term).collect::<Result<Vec<_>>>()?))
    }
}

/// Checks the names of a new ring, and gives its order.
fn grevlex(names: &[String]) -> Result<Comparator> {
    if names.len() > MAX_VARIABLES {
        return Err(Error::InvalidArgument(format!(
            "a ring may have at most {MAX_VARIABLES} variables"
        )));
    }
    for (i, name) in names.iter().enumerate() {
        let allowed = |c: char| c.is_alphabetic() || c.is_ascii_digit() || c == '_';
        let reason = if !name.trim_start_matches('_').starts_with(char::is_alphabetic)
            || !name.chars().all(allowed)
        {
            "is not a letter followed by letters, digits and underscores"
        } else if names[..i].contains(name) {
            "is given twice"
        } else {
            continue;
        };
        return Err(Error::InvalidName { name: name.clone(), reason: reason.into() });
    }
    Comparator::new(&MonomialOrder::GrevLex, names)
}

impl<F: Field> PartialEq for PolyRing<F> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (&self.0, &other.0);
        let same_product = || match (&a.product, &b.product) {
            (Some(a), Some(b)) => a.equals(&**b),
            (a, b) => a.is_none() && b.is_none(),
        };
        Arc::ptr_eq(a, b)
            || (a.names == b.names
                && a.comparator == b.comparator
                && a.field == b.field
                && same_product())
    }
}

impl<F: Field> fmt::Debug for PolyRing<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (open, close) = if self.is_commutative() { ('[', ']') } else { ('<', '>') };
        write!(
            out,
            "{:?}{open}{}{close} by {:?}",
            self.field(),
            self.names().join(","),
            self.order()
        )
    }
}
