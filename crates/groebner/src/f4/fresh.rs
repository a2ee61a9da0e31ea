//! The pivots that one step finds, in the columns that had none.

use std::mem::take;

use holonome_field::Result;
use rayon::ThreadPool;

use super::linear::Solver;
use super::row::{Domain, Remainder, Row, Sum};

pub(super) struct Fresh<'a, D: Domain> {
    solver: &'a Solver<'a, D>,
    /// By column.
    pivots: Vec<Option<Row<D>>>,
    /// In the order in which they came.
    rows: Vec<Row<D>>,
}

impl<'a, D: Domain> Fresh<'a, D> {
    pub(super) fn new(solver: &'a Solver<'a, D>) -> Self {
        Fresh { solver, pivots: Vec::new(), rows: Vec::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.rows.len()
    }

    fn widen(&mut self, column: usize) {
        self.pivots.resize(self.pivots.len().max(column + 1), None);
    }

    fn push(&mut self, row: Row<D>) {
        self.widen(row.lead());
        debug_assert!(self.pivots[row.lead()].is_none(), "a remainder leads in a free column");
        self.pivots[row.lead()] = Some(row.clone());
        self.rows.push(row);
    }

    /// Takes what `other` has gained since this was a copy of it.
    pub(super) fn catch_up(&mut self, other: &Self) {
        other.rows[self.len()..].iter().for_each(|row| self.push(row.clone()));
    }

    /// Reduces those of `rests` that meet a pivot.
    pub(super) fn reduce(
        &mut self,
        rests: &mut [Remainder<D>],
        pool: Option<&ThreadPool>,
    ) -> Result<()> {
        let has_pivot =
            |&column: &u32| self.pivots.get(column as usize).is_some_and(Option::is_some);
        let stale: Vec<_> =
            rests.iter_mut().filter(|rest| rest.columns.iter().any(has_pivot)).collect();
        let Some(top) = stale.iter().map(|rest| rest.columns[0]).max() else { return Ok(()) };
        self.widen(top as usize);
        let sums: Vec<_> =
            stale.iter().map(|rest| Sum::Entries((&rest.columns, &rest.coefficients))).collect();
        let reduced = self.solver.reduce_on(pool, &self.pivots, &sums)?;
        stale.into_iter().zip(reduced).for_each(|(rest, reduced)| *rest = reduced);
        Ok(())
    }

    /// Tells of each of `rests` whether something is left of it, once the earlier ones are applied too.
    /// That becomes a pivot, if `is_kept` at its place.
    pub(super) fn absorb(
        &mut self,
        mut rests: Vec<Remainder<D>>,
        is_kept: impl Fn(usize) -> bool,
    ) -> Result<Vec<bool>> {
        let mut hits = Vec::new();
        for block in rests.chunks_mut(D::BLOCK) {
            self.reduce(block, None)?;
            let known = self.len();
            for rest in block {
                if self.len() > known {
                    self.reduce(std::slice::from_mut(rest), None)?;
                }
                hits.push(!rest.columns.is_empty());
                if !rest.columns.is_empty() && is_kept(hits.len() - 1) {
                    self.push(
                        self.solver.pivot(take(&mut rest.columns), take(&mut rest.coefficients))?,
                    );
                }
            }
        }
        Ok(hits)
    }

    /// The pivots reduced by each other, descending. They are taken from the least up, so many `together`,
    /// so that each is reduced by rows that are already short.
    pub(super) fn finish(self, together: usize) -> Result<Vec<Row<D>>> {
        let Fresh { solver, mut pivots, mut rows } = self;
        rows.sort_by_key(Row::lead);
        if rows.len() > 1 {
            for chunk in rows.chunks_mut(together) {
                let reduced = solver.reduce_tails(&pivots, chunk)?;
                reduced.iter().for_each(|row| pivots[row.lead()] = Some(row.clone()));
                chunk.clone_from_slice(&reduced);
            }
        }
        rows.reverse();
        Ok(rows)
    }
}
