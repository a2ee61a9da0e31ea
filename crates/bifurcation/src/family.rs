//! Tameness as a function of parameters.

use holonome_cgs::{Cell, Cells, ParametricRing, Stratified, refine};
use holonome_core::internal::generator;
use holonome_field::{Control, Hypothesis, Result};
use holonome_groebner::Strategy;
use holonome_poly::{MonomialOrder, Polynomial};
use holonome_singularity::Outcome;

use crate::tame::{avoids_zero, colength, generic_colength};

/// Whether `f` is tame, on each stratum where it is not constant.
///
/// ```
/// use holonome_bifurcation::{Control, ParametricRing, PolyRing, Rationals, family};
/// let ring = ParametricRing::new(&PolyRing::new(Rationals, ["x", "y"])?, ["a"])?;
/// let table = family::tameness(&ring, &ring.ring().parse("x^2*y - x + a*y^3")?, &Control::new())?;
/// assert_eq!((table.at(&[1.into()])?, table.at(&[0.into()])?), (Some(&Ok(true)), Some(&Ok(false))));
/// # Ok::<(), holonome_bifurcation::Error>(())
/// ```
pub fn tameness(
    ring: &ParametricRing,
    f: &Polynomial,
    control: &Control,
) -> Result<Stratified<Outcome<bool>>> {
    ring.ring().require_commutative()?;
    let moving: Vec<Polynomial> =
        ring.terms(f)?.into_iter().filter(|term| !term.0.is_one()).map(|term| term.1).collect();
    let ring = &ring.with_variables(&ring.variables().with_order(MonomialOrder::GrevLex)?)?;
    let (f, n) = (&ring.ring().import(f)?, ring.variables().variable_count());
    ring.over_region(control, |cell| {
        refine(cell.split(&moving, control)?, |cell, constant| {
            if constant {
                return Ok(vec![(cell, Err(Hypothesis::ConstantPolynomial))]);
            }
            let verdicts = refine(
                ring.segments(&cell, &f.gradient()[..n], &Strategy::new(), |_| true, control)?,
                |cell, basis| match colength(&basis, n)? {
                    None => Ok(vec![(cell, false)]),
                    Some(at_zero) => compare(ring, cell, f, at_zero, control),
                },
            )?;
            Ok(verdicts.into_iter().map(|(cell, tame)| (cell, Ok(tame))).collect())
        })
    })
}

/// Tameness on a cell where the colength at p = 0 is known.
///
/// The generic colength can only drop at special parameters, and never below that at p = 0. It
/// exceeds that wherever the colength at one of a few fixed p does.
fn compare(
    ring: &ParametricRing,
    cell: Cell,
    f: &Polynomial,
    at_zero: u64,
    control: &Control,
) -> Result<Cells<bool>> {
    let (n, mut random) = (ring.variables().variable_count(), generator((f, control.seed())));
    let (mut pending, mut cells) = (vec![cell], Vec::new());
    while let Some(cell) = pending.pop() {
        let (variety, generic) =
            (cell.variety(), generic_colength(ring, cell.variety(), f, control)?);
        if generic == 0 {
            cells.extend(avoids_zero(ring, &cell, f, control)?);
            continue;
        }
        if generic == at_zero || variety.dimension() == 0 {
            cells.push((cell, generic == at_zero));
            continue;
        }
        // The walls of one p depend on it; those that one more p than the dimension share do not.
        let (mut walls, mut range) = (Vec::new(), 3);
        while walls.len() <= variety.dimension() {
            range += 2;
            let derivatives: Vec<_> = (0..n)
                .map(|i| f.derivative(i) + ring.ring().integer(random.i64(-range..=range)))
                .collect();
            let (open, basis) = ring
                .generic()
                .segments(
                    &variety.clone().into(),
                    &derivatives,
                    &Strategy::new(),
                    |_| true,
                    control,
                )?
                .swap_remove(0);
            if colength(&basis, n)?.is_some_and(|count| count > at_zero) {
                walls.push(
                    open.holes()
                        .iter()
                        .fold(ring.space().one(), |product, hole| product * &hole[0]),
                );
            }
        }
        for (part, on_walls) in cell.split(&walls, control)? {
            if on_walls { pending.push(part) } else { cells.push((part, false)) }
        }
    }
    Ok(cells)
}
