//! Working memory that threads borrow in turn.

use std::sync::{Mutex, PoisonError};

use holonome_field::Result;

pub(super) struct Spares<T>(Mutex<Vec<T>>);

impl<T> Spares<T> {
    pub(super) fn new() -> Self {
        Spares(Mutex::default())
    }

    /// Lends an idle one to `work`, or a `fresh` one. After a failure it is not used again.
    pub(super) fn lend<U>(
        &self,
        fresh: impl FnOnce() -> T,
        work: impl FnOnce(&mut T) -> Result<U>,
    ) -> Result<U> {
        let idle = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let spare = idle().pop();
        let mut spare = spare.unwrap_or_else(fresh);
        let result = work(&mut spare)?;
        idle().push(spare);
        Ok(result)
    }
}
