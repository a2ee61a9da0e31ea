//! When the first-order operators generate Ann f^s, for a weighted homogeneous f: the Jacobian ideal is of
//! linear type, so that their symbols generate a prime ideal.

use holonome_core::internal::{Entrant, Map, Racing, generator};
use holonome_field::{Control, Echelon, Field, Integer, Result};
use holonome_groebner::{Ideal, Strategy};
use holonome_poly::{MonomialOrder, PolyRing, Polynomial};
use holonome_singularity::Weights;

use crate::annihilator::as_operators;
use crate::layout::Layout;
use crate::logarithmic::VectorField;
use crate::portfolio::in_fastest_order;
use crate::rings::operator_ring;

/// Either order of the symbols can be a hundred times faster.
const ORDERS: [Entrant; 2] = [Entrant::after(0, 1), Entrant::after(10, 1)];

const TEST_OR_ELIMINATION: [Entrant; 2] = [Entrant::after(0, 1), Entrant::after(50, 1)];

/// Generators of Ann f^s: the tangent `fields` if they are enough, unless the elimination is done first.
pub(crate) fn annihilator_generators<F: Field>(
    f: &Polynomial<F>,
    fields: &[VectorField<F>],
    weights: &Weights,
    control: &Control,
) -> Result<Vec<Polynomial<F>>> {
    let eliminated = |control: &Control| {
        in_fastest_order(f, control, |_, basis, _| Ok(basis.elements().to_vec()))
    };
    let found = control.race(&TEST_OR_ELIMINATION, |number, control| match number {
        0 if is_of_linear_type(f, fields, weights, control)? => {
            as_operators(fields, &operator_ring(f.ring())?).map(Some)
        }
        0 => Ok(None),
        _ => eliminated(control).map(Some),
    })?;
    found.map_or_else(|| eliminated(control), Ok)
}

/// The weights of x, ∂ and s for which tangent fields are homogeneous, and the derivations are light.
fn operator_weights(weights: &Weights) -> Vec<i64> {
    let w = weights.weights();
    let top = w.iter().max().map_or(1, |w| w + 1);
    w.iter().copied().chain(w.iter().map(|w| top - w)).chain([top]).collect()
}

/// Off f = 0 the ideal of the symbols is prime, so it is enough that `f` is regular modulo it.
fn is_of_linear_type<F: Field>(
    f: &Polynomial<F>,
    fields: &[VectorField<F>],
    weights: &Weights,
    control: &Control,
) -> Result<bool> {
    let (grading, layout) = (operator_weights(weights), Layout::over(f.ring()));
    let ring = PolyRing::new(f.field().clone(), operator_ring(f.ring())?.names())?;
    control.stage("linear type").race(&ORDERS, |number, control| {
        let (block, order): (Vec<usize>, _) = match number {
            0 => (layout.weyl().collect(), MonomialOrder::GrevLex),
            _ => (
                layout.derivations().into_iter().chain(layout.coordinates()).collect(),
                MonomialOrder::Lex,
            ),
        };
        let order = order.weighted(block.iter().map(|&v| grading[v]).collect());
        let blocks = vec![(vec![layout.s()], MonomialOrder::Lex), (block, order)];
        let ring = ring.with_order(MonomialOrder::Block(blocks))?;
        let strategy = Strategy::new().grading(grading.clone());
        let basis =
            Ideal::new(&ring, as_operators(fields, &ring)?)?.basis_with(&strategy, control)?;
        let cut = basis.ideal().with([ring.import(f)?])?.basis_with(&strategy, control)?;
        let (before, after) = (basis.hilbert_series(&grading)?, cut.hilbert_series(&grading)?);
        let mut excess: Map<i64, Integer> = Map::default();
        for (series, shift, sign) in
            [(&after, 0, 1), (&before, 0, -1), (&before, weights.degree(), 1)]
        {
            for (degree, c) in series.numerator() {
                let entry = excess.entry(degree + shift).or_default();
                *entry = &*entry + c * Integer::from(sign);
            }
        }
        Ok(excess.values().all(Integer::is_zero))
    })
}

/// Saito's criterion for a reduced `f`: some of the fields have a determinant of its degree.
pub(crate) fn is_free<F: Field>(
    f: &Polynomial<F>,
    fields: &[VectorField<F>],
    weights: &Weights,
) -> Result<bool> {
    let w = weights.weights();
    let degree = |field: &VectorField<F>| {
        field.iter().zip(w).find_map(|(a, wi)| Some(a.leading_monomial()?.weighted_degree(w) - wi))
    };
    let mut fields: Vec<_> =
        fields.iter().filter_map(|field| Some((degree(field)?, field))).collect();
    fields.sort_by_key(|(degree, _)| *degree);
    let mut random = generator(w);
    let point: Vec<_> =
        w.iter().map(|_| f.field().integer(&random.u32(..1 << 16).into())).collect();
    let (mut echelon, mut total) = (Echelon::new(f.field().clone()), w.iter().sum::<i64>());
    for (degree, field) in fields {
        let values = field[..w.len()].iter().map(|a| a.evaluate(&point));
        if echelon.insert(values.collect::<Result<_>>()?)?.is_none() {
            total += degree;
        }
    }
    Ok(echelon.rank() == w.len() && total == weights.degree())
}
