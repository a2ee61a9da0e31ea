//! Rows of matrices, and the coefficients that they can have.

use std::hash::Hash;
use std::sync::Arc;

use holonome_field::{Control, Field, Result};
use holonome_poly::Term;

/// A polynomial as the engine takes it: its terms, greatest first.
pub(super) type Terms<D> = Vec<Term<D>>;

/// A stored polynomial times an active multiplier, which is numbered by the store.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Source {
    pub(super) index: u32,
    pub(super) multiplier: u32,
}

/// A sparse row, whose first entry is its leading term.
#[derive(Clone)]
pub(super) struct Row<D: Field> {
    pub(super) columns: Arc<[u32]>,
    pub(super) coefficients: Arc<[D::Element]>,
    pub(super) source: Source,
}

/// The remainder of a row, times `scale`. Its columns descend.
pub(super) struct Remainder<D: Field> {
    pub(super) columns: Vec<u32>,
    pub(super) coefficients: Vec<D::Element>,
    pub(super) scale: D::Element,
}

pub(super) type Entries<'a, D> = (&'a [u32], &'a [<D as Field>::Element]);

/// Coefficients for which there is a kernel.
pub(super) trait Domain: Field<Element: Hash> {
    /// A dense accumulator, which is all zero between calls.
    type Scratch: Default + Send;
    /// How many rows one pass over the pivots reduces.
    const BLOCK: usize;

    /// How many random combinations of rows must vanish for the chance of a nonzero row among
    /// them to be 2⁻⁶⁰ at most; `None` for exact arithmetic, which takes no chances.
    fn tests_needed(&self) -> Option<usize>;

    /// The multiple in which pivots are kept.
    fn normalize(&self, coefficients: Vec<Self::Element>) -> Result<Arc<[Self::Element]>>;

    /// Reduces at most [`BLOCK`](Self::BLOCK) rows by the pivots.
    fn reduce(
        &self,
        scratch: &mut Self::Scratch,
        pivots: &[Option<Row<Self>>],
        rows: &[Entries<'_, Self>],
        control: &Control,
    ) -> Result<Vec<Remainder<Self>>>;
}

impl<D: Field> Row<D> {
    pub(super) fn entries(&self) -> Entries<'_, D> {
        (&self.columns, &self.coefficients)
    }
}
