//! A hash table that numbers packed monomials in the order in which they arrive.

const EMPTY: u32 = u32::MAX;
/// Marks the number of a monomial among those that a [`Lookup`] did not find.
const STRANGER: u32 = 1 << 31;

/// Calls `$body` with a `$shift` whose length the compiler knows, if it is short.
macro_rules! unrolled {
    ($shift:ident => $body:expr) => {
        match *$shift {
            [a] => {
                let $shift = &[a];
                $body
            }
            [a, b] => {
                let $shift = &[a, b];
                $body
            }
            [a, b, c] => {
                let $shift = &[a, b, c];
                $body
            }
            _ => $body,
        }
    };
}

#[derive(Clone)]
pub(super) struct Table {
    words: usize,
    monomials: Vec<u64>,
    slots: Vec<u32>,
}

impl Table {
    pub(super) fn new(words: usize) -> Self {
        Table { words, monomials: Vec::new(), slots: vec![EMPTY; 32] }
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

    pub(super) fn words(&self) -> usize {
        self.words
    }

    pub(super) fn clear(&mut self) {
        self.monomials.clear();
        self.slots.fill(EMPTY);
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
    fn probe(&self, monomial: &[u64], shift: &[u64]) -> (usize, u32) {
        let words = shift.len();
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
        let origin = &vec![0; self.words][..];
        unrolled!(origin => for id in 0..self.len() as u32 {
            let place = self.probe(self.get(id), origin).0;
            self.slots[place] = id;
        })
    }

    /// The number of `monomial + shift`.
    #[inline(always)]
    fn number_of(&mut self, monomial: &[u64], shift: &[u64]) -> u32 {
        let (place, known) = self.probe(monomial, shift);
        if known != EMPTY {
            return known;
        }
        let id = (self.monomials.len() / shift.len()) as u32;
        self.slots[place] = id;
        self.monomials.extend(shift.iter().zip(monomial).map(|(a, b)| a.wrapping_add(*b)));
        if 3 * id as usize > self.slots.len() {
            self.grow();
        }
        id
    }

    /// The number of `monomial + shift`.
    pub(super) fn insert(&mut self, monomial: &[u64], shift: &[u64]) -> u32 {
        unrolled!(shift => self.number_of(monomial, shift))
    }

    pub(super) fn number(&mut self, monomial: &[u64]) -> u32 {
        match [0; 4].get(..self.words) {
            Some(origin) => self.insert(monomial, origin),
            None => self.insert(monomial, &vec![0; self.words]),
        }
    }

    /// Appends the numbers of all `monomials`, each plus `shift`.
    pub(super) fn number_all(&mut self, monomials: &[u64], shift: &[u64], ids: &mut Vec<u32>) {
        unrolled!(shift => ids.extend(monomials.chunks_exact(shift.len()).map(|m| self.number_of(m, shift))))
    }

    pub(super) fn lookup(&self) -> Lookup<'_> {
        Lookup { table: self, strangers: Table::with_capacity(self.words, 1000) }
    }

    /// Completes the `ids` that a [`Lookup`] gave.
    pub(super) fn admit(&mut self, ids: Vec<u32>, strangers: &Table) -> Numbers {
        let mut numbers = Numbers::from(ids);
        self.number_all(&strangers.monomials, &vec![0; self.words], &mut numbers.strangers);
        numbers
    }
}

/// Numbers monomials while other threads read the table too.
pub(super) struct Lookup<'a> {
    table: &'a Table,
    strangers: Table,
}

impl Lookup<'_> {
    /// As [`Table::number_all`], but new monomials are only noted.
    pub(super) fn number_all(&mut self, monomials: &[u64], shift: &[u64], ids: &mut Vec<u32>) {
        unrolled!(shift => ids.extend(monomials.chunks_exact(shift.len()).map(|m| match self.table.probe(m, shift).1 {
            EMPTY => STRANGER | self.strangers.number_of(m, shift),
            known => known,
        })))
    }

    pub(super) fn into_strangers(self) -> Table {
        self.strangers
    }
}

/// Numbers of monomials, some of which are places in a list of `strangers`.
pub(super) struct Numbers {
    ids: Vec<u32>,
    strangers: Vec<u32>,
}

impl From<Vec<u32>> for Numbers {
    fn from(ids: Vec<u32>) -> Self {
        Numbers { ids, strangers: Vec::new() }
    }
}

impl Numbers {
    pub(super) fn len(&self) -> usize {
        self.ids.len()
    }

    /// The entry of `values` at each number.
    pub(super) fn translated(mut self, values: &[u32]) -> Vec<u32> {
        self.strangers.iter_mut().for_each(|id| *id = values[*id as usize]);
        let lists = [values, &self.strangers];
        for id in &mut self.ids {
            *id = lists[(*id / STRANGER) as usize][(*id % STRANGER) as usize];
        }
        self.ids
    }
}
