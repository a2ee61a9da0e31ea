//! The automatic choice: use what the shape of `f` gives before any Weyl algebra.

use holonome_field::{Control, Hypothesis, Matrix, Rational, Rationals, Result};
use holonome_poly::{PolyRing, Polynomial};
use holonome_singularity::{Roots, global_roots, outcome};

use crate::Method;
use crate::routes::{general, minus_one};

/// The global b-function of a nonzero `f`, and the route that gave it.
pub(crate) fn automatic(f: &Polynomial, control: &Control) -> Result<(Roots, Method)> {
    let f =
        &PolyRing::new(Rationals, f.support().iter().map(|&v| &f.ring().names()[v]))?.import(f)?;
    if let Some(roots) = by_formula(f, control)? {
        return Ok((roots, Method::Formula));
    }
    match outcome(global_roots(f, control))? {
        Ok(roots) => Ok((roots, Method::Lattice)),
        Err(Hypothesis::NotIsolated) => match separate_factors(f, control)? {
            Some(roots) => Ok((roots, Method::Formula)),
            None => general(f, Method::Auto, control),
        },
        Err(other) => Err(other.into()),
    }
}

fn by_formula(f: &Polynomial, control: &Control) -> Result<Option<Roots>> {
    if let [(monomial, _)] = f.terms() {
        let roots = monomial.iter().flat_map(|&e| {
            (1..=e).map(move |k| {
                control.check().and_then(|()| Ok((Rational::new(-i64::from(k), e)?, 1)))
            })
        });
        return roots.collect::<Result<_>>().map(Some);
    }
    // Thom–Sebastiani, after Saito: if g lies in its Jacobian ideal by an Euler field, the
    // reduced b-function of g(x) + h(y) has the sums of the roots.
    let terms = f
        .terms()
        .iter()
        .filter(|term| !term.0.is_one())
        .map(|term| f.ring().sum_of([term.clone()]));
    let groups = connected(terms, |a, b| a + b);
    let Some(g) = groups.iter().filter(|_| groups.len() > 1).find(|g| has_euler_field(g)) else {
        return Ok(None);
    };
    let reduced =
        |part: &Polynomial| automatic(part, control).map(|found| found.0.over(&minus_one()));
    let (left, right) = (reduced(g)?, reduced(&(f - g))?);
    let mut sums = std::collections::BTreeMap::new();
    for (a, m) in left.iter() {
        control.check()?;
        for (b, n) in right.iter() {
            let multiplicity = sums.entry(a + b).or_insert(0);
            *multiplicity = (m + n - 1).max(*multiplicity);
        }
    }
    Ok(Some(Roots::from_iter(sums).times(&minus_one())))
}

/// Whether weights of any sign give every term degree 1.
fn has_euler_field(g: &Polynomial) -> bool {
    let rows = g.terms().iter().map(|term| term.0.iter().map(|&e| e.into()).collect()).collect();
    let solve = |matrix: Matrix<Rationals>| {
        matrix.solve(&vec![Rational::ONE; g.terms().len()], &Control::new())
    };
    matches!(Matrix::new(Rationals, g.ring().variable_count(), rows).and_then(solve), Ok(Some(_)))
}

/// The b-function of g(x)·h(y) is the product of the two.
fn separate_factors(f: &Polynomial, control: &Control) -> Result<Option<Roots>> {
    let powers = f
        .factor(control)?
        .factors
        .iter()
        .map(|(factor, e)| factor.pow(*e))
        .collect::<Result<Vec<_>>>()?;
    let groups = connected(powers.into_iter(), |a, b| a * b);
    if groups.len() < 2 {
        return Ok(None);
    }
    groups
        .iter()
        .try_fold(Roots::default(), |product, group| {
            Ok(product.times(&automatic(group, control)?.0))
        })
        .map(Some)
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
