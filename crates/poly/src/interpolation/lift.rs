//! Rational functions over Q from their images modulo primes.

use std::hash::Hash;

use holonome_core::internal::{ControlResources, Guess, Pipeline, generator};
use holonome_field::internal::{MixedRadix, PrimeLanes, Primes, Reducer};
use holonome_field::{Control, Error, Field, Rational, Rationals, Result};

use super::fractions::{BlackBox, Image, Interpolator};
use crate::elements::TrustedElements;
use crate::polynomial::ModularImage;
use crate::{Monomial, PolyRing, Polynomial};

/// Unlucky primes in a row that mean that the black box fails everywhere.
const ATTEMPTS: usize = 6;
/// After one prime, small fractions are worth a test at fresh points, which is far cheaper than a second.
const HOPEFUL_BITS: u64 = 11;

/// Functions over their least common denominator.
#[derive(Clone, Debug)]
pub struct Quotients {
    /// Never zero.
    pub denominator: Polynomial,
    /// One for each function.
    pub numerators: Vec<Polynomial>,
}

#[derive(Debug)]
struct Group {
    shape: Vec<Vec<Monomial>>,
    residues: MixedRadix,
    lifted: Option<Vec<Rational>>,
}

/// The images of some groups modulo the primes so far.
#[derive(Debug, Default)]
struct Residues {
    groups: Vec<Group>,
    primes: usize,
    /// A failed reconstruction is slow, so the attempts are spaced geometrically.
    next_attempt: usize,
}

impl Residues {
    /// Adds a prime. One with fewer terms than those before it is unlucky, and one with more shows that
    /// they were.
    fn push(&mut self, prime: Reducer, images: &[Image], control: &Control) -> Result<()> {
        let monomials =
            |terms: &Vec<(Monomial, u32)>| terms.iter().map(|term| term.0.clone()).collect();
        let shapes: Vec<Vec<Vec<Monomial>>> =
            images.iter().map(|image| image.iter().map(monomials).collect()).collect();
        if !self.groups.iter().map(|group| &group.shape).eq(&shapes) {
            let size = |shape: &Vec<Vec<Monomial>>| shape.iter().map(Vec::len).sum::<usize>();
            if shapes.iter().map(size).sum::<usize>()
                < self.groups.iter().map(|group| size(&group.shape)).sum::<usize>()
            {
                return Ok(());
            }
            let start =
                |shape| Group { residues: MixedRadix::new(size(&shape)), shape, lifted: None };
            *self = Residues { groups: shapes.into_iter().map(start).collect(), ..Self::default() };
        }
        self.primes += 1;
        for (group, image) in
            self.groups.iter_mut().zip(images).filter(|entry| entry.0.lifted.is_none())
        {
            control.check()?;
            let values: Vec<[u32; 1]> = image.iter().flatten().map(|term| [term.1]).collect();
            group.residues.push(&PrimeLanes([prime]), &values)?;
        }
        Ok(())
    }

    /// The groups over Q, in the variables of `space`, once the primes are enough.
    fn lifted(
        &mut self,
        space: &PolyRing<Rationals>,
        control: &Control,
    ) -> Result<Option<Vec<Quotients>>> {
        if self.primes == 0 || self.primes < self.next_attempt {
            return Ok(None);
        }
        self.next_attempt = self.primes + self.primes / 16;
        for group in self.groups.iter_mut().filter(|group| group.lifted.is_none()) {
            control.check()?;
            group.lifted = group.residues.rationals();
            if group.lifted.is_none() {
                return Ok(None);
            }
        }
        Ok(self.groups.iter().map(|group| Some(group.with(group.lifted.clone()?, space))).collect())
    }

    fn hopeful(&self, space: &PolyRing<Rationals>) -> Option<Vec<Quotients>> {
        let lift = |group: &Group| {
            Some(group.with(group.residues.rationals_sparing(HOPEFUL_BITS)?, space))
        };
        self.groups.iter().map(lift).collect()
    }
}

impl Group {
    fn with(&self, values: Vec<Rational>, space: &PolyRing<Rationals>) -> Quotients {
        let mut values = values.into_iter();
        let polynomial = |monomials: &Vec<Monomial>| {
            space.sum_of(monomials.iter().cloned().zip(values.by_ref()))
        };
        let mut numerators: Vec<Polynomial> = self.shape.iter().map(polynomial).collect();
        Quotients { denominator: numerators.remove(0), numerators }
    }
}

