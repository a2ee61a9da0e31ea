//! Decisions on a family: what is nonzero, and which hypothesis fails.

use holonome_field::{Error, Field, Hypothesis, Result};

/// An answer, or the hypothesis that fails on a stratum.
pub type Outcome<T> = Result<T, Hypothesis>;

/// Separates a failed hypothesis, which is an answer on a stratum, from other errors.
pub fn outcome<T>(result: Result<T>) -> Result<Outcome<T>> {
    match result {
        Err(Error::Hypothesis(failed)) => Ok(Err(failed)),
        other => other.map(Ok),
    }
}

/// Whether one of `values` is nonzero. The simplest such is inverted, so that a parametric field
/// notes the decision.
pub fn is_any_nonzero<F: Field>(
    field: &F,
    values: impl IntoIterator<Item = F::Element>,
) -> Result<bool> {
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
