//! The global b-function by Gröbner bases, whatever the singularities.

use holonome_field::{Certainty, Control, Error, Field, Rational, Result};
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::{Polynomial, Univariate};
use holonome_singularity::Roots;

use crate::annihilator::Elimination;
use crate::{Form, Method, malgrange};

/// The polynomial s + 1.
pub(crate) fn minus_one() -> Roots {
    Roots::from_iter([(Rational::from(-1), 1)])
}

/// The generators that, with Ann f^s, give the ideal whose intersection with K[s] is b(s), or
/// b(s)/(s + 1). Only the first `n` variables are coordinates.
pub(crate) fn multiples<F: Field>(f: &Polynomial<F>, n: usize, form: Form) -> Vec<Polynomial<F>> {
    let derivatives = (0..if form == Form::Reduced { n } else { 0 }).map(|i| f.derivative(i));
    [f.clone()].into_iter().chain(derivatives).collect()
}

/// The b-function of a non-constant `f`, and the route that gave it.
pub(crate) fn general(
    f: &Polynomial,
    method: Method,
    control: &Control,
) -> Result<(Roots, Method)> {
    let method = if method == Method::Auto { Method::Annihilator } else { method };
    if method == Method::OakuElimination && control.certainty() == Certainty::Proved {
        // The eliminations meet huge numbers over Q; the minimal polynomial proves their result.
        let found = general(f, method, &control.clone().with_certainty(Certainty::Probable))?;
        let is_proved = general(f, Method::Oaku, control)?.0 == found.0;
        return if is_proved { Ok(found) } else { Err(Error::Internal("two routes disagree")) };
    }
    let found = match control.certainty() {
        Certainty::Proved => Roots::of(&polynomial(f, method, control)?, control)?,
        Certainty::Probable => Roots::from_images(f, control, |pair| {
            polynomial(&f.faithful_image(pair)?, method, control)
        })?,
    };
    Ok((if method == Method::Annihilator { found.times(&minus_one()) } else { found }, method))
}

/// The b-function over any field that stands for Q; the reduced one for the annihilator route.
fn polynomial<F: Field>(
    f: &Polynomial<F>,
    method: Method,
    control: &Control,
) -> Result<Univariate<F>> {
    let minimal = |basis: GroebnerBasis<F>, element: Polynomial<F>, control: &Control| {
        basis.minimal_polynomial(&element, &control.stage("minimal polynomial"))
    };
    if method == Method::Initial {
        let (basis, element) = malgrange::initial(f, control)?;
        return minimal(basis, element, control);
    }
    let n = f.ring().variable_count();
    if method == Method::Annihilator {
        return Elimination::in_fastest_order(f, control, |setting, annihilator, control| {
            let generators = [annihilator.into_elements(), multiples(f, n, Form::Reduced)].concat();
            let basis = setting.basis(&generators, &control.stage("basis in D[s]"))?;
            minimal(basis, setting.operators.variable(2 * n), control)
        });
    }
    let setting = Elimination::single(f)?;
    let generators = malgrange::oaku(f, &setting, control)?;
    let basis = setting.basis(&generators, &control.stage("basis in D[s]"))?;
    if method == Method::OakuElimination {
        eliminate_twice(&setting, &basis, n, control)
    } else {
        minimal(basis, setting.operators.variable(2 * n), control)
    }
}

/// First to K[x, s], then to K[s].
fn eliminate_twice<F: Field>(
    setting: &Elimination<F>,
    basis: &GroebnerBasis<F>,
    n: usize,
    control: &Control,
) -> Result<Univariate<F>> {
    let control = &control.stage("elimination");
    let ring = basis.ring();
    let by_order = ring
        .order()
        .clone()
        .weighted((0..=2 * n).map(|v| (n..2 * n).contains(&v).into()).collect());
    let functions = Ideal::import(&ring.with_order(by_order)?, basis.elements())?
        .basis_with(&setting.operator_strategy().eliminating((n..2 * n).collect()), control)?;
    let commutative = holonome_poly::PolyRing::new(
        ring.field().clone(),
        ring.names()[..n].iter().chain(&ring.names()[2 * n..]),
    )?;
    let last = Ideal::import(&commutative, functions.elements())?
        .eliminate(&(0..n).collect::<Vec<_>>(), control)?;
    Univariate::from_polynomial(
        last.elements().first().ok_or(Error::Internal("the b-function is zero"))?,
        0,
    )
}
