//! The polynomials of a run, and their cached multiples.
//!
//! A multiplier splits into a part that merely shifts exponents and an active part, such as
//! ∂^β. Only active multiples are computed, each from a smaller one in one pass.

use std::sync::Arc;

use holonome_core::internal::{Map, generator};
use holonome_field::{Error, Result};
use holonome_poly::Term;
use holonome_poly::internal::TermParts;

use super::packing::Packing;
use super::product::{Multiplier, Rules};
use super::row::{Domain, Source, Terms};

/// Above this many cached terms, the multiples that the last matrix did not use are dropped.
const CACHE_TERMS: usize = 8_000_000;

/// A polynomial whose first monomial is the leading one.
#[derive(Clone)]
pub(super) struct Packed<D: Domain> {
    pub(super) monomials: Arc<[u64]>,
    pub(super) coefficients: Arc<[D::Element]>,
}

impl<D: Domain> Packed<D> {
    pub(super) fn new(packing: Packing, terms: &[Term<D>]) -> Result<Self> {
        let mut monomials = Vec::with_capacity(terms.len() * packing.words);
        terms.iter().try_for_each(|term| packing.pack_into(term.monomial(), &mut monomials))?;
        Ok(Packed {
            monomials: monomials.into(),
            coefficients: terms.iter().map(|term| term.coefficient().clone()).collect(),
        })
    }

    pub(super) fn lead(&self, packing: Packing) -> &[u64] {
        &self.monomials[..packing.words]
    }

    pub(super) fn degree(&self, packing: Packing, weights: &[i64]) -> i64 {
        self.monomials
            .chunks_exact(packing.words)
            .map(|m| packing.degree(m, weights))
            .max()
            .unwrap_or(0)
    }
}

/// The algebra, as far as it does not depend on the coefficients.
#[derive(Clone)]
pub(super) struct Algebra {
    pub(super) rules: Rules,
    pub(super) order: Vec<Vec<i64>>,
}

/// The active multipliers met so far; number 0 is the monomial 1.
#[derive(Clone, Default)]
pub(super) struct Multipliers {
    words: Vec<Vec<u64>>,
    numbers: Map<Vec<u64>, u32>,
    /// How each multiple was first built. The order of its terms depends on that, so it is built
    /// the same way after trimming and in a replay.
    parents: Map<Source, (usize, Source)>,
}

impl Multipliers {
    fn number(&mut self, monomial: &[u64]) -> u32 {
        if let Some(&known) = self.numbers.get(monomial) {
            return known;
        }
        self.numbers.insert(monomial.to_vec(), self.words.len() as u32);
        self.words.push(monomial.to_vec());
        self.words.len() as u32 - 1
    }
}

pub(super) struct Store<D: Domain> {
    domain: D,
    packing: Packing,
    order: Vec<Vec<i64>>,
    multiplier: Multiplier,
    constants: Vec<D::Element>,
    /// Each with the mask of its active variables.
    elements: Vec<(Packed<D>, Vec<u64>)>,
    pub(super) multipliers: Multipliers,
    /// Each with whether it was used since the last trimming.
    cache: Map<Source, (Packed<D>, bool)>,
}

impl<D: Domain> Store<D> {
    pub(super) fn new(
        domain: D,
        algebra: &Algebra,
        packing: Packing,
        inputs: &[Terms<D>],
    ) -> Result<Self> {
        let multiplier = Multiplier::new(algebra.rules.clone(), packing);
        let mut multipliers = Multipliers::default();
        multipliers.number(&vec![0; packing.words]);
        let (order, cache) = (algebra.order.clone(), Map::default());
        let mut store = Store {
            domain,
            packing,
            order,
            multiplier,
            constants: Vec::new(),
            elements: Vec::new(),
            multipliers,
            cache,
        };
        for terms in inputs {
            let Packed { monomials, coefficients } = Packed::<D>::new(packing, terms)?;
            store.push(Packed {
                monomials,
                coefficients: store.domain.normalize(coefficients.to_vec())?,
            });
        }
        Ok(store)
    }

    /// A hash of the polynomials, and of the primes.
    pub(super) fn fingerprint(&self) -> u64 {
        let all: Vec<_> =
            self.elements.iter().map(|(p, _)| (&p.monomials, &p.coefficients)).collect();
        generator((all, self.domain.neg(&self.domain.one()))).u64(..)
    }

    pub(super) fn domain(&self) -> &D {
        &self.domain
    }

    pub(super) fn packing(&self) -> Packing {
        self.packing
    }

    pub(super) fn order(&self) -> &[Vec<i64>] {
        &self.order
    }

    pub(super) fn len(&self) -> usize {
        self.elements.len()
    }

    pub(super) fn get(&self, index: usize) -> &Packed<D> {
        &self.elements[index].0
    }

