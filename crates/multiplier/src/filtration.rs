//! The functions in a step of the V-filtration, from the eigenspaces of s in a quotient of `D[s]`·g^s.

use holonome_dmod::internal::OperatorRings;
use holonome_field::{Control, Field, Rational, Result};
use holonome_groebner::Ideal;
use holonome_groebner::internal::StrategyHints;
use holonome_poly::{MonomialOrder, PolyRing, Polynomial};

/// The elements of `target`, a commutative ring on some of the coordinates and perhaps on s, in the left
/// ideal of `D[s]` with the `generators` and (s + `number`)^`power`.
pub(crate) fn functions_in<F: Field>(
    rings: &OperatorRings<F>,
    generators: &[Polynomial<F>],
    (number, power): (&Rational, u32),
    target: &PolyRing<F>,
    control: &Control,
) -> Result<Ideal<F>> {
    let ring = &rings.operators;
    let factor = ring.variable(rings.layout.s()) + ring.constant(ring.field().rational(number)?);
    // The basis for the order that suits g is quick, and far smaller than the generators.
    let module = rings.basis(&[generators, &[factor.pow(power)?]].concat(), control)?;
    if module.is_unit() {
        return Ideal::new(target, [target.one()]);
    }
    let others: Vec<usize> = (0..ring.variable_count())
        .filter(|&v| target.index_of(&ring.names()[v]).is_none())
        .collect();
    let eliminating =
        ring.with_order(MonomialOrder::eliminating(&others, ring.variable_count()))?;
    let strategy = rings.operator_strategy().eliminating(others);
    Ideal::import(
        target,
        Ideal::import(&eliminating, module.elements())?.basis_with(&strategy, control)?.elements(),
    )
}
