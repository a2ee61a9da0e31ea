//! A hash table that numbers packed monomials in the order in which they arrive.

const EMPTY: u32 = u32::MAX;

pub(super) struct Table {
    words: usize,
    monomials: Vec<u64>,
    count: usize,
    slots: Vec<u32>,
}

#[inline(always)]
fn slot(monomial: &[u64], slots: usize) -> usize {
    let hash = monomial.iter().fold(0u64, |hash, word| {
        let product = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    });
    (hash.wrapping_mul(0xd6e8_feb8_6659_fd93) >> 32) as usize & (slots - 1)
}

impl Table {
    pub(super) fn new(words: usize) -> Self {
        Table { words, monomials: Vec::new(), count: 0, slots: Vec::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.count
    }

    pub(super) fn monomials(&self) -> &[u64] {
        &self.monomials[..self.count * self.words]
    }

    pub(super) fn get(&self, id: u32) -> &[u64] {
        &self.monomials[id as usize * self.words..][..self.words]
    }

    /// Makes room for `more` monomials, at a load of one half at most.
    pub(super) fn reserve(&mut self, more: usize) {
        let needed = self.count + more + 1;
        if 2 * needed <= self.slots.len() {
            return;
        }
        self.slots = vec![EMPTY; (3 * needed).next_power_of_two()];
        self.monomials.resize(self.slots.len() / 2 * self.words, 0);
        for id in 0..self.count as u32 {
            let mut place = slot(self.get(id), self.slots.len());
            while self.slots[place] != EMPTY {
                place = (place + 1) & (self.slots.len() - 1);
            }
            self.slots[place] = id;
        }
    }

    /// The number of `monomial + shift`, for which room has been reserved. The words are added
    /// with wrapping, so a shift may be negative.
    #[inline(always)]
    fn insert_sum(&mut self, words: usize, monomial: &[u64], shift: &[u64]) -> u32 {
        let (known, free) = self.monomials.split_at_mut(self.count * words);
        let sum = &mut free[..words];
        (0..words).for_each(|i| sum[i] = monomial[i].wrapping_add(shift[i]));
        let mut place = slot(sum, self.slots.len());
        loop {
            let id = self.slots[place];
            if id == EMPTY {
                self.slots[place] = self.count as u32;
                self.count += 1;
                return self.slots[place];
            }
            if known[id as usize * words..][..words].iter().zip(&*sum).all(|(a, b)| a == b) {
                return id;
            }
            place = (place + 1) & (self.slots.len() - 1);
        }
    }

    pub(super) fn insert(&mut self, monomial: &[u64], shift: &[u64]) -> u32 {
        self.reserve(1);
        match self.words {
            1 => self.insert_sum(1, monomial, shift),
            2 => self.insert_sum(2, monomial, shift),
            words => self.insert_sum(words, monomial, shift),
        }
    }

    /// The numbers of all `monomials`, each plus `shift`.
    pub(super) fn insert_all<C: FromIterator<u32>>(&mut self, monomials: &[u64], shift: &[u64]) -> C {
        self.reserve(monomials.len() / self.words);
        // Spelled out, so that each loop is compiled for its number of words.
        match self.words {
            1 => monomials.chunks_exact(1).map(|m| self.insert_sum(1, m, shift)).collect(),
            2 => monomials.chunks_exact(2).map(|m| self.insert_sum(2, m, shift)).collect(),
            3 => monomials.chunks_exact(3).map(|m| self.insert_sum(3, m, shift)).collect(),
            words => monomials.chunks_exact(words).map(|m| self.insert_sum(words, m, shift)).collect(),
        }
    }
}
