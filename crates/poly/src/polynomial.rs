use std::hash::{Hash, Hasher};

use holonome_core::internal::Map;
use holonome_field::{Error, Field, Rational, Rationals, Result};

use crate::{Monomial, PolyRing};

/// A monomial with its coefficient.
pub type Term<F> = (Monomial, <F as Field>::Element);

/// An element of a [`PolyRing`], which it remembers.
///
/// The operators `+`, `-` and `*` use the ring's product. Like those of `u32` they panic on
/// misuse: on operands of different rings, or an exponent past `u32::MAX`.
/// [`checked_add`](Self::checked_add) and its siblings return errors instead.
#[derive(Clone, PartialEq)]
pub struct Polynomial<F: Field = Rationals> {
    /// Nonzero, in descending order.
    pub(crate) terms: Vec<Term<F>>,
    ring: PolyRing<F>,
}

impl<F: Field> Polynomial<F> {
    pub(crate) fn sorted(ring: &PolyRing<F>, terms: Vec<Term<F>>) -> Self {
        Polynomial { ring: ring.clone(), terms }
    }

    /// The ring of this polynomial.
    pub fn ring(&self) -> &PolyRing<F> {
        &self.ring
    }

    /// The field of its coefficients.
    pub fn field(&self) -> &F {
        self.ring.field()
    }

    /// The nonzero terms, greatest first.
    pub fn terms(&self) -> &[Term<F>] {
        &self.terms
    }

    /// The terms, without a copy.
    pub fn into_terms(self) -> Vec<Term<F>> {
        self.terms
    }

    /// The greatest monomial; `None` for 0.
    pub fn leading_monomial(&self) -> Option<&Monomial> {
        self.terms.first().map(|term| &term.0)
    }

    /// The coefficient of `monomial`.
    pub fn coefficient(&self, monomial: &[u32]) -> F::Element {
        let found = self.terms.iter().rfind(|term| *term.0 == *monomial);
        found.map_or_else(|| self.field().zero(), |term| term.1.clone())
    }

