//! That a list is the reduced Gröbner basis of a left ideal over Q, commutative or in a Weyl algebra.
//!
//! A derivation gives members of the ideal. If those are a Gröbner basis whose ideal holds the input, they
//! generate exactly the ideal of the input. Reduced, they are unique up to factors.

use serde::Deserialize;

use crate::algebra::{Algebra, Order, Polynomial, SHIFT, derivation_of};
use crate::division::Divider;
use crate::failure::{Result, Watch, require};
use crate::numbers::{Integers, Rationals};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Certificate {
    variables: Vec<String>,
    /// Whether each variable has a derivation.
    weyl: bool,
    order: Order,
    input: Vec<String>,
    basis: Vec<String>,
    steps: Vec<Vec<usize>>,
}

/// The reduced basis of the ideal of the `input` in `exact`, ascending and with coprime integer coefficients.
pub(crate) fn derived_basis<'a>(
    exact: &Algebra<'a>,
    coordinates: &[String],
    input: &[Polynomial],
    steps: &[Vec<usize>],
) -> Result<(Algebra<'a, Integers>, Divider<'a, Integers>)> {
    require(exact.place(SHIFT).is_err(), || format!("`{SHIFT}` is no variable"))?;
    let algebra = Algebra::new(Integers, &exact.order, coordinates, exact.watch.0)?;
    let generators = input.iter().map(|p| algebra.import(exact, p)).collect::<Result<Vec<_>>>()?;
    let mut basis = Divider::derive(&algebra, &generators, steps)?;
    basis.require_basis("the result of the steps", &generators)?;
    Ok((algebra, basis))
}

impl Certificate {
    pub(crate) fn check(&self, watch: Watch<'_>) -> Result<()> {
        let coordinates = if self.weyl { &self.variables[..] } else { &[] };
        let exact = Algebra::new(Rationals, &self.order, coordinates, watch.0)?;
        let derivations = coordinates.iter().map(|x| derivation_of(x));
        exact.require_names(
            &self.variables.iter().cloned().chain(derivations).collect::<Vec<_>>(),
        )?;

        let (algebra, basis) =
            derived_basis(&exact, coordinates, &exact.parse_all(&self.input)?, &self.steps)?;
        let count = basis.elements().len();
        require(self.basis.len() == count, || format!("the basis must have {count} elements"))?;
        for (k, (text, derived)) in self.basis.iter().zip(basis.elements()).enumerate() {
            let claimed = basis.normalized(algebra.import(&exact, &exact.parse(text)?)?);
            require(claimed == *derived, || {
                format!("element {k} of the basis is not what the steps give")
            })?;
        }
        Ok(())
    }
}
