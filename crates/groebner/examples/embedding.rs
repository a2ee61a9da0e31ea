//! A host system embeds the engine: its own numbers, terms in and out without text, a progress
//! display, and cancellation.

use holonome_groebner::field::{Interruption, check_field_axioms};
use holonome_groebner::{Control, Error, Field, Ideal, Integer, PolyRing, Result};

/// The host's numbers: a + b·i modulo 7, a field of 49 elements.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Gaussian(i64, i64);

#[derive(Clone, Debug, PartialEq)]
struct HostField;

fn gaussian(a: i64, b: i64) -> Gaussian {
    Gaussian(a.rem_euclid(7), b.rem_euclid(7))
}

impl Field for HostField {
    type Element = Gaussian;

    fn characteristic(&self) -> u64 {
        7
    }
    fn integer(&self, value: &Integer) -> Gaussian {
        gaussian(value.rem_euclid(&7.into()).to_i64().unwrap_or(0), 0)
    }
    fn add(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        gaussian(a.0 + b.0, a.1 + b.1)
    }
    fn neg(&self, a: &Gaussian) -> Gaussian {
        gaussian(-a.0, -a.1)
    }
    fn mul(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        gaussian(a.0 * b.0 - a.1 * b.1, a.0 * b.1 + a.1 * b.0)
    }
    fn inv(&self, a: &Gaussian) -> Result<Gaussian> {
        if self.is_zero(a) { Err(Error::NotInvertible) } else { Ok(self.pow(a, 47)) }
    }
    fn format(&self, a: &Gaussian) -> String {
        format!("{}+{}*i", a.0, a.1)
    }
}

fn main() -> Result<()> {
    assert_eq!(
        check_field_axioms(&HostField, &[gaussian(2, 3), gaussian(0, 1), gaussian(6, 5)]),
        Ok(())
    );

    let ring = PolyRing::new(HostField, ["x", "y"])?;
    let (one, i) = (gaussian(1, 0), gaussian(0, 1));
    let generators = [
        ring.polynomial([([2, 0], one), ([0, 1], i)])?,
        ring.polynomial([([1, 1], one), ([0, 0], i)])?,
    ];
    let ideal = Ideal::new(&ring, generators)?;

    let control = Control::new()
        .with_progress(|progress| println!("{}: {}", progress.stage, progress.detail));
    let basis = ideal.basis(&control)?;
    assert_eq!(basis.colength(), Some(3));
    for (exponents, coefficient) in basis.elements()[0].terms() {
        println!("{exponents:?} has the coefficient {coefficient:?}");
    }

    // A clone shares the cancellation. A host would hand it to its stop button.
    let control = Control::new();
    let button = control.clone();
    let stopped = ideal.basis(&control.with_progress(move |_| button.cancel()));
    assert_eq!(stopped, Err(Error::Interrupted(Interruption::Cancelled)));
    println!("the second run was cancelled");
    Ok(())
}
