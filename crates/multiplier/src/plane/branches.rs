//! The topological type of a plane branch.

use std::collections::BTreeMap;

use holonome_field::{Integer, Rational, Result};
use holonome_poly::Roots;

/// The characteristic exponents (n; β₁, …, β_g) of a plane branch. A smooth one has (1).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Characteristic(Vec<u64>);

impl Characteristic {
    /// From the multiplicities at the infinitely near points, which follow Euclid's algorithm on each
    /// difference of exponents. Ones at the end may be left out.
    pub(super) fn from_multiplicities(multiplicities: &[u64]) -> Self {
        let mut rest = multiplicities.iter().copied().chain(std::iter::repeat(1)).peekable();
        let mut divisor = rest.peek().copied().unwrap_or(1);
        let mut exponents = vec![divisor];
        let mut exponent = 0;
        while divisor > 1 {
            while rest.next_if_eq(&divisor).is_some() {
                exponent += divisor;
            }
            let mut remainder = rest.peek().copied().unwrap_or(1);
            exponent += remainder;
            exponents.push(exponent);
            while remainder > 0 {
                rest.nth((divisor / remainder - 1) as usize);
                (divisor, remainder) = (remainder, divisor % remainder);
            }
        }
        Characteristic(exponents)
    }

    /// The multiplicity n, and then the βᵢ.
    pub fn exponents(&self) -> &[u64] {
        &self.0
    }

    /// For each i, the gcd eᵢ of the exponents up to βᵢ.
    pub(super) fn divisors(&self) -> Vec<u64> {
        let next = |gcd: &mut Integer, &exponent: &u64| {
            *gcd = gcd.gcd(&exponent.into());
            gcd.to_u64()
        };
        self.0.iter().scan(Integer::ZERO, next).collect()
    }

    /// The coprime (mᵢ, nᵢ) with βᵢ/n = mᵢ/(n₁⋯nᵢ). The cusp has (3, 2).
    pub fn puiseux_pairs(&self) -> Vec<(u64, u64)> {
        let e = self.divisors();
        (1..e.len()).map(|i| (self.0[i] / e[i], e[i - 1] / e[i])).collect()
    }

    /// The minimal generators of the semigroup of the orders of functions on the branch.
    pub fn semigroup(&self) -> Vec<u64> {
        let e = self.divisors();
        let mut generators: Vec<u64> = self.0.iter().take(2).copied().collect();
        for i in 2..e.len() {
            generators.push(e[i - 2] / e[i - 1] * generators[i - 1] + self.0[i] - self.0[i - 1]);
        }
        generators
    }

    /// The roots of the reduced local b-function of a general branch of this type, by Yano's formula.
    pub fn generic_roots(&self) -> Result<Roots> {
        let e = self.divisors();
        let semigroup = self.semigroup();
        let mut counts = BTreeMap::from([(Rational::ONE, 1i64)]);
        let mut add = |start: u64, period: u64, sign: i64| -> Result<()> {
            for numerator in start..start + period {
                *counts.entry(Rational::new(numerator, period)?).or_default() += sign;
            }
            Ok(())
        };
        add(2, e[0], -1)?;
        for i in 1..e.len() {
            let step = e[i - 1] / e[i];
            let start = (self.0[i] + e[0]) / e[i];
            add(start, step * semigroup[i], 1)?;
            add(start / step + 1, semigroup[i], -1)?;
        }
        let exponents = counts.into_iter().filter(|(_, count)| *count > 0);
        Ok(exponents.map(|(exponent, _)| (-exponent, 1)).collect())
    }
}
