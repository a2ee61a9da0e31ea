//! Embeds the engine: terms go in and come out as numbers, on a worker thread that can be stopped.

use holonome_groebner::*;

type HostPolynomial = Vec<(Vec<u32>, u64)>;

fn basis(input: &[HostPolynomial], control: &Control) -> Result<Vec<HostPolynomial>> {
    let ring = PolyRing::new(PrimeField::new(7)?, ["x", "y"])?.with_order(MonomialOrder::Lex)?;
    let generators = input.iter().map(|terms| ring.polynomial(terms.iter().cloned()));
    let basis = Ideal::new(&ring, generators.collect::<Result<Vec<_>>>()?)?.basis(control)?;
    let terms = |p: &Polynomial<_>| p.terms().iter().map(|(m, c)| (m.to_vec(), *c)).collect();
    Ok(basis.elements().iter().map(terms).collect())
}

fn main() -> Result<()> {
    let input = [vec![(vec![1, 1], 1), (vec![0, 0], 6)], vec![(vec![2, 0], 1), (vec![0, 1], 6)]];
    let control = Control::new();
    let found = std::thread::scope(|scope| scope.spawn(|| basis(&input, &control)).join().unwrap())?;
    assert_eq!(found[0], [(vec![0, 3], 1), (vec![0, 0], 6)]);
    control.cancel();
    assert_eq!(basis(&input, &control), Err(Error::Interrupted(Interruption::Cancelled)));
    Ok(())
}
