//! Newton's interpolation on the part of a grid that the polynomials turn out to need.
//!
//! On a random grid, the divided difference at a multi-index vanishes exactly if no monomial of the
//! polynomial is a multiple of it. So the indices are explored by degree until only zeros are left. That
//! takes one value for each divisor of a monomial, and needs no bound on degrees.

use holonome_core::internal::{Map, Rng};
use holonome_field::internal::Reducer;
use holonome_field::{Control, Field, Result};

use crate::Monomial;

/// The points whose coordinates are `start + index·step`. Divided differences are then plain ones.
#[derive(Clone)]
pub(super) struct Grid {
    pub(super) prime: Reducer,
    axes: Vec<(u64, u64)>,
}

impl Grid {
    pub(super) fn new(prime: Reducer, variables: usize, random: &mut Rng) -> Self {
        let mut draw = || random.u64(1..prime.prime());
        Grid { prime, axes: (0..variables).map(|_| (draw(), draw())).collect() }
    }

    pub(super) fn node(&self, variable: usize, index: u32) -> u32 {
        let (start, step) = self.axes[variable];
        self.prime.reduce(start + step * u64::from(index))
    }

    /// The values of some polynomials at one index.
    pub(super) fn values<'a>(
        &self,
        polynomials: impl Iterator<Item = &'a [(Monomial, u32)]>,
        index: &Monomial,
    ) -> Vec<u32> {
        let mut powers = vec![vec![1]; index.len()];
        let mut term = |(monomial, coefficient): &(Monomial, u32)| {
            monomial.support().fold(u64::from(*coefficient), |product, v| {
                let known: &mut Vec<u64> = &mut powers[v];
                while known.len() <= monomial[v] as usize {
                    known.push(
                        self.prime
                            .reduce(known[known.len() - 1] * u64::from(self.node(v, index[v])))
                            .into(),
                    );
                }
                self.prime.reduce(product * known[monomial[v] as usize]).into()
            })
        };
        polynomials.map(|terms| self.prime.reduce(terms.iter().map(&mut term).sum())).collect()
    }

    /// For each of `count` polynomials, the divisors of its monomials, by ascending degree. `values` gives
    /// all of them at each of some indices.
    pub(super) fn supports(
        &self,
        count: usize,
        mut values: impl FnMut(&[Monomial]) -> Result<Vec<Vec<u32>>>,
    ) -> Result<Vec<Vec<Monomial>>> {
        let (variables, field) = (self.axes.len(), self.prime.field());
        // At each index: the values, with the differences taken in the first 0, 1, … variables.
        let mut stages: Map<Monomial, Vec<Vec<u32>>> = Map::default();
        let (mut supports, mut wave) = (vec![Vec::new(); count], vec![Monomial::one(variables)]);
        // Row k holds the signed binomial coefficients of a difference of order k.
        let mut signed = vec![vec![1]];
        while !wave.is_empty() {
            let mut reached: Map<Monomial, usize> = Map::default();
            for (index, values) in wave.iter().zip(values(&wave)?) {
                let mut own = vec![values];
                for v in 0..variables {
                    let mut difference = own[v].clone();
                    for (j, &weight) in (0..index[v]).zip(&signed[index[v] as usize]) {
                        self.prime.add_multiple(
                            &mut difference,
                            &stages[&index.with(v, j)][v],
                            weight as u32,
                        );
                    }
                    own.push(difference);
                }
                let last = own.pop().unwrap_or_default();
                if last.iter().any(|&value| value != 0) {
                    let holders = supports.iter_mut().zip(last).filter(|entry| entry.1 != 0);
                    holders.for_each(|(support, _)| support.push(index.clone()));
                    (0..variables).for_each(|v| {
                        *reached.entry(index.with(v, index[v] + 1)).or_default() += 1
                    });
                    stages.insert(index.clone(), own);
                }
            }
            reached.retain(|index, below| index.support().count() == *below);
            wave = reached.into_keys().collect();
            let row = &signed[signed.len() - 1];
            let next =
                [0].iter().chain(row).zip(row.iter().chain(&[0])).map(|(a, b)| field.sub(a, b));
            signed.push(next.collect());
        }
        Ok(supports)
    }

    /// Turns the values of some polynomials at the indices of `support` into their coefficients there.
    /// Fails as unlucky if a difference vanished by accident, and left a gap in the support.
    pub(super) fn solve(
        &self,
        support: &[Monomial],
        table: &mut [Vec<u32>],
        control: &Control,
    ) -> Result<()> {
        let (prime, field) = (self.prime, self.prime.field());
        let places: Map<&Monomial, usize> = support.iter().zip(0..).collect();
        let fibres = |v: usize| {
            let fibre = |foot: &Monomial| {
                (0..).map_while(|j| places.get(&foot.with(v, j)).copied()).collect()
            };
            let all: Vec<Vec<usize>> =
                support.iter().filter(|index| index[v] == 0).map(fibre).collect();
            let is_whole = all.iter().map(Vec::len).sum::<usize>() == support.len();
            is_whole.then_some(all).ok_or(holonome_field::Error::NotInvertible)
        };
        let fibres = (0..self.axes.len()).map(fibres).collect::<Result<Vec<_>>>()?;
        let add = |table: &mut [Vec<u32>], to: usize, from: usize, factor: u64| {
            let mut sum = std::mem::take(&mut table[to]);
            prime.add_multiple(&mut sum, &table[from], factor as u32);
            table[to] = sum;
        };
        for fibre in fibres.iter().flatten() {
            for order in 1..fibre.len() {
                control.check()?;
                (order..fibre.len())
                    .rev()
                    .for_each(|j| add(table, fibre[j], fibre[j - 1], prime.prime() - 1));
            }
        }
        // A difference of order k is k!·stepᵏ times the divided one.
        let mut scales = vec![vec![1]; self.axes.len()];
        for (index, row) in support.iter().zip(table.iter_mut()) {
            let mut scale = 1;
            for ((known, &(_, step)), &k) in scales.iter_mut().zip(&self.axes).zip(index.iter()) {
                if known.len() == k as usize {
                    known.push(field.div(&known[k as usize - 1], &field.mul(&k.into(), &step))?);
                }
                scale = field.mul(&scale, &known[k as usize]);
            }
            row.iter_mut().for_each(|value| *value = prime.reduce(u64::from(*value) * scale));
        }
        for (v, fibres) in fibres.iter().enumerate() {
            for fibre in fibres {
                for order in (0..fibre.len() - 1).rev() {
                    control.check()?;
                    let factor = field.neg(&self.node(v, order as u32).into());
                    (order..fibre.len() - 1)
                        .for_each(|j| add(table, fibre[j], fibre[j + 1], factor));
                }
            }
        }
        Ok(())
    }
}
