//! Jumping numbers and multiplier ideals.
//!
//! By Budur, Mustață and Saito's theorem the multiplier ideals are the V-filtration on functions. One that
//! lies in the ideal just before α stays in it exactly if it vanishes in `D[s]`/(Ann g^s, aᵐ, s + α), for
//! any m > α − lct: the nilpotent part of s raises the Hodge filtration, so its image holds no function.

use std::collections::BTreeSet;
use std::fmt;

use holonome_dmod::internal::in_fastest_order;
use holonome_field::{Control, Error, Field, Rational, Result};
use holonome_groebner::internal::{BasisInternals, Computation, Point, solve};
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::Polynomial;

use crate::bfunction::Generators;
use crate::filtration::functions_in;
use crate::valuations::Resolution;

/// An exponent at which the multiplier ideal gets smaller.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Jump {
    /// The jumping number.
    pub number: Rational,
    /// The multiplier ideal from there on.
    pub ideal: GroebnerBasis,
}

/// The number, and the basis of the ideal.
impl fmt::Display for Jump {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", self.number, self.ideal)
    }
}

/// The multiplier ideals at ascending candidates, each of which names a power of the ideal.
#[derive(Hash)]
struct Steps<'a> {
    generators: &'a Generators,
    candidates: Vec<(Rational, usize)>,
    powers: Vec<Vec<Polynomial>>,
}

impl Computation for Steps<'_> {
    /// The bases, with a zero after each.
    fn run<F: Field>(&self, point: &Point<F>, control: &Control) -> Result<Vec<Polynomial<F>>> {
        let (g, ring) = (self.generators.hypersurface()?, point.ring(&self.generators.ring)?);
        in_fastest_order(
            &point.image(&g, &point.ring(g.ring())?)?,
            control,
            |rings, annihilator, control| {
                let (mut current, mut results) =
                    (Ideal::new(&ring, [ring.one()])?.basis(control)?, Vec::new());
                for (number, power) in &self.candidates {
                    let control = &control.stage("multiplier ideal");
                    control.report(|| format!("at {number}"));
                    let relations =
                        self.powers[*power].iter().map(|p| point.image(p, &rings.operators));
                    let generators =
                        [annihilator.elements().to_vec(), relations.collect::<Result<_>>()?]
                            .concat();
                    let vanishing = functions_in(rings, &generators, (number, 1), &ring, control)?;
                    current = current.ideal().intersection(&vanishing, control)?;
                    results.extend(current.elements().iter().cloned().chain([ring.zero()]));
                }
                Ok(results)
            },
        )
    }
}

/// The multiplier ideals at numbers below `end`, and up to `bound`, among which are all jumps.
fn by_filtration(
    generators: &Generators,
    bound: &Rational,
    end: &Rational,
    control: &Control,
) -> Result<Vec<Jump>> {
    let roots = generators.b_function(None, control)?;
    let Some((greatest, _)) = roots.iter().next() else { return Ok(Vec::new()) };
    let shifted = |(root, _): (&Rational, u32)| {
        let start = -root;
        (0..)
            .map(move |k: i64| &start + Rational::from(k))
            .take_while(|number| number <= bound && number < end)
    };
    let with_power = |number: Rational| {
        let power = (&number + greatest).floor().to_u64().unwrap_or(0) as usize;
        (number, power)
    };
    let candidates: Vec<_> = roots
        .iter()
        .flat_map(shifted)
        .collect::<BTreeSet<_>>()
        .into_iter()
        .map(with_power)
        .collect();
    let Some(&(_, last)) = candidates.last() else { return Ok(Vec::new()) };
    let powers =
        (1..=last as u32 + 1).map(|m| generators.power(m, control)).collect::<Result<_>>()?;
    let steps = Steps { generators, candidates, powers };
    let results = solve(&steps, &[], &generators.ring, &steps, control)?;
    let jump = |((number, _), basis): ((Rational, usize), &[Polynomial])| Jump {
        number,
        ideal: GroebnerBasis::from_reduced(&generators.ring, basis.to_vec(), control.certainty()),
    };
    Ok(steps.candidates.into_iter().zip(results.split(Polynomial::is_zero)).map(jump).collect())
}

/// The steps at which the ideal changes.
fn proper(mut steps: Vec<Jump>) -> Vec<Jump> {
    steps.retain(|step| !step.ideal.is_unit());
    steps.dedup_by(|later, earlier| later.ideal == earlier.ideal);
    steps
}

fn require_exponent(exponent: &Rational) -> Result<()> {
    match exponent.is_negative() {
        true => Err(Error::InvalidArgument(format!("the exponent {exponent} is negative"))),
        false => Ok(()),
    }
}

