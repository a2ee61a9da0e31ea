//! Counts the pieces of a table, and lets the finished ones outlive a time or memory limit.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use holonome_cgs::internal::{Cell, Cells, refine};
use holonome_core::internal::ControlResources;
use holonome_field::{Control, Error, Interruption, Result};

#[derive(Default)]
struct Counts {
    done: AtomicUsize,
    pending: AtomicUsize,
}

/// By default a limit is an error.
#[derive(Default)]
pub(super) struct Ledger {
    counts: Arc<Counts>,
    /// If a limit may leave cells out: the one that was reached.
    stop: Option<OnceLock<Interruption>>,
}

impl Ledger {
    pub(super) fn lenient() -> Self {
        Ledger { stop: Some(OnceLock::new()), ..Ledger::default() }
    }

    /// The limit for which cells were left out.
    pub(super) fn stop(&self) -> Option<Interruption> {
        self.stop.as_ref()?.get().copied()
    }

    /// A control whose progress tells the counts too.
    pub(super) fn watch(&self, control: &Control) -> Control {
        let counts = self.counts.clone();
        control.with_remark(move || {
            format!(
                "{} strata done, {} pending",
                counts.done.load(Relaxed),
                counts.pending.load(Relaxed)
            )
        })
    }

    /// The control for putting finished cells together.
    pub(super) fn patient(&self, control: &Control) -> Control {
        if self.stop.is_some() { control.without_limits() } else { control.clone() }
    }

    /// The answers on one pending part; none if a limit comes first.
    fn settle_one<U>(&self, solve: impl FnOnce() -> Result<Cells<U>>) -> Result<Cells<U>> {
        let Counts { done, pending } = &*self.counts;
        match (self.stop().map_or_else(solve, |limit| Err(Error::Interrupted(limit))), &self.stop) {
            (Err(Error::Interrupted(limit)), Some(stop)) if limit != Interruption::Cancelled => {
                stop.get_or_init(|| limit);
                Ok(Vec::new())
            }
            (found, _) => found.inspect(|_| {
                done.fetch_add(1, Relaxed);
                pending.fetch_sub(1, Relaxed);
            }),
        }
    }

    /// The answers on all `parts`, or on those that are done before a limit.
    pub(super) fn settle<T, U>(
        &self,
        parts: Cells<T>,
        mut solve: impl FnMut(Cell, T) -> Result<Cells<U>>,
    ) -> Result<Cells<U>> {
        self.counts.pending.fetch_add(parts.len(), Relaxed);
        refine(parts, |cell, known| self.settle_one(|| solve(cell, known)))
    }

    /// The same, on the threads of `control`.
    pub(super) fn settle_side_by_side<U: Send>(
        &self,
        parts: Vec<Cell>,
        control: &Control,
        solve: impl Fn(Cell) -> Result<Cells<U>> + Sync,
    ) -> Result<Cells<U>> {
        self.counts.pending.fetch_add(parts.len(), Relaxed);
        let answers =
            control.map_in_parallel(&parts, |part| self.settle_one(|| solve(part.clone())))?;
        Ok(answers.into_iter().flatten().collect())
    }
}
