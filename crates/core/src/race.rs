//! Runs several ways to one answer side by side, within the threads allowed.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crate::{Control, Error, Interruption, Result};

/// Most inputs are done in this time, before a second contestant has cost anything.
const HEAD_START: Duration = Duration::from_millis(250);
const SLICE: Duration = Duration::from_millis(25);

/// A queue for a fixed number of seats: a ticket may run once it is below `admitted`.
struct Seats {
    state: Mutex<Queue>,
    changed: Condvar,
}

struct Queue {
    issued: usize,
    admitted: usize,
    finished: bool,
}

impl Seats {
    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn take(&self) {
        let mut queue = self.queue();
        let ticket = queue.issued;
        queue.issued += 1;
        drop(self.changed.wait_while(queue, |queue| ticket >= queue.admitted && !queue.finished));
    }

    fn change(&self, update: impl FnOnce(&mut Queue)) {
        update(&mut self.queue());
        self.changed.notify_all();
    }
}

/// One contestant's hold on a seat.
pub(crate) struct Turn {
    seats: Arc<Seats>,
    until: Mutex<Instant>,
}

impl Turn {
    /// Lets a waiting contestant run, if this one has had its slice.
    pub(crate) fn share(&self) {
        if let Ok(mut until) = self.until.try_lock()
            && Instant::now() >= *until
        {
            self.seats.change(|queue| queue.admitted += 1);
            self.seats.take();
            *until = Instant::now() + SLICE;
        }
    }
}

/// Ends the race when a contestant does, even by a panic.
struct Finish<'a>(&'a Seats, &'a Control);

impl Drop for Finish<'_> {
    fn drop(&mut self) {
        self.1.cancel();
        self.0.change(|queue| queue.finished = true);
    }
}

impl Control {
    /// The outcome of whichever of `count` contestants ends first; the others are cancelled.
    /// Contestant 0 starts alone. Inside another race, only it runs.
    #[doc(hidden)]
    pub fn race<T: Send>(
        &self,
        count: usize,
        run: impl Fn(usize, &Control) -> Result<T> + Sync,
    ) -> Result<T> {
        if count < 2 || self.is_racing() {
            return run(0, self);
        }
        let (threads, shared) = (self.threads(), self.fork());
        let seats = Arc::new(Seats {
            state: Mutex::new(Queue { issued: 0, admitted: threads, finished: false }),
            changed: Condvar::new(),
        });
        let compete = |number: usize| {
            if number > 0 {
                drop(seats.changed.wait_timeout_while(
                    seats.queue(),
                    if threads > 1 { SLICE } else { HEAD_START },
                    |queue| !queue.finished,
                ));
            }
            seats.take();
            let _finish = Finish(&seats, &shared);
            let turn = Turn { seats: seats.clone(), until: Mutex::new(Instant::now() + SLICE) };
            shared.check().and_then(|()| {
                run(number, &shared.in_turn(Arc::new(turn), threads.div_ceil(count)))
            })
        };
        let outcomes: Vec<Result<T>> = std::thread::scope(|scope| {
            let compete = &compete;
            let others: Vec<_> = (1..count)
                .filter_map(|number| {
                    std::thread::Builder::new().spawn_scoped(scope, move || compete(number)).ok()
                })
                .collect();
            let joined = others
                .into_iter()
                .map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            [compete(0)].into_iter().chain(joined).collect()
        });
        let cancelled = Error::Interrupted(Interruption::Cancelled);
        let rank = |outcome: &Result<T>| outcome.as_ref().err().map(|error| *error == cancelled);
        outcomes.into_iter().min_by_key(rank).unwrap_or(Err(cancelled.clone()))
    }
}
