//! The global b-function: what the shape of `f` gives, before any Weyl algebra.

use holonome_core::internal::Racing;
use holonome_field::{Control, Hypothesis, Rationals, Result};
use holonome_poly::{PolyRing, Polynomial};
use holonome_singularity::internal::{SingularSet, WeightHeuristics, global_roots};
use holonome_singularity::{Roots, Weights, outcome};

use crate::bfunction::BFunction;
use crate::formulas::{normal_crossing, separate_factors, separate_summand, thom_sebastiani};
use crate::options::Method;
use crate::portfolio::LATTICE_OR_WEYL;
use crate::routes::by_bases;

/// The global b-function of a nonzero `f`.
pub(crate) fn global(f: &Polynomial, method: Method, control: &Control) -> Result<BFunction> {
    match method {
        _ if f.is_constant() => Ok(BFunction::exact(Roots::default())),
        Method::Auto | Method::Formula => automatic(f, control),
        Method::Lattice => Ok(BFunction::new(
            global_roots(f, SingularSet::guess(f, control)?, control)?,
            method,
            control,
        )),
        _ => by_bases(f, method, control),
    }
}

fn automatic(f: &Polynomial, control: &Control) -> Result<BFunction> {
    let f =
        &PolyRing::new(Rationals, f.support().iter().map(|&v| &f.ring().names()[v]))?.import(f)?;
    if let [(monomial, _)] = f.terms() {
        return Ok(BFunction::exact(normal_crossing(monomial.iter().copied(), control)?));
    }
    if let Some(g) = separate_summand(f) {
        let parts = [automatic(&g, control)?, automatic(&(f - &g), control)?];
        let reduced = thom_sebastiani(&parts[0].reduced(), &parts[1].reduced(), control)?;
        return Ok(BFunction::from_formula(reduced.times(&Roots::s_plus_one()), &parts));
    }
    if let Some(b) = if_isolated(f, control)? {
        return Ok(b);
    }
    let factors = separate_factors(f, control)?;
    if factors.len() == 1 {
        return Ok(by_bases(f, Method::Auto, control)?.led_by(Method::Annihilator));
    }
    let parts =
        factors.iter().map(|factor| automatic(factor, control)).collect::<Result<Vec<_>>>()?;
    let product = parts.iter().fold(Roots::default(), |product, b| product.times(b.roots()));
    Ok(BFunction::from_formula(product, &parts))
}

/// `None` if the singularities seem not to be isolated.
fn if_isolated(f: &Polynomial, control: &Control) -> Result<Option<BFunction>> {
    let singular = SingularSet::guess(f, control)?;
    if singular.suggests(|set| *set == SingularSet::Infinite) {
        return Ok(None);
    }
    // A graded lattice at the only singular point has no rival.
    let is_easy = singular.suggests(|set| {
        *set == SingularSet::Empty || *set == SingularSet::Origin && Weights::candidate(f).is_some()
    });
    let found =
        control.race(
            &LATTICE_OR_WEYL[..if is_easy { 1 } else { 2 }],
            |number, control| match number {
                0 => Ok(BFunction::new(
                    global_roots(f, singular.clone(), control)?,
                    Method::Lattice,
                    control,
                )),
                _ => Ok(by_bases(f, Method::Auto, control)?.led_by(Method::Lattice)),
            },
        );
    match outcome(found)? {
        Err(Hypothesis::NotIsolated) => Ok(None),
        found => Ok(Some(found?)),
    }
}
