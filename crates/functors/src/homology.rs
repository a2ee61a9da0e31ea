//! The cohomology of a complex of modules at one place.

use holonome_field::{Control, Field, Result};
use holonome_poly::Polynomial;

use crate::operators::Rows;

/// The kernel of `map` modulo the `relations` of its target, over the `boundaries` in its source.
pub(crate) fn homology<F: Field>(
    map: &Rows<F>,
    relations: &[Polynomial<F>],
    boundaries: &[Polynomial<F>],
    control: &Control,
) -> Result<Rows<F>> {
    let mut quotient = Rows::new(&map.over, map.rows.len(), boundaries.to_vec());
    if map.rows.iter().any(|row| !row.is_zero()) {
        let cycles = map.free()?.relations_among(&map.rows, relations, control)?;
        quotient = quotient.free()?.relations_among(&cycles.rows, boundaries, control)?;
    }
    Ok(quotient.free()?.pruned(&quotient.rows, control)?.2)
}
