//! Who races whom for the results about f^s. The ways to them fail on different inputs, and no
//! rule is known that tells which, so each gets a share of the time.

use holonome_core::internal::{Entrant, Racing};
use holonome_field::{Control, Field, Result};
use holonome_groebner::GroebnerBasis;
use holonome_poly::Polynomial;
use holonome_singularity::Weights;

use crate::orders::WeylOrder;
use crate::setting::OperatorRings;

/// The weight of an order until it has the annihilator.
const ORDER_WEIGHT: u32 = 4;
/// Its weight from then on: the order that gets there first nearly always wins.
pub(crate) const LEADER_WEIGHT: u32 = 8;

/// The orders of [`WeylOrder::ALL`], and last the initial ideal. The weighted order is made for a
/// weighted homogeneous `f`, and there it has a longer head start.
pub(crate) fn entrants<F: Field>(f: &Polynomial<F>) -> [Entrant; 3] {
    let (second_order, initial) =
        if Weights::homogeneous(f).is_some() { (250, 250) } else { (100, 30) };
    [
        Entrant::after(0, ORDER_WEIGHT),
        Entrant::after(second_order, ORDER_WEIGHT),
        Entrant::after(initial, 1),
    ]
}

/// The first stage of a contestant: the algebras in `order`, and Ann f^s there.
pub(crate) fn annihilator_in<F: Field>(
    order: WeylOrder,
    f: &Polynomial<F>,
    control: &Control,
) -> Result<(OperatorRings<F>, GroebnerBasis<F>)> {
    let rings = OperatorRings::new(f.ring(), f, &["s".into()], order)?;
    let annihilator = rings.annihilator(std::slice::from_ref(f), control)?;
    control.reweigh(LEADER_WEIGHT);
    Ok((rings, annihilator))
}

/// The first result of `work` on Ann f^s, as the orders race. It must not depend on the order.
pub fn in_fastest_order<F: Field, T: Send>(
    f: &Polynomial<F>,
    control: &Control,
    work: impl Fn(&OperatorRings<F>, &GroebnerBasis<F>, &Control) -> Result<T> + Sync,
) -> Result<T> {
    control.race(&entrants(f)[..WeylOrder::ALL.len()], |number, control| {
        let (rings, annihilator) = annihilator_in(WeylOrder::ALL[number], f, control)?;
        work(&rings, &annihilator, control)
    })
}

/// A lattice, and the Weyl algebra in case the lattice meets large numbers or a large colength.
pub(crate) const LATTICE_OR_WEYL: [Entrant; 2] = [Entrant::after(0, 2), Entrant::after(25, 1)];

/// The proof through the annihilator, and that through the initial ideal.
pub(crate) const PROOF_OR_INITIAL: [Entrant; 2] = [Entrant::after(0, 4), Entrant::after(40, 1)];

/// The Weyl algebra of the whole polynomial, which is done with easy ones before the strata begin.
pub(crate) const WEYL_OR_STRATA: [Entrant; 2] = [Entrant::after(0, 1), Entrant::after(16, 2)];
