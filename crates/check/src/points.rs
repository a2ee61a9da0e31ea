//! That the complex solutions of a system are exactly the points x = n(t)/d(t) at the roots t of p, and that
//! those are distinct.
//!
//! Let u be the separating element, and let A be the polynomials in t modulo p. If p has no repeated root and d is a unit in A, the
//! points are defined. If the input vanishes at them and u takes the value t, they are solutions, and
//! distinct. There are no others if they are as many as the colength. Else p(u) and each d(u)·x − n(u) are
//! shown to have a power in the ideal, so that they vanish at every solution.

use std::collections::BTreeSet;

use malachite_q::Rational;
use serde::Deserialize;

use crate::algebra::{Algebra, Monomial, Order, Polynomial, times};
use crate::division::Divider;
use crate::failure::{Result, Watch, require};
use crate::groebner::derived_basis;
use crate::numbers::{Integers, Modulo, Rationals};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Certificate {
    variables: Vec<String>,
    input: Vec<String>,
    count: usize,
    colength: usize,
    /// It may be left out if there is no point.
    rur: Option<Parametrization>,
    /// The order of the derivation.
    algebra: Order,
    steps: Vec<Vec<usize>>,
}

/// All but the first are polynomials in t.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Parametrization {
    separating_element: String,
    polynomial: String,
    denominator: String,
    /// In the order of the variables.
    numerators: Vec<String>,
    /// Modulo this prime, p keeps its degree and is coprime to p′·d. So it is over Q.
    prime: u32,
}

/// The number of the monomials that no element leads a divisor of, or some number above `most`.
fn colength(
    algebra: &Algebra<'_, Integers>,
    basis: &Divider<'_, Integers>,
    most: usize,
) -> Result<usize> {
    let mut found = BTreeSet::new();
    let mut pending: Vec<Monomial> = vec![algebra.integer(1)[0].0.clone()];
    while let Some(monomial) = pending.pop().filter(|_| found.len() <= most) {
        algebra.watch.look()?;
        if basis.divisor_of(&monomial).is_none() && found.insert(monomial.clone()) {
            for name in &algebra.order.names {
                pending.push(times(&monomial, &algebra.variable(name)?[0].0)?);
            }
        }
    }
    Ok(found.len())
}

impl Certificate {
    pub(crate) fn check(&self, watch: Watch<'_>) -> Result<()> {
        let exact = Algebra::new(Rationals, &self.algebra, &[], watch.0)?;
        exact.require_names(&self.variables)?;
        let input = exact.parse_all(&self.input)?;
        let (algebra, basis) = derived_basis(&exact, &[], &input, &self.steps)?;
        require(colength(&algebra, &basis, self.colength)? == self.colength, || {
            "the colength is another".into()
        })?;
        let Some(rur) = &self.rur else {
            return require(self.count == 0 && self.colength == 0, || "`rur` is missing".into());
        };

        let line = Algebra::of_functions(&["t".into()], watch)?;
        let p = line.parse(&rur.polynomial)?;
        let d = line.parse(&rur.denominator)?;
        let numerators = line.parse_all(&rur.numerators)?;
        require(p.first().is_some_and(|(m, _)| m[0] as usize == self.count), || {
            "the count is not the degree".into()
        })?;
        require(numerators.len() == self.variables.len(), || {
            "each variable needs a numerator".into()
        })?;
        require_coprime(&line, &p, &line.product(&line.derivative(&p, "t")?, &d)?, rur.prime)?;

        // The value of g at the points, times d to the degree of g.
        let mut modulo_p = Divider::new(&line, [p.clone()]);
        let mut at_points = |g: &Polynomial, degree: u32| {
            let mut sum = Vec::new();
            for (monomial, c) in g {
                let mut term = line.constant(c);
                let mut lack = degree;
                for (name, numerator) in self.variables.iter().zip(&numerators) {
                    for _ in 0..monomial[exact.place(name)?] {
                        term = modulo_p.remainder(&line.product(&term, numerator)?)?;
                        lack -= 1;
                    }
                }
                for _ in 0..lack {
                    term = modulo_p.remainder(&line.product(&term, &d)?)?;
                }
                sum = line.add(&sum, 1, &term)?;
            }
            Ok(sum)
        };
        let degree = |g: &Polynomial| {
            let sum = |(m, _): &(Monomial, Rational)| {
                exact.exponents(m).iter().fold(0u32, |sum, e| sum.saturating_add(*e))
            };
            g.iter().map(sum).max().unwrap_or(0)
        };
        for (k, g) in input.iter().enumerate() {
            require(degree(g) < u32::MAX && at_points(g, degree(g))?.is_empty(), || {
                format!("input {k} does not vanish at the points")
            })?;
        }
        let u = exact.parse(&rur.separating_element)?;
        require(degree(&u) < u32::MAX, || "the separating element is too large".into())?;
        let value = at_points(&u, degree(&u))?;
        let expected =
            line.product(&line.variable("t")?, &at_points(&exact.integer(1), degree(&u))?)?;
        require(value == modulo_p.remainder(&expected)?, || {
            "the separating element is not t at the points".into()
        })?;
        if self.count == self.colength {
            return Ok(());
        }

        // An element of the quotient that is nilpotent is so with an exponent up to the colength.
        let over_q = |g: &Polynomial<Integers>| {
            g.iter().map(|(m, c)| (m.clone(), Rational::from(c))).collect()
        };
        let mut ideal = Divider::new(&exact, basis.elements().iter().map(over_q));
        let mut at_u = |q: &Polynomial| {
            let mut value = Vec::new();
            for power in (0..=q.first().map_or(0, |(m, _)| m[0])).rev() {
                let c = q
                    .iter()
                    .find(|(m, _)| m[0] == power)
                    .map_or(Vec::new(), |(_, c)| exact.constant(c));
                value = ideal.remainder(&exact.add(&exact.product(&value, &u)?, 1, &c)?)?;
            }
            Ok(value)
        };
        let mut vanishing = vec![at_u(&p)?];
        let d_at_u = at_u(&d)?;
        for (name, numerator) in self.variables.iter().zip(&numerators) {
            vanishing.push(exact.add(
                &exact.product(&d_at_u, &exact.variable(name)?)?,
                -1,
                &at_u(numerator)?,
            )?);
        }
        for mut g in vanishing {
            for _ in 0..=self.colength.max(1).ilog2() {
                g = ideal.remainder(&exact.product(&g, &g)?)?;
            }
            require(g.is_empty(), || "there is a solution that is none of the points".into())?;
        }
        Ok(())
    }
}

/// Euclid's algorithm modulo a prime at which `p` keeps its degree. A common factor over Q would show there.
fn require_coprime(
    line: &Algebra<'_>,
    p: &Polynomial,
    other: &Polynomial,
    prime: u32,
) -> Result<()> {
    let modular = Algebra::new(Modulo::new(prime)?, &line.order, &[], line.watch.0)?;
    let mut a = modular.import(line, p)?;
    let mut b = modular.import(line, other)?;
    require(a.first().map(|term| &term.0) == p.first().map(|term| &term.0), || {
        "the prime lowers the degree".into()
    })?;
    while !b.is_empty() {
        let rest = Divider::new(&modular, [b.clone()]).remainder(&a)?;
        a = std::mem::replace(&mut b, rest);
    }
    require(a[0].0[0] == 0, || {
        "the polynomial has a repeated root, or one of the denominator".into()
    })
}