/// From this exponent on, J(aᶜ) = a·J(aᶜ⁻¹) by Skoda's theorem.
fn period_start(generators: &Generators) -> Rational {
    generators.elements.len().min(generators.ring.variable_count()).max(1).into()
}

/// The jumps up to `bound` that come before Skoda's theorem applies.
fn first_jumps(generators: &Generators, bound: &Rational, control: &Control) -> Result<Vec<Jump>> {
    let end = period_start(generators);
    let Some(resolution) = Resolution::of(generators, control)? else {
        return by_filtration(generators, bound, &end, control).map(proper);
    };
    let step = |number: Rational| {
        Ok(Jump { ideal: resolution.multiplier_ideal(&generators.ring, &number, control)?, number })
    };
    let candidates =
        resolution.candidates(bound.min(&end), control)?.into_iter().filter(|number| *number < end);
    candidates.map(step).collect::<Result<_>>().map(proper)
}

/// Every jumping number up to `bound` with its multiplier ideal, least first. The unit ideal has none. The
/// crate's example shows it.
///
/// # Errors
///
/// Those of [`b_function`](crate::b_function), and `InvalidArgument` if the bound is negative.
pub fn jumping_numbers(ideal: &Ideal, bound: &Rational, control: &Control) -> Result<Vec<Jump>> {
    require_exponent(bound)?;
    let generators = Generators::of(ideal, control)?;
    let (mut steps, ideal) = (first_jumps(&generators, bound, control)?, generators.ideal()?);
    let start = period_start(&generators) - Rational::ONE;
    // The last period that is known, from its first ideal on.
    let earlier =
        steps.iter().rfind(|step| step.number <= start).map(|step| Ok(step.ideal.clone()));
    let first = earlier.unwrap_or_else(|| ideal.with([generators.ring.one()])?.basis(control))?;
    let later = steps.iter().filter(|step| step.number > start).cloned();
    let mut period: Vec<Jump> =
        [Jump { number: start.clone(), ideal: first }].into_iter().chain(later).collect();
    loop {
        period.retain(|step| &step.number + Rational::ONE <= *bound);
        for step in &mut period {
            step.number += Rational::ONE;
            step.ideal = step.ideal.ideal().product(&ideal, control)?.basis(control)?;
        }
        if period.iter().all(|step| step.ideal.is_unit()) {
            return Ok(proper(steps));
        }
        steps.extend_from_slice(&period);
    }
}

/// [`jumping_numbers`](crate::jumping_numbers) from the V-filtration alone.
///
/// # Errors
///
/// Those of [`jumping_numbers`](crate::jumping_numbers).
pub fn jumps_by_filtration(
    ideal: &Ideal,
    bound: &Rational,
    control: &Control,
) -> Result<Vec<Jump>> {
    require_exponent(bound)?;
    by_filtration(&Generators::of(ideal, control)?, bound, &(bound + Rational::ONE), control)
        .map(proper)
}

/// The multiplier ideal J(aᶜ) for the `exponent` c.
///
/// ```
/// use holonome_multiplier::{Control, Ideal, PolyRing, Rationals, multiplier_ideal};
/// let cusp = Ideal::parse(&PolyRing::new(Rationals, ["x", "y"])?, ["x^2 + y^3"])?;
/// assert_eq!(multiplier_ideal(&cusp, &"9/10".parse()?, &Control::new())?.to_string(), "[y, x]");
/// # Ok::<(), holonome_multiplier::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`jumping_numbers`].
pub fn multiplier_ideal(
    ideal: &Ideal,
    exponent: &Rational,
    control: &Control,
) -> Result<GroebnerBasis> {
    require_exponent(exponent)?;
    let generators = Generators::of(ideal, control)?;
    let (ring, end) = (&generators.ring, period_start(&generators));
    let periods = (exponent - &end + Rational::ONE).floor().max(0.into());
    let rest = exponent - Rational::from(periods.clone());
    let last = match Resolution::of(&generators, control)? {
        Some(resolution) => Some(resolution.multiplier_ideal(ring, &rest, control)?),
        None => by_filtration(&generators, &rest, &end, control)?.pop().map(|step| step.ideal),
    };
    let periods =
        periods.to_u64().and_then(|count| count.try_into().ok()).ok_or(Error::ExponentOverflow)?;
    let power = Ideal::new(ring, generators.power(periods, control)?)?;
    last.map_or(Ok(power.clone()), |last| last.ideal().product(&power, control))?.basis(control)
}
