//! Row reduction modulo primes from 2³² to 2⁶⁴.

use std::sync::Arc;

use holonome_field::{Control, Field, PrimeField, Result};

use super::row::{Domain, Entries, Remainder, Row};

impl Domain for PrimeField {
    /// Cells stay below p·2⁶⁴, and are reduced modulo p only when their column's turn comes.
    type Scratch = Vec<u128>;
    const BLOCK: usize = 1;

    fn tests_needed(&self) -> Option<usize> {
        Some(60usize.div_ceil(self.characteristic().ilog2() as usize))
    }

    fn normalize(&self, coefficients: Vec<u64>) -> Result<Arc<[u64]>> {
        let inverse = self.inv(&coefficients[0])?;
        Ok(coefficients.iter().map(|c| self.mul(c, &inverse)).collect())
    }

    fn reduce(
        &self,
        dense: &mut Vec<u128>,
        pivots: &[Option<Row<Self>>],
        rows: &[Entries<'_, Self>],
        _: &Control,
    ) -> Result<Vec<Remainder<Self>>> {
        dense.resize(dense.len().max(pivots.len()), 0);
        Ok(rows.iter().map(|row| reduce_row(self.characteristic(), dense, pivots, *row)).collect())
    }
}

fn reduce_row(
    p: u64,
    dense: &mut [u128],
    pivots: &[Option<Row<PrimeField>>],
    (columns, values): Entries<'_, PrimeField>,
) -> Remainder<PrimeField> {
    for (&column, &value) in columns.iter().zip(values) {
        dense[column as usize] = value.into();
    }
    let mut end = columns.iter().max().map_or(0, |&top| top as usize + 1);
    let mut rest = Remainder { columns: Vec::new(), coefficients: Vec::new(), scale: 1 };
    while let Some(column) = dense[..end].iter().rposition(|&cell| cell != 0) {
        end = column;
        let factor = (std::mem::take(&mut dense[column]) % u128::from(p)) as u64;
        match &pivots[column] {
            _ if factor == 0 => {}
            Some(pivot) => {
                for (&column, &value) in pivot.columns[1..].iter().zip(&pivot.coefficients[1..]) {
                    let cell = &mut dense[column as usize];
                    let (difference, borrow) =
                        cell.overflowing_sub(u128::from(factor) * u128::from(value));
                    let correction = p & u64::from(borrow).wrapping_neg();
                    *cell = difference.wrapping_add(u128::from(correction) << 64);
                }
            }
            None => {
                rest.columns.push(column as u32);
                rest.coefficients.push(factor);
            }
        }
    }
    rest
}
