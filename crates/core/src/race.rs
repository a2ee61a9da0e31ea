//! Runs several ways to one answer side by side, within the threads allowed.

use std::sync::Arc;

use easy_ext::ext;

use crate::control::Taping;
use crate::schedule::{Entrant, Seats};
use crate::tape::Tape;
use crate::{Control, Error, Interruption, Result};

/// Ends the race when a contestant does, even by a panic.
struct Finish<'a> {
    seats: &'a Seats,
    everyone: &'a Control,
}

impl Drop for Finish<'_> {
    fn drop(&mut self) {
        self.everyone.cancel();
        self.seats.finish();
    }
}

/// For the other Holonome crates.
#[ext(Racing)]
impl Control
where
    Self: Sized,
{
    /// Gives the contestant that holds this control another weight, as its prospects change.
    pub fn reweigh(&self, weight: u32) {
        self.turn().inspect(|turn| turn.reweigh(weight));
    }

    /// Runs `work` with a greater share of the time in every race that holds it: for the last steps of a way.
    pub fn favoured<T>(&self, work: impl FnOnce() -> T) -> T {
        self.turn().inspect(|turn| turn.favour(1));
        let result = work();
        self.turn().inspect(|turn| turn.favour(-1));
        result
    }

    /// The outcome of whichever contestant ends first; the others are cancelled. The first of
    /// `entrants` starts alone. A replay runs only the one that won the recorded race.
    pub fn race<T: Send>(
        &self,
        entrants: &[Entrant],
        run: impl Fn(usize, &Control) -> Result<T> + Sync,
    ) -> Result<T> {
        if entrants.len() == 1 {
            return run(0, self);
        }
        if let Some((winner, tape)) =
            self.head().map(|head| head.read::<(usize, Tape)>()).transpose()?.flatten()
        {
            return run(winner, &self.replaying(&tape));
        }
        let tapes: Vec<Tape> = entrants.iter().map(|_| Tape::default()).collect();
        let (threads, everyone) = (self.threads(), self.fork());
        let seats = Seats::new(entrants, threads);
        let compete = |number: usize| {
            let turn = seats.enter(number, self.turn().cloned());
            let _finish = Finish { seats: &seats, everyone: &everyone };
            let control = everyone.in_turn(Arc::new(turn), threads.div_ceil(entrants.len()));
            let control = if self.is_taped() { control.recording(&tapes[number]) } else { control };
            (number, control.check().and_then(|()| run(number, &control)))
        };
        let outcomes: Vec<(usize, Result<T>)> = std::thread::scope(|scope| {
            let compete = &compete;
            let start = |number| {
                let started =
                    std::thread::Builder::new().spawn_scoped(scope, move || compete(number));
                started.inspect_err(|_| seats.withdraw(number)).ok()
            };
            let others: Vec<_> = (1..entrants.len()).filter_map(start).collect();
            let joined = others
                .into_iter()
                .map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            [compete(0)].into_iter().chain(joined).collect()
        });
        let cancelled = Error::Interrupted(Interruption::Cancelled);
        let rank = |(_, outcome): &(usize, Result<T>)| {
            outcome.as_ref().err().map(|error| *error == cancelled)
        };
        let (winner, outcome) =
            outcomes.into_iter().min_by_key(rank).unwrap_or((0, Err(cancelled.clone())));
        self.head().inspect(|head| head.write((winner, tapes[winner].clone())));
        outcome
    }
}
