//! Ext and Hom between holonomic modules.

use holonome_core::internal::{Explaining, Map, Step};
use holonome_field::{Control, Echelon, Error, Field, Rational, Rationals, Result};
use holonome_groebner::{ModuleOrder, Vector};
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Monomial, Polynomial};

use crate::derived::derived;
use crate::evaluation::{Functor, Run, evaluate};
use crate::filtered::holonomic_basis;
use crate::module::Module;
use crate::operators::{Operators, Rows};
use crate::structure::dual_of;
use crate::theorems;

#[derive(Hash)]
struct Ext<'a> {
    source: &'a Module,
    target: &'a Module,
}

impl Functor for Ext<'_> {
    type Shape = Vec<usize>;

    fn step(&self) -> Step {
        Step::new("ext-by-duality").resting_on(&theorems::EXT_BY_DUALITY)
    }

    fn describe(&self) -> String {
        format!("Ext of {} and {}", self.source, self.target)
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<(Vec<usize>, Vec<Rows<F>>)> {
        let left = dual_of(&run.rows(self.source)?, run.control)?;
        let right = holonomic_basis(&run.rows(self.target)?, run.control)?;
        let n = left.over.n;
        if left.rank == 0 || right.rank == 0 {
            return Ok((vec![0; n + 1], Vec::new()));
        }

        // The first factor stands at x and the second at x + y, so the diagonal is y = 0.
        let both = Operators::new(left.over.field(), 2 * n)?;
        let left = left.substituted(&both, |i| (both.x(i), both.d(i) - both.d(n + i)))?;
        let right = right.substituted(&both, |i| (both.x(i) + both.x(n + i), both.d(n + i)))?;
        let mut rows = Vec::new();
        for row in &left.rows {
            rows.extend(
                (0..right.rank).map(|j| both.renumbered(row, |i| Some(i * right.rank + j))),
            );
        }
        for row in &right.rows {
            rows.extend((0..left.rank).map(|i| both.renumbered(row, |j| Some(i * right.rank + j))));
        }

        let all: Vec<usize> = (0..2 * n).collect();
        let product = Rows::new(&both, left.rank * right.rank, rows).fourier(&all[..n])?;
        let spaces = derived(&product, &all, n + 1, run)?;
        Ok((spaces.iter().rev().map(|space| space.rank).collect(), Vec::new()))
    }
}

/// The dimensions of Ext⁰ = Hom, …, Extⁿ between two holonomic modules in n variables.
///
/// ```
/// use holonome_functors::{Control, Ideal, Module, Rationals, ext_dimensions, galgebra::weyl};
/// let ring = weyl(Rationals, ["x"])?;
/// let [delta, functions] = ["x", "dx"].map(|p| Module::cyclic(&Ideal::parse(&ring, [p])?));
/// assert_eq!(ext_dimensions(&delta?, &functions?, &Control::new())?, [0, 1]);
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::NotHolonomic` or `RootTooLarge`, and `RingMismatch` if the variables differ.
pub fn ext_dimensions(source: &Module, target: &Module, control: &Control) -> Result<Vec<usize>> {
    if source.names != target.names {
        return Err(Error::RingMismatch);
    }
    Ok(evaluate(&Ext { source, target }, &source.names, control)?.0)
}

/// What lies between two holonomic modules.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Homomorphisms {
    /// A basis of Hom. Each map lists the images of the generators of the source.
    pub basis: Vec<Vec<Vector>>,
    /// The dimensions of Ext⁰, …, Extⁿ.
    pub ext_dimensions: Vec<usize>,
}

/// A basis of the maps from `source` to `target`. Their number is known from [`ext_dimensions`], so the
/// search by degree ends.
///
/// # Errors
///
/// Those of [`ext_dimensions`], and `InvalidArgument` if there are parameters.
pub fn homomorphisms(source: &Module, target: &Module, control: &Control) -> Result<Homomorphisms> {
    if !source.names.parameters.is_empty() {
        return Err(Error::InvalidArgument("a basis of Hom takes no parameters".into()));
    }
    let ext_dimensions = ext_dimensions(source, target, control)?;
    let describe = || format!("the maps from {source} to {target}");
    let basis = control.step(Step::new("maps-by-degree"), describe, |control| {
        maps_by_degree(source, target, ext_dimensions[0], &control.stage("homomorphisms"))
    })?;
    Ok(Homomorphisms { basis, ext_dimensions })
}

fn maps_by_degree(
    source: &Module,
    target: &Module,
    count: usize,
    control: &Control,
) -> Result<Vec<Vec<Vector>>> {
    let ring = source.names.operators()?;
    let relations = source.relations_in(&ring)?;
    let basis = target.relations_in(&ring)?.basis(ModuleOrder::TermOverPosition, control)?;
    let zero = vec![ring.zero(); target.rank()];

    // A trial takes one generator to a standard monomial, and the others to zero.
    let mut independent: Vec<(usize, usize, Polynomial)> = Vec::new();
    let mut columns = Map::default();
    let mut defects = Echelon::new(Rationals);
    let mut maps = Vec::new();
    let words = (0..).flat_map(|degree| Monomial::of_degree(ring.variable_count(), degree));
    for word in words.map(|word| ring.monomial(word)) {
        for place in 0..target.rank() {
            let in_place = |p: Polynomial| {
                let mut vector = zero.clone();
                vector[place] = p;
                vector
            };
            let image = in_place(word.clone());
            if maps.len() == count || basis.normal_form(&image, control)? != image {
                continue;
            }
            for generator in 0..source.rank() {
                let products = relations.generators().iter().map(|row| &row[generator] * &word);
                let rests =
                    basis.normal_forms(&products.map(in_place).collect::<Vec<_>>(), control)?;
                let mut defect = vec![Rational::ZERO; columns.len()];
                for (entry, rest) in rests.into_iter().flatten().enumerate() {
                    for (monomial, c) in rest.into_terms() {
                        let fresh = columns.len();
                        let column = *columns.entry((entry, monomial)).or_insert(fresh);
                        defect.resize(columns.len(), Rational::ZERO);
                        defect[column] = c;
                    }
                }
                let Some(factors) = defects.insert(defect)? else {
                    independent.push((generator, place, word.clone()));
                    continue;
                };
                let mut map = vec![zero.clone(); source.rank()];
                map[generator][place] = word.clone();
                for ((generator, place, word), factor) in independent.iter().zip(&factors) {
                    map[*generator][*place] -= word.scale(factor);
                }
                maps.push(map);
            }
        }
        if maps.len() >= count {
            break;
        }
    }
    Ok(maps)
}
