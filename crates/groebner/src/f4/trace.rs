//! The record of a run: the rows that mattered. A replay is nothing but arithmetic.

use std::sync::Arc;

use holonome_field::{Control, Error, Result};

use super::linear::Solver;
use super::row::{Domain, Row, Source};
use super::store::{Multipliers, Packed, Store};
use super::symbolic::Matrix;

type Shape = (Source, Arc<[u32]>);

/// The columns and monomials of a new element.
type Output = (Arc<[u32]>, Arc<[u64]>);

struct Step {
    width: usize,
    pivots: Vec<Shape>,
    rows: Vec<Shape>,
    /// Whether the rows go to echelon form, or only have their tails reduced.
    echelon: bool,
    outputs: Vec<Output>,
}

#[derive(Default)]
pub(super) struct Trace {
    /// `None` stands for setting the homogenizing variable to 1.
    steps: Vec<Option<Step>>,
    multipliers: Multipliers,
    results: Vec<usize>,
}

pub(super) struct Recorder(Option<Trace>);

impl Recorder {
    pub(super) fn new(active: bool) -> Self {
        Recorder(active.then(Trace::default))
    }

    pub(super) fn step<'a, D: Domain>(
        &mut self,
        matrix: &Matrix<D>,
        rows: impl Iterator<Item = &'a Row<D>>,
        outputs: &[Row<D>],
        echelon: bool,
    ) {
        let Some(trace) = self.0.as_mut().filter(|_| !outputs.is_empty()) else { return };
        let shape = |row: &Row<D>| (row.source, row.columns.clone());
        let rows: Vec<Shape> = rows.map(shape).collect();
        let mut reached = vec![false; matrix.pivots.len()];
        rows.iter()
            .flat_map(|row| row.1.iter())
            .for_each(|&column| reached[column as usize] = true);
        let mut pivots = Vec::new();
        for (column, pivot) in matrix.pivots.iter().enumerate().rev() {
            if let Some(pivot) = pivot.as_ref().filter(|_| reached[column]) {
                pivot.columns.iter().for_each(|&column| reached[column as usize] = true);
                pivots.push(shape(pivot));
            }
        }
        let outputs = outputs
            .iter()
            .map(|row| (row.columns.clone(), matrix.monomials(&row.columns)))
            .collect();
        trace.steps.push(Some(Step { width: reached.len(), pivots, rows, echelon, outputs }));
    }

    pub(super) fn dehomogenize(&mut self) {
        self.0.iter_mut().for_each(|trace| trace.steps.push(None));
    }

    pub(super) fn finish(self, multipliers: Multipliers, results: Vec<usize>) -> Trace {
        Trace { multipliers, results, ..self.0.unwrap_or_default() }
    }
}

impl Trace {
    /// The results for other coefficients. Fails with [`Error::NotInvertible`] if the run takes
    /// another course there.
    pub(super) fn replay<D: Domain>(
        &self,
        mut store: Store<D>,
        control: &Control,
    ) -> Result<Vec<Packed<D>>> {
        store.multipliers = self.multipliers.clone();
        let domain = store.domain().clone();
        let solver = Solver::new(domain.clone(), store.fingerprint(), control);
        for step in &self.steps {
            let Some(step) = step else {
                store.dehomogenize();
                continue;
            };
            let mut row = |(source, columns): &Shape| {
                control.check()?;
                Ok(Row {
                    columns: columns.clone(),
                    coefficients: store.multiple(*source)?.coefficients,
                    source: *source,
                })
            };
            let mut pivots = vec![None; step.width];
            for shape in &step.pivots {
                pivots[shape.1[0] as usize] = Some(row(shape)?);
            }
            let rows = step.rows.iter().map(row).collect::<Result<Vec<_>>>()?;
            let reduced = if step.echelon {
                solver.echelon(&mut pivots, &rows, rows.len())?.0
            } else {
                solver.reduce_tails(&pivots, &rows)?
            };
            if reduced.len() != step.outputs.len() {
                return Err(Error::NotInvertible);
            }
            for (row, (columns, monomials)) in reduced.into_iter().zip(&step.outputs) {
                store.push(Packed {
                    monomials: monomials.clone(),
                    coefficients: spread(&domain, row, columns)?,
                });
            }
            store.trim();
        }
        Ok(self.results.iter().map(|&index| store.get(index).clone()).collect())
    }
}

/// The coefficients of `row` at the recorded `columns`, some of which it may lack.
fn spread<D: Domain>(domain: &D, row: Row<D>, columns: &[u32]) -> Result<Arc<[D::Element]>> {
    if *row.columns == *columns {
        return Ok(row.coefficients);
    }
    let mut entries = row.columns.iter().zip(row.coefficients.iter()).peekable();
    let at = |column: &u32| {
        entries
            .next_if(|entry| entry.0 == column)
            .map_or_else(|| domain.zero(), |entry| entry.1.clone())
    };
    let coefficients = columns.iter().map(at).collect();
    if entries.next().is_none() && row.columns[0] == columns[0] {
        Ok(coefficients)
    } else {
        Err(Error::NotInvertible)
    }
}
