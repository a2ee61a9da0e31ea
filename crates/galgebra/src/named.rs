//! The Weyl algebra and the shift algebra.

use holonome_field::{Error, Field, Hypothesis, Result};
use holonome_poly::{Monomial, PolyRing, Polynomial};

use crate::Relation;
use crate::closed::Pair;
use crate::structure::Structure;
use crate::structure::closed_pairs;

/// The Weyl algebra on `x, y, …, dx, dy, …` with `dx·x = x·dx + 1`, ordered by grevlex.
///
/// For `D[s]`, take the [`tensor`](crate::tensor) product with a commutative ring in `s`.
///
/// # Errors
///
/// `InvalidName` if a name is malformed, repeated, or that of a derivation.
pub fn weyl<F: Field>(
    field: F,
    variables: impl IntoIterator<Item = impl AsRef<str>>,
) -> Result<PolyRing<F>> {
    let names: Vec<String> = variables.into_iter().map(|name| name.as_ref().to_owned()).collect();
    let derivations: Vec<String> = names.iter().map(|name| format!("d{name}")).collect();
    if let Some(name) = derivations.iter().find(|name| names.contains(name)) {
        return Err(Error::InvalidName {
            name: name.clone(),
            reason: format!("is reserved for the derivation by {}", &name[1..]),
        });
    }
    let symbols = PolyRing::new(field, names.iter().chain(&derivations))?;
    let relation = |low: usize| {
        let high = low + names.len();
        Relation {
            high,
            low,
            product: symbols.variable(low) * symbols.variable(high) + symbols.one(),
        }
    };
    Structure::install(&symbols, (0..names.len()).map(relation).collect())
}

/// The PBW algebra on `s` and `dt` with `dt·s = s·dt − dt`, under the names given.
///
/// ```
/// use holonome_galgebra::{Rationals, shift};
/// assert_eq!(shift(Rationals, "s", "dt")?.parse("dt^2*s")?.to_string(), "s*dt^2-2*dt^2");
/// # Ok::<(), holonome_galgebra::Error>(())
/// ```
pub fn shift<F: Field>(field: F, s: &str, dt: &str) -> Result<PolyRing<F>> {
    let symbols = PolyRing::new(field, [s, dt])?;
    let product = (symbols.variable(0) - symbols.one()) * symbols.variable(1);
    Structure::install(&symbols, vec![Relation { high: 1, low: 0, product }])
}

/// The index of each variable and of its derivation, if `ring` is a Weyl algebra, perhaps with
/// central variables.
///
/// # Errors
///
/// `Hypothesis::NotWeyl` unless the ring is a Weyl algebra.
pub fn weyl_pairs<F: Field>(ring: &PolyRing<F>) -> Result<Vec<(usize, usize)>> {
    let plain = |pair: &Pair| match pair {
        Pair::Weyl { low, high, central } if central.is_one() => Some((*low, *high)),
        _ => None,
    };
    closed_pairs(ring)
        .and_then(|pairs| pairs.iter().map(plain).collect())
        .ok_or(Hypothesis::NotWeyl.into())
}

/// Applies an operator of a Weyl algebra to the polynomial `p`, by plain differentiation.
/// Variables are matched by name.
///
/// ```
/// use holonome_galgebra::{PolyRing, Rationals, act, weyl};
/// let euler = weyl(Rationals, ["x"])?.parse("x*dx")?;
/// assert_eq!(act(&euler, &PolyRing::new(Rationals, ["x"])?.parse("x^5")?)?.to_string(), "5*x^5");
/// # Ok::<(), holonome_galgebra::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::NotWeyl` unless the ring is a Weyl algebra.
pub fn act<F: Field>(operator: &Polynomial<F>, p: &Polynomial<F>) -> Result<Polynomial<F>> {
    let pairs = weyl_pairs(operator.ring())?;
    let differentiate = |orders: &Monomial| {
        pairs.iter().flat_map(|&(x, d)| std::iter::repeat_n(x, orders[d] as usize)).fold(
            p.clone(),
            |value, x| {
                p.ring()
                    .index_of(&operator.ring().names()[x])
                    .map_or_else(|| p.ring().zero(), |x| value.derivative(x))
            },
        )
    };
    let derivations: Vec<usize> = pairs.iter().map(|pair| pair.1).collect();
    operator
        .coefficients_in(&derivations)
        .iter()
        .try_fold(p.ring().zero(), |sum, (orders, coefficient)| {
            Ok(sum + p.ring().import(coefficient)? * differentiate(orders))
        })
}
