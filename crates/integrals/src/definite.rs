//! The differential equations of integrals with limits, and of integrals of special functions.

use holonome_core::internal::{Explaining, Step};
use holonome_field::{Control, Error, Hypothesis, Result};
use holonome_functors::internal::Names;
use holonome_poly::{Fraction, Polynomial};

use crate::formula::{Formula, Term};
use crate::pfaffian::Pfaffian;
use crate::region::{Limits, Region};
use crate::telescope::{Options, Telescoper, telescope, telescope_module, with_positive_lead};
use crate::{tangent, theorems};

/// The equations of an integral of a [`Formula`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct IntegralEquations {
    /// The variables that are left.
    pub variables: Vec<String>,
    /// The operator that kills the integral, if one variable is left and no system was asked for.
    pub operator: Option<Polynomial>,
    /// Else its system, in a frame of its own derivatives.
    pub system: Option<Pfaffian>,
    /// The boundary terms vanish if the real parts of these are positive. More may be needed at corners.
    pub conditions: Vec<Fraction>,
    /// The ends at which the integral diverges. The equations are those of its analytic continuation in
    /// the exponent there.
    pub continued_at: Vec<String>,
}

impl IntegralEquations {
    fn of(found: &Telescoper, control: &Control) -> Result<Self> {
        let system = match found.operator() {
            Some(_) => None,
            None => Some(found.connection(control)?.in_own_derivatives(control)?),
        };
        Ok(IntegralEquations {
            variables: found.variables(),
            operator: found.operator().cloned(),
            system,
            conditions: Vec::new(),
            continued_at: Vec::new(),
        })
    }
}

/// The equations of the integrals of `formula` over closed cycles on which it is regular.
///
/// # Errors
///
/// Those of [`telescope`] and of [`Formula::connection`], and `Hypothesis::FewSymmetries`.
pub fn telescope_formula(
    formula: &Formula,
    over: &[impl AsRef<str>],
    options: &Options,
    control: &Control,
) -> Result<IntegralEquations> {
    by_tangent_fields(formula, &[], over, options, control)
}

fn by_tangent_fields(
    formula: &Formula,
    boundary: &[Polynomial],
    over: &[impl AsRef<str>],
    options: &Options,
    control: &Control,
) -> Result<IntegralEquations> {
    let step = Step::new("fields-along-boundary").resting_on(&theorems::TANGENT_FLOWS);
    let describe = || format!("operators that keep the boundary {boundary:?}");
    let ideal =
        control.step(step, describe, |control| tangent::annihilator(formula, boundary, control))?;
    match telescope_module(&ideal, over, options, control) {
        Err(Error::Hypothesis(Hypothesis::NotHolonomic)) => Err(Hypothesis::FewSymmetries.into()),
        found => IntegralEquations::of(&found?, control),
    }
}

/// The equations of the integral of `formula` between `limits`, which may depend on each other.
///
/// They hold on an open set of the variables that are left, if the integral converges absolutely there and
/// the integrand is analytic inside the region. At an infinite end, an integrand with an exponential factor
/// must fall faster than any power.
///
/// ```
/// use holonome_integrals::{Control, End, Formula, Limits, Options, telescope_between};
/// let formula = Formula::parse("exp(-x^2)", &["x", "t"], &[], &[])?;
/// let limits = Limits { variable: "x".into(), from: End::At("t".parse()?), to: End::Infinity };
/// let found = telescope_between(&formula, &[limits], &Options::new(), &Control::new())?;
/// assert_eq!(found.operator.unwrap().to_string(), "2*t*dt+dt^2");
/// # Ok::<(), holonome_integrals::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`telescope_formula`]; `AtPoint` with an end at which the integral diverges; and
/// `InvalidArgument` if the limits depend on each other in a circle.
pub fn telescope_between(
    formula: &Formula,
    limits: &[Limits],
    options: &Options,
    control: &Control,
) -> Result<IntegralEquations> {
    let over: Vec<&str> = limits.iter().map(|own| own.variable.as_str()).collect();
    let mut region = Region::of(formula, limits, control)?;
    let continued_at =
        region.continued_faces(&formula.names.places(over.iter().copied())?, control)?;
    let boundary: Vec<Polynomial> = region.faces.iter().map(|(face, _)| face.clone()).collect();
    let found = match by_tangent_fields(&region.formula, &boundary, &over, options, control) {
        Err(Error::Hypothesis(Hypothesis::FewSymmetries)) => {
            let step = Step::new("vanishing-exponent").resting_on(&theorems::VANISHING_EXPONENT);
            control.step(
                step,
                || format!("a power of {boundary:?}"),
                |control| {
                    by_vanishing_exponent(&region.formula, &boundary, &over, options, control)
                },
            )?
        }
        other => other?,
    };
    Ok(IntegralEquations { conditions: region.conditions, continued_at, ..found })
}

/// With a power ε of the boundary's equation the integral has no boundary terms, and it is continuous at
/// ε = 0. The order may be higher than is needed.
fn by_vanishing_exponent(
    formula: &Formula,
    boundary: &[Polynomial],
    over: &[&str],
    options: &Options,
    control: &Control,
) -> Result<IntegralEquations> {
    let terms = formula.terms(control)?;
    let [term @ Term { specials, .. }] = &terms[..] else {
        return Err(Hypothesis::FewSymmetries.into());
    };
    if !specials.is_empty() {
        return Err(Hypothesis::FewSymmetries.into());
    }
    let mut names: Names = formula.names.clone();
    names.parameters.push(names.operators()?.fresh_name("epsilon"));
    let mut twisted = term.plain.integrand.in_names(names)?;
    let field = twisted.field()?;
    let ring = field.ring();
    let epsilon = field.element(&ring.variable(ring.variable_count() - 1))?;
    let mut bases = Vec::new();
    for divisor in boundary.iter().chain(term.divisors()) {
        for (base, _) in ring.import(divisor)?.factor(control)?.factors {
            bases.extend((!bases.contains(&base)).then_some(base));
        }
    }
    bases.into_iter().try_for_each(|base| twisted.raise(base, &epsilon))?;
    let found = telescope(&twisted, over, options, control)?;
    let operator = found.operator().ok_or(Hypothesis::FewSymmetries)?;

    let last = operator.ring().variable_count() - 1;
    let left =
        Names { coordinates: found.variables(), parameters: formula.names.parameters.clone() };
    let at_zero = left.operators()?.import(&operator.filter(|word| word[last] == 0))?;
    let operator = Some(with_positive_lead(at_zero.primitive()));
    Ok(IntegralEquations { operator, ..IntegralEquations::of(&found, control)? })
}
