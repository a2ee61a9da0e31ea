//! A hash table that numbers packed monomials in the order in which they arrive.

use std::sync::Arc;

const EMPTY: u32 = u32::MAX;

pub(super) struct Table {
    words: usize,
    monomials: Vec<u64>,
    slots: Vec<u32>,
}

impl Table {
    pub(super) fn new(words: usize) -> Self {
        Self::with_capacity(words, 8)
    }

    pub(super) fn with_capacity(words: usize, capacity: usize) -> Self {
        Table {
            words,
            monomials: Vec::with_capacity(capacity * words),
            slots: vec![EMPTY; (3 * capacity).next_power_of_two()],
        }
    }

    pub(super) fn len(&self) -> usize {
        self.monomials.len() / self.words
    }

    pub(super) fn monomials(&self) -> &[u64] {
        &self.monomials
    }

    pub(super) fn get(&self, id: u32) -> &[u64] {
        &self.monomials[id as usize * self.words..][..self.words]
    }

    /// The slot of `monomial + shift` and its content. The words are added with wrapping, so a
    /// shift may be negative.
    #[inline(always)]
    fn probe(&self, words: usize, monomial: &[u64], shift: &[u64]) -> (usize, u32) {
        let sum = |i: usize| monomial[i].wrapping_add(shift[i]);
        let hash = (0..words).fold(0u64, |hash, i| {
            let product = u128::from(hash ^ sum(i)) * 0x9e37_79b9_7f4a_7c15;
            product as u64 ^ (product >> 64) as u64
        });
        let mut place = (hash.wrapping_mul(0xd6e8_feb8_6659_fd93) >> 32) as usize;
        loop {
            place &= self.slots.len() - 1;
            let id = self.slots[place];
            if id == EMPTY
                || self.monomials[id as usize * words..][..words]
                    .iter()
                    .enumerate()
                    .fold(0, |any, (i, word)| any | (word ^ sum(i)))
                    == 0
            {
                return (place, id);
            }
            place += 1;
        }
    }

    /// Keeps the load at a third or less, where a second probe is rare.
    #[cold]
    fn grow(&mut self) {
        self.slots = vec![EMPTY; 4 * self.slots.len()];
        let origin = vec![0; self.words];
        for id in 0..self.len() as u32 {
            let place = self.probe(self.words, self.get(id), &origin).0;
            self.slots[place] = id;
        }
    }

    /// The number of `monomial + shift`.
    pub(super) fn insert(&mut self, monomial: &[u64], shift: &[u64]) -> u32 {
        let (place, known) = match self.words {
            1 => self.probe(1, monomial, shift),
            2 => self.probe(2, monomial, shift),
            words => self.probe(words, monomial, shift),
        };
        if known != EMPTY {
            return known;
        }
        debug_assert!(self.len() < self.slots.len(), "a probe must always find an empty slot");
        let id = self.len() as u32;
        self.slots[place] = id;
        self.monomials.extend(monomial.iter().zip(shift).map(|(a, b)| a.wrapping_add(*b)));
        if 3 * id as usize > self.slots.len() {
            self.grow();
        }
        id
    }

    /// The numbers of all `monomials`, each plus `shift`, with gaps for [`complete`](Self::complete).
    pub(super) fn find_all(&self, monomials: &[u64], shift: &[u64]) -> Arc<[u32]> {
        // Spelled out, so that each loop is compiled for its number of words.
        match *shift {
            [a] => monomials.chunks_exact(1).map(|m| self.probe(1, m, &[a]).1).collect(),
            [a, b] => monomials.chunks_exact(2).map(|m| self.probe(2, m, &[a, b]).1).collect(),
            [a, b, c] => {
                monomials.chunks_exact(3).map(|m| self.probe(3, m, &[a, b, c]).1).collect()
            }
            _ => monomials
                .chunks_exact(self.words)
                .map(|m| self.probe(self.words, m, shift).1)
                .collect(),
        }
    }

    pub(super) fn complete(&mut self, ids: &mut [u32], monomials: &[u64], shift: &[u64]) {
        let words = self.words;
        for (place, id) in ids.iter_mut().enumerate().filter(|entry| *entry.1 == EMPTY) {
            *id = self.insert(&monomials[place * words..][..words], shift);
        }
    }

    /// The numbers of all `monomials`, each plus `shift`.
    pub(super) fn insert_all(&mut self, monomials: &[u64], shift: &[u64]) -> Arc<[u32]> {
        let mut ids = self.find_all(monomials, shift);
        self.complete(Arc::make_mut(&mut ids), monomials, shift);
        ids
    }
}