    pub(super) fn push(&mut self, element: Packed<D>) -> usize {
        debug_assert_eq!(element.monomials.len(), element.coefficients.len() * self.packing.words);
        let mut used = vec![0; self.packing.words];
        element
            .monomials
            .chunks_exact(used.len())
            .for_each(|m| used.iter_mut().zip(m).for_each(|(all, word)| *all |= word));
        self.elements.push((element, self.multiplier.active(&used)));
        self.elements.len() - 1
    }

    /// Splits the multiplier that takes element `index` to the leading monomial `target`. The
    /// part that is a mere shift is written to `shift`.
    pub(super) fn split(&mut self, index: usize, target: &[u64], shift: &mut Vec<u64>) -> Source {
        let (element, active) = &self.elements[index];
        debug_assert!(
            self.packing.divides(element.lead(self.packing), target),
            "the lead divides its target"
        );
        let quotient =
            || target.iter().zip(element.monomials.iter()).map(|(t, lead)| t - lead).zip(active);
        shift.clear();
        shift.extend(quotient().map(|(q, active)| q & active));
        let multiplier =
            if shift.iter().all(|&word| word == 0) { 0 } else { self.multipliers.number(shift) };
        shift.clear();
        shift.extend(quotient().map(|(q, active)| q & !active));
        Source { index: index as u32, multiplier }
    }

    pub(super) fn multiple(&mut self, wanted: Source) -> Result<Packed<D>> {
        let (mut source, mut missing) = (wanted, Vec::new());
        let mut product = loop {
            if source.multiplier == 0 {
                break self.get(source.index as usize).clone();
            }
            if let Some((product, used)) = self.cache.get_mut(&source) {
                *used = true;
                break product.clone();
            }
            let (variable, parent) = self
                .multipliers
                .parents
                .get(&source)
                .copied()
                .map_or_else(|| self.parent(source), Ok)?;
            self.multipliers.parents.insert(source, (variable, parent));
            missing.push((source, variable));
            source = parent;
        };
        for (source, variable) in missing.into_iter().rev() {
            product = self.times(variable, &product)?;
            self.cache.insert(source, (product.clone(), source == wanted));
        }
        Ok(product)
    }

    /// A variable to take off the left of the multiplier, and the multiple that remains. In a
    /// closed form all active variables commute, so any that leads to a cached multiple will do.
    fn parent(&mut self, source: Source) -> Result<(usize, Source)> {
        let words = self.multipliers.words[source.multiplier as usize].clone();
        let mut first = None;
        for variable in self.packing.unpack(&words).support() {
            let (mut smaller, (word, shift)) = (words.clone(), self.packing.place(variable));
            smaller[word] -= 1 << shift;
            let parent = Source { multiplier: self.multipliers.number(&smaller), ..source };
            if self.multiplier.is_general() || self.cache.contains_key(&parent) {
                return Ok((variable, parent));
            }
            first = first.or(Some((variable, parent)));
        }
        first.ok_or(Error::Internal("the multiplier 1 has no parent"))
    }

    fn times(&mut self, variable: usize, factor: &Packed<D>) -> Result<Packed<D>> {
        let (recipe, domain) = (self.multiplier.recipe(variable, &factor.monomials)?, &self.domain);
        for constant in &self.multiplier.constants[self.constants.len()..] {
            self.constants.push(domain.rational(constant)?);
        }
        let length = recipe.monomials.len() / self.packing.words;
        let mut coefficients = Vec::with_capacity(length);
        coefficients.extend_from_slice(if recipe.copies { &factor.coefficients } else { &[] });
        coefficients.resize(length, domain.zero());
        for part in &recipe.contributions {
            let (constant, source) = (
                &self.constants[part.constant as usize],
                &factor.coefficients[part.source as usize],
            );
            domain.add_mul(&mut coefficients[part.target as usize], constant, source);
        }
        let coefficients =
            if recipe.copies { coefficients.into() } else { domain.normalize(coefficients)? };
        Ok(Packed { monomials: recipe.monomials, coefficients })
    }

    pub(super) fn trim(&mut self) {
        if self.cache.values().map(|entry| entry.0.coefficients.len()).sum::<usize>() > CACHE_TERMS
        {
            self.cache.retain(|_, entry| std::mem::take(&mut entry.1));
        }
    }

    /// Sets the last variable to 1. The elements are homogeneous, so no terms merge, and the
    /// order after its first row, the degree, keeps them sorted.
    pub(super) fn dehomogenize(&mut self) {
        let mask = self.packing.mask([self.packing.variables - 1]);
        for (element, _) in &mut self.elements {
            element.monomials = element
                .monomials
                .iter()
                .zip(mask.iter().cycle())
                .map(|(word, mask)| word & !mask)
                .collect();
        }
        self.cache.clear();
        self.multiplier.erase(mask);
        self.order.remove(0);
    }
}
