//! Follows the API docs: an invariant of one polynomial, then the same call on a whole family.

use holonome_singularity::*;

fn main() -> Result<()> {
    let (ring, control) = (PolyRing::new(Rationals, ["x", "y"])?, Control::new());
    assert_eq!(milnor_number(&ring.parse("x^3 + y^7")?, &control)?, 12);
    assert_eq!(milnor_number(&ring.parse("x^2*y")?, &control), Err(Hypothesis::NotIsolated.into()));

    let family = ParametricRing::new(&ring, ["a"])?;
    let f = family.ring().parse("x^3 + y^7 + a*x*y^5")?;
    let table = family.stratify(&[f], &control, |_, members| tjurina_number(&members[0], &control))?;
    assert_eq!((table.at(&[1.into()])?, table.at(&[0.into()])?), (Some(&11), Some(&12)));
    Ok(())
}
