//! The maximal minors of a generic m × n matrix have the b-function (s + n − m + 1)⋯(s + n), by a theorem
//! of Lőrincz, Raicu, Walther and Weyman.

use std::collections::{BTreeMap, BTreeSet};

use holonome_field::Rational;
use holonome_poly::Polynomial;
use holonome_singularity::Roots;

/// The determinant of a matrix of variables, given by its columns, from the row `row` on.
fn determinant(like: &Polynomial, columns: &[&Vec<usize>], row: usize) -> Polynomial {
    let ring = like.ring();
    let term = |place: usize| {
        let others = [&columns[..place], &columns[place + 1..]].concat();
        ring.variable(columns[place][row])
            * determinant(like, &others, row + 1)
            * ring.integer([1, -1][place % 2])
    };
    (0..columns.len()).map(term).reduce(|a, b| a + b).unwrap_or_else(|| ring.one())
}

/// The b-function, if the generators are all those minors up to factors, for n > m ≥ 2.
pub(crate) fn of_generic_minors(generators: &[Polynomial]) -> Option<Roots> {
    let m = generators.first()?.degree() as usize;
    let terms = (1..=m).try_fold(1, usize::checked_mul)?;
    if m < 2 || generators.len() < 3 || generators.iter().any(|g| g.terms().len() != terms) {
        return None;
    }
    // The entries of a column occur in the same minors, and those of a row never in the same term.
    let mut by_minors: BTreeMap<Vec<bool>, Vec<usize>> = BTreeMap::new();
    for v in generators.iter().flat_map(Polynomial::support).collect::<BTreeSet<_>>() {
        by_minors
            .entry(generators.iter().map(|g| g.degree_in(v) > 0).collect())
            .or_default()
            .push(v);
    }
    let meet = |v: usize, w: usize| {
        generators.iter().flat_map(Polynomial::monomials).any(|t| v != w && t[v] * t[w] > 0)
    };
    let first = by_minors.values().next()?;
    let in_rows = |column: &Vec<usize>| {
        let find = |&v: &usize| {
            column.iter().copied().find(|&w| w == v || !first.contains(&w) && !meet(v, w))
        };
        let entries: Vec<usize> = first.iter().map(find).collect::<Option<_>>()?;
        (column.len() == m && entries.iter().collect::<BTreeSet<_>>().len() == m).then_some(entries)
    };
    let columns: Vec<Vec<usize>> = by_minors.values().map(in_rows).collect::<Option<_>>()?;
    let mut found = BTreeSet::new();
    for g in generators {
        let own: Vec<&Vec<usize>> =
            columns.iter().filter(|column| g.degree_in(column[0]) > 0).collect();
        if own.len() != m || determinant(g, &own, 0).primitive() != g.primitive() {
            return None;
        }
        found.insert(own);
    }
    let n = columns.len();
    let all = (0..m).try_fold(1usize, |count, k| Some(count.checked_mul(n - k)? / (k + 1)))?;
    (found.len() == all).then(|| (n - m + 1..=n).map(|k| (-Rational::from(k), 1)).collect())
}
