//! Row reduction modulo word-size primes.
//!
//! Each column of the accumulator has eight 64-bit cells: `8 / L` rows modulo `L` primes. One
//! entry of a pivot then updates them all with a few vector instructions and no gather. Cells
//! stay below p·2³² and are reduced modulo p only when their column's turn comes.
#![allow(unsafe_code)]

use std::array::from_fn;
use std::sync::Arc;

use holonome_field::internal::PrimeLanes;
use holonome_field::{Control, Field, Result};

use super::row::{Domain, Entries, Remainder, Row};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(64))]
pub(super) struct Cells([u64; 8]);

/// Subtracts `factors` times a row from the accumulator, modulo `bounds`.
type Kernel<const L: usize> = fn(&mut [Cells], &[u32], &[[u32; L]], &Cells, &Cells);

fn scalar<const L: usize>(
    dense: &mut [Cells],
    columns: &[u32],
    values: &[[u32; L]],
    factors: &Cells,
    bounds: &Cells,
) {
    for (&column, value) in columns.iter().zip(values) {
        for (i, cell) in dense[column as usize].0.iter_mut().enumerate() {
            let (difference, borrow) =
                cell.overflowing_sub(u64::from(factors.0[i] as u32) * u64::from(value[i % L]));
            *cell = difference.wrapping_add(bounds.0[i] & u64::from(borrow).wrapping_neg());
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;
    use std::array::from_fn;
    use std::mem::transmute;

    use super::{Cells, Kernel};

    /// The kernels that this processor runs, fastest first. They need primes below 2³¹.
    pub(super) fn kernels<const L: usize>() -> impl Iterator<Item = Kernel<L>> {
        // SAFETY: it is only handed out if the processor has AVX-512F.
        let wide: Kernel<L> = |dense, columns, values, factors, bounds| unsafe {
            avx512(dense, columns, values, factors, bounds)
        };
        // SAFETY: it is only handed out if the processor has AVX2.
        let narrow: Kernel<L> = |dense, columns, values, factors, bounds| unsafe {
            avx2(dense, columns, values, factors, bounds)
        };
        is_x86_feature_detected!("avx512f")
            .then_some(wide)
            .into_iter()
            .chain(is_x86_feature_detected!("avx2").then_some(narrow))
    }

    #[inline(always)]
    fn spread<const L: usize>(value: &[u32; L]) -> Cells {
        Cells(from_fn(|i| value[i % L].into()))
    }

    #[target_feature(enable = "avx512f")]
    fn avx512<const L: usize>(
        dense: &mut [Cells],
        columns: &[u32],
        values: &[[u32; L]],
        factors: &Cells,
        bounds: &Cells,
    ) {
        // SAFETY: both types are 64 bytes, of which every bit pattern is valid.
        let load = |cells: Cells| unsafe { transmute::<Cells, __m512i>(cells) };
        let (factors, bounds) = (load(*factors), load(*bounds));
        for (&column, value) in columns.iter().zip(values) {
            let cells = &mut dense[column as usize];
            let value = match value[..] {
                [a] => _mm512_set1_epi32(a as i32),
                [a, b] => _mm512_srlv_epi64(
                    _mm512_set1_epi64(i64::from(b) << 32 | i64::from(a)),
                    _mm512_set4_epi64(32, 0, 32, 0),
                ),
                _ => load(spread(value)),
            };
            let difference = _mm512_sub_epi64(load(*cells), _mm512_mul_epu32(factors, value));
            let wrapped = _mm512_min_epu64(difference, _mm512_add_epi64(difference, bounds));
            // SAFETY: as for `load`.
            *cells = unsafe { transmute::<__m512i, Cells>(wrapped) };
        }
    }

    #[target_feature(enable = "avx2")]
    fn avx2<const L: usize>(
        dense: &mut [Cells],
        columns: &[u32],
        values: &[[u32; L]],
        factors: &Cells,
        bounds: &Cells,
    ) {
        // SAFETY: both types are 64 bytes, of which every bit pattern is valid.
        let load = |cells: Cells| unsafe { transmute::<Cells, [__m256i; 2]>(cells) };
        let (factors, bounds) = (load(*factors), load(*bounds));
        for (&column, value) in columns.iter().zip(values) {
            let cells = &mut dense[column as usize];
            let (mut halves, value) = (load(*cells), load(spread(value)));
            for half in 0..2 {
                let difference =
                    _mm256_sub_epi64(halves[half], _mm256_mul_epu32(factors[half], value[half]));
                // The low half of a bound is zero, so the high halves alone decide.
                halves[half] =
                    _mm256_min_epu32(difference, _mm256_add_epi32(difference, bounds[half]));
            }
            // SAFETY: as for `load`.
            *cells = unsafe { transmute::<[__m256i; 2], Cells>(halves) };
        }
    }
}

fn vector_kernels<const L: usize>() -> impl Iterator<Item = Kernel<L>> {
    #[cfg(target_arch = "x86_64")]
    return x86::kernels();
    #[cfg(not(target_arch = "x86_64"))]
    std::iter::empty()
}

impl<const L: usize> Domain for PrimeLanes<L> {
    type Scratch = Vec<Cells>;
    const BLOCK: usize = 8 / L;

    fn tests_needed(&self) -> Option<usize> {
        Some(60usize.div_ceil(self.0.iter().map(|p| p.prime().ilog2() as usize).sum()))
    }

    fn normalize(&self, coefficients: Vec<[u32; L]>) -> Result<Arc<[[u32; L]]>> {
        if coefficients[0] == [1; L] {
            return Ok(coefficients.into());
        }
        let inverse = self.inv(&coefficients[0])?;
        Ok(coefficients.iter().map(|c| self.mul(c, &inverse)).collect())
    }

    fn reduce(
        &self,
        dense: &mut Vec<Cells>,
        pivots: &[Option<Row<Self>>],
        rows: &[Entries<'_, Self>],
        _: &Control,
    ) -> Result<Vec<Remainder<Self>>> {
        let small = self.0.iter().all(|p| p.prime() >> 31 == 0);
        let kernel = vector_kernels().next().filter(|_| small).unwrap_or(scalar);
        let bounds = Cells(from_fn(|i| self.0[i % L].prime() << 32));
        dense.resize(dense.len().max(pivots.len()), Cells::default());
        let mut end = 0;
        for (place, (columns, values)) in rows.iter().enumerate() {
            for (&column, value) in columns.iter().zip(*values) {
                dense[column as usize].0[place * L..][..L].copy_from_slice(&value.map(u64::from));
                end = end.max(column as usize + 1);
            }
        }
        let empty = |_| Remainder { columns: Vec::new(), coefficients: Vec::new(), scale: [1; L] };
        let mut remainders: Vec<Remainder<Self>> = rows.iter().map(empty).collect();
        while let Some(column) = dense[..end]
            .iter()
            .rposition(|cells| cells.0.iter().fold(0, |any, cell| any | cell) != 0)
        {
            end = column;
            let cells = std::mem::take(&mut dense[column]);
            let factors = Cells(from_fn(|i| self.0[i % L].reduce(cells.0[i]).into()));
            if factors.0.iter().fold(0, |any, cell| any | cell) == 0 {
                continue;
            }
            if let Some(pivot) = &pivots[column] {
                debug_assert!(
                    pivot.columns[0] as usize == column && pivot.coefficients[0] == [1; L],
                    "a pivot is monic, and leads in its column"
                );
                kernel(dense, &pivot.columns[1..], &pivot.coefficients[1..], &factors, &bounds);
                continue;
            }
            for (remainder, lanes) in remainders.iter_mut().zip(factors.0.chunks_exact(L)) {
                if lanes.iter().any(|&lane| lane != 0) {
                    remainder.columns.push(column as u32);
                    remainder.coefficients.push(from_fn(|i| lanes[i] as u32));
                }
            }
        }
        Ok(remainders)
    }
}

#[cfg(test)]
mod tests {
    use holonome_core::internal::generator;

    use super::*;

    fn kernels_agree<const L: usize>(p: u64) {
        let mut random = generator((L, p));
        let mut below = |bound: u64| {
            [0, bound - 1, random.u64(..bound), random.u64(..bound)][random.usize(..4)]
        };
        let start: Vec<Cells> = (0..50).map(|_| Cells(from_fn(|_| below(p << 32)))).collect();
        let columns: Vec<u32> = (0..500).map(|_| below(50) as u32).collect();
        let values: Vec<[u32; L]> = columns.iter().map(|_| from_fn(|_| below(p) as u32)).collect();
        let (factors, bounds) = (Cells(from_fn(|_| below(p))), Cells([p << 32; 8]));
        let run = |kernel: Kernel<L>| {
            let mut dense = start.clone();
            kernel(&mut dense, &columns, &values, &factors, &bounds);
            dense
        };
        let expected = run(scalar);
        assert_ne!(expected, start);
        vector_kernels().for_each(|kernel| assert_eq!(run(kernel), expected));
    }

    #[test]
    fn simd_equals_scalar() {
        for p in [3, 65521, (1 << 31) - 1] {
            kernels_agree::<1>(p);
            kernels_agree::<2>(p);
            kernels_agree::<8>(p);
        }
    }
}
