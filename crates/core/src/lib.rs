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
mod guess;
#[doc(hidden)]
pub mod internal;
mod mismatch;
mod pipeline;
mod race;
mod schedule;
mod seeded;
mod tape;
mod vigil;

pub use control::{Certainty, Control, Progress};
pub use error::{Error, Hypothesis, Interruption, Result};
