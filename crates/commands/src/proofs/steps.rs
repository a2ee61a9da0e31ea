//! Finds the steps that derive a known basis: Buchberger's algorithm modulo a prime, with the checker's own
//! division. Only the steps that give something new are kept.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use holonome_check::Failure;
use holonome_check::internal::{Algebra, Divider, Modulo, Order, Rationals};
use holonome_field::{Control, Result, Unlucky};
use holonome_groebner::GroebnerBasis;
use holonome_poly::Polynomial;

use super::{order_of, stopped_or, texts};

/// The order of `basis`, and the steps from the `generators` to its leading monomials. Pairs are taken by
/// their sugar for the `grading`.
pub(super) fn derivation(
    generators: &[Polynomial],
    basis: &GroebnerBasis,
    coordinates: &[String],
    grading: &[i64],
    prime: u32,
    control: &Control,
) -> Result<(Order, Vec<Vec<usize>>)> {
    let order = order_of(basis.ring(), basis.ring().names())?;
    let mut missing: Vec<Vec<u32>> = basis.leading_monomials().map(|lead| lead.to_vec()).collect();
    let may_go_on = || control.check().is_ok();
    let mut search = || {
        let exact = Algebra::new(Rationals, &order, coordinates, &may_go_on)?;
        let algebra = Algebra::new(Modulo::new(prime)?, &order, coordinates, &may_go_on)?;
        let given = exact.parse_all(&texts(generators))?;
        let given =
            given.iter().map(|p| algebra.import(&exact, p)).collect::<Result<Vec<_>, _>>()?;
        let degree = |monomial: &[u32]| -> i64 {
            algebra
                .exponents(monomial)
                .iter()
                .zip(grading)
                .map(|(&e, weight)| i64::from(e) * weight)
                .sum()
        };
        let top_degree =
            |p: &[(Vec<u32>, u64)]| p.iter().map(|(monomial, _)| degree(monomial)).max();

        let mut pending = BinaryHeap::new();
        for (k, p) in given.iter().enumerate() {
            pending.extend(top_degree(p).map(|sugar| Reverse((sugar, p[0].0.clone(), vec![k]))));
        }
        let mut divider = Divider::new(&algebra, []);
        let mut steps = Vec::new();
        // For each element, its sugar less the degree of its leading monomial.
        let mut excesses: Vec<i64> = Vec::new();
        while let Some(Reverse((sugar, lcm, step))) = pending.pop().filter(|_| !missing.is_empty())
        {
            let result = match step[..] {
                [i, j] if divider.is_needless(i, j, &lcm)? => continue,
                [i, j] => divider.remainder_of_pair(i, j)?,
                _ => divider.remainder(&given[step[0]])?,
            };
            let Some(own) = top_degree(&result) else { continue };
            missing.retain(|lead| lead != algebra.exponents(&result[0].0));
            excesses.push(sugar.max(own) - degree(&result[0].0));
            divider.push(result);
            let j = steps.len();
            steps.push(step);
            control.report(|| format!("step {j}, {} elements of the basis to go", missing.len()));
            for (lcm, i) in divider.partners(j)? {
                pending.push(Reverse((
                    degree(&lcm) + excesses[i].max(excesses[j]),
                    lcm,
                    vec![i, j],
                )));
            }
        }
        Ok::<_, Failure>(missing.is_empty().then_some(steps))
    };
    let steps = search().map_err(|failure| stopped_or(failure, control))?;
    Ok((order, steps.ok_or(Unlucky::Image)?))
}
