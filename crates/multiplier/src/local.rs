//! Multiplier ideals and jumping numbers at a point.
//!
//! An ideal of the local ring is given by the polynomials in it. Factors of the generators that do not
//! vanish at the point are units, so they are dropped before the global ideals are computed.

use holonome_core::internal::{Explaining, Step};
use holonome_dmod::internal::{components_above, germ_at};
use holonome_field::{Control, Rational, Result};
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::Polynomial;
use holonome_poly::internal::RingInternals;

use crate::jumps::{Jump, jumping_numbers, multiplier_ideal, proper};

/// The same ideal of the local ring, by generators without unit factors.
fn without_units(ideal: &Ideal, point: &[Rational], control: &Control) -> Result<Ideal> {
    ideal.ring().require_commutative()?;
    let back: Vec<Rational> = point.iter().map(|value| -value).collect();
    let stripped = |g: &Polynomial| germ_at(g, point, control)?.translate(&back);
    let generators = ideal.generators().iter().filter(|g| !g.is_zero()).map(stripped);
    Ideal::new(ideal.ring(), generators.collect::<Result<Vec<_>>>()?)
}

fn localized(
    ideal: &GroebnerBasis,
    point: &[Rational],
    control: &Control,
) -> Result<GroebnerBasis> {
    let describe = || format!("the components of {ideal} through {point:?}");
    control.step(Step::new("components-through-point"), describe, |control| {
        components_above(&ideal.ideal(), point, control)
    })
}

/// The [`jumping_numbers`] at a point. Each ideal holds the polynomials whose germs lie in the
/// multiplier ideal there.
///
/// ```
/// use holonome_multiplier::{Control, Ideal, PolyRing, Rationals, jumping_numbers_at};
/// let ideal = Ideal::parse(&PolyRing::new(Rationals, ["x"])?, ["x^2*(x-1)^5"])?;
/// assert_eq!(jumping_numbers_at(&ideal, &[0.into()], &1.into(), &Control::new())?.len(), 2);
/// # Ok::<(), holonome_multiplier::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`jumping_numbers`], and `InvalidArgument` unless there is one value for each variable.
pub fn jumping_numbers_at(
    ideal: &Ideal,
    point: &[Rational],
    bound: &Rational,
    control: &Control,
) -> Result<Vec<Jump>> {
    let mut jumps = jumping_numbers(&without_units(ideal, point, control)?, bound, control)?;
    for jump in &mut jumps {
        jump.ideal = localized(&jump.ideal, point, control)?;
    }
    Ok(proper(jumps))
}

/// The polynomials whose germs at a point lie in the [`multiplier_ideal`].
///
/// # Errors
///
/// Those of [`jumping_numbers_at`].
pub fn multiplier_ideal_at(
    ideal: &Ideal,
    point: &[Rational],
    exponent: &Rational,
    control: &Control,
) -> Result<GroebnerBasis> {
    let global = multiplier_ideal(&without_units(ideal, point, control)?, exponent, control)?;
    localized(&global, point, control)
}
