//! Saturations over Q, of which only the result is lifted.

use holonome_core::internal::{Guessing, Rng, generator};
use holonome_field::{Control, Field, Result};
use holonome_groebner::Ideal;
use holonome_groebner::internal::{Computation, Point, solve};
use holonome_poly::{PolyRing, Polynomial};

struct Saturation<'a> {
    ideal: &'a Ideal,
    by: &'a [Polynomial],
}

impl Computation for Saturation<'_> {
    fn run<F: Field>(&self, point: &Point<F>, control: &Control) -> Result<Vec<Polynomial<F>>> {
        let ring = point.ring(self.ideal.ring())?;
        let image = |all: &[Polynomial]| {
            Ideal::new(
                &ring,
                all.iter().map(|p| point.image(p, &ring)).collect::<Result<Vec<_>>>()?,
            )
        };
        Ok(image(self.ideal.generators())?.saturation(&image(self.by)?, control)?.into_elements())
    }
}

/// A random combination of `equations`. It vanishes on no component on which they do not all vanish.
pub(crate) fn combination<F: Field>(
    ring: &PolyRing<F>,
    equations: &[Polynomial<F>],
    random: &mut Rng,
) -> Polynomial<F> {
    equations.iter().fold(ring.zero(), |sum, p| sum + p * ring.integer(random.i64(1..)))
}

/// The reduced basis of `ideal` without its components in the zeros of `by`.
pub(crate) fn saturation(
    ideal: &Ideal,
    by: &[Polynomial],
    control: &Control,
) -> Result<Vec<Polynomial>> {
    let by = match control.chance().filter(|_| by.len() > 1) {
        Some(_) => vec![combination(ideal.ring(), by, &mut generator((by, control.seed())))],
        None => by.to_vec(),
    };
    solve(&Saturation { ideal, by: &by }, &[], ideal.ring(), (ideal.generators(), &by), control)
}
