//! Arithmetic on long rows of residues modulo a 31-bit prime, in loops that the compiler vectorizes.

use easy_ext::ext;
use holonome_field::internal::Reducer;
use multiversion::multiversion;

/// Adding it leaves the nearest integer in the low bits of a float.
const ROUNDING: f64 = (3u64 << 51) as f64;

#[derive(Clone, Copy)]
struct Modulus {
    p: u32,
    inverse: f64,
}

impl Modulus {
    fn of(prime: &Reducer) -> Self {
        Modulus { p: prime.prime() as u32, inverse: 1.0 / prime.prime() as f64 }
    }

    /// For a value within p of 0, as a wrapped word.
    #[inline(always)]
    fn raised(self, value: u32) -> u32 {
        value.min(value.wrapping_add(self.p))
    }

    #[inline(always)]
    fn add(self, a: u32, b: u32) -> u32 {
        self.raised(a.wrapping_add(b).wrapping_sub(self.p))
    }

    /// The quotient is exact to within 1, which a float gives.
    #[inline(always)]
    fn mul(self, a: u32, b: u32) -> u32 {
        let quotient =
            (f64::from(a as i32) * f64::from(b as i32) * self.inverse + ROUNDING).to_bits() as u32;
        self.raised(a.wrapping_mul(b).wrapping_sub(quotient.wrapping_mul(self.p)))
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn multiply(modulus: Modulus, row: &mut [u32], factors: &[u32]) {
    for (value, &factor) in row.iter_mut().zip(factors) {
        *value = modulus.mul(*value, factor);
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn add_products(modulus: Modulus, sums: &mut [u32], left: &[u32], right: &[u32]) {
    for ((sum, &a), &b) in sums.iter_mut().zip(left).zip(right) {
        *sum = modulus.add(*sum, modulus.mul(a, b));
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn butterflies(modulus: Modulus, values: &mut [u32], half: usize, roots: &[u32], is_forward: bool) {
    for (block, &root) in values.chunks_exact_mut(2 * half).zip(roots) {
        let (low, high) = block.split_at_mut(half);
        for (a, b) in low.iter_mut().zip(high) {
            let other = if is_forward { modulus.mul(*b, root) } else { *b };
            let difference = modulus.raised(a.wrapping_sub(other));
            (*a, *b) = (
                modulus.add(*a, other),
                if is_forward { difference } else { modulus.mul(difference, root) },
            );
        }
    }
}

#[ext(Kernels)]
pub(super) impl Reducer {
    /// Entry by entry, as far as both go.
    fn multiply(&self, row: &mut [u32], factors: &[u32]) {
        multiply(Modulus::of(self), row, factors);
    }

    fn add_products(&self, sums: &mut [u32], left: &[u32], right: &[u32]) {
        add_products(Modulus::of(self), sums, left, right);
    }

    /// One level of a Fourier transform or of its inverse, with one of `roots` for each block.
    fn butterflies(&self, values: &mut [u32], half: usize, roots: &[u32], is_forward: bool) {
        butterflies(Modulus::of(self), values, half, roots, is_forward);
    }
}
