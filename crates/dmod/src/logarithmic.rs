//! The vector fields that are tangent to a divisor. Their flows change its equation only by units, so
//! they keep the local b-function.

use holonome_field::{Control, Field, Rational, Result};
use holonome_groebner::internal::SubmoduleInternals;
use holonome_groebner::{Strategy, Submodule};
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Monomial, Polynomial};
use holonome_singularity::Weights;
use holonome_singularity::internal::{WeightHeuristics, positive_solution};

use crate::formulas::in_own_variables;

/// Straightening a field takes a step for each light term; linear parts that are not triangular never end.
const MAX_CHANGES: usize = 100;

/// The coefficients of the derivations.
pub(crate) type VectorField<F = holonome_field::Rationals> = Vec<Polynomial<F>>;

/// Generators of the fields ξ with ξ(f) + a·f = 0. Each has its a as a last entry.
pub(crate) fn with_multipliers<F: Field>(
    f: &Polynomial<F>,
    strategy: Strategy,
    control: &Control,
) -> Result<Vec<VectorField<F>>> {
    let generators = f.gradient().into_iter().chain([f.clone()]).map(|g| vec![g]);
    Submodule::new(f.ring(), 1, generators)?.syzygies_with(strategy, control)
}

/// Generators of the fields that are tangent to f = 0.
pub(crate) fn tangent_fields(f: &Polynomial, control: &Control) -> Result<Vec<VectorField>> {
    let mut fields = with_multipliers(f, Strategy::new(), &control.stage("tangent fields"))?;
    fields.iter_mut().for_each(|field| drop(field.pop()));
    Ok(fields)
}

/// If one of the `fields` moves the origin: a slice through it, of which `germ` is the product with a line.
pub(crate) fn slice_at_origin(
    germ: &Polynomial,
    fields: &[VectorField],
) -> Result<Option<Polynomial>> {
    let moves = |&v: &usize| fields.iter().any(|field| !field[v].constant_term().is_zero());
    let slice = |variable| in_own_variables(&germ.substitute(variable, &germ.ring().zero())?);
    (0..germ.ring().variable_count()).find(moves).map(slice).transpose()
}

/// A weighted homogeneous polynomial that is `germ` up to a unit and a change of coordinates, if the
/// `fields`, which are tangent to it and vanish at the origin, show one.
///
/// Let one of them be Σ wᵢ·xᵢ·∂ᵢ with positive weights, plus a nilpotent part of weight 0, plus heavier terms.
/// By Poincaré and Dulac a change by heavier terms removes those, and leaves the lightest part of `germ`.
pub(crate) fn graded_model(
    germ: &Polynomial,
    fields: &[VectorField],
    control: &Control,
) -> Result<Option<Polynomial>> {
    if Weights::homogeneous(germ).is_some() {
        return Ok(Some(germ.clone()));
    }
    for is_diagonal in [true, false] {
        if let Some(field) = expanding(fields, germ, is_diagonal)
            && let Some(model) = straightened(germ.clone(), field, control)?
        {
            return Ok(Some(model));
        }
    }
    Ok(None)
}

/// The coefficient of xⱼ·∂ᵢ.
fn linear_part(field: &VectorField, i: usize, j: usize) -> Rational {
    field[i].coefficient(&Monomial::one(field.len()).with(j, 1))
}

/// A combination whose linear part has a positive diagonal, and if `is_diagonal`, nothing else.
fn expanding(fields: &[VectorField], germ: &Polynomial, is_diagonal: bool) -> Option<VectorField> {
    let n = germ.ring().variable_count();
    let entries = || (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
    let fields: Vec<_> = fields
        .iter()
        .filter(|field| entries().any(|(i, j)| !linear_part(field, i, j).is_zero()))
        .collect();
    // Each factor is the difference of two positive unknowns, and the last unknown bounds the diagonal.
    let row = |(i, j): (usize, usize), sign: i64| {
        let parts = fields.iter().map(|field| linear_part(field, i, j) * Rational::from(sign));
        parts.flat_map(|a| [a.clone(), -a]).chain([Rational::from(-i64::from(i == j))]).collect()
    };
    let zeros = entries().filter(|(i, j)| is_diagonal && i != j);
    let rows: Vec<Vec<Rational>> = zeros
        .flat_map(|entry| [row(entry, 1), row(entry, -1)])
        .chain((0..n).map(|i| row((i, i), 1)))
        .collect();
    let solution = positive_solution(&rows, 2 * fields.len() + 1)?;
    let component = |i: usize| {
        let terms = fields.iter().zip(solution.chunks(2));
        terms.fold(germ.ring().zero(), |sum, (field, c)| sum + field[i].scale(&(&c[0] - &c[1])))
    };
    Some((0..n).map(component).collect())
}

/// The lightest part of `germ`, in coordinates in which `field` has no term of negative weight.
fn straightened(
    mut germ: Polynomial,
    mut field: VectorField,
    control: &Control,
) -> Result<Option<Polynomial>> {
    let (ring, n) = (germ.ring().clone(), field.len());
    let diagonal =
        |field: &VectorField| (0..n).map(|i| linear_part(field, i, i)).collect::<Vec<_>>();
    let eigenvalues = diagonal(&field);
    let Some(weights) = Weights::proportional_to(&eigenvalues) else { return Ok(None) };
    let unit = &eigenvalues[0] * Rational::new(1, weights[0])?;
    let heaviest = weights.iter().copied().max().unwrap_or(0);
    for _ in 0..MAX_CHANGES {
        control.check()?;
        if diagonal(&field) != eigenvalues {
            break;
        }
        // A change replaces a variable by lighter ones, so only the degree tells what can become light.
        let lightest = weights.iter().copied().min().unwrap_or(1);
        field = field
            .iter()
            .map(|p| p.filter(|m| m.degree() <= (heaviest / lightest) as u64))
            .collect();
        let terms = (0..n).flat_map(|i| field[i].terms().iter().map(move |term| (i, term)));
        let light = terms.filter(|(i, (m, _))| m.weighted_degree(&weights) < weights[*i]);
        let Some((i, (monomial, c))) = light.min_by_key(|(_, (m, _))| m.degree()) else {
            let opposite: Vec<i64> = weights.iter().map(|w| -w).collect();
            return Ok(has_nilpotent_rest(&field, &weights).then(|| germ.initial_form(&opposite)));
        };
        let gap = &unit * Rational::from(weights[i] - monomial.weighted_degree(&weights));
        let shift = ring.sum_of([(monomial.clone(), c * gap.recip()?)]);
        field[i] = (0..n).fold(field[i].clone(), |sum, j| sum + &field[j] * shift.derivative(j));
        let old = ring.variable(i) - shift;
        field = field.iter().map(|p| p.substitute(i, &old)).collect::<Result<_>>()?;
        germ = germ.substitute(i, &old)?;
    }
    Ok(None)
}

/// Whether the linear terms between variables of equal weight form no cycle.
fn has_nilpotent_rest(field: &VectorField, weights: &[i64]) -> bool {
    let feeds = |i: usize, j: usize| {
        i != j && weights[i] == weights[j] && !linear_part(field, i, j).is_zero()
    };
    let mut left: Vec<usize> = (0..field.len()).collect();
    while let Some(end) = left.iter().position(|&i| left.iter().all(|&j| !feeds(i, j))) {
        left.swap_remove(end);
    }
    left.is_empty()
}
