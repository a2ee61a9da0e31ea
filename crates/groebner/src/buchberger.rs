//! Buchberger's algorithm over any field, kept plain: it is also the oracle for F4.

use std::collections::BTreeSet;

use holonome_field::{Control, Field, Result};
use holonome_poly::{Monomial, Polynomial};

use crate::task::Task;

fn lead<F: Field>(p: &Polynomial<F>) -> &Monomial {
    &p.terms()[0].0
}

/// The multiple of the monic `g` with this leading term.
fn multiple<F: Field>(
    g: &Polynomial<F>,
    monomial: &Monomial,
    coefficient: &F::Element,
) -> Result<Polynomial<F>> {
    let product = g.term_multiple(&monomial.over(lead(g)), coefficient);
    let found = &product.terms()[0].1;
    Ok(if g.ring().is_commutative() || found == coefficient {
        product
    } else {
        product.scale(&g.field().div(coefficient, found)?)
    })
}

/// The remainder of `p` by monic `divisors`.
pub(crate) fn reduce<F: Field>(
    mut p: Polynomial<F>,
    divisors: &[Polynomial<F>],
    control: &Control,
) -> Result<Polynomial<F>> {
    let mut done = 0;
    while let Some((monomial, coefficient)) = p.terms().get(done) {
        match divisors.iter().find(|g| lead(g).divides(monomial)) {
            Some(g) => {
                control.check()?;
                let cancelling = multiple(g, monomial, &p.field().neg(coefficient))?;
                p = p + cancelling;
            }
            None => done += 1,
        }
    }
    Ok(p)
}

/// The reduced basis, from a Gröbner basis of monic elements.
pub(crate) fn interreduce<F: Field>(
    mut basis: Vec<Polynomial<F>>,
    control: &Control,
) -> Result<Vec<Polynomial<F>>> {
    basis.sort_by(|a, b| a.ring().compare(lead(a), lead(b)));
    let mut reduced: Vec<Polynomial<F>> = Vec::new();
    for g in basis {
        if !reduced.iter().any(|smaller| lead(smaller).divides(lead(&g))) {
            reduced.push(reduce(g, &reduced, control)?);
        }
    }
    Ok(reduced)
}

pub(crate) fn basis<F: Field>(
    generators: &[Polynomial<F>],
    task: &Task,
    control: &Control,
) -> Result<Vec<Polynomial<F>>> {
    let degree = |monomial: &Monomial| monomial.weighted_degree(&task.grading);
    let (mut basis, mut excess) = (Vec::<Polynomial<F>>::new(), Vec::<i64>::new());
    // By sugar degree; the pair (k, usize::MAX) stands for generator k.
    let top = |p: &Polynomial<F>| p.terms().iter().map(|term| degree(&term.0)).max().unwrap_or(0);
    let mut queue: BTreeSet<(i64, usize, usize)> =
        generators.iter().enumerate().map(|(k, g)| (top(g), k, usize::MAX)).collect();
    let mut waiting: BTreeSet<(usize, usize)> = BTreeSet::new();
    while let Some((sugar, i, j)) = queue.pop_first() {
        control.check()?;
        let candidate = if j == usize::MAX {
            generators[i].clone()
        } else {
            waiting.remove(&(i, j));
            let lcm = lead(&basis[i]).lcm(lead(&basis[j]));
            let settled = |a: usize, b: usize| a != b && !waiting.contains(&(a.min(b), a.max(b)));
            let chain = (0..basis.len())
                .any(|k| lead(&basis[k]).divides(&lcm) && settled(i, k) && settled(j, k));
            if chain || task.commutative && lead(&basis[i]).gcd(lead(&basis[j])).is_one() {
                continue;
            }
            let one = basis[i].field().one();
            multiple(&basis[i], &lcm, &one)? - multiple(&basis[j], &lcm, &one)?
        };
        let new = reduce(candidate, &basis, control)?.into_monic()?;
        if new.is_zero() {
            continue;
        }
        // Rebuilding the polynomial checks its exponents against the limit.
        new.ring().polynomial(new.terms().iter().cloned())?;
        if new.is_constant()
            || task.goal.as_ref().is_some_and(|goal| {
                goal(&new.terms().iter().map(|term| term.0.clone()).collect::<Vec<_>>())
            })
        {
            return Ok(vec![new]);
        }
        excess.push(if task.sugar { (sugar - degree(lead(&new))).max(0) } else { 0 });
        for (k, g) in basis
            .iter()
            .enumerate()
            .filter(|(_, g)| task.positions.iter().all(|&v| lead(g)[v] == lead(&new)[v]))
        {
            queue.insert((
                degree(&lead(g).lcm(lead(&new))) + excess[k].max(excess[basis.len()]),
                k,
                basis.len(),
            ));
            waiting.insert((k, basis.len()));
        }
        basis.push(new);
        control.report(|| {
            format!("degree {sugar}, basis {}, {} pairs left", basis.len(), queue.len())
        });
    }
    let mut reduced = interreduce(basis, control)?;
    reduced.retain(|g| task.is_wanted(lead(g)));
    Ok(reduced)
}
