use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use holonome_field::Field;

/// The largest exponent that text, terms and Gröbner bases may hold: 2²⁴ − 1.
pub const MAX_EXPONENT: u32 = (1 << 24) - 1;

const INLINE: usize = 9;

/// A product of variables, seen as the slice of its exponents.
///
/// [`Ord`] is lexicographic; rings compare by their [`MonomialOrder`](crate::MonomialOrder).
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial(Repr);

/// Long monomials are shared between clones, which is most of the memory of a large basis.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Repr {
    Inline(u8, [u32; INLINE]),
    Shared(Arc<[u32]>),
}

impl Monomial {
    /// The monomial 1 in this many variables.
    pub fn one(variables: usize) -> Self {
        Monomial(if variables <= INLINE {
            Repr::Inline(variables as u8, [0; INLINE])
        } else {
            Repr::Shared(std::iter::repeat_n(0, variables).collect())
        })
    }

    /// The exponent of a variable; 0 if there is none with this index.
    #[inline]
    pub fn exponent(&self, variable: usize) -> u32 {
        self.get(variable).copied().unwrap_or(0)
    }

    /// This monomial with one exponent replaced.
    ///
    /// # Panics
    ///
    /// If there is no variable with this index.
    #[must_use]
    pub fn with(&self, variable: usize, exponent: u32) -> Self {
        let mut changed = self.clone();
        changed[variable] = exponent;
        changed
    }

    /// All monomials of this total degree, in descending lexicographic order.
    pub fn of_degree(variables: usize, degree: u32) -> Vec<Self> {
        let Some(last) = variables.checked_sub(1) else {
            return vec![Self::one(0); usize::from(degree == 0)];
        };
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

    /// The sum of the exponent vectors.
    ///
    /// # Panics
    ///
    /// If one passes `u32::MAX`.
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
    /// The value at `point`, with the variable `left_out` taken as 1.
    pub(crate) fn value_at<F: Field>(
        &self,
        field: &F,
        point: &[F::Element],
        left_out: Option<usize>,
    ) -> F::Element {
        let variables = self.support().filter(|&v| Some(v) != left_out);
        variables
            .fold(field.one(), |value, v| field.mul(&value, &field.pow(&point[v], self[v].into())))
    }

    fn combine(&self, other: &Self, operation: impl Fn(u32, u32) -> u32) -> Self {
        let mut result = self.clone();
        result.iter_mut().zip(other.iter()).for_each(|(a, &b)| *a = operation(*a, b));
        result
    }
}

impl Hash for Monomial {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self[..].hash(state);
    }
}

impl fmt::Debug for Monomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self[..].fmt(out)
    }
}

impl Deref for Monomial {
    type Target = [u32];
    #[inline]
    fn deref(&self) -> &[u32] {
        match &self.0 {
            Repr::Inline(length, exponents) => &exponents[..usize::from(*length).min(INLINE)],
            Repr::Shared(exponents) => exponents,
        }
    }
}

impl DerefMut for Monomial {
    fn deref_mut(&mut self) -> &mut [u32] {
        match &mut self.0 {
            Repr::Inline(length, exponents) => &mut exponents[..usize::from(*length)],
            Repr::Shared(exponents) => Arc::make_mut(exponents),
        }
    }
}

impl FromIterator<u32> for Monomial {
    fn from_iter<I: IntoIterator<Item = u32>>(exponents: I) -> Self {
        Self::from(&exponents.into_iter().collect::<smallvec::SmallVec<[u32; 32]>>()[..])
    }
}

impl From<&[u32]> for Monomial {
    fn from(exponents: &[u32]) -> Self {
        if exponents.len() > INLINE {
            return Monomial(Repr::Shared(exponents.into()));
        }
        Monomial(Repr::Inline(
            exponents.len() as u8,
            std::array::from_fn(|i| exponents.get(i).copied().unwrap_or(0)),
        ))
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

/// The exponents. A ring has the names.
impl std::fmt::Display for Monomial {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        fmt::Debug::fmt(self, out)
    }
}
