//! Chooses the element that reduces a monomial.

use std::sync::OnceLock;

use super::packing::Packing;
use super::row::Domain;
use super::store::Store;

/// Fewer leads than this are quicker to scan than to sieve.
const SIEVED_LEADS: usize = 128;
const SIEVED_VARIABLES: usize = 24;
/// The sieve tells the exponents below this apart.
const LEVELS: usize = 32;

/// The leading monomials of the basis, shortest element first.
pub(super) struct Reducers {
    packing: Packing,
    leads: Vec<u64>,
    /// The length and the index of each element.
    entries: Vec<(usize, usize)>,
    /// For each 64 leads, each variable and each level: the set of those whose exponent is not above it.
    sieve: OnceLock<Vec<u64>>,
}

impl Reducers {
    pub(super) fn new(packing: Packing) -> Self {
        Reducers { packing, leads: Vec::new(), entries: Vec::new(), sieve: OnceLock::new() }
    }

    /// Those of `candidates` whose leading monomials are minimal.
    pub(super) fn minimal<D: Domain>(store: &Store<D>, mut candidates: Vec<usize>) -> Self {
        let packing = store.packing();
        let lead = |index: usize| store.get(index).lead(packing);
        candidates.sort_by_cached_key(|&index| {
            packing.exponents(lead(index)).map(u64::from).sum::<u64>()
        });
        let mut minimal = Self::new(packing);
        for index in candidates {
            if minimal.scan(lead(index)).is_none() {
                minimal.insert(index, lead(index), store.get(index).coefficients.len());
            }
        }
        minimal
    }

    pub(super) fn insert(&mut self, index: usize, lead: &[u64], length: usize) {
        let words = self.packing.words;
        self.sieve.take();
        for place in (0..self.entries.len()).rev() {
            if self.packing.divides(lead, &self.leads[place * words..][..words]) {
                self.entries.remove(place);
                self.leads.drain(place * words..(place + 1) * words);
            }
        }
        let place = self.entries.partition_point(|entry| entry.0 <= length);
        self.entries.insert(place, (length, index));
        self.leads.splice(place * words..place * words, lead.iter().copied());
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn indices(&self) -> Vec<usize> {
        self.entries.iter().map(|entry| entry.1).collect()
    }

    pub(super) fn contains_one(&self) -> bool {
        self.scan(&vec![0; self.packing.words]).is_some()
    }

    /// The shortest element whose lead divides `monomial`.
    pub(super) fn find(&self, monomial: &[u64]) -> Option<usize> {
        if self.len() < SIEVED_LEADS {
            return self.scan(monomial);
        }
        let (packing, words) = (self.packing, self.packing.words);
        let sieve = self.sieve.get_or_init(|| self.sieved());
        // Past the first variables the sieve only lets more candidates through.
        let (mut cells, mut count) = ([0; SIEVED_VARIABLES], 0);
        for (slot, cell) in cells.iter_mut().zip(Self::cells(packing, monomial)) {
            (*slot, count) = (cell, count + 1);
        }
        for (block, sets) in sieve.chunks_exact(packing.variables * LEVELS).enumerate() {
            let mut candidates =
                cells[..count].iter().fold(u64::MAX, |all, &cell| all & sets[cell]);
            while candidates != 0 {
                let place = 64 * block + candidates.trailing_zeros() as usize;
                if packing.divides(&self.leads[place * words..][..words], monomial) {
                    return Some(self.entries[place].1);
                }
                candidates &= candidates - 1;
            }
        }
        None
    }

    /// The place of each exponent in a block of the sieve.
    fn cells(packing: Packing, monomial: &[u64]) -> impl Iterator<Item = usize> {
        let cell = |(variable, e): (usize, u32)| variable * LEVELS + (e as usize).min(LEVELS - 1);
        packing.exponents(monomial).enumerate().map(cell)
    }

    fn sieved(&self) -> Vec<u64> {
        let (packing, width) = (self.packing, self.packing.variables * LEVELS);
        let mut sieve = vec![0; self.len().div_ceil(64) * width];
        for (place, lead) in self.leads.chunks_exact(packing.words).enumerate() {
            Self::cells(packing, lead)
                .for_each(|cell| sieve[place / 64 * width + cell] |= 1 << (place % 64));
        }
        for levels in sieve.chunks_exact_mut(LEVELS) {
            (1..LEVELS).for_each(|level| levels[level] |= levels[level - 1]);
        }
        sieve
    }

    fn scan(&self, monomial: &[u64]) -> Option<usize> {
        self.packing.find_divisor(&self.leads, monomial).map(|place| self.entries[place].1)
    }
}
