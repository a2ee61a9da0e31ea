//! Symbolic preprocessing: finds a reducer for every monomial that has one.

use std::sync::Arc;

use holonome_core::internal::ControlResources;
use holonome_field::{Control, Result};
use rayon::prelude::*;

use super::packing::Packing;
use super::row::{Domain, Row, Source};
use super::store::{Packed, Store};
use super::table::Table;

/// Reducers are looked up in the table in batches of about this many terms.
const BATCH_TERMS: usize = 1 << 17;

/// The leading monomials of the basis, shortest element first.
pub(super) struct Reducers {
    packing: Packing,
    leads: Vec<u64>,
    /// The length and the index of each element.
    entries: Vec<(usize, usize)>,
}

impl Reducers {
    pub(super) fn new(packing: Packing) -> Self {
        Reducers { packing, leads: Vec::new(), entries: Vec::new() }
    }

    /// Those of `candidates` whose leading monomials are minimal.
    pub(super) fn minimal<D: Domain>(store: &Store<D>, mut candidates: Vec<usize>) -> Self {
        let packing = store.packing();
        let lead = |index: usize| store.get(index).lead(packing);
        candidates.sort_by_cached_key(|&index| {
            packing.exponents(lead(index)).map(u64::from).sum::<u64>()
        });
        let mut minimal = Self::new(packing);
        for index in candidates {
            if minimal.find(lead(index)).is_none() {
                minimal.insert(index, lead(index), store.get(index).coefficients.len());
            }
        }
        minimal
    }

    pub(super) fn insert(&mut self, index: usize, lead: &[u64], length: usize) {
        let words = self.packing.words;
        for place in (0..self.entries.len()).rev() {
            if self.packing.divides(lead, &self.leads[place * words..][..words]) {
                self.entries.remove(place);
                self.leads.drain(place * words..(place + 1) * words);
            }
        }
        let place = self.entries.partition_point(|entry| entry.0 <= length);
        self.entries.insert(place, (length, index));
        self.leads.splice(place * words..place * words, lead.iter().copied());
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn indices(&self) -> Vec<usize> {
        self.entries.iter().map(|entry| entry.1).collect()
    }

    pub(super) fn contains_one(&self) -> bool {
        self.find(&vec![0; self.packing.words]).is_some()
    }

    fn find(&self, monomial: &[u64]) -> Option<usize> {
        self.packing.find_divisor(&self.leads, monomial).map(|place| self.entries[place].1)
    }
}

/// The reducer rows for a growing set of monomials.
///
/// A row first holds the table's numbers; [`close`](Self::close) turns them into columns, in
/// which every reducer's tail lies below its lead.
pub(super) struct Matrix<D: Domain> {
    packing: Packing,
    table: Table,
    column_of: Vec<u32>,
    id_of: Vec<u32>,
    /// Reducers of the monomials that have no column yet.
    open: Vec<Option<Row<D>>>,
    shift: Vec<u64>,
    /// By column.
    pub(super) pivots: Vec<Option<Row<D>>>,
}

impl<D: Domain> Matrix<D> {
    pub(super) fn new(packing: Packing) -> Self {
        let table = Table::new(packing.words);
        Matrix {
            packing,
            table,
            column_of: Vec::new(),
            id_of: Vec::new(),
            open: Vec::new(),
            shift: Vec::new(),
            pivots: Vec::new(),
        }
    }

    /// The multiple of element `index` whose leading monomial is `target`.
    pub(super) fn multiple(
        &mut self,
        store: &mut Store<D>,
        index: usize,
        target: &[u64],
    ) -> Result<Row<D>> {
        let source = store.split(index, target, &mut self.shift);
        let product = store.multiple(source)?;
        Ok(Row {
            columns: self.table.insert_all(&product.monomials, &self.shift),
            coefficients: product.coefficients,
            source,
        })
    }

    pub(super) fn element(&mut self, store: &mut Store<D>, index: usize) -> Result<Row<D>> {
        let lead = store.get(index).lead(self.packing).to_vec();
        self.multiple(store, index, &lead)
    }

    /// The row of a polynomial from outside the store.
    pub(super) fn row(&mut self, p: Packed<D>) -> Row<D> {
        let columns = self.table.insert_all(&p.monomials, &vec![0; self.packing.words]);
        Row { columns, coefficients: p.coefficients, source: Source::default() }
    }

    pub(super) fn set_pivot(&mut self, row: Row<D>) {
        let place = row.columns[0] as usize - self.column_of.len();
        self.open.resize(self.open.len().max(place + 1), None);
        self.open[place] = Some(row);
    }

