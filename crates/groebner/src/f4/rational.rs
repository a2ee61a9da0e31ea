//! Bases over Q: learn modulo two primes, replay modulo eight at a time, reconstruct.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use holonome_core::internal::ControlResources;
use holonome_field::internal::{PrimeLanes, Primes};
use holonome_field::{Control, Error, Field, Rational, Rationals, Result};
use rayon::prelude::*;

use super::packing::Packing;
use super::row::Terms;
use super::run::Run;
use super::store::{Algebra, Packed, Store};
use super::trace::Trace;
use crate::lifts::Lifts;
use crate::task::Task;

/// A run that no fresh primes can replay was itself unlucky, and is learnt again this often.
const RELEARNINGS: usize = 3;

/// Once a lift has taken this long, several replays run side by side.
const PARALLEL_AFTER: Duration = Duration::from_millis(10);

/// Each replay holds a whole basis, so further threads share the rows of these.
const MOST_REPLAYS: usize = 4;

/// The results of a run modulo eight primes.
type Replay = (PrimeLanes<8>, Vec<Packed<PrimeLanes<8>>>);

pub(super) struct Problem<'a> {
    pub(super) task: &'a Task,
    pub(super) algebra: &'a Algebra,
    pub(super) packing: Packing,
    pub(super) inputs: &'a [Terms<Rationals>],
    pub(super) control: &'a Control,
}

impl Problem<'_> {
    fn store<const L: usize>(&self, primes: PrimeLanes<L>) -> Result<Store<PrimeLanes<L>>> {
        let image = |terms: &Terms<Rationals>| {
            terms.iter().map(|(m, c)| Ok((m.clone(), primes.rational(c)?))).collect()
        };
        Store::new(
            primes,
            self.algebra,
            self.packing,
            &self.inputs.iter().map(image).collect::<Result<Vec<_>>>()?,
        )
    }

    /// The results of the run. With `exact` they are computed from the inputs in exact
    /// arithmetic, which proves that they lie in the ideal.
    pub(super) fn solve(&self, exact: bool) -> Result<Vec<Packed<Rationals>>> {
        let mut primes = Primes::new(self.inputs, self.control);
        for _ in 0..RELEARNINGS {
            let (first, (basis, trace)) = primes.lucky(|pair| {
                Run::new(self.task, self.store::<2>(pair)?, true, self.control)?.finish()
            })?;
            let lifted = if exact {
                self.replay_exactly(&trace)
            } else {
                self.lift(first, &basis, &trace, &mut primes)
            };
            if !matches!(lifted, Err(Error::NotInvertible)) {
                return lifted;
            }
        }
        Err(Error::Internal("no prime is lucky"))
    }

    fn replay_exactly(&self, trace: &Trace) -> Result<Vec<Packed<Rationals>>> {
        trace.replay(Store::new(Rationals, self.algebra, self.packing, self.inputs)?, self.control)
    }

    fn lift(
        &self,
        first: PrimeLanes,
        basis: &[Packed<PrimeLanes>],
        trace: &Trace,
        primes: &mut Primes,
    ) -> Result<Vec<Packed<Rationals>>> {
        let mut lifts = Lifts::new(basis.iter().map(|image| image.coefficients.len()));
        let mut known = lifts.push(&first, basis.iter().map(|p| &p.coefficients), self.control)?;
        let (started, mut ready) = (Instant::now(), VecDeque::new());
        while known.is_none() {
            if ready.is_empty() && started.elapsed() > PARALLEL_AFTER {
                ready = self.replays_side_by_side(trace, primes)?;
            }
            let (lanes, images) = match ready.pop_front() {
                Some(replay) => replay,
                None => {
                    primes.lucky(|lanes| trace.replay(self.store::<8>(lanes)?, self.control))?
                }
            };
            known = lifts.push(&lanes, images.into_iter().map(|p| p.coefficients), self.control)?;
        }
        let join = |(image, values): (&Packed<PrimeLanes>, Vec<Rational>)| Packed {
            monomials: image.monomials.clone(),
            coefficients: values.into(),
        };
        Ok(basis.iter().zip(known.into_iter().flatten()).map(join).collect())
    }

    /// Leaves out the replays whose primes were unlucky. Empty if there is only one thread.
    fn replays_side_by_side(&self, trace: &Trace, primes: &mut Primes) -> Result<VecDeque<Replay>> {
        let Some(pool) = self.control.pool() else { return Ok(VecDeque::new()) };
        let drawn: Vec<PrimeLanes<8>> =
            (0..pool.current_num_threads().min(MOST_REPLAYS)).map(|_| primes.draw()).collect();
        let replay = |lanes| Ok((lanes, trace.replay(self.store(lanes)?, self.control)?));
        pool.install(|| {
            drawn
                .into_par_iter()
                .map(replay)
                .filter(|outcome| !matches!(outcome, Err(Error::NotInvertible)))
                .collect()
        })
    }

    /// The whole run in exact arithmetic.
    pub(super) fn complete(&self) -> Result<Vec<Packed<Rationals>>> {
        let store = Store::new(Rationals, self.algebra, self.packing, self.inputs)?;
        Ok(Run::new(self.task, store, false, self.control)?.finish()?.0)
    }
}
