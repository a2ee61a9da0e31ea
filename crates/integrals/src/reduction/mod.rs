//! Reduction modulo linear relations, whose coefficients are functions of some variables.
//!
//! A [`Source`] offers relations level by level. [`learn`] takes them, at one point modulo one prime, until
//! the derivatives of finitely many columns, the masters, reduce to those again. The rows that this needed
//! are the [`Plan`], from which the connection on the masters is interpolated.

mod learning;
mod macaulay;
mod numbering;
mod replay;
mod slots;
mod symmetry;
mod toric;
mod weak;

use holonome_field::{Control, Integer, Result};
pub(crate) use learning::learn;
pub(crate) use macaulay::Macaulay;
pub(crate) use numbering::Preference;
pub(crate) use replay::Plan;
pub(crate) use slots::Slots;
pub(crate) use toric::Toric;
pub(crate) use weak::Weak;

/// `factor` times the function in a slot, in a column. Greater columns are eliminated first.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    column: u32,
    slot: u32,
    factor: Integer,
}

/// A vector, in which a column may occur several times.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    entries: Vec<Entry>,
    /// For a relation: which kind it is, and the column or the monomial that it was made from.
    pub(crate) label: (usize, u32),
}

pub(crate) trait Source {
    fn slots(&self) -> &Slots;

    /// Goes to the next level, and tells how many batches of relations it has.
    fn grow(&mut self, control: &Control) -> Result<usize>;

    /// A batch of this level. `led` are the columns that the previous one eliminated.
    fn batch(&mut self, index: usize, led: &[u32], control: &Control) -> Result<Vec<Row>>;

    /// A relation that leads in this column and is in no batch.
    fn reducer(&mut self, _column: u32) -> Option<Row> {
        None
    }

    /// The element whose equations are wanted, once the level is high enough for it.
    fn start(&mut self) -> Result<Option<Row>>;

    /// The derivatives of a column by each variable, if the level is far enough above it.
    fn derivatives(&mut self, column: u32) -> Result<Option<Vec<Row>>>;
}
