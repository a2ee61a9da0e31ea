//! Row reduction modulo primes from 2³² to 2⁶⁴.

use std::sync::Arc;

use holonome_core::internal::generator;
use holonome_field::{Control, Field, PrimeField, Result};

use super::row::{Domain, Entries, Remainder, Row, Sum};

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
        sums: &[Sum<'_, Self>],
        _: &Control,
    ) -> Result<Vec<Remainder<Self>>> {
        dense.resize(dense.len().max(pivots.len()), 0);
        let dense = &mut dense[..pivots.len()];
        Ok(sums.iter().map(|sum| reduce_row(self.characteristic(), dense, pivots, sum)).collect())
    }
}

fn subtract(p: u64, dense: &mut [u128], (columns, values): Entries<'_, PrimeField>, factor: u64) {
    for (&column, &value) in columns.iter().zip(values) {
        let cell = &mut dense[column as usize];
        let (difference, borrow) = cell.overflowing_sub(u128::from(factor) * u128::from(value));
        let correction = p & u64::from(borrow).wrapping_neg();
        *cell = difference.wrapping_add(u128::from(correction) << 64);
    }
}

fn reduce_row(
    p: u64,
    dense: &mut [u128],
    pivots: &[Option<Row<PrimeField>>],
    sum: &Sum<'_, PrimeField>,
) -> Remainder<PrimeField> {
    let mut end = 0;
    for (column, &value) in sum.entries() {
        (dense[column as usize], end) = (value.into(), end.max(column as usize + 1));
    }
    if let Sum::Random(rows, seed) = *sum {
        let mut random = generator(seed);
        for row in rows {
            let factor = random.u64(..p);
            row.parts().into_iter().for_each(|part| subtract(p, dense, part, factor));
        }
        end = dense.len();
    }
    let mut rest = Remainder { columns: Vec::new(), coefficients: Vec::new(), scale: 1 };
    while let Some(column) = dense[..end].iter().rposition(|&cell| cell != 0) {
        end = column;
        let factor = (std::mem::take(&mut dense[column]) % u128::from(p)) as u64;
        match &pivots[column] {
            _ if factor == 0 => {}
            Some(pivot) => subtract(p, dense, pivot.tail(), factor),
            None => {
                rest.columns.push(column as u32);
                rest.coefficients.push(factor);
            }
        }
    }
    rest
}
