//! Closed forms, and the shapes of a polynomial that they need.

use std::collections::BTreeMap;

use holonome_field::{Control, Matrix, Rational, Rationals, Result};
use holonome_poly::Polynomial;
use holonome_poly::internal::{TermParts, TrustedElements};
use holonome_singularity::Roots;

/// The b-function of a monomial with these exponents, in any local coordinates.
pub(crate) fn normal_crossing(
    exponents: impl Iterator<Item = u32>,
    control: &Control,
) -> Result<Roots> {
    let root =
        |k: u32, e: u32| control.check().and_then(|()| Ok((Rational::new(-i64::from(k), e)?, 1)));
    exponents.flat_map(|e| (1..=e).map(move |k| root(k, e))).collect()
}

/// A part g of `f` in variables of its own that lies in its Jacobian ideal by an Euler field.
pub(crate) fn separate_summand(f: &Polynomial) -> Option<Polynomial> {
    let terms = f
        .terms()
        .iter()
        .filter(|term| !term.monomial().is_one())
        .map(|term| f.ring().sum_of([term.clone()]));
    let groups = connected(terms, |a, b| a + b);
    groups.iter().filter(|_| groups.len() > 1).find(|g| has_euler_field(g)).cloned()
}

/// The reduced b-function of g(x) + h(y) from those of a [`separate_summand`] and of the rest. By
/// Saito's Thom–Sebastiani theorem it has the sums of their roots.
pub(crate) fn thom_sebastiani(left: &Roots, right: &Roots, control: &Control) -> Result<Roots> {
    let mut sums = BTreeMap::new();
    for (a, m) in left.iter() {
        control.check()?;
        for (b, n) in right.iter() {
            let multiplicity = sums.entry(a + b).or_insert(0);
            *multiplicity = (m + n - 1).max(*multiplicity);
        }
    }
    Ok(Roots::from_iter(sums))
}

/// Whether weights of any sign give every term degree 1.
fn has_euler_field(g: &Polynomial) -> bool {
    let rows =
        g.terms().iter().map(|term| term.monomial().iter().map(|&e| e.into()).collect()).collect();
    let solve = |matrix: Matrix<Rationals>| {
        matrix.solve(&vec![Rational::ONE; g.terms().len()], &Control::new())
    };
    matches!(Matrix::new(Rationals, g.ring().variable_count(), rows).and_then(solve), Ok(Some(_)))
}

/// The factors of `f` in separate variables. Its b-function is the product of theirs.
pub(crate) fn separate_factors(f: &Polynomial, control: &Control) -> Result<Vec<Polynomial>> {
    let powers = f
        .factor(control)?
        .factors
        .iter()
        .map(|(factor, e)| factor.pow(*e))
        .collect::<Result<Vec<_>>>()?;
    Ok(connected(powers.into_iter(), |a, b| a * b))
}

/// Joins the parts that share variables, directly or through others.
fn connected(
    parts: impl Iterator<Item = Polynomial>,
    join: fn(Polynomial, Polynomial) -> Polynomial,
) -> Vec<Polynomial> {
    let mut groups: Vec<Polynomial> = Vec::new();
    for part in parts {
        let support = part.support();
        let joined = groups.extract_if(.., |group| !group.is_free_of(&support)).fold(part, join);
        groups.push(joined);
    }
    groups
}
