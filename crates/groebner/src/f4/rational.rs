//! Bases over Q: learn modulo two primes, replay modulo eight at a time, reconstruct.

use holonome_field::{Control, Crt, Error, Field, Lanes, Primes, Rational, Rationals, Result};

use super::packing::Packing;
use super::store::{Algebra, Packed, Store};
use super::trace::Trace;
use super::{Run, Terms};
use crate::task::Task;

/// A run that no fresh primes can replay was itself unlucky, and is learnt again this often.
const RELEARNINGS: usize = 3;

pub(super) struct Problem<'a> {
    pub(super) task: &'a Task,
    pub(super) algebra: &'a Algebra,
    pub(super) packing: Packing,
    pub(super) inputs: &'a [Terms<Rationals>],
    pub(super) control: &'a Control,
}

impl Problem<'_> {
    fn store<const L: usize>(&self, primes: Lanes<L>) -> Result<Store<Lanes<L>>> {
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
        first: Lanes,
        basis: &[Packed<Lanes>],
        trace: &Trace,
        primes: &mut Primes,
    ) -> Result<Vec<Packed<Rationals>>> {
        let mut lifts: Vec<Lift> = basis
            .iter()
            .map(|terms| Lift { crt: Crt::new(terms.coefficients.len()), values: None })
            .collect();
        for (lift, terms) in lifts.iter_mut().zip(basis) {
            lift.crt.push_lanes(&first, &terms.coefficients)?;
        }
        for round in 0.. {
            // A failed reconstruction is slow, so a few end a round, and late rounds skip it.
            let mut patience = if round < 16 || round % (round / 8) == 0 { 2 } else { 0 };
            for lift in lifts.iter_mut().filter(|lift| lift.values.is_none()) {
                if patience > 0 {
                    self.control.check()?;
                    lift.values = lift.crt.rationals();
                    if lift.values.is_some() { lift.crt = Crt::new(0) } else { patience -= 1 }
                }
            }
            let left = lifts.iter().filter(|lift| lift.values.is_none()).count();
            if left == 0 {
                break;
            }
            self.control
                .report(|| format!("lifting with {} primes, {left} elements left", 10 + 8 * round));
            let (lanes, results) =
                primes.lucky(|lanes| trace.replay(self.store::<8>(lanes)?, self.control))?;
            for (lift, result) in
                lifts.iter_mut().zip(results).filter(|(lift, _)| lift.values.is_none())
            {
                self.control.check()?;
                lift.crt.push_lanes(&lanes, &result.coefficients)?;
            }
        }
        let join = |(image, lift): (&Packed<Lanes>, Lift)| Packed {
            monomials: image.monomials.clone(),
            coefficients: lift.values.unwrap_or_default().into(),
        };
        Ok(basis.iter().zip(lifts).map(join).collect())
    }

    /// The whole run in exact arithmetic.
    pub(super) fn complete(&self) -> Result<Vec<Packed<Rationals>>> {
        let store = Store::new(Rationals, self.algebra, self.packing, self.inputs)?;
        Ok(Run::new(self.task, store, false, self.control)?.finish()?.0)
    }
}

/// The coefficients of one element, on their way to Q.
struct Lift {
    crt: Crt,
    values: Option<Vec<Rational>>,
}
