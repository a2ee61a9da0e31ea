//! Limits of integration, and what an integrand does at them.

use holonome_field::{Control, Error, Field, Hypothesis, Rational, Result};
use holonome_poly::internal::{Function, ModularImage};
use holonome_poly::{Fraction, Polynomial, RationalFunctions};

use crate::formula::{Formula, Term, identity_but, is_free_of};
use crate::integrand::as_rational;

/// An end of an interval.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum End {
    /// −∞.
    MinusInfinity,
    /// A polynomial in the other variables and the parameters.
    At(Polynomial),
    /// +∞.
    Infinity,
}

/// The interval of one variable of integration.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Limits {
    /// Its name.
    pub variable: String,
    /// Where the integral starts.
    pub from: End,
    /// Where it ends.
    pub to: End,
}

/// An integral as one over a region whose boundary lies in a hypersurface. The integrand falls off fast at
/// the ends that are still infinite.
pub(crate) struct Region {
    pub(crate) formula: Formula,
    /// The equations of the faces, each with the end that it comes from.
    pub(crate) faces: Vec<(Polynomial, String)>,
    /// Numbers whose real parts must be positive.
    pub(crate) conditions: Vec<Fraction>,
}

/// What a term does at an infinite end.
pub(crate) enum Decay {
    /// It falls exponentially, if the real part of this rate is positive.
    Fast(Fraction),
    /// Its mean falls faster than any power.
    Oscillating,
    Growing,
    /// It behaves like a power, or may.
    Slow,
}

/// The degree of `value` in `variable` if it is positive, with the leading coefficient towards `sign`·∞.
fn growth(
    field: &RationalFunctions,
    value: &Fraction,
    variable: usize,
    sign: i64,
) -> Result<Option<(u32, Fraction)>> {
    let [above, below] = [value.numerator(), value.denominator()];
    let degree = above.degree_in(variable).saturating_sub(below.degree_in(variable));
    if degree == 0 {
        return Ok(None);
    }
    let lead = |p: &Polynomial| {
        let top = p.filter(|m| m[variable] == p.degree_in(variable));
        field.element(&top.substitute(variable, &p.ring().integer(sign))?)
    };
    Ok(Some((degree, field.div(&lead(above)?, &lead(below)?)?)))
}

/// Where `variable`, one of those that the integral is `over`, tends to `sign`·∞.
pub(crate) fn decay(
    field: &RationalFunctions,
    term: &Term,
    over: &[usize],
    variable: usize,
    sign: i64,
) -> Result<Decay> {
    use Function::*;
    let mut rates = Vec::new();
    rates.extend(
        growth(field, &term.plain.integrand.exponent, variable, sign)?
            .map(|(d, c)| (d, field.neg(&c))),
    );
    let exponential = rates.first().cloned();
    let mut oscillating = 0;
    let mut rising = 0;
    for special in &term.specials {
        let Some((degree, lead)) = growth(field, &special.argument, variable, sign)? else {
            continue;
        };
        match special.function {
            BesselK | AiryAi | Erfc => rates.push((degree, lead)),
            Sin | Cos | BesselJ | BesselY => oscillating += 1,
            BesselI | Sinh | Cosh => rising = rising.max(degree),
            AiryBi | Solution => rising = rising.max(2 * degree),
            _ => {}
        }
    }

    // A rate that holds another variable of integration may vanish on a face.
    let may_be_positive = |rate: &Fraction| {
        is_free_of(rate, over) && as_rational(rate).is_none_or(|number| number > Rational::ZERO)
    };
    if !rates.iter().all(|(_, rate)| may_be_positive(rate)) {
        let is_rising = exponential.is_some_and(|(_, rate)| as_rational(&rate).is_some());
        return Ok(if is_rising && term.specials.is_empty() {
            Decay::Growing
        } else {
            Decay::Slow
        });
    }
    // A rising factor can cancel a rate that is a number, but not every value of a variable one.
    let outweighs =
        |(degree, rate): &(u32, Fraction)| *degree > rising || as_rational(rate).is_none();
    Ok(match rates.into_iter().find(outweighs) {
        Some((_, rate)) => Decay::Fast(rate),
        None if oscillating == 1 && rising == 0 && over.len() == 1 => Decay::Oscillating,
        None => Decay::Slow,
    })
}

fn diverges(place: &str) -> Error {
    Error::AtPoint { point: place.into(), cause: Hypothesis::Divergent }
}

impl Limits {
    /// The sign of each end that is infinite.
    pub(crate) fn infinite_ends(&self) -> Vec<i64> {
        let sign = |end: &End| match end {
            End::MinusInfinity => Some(-1),
            End::At(_) => None,
            End::Infinity => Some(1),
        };
        [&self.from, &self.to].into_iter().filter_map(sign).collect()
    }

    pub(crate) fn finite_ends(&self) -> Vec<&Polynomial> {
        let ends = [&self.from, &self.to].into_iter();
        ends.filter_map(|end| if let End::At(value) = end { Some(value) } else { None }).collect()
    }

    fn at_infinity(&self, sign: i64) -> String {
        format!("{} = {}oo", self.variable, if sign < 0 { "-" } else { "" })
    }
}

/// Fails unless the variables can be integrated out one after the other.
fn require_nested(limits: &[Limits], over: &[usize]) -> Result<()> {
    let mut open: Vec<(usize, &Limits)> = over.iter().copied().zip(limits).collect();
    while !open.is_empty() {
        let variables: Vec<usize> = open.iter().map(|(variable, _)| *variable).collect();
        open.retain(|(_, own)| own.finite_ends().iter().any(|end| !end.is_free_of(&variables)));
        if open.len() == variables.len() {
            return Err(Error::InvalidArgument(
                "the limits depend on each other in a circle".into(),
            ));
        }
    }
    match limits.iter().find(|own| own.from == own.to) {
        Some(own) => {
            Err(Error::InvalidArgument(format!("both limits of {} are the same", own.variable)))
        }
        None => Ok(()),
    }
}

