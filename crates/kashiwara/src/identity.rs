//! Turns membership in a module over the local ring into a polynomial identity.

use holonome_cgs::{Cell, Cells, ConstructibleSet, ParametricRing, Stratified, refine};
use holonome_field::{Control, Error, Rational, Result};
use holonome_groebner::{Submodule, Vector};
use holonome_poly::Polynomial;

/// `unit·target + Σ cofactorᵢ·generatorᵢ = 0`, with coprime integer coefficients.
pub(crate) struct Identity {
    pub(crate) unit: Polynomial,
    pub(crate) cofactors: Vector,
}

/// An identity on each part of a cell on all of which `target` lies in the local module. The
/// unit does not vanish at the origin anywhere on its part.
pub(crate) fn identities(family: &ParametricRing, cell: Cell, target: &[Polynomial], generators: &[Vector], control: &Control) -> Result<Cells<Identity>> {
    let (ring, control) = (family.ring().with_order(holonome_poly::MonomialOrder::GrevLex)?, &control.stage("cofactors"));
    let (mut pending, mut cells) = (vec![cell], Vec::new());
    while let Some(cell) = pending.pop() {
        let variety = cell.variety();
        let specialize = |vector: &[Polynomial]| vector.iter().map(|p| ring.import(&variety.specialize(p)?)).collect::<Result<Vector>>();
        let mut vectors = generators.iter().map(|vector| specialize(vector)).collect::<Result<Vec<_>>>()?;
        for equation in ring.import_all(variety.implicit_equations())? {
            vectors.extend((0..target.len()).map(|i| (0..target.len()).map(|j| &equation * ring.integer((i == j).into())).collect()));
        }
        let (module, target) = (Submodule::new(&ring, target.len(), vectors)?, specialize(target)?);
        let mut best: Option<(Polynomial, Cell, Vec<Cell>)> = None;
        for unit in module.quotient_by(&target, control)?.elements() {
            let at_origin = unit.filter(|m| m[..family.variables().variable_count()].iter().all(|&e| e == 0));
            let at_origin = variety.reduce(&family.space().import(&at_origin)?, control)?;
            if at_origin.is_zero() || best.as_ref().is_some_and(|best| best.2.is_empty()) {
                continue;
            }
            let (open, walls) = cell.off_walls(&at_origin.factor(control)?.factors.into_iter().map(|factor| factor.0).collect::<Vec<_>>(), control)?;
            if best.as_ref().is_none_or(|best| walls.len() < best.2.len()) {
                best = Some((unit.clone(), open, walls));
            }
        }
        let missing = || Error::Internal("a local member has no polynomial identity");
        let (unit, open, walls) = best.ok_or_else(missing)?;
        let multiple: Vector = target.iter().map(|p| -(&unit * p)).collect();
        let mut cofactors = module.lift(&multiple, control)?.ok_or_else(missing)?;
        // Multiplying out makes the identity certain, however it was found.
        let holds = |i: usize| cofactors.iter().zip(module.generators()).fold(ring.zero(), |sum, (c, g)| sum + c * &g[i]) == multiple[i];
        if !(0..target.len()).all(holds) {
            return Err(missing());
        }
        cofactors.truncate(generators.len());
        let scale = Rational::content(cofactors.iter().chain([&unit]).flat_map(Polynomial::terms).map(|term| &term.1)).recip()?;
        let tidy = |p: &Polynomial| family.ring().import(&p.scale(&scale));
        cells.push((open, Identity { unit: tidy(&unit)?, cofactors: cofactors.iter().map(tidy).collect::<Result<_>>()? }));
        pending.extend(walls);
    }
    Ok(cells)
}

/// Splits the merged cells further, so that the second step does not meet the false walls of the first.
pub(crate) fn merge_then<T: Clone + PartialEq, U>(cells: Cells<T>, control: &Control, split: impl FnMut(Cell, T) -> Result<Cells<U>>) -> Result<Cells<U>> {
    let mut merged = Vec::new();
    for (stratum, answer) in Stratified::merge(cells, control)? {
        merged.extend(ConstructibleSet::from_stratum(&stratum, control)?.cells().iter().map(|cell| (cell.clone(), answer.clone())));
    }
    refine(merged, split)
}

/// The answer for a polynomial without parameters, from the function for families.
pub(crate) fn plain<T>(f: &Polynomial, run: impl FnOnce(&ParametricRing, &Polynomial) -> Result<Stratified<T>>) -> Result<T> {
    let family = ParametricRing::new(f.ring(), [""; 0])?;
    let only = run(&family, &family.ring().import(f)?)?.into_iter().next();
    only.map(|stratum| stratum.1).ok_or(Error::Internal("a point has no stratum"))
}
