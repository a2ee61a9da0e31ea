//! Symbolic preprocessing: finds a reducer for every monomial that has one.

use std::sync::Arc;

use holonome_core::internal::ControlResources;
use holonome_field::{Control, Result};
use rayon::prelude::*;

use super::packing::Packing;
use super::reducers::Reducers;
use super::row::{Domain, Row, Source};
use super::store::{Packed, Store};
use super::table::Table;

/// Rows are looked up in the table in batches of about this many terms.
const BATCH_TERMS: usize = 1 << 17;

/// Products whose monomials are yet to be shifted and numbered.
struct Multiples<D: Domain> {
    products: Vec<(Source, Packed<D>)>,
    shifts: Vec<u64>,
    terms: usize,
}

impl<D: Domain> Multiples<D> {
    fn new() -> Self {
        Multiples { products: Vec::new(), shifts: Vec::new(), terms: 0 }
    }

    /// Adds the multiple of element `index` that leads with `target`.
    fn push(
        &mut self,
        store: &mut Store<D>,
        index: usize,
        target: &[u64],
        shift: &mut Vec<u64>,
    ) -> Result<()> {
        let source = store.split(index, target, shift);
        let product = store.multiple(source)?;
        self.terms += product.coefficients.len();
        self.products.push((source, product));
        self.shifts.extend_from_slice(shift);
        Ok(())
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

    /// For each element and monomial, the multiple of the element that leads with the monomial.
    pub(super) fn multiples<'a>(
        &mut self,
        store: &mut Store<D>,
        wanted: impl Iterator<Item = (usize, &'a [u64])>,
        control: &Control,
    ) -> Result<Vec<Row<D>>> {
        let (mut rows, mut batch) = (Vec::new(), Multiples::new());
        for (index, target) in wanted {
            control.check()?;
            batch.push(store, index, target, &mut self.shift)?;
            if batch.terms >= BATCH_TERMS {
                rows.extend(
                    self.rows_of(std::mem::replace(&mut batch, Multiples::new()), control)?,
                );
            }
        }
        rows.extend(self.rows_of(batch, control)?);
        Ok(rows)
    }

    pub(super) fn elements(
        &mut self,
        store: &mut Store<D>,
        indices: &[usize],
        control: &Control,
    ) -> Result<Vec<Row<D>>> {
        let leads: Vec<u64> =
            indices.iter().flat_map(|&i| store.get(i).lead(self.packing)).copied().collect();
        self.multiples(
            store,
            indices.iter().copied().zip(leads.chunks(self.packing.words)),
            control,
        )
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

    /// The rows of a batch. Most monomials are known already, and those are found without changing the table.
    fn rows_of(&mut self, batch: Multiples<D>, control: &Control) -> Result<Vec<Row<D>>> {
        control.check()?;
        let Multiples { products, shifts, terms } = batch;
        let (words, table) = (self.packing.words, &self.table);
        let find = |(entry, shift): (&(Source, Packed<D>), &[u64])| {
            table.find_all(&entry.1.monomials, shift)
        };
        let pool = (terms >= BATCH_TERMS).then(|| control.pool()).flatten();
        let found: Option<Vec<Arc<[u32]>>> = pool.map(|pool| {
            pool.install(|| products.par_iter().zip(shifts.par_chunks(words)).map(find).collect())
        });
        let mut found = found.into_iter().flatten();
        let row = |((source, product), shift): ((Source, Packed<D>), &[u64])| {
            let mut columns =
                found.next().unwrap_or_else(|| self.table.find_all(&product.monomials, shift));
            self.table.complete(Arc::make_mut(&mut columns), &product.monomials, shift);
            Row { columns, coefficients: product.coefficients, source }
        };
        Ok(products.into_iter().zip(shifts.chunks(words)).map(row).collect())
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
            let mut batch = Multiples::new();
            while id < self.table.len() && batch.terms < BATCH_TERMS {
                let monomial = self.table.get(id as u32);
                self.packing.check(monomial)?;
                if self.open.get(id - start).is_none_or(Option::is_none)
                    && let Some(index) = reducers.find(monomial)
                {
                    batch.push(store, index, monomial, &mut self.shift)?;
                }
                id += 1;
                if id.is_multiple_of(256) {
                    control.check()?;
                }
            }
            self.rows_of(batch, control)?.into_iter().for_each(|row| self.set_pivot(row));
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
