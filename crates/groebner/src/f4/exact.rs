//! Fraction-free row reduction over Q, for proofs. Pivots have coprime integer entries.

use std::sync::Arc;

use holonome_field::internal::IntegerInternals;
use holonome_field::{Control, Error, Integer, Rational, Rationals, Result};

use super::row::{Domain, Remainder, Row, Sum};

impl Domain for Rationals {
    type Scratch = Vec<Integer>;
    const BLOCK: usize = 1;

    fn tests_needed(&self) -> Option<usize> {
        None
    }

    fn normalize(&self, coefficients: Vec<Rational>) -> Result<Arc<[Rational]>> {
        let content = Rational::content(&coefficients);
        let divisor = if coefficients[0].is_negative() {
            -content.numerator()
        } else {
            content.numerator().clone()
        };
        let scaled = |c: &Rational| {
            c.numerator().div_exact(&divisor) * content.denominator().div_exact(c.denominator())
        };
        Ok(coefficients.iter().map(|c| scaled(c).into()).collect())
    }

    fn reduce(
        &self,
        dense: &mut Vec<Integer>,
        pivots: &[Option<Row<Self>>],
        sums: &[Sum<'_, Self>],
        control: &Control,
    ) -> Result<Vec<Remainder<Self>>> {
        dense.resize(dense.len().max(pivots.len()), Integer::ZERO);
        sums.iter().map(|sum| reduce_row(dense, pivots, sum, control)).collect()
    }
}

fn reduce_row(
    dense: &mut [Integer],
    pivots: &[Option<Row<Rationals>>],
    sum: &Sum<'_, Rationals>,
    control: &Control,
) -> Result<Remainder<Rationals>> {
    if let Sum::Random(..) = sum {
        return Err(Error::Internal("exact arithmetic took a chance"));
    }
    let mut scale =
        sum.entries().fold(Integer::ONE, |lcm, (_, value)| lcm.lcm(value.denominator()));
    for (column, value) in sum.entries() {
        dense[column as usize] = value.numerator() * scale.div_exact(value.denominator());
    }
    let mut live: Vec<u32> = sum.entries().map(|(column, _)| column).collect();
    let mut kept = Vec::new();
    for column in (0..live.iter().max().map_or(0, |&top| top as usize + 1)).rev() {
        if dense[column].is_zero() {
            continue;
        }
        let Some(pivot) = &pivots[column] else {
            kept.push(column as u32);
            continue;
        };
        control.check()?;
        let (entry, lead) = (std::mem::take(&mut dense[column]), pivot.coefficients[0].numerator());
        debug_assert!(
            pivot.coefficients[0].is_integer() && !lead.is_negative(),
            "a pivot is primitive"
        );
        let shared = entry.gcd(lead);
        let (stretch, factor) = (lead.div_exact(&shared), -entry.div_exact(&shared));
        if !stretch.is_one() {
            live.sort_unstable();
            live.dedup();
            live.retain(|&column| !dense[column as usize].is_zero());
            live.iter()
                .for_each(|&column| dense[column as usize] = &dense[column as usize] * &stretch);
            scale *= stretch;
        }
        let (columns, values) = pivot.tail();
        for (&column, value) in columns.iter().zip(values).filter(|(_, value)| !value.is_zero()) {
            let cell = &mut dense[column as usize];
            if cell.is_zero() {
                live.push(column);
            }
            cell.add_mul(&factor, value.numerator());
        }
    }
    let coefficients =
        kept.iter().map(|&column| std::mem::take(&mut dense[column as usize]).into()).collect();
    Ok(Remainder { columns: kept, coefficients, scale: scale.into() })
}
