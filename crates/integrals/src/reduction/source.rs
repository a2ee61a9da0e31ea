//! Relations, and what offers them.

use holonome_field::{Control, Integer, Result};

use super::slots::Slots;

/// `factor` times the function in a slot, in a column. Greater columns are eliminated first.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(super) column: u32,
    pub(super) slot: u32,
    pub(super) factor: Integer,
}

/// A vector, in which a column may occur several times.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub(super) entries: Vec<Entry>,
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
