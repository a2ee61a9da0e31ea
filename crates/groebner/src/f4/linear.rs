//! Echelon forms of sparse matrices whose known pivots are already triangular.

use std::collections::VecDeque;

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use holonome_core::internal::{ControlResources, Guessing, Rng, generator};
use holonome_field::{Control, Result};
use rayon::prelude::*;

use super::row::{Domain, Entries, Remainder, Row, Source};

/// Matrices with fewer entries times rows are not worth handing to other threads.
const PARALLEL_WORK: usize = 4_000_000;

/// Roughly how much slower an exact operation is than a modular one.
const EXACT_COST: usize = 50;

pub(super) struct Solver<'a, D: Domain> {
    domain: D,
    scratches: Mutex<Vec<D::Scratch>>,
    /// Seeds the random combinations of rows; `None` where no chances are taken.
    seed: Option<u64>,
    control: &'a Control,
}

impl<'a, D: Domain> Solver<'a, D> {
    /// `input` is a hash of the run's input, so that no fixed input meets the random combinations.
    pub(super) fn new(domain: D, input: u64, control: &'a Control) -> Self {
        Solver {
            domain,
            scratches: Mutex::default(),
            seed: control.chance().map(|_| generator((input, control.seed())).u64(..)),
            control,
        }
    }

