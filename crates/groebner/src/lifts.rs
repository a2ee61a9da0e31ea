//! The coefficients of several polynomials on their way from residues to Q.

use holonome_field::internal::{CrtInLanes, PrimeLanes};
use holonome_field::{Control, Crt, Rational, Result};

/// A failed reconstruction is slow, so this many end an attempt.
const PATIENCE: usize = 2;

enum Lift {
    Residues(Crt),
    Done(Vec<Rational>),
}

/// Each polynomial is reconstructed as soon as it can be, and takes no more primes after that.
pub(crate) struct Lifts {
    lifts: Vec<Lift>,
    primes: usize,
    /// The number of primes at which to try again. It grows geometrically.
    next_attempt: usize,
}

impl Lifts {
    /// For polynomials with these numbers of terms.
    pub(crate) fn new(lengths: impl Iterator<Item = usize>) -> Self {
        let lifts = lengths.map(|length| Lift::Residues(Crt::new(length))).collect();
        Lifts { lifts, primes: 0, next_attempt: 0 }
    }

    /// Adds the coefficients modulo more primes, and returns those over Q once all are known.
    pub(crate) fn push<const L: usize>(
        &mut self,
        primes: &PrimeLanes<L>,
        images: impl Iterator<Item = impl AsRef<[[u32; L]]>>,
        control: &Control,
    ) -> Result<Option<Vec<Vec<Rational>>>> {
        self.primes += L;
        let mut patience = 0;
        if self.primes >= self.next_attempt {
            (patience, self.next_attempt) = (PATIENCE, self.primes + self.primes / 16);
        }
        let mut left = 0;
        for (lift, image) in self.lifts.iter_mut().zip(images) {
            let Lift::Residues(crt) = lift else { continue };
            control.check()?;
            crt.push_lanes(primes, image.as_ref())?;
            match (patience > 0).then(|| crt.rationals()).flatten() {
                Some(values) => *lift = Lift::Done(values),
                None => (patience, left) = (patience.saturating_sub(1), left + 1),
            }
        }
        if left > 0 {
            control.report(|| format!("lifting with {} primes, {left} elements left", self.primes));
            return Ok(None);
        }
        let values = |lift| if let Lift::Done(values) = lift { Some(values) } else { None };
        Ok(self.lifts.drain(..).map(values).collect())
    }
}
