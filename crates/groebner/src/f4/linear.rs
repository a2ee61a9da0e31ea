//! Echelon forms of sparse matrices whose known pivots are already triangular.

use std::sync::{Arc, Mutex, PoisonError};

use holonome_field::{Control, Field, Result};
use rayon::prelude::*;

use super::store::Source;

/// Matrices with fewer entries times rows are not worth handing to other threads.
const PARALLEL_WORK: usize = 4_000_000;

/// A sparse row, whose first column is its greatest unless it comes from outside.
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
pub(super) trait Domain: Field {
    /// A dense accumulator, which is all zero between calls.
    type Scratch: Default + Send;
    /// How many rows one pass over the pivots reduces.
    const BLOCK: usize;

    /// The multiple in which pivots are kept.
    fn normalize(&self, coefficients: Vec<Self::Element>) -> Result<Arc<[Self::Element]>>;

    /// Reduces at most [`BLOCK`](Self::BLOCK) rows by the pivots.
    fn reduce(&self, scratch: &mut Self::Scratch, pivots: &[Option<Row<Self>>], rows: &[Entries<'_, Self>], control: &Control) -> Result<Vec<Remainder<Self>>>;
}

pub(super) struct Solver<'a, D: Domain> {
    domain: D,
    scratches: Mutex<Vec<D::Scratch>>,
    control: &'a Control,
}

impl<D: Field> Row<D> {
    pub(super) fn entries(&self) -> Entries<'_, D> {
        (&self.columns, &self.coefficients)
    }
}

impl<'a, D: Domain> Solver<'a, D> {
    pub(super) fn new(domain: D, control: &'a Control) -> Self {
        Solver { domain, scratches: Mutex::default(), control }
    }

    fn pool(&self, pivots: &[Option<Row<D>>], rows: usize) -> Option<&'a rayon::ThreadPool> {
        let entries: usize = pivots.iter().flatten().map(|row| row.columns.len()).sum();
        let cost = 1 + 50 * usize::from(self.domain.size(&self.domain.integer(&1024.into())) > 0);
        (rows > D::BLOCK && entries * rows * cost > PARALLEL_WORK).then(|| self.control.pool()).flatten()
    }

    fn reduce_on(&self, pool: Option<&rayon::ThreadPool>, pivots: &[Option<Row<D>>], rows: &[Entries<'_, D>]) -> Result<Vec<Remainder<D>>> {
        let scratches = || self.scratches.lock().unwrap_or_else(PoisonError::into_inner);
        let block = |rows: &[Entries<'_, D>]| {
            self.control.check()?;
            let mut scratch = scratches().pop().unwrap_or_default();
            let reduced = self.domain.reduce(&mut scratch, pivots, rows, self.control)?;
            scratches().push(scratch);
            Ok(reduced)
        };
        let blocks: Result<Vec<_>> = match pool {
            Some(pool) => pool.install(|| rows.par_chunks(D::BLOCK).with_max_len(1).map(block).collect()),
            None => rows.chunks(D::BLOCK).map(block).collect(),
        };
        Ok(blocks?.into_iter().flatten().collect())
    }

    pub(super) fn reduce(&self, pivots: &[Option<Row<D>>], rows: &[Entries<'_, D>]) -> Result<Vec<Remainder<D>>> {
        self.reduce_on(self.pool(pivots, rows.len()), pivots, rows)
    }

    fn pivot(&self, columns: Vec<u32>, coefficients: Vec<D::Element>) -> Result<Row<D>> {
        Ok(Row { columns: columns.into(), coefficients: self.domain.normalize(coefficients)?, source: Source::default() })
    }

    /// The rows with everything but their first entry reduced.
    pub(super) fn reduce_tails(&self, pivots: &[Option<Row<D>>], rows: &[Row<D>]) -> Result<Vec<Row<D>>> {
        let tails: Vec<Entries<'_, D>> = rows.iter().map(|row| (&row.columns[1..], &row.coefficients[1..])).collect();
        let join = |(row, mut tail): (&Row<D>, Remainder<D>)| {
            tail.columns.insert(0, row.columns[0]);
            tail.coefficients.insert(0, self.domain.mul(&row.coefficients[0], &tail.scale));
            self.pivot(tail.columns, tail.coefficients)
        };
        rows.iter().zip(self.reduce(pivots, &tails)?).map(join).collect()
    }

    /// The new pivots that `rows` add, in reduced echelon form and descending, and the indices of
    /// the rows that gave them. Stops at `limit` pivots, and leaves `pivots` as they were.
    pub(super) fn echelon(&self, pivots: &mut [Option<Row<D>>], rows: &[Row<D>], limit: usize) -> Result<(Vec<Row<D>>, Vec<usize>)> {
        let pool = self.pool(pivots, rows.len());
        let wave = D::BLOCK * pool.map_or(1, |pool| 4 * pool.current_num_threads());
        let (mut new, mut useful) = (Vec::<Row<D>>::new(), Vec::new());
        for start in (0..rows.len()).step_by(wave) {
            let entries: Vec<_> = rows[start..].iter().take(wave).map(Row::entries).collect();
            let known = new.len();
            for (offset, mut rest) in self.reduce_on(pool, pivots, &entries)?.into_iter().enumerate() {
                if new.len() > known && !rest.columns.is_empty() {
                    rest = self.reduce_on(None, pivots, &[(&rest.columns, &rest.coefficients)])?.swap_remove(0);
                }
                if let Some(&lead) = rest.columns.first() {
                    new.push(self.pivot(rest.columns, rest.coefficients)?);
                    pivots[lead as usize] = new.last().cloned();
                    useful.push(start + offset);
                }
            }
            if new.len() >= limit {
                break;
            }
        }
        // From the least pivot up, so that each is reduced by rows that are already short.
        new.sort_by_key(|row| row.columns[0]);
        let free = new.last().map_or(0, |row| row.columns[0] as usize + 1);
        if new.len() > 1 {
            for chunk in new.chunks_mut(wave) {
                let reduced = self.reduce_tails(&pivots[..free], chunk)?;
                reduced.iter().for_each(|row| pivots[row.columns[0] as usize] = Some(row.clone()));
                chunk.clone_from_slice(&reduced);
            }
        }
        new.iter().for_each(|row| pivots[row.columns[0] as usize] = None);
        new.reverse();
        Ok((new, useful))
    }
}