impl Region {
    pub(crate) fn of(formula: &Formula, limits: &[Limits], control: &Control) -> Result<Self> {
        let field = formula.field()?;
        let ring = field.ring();
        let over = formula.names.places(limits.iter().map(|own| own.variable.as_str()))?;
        let imported = |end: &End| match end {
            End::At(value) => ring.import(value).map(End::At),
            infinite => Ok(infinite.clone()),
        };
        let in_ring = |own: &Limits| {
            Ok(Limits {
                variable: own.variable.clone(),
                from: imported(&own.from)?,
                to: imported(&own.to)?,
            })
        };
        let limits = limits.iter().map(in_ring).collect::<Result<Vec<_>>>()?;
        require_nested(&limits, &over)?;

        let mut region =
            Region { formula: formula.clone(), faces: Vec::new(), conditions: Vec::new() };
        for (own, &variable) in limits.iter().zip(&over) {
            for end in own.finite_ends() {
                region
                    .faces
                    .push((ring.variable(variable) - end, format!("{} = {end}", own.variable)));
            }
        }
        let terms = formula.terms(control)?;
        let mut images = identity_but(&field, usize::MAX, &field.zero())?;
        for (own, &variable) in limits.iter().zip(&over) {
            if !region.falls_fast(&field, &terms, own, &over, variable)? {
                let anchor = own.finite_ends().first().map(|end| end.value_over(&field, &images));
                images[variable] = region.compactify(&field, own, variable, anchor.transpose()?)?;
            }
        }
        Ok(region)
    }

    /// Whether all terms do at each infinite end of `limits`. Their conditions are then noted.
    fn falls_fast(
        &mut self,
        field: &RationalFunctions,
        terms: &[Term],
        limits: &Limits,
        over: &[usize],
        variable: usize,
    ) -> Result<bool> {
        let mut rates = Vec::new();
        for sign in limits.infinite_ends() {
            for term in terms {
                match decay(field, term, over, variable, sign)? {
                    Decay::Fast(rate) => rates.push(rate),
                    Decay::Oscillating => {}
                    Decay::Growing if terms.len() == 1 => {
                        return Err(diverges(&limits.at_infinity(sign)));
                    }
                    Decay::Growing | Decay::Slow => return Ok(false),
                }
            }
        }
        rates.into_iter().for_each(|rate| self.require_positive(rate));
        Ok(true)
    }

    fn require_positive(&mut self, value: Fraction) {
        if as_rational(&value).is_none() && !self.conditions.contains(&value) {
            self.conditions.push(value);
        }
    }

    /// Makes the infinite ends of a variable faces, and gives its old value. `anchor` is its finite end.
    fn compactify(
        &mut self,
        field: &RationalFunctions,
        limits: &Limits,
        variable: usize,
        anchor: Option<Fraction>,
    ) -> Result<Fraction> {
        let ring = field.ring();
        let u = ring.variable(variable);
        let signs = limits.infinite_ends();
        let poles: Vec<Polynomial> =
            signs.iter().map(|&sign| ring.one() - ring.integer(sign) * &u).collect();
        let below = poles.iter().fold(ring.one(), |product, pole| product * pole);
        let step = field.div(&field.element(&u)?, &field.element(&below)?)?;
        let image = field.add(&anchor.unwrap_or(field.zero()), &step);

        self.formula = self.formula.with_change(variable, &image)?;
        let images = identity_but(field, variable, &image)?;
        for (face, _) in &mut self.faces {
            *face = face.value_over(field, &images)?.numerator().clone();
        }
        self.faces
            .extend(poles.into_iter().zip(signs.iter().map(|&sign| limits.at_infinity(sign))));
        Ok(image)
    }

    /// Notes the conditions for convergence at the faces. Gives those at which the integral is only an
    /// analytic continuation in the exponent, and fails where it is not even that.
    pub(crate) fn continued_faces(
        &mut self,
        over: &[usize],
        control: &Control,
    ) -> Result<Vec<String>> {
        let field = self.formula.field()?;
        let [term] = &self.formula.terms(control)?[..] else { return Ok(Vec::new()) };
        let integrand = &term.plain.integrand;
        let mut continued = Vec::new();
        for (face, place) in self.faces.clone() {
            for (factor, _) in face.factor(control)?.factors {
                let is_pole =
                    |value: &Fraction| value.denominator().div_exact(&factor).map(|q| q.is_some());
                let mut is_plain = !factor.is_free_of(over) && !is_pole(&integrand.exponent)?;
                for special in &term.specials {
                    use Function::{AiryAi, AiryBi, Cos, Cosh, Erfc};
                    let has_no_rational_zero =
                        matches!(special.function, Cos | Cosh | Erfc | AiryAi | AiryBi);
                    is_plain &= has_no_rational_zero && !is_pole(&special.argument)?;
                }
                if !is_plain {
                    continue;
                }
                let raised = field.add(&integrand.order_along(&factor)?, &field.one());
                match as_rational(&raised) {
                    None => self.require_positive(raised),
                    Some(number) if number > Rational::ZERO => {}
                    Some(number) if number.is_integer() => return Err(diverges(&place)),
                    Some(_) => continued.push(place.clone()),
                }
            }
        }
        Ok(continued)
    }
}
