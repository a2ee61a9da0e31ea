//! Chooses the element that reduces a monomial.

use std::array::from_fn;
use std::sync::OnceLock;

use super::packing::Packing;
use super::row::Domain;
use super::store::Store;

/// Fewer leads than this are quicker to scan than to sieve.
const SIEVED_LEADS: usize = 64;
const SIEVED_VARIABLES: usize = 48;
/// The sieve tells the exponents below this apart.
const LEVELS: usize = 32;
/// So many leads are sieved at once.
const BLOCK: usize = 256;

/// The place of an exponent in a block of the sieve.
fn cell(variable: usize, exponent: u32) -> usize {
    variable * LEVELS + (exponent as usize).min(LEVELS - 1)
}

/// A set of the leads in one block of the sieve.
type Set = [u64; BLOCK / 64];

/// The leading monomials of the basis, cheapest element first.
pub(super) struct Reducers {
    packing: Packing,
    leads: Vec<u64>,
    /// The cost and the index of each element.
    entries: Vec<(usize, usize)>,
    /// For each block of leads, each variable and each level: the set of those whose exponent is not above it.
    sieve: OnceLock<Vec<Set>>,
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
                minimal.insert(index, lead(index), store.cost(index));
            }
        }
        minimal
    }

    pub(super) fn insert(&mut self, index: usize, lead: &[u64], cost: usize) {
        let words = self.packing.words;
        self.sieve.take();
        for place in (0..self.entries.len()).rev() {
            if self.packing.divides(lead, &self.leads[place * words..][..words]) {
                self.entries.remove(place);
                self.leads.drain(place * words..(place + 1) * words);
            }
        }
        let place = self.entries.partition_point(|entry| entry.0 <= cost);
        self.entries.insert(place, (cost, index));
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

    /// The cheapest element whose lead divides `monomial`.
    pub(super) fn find(&self, monomial: &[u64]) -> Option<usize> {
        if self.len() < SIEVED_LEADS {
            return self.scan(monomial);
        }
        let (packing, words) = (self.packing, self.packing.words);
        let sieve = self.sieve.get_or_init(|| self.sieved());
        // Past the first variables the sieve only lets more candidates through.
        let (mut cells, count) = ([0; SIEVED_VARIABLES], packing.variables.min(SIEVED_VARIABLES));
        packing.for_each_exponent(monomial, |variable, exponent| {
            cells.get_mut(variable).into_iter().for_each(|slot| *slot = cell(variable, exponent));
        });
        for (block, sets) in sieve.chunks_exact(packing.variables * LEVELS).enumerate() {
            let both = |all: Set, &cell: &usize| from_fn(|i| all[i] & sets[cell][i]);
            for (word, mut candidates) in
                cells[..count].iter().fold([u64::MAX; BLOCK / 64], both).into_iter().enumerate()
            {
                while candidates != 0 {
                    let place = BLOCK * block + 64 * word + candidates.trailing_zeros() as usize;
                    if packing.divides(&self.leads[place * words..][..words], monomial) {
                        return Some(self.entries[place].1);
                    }
                    candidates &= candidates - 1;
                }
            }
        }
        None
    }

    fn sieved(&self) -> Vec<Set> {
        let (packing, width) = (self.packing, self.packing.variables * LEVELS);
        let mut sieve = vec![Set::default(); self.len().div_ceil(BLOCK) * width];
        for (place, lead) in self.leads.chunks_exact(packing.words).enumerate() {
            packing.for_each_exponent(lead, |variable, exponent| {
                sieve[place / BLOCK * width + cell(variable, exponent)][place % BLOCK / 64] |=
                    1 << (place % 64);
            });
        }
        for levels in sieve.chunks_exact_mut(LEVELS) {
            (1..LEVELS).for_each(|level| {
                levels[level] = from_fn(|i| levels[level][i] | levels[level - 1][i])
            });
        }
        sieve
    }

    fn scan(&self, monomial: &[u64]) -> Option<usize> {
        self.packing.find_divisor(&self.leads, monomial).map(|place| self.entries[place].1)
    }
}
