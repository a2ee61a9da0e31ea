//! The equation of an integral over one variable, with its boundary terms on the right side.

use holonome_core::internal::{Explaining, Map, Step};
use holonome_field::{Control, Echelon, Field, Rational, Result};
use holonome_groebner::internal::over_common_denominator;
use holonome_poly::internal::ModularImage;
use holonome_poly::{Fraction, Polynomial, RationalFunctions};

use crate::connection::derivative;
use crate::formula::{Formula, identity_but};
use crate::integrand::{Integrand, as_rational, multiplicity};
use crate::region::{Decay, End, Limits, decay};
use crate::telescope::{Options, telescope};

/// How far above the degree that the leading terms suggest a primitive is looked for.
const SPARE_DEGREES: u32 = 8;

/// `operator` takes an integral to the sum of the `terms`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Inhomogeneous {
    /// The left side.
    pub operator: Polynomial,
    /// Each is the value of the integrand at an end, times a factor.
    pub terms: Vec<(Polynomial, Fraction)>,
}

/// The inhomogeneous equation of the integral of a product of powers and an exponential, if one variable is
/// left and the integrand is finite at the ends that have a term. The hypotheses are those of
/// [`telescope_between`](crate::telescope_between).
///
/// # Errors
///
/// Those of [`telescope`].
pub fn inhomogeneous_equation(
    formula: &Formula,
    limits: &Limits,
    control: &Control,
) -> Result<Option<Inhomogeneous>> {
    let describe = || format!("the boundary terms in {}", limits.variable);
    control
        .step(Step::new("rational-primitive"), describe, |control| found(formula, limits, control))
}

fn found(formula: &Formula, limits: &Limits, control: &Control) -> Result<Option<Inhomogeneous>> {
    let field = formula.field()?;
    let ring = field.ring();
    let x = formula.names.places([limits.variable.as_str()].into_iter())?[0];
    let [term] = &formula.terms(control)?[..] else { return Ok(None) };
    for sign in limits.infinite_ends() {
        if !matches!(decay(&field, term, &[x], x, sign)?, Decay::Fast(_)) {
            return Ok(None);
        }
    }

    // After this change the finite ends are 0 and 1, and do not move.
    let ends = ring.import_all(limits.finite_ends())?;
    let scale = if let [from, to] = &ends[..] { to - from } else { ring.one() };
    let image = ends.first().cloned().unwrap_or(ring.zero()) + &scale * ring.variable(x);
    let fixed = formula.with_change(x, &field.element(&image)?)?;
    let Some(integrand) = fixed.as_integrand(control)? else { return Ok(None) };
    let closed = telescope(&integrand, &[&limits.variable], &Options::new(), control)?;
    let Some(operator) = closed.operator() else { return Ok(None) };
    let applied = fixed.connection(control)?.normal_form(operator, control)?;
    let Some(primitive) = primitive(&field, &integrand, &applied[0], x, control)? else {
        return Ok(None);
    };

    // The primitive is `ratio` times the integrand.
    let ratio = field.div(&primitive, &field.element(&integrand.numerator)?)?;
    let mut terms = Vec::new();
    for (place, end) in (0..).zip(ends) {
        let face = ring.variable(x) - ring.integer(place);
        if field.is_zero(&ratio) {
            break;
        }
        if multiplicity(integrand.exponent.denominator(), &face)? > 0 {
            continue;
        }
        let own =
            multiplicity(ratio.numerator(), &face)? - multiplicity(ratio.denominator(), &face)?;
        match as_rational(&integrand.order_along(&face)?).map(|order| order + Rational::from(own)) {
            Some(order) if order.is_zero() && own == 0 => {}
            Some(order) if order.is_zero() || order.is_integer() && order.is_negative() => {
                return Ok(None);
            }
            _ => continue,
        }
        let images = identity_but(&field, x, &field.integer(&place.into()))?;
        let [above, below] =
            [ratio.numerator(), ratio.denominator()].map(|p| p.value_over(&field, &images));
        let factor = field.mul(&field.div(&above?, &below?)?, &field.element(&scale)?);
        let is_start = place == 0 && matches!(limits.from, End::At(_));
        terms.push((end, if is_start { field.neg(&factor) } else { factor }));
    }
    Ok(Some(Inhomogeneous { operator: operator.clone(), terms }))
}

/// A rational R for which the derivative of R·g by `x` is `target`·g, where g is the integrand without its
/// numerator. Its denominator is taken to be that of `target`.
fn primitive(
    field: &RationalFunctions,
    integrand: &Integrand,
    target: &Fraction,
    x: usize,
    control: &Control,
) -> Result<Option<Fraction>> {
    let slope = integrand.logarithmic_derivative(x)?;
    let below = field.element(target.denominator())?;
    let count = target.numerator().degree_in(x) + slope.denominator().degree_in(x) + SPARE_DEGREES;
    let mut trials = Vec::new();
    let mut images = Vec::new();
    for degree in 0..=count {
        let trial = field.div(&field.element(&field.ring().variable(x).pow(degree)?)?, &below)?;
        images.push(field.add(&derivative(field, &trial, x)?, &field.mul(&trial, &slope)));
        trials.push(trial);
    }
    let cleared =
        over_common_denominator(field, images.iter().chain([target]), control)?.numerators;
    let by_power = |p: &Polynomial| -> Result<Vec<Fraction>> {
        let parts: Map<_, _> =
            p.coefficients_in(&[x]).into_iter().map(|(m, c)| (m[x], c)).collect();
        let entry = |power| parts.get(&power).map_or(Ok(field.zero()), |c| field.element(c));
        (0..=p.degree_in(x)).map(entry).collect()
    };

    let wanted = by_power(&cleared[trials.len()])?;
    let mut span = Echelon::new(field.clone());
    let mut independent = Vec::new();
    for (trial, image) in trials.iter().zip(&cleared) {
        control.check()?;
        independent.extend(span.insert(by_power(image)?)?.is_none().then_some(trial));
        if span.contains(wanted.clone()) {
            let factors = span.insert(wanted)?.unwrap_or_default();
            let mut sum = field.zero();
            independent
                .iter()
                .zip(&factors)
                .for_each(|(trial, c)| field.add_mul(&mut sum, trial, c));
            return Ok(Some(sum));
        }
    }
    Ok(None)
}
