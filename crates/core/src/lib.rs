//! What every Holonome crate shares: the [`Error`] type and the [`Control`] of a long call.
//!
//! ```
//! use holonome_core::{Control, Error, Interruption};
//!
//! let control = Control::new().with_threads(1);
//! assert!(control.check().is_ok());
//! control.clone().cancel();
//! assert_eq!(control.check(), Err(Error::Interrupted(Interruption::Cancelled)));
//! ```
#![forbid(unsafe_code)]

mod control;
mod error;
mod race;

pub use control::{Certainty, Control, Progress};
pub use error::{Error, Hypothesis, Interruption, Result};

/// Hashing and randomness that repeat from run to run. Shared by the Holonome crates; not
/// part of the stable interface.
#[doc(hidden)]
pub mod seeded {
    use std::hash::{BuildHasher, Hash};

    pub use fastrand::Rng;
    use foldhash::quality::FixedState;

    pub type Map<K, V> = hashbrown::HashMap<K, V, foldhash::fast::FixedState>;

    /// A generator that depends on all of `input`, so that no fixed input meets its draws.
    pub fn generator(input: impl Hash) -> Rng {
        Rng::with_seed(FixedState::default().hash_one(input))
    }
}
