//! Milnor and Tjurina numbers.

use holonome_field::{Control, Error, Field, Hypothesis, Integer, Result};
use holonome_poly::Polynomial;

use crate::local::ideal_jets;
use crate::{Jets, Purpose, Weights};

/// Whether one of `values` is nonzero. The simplest such is inverted, so that a parametric field
/// notes the decision.
#[doc(hidden)]
pub fn any_unit<F: Field>(field: &F, values: impl IntoIterator<Item = F::Element>) -> Result<bool> {
    let simplest = values.into_iter().filter(|a| !field.is_zero(a)).min_by_key(|a| field.size(a));
    simplest.map_or(Ok(false), |a| field.inv(&a).map(|_| true))
}

pub(crate) fn isolated<T>(result: Result<T>) -> Result<T> {
    result.map_err(|error| {
        if error == Hypothesis::NotZeroDimensional.into() {
            Hypothesis::NotIsolated.into()
        } else {
            error
        }
    })
}

/// The jets of the Jacobian ideal with `extra` generators.
fn jacobian_jets<F: Field>(
    f: &Polynomial<F>,
    extra: &[Polynomial<F>],
    control: &Control,
) -> Result<Jets<F>> {
    f.ring().require_commutative()?;
    if f.is_zero() {
        return Err(Error::from(Hypothesis::ZeroPolynomial));
    }
    isolated(ideal_jets(
        f.ring(),
        &[&f.gradient(), extra].concat(),
        &Weights::suited_to(f),
        Purpose::Basis,
        control,
    ))
}

/// The Milnor number of `f` at the origin: the local colength of its partial derivatives.
///
/// Fails with [`Hypothesis::NotIsolated`] if that is infinite.
pub fn milnor_number<F: Field>(f: &Polynomial<F>, control: &Control) -> Result<usize> {
    exact_milnor_number(f, control)?.to_count()
}

/// [`milnor_number`] as a big integer, which cannot overflow.
pub fn exact_milnor_number<F: Field>(f: &Polynomial<F>, control: &Control) -> Result<Integer> {
    Ok(jacobian_jets(f, &[], control)?.colength().clone())
}

/// The Tjurina number of `f` at the origin: the local colength of `f` and its derivatives.
pub fn tjurina_number<F: Field>(f: &Polynomial<F>, control: &Control) -> Result<usize> {
    exact_tjurina_number(f, control)?.to_count()
}

/// [`tjurina_number`] as a big integer, which cannot overflow.
pub fn exact_tjurina_number<F: Field>(f: &Polynomial<F>, control: &Control) -> Result<Integer> {
    Ok(jacobian_jets(f, std::slice::from_ref(f), control)?.colength().clone())
}
