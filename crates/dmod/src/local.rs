//! The b-function at a point.

use holonome_core::internal::Racing;
use holonome_field::{Control, Echelon, Hypothesis, Rational, Rationals, Result};
use holonome_poly::Polynomial;
use holonome_singularity::internal::WeightHeuristics;
use holonome_singularity::{Roots, Weights, lattice_roots, milnor_number, outcome};

use crate::bfunction::BFunction;
use crate::formulas::normal_crossing;
use crate::global::global;
use crate::loci::root_loci;
use crate::options::Method;
use crate::portfolio::LATTICE_OR_WEYL;

/// The local b-function of a nonzero `f`.
pub(crate) fn local(
    f: &Polynomial,
    point: &[Rational],
    method: Method,
    control: &Control,
) -> Result<BFunction> {
    if !f.evaluate(point)?.is_zero() {
        return Ok(BFunction::exact(Roots::default()));
    }
    let germ = f.translate(point)?;
    match method {
        Method::Lattice => Ok(BFunction::new(lattice_roots(&germ, control)?, method, control)),
        Method::Auto | Method::Formula => automatic(&germ, control),
        _ if is_cone(&germ) => global(&germ, method, control),
        _ => from_global(f, point, method, control),
    }
}

/// Every point of a cone comes arbitrarily near its vertex, which so has all the roots.
fn is_cone(germ: &Polynomial) -> bool {
    Weights::homogeneous(germ).is_some()
}

/// At the origin, where `germ` vanishes.
fn automatic(germ: &Polynomial, control: &Control) -> Result<BFunction> {
    if is_cone(germ) {
        return global(germ, Method::Auto, control);
    }

    // A graded lattice has no rival.
    let entrants = &LATTICE_OR_WEYL[..if Weights::candidate(germ).is_some() { 1 } else { 2 }];
    let roots = control.race(entrants, |number, control| match number {
        0 => lattice_roots(germ, control),
        // The rival waits for the hypothesis too, so that the method does not depend on who wins.
        _ => milnor_number(germ, control)
            .and_then(|_| Ok(without_units(germ, control)?.roots().clone())),
    });
    match outcome(roots)? {
        Err(Hypothesis::NotIsolated) => without_units(germ, control),
        roots => Ok(BFunction::new(roots?, Method::Lattice, control)),
    }
}

/// A factor that does not vanish at the origin changes nothing there.
fn without_units(germ: &Polynomial, control: &Control) -> Result<BFunction> {
    let mut factorization = germ.factor(control)?;
    factorization.factors.retain(|(factor, _)| factor.constant_term().is_zero());
    let mut tangents = Echelon::new(Rationals);
    for (factor, _) in &factorization.factors {
        tangents.insert(factor.gradient().iter().map(Polynomial::constant_term).collect())?;
    }
    if tangents.rank() == factorization.factors.len() {
        let exponents = factorization.factors.iter().map(|&(_, exponent)| exponent);
        return Ok(BFunction::exact(normal_crossing(exponents, control)?));
    }
    let rest = factorization.expand(germ.ring())?;
    if is_cone(&rest) {
        return global(&rest, Method::Auto, control);
    }
    from_global(&rest, &vec![Rational::ZERO; rest.ring().variable_count()], Method::Auto, control)
}

/// Tests each root of the global b-function on the support of its module.
fn from_global(
    f: &Polynomial,
    point: &[Rational],
    method: Method,
    control: &Control,
) -> Result<BFunction> {
    let holds_point = |locus: &[Polynomial]| {
        locus.iter().all(|equation| equation.evaluate(point).is_ok_and(|value| value.is_zero()))
    };
    let loci = root_loci(f, global(f, method, control)?.roots(), control)?;
    let present =
        loci.into_iter().filter(|(_, locus)| holds_point(locus)).map(|(root, _)| (root, 1));
    Ok(BFunction::new(
        present.collect(),
        if method == Method::Auto { Method::Annihilator } else { method },
        control,
    ))
}
