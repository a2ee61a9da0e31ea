//! Functions of one variable modulo primes, by their Taylor series at a random point. A function that is not
//! zero is then a unit, so they stand for a field.

use holonome_field::internal::PrimeLanes;
use holonome_field::{Field, Integer, Result};

/// The coefficients that are known, at least one. A derivative has one less.
pub(super) type Series = Vec<[u32; 2]>;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Taylor {
    pub(super) primes: PrimeLanes,
    pub(super) precision: usize,
}

impl Taylor {
    /// The variable, at the point with this `value`.
    pub(super) fn variable(&self, value: [u32; 2]) -> Series {
        let mut series = self.zero();
        series[..2].copy_from_slice(&[value, self.primes.one()]);
        series
    }

    /// `None` if nothing of it is known.
    pub(super) fn derivative(&self, a: &Series) -> Option<Series> {
        let term = |k: usize| self.primes.mul(&a[k], &self.primes.integer(&k.into()));
        (a.len() > 1).then(|| (1..a.len()).map(term).collect())
    }

    /// Coefficient `k` of a product, with as many terms as `a` has.
    fn convolution(&self, a: &[[u32; 2]], b: &[[u32; 2]], k: usize) -> [u32; 2] {
        let mut sum = self.primes.zero();
        a.iter().zip(b[..=k].iter().rev()).for_each(|(x, y)| self.primes.add_mul(&mut sum, x, y));
        sum
    }
}

impl Field for Taylor {
    type Element = Series;

    fn characteristic(&self) -> u64 {
        self.primes.characteristic()
    }

    fn integer(&self, value: &Integer) -> Series {
        let mut series = vec![self.primes.zero(); self.precision];
        series[0] = self.primes.integer(value);
        series
    }

    fn is_zero(&self, a: &Series) -> bool {
        a.iter().all(|c| self.primes.is_zero(c))
    }

    fn add(&self, a: &Series, b: &Series) -> Series {
        a.iter().zip(b).map(|(x, y)| self.primes.add(x, y)).collect()
    }

    fn neg(&self, a: &Series) -> Series {
        a.iter().map(|c| self.primes.neg(c)).collect()
    }

    fn mul(&self, a: &Series, b: &Series) -> Series {
        (0..a.len().min(b.len())).map(|k| self.convolution(a, b, k)).collect()
    }

    fn inv(&self, a: &Series) -> Result<Series> {
        let mut inverse = vec![self.primes.inv(&a[0])?];
        for k in 1..a.len() {
            let excess = self.convolution(&inverse, a, k);
            inverse.push(self.primes.neg(&self.primes.mul(&excess, &inverse[0])));
        }
        Ok(inverse)
    }

    fn format(&self, a: &Series) -> String {
        format!("{a:?}")
    }

    /// The precision that is lost.
    fn size(&self, a: &Series) -> u64 {
        (self.precision - a.len()) as u64
    }
}
