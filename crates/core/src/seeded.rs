//! Hashing and randomness that repeat from run to run.

use std::hash::{BuildHasher, Hash};

pub use fastrand::Rng;
use foldhash::quality::FixedState;

/// A hash map whose order of iteration repeats.
pub type Map<K, V> = hashbrown::HashMap<K, V, foldhash::fast::FixedState>;

/// A generator that depends on all of `input`, so that no fixed input meets its draws.
pub fn generator(input: impl Hash) -> Rng {
    Rng::with_seed(FixedState::default().hash_one(input))
}