    /// Most monomials are known already, and those are found without changing the table.
    fn add_reducers(
        &mut self,
        batch: Vec<(Source, Packed<D>)>,
        shifts: &[u64],
        pool: Option<&rayon::ThreadPool>,
    ) {
        let (words, table) = (self.packing.words, &self.table);
        let find = |(entry, shift): (&(Source, Packed<D>), &[u64])| {
            table.find_all(&entry.1.monomials, shift)
        };
        let found: Option<Vec<Arc<[u32]>>> = pool.map(|pool| {
            pool.install(|| batch.par_iter().zip(shifts.par_chunks(words)).map(find).collect())
        });
        let mut found = found.into_iter().flatten();
        for ((source, product), shift) in batch.into_iter().zip(shifts.chunks(words)) {
            let mut columns =
                found.next().unwrap_or_else(|| self.table.find_all(&product.monomials, shift));
            self.table.complete(Arc::make_mut(&mut columns), &product.monomials, shift);
            self.set_pivot(Row { columns, coefficients: product.coefficients, source });
        }
    }

    /// Adds the missing reducers, and numbers the columns of `rows` and of the reducers.
    pub(super) fn close(
        &mut self,
        store: &mut Store<D>,
        reducers: &Reducers,
        rows: &mut [Row<D>],
        control: &Control,
    ) -> Result<()> {
        let start = self.column_of.len();
        // 1. Give each new monomial a reducer if it has one. Reducers bring monomials of their own.
        let mut id = start;
        while id < self.table.len() {
            let (mut batch, mut shifts, mut terms) = (Vec::new(), Vec::new(), 0);
            while id < self.table.len() && terms < BATCH_TERMS {
                let monomial = self.table.get(id as u32);
                self.packing.check(monomial)?;
                if self.open.get(id - start).is_none_or(Option::is_none)
                    && let Some(index) = reducers.find(monomial)
                {
                    let source = store.split(index, monomial, &mut self.shift);
                    let product = store.multiple(source)?;
                    terms += product.coefficients.len();
                    batch.push((source, product));
                    shifts.extend_from_slice(&self.shift);
                }
                id += 1;
                if id.is_multiple_of(256) {
                    control.check()?;
                }
            }
            control.check()?;
            self.add_reducers(
                batch,
                &shifts,
                if terms < BATCH_TERMS { None } else { control.pool() },
            );
        }
        // 2. Sort the new monomials into columns.
        self.open.resize(id - start, None);
        let mut ids: Vec<u32> = (start as u32..id as u32).collect();
        self.packing.sort(self.table.monomials(), &mut ids, store.order());
        // Columns without a reducer come first, where the reduced rows are dense.
        let (reducible, free): (Vec<u32>, Vec<u32>) =
            ids.iter().partition(|&&id| self.open[id as usize - start].is_some());
        self.column_of.resize(id, 0);
        for id in free.into_iter().chain(reducible) {
            self.column_of[id as usize] = self.id_of.len() as u32;
            self.id_of.push(id);
            self.pivots.push(self.open[id as usize - start].take());
        }
        self.open.clear();
        // 3. Turn the table's numbers in all new rows into those columns.
        let mut all: Vec<&mut Row<D>> =
            self.pivots[start..].iter_mut().flatten().chain(rows).collect();
        let renumber = |row: &mut &mut Row<D>| {
            Arc::make_mut(&mut row.columns)
                .iter_mut()
                .for_each(|column| *column = self.column_of[*column as usize])
        };
        match (all.iter().map(|row| row.columns.len()).sum::<usize>() > 4 * BATCH_TERMS)
            .then(|| control.pool())
            .flatten()
        {
            Some(pool) => pool.install(|| all.par_iter_mut().for_each(renumber)),
            None => all.iter_mut().for_each(renumber),
        }
        debug_assert!(
            self.pivots[start..]
                .iter()
                .flatten()
                .all(|row| row.columns[1..].iter().all(|&column| column < row.columns[0])),
            "the tail of a reducer lies below its lead"
        );
        Ok(())
    }

    pub(super) fn monomials(&self, columns: &[u32]) -> Arc<[u64]> {
        let mut words = Vec::with_capacity(columns.len() * self.packing.words);
        columns.iter().for_each(|&column| {
            words.extend_from_slice(self.table.get(self.id_of[column as usize]))
        });
        words.into()
    }
}
