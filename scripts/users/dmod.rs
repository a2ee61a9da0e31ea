//! Depends on one crate: a b-function, its operator, and a family.

use holonome_dmod::*;

fn main() -> Result<()> {
    let (ring, control) = (PolyRing::new(Rationals, ["x", "y"])?, Control::new());
    let cusp = ring.parse("x^2 + y^3")?;
    let b = b_function(&cusp, &control.clone().with_certainty(Certainty::Proved))?;
    assert_eq!(b.to_string(), "(s+5/6)*(s+1)*(s+7/6)");
    assert!(verify(&bernstein_operator(&cusp, &b, &control)?, &cusp, &b.polynomial(), &control)?);

    let members = ParametricRing::new(&ring, ["a"])?;
    let f = members.ring().parse("x^3 + y^7 + a*x*y^5")?;
    let table = family::b_function(&members, &f, &Options::new().at([0, 0]), &control)?;
    assert_eq!(table.len(), 2);
    for (stratum, b) in table {
        println!("{stratum}: {}", b?);
    }
    Ok(())
}
