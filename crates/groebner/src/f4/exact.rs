//! Fraction-free row reduction over Q, for proofs. Pivots have coprime integer entries.

use std::sync::Arc;

use holonome_field::internal::IntegerInternals;
use holonome_field::{Control, Integer, Rational, Rationals, Result};

use super::row::{Domain, Entries, Remainder, Row};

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
        rows: &[Entries<'_, Self>],
        control: &Control,
    ) -> Result<Vec<Remainder<Self>>> {
        dense.resize(dense.len().max(pivots.len()), Integer::ZERO);
        rows.iter().map(|row| reduce_row(dense, pivots, *row, control)).collect()
    }
}

fn reduce_row(
    dense: &mut [Integer],
    pivots: &[Option<Row<Rationals>>],
    (columns, values): Entries<'_, Rationals>,
    control: &Control,
) -> Result<Remainder<Rationals>> {
    let mut scale = values.iter().fold(Integer::ONE, |lcm, value| lcm.lcm(value.denominator()));
    for (&column, value) in columns.iter().zip(values) {
        dense[column as usize] = value.numerator() * scale.div_exact(value.denominator());
    }
    let mut live: Vec<u32> = columns.to_vec();
    let mut kept = Vec::new();
    for column in (0..columns.iter().max().map_or(0, |&top| top as usize + 1)).rev() {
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
        for (&column, value) in pivot.columns.iter().zip(pivot.coefficients.iter()).skip(1) {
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
