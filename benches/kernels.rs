//! The kernels, each on an input in which it takes most of the time. Every answer is checked once.

use criterion::Criterion;
use holonome_dmod::{Method, Options, annihilator, b_function_with};
use holonome_groebner::field::{Crt, Field};
use holonome_groebner::galgebra::weyl;
use holonome_groebner::{
    Control, Ideal, Integer, PolyRing, PrimeField, Rational, Rationals, Result,
};

fn measure<T>(
    all: &mut Criterion,
    name: &str,
    run: impl Fn() -> Result<T>,
    is_right: impl Fn(T) -> bool,
) {
    assert!(run().is_ok_and(is_right), "{name} is wrong");
    all.bench_function(name, |timer| timer.iter(&run));
}

fn cyclic<F: Field>(field: F, n: usize) -> Result<Ideal<F>> {
    let ring = PolyRing::new(field, (0..n).map(|i| format!("x{i}")))?;
    let run = |start: usize, length: usize| {
        (start..start + length).fold(ring.one(), |product, i| product * ring.variable(i % n))
    };
    let sums = (1..n).map(|length| (0..n).fold(ring.zero(), |sum, start| sum + run(start, length)));
    Ideal::new(&ring, sums.chain([run(0, n) - ring.one()]))
}

fn arithmetic(all: &mut Criterion, control: &Control) -> Result<()> {
    let ring = PolyRing::new(Rationals, ["x", "y", "z"])?;
    let p = ring.parse("(1+x+y+z)^10")?;
    let (square, text) = (p.pow(2)?, p.to_string());
    measure(all, "commutative product", || p.checked_mul(&p), |found| found.terms().len() == 1771);
    measure(all, "parsing", || ring.parse(&text), |found| found == p);
    measure(all, "factoring", || square.factor(control), |found| found.factors[0].1 == 20);

    let d = weyl(Rationals, ["x", "y"])?;
    let (operator, sixth) = (d.parse("(x+y*dx+dy)^3")?, d.parse("(x+y*dx+dy)^6")?);
    measure(all, "Leibniz product", || operator.checked_mul(&operator), |found| found == sixth);

    let value = Rational::new(Integer::from(3).pow(400), 1_000_000_007)?;
    let primes: Vec<_> = (1 << 30..).flat_map(PrimeField::new).take(30).collect();
    let lift = || {
        let mut crt = Crt::new(1);
        primes.iter().try_for_each(|p| crt.push(p.characteristic(), &[p.rational(&value)?]))?;
        Ok(crt.rationals())
    };
    measure(all, "Chinese remainders", lift, |found| found == Some(vec![value.clone()]));
    Ok(())
}

fn engine(all: &mut Criterion, control: &Control) -> Result<()> {
    let (modular, rational) = (cyclic(PrimeField::new(1_073_741_827)?, 7)?, cyclic(Rationals, 6)?);
    measure(all, "row reduction", || modular.basis(control), |basis| basis.colength() == Some(924));
    measure(
        all,
        "learn and replay",
        || rational.basis(control),
        |basis| basis.colength() == Some(156),
    );

    let f = PolyRing::new(Rationals, ["x", "y"])?.parse("x^6+x*y^6+y^7")?;
    let by = |method: Method| b_function_with(&f, &Options::new().method(method), control);
    let kills = |g| holonome_dmod::annihilates(g, std::slice::from_ref(&f), control) == Ok(true);
    let known = annihilator(&f, control)?;
    measure(
        all,
        "cached products",
        || annihilator(&f, control),
        |basis| basis == known && kills(&known.elements()[0]),
    );
    measure(all, "minimal polynomial", || by(Method::Annihilator), |b| b.roots().degree() == 31);
    measure(all, "Brieskorn lattice", || by(Method::Lattice), |b| b.roots().degree() == 31);
    Ok(())
}

fn main() -> Result<()> {
    let (mut all, control) =
        (Criterion::default().configure_from_args(), Control::new().with_threads(1));
    arithmetic(&mut all, &control)?;
    engine(&mut all, &control)?;
    all.final_summary();
    Ok(())
}