    fn pool(&self, pivots: &[Option<Row<D>>], rows: usize) -> Option<&'a rayon::ThreadPool> {
        if rows <= D::BLOCK {
            return None;
        }
        let entries: usize = pivots.iter().flatten().map(|row| row.columns.len()).sum();
        let cost = if self.domain.tests_needed().is_none() { EXACT_COST } else { 1 };
        (entries * rows * cost > PARALLEL_WORK).then(|| self.control.pool()).flatten()
    }

    fn reduce_on(
        &self,
        pool: Option<&rayon::ThreadPool>,
        pivots: &[Option<Row<D>>],
        rows: &[Entries<'_, D>],
    ) -> Result<Vec<Remainder<D>>> {
        let scratches = || self.scratches.lock().unwrap_or_else(PoisonError::into_inner);
        debug_assert!(rows.iter().all(|(columns, values)| columns.len() == values.len()));
        let block = |rows: &[Entries<'_, D>]| {
            self.control.check()?;
            let mut scratch = scratches().pop().unwrap_or_default();
            let reduced = self.domain.reduce(&mut scratch, pivots, rows, self.control)?;
            scratches().push(scratch);
            Ok(reduced)
        };
        let blocks: Result<Vec<_>> = match pool {
            Some(pool) => {
                pool.install(|| rows.par_chunks(D::BLOCK).with_max_len(1).map(block).collect())
            }
            None => rows.chunks(D::BLOCK).map(block).collect(),
        };
        Ok(blocks?.into_iter().flatten().collect())
    }

    pub(super) fn reduce(
        &self,
        pivots: &[Option<Row<D>>],
        rows: &[Entries<'_, D>],
    ) -> Result<Vec<Remainder<D>>> {
        self.reduce_on(self.pool(pivots, rows.len()), pivots, rows)
    }

    fn pivot(&self, columns: Vec<u32>, coefficients: Vec<D::Element>) -> Result<Row<D>> {
        debug_assert!(columns.is_sorted_by(|a, b| a > b), "the columns of a reduced row descend");
        Ok(Row {
            columns: columns.into(),
            coefficients: self.domain.normalize(coefficients)?,
            source: Source::default(),
        })
    }

    /// The rows with everything but their first entry reduced.
    pub(super) fn reduce_tails(
        &self,
        pivots: &[Option<Row<D>>],
        rows: &[Row<D>],
    ) -> Result<Vec<Row<D>>> {
        let tails: Vec<Entries<'_, D>> =
            rows.iter().map(|row| (&row.columns[1..], &row.coefficients[1..])).collect();
        let join = |(row, mut tail): (&Row<D>, Remainder<D>)| {
            tail.columns.insert(0, row.columns[0]);
            tail.coefficients.insert(0, self.domain.mul(&row.coefficients[0], &tail.scale));
            self.pivot(tail.columns, tail.coefficients)
        };
        rows.iter().zip(self.reduce(pivots, &tails)?).map(join).collect()
    }

    /// A random combination of rows.
    fn combination(
        &self,
        rows: &[Row<D>],
        width: usize,
        random: &mut Rng,
    ) -> (Vec<u32>, Vec<D::Element>) {
        let (mut columns, mut values) = (Vec::new(), Vec::new());
        let mut places = vec![u32::MAX; width];
        for row in rows {
            let factor = self.domain.integer(&random.i64(0..).into());
            for (&column, value) in row.columns.iter().zip(row.coefficients.iter()) {
                if places[column as usize] == u32::MAX {
                    places[column as usize] = columns.len() as u32;
                    columns.push(column);
                    values.push(self.domain.zero());
                }
                self.domain.add_mul(&mut values[places[column as usize] as usize], &factor, value);
            }
        }
        (columns, values)
    }

    /// The new pivots that `rows` add, in reduced echelon form and descending, and the indices of
    /// the rows that gave them. Stops at `limit` pivots, and leaves `pivots` as they were.
    ///
    /// Most rows reduce to zero. Where a probable answer will do, runs of them are dismissed
    /// together when random combinations of them reduce to zero.
    pub(super) fn echelon(
        &self,
        pivots: &mut [Option<Row<D>>],
        rows: &[Row<D>],
        limit: usize,
    ) -> Result<(Vec<Row<D>>, Vec<usize>)> {
        // From inside the pool, a wave of rows never waits for a sleeping thread to wake.
        match self.pool(pivots, rows.len()) {
            Some(pool) => pool.install(|| self.echelon_on(Some(pool), pivots, rows, limit)),
            None => self.echelon_on(None, pivots, rows, limit),
        }
    }

    fn echelon_on(
        &self,
        pool: Option<&rayon::ThreadPool>,
        pivots: &mut [Option<Row<D>>],
        rows: &[Row<D>],
        limit: usize,
    ) -> Result<(Vec<Row<D>>, Vec<usize>)> {
        let wave = D::BLOCK * pool.map_or(1, rayon::ThreadPool::current_num_threads);
        let tests =
            self.domain.tests_needed().filter(|_| self.seed.is_some()).unwrap_or(rows.len());
        let mut random = generator((self.seed, pivots.len(), rows.len()));
        let (mut new, mut useful) = (Vec::<Row<D>>::new(), Vec::new());
        // A run is a range of rows. `length` is that of the next fresh run: it grows while runs
        // vanish, and shrinks while they do not.
        let (mut suspects, mut fresh, mut length) = (VecDeque::<Range<usize>>::new(), 0, 1);
        while (fresh < rows.len() || !suspects.is_empty()) && new.len() < limit {
            // 1. Fill a wave. Runs that are known to hold a useful row come first, in parts; then fresh
            // ones. A short run enters row by row, and a long one as `tests` random combinations.
            let (mut runs, mut combinations) = (Vec::new(), Vec::new());
            while runs.len() < wave {
                let run =
                    suspects.pop_front().unwrap_or_else(|| fresh..rows.len().min(fresh + length));
                fresh = fresh.max(run.end);
                if run.is_empty() {
                    break;
                } else if run.len() <= tests {
                    runs.extend(run.map(|i| i..i + 1));
                } else {
                    combinations.extend(
                        (0..tests).map(|_| {
                            self.combination(&rows[run.clone()], pivots.len(), &mut random)
                        }),
                    );
                    runs.extend(std::iter::repeat_n(run, tests));
                }
            }
            let mut combined =
                combinations.iter().map(|(columns, values)| (&columns[..], &values[..]));
            let entries: Vec<_> = runs
                .iter()
                .filter_map(|run| {
                    if run.len() == 1 { Some(rows[run.start].entries()) } else { combined.next() }
                })
                .collect();
            // 2. Reduce the wave at once. What is left of a row is a new pivot, once the wave's earlier
            // pivots are applied too. What is left of a combination makes its run suspect.
            let (known, mut hits, mut failed) = (new.len(), 0, 0..0);
            for (run, mut rest) in runs.into_iter().zip(self.reduce_on(pool, pivots, &entries)?) {
                if new.len() > known && !rest.columns.is_empty() {
                    rest = self
                        .reduce_on(None, pivots, &[(&rest.columns, &rest.coefficients)])?
                        .swap_remove(0);
                }
                let Some(&lead) = rest.columns.first().filter(|_| run != failed) else { continue };
                hits += 1;
                if run.len() > 1 {
                    let part = run.len().div_ceil(4);
                    suspects.extend(
                        run.clone().step_by(part).map(|start| start..run.end.min(start + part)),
                    );
                    failed = run;
                } else {
                    debug_assert!(
                        pivots[lead as usize].is_none(),
                        "a remainder leads in a free column"
                    );
                    new.push(self.pivot(rest.columns, rest.coefficients)?);
                    pivots[lead as usize] = new.last().cloned();
                    useful.push(run.start);
                }
            }
            // 3. Adapt the length of runs to how often they hit.
            if tests < rows.len() {
                length = if hits == 0 {
                    (4 * length).max(2 * tests).min(rows.len())
                } else if 4 * hits > wave {
                    (length / 4).max(1)
                } else {
                    length
                };
            }
        }
        // 4. Reduce the new pivots by each other. From the least pivot up, so that each is reduced by rows that are already short.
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
