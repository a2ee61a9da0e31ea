use std::ops::{Deref, DerefMut};

use smallvec::SmallVec;

/// The largest exponent that text, terms and Gröbner bases may hold: 2²⁴ − 1.
pub const MAX_EXPONENT: u32 = (1 << 24) - 1;

/// A product of variables, seen as the slice of its exponents.
///
/// The derived order is only for sorting; rings compare by their [`MonomialOrder`](crate::MonomialOrder).
#[derive(Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Monomial(SmallVec<[u32; 8]>);

impl Monomial {
    /// The monomial 1 in this many variables.
    pub fn one(variables: usize) -> Self {
        Monomial(SmallVec::from_elem(0, variables))
    }

    /// This monomial with one exponent replaced.
    #[must_use]
    pub fn with(&self, variable: usize, exponent: u32) -> Self {
        let mut changed = self.clone();
        changed[variable] = exponent;
        changed
    }

    /// All monomials of this total degree, in descending lexicographic order.
    pub fn of_degree(variables: usize, degree: u32) -> Vec<Self> {
        let Some(last) = variables.checked_sub(1) else { return vec![Self::one(0); usize::from(degree == 0)] };
        let mut all = vec![Self::one(variables).with(0, degree)];
        while let Some(i) = all[all.len() - 1][..last].iter().rposition(|&e| e > 0) {
            let current = &all[all.len() - 1];
            all.push(current.with(last, 0).with(i, current[i] - 1).with(i + 1, current[last] + 1));
        }
        all
    }

    /// The sum of the exponents.
    pub fn degree(&self) -> u64 {
        self.iter().map(|&e| u64::from(e)).sum()
    }

    /// The sum of the exponents times `weights`.
    pub fn weighted_degree(&self, weights: &[i64]) -> i64 {
        self.iter().zip(weights).map(|(&e, w)| i64::from(e) * w).sum()
    }

    /// Whether all exponents are 0.
    pub fn is_one(&self) -> bool {
        self.iter().all(|&e| e == 0)
    }

    /// The variables that occur.
    pub fn support(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.iter().enumerate().filter(|(_, e)| **e > 0).map(|(i, _)| i)
    }

    /// Whether no exponent exceeds that of `other`.
    pub fn divides(&self, other: &Self) -> bool {
        self.iter().zip(other.iter()).all(|(a, b)| a <= b)
    }

    /// The sum of the exponent vectors. Panics if one passes `u32::MAX`.
    #[must_use]
    pub fn times(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a.checked_add(b).expect("exponent overflow"))
    }

    /// The quotient by the gcd with `divisor`: the plain quotient if `divisor` divides.
    #[must_use]
    pub fn over(&self, divisor: &Self) -> Self {
        self.combine(divisor, u32::saturating_sub)
    }

    /// The least common multiple.
    #[must_use]
    pub fn lcm(&self, other: &Self) -> Self {
        self.combine(other, u32::max)
    }

    /// The greatest common divisor.
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        self.combine(other, u32::min)
    }

    #[inline]
    fn combine(&self, other: &Self, operation: impl Fn(u32, u32) -> u32) -> Self {
        let mut result = self.clone();
        result.iter_mut().zip(other.iter()).for_each(|(a, &b)| *a = operation(*a, b));
        result
    }
}

impl Clone for Monomial {
    #[inline]
    fn clone(&self) -> Self {
        Self::from(&self[..])
    }
}

impl Deref for Monomial {
    type Target = [u32];
    #[inline]
    fn deref(&self) -> &[u32] {
        &self.0
    }
}

impl DerefMut for Monomial {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u32] {
        &mut self.0
    }
}

impl FromIterator<u32> for Monomial {
    fn from_iter<I: IntoIterator<Item = u32>>(exponents: I) -> Self {
        Monomial(exponents.into_iter().collect())
    }
}

impl From<&[u32]> for Monomial {
    #[inline]
    fn from(exponents: &[u32]) -> Self {
        Monomial(SmallVec::from_slice(exponents))
    }
}

impl From<Vec<u32>> for Monomial {
    fn from(exponents: Vec<u32>) -> Self {
        Self::from(&exponents[..])
    }
}

impl<const N: usize> From<[u32; N]> for Monomial {
    fn from(exponents: [u32; N]) -> Self {
        Self::from(&exponents[..])
    }
}
