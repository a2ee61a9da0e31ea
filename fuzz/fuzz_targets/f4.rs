//! F4 and Buchberger's algorithm give the same basis.
#![no_main]

use std::time::Duration;

use holonome_groebner::galgebra::{shift, tensor, weyl, with_relations};
use holonome_groebner::*;

/// Terms, each with a byte that holds its exponents and with a coefficient.
type Generators = Vec<Vec<(u8, i8)>>;

fn algebra<F: Field>(field: F, kind: u8) -> Result<PolyRing<F>> {
    let symbols = PolyRing::new(field.clone(), ["e", "f", "h"])?;
    let ring = match kind % 4 {
        0 => symbols,
        1 => weyl(field, ["x", "y"])?,
        2 => tensor(&weyl(field.clone(), ["x"])?, &shift(field, "s", "dt")?)?,
        _ => with_relations(&symbols, ["f*e = e*f - h", "h*e = e*h + 2*e", "h*f = f*h - 2*f"])?,
    };
    let orders = [MonomialOrder::GrevLex, MonomialOrder::DegLex, MonomialOrder::Lex];
    ring.with_order(orders[usize::from(kind / 4 % 3)].clone())
}

fn compare<F: Field>(field: F, kind: u8, generators: &Generators) -> Result<()> {
    let ring = algebra(field, kind)?;
    let term = |&(exponents, coefficient): &(u8, i8)| {
        let monomial = (0..ring.variable_count()).map(|i| u32::from(exponents >> (2 * i) & 3));
        (monomial.collect::<Monomial>(), ring.field().integer(&i64::from(coefficient).into()))
    };
    let polynomials =
        generators.iter().take(4).map(|terms| ring.polynomial(terms.iter().take(4).map(term)));
    let ideal = Ideal::new(&ring, polynomials.collect::<Result<Vec<_>>>()?)?;
    let control = Control::new().with_threads(1).with_timeout(Duration::from_millis(30));
    let plain = ideal.basis_with(&Strategy::new().buchberger(), &control)?;
    assert_eq!(ideal.basis(&control)?.elements(), plain.elements());
    Ok(())
}

libfuzzer_sys::fuzz_target!(|input: (u8, u8, Generators)| {
    let (field, kind, generators) = input;
    let outcome = match [0, 2, 7, 65521, 4294967291][usize::from(field % 5)] {
        0 => compare(Rationals, kind, &generators),
        p => compare(PrimeField::new(p).unwrap(), kind, &generators),
    };
    assert!(matches!(outcome, Ok(()) | Err(Error::Interrupted(_))), "{outcome:?}");
});
