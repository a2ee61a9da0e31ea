//! The rings for the message of `Error::RingMismatch`.
//!
//! Programs match and construct that variant without fields, so it cannot carry them. They are kept
//! beside it for each thread, as C keeps `errno`. Nothing but the message depends on them.

use std::cell::RefCell;

const REMEDY: &str =
    "`in_ring` maps a polynomial or an ideal to another ring by the names of its variables";

thread_local! {
    static LATEST: RefCell<Option<[String; 2]>> = const { RefCell::new(None) };
}

pub(crate) fn note(expected: String, found: String) {
    // While a thread ends there is no message to improve.
    let _ = LATEST.try_with(|latest| latest.replace(Some([expected, found])));
}

/// The end of the message.
pub(crate) fn latest() -> String {
    match LATEST.try_with(|latest| latest.borrow().clone()) {
        Ok(Some([expected, found])) => {
            format!(": the latest to meet were {expected} and {found}. {REMEDY}")
        }
        _ => format!(". {REMEDY}"),
    }
}