/// Whether the functions have the values of the black box at eight random points.
pub fn agree(
    found: &[Quotients],
    evaluate: &BlackBox<'_>,
    lanes: PrimeLanes<8>,
    variables: usize,
) -> Result<bool> {
    let mut random = generator(lanes.0[0].prime());
    let point: Vec<[u32; 8]> =
        (0..variables).map(|_| lanes.0.map(|p| random.u32(1..p.prime() as u32))).collect();
    let mut expected = evaluate(lanes, &point)?.into_iter();
    for group in found {
        let below = group.denominator.value_over(&lanes, &point)?;
        for (numerator, value) in group.numerators.iter().zip(expected.by_ref()) {
            if numerator.value_over(&lanes, &point)? != lanes.mul(&below, &value) {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

/// Takes the images in the order of their primes, so that no result depends on the threads.
struct Lift<'a, C> {
    space: &'a PolyRing<Rationals>,
    primes: &'a mut Primes,
    confirm: C,
    residues: Residues,
    taken: usize,
    failures: usize,
}

impl<C: Fn(&[Quotients]) -> bool> Lift<'_, C> {
    /// Takes the images modulo the next prime, and gives the functions once they are known.
    fn take(
        &mut self,
        images: Result<Vec<Image>>,
        control: &Control,
    ) -> Result<Option<Vec<Quotients>>> {
        if self.primes.is_exhausted() {
            return Err(Error::InvalidArgument(
                "the numbers of the answer are too large for the supply of primes".into(),
            ));
        }
        let prime = self.primes.draw::<1>().0[0];
        self.taken += 1;
        if matches!(images, Err(Error::NotInvertible)) && self.failures < ATTEMPTS {
            self.failures += 1;
            return Ok(None);
        }
        self.failures = 0;
        self.residues.push(prime, &images?, control)?;
        let hopeful = (self.residues.primes == 1).then(|| self.residues.hopeful(self.space));
        match hopeful.flatten().filter(|found| (self.confirm)(found)) {
            None => self.residues.lifted(self.space, control),
            found => Ok(found),
        }
    }
}

/// The functions on `space` whose images `image` gives. A few primes are often enough, so they
/// come in doubling batches that share the threads. Then each thread takes primes of its own, and
/// reconstructs when it is free to. `confirm` may test small fractions from one prime modulo
/// another.
///
/// # Errors
///
/// [`Error::NotInvertible`] if several primes in a row are unlucky.
pub fn lift_images(
    space: &PolyRing<Rationals>,
    primes: &mut Primes,
    image: impl Fn(Reducer, &Control) -> Result<Vec<Image>> + Sync,
    confirm: impl Fn(&[Quotients], Reducer) -> Result<bool> + Sync,
    control: &Control,
) -> Result<Guess<Vec<Quotients>>> {
    let spare = primes.draw::<1>().0[0];
    let confirm = |found: &[Quotients]| confirm(found, spare) == Ok(true);
    let mut ahead = primes.clone();
    let mut lift =
        Lift { space, primes, confirm, residues: Residues::default(), taken: 0, failures: 0 };
    let counted = |number: usize| {
        let counted = control.with_remark(move || format!("prime {}", number + 1));
        counted.report(String::new);
        counted
    };
    while lift.taken < control.threads() {
        let batch: Vec<Reducer> = (0..lift.taken.max(1)).map(|_| ahead.draw::<1>().0[0]).collect();
        let shared = counted(lift.taken);
        for images in control.map_in_parallel(&batch, |&prime| Ok(image(prime, &shared)))? {
            if let Some(found) = lift.take(images, control)? {
                return Ok(Guess::new(found));
            }
        }
    }
    let next = (lift.taken..).map(move |number| (number, ahead.draw::<1>().0[0]));
    let compute = |(number, prime)| image(prime, &counted(number).with_threads(1));
    let found =
        control.first_in_order(next, compute, |images| lift.take(images, control).transpose());
    Ok(Guess::new(found.ok_or(Error::Internal("the primes ran out"))??))
}

/// [`lift_images`] for the functions that a black box evaluates, in consecutive groups of these sizes.
pub fn lift_fractions(
    space: &PolyRing<Rationals>,
    sizes: &[usize],
    evaluate: &BlackBox<'_>,
    seed: impl Hash,
    control: &Control,
) -> Result<Guess<Vec<Quotients>>> {
    let interpolator = Interpolator::new(space.variable_count(), sizes.iter().copied());
    let image = |prime, control: &Control| interpolator.modulo(prime, evaluate, control);
    let confirm = |found: &[Quotients], prime| {
        agree(found, evaluate, PrimeLanes([prime; 8]), space.variable_count())
    };
    lift_images(space, &mut Primes::new(seed, control), image, confirm, control)
}
