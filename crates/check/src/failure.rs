//! How a check ends early.

use std::fmt;

/// Why a certificate was not accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The first step that fails.
    Invalid(String),
    /// The caller stopped the check.
    Stopped,
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Failure::Invalid(step) => write!(out, "the certificate is not valid: {step}"),
            Failure::Stopped => out.write_str("a limit was reached"),
        }
    }
}

impl std::error::Error for Failure {}

pub(crate) type Result<T> = std::result::Result<T, Failure>;

/// One step of an argument. `otherwise` says what is wrong if it does not hold.
pub(crate) fn require(holds: bool, otherwise: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(Failure::Invalid(otherwise())) }
}

/// Tells whether the check may go on.
#[derive(Clone, Copy)]
pub(crate) struct Watch<'a>(pub(crate) &'a dyn Fn() -> bool);

impl Watch<'_> {
    pub(crate) fn look(self) -> Result<()> {
        if self.0() { Ok(()) } else { Err(Failure::Stopped) }
    }
}

impl fmt::Debug for Watch<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Watch")
    }
}
