//! What is left of polynomials and ideals near one point.

use holonome_field::{Control, Rational, Result};
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::Polynomial;
use holonome_poly::internal::RingInternals;

/// The factors of a nonzero `f` that vanish at `point`, with that point moved to the origin.
pub fn germ_at(f: &Polynomial, point: &[Rational], control: &Control) -> Result<Polynomial> {
    f.ring().require_one_for_each_variable(point.len())?;
    let mut germ = f.ring().one();
    for (factor, multiplicity) in f.factor(control)?.factors {
        if factor.evaluate(point)?.is_zero() {
            germ = germ.checked_mul(&factor.translate(point)?.pow(multiplicity)?)?;
        }
    }
    Ok(germ)
}

/// The intersection of the primary components of `ideal` that meet the subspace on which the first
/// variables are `point`. If those are all the variables, it is what the local ring there sees.
pub fn components_above(
    ideal: &Ideal,
    point: &[Rational],
    control: &Control,
) -> Result<GroebnerBasis> {
    let ring = ideal.ring();
    let equation = |(v, value): (usize, &Rational)| ring.variable(v) - ring.constant(value.clone());
    let subspace: Vec<Polynomial> = point.iter().enumerate().map(equation).collect();
    let mut kept = Ideal::new(ring, [ring.one()])?.basis(control)?;
    for component in ideal.primary_decomposition(&control.stage("components"))? {
        if !component.prime.ideal().with(subspace.clone())?.basis(control)?.is_unit() {
            kept = kept.ideal().intersection(&component.primary.ideal(), control)?;
        }
    }
    Ok(kept)
}
