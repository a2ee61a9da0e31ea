//! The operator in Bernstein's identity.

use holonome_field::{Control, Error, Field, Result};
use holonome_groebner::Submodule;
use holonome_groebner::internal::{ModuleNormalizer, SubmoduleInternals, lift_polynomials};
use holonome_poly::internal::ModularImage;
use holonome_poly::{Polynomial, Univariate};

use crate::bfunction::BFunction;
use crate::form::Form;
use crate::layout::Layout;
use crate::rings::operator_ring;
use crate::setting::OperatorRings;
use crate::verify::verify;

/// The operator P with P·f^(s+1) = b(s)·f^s for the global b-function `b` of `f`, reduced modulo
/// Ann f^(s+1). It belongs to [`operator_ring`]. If a proof is asked for, it is [`verify`]-ed.
///
/// ```
/// use holonome_dmod::{Control, PolyRing, Rationals, b_function, bernstein_operator};
/// let (f, control) = (PolyRing::new(Rationals, ["x", "y"])?.parse("x^2 + y^2")?, Control::new());
/// let operator = bernstein_operator(&f, &b_function(&f, &control)?, &control)?;
/// assert_eq!(operator.to_string(), "1/4*dx^2+1/4*dy^2");
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::ZeroPolynomial` or `NotCommutative` unless `f` is a nonzero function, and
/// `InvalidName` if a variable is named `s` or like a derivation. `InvalidArgument` unless `b` is a
/// multiple of the global b-function.
pub fn bernstein_operator(f: &Polynomial, b: &BFunction, control: &Control) -> Result<Polynomial> {
    crate::rings::require_function(f)?;
    let (ring, reduced) = (operator_ring(f.ring())?, b.reduced().polynomial());
    if f.is_constant() {
        return Ok(b
            .polynomial()
            .at(&ring.variable(Layout::over(f.ring()).s()))
            .scale(&f.constant_term().recip()?));
    }
    let lifted = lift_polynomials(&ring, f, control, |pair| {
        let coefficients =
            reduced.coefficients().iter().map(|c| pair.rational(c)).collect::<Result<_>>()?;
        let operator =
            solve(&f.faithful_image(pair)?, &Univariate::new(pair, coefficients), control)?;
        Ok(vec![operator])
    });
    let verified =
        lifted?.settle(control, |operator| verify(&operator[0], f, &b.polynomial(), control))?;
    Ok(verified.ok_or(Error::Internal("the operator fails Bernstein's identity"))?.swap_remove(0))
}

/// Works in the module of the pairs (A, P) with (s + 1)·A·f^s = P·f^(s+1).
fn solve<F: Field>(
    f: &Polynomial<F>,
    reduced: &Univariate<F>,
    control: &Control,
) -> Result<Polynomial<F>> {
    let (setting, layout) = (OperatorRings::single(f)?, Layout::over(f.ring()));
    let ring = &setting.operators;
    let (s, next) = (setting.s(), setting.s() + ring.one());
    let images = [next.clone()]
        .into_iter()
        .chain(layout.derivations().into_iter().map(|derivation| ring.variable(derivation)));
    let mut pairs: Vec<_> = ring
        .import_all(&Form::Reduced.relations(f, layout))?
        .into_iter()
        .zip(images)
        .map(|(a, p)| vec![a, p])
        .collect();
    for g in setting.annihilator(std::slice::from_ref(f), control)?.elements() {
        pairs.extend([
            vec![g.clone(), ring.zero()],
            vec![ring.zero(), g.substitute(layout.s(), &next)?],
        ]);
    }
    let control = &control.stage("Bernstein operator");
    let basis =
        Submodule::new(ring, 2, pairs)?.split_basis(1, &setting.operator_strategy(), control)?;
    let (mut rest, mut normal_form) = (vec![ring.zero(); 2], basis.normalizer());
    for coefficient in reduced.coefficients().iter().rev() {
        rest = normal_form(
            &[&s * &rest[0] + ring.constant(coefficient.clone()), &s * &rest[1]],
            control,
        )?;
    }
    if !rest[0].is_zero() {
        return Err(Error::InvalidArgument(
            "an operator exists only for a multiple of the global b-function".into(),
        ));
    }
    Ok(-&rest[1])
}
