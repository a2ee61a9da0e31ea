use std::fmt;

use holonome_field::{Field, Rationals};
use holonome_poly::internal::{NotationParts, TrustedElements};
use holonome_poly::{Notation, Polynomial};

/// An algebraic local cohomology class `Σ c·[1/x^(a+1)]`, supported at the origin.
#[derive(Clone, Debug, PartialEq)]
pub struct CohomologyClass<F: Field = Rationals>(Polynomial<F>);

impl<F: Field> CohomologyClass<F> {
    /// The class with the coefficients of `Σ c·x^a`.
    pub fn new(coefficients: Polynomial<F>) -> Self {
        CohomologyClass(coefficients)
    }

    /// The polynomial `Σ c·x^a`.
    pub fn coefficients(&self) -> &Polynomial<F> {
        &self.0
    }

    /// The residue of `p` times the class, for `p` in the same ring.
    pub fn pair(&self, p: &Polynomial<F>) -> F::Element {
        let field = self.0.field();
        self.0.terms().iter().fold(field.zero(), |sum, (monomial, c)| {
            field.add(&sum, &field.mul(c, &p.coefficient(monomial)))
        })
    }

    /// The text, such as `[1/(x^2*y)]+2*[1/(x*y^3)]`.
    pub fn format(&self, notation: Notation) -> String {
        let ring = self.0.ring();
        let term = |(monomial, coefficient): &holonome_poly::Term<F>| {
            let below = ring.monomial(monomial.iter().map(|e| e + 1).collect()).format(notation);
            let symbol = if notation == Notation::Latex {
                format!(r"\left[\frac{{1}}{{{below}}}\right]")
            } else {
                format!("[1/({below})]")
            };
            notation.term(&ring.field().format(coefficient), &symbol)
        };
        let text = self.0.terms().iter().map(term).collect::<Vec<_>>().join("+").replace("+-", "-");
        if text.is_empty() { "0".into() } else { text }
    }
}

impl<F: Field> fmt::Display for CohomologyClass<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.format(Notation::Plain))
    }
}

impl<F: Field<Element: Eq>> Eq for CohomologyClass<F> {}

impl<F: Field<Element: std::hash::Hash>> std::hash::Hash for CohomologyClass<F> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}
