//! Results that are interpolated from replayed runs, against exact arithmetic.

use holonome_groebner::galgebra::weyl;
use holonome_groebner::internal::{Computation, Point, solve};
use holonome_groebner::poly::RationalFunctions;
use holonome_groebner::{
    Certainty, Control, Field, Ideal, PolyRing, Polynomial, Rational, Rationals, Result,
};

struct Basis(Ideal);

impl Computation for Basis {
    fn run<F: Field>(&self, point: &Point<F>, control: &Control) -> Result<Vec<Polynomial<F>>> {
        let ring = point.ring(self.0.ring())?;
        let images = self.0.generators().iter().map(|g| point.image(g, &ring));
        Ok(Ideal::new(&ring, images.collect::<Result<Vec<_>>>()?)?.basis(control)?.into_elements())
    }
}

#[test]
fn sampled_bases_are_the_exact_ones() -> Result<()> {
    let plane = PolyRing::new(Rationals, ["x", "y", "a", "b", "c"])?;
    let line = holonome_groebner::galgebra::tensor(
        &weyl(Rationals, ["x", "y"])?,
        &PolyRing::new(Rationals, ["a", "b", "c"])?,
    )?;
    let cases: [(&PolyRing<Rationals>, &[&str], &[&str]); 5] = [
        (&plane, &["a*x^2+b*y-1", "(b+c)*x*y+c^3*y^2-123456789012345/7*a"], &["a", "b", "c"]),
        (&plane, &["(a^9-b)*x+y", "(a*c+2)*y^2-b*x+c^5"], &["a", "b", "c"]),
        (&plane, &["(c^30+3)*x-y+a", "y^2-c*x-b"], &["c"]),
        (&plane, &["12345678901234567890123*x^2-y", "7*x*y-98765432109876543210"], &[]),
        (&line, &["x*dx+a*y*dy-b", "dx^2-c*dy"], &["a", "b", "c"]),
    ];
    for (ring, generators, parameters) in cases {
        let parameters: Vec<String> = parameters.iter().map(ToString::to_string).collect();
        let basis = Basis(Ideal::parse(ring, generators)?);
        let with = |certainty| {
            solve(&basis, &parameters, ring, generators, &Control::new().with_certainty(certainty))
        };
        assert_eq!(with(Certainty::Probable)?, with(Certainty::Proved)?, "{generators:?}");
    }
    Ok(())
}

#[test]
fn a_basis_over_rational_functions_specializes() -> Result<()> {
    let generators = ["x^2+a*y*z+b*x-1", "y^2+b*x*z+c*y-a", "z^2+c*x*y+a*z+x-b"];
    let (ring, control) =
        (PolyRing::new(RationalFunctions::new(["a", "b", "c"])?, ["x", "y", "z"])?, Control::new());
    let (plain, point) =
        (PolyRing::new(Rationals, ["x", "y", "z"])?, [3, -5, 7].map(Rational::from));
    let at = |p: &Polynomial<RationalFunctions>| {
        plain.import_with(p, |c| {
            Ok(c.numerator().evaluate(&point)? / c.denominator().evaluate(&point)?)
        })
    };
    let ideal = Ideal::parse(&ring, generators)?;
    let member =
        Ideal::new(&plain, ideal.generators().iter().map(at).collect::<Result<Vec<_>>>()?)?;
    let specialized =
        ideal.basis(&control)?.elements().iter().map(at).collect::<Result<Vec<_>>>()?;
    assert_eq!(specialized, member.basis(&control)?.elements());
    Ok(())
}
