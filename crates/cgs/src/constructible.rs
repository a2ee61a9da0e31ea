use easy_ext::ext;
use holonome_field::{Control, Rational, Rationals, Result};
use holonome_poly::internal::RingInternals;
use holonome_poly::{Factorization, MonomialOrder, PolyRing, Polynomial};

use crate::Stratum;
use crate::cell::Cell;

/// A finite union of strata of complex affine space.
///
/// ```
/// use holonome_cgs::{ConstructibleSet, Control, PolyRing, Rationals};
/// let (space, control) = (PolyRing::new(Rationals, ["a", "b"])?, Control::new());
/// let zeros = |text| ConstructibleSet::new(&space, &[space.parse(text)?], &[space.one()], &control);
/// let rest = zeros("a^2*b")?.difference(&zeros("b")?, &control)?;
/// assert_eq!(rest.strata(&control)?[0].to_string(), "a = 0, b ≠ 0");
/// # Ok::<(), holonome_cgs::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ConstructibleSet {
    space: PolyRing<Rationals>,
    pub(crate) cells: Vec<Cell>,
}

impl ConstructibleSet {
    /// The points where all of `zero` vanish and at least one of `nonzero` does not.
    pub fn new(
        space: &PolyRing<Rationals>,
        zero: &[Polynomial],
        nonzero: &[Polynomial],
        control: &Control,
    ) -> Result<Self> {
        let cells = Cell::locally_closed(space, zero, nonzero, control)?;
        Ok(ConstructibleSet { space: space.with_order(MonomialOrder::GrevLex)?, cells })
    }

    /// The points of a stratum.
    pub fn from_stratum(stratum: &Stratum, control: &Control) -> Result<Self> {
        let expand = |list: &[Factorization]| {
            list.iter().map(|p| p.expand(stratum.space())).collect::<Result<Vec<_>>>()
        };
        Self::new(stratum.space(), &expand(stratum.zero())?, &expand(stratum.nonzero())?, control)
    }

    /// The ring of the coordinates.
    pub fn space(&self) -> &PolyRing<Rationals> {
        &self.space
    }

    /// Whether the set has no complex point.
    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// Whether a rational point lies in the set.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` unless there is one value for each parameter.
    pub fn contains(&self, point: &[Rational]) -> Result<bool> {
        self.space.require_one_for_each_variable(point.len())?;
        let vanish = |list: &[Polynomial]| {
            list.iter().all(|p| p.evaluate(point).is_ok_and(|value| value.is_zero()))
        };
        Ok(self.cells.iter().any(|cell| {
            vanish(&cell.variety().equations()) && !cell.holes().iter().any(|hole| vanish(hole))
        }))
    }

    fn beside(&self, other: &Self, cells: Vec<Cell>) -> Result<Self> {
        self.space.require_same(&other.space)?;
        Ok(ConstructibleSet { space: self.space.clone(), cells })
    }

    /// The points in both sets.
    pub fn intersection(&self, other: &Self, control: &Control) -> Result<Self> {
        let mut both = self.beside(other, Vec::new())?;
        for (a, b) in self.cells.iter().flat_map(|a| other.cells.iter().map(move |b| (a, b))) {
            both.cells.extend(a.intersection(b, control)?);
        }
        Ok(both)
    }

    /// The points of `self` that are not in `other`.
    pub fn difference(&self, other: &Self, control: &Control) -> Result<Self> {
        let mut rest = self.beside(other, self.cells.clone())?;
        for removed in &other.cells {
            rest.cells = rest
                .cells
                .iter()
                .map(|cell| cell.difference(removed, control))
                .collect::<Result<Vec<_>>>()?
                .concat();
        }
        Ok(rest)
    }

    /// The points in either set.
    pub fn union(&self, other: &Self, control: &Control) -> Result<Self> {
        self.beside(other, [self.cells.clone(), other.difference(self, control)?.cells].concat())
    }

    /// The simplest description: disjoint strata that depend only on the set, and just one if
    /// the set is a stratum.
    pub fn strata(&self, control: &Control) -> Result<Vec<Stratum>> {
        Stratum::cover(self.cells.clone(), control)
    }
}

/// For the other Holonome crates.
#[ext(SetCells)]
impl ConstructibleSet
where
    Self: Sized,
{
    /// The disjoint cells of the set.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }
}
