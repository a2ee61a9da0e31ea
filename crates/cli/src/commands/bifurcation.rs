//! The commands about a polynomial as a function on Cⁿ.

use holonome_bifurcation::{self as bifurcation, BifurcationSet, PointAtInfinity, Value, family};
use holonome_core::{Control, Error, Hypothesis};

use super::Answer;
use crate::failure::Failure;
use crate::input::Input;
use crate::output::{Item, Record, strata};

const NOT_ISOLATED: &str = "the singularities at infinity are not isolated";

pub(super) fn tame(input: &Input, near_zero: bool, control: &Control) -> Answer {
    if let Some(ring) = input.family.as_ref().filter(|_| !near_zero) {
        return Ok(strata(family::tameness(ring, input.f(), control)?, |tame| {
            vec![("tame", tame.into())]
        }));
    }
    let f = input.plain("--strata")?;
    let found = bifurcation::tameness(f, control)?;
    let mut answer = vec![
        ("tame", found.tame.into()),
        ("colength", Item::or(found.colength, "infinite")),
        ("generic_colength", found.generic_colength.into()),
    ];
    if near_zero {
        answer.push((
            "near_zero",
            Item::strata(bifurcation::colengths_near_zero(f, control)?, |colength| {
                vec![("colength", Item::or(colength, "infinite"))]
            }),
        ));
    }
    Ok(answer)
}

fn polynomials<'a>(values: impl IntoIterator<Item = &'a Value>) -> Item {
    Item::list(values.into_iter().map(Value::polynomial))
}

fn decimal((real, imaginary): (f64, f64)) -> String {
    let digits = |x: f64| match format!("{x:.9e}").parse::<f64>().unwrap_or(x) {
        rounded if rounded == 0.0 || (1e-4..1e10).contains(&rounded.abs()) => rounded.to_string(),
        rounded => format!("{rounded:e}"),
    };
    if imaginary == 0.0 {
        digits(real)
    } else {
        format!("{}{}{}i", digits(real), if imaginary < 0.0 { "" } else { "+" }, digits(imaginary))
    }
}

fn explain(set: &BifurcationSet, value: &Value, control: &Control) -> Result<Item, Failure> {
    let critical = set.critical.iter().find(|critical| critical.value == *value);
    let jumps = set.at_infinity.iter().flatten().any(|jump| jump == value);
    let reasons = [
        critical.map(|_| "a critical value"),
        jumps.then_some("a Milnor number at infinity jumps"),
    ];
    let mut record: Record = vec![
        ("roots_of", value.polynomial().clone().into()),
        ("why", reasons.into_iter().flatten().collect::<Vec<_>>().join(", and ").into()),
    ];
    record.extend(
        critical.map(|critical| ("multiplicity", Item::or(critical.multiplicity, "infinite"))),
    );
    record.push((
        "approximately",
        Item::list(&value.approximations(control)?.into_iter().map(decimal).collect::<Vec<_>>()),
    ));
    Ok(record.into())
}

pub(super) fn bifurcation(input: &Input, control: &Control) -> Answer {
    let set = bifurcation::bifurcation_set(input.plain("bifurcation")?, control)?;
    let critical: Vec<Value> = set.critical.iter().map(|critical| critical.value.clone()).collect();
    let mut answer = vec![("tame", set.tame.into()), ("critical", polynomials(&critical))];
    answer.push(("at_infinity", Item::or(set.at_infinity.as_ref().map(polynomials), "unknown")));
    answer.push(("bifurcation", Item::or(set.values().as_ref().map(polynomials), "unknown")));
    if set.at_infinity.is_none() {
        let why = format!(
            "f is not tame and {NOT_ISOLATED}, so only a subset is known: the critical values"
        );
        answer.extend([("incomplete", why.into()), ("subset", polynomials(&critical))]);
    }
    let values = set
        .values()
        .unwrap_or(critical)
        .iter()
        .map(|value| explain(&set, value, control))
        .collect::<Result<_, _>>()?;
    answer.push(("values", Item::List(values)));
    Ok(answer)
}

pub(super) fn infinity(input: &Input, bases: bool, control: &Control) -> Answer {
    let points = bifurcation::points_at_infinity(input.plain("infinity")?, control);
    let points = points.map_err(|error| {
        if error == Error::from(Hypothesis::NotIsolated) {
            Failure::input(NOT_ISOLATED)
        } else {
            error.into()
        }
    })?;
    let describe = |point: &PointAtInfinity| {
        let (generic, special) = point.milnor_numbers(control)?;
        let jump = |(value, milnor): (&Value, _)| {
            vec![
                ("roots_of", value.polynomial().clone().into()),
                ("milnor", Item::or(milnor, "infinite")),
            ]
            .into()
        };
        let mut record = vec![
            ("coordinates", Item::list(point.coordinates())),
            ("equations", Item::list(&point.equations())),
            ("generic_milnor", generic.into()),
        ];
        record.push(("jumps", Item::List(point.jumps().zip(special).map(jump).collect())));
        if bases {
            record.extend(
                strata(point.cohomology(control)?, |classes| {
                    vec![("classes", Item::classes(&classes))]
                })
                .into_iter()
                .take(1),
            );
        }
        Ok(record.into())
    };
    Ok(vec![("points", Item::List(points.iter().map(describe).collect::<Result<_, Failure>>()?))])
}
