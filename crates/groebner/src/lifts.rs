//! The coefficients of several polynomials on their way from residues to Q.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use holonome_core::internal::ControlResources;
use holonome_field::internal::{MixedRadix, PrimeLanes};
use holonome_field::{Control, Integer, Rational, Result};
use rayon::prelude::*;

/// A failed reconstruction is slow, so this many end an attempt.
const PATIENCE: usize = 2;

/// Fewer residues than this are not worth other threads.
const PARALLEL_RESIDUES: usize = 50_000;

enum Lift {
    Residues(MixedRadix),
    Done(Vec<Rational>),
}

/// Each polynomial is reconstructed as soon as it can be, and takes no more primes after that.
pub(crate) struct Lifts {
    lifts: Vec<Lift>,
    primes: usize,
    /// The number of primes at which to try again. It grows geometrically.
    next_attempt: usize,
    /// Of the last polynomial that was done. It spares the next one many primes if they share it.
    denominator: Mutex<Integer>,
}

impl Lifts {
    /// For polynomials with these numbers of terms.
    pub(crate) fn new(lengths: impl Iterator<Item = usize>) -> Self {
        let lifts = lengths.map(|length| Lift::Residues(MixedRadix::new(length))).collect();
        Lifts { lifts, primes: 0, next_attempt: 0, denominator: Mutex::new(Integer::ONE) }
    }

    /// Adds the coefficients modulo more primes, and returns those over Q once all are known.
    pub(crate) fn push<const L: usize>(
        &mut self,
        primes: &PrimeLanes<L>,
        images: impl Iterator<Item = impl AsRef<[[u32; L]]>>,
        control: &Control,
    ) -> Result<Option<Vec<Vec<Rational>>>> {
        self.primes += L;
        let images: Vec<_> = images.collect();
        let mut open: Vec<_> =
            self.lifts.iter_mut().zip(images.iter().map(AsRef::as_ref)).collect();
        open.retain(|(lift, _)| matches!(lift, Lift::Residues(_)));
        let is_large = open.iter().map(|(_, image)| image.len()).sum::<usize>() * self.primes
            > PARALLEL_RESIDUES;
        let pool = is_large.then(|| control.pool()).flatten();
        let (is_due, failures) = (self.primes >= self.next_attempt, AtomicUsize::new(0));
        if is_due {
            self.next_attempt = self.primes + self.primes / 16;
        }
        let advance = |(lift, image): (&mut Lift, &[[u32; L]])| -> Result<()> {
            let Lift::Residues(crt) = lift else { return Ok(()) };
            control.check()?;
            crt.push(primes, image)?;
            if is_due && failures.load(Relaxed) < PATIENCE {
                let latest = || self.denominator.lock().unwrap_or_else(PoisonError::into_inner);
                let mut denominator = latest().clone();
                match crt.rationals_after(&mut denominator) {
                    Some(values) => (*lift, *latest()) = (Lift::Done(values), denominator),
                    None => _ = failures.fetch_add(1, Relaxed),
                }
            }
            Ok(())
        };
        match pool {
            // The bridge hands the elements out in order, so the small ones still come first.
            Some(pool) => pool.install(|| open.into_iter().par_bridge().try_for_each(advance))?,
            None => open.into_iter().try_for_each(advance)?,
        }
        let left = self.lifts.iter().filter(|lift| matches!(lift, Lift::Residues(_))).count();
        if left > 0 {
            control.report(|| format!("lifting with {} primes, {left} elements left", self.primes));
            return Ok(None);
        }
        let values = |lift| if let Lift::Done(values) = lift { Some(values) } else { None };
        Ok(self.lifts.drain(..).map(values).collect())
    }
}
