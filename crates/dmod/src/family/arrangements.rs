//! Where a family of hyperplanes through the origin is a generic arrangement.

use std::collections::BTreeMap;

use holonome_cgs::internal::{Cell, irreducible_factors};
use holonome_field::{Control, Result};
use holonome_poly::Polynomial;
use holonome_poly::internal::TermParts;
use holonome_singularity::Roots;

use super::torus::Factor;
use crate::formulas::of_generic_hyperplanes;

/// If the `factors` are generic hyperplanes on a dense part of the cell: their b-function, and the walls.
pub(super) fn generic_part(
    factors: &[Factor],
    cell: &Cell,
    control: &Control,
) -> Result<Option<(Roots, Vec<Polynomial>)>> {
    let monomials = || factors.iter().flat_map(|(terms, _)| terms).map(|term| term.monomial());
    if factors.iter().any(|(_, exponent)| *exponent > 1) || monomials().any(|m| m.degree() != 1) {
        return Ok(None);
    }
    let mut variables: Vec<usize> = monomials().flat_map(|m| m.support()).collect();
    variables.sort_unstable();
    variables.dedup();
    let space = cell.variety().space();
    // The minors of the first variables, by their sets of hyperplanes.
    let mut minors = BTreeMap::from([(Vec::new(), space.one())]);
    for &variable in &variables {
        let mut larger: BTreeMap<Vec<usize>, Polynomial> = BTreeMap::new();
        for (rows, minor) in &minors {
            control.check()?;
            for (row, (terms, _)) in factors.iter().enumerate() {
                let Err(place) = rows.binary_search(&row) else { continue };
                let key = [&rows[..place], &[row], &rows[place..]].concat();
                let sum = larger.entry(key).or_insert_with(|| space.zero());
                if let Some((_, entry)) = terms.iter().find(|term| term.monomial()[variable] == 1) {
                    *sum += if place % 2 == 0 { entry * minor } else { -(entry * minor) };
                }
            }
        }
        minors = larger;
    }
    let minors = minors.values().map(|minor| cell.variety().reduce(minor, control));
    let minors = minors.collect::<Result<Vec<_>>>()?;
    if minors.is_empty() || minors.iter().any(Polynomial::is_zero) {
        return Ok(None);
    }
    let roots = of_generic_hyperplanes(variables.len(), factors.len(), control)?;
    Ok(Some((roots, irreducible_factors(&minors, control)?)))
}