    /// The coefficient of 1.
    pub fn constant_term(&self) -> F::Element {
        self.terms
            .last()
            .filter(|term| term.0.is_one())
            .map_or_else(|| self.field().zero(), |term| term.1.clone())
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// Whether no variable occurs; true for 0.
    pub fn is_constant(&self) -> bool {
        self.leading_monomial().is_none_or(Monomial::is_one)
    }

    /// The total degree; 0 for 0.
    pub fn degree(&self) -> u64 {
        self.terms.iter().map(|term| term.0.degree()).max().unwrap_or(0)
    }

    /// The greatest exponent of one variable.
    pub fn degree_in(&self, variable: usize) -> u32 {
        self.terms.iter().map(|term| term.0[variable]).max().unwrap_or(0)
    }

    /// The variables that occur.
    pub fn support(&self) -> Vec<usize> {
        (0..self.ring.variable_count())
            .filter(|&v| self.terms.iter().any(|term| term.0[v] > 0))
            .collect()
    }

    /// Whether none of `variables` occurs.
    pub fn is_free_of(&self, variables: &[usize]) -> bool {
        self.terms.iter().all(|term| variables.iter().all(|&v| term.0[v] == 0))
    }

    /// The terms whose monomials satisfy `keep`.
    #[must_use]
    pub fn filter(&self, mut keep: impl FnMut(&Monomial) -> bool) -> Self {
        Self::sorted(&self.ring, self.terms.iter().filter(|term| keep(&term.0)).cloned().collect())
    }

    /// The terms of greatest weighted degree. Weights may be negative.
    #[must_use]
    pub fn initial_form(&self, weights: &[i64]) -> Self {
        let top = self.terms.iter().map(|term| term.0.weighted_degree(weights)).max();
        self.filter(|monomial| Some(monomial.weighted_degree(weights)) == top)
    }

    /// The homogeneous polynomial for `weights` in `target`, a ring with one more variable, of
    /// weight 1, at its end.
    pub fn homogenize(&self, target: &PolyRing<F>, weights: &[i64]) -> Result<Self> {
        let top = self.terms.iter().map(|term| term.0.weighted_degree(weights)).max().unwrap_or(0);
        let lack =
            |m: &Monomial| u32::try_from(top - m.weighted_degree(weights)).unwrap_or(u32::MAX);
        target.polynomial(
            self.terms.iter().map(|(m, c)| {
                (m.iter().copied().chain([lack(m)]).collect::<Monomial>(), c.clone())
            }),
        )
    }

    /// Sets to 1 the variables beyond those of `target`, a ring on the first variables.
    #[doc(hidden)]
    pub fn dehomogenize(&self, target: &PolyRing<F>) -> Self {
        target.sum_of(
            self.terms.iter().map(|(m, c)| (m[..target.variable_count()].into(), c.clone())),
        )
    }

    /// The product with a number.
    #[must_use]
    pub fn scale(&self, factor: &F::Element) -> Self {
        let field = self.field();
        let terms = self.terms.iter().map(|(m, c)| (m.clone(), field.mul(c, factor)));
        Self::sorted(&self.ring, terms.filter(|(_, c)| !field.is_zero(c)).collect())
    }

    /// The multiple with leading coefficient 1; 0 stays 0.
    pub fn monic(&self) -> Result<Self> {
        self.clone().into_monic()
    }

    #[doc(hidden)]
    pub fn into_monic(self) -> Result<Self> {
        let one = self.field().one();
        let Some((_, lead)) = self.terms.first().filter(|term| term.1 != one) else {
            return Ok(self);
        };
        let mut monic = self.scale(&self.field().inv(lead)?);
        monic.terms[0].1 = one;
        Ok(monic)
    }

    /// The partial derivative, term by term.
    #[must_use]
    pub fn derivative(&self, variable: usize) -> Self {
        let field = self.field();
        let terms = self.terms.iter().filter(|(m, _)| m[variable] > 0).map(|(m, c)| {
            (m.with(variable, m[variable] - 1), field.mul(c, &field.integer(&m[variable].into())))
        });
        Self::sorted(&self.ring, terms.filter(|(_, c)| !field.is_zero(c)).collect())
    }

    /// All partial derivatives.
    pub fn gradient(&self) -> Vec<Self> {
        (0..self.ring.variable_count()).map(|variable| self.derivative(variable)).collect()
    }

    /// The polynomial as a sum of monomials in `variables` times coefficients free of them,
    /// in the order in which those monomials first occur.
    pub fn coefficients_in(&self, variables: &[usize]) -> Vec<(Monomial, Self)> {
        let mut places = Map::default();
        let mut groups: Vec<(Monomial, Self)> = Vec::new();
        for (monomial, coefficient) in &self.terms {
            let mut rest = monomial.clone();
            variables.iter().for_each(|&v| rest[v] = 0);
            let place = *places.entry(monomial.over(&rest)).or_insert_with_key(|key| {
                groups.push((key.clone(), self.ring.zero()));
                groups.len() - 1
            });
            groups[place].1.terms.push((rest, coefficient.clone()));
        }
        groups
    }

    /// Replaces one variable by `value`, which must commute with the other variables.
    pub fn substitute(&self, variable: usize, value: &Self) -> Result<Self> {
        self.ring.require_members([value])?;
        let mut parts = self.coefficients_in(&[variable]);
        parts.sort_by_key(|part| part.0[variable]);
        let (mut power, mut exponent) = (self.ring.one(), 0);
        let mut terms = Vec::new();
        for (monomial, part) in parts {
            power = power.checked_mul(&value.pow(monomial[variable] - exponent)?)?;
            exponent = monomial[variable];
            terms.extend(part.checked_mul(&power)?.terms);
        }
        Ok(self.ring.sum_of(terms))
    }

    /// Replaces all variables at once by `images`, elements of `target`.
    pub fn compose(&self, target: &PolyRing<F>, images: &[Self]) -> Result<Self> {
        target.require_members(images)?;
        self.require_one_for_each_variable(images.len())?;
        let mut powers = Map::default();
        let mut terms = Vec::new();
        for (monomial, coefficient) in &self.terms {
            let mut product = target.constant(coefficient.clone());
            for v in monomial.support() {
                let power =
                    powers.entry((v, monomial[v])).or_insert_with(|| images[v].pow(monomial[v]));
                product = product.checked_mul(power.as_ref().map_err(Error::clone)?)?;
            }
            terms.extend(product.terms);
        }
        Ok(target.sum_of(terms))
    }

    /// The polynomial `p(x + point)`, whose origin is `point`.
    pub fn translate(&self, point: &[F::Element]) -> Result<Self> {
        self.require_one_for_each_variable(point.len())?;
        let mut moved = point.iter().enumerate().filter(|(_, a)| !self.field().is_zero(a));
        moved.try_fold(self.clone(), |p, (v, a)| {
            p.substitute(v, &(self.ring.variable(v) + self.ring.constant(a.clone())))
        })
    }

    /// The value at a point.
    pub fn evaluate(&self, point: &[F::Element]) -> Result<F::Element> {
        self.require_one_for_each_variable(point.len())?;
        let field = self.field();
        let value = |(m, c): &Term<F>| field.mul(c, &m.value_at(field, point, None));
        Ok(self.terms.iter().fold(field.zero(), |sum, term| field.add(&sum, &value(term))))
    }

    fn require_one_for_each_variable(&self, given: usize) -> Result<()> {
        let (expected, names) = (self.ring.variable_count(), self.ring.names());
        if given == expected {
            return Ok(());
        }
        Err(Error::InvalidArgument(format!(
            "expected {expected} values, for {}, but got {given}",
            names.join(", ")
        )))
    }
}

impl Polynomial {
    /// The multiple with coprime integer coefficients, the leading one positive.
    #[must_use]
    pub fn primitive(&self) -> Self {
        self.signed_content().recip().map_or_else(|_| self.clone(), |factor| self.scale(&factor))
    }

    pub(crate) fn signed_content(&self) -> Rational {
        let content = Rational::content(self.terms.iter().map(|term| &term.1));
        if self.terms.first().is_some_and(|term| term.1.is_negative()) { -content } else { content }
    }

    /// The image over another field; fails if a coefficient is no unit there.
    #[doc(hidden)]
    pub fn faithful_image<G: Field>(&self, field: G) -> Result<Polynomial<G>> {
        let unit =
            |c: &Rational| field.rational(c).and_then(|image| field.inv(&image).map(|_| image));
        self.ring.commutative_over(field.clone()).import_with(self, unit)
    }

    /// The image in the ring `target` over another field, matching variables by name.
    pub fn map_to<G: Field>(&self, target: &PolyRing<G>) -> Result<Polynomial<G>> {
        target.import_with(self, |c| target.field().rational(c))
    }
}

impl<F: Field<Element: Eq>> Eq for Polynomial<F> {}

impl<F: Field<Element: Hash>> Hash for Polynomial<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.terms.hash(state);
    }
}
