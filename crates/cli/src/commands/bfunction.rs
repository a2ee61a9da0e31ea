//! The commands about f^s.

use holonome_core::{Certainty, Control};
use holonome_dmod::{
    self as dmod, BFunction, Form, Method, Options, RootModule, Roots, Solutions, family,
};
use holonome_poly::{Field, PolyRing, Polynomial, Rational, Rationals, Univariate};

use super::Answer;
use crate::arguments::{Bfunction, Route, Verify};
use crate::failure::Failure;
use crate::input::{self, Input};
use crate::output::{Item, Record, strata};

pub(super) fn b_record(b: &BFunction, reduced: bool, is_global: bool) -> Record {
    let roots = if reduced { b.reduced() } else { b.roots().clone() };
    let degree = roots.degree();
    let mut record = vec![("roots", roots.into()), ("degree", degree.into())];
    record.push(("log_canonical_threshold", Item::or(b.log_canonical_threshold(), "infinite")));
    record.extend(
        (is_global && b.roots().degree() == 0)
            .then(|| ("note", "the polynomial is a nonzero constant".into())),
    );
    record.extend([("method", b.method().to_string().into()), ("certainty", b.certainty().into())]);
    record
}

pub(super) fn b_function(input: &Input, arguments: &Bfunction, control: &Control) -> Answer {
    let mut options = Options::new().method(match arguments.method {
        Route::Auto => Method::Auto,
        Route::Annihilator => Method::Annihilator,
        Route::Initial => Method::Initial,
        Route::Oaku => Method::Oaku,
        Route::OakuElimination => Method::OakuElimination,
        Route::Lattice => Method::Lattice,
    });
    let point = arguments.at.clone().or_else(|| {
        arguments.local.then(|| vec![Rational::ZERO; input.variables.variable_count()])
    });
    let mut answer: Record = point.iter().map(|point| ("at", Item::list(point))).collect();
    answer.extend(arguments.reduced.then(|| ("reduced", true.into())));
    let record = |b: BFunction| b_record(&b, arguments.reduced, point.is_none());
    options = point.iter().cloned().fold(options, Options::at);
    if let Some(ring) = input.family.as_ref().filter(|_| !arguments.operator) {
        return Ok([
            answer,
            strata(family::b_function(ring, input.f(), &options, control)?, record),
        ]
        .concat());
    }
    let f = input.plain("--operator")?;
    let b = dmod::b_function_with(f, &options, control)?;
    let operator =
        arguments.operator.then(|| dmod::bernstein_operator(f, &b, control)).transpose()?;
    answer.extend(record(b));
    answer.extend(operator.map(|operator| ("operator", operator.into())));
    Ok(answer)
}

pub(super) fn annihilator(input: &Input, alpha: Option<&Rational>, control: &Control) -> Answer {
    let basis = match (&input.family, &input.polynomials[..], alpha) {
        (Some(ring), [f], None) => {
            return Ok(strata(family::annihilator(ring, f, control)?, |basis| {
                vec![("basis", Item::list(&basis))]
            }));
        }
        (Some(_), ..) => {
            return Err(input::no_parameters(
                "the annihilator of a power, or of several polynomials,",
            ));
        }
        (None, [f], None) => dmod::annihilator(f, control)?,
        (None, [f], Some(alpha)) => dmod::annihilator_of_power(f, alpha, control)?,
        (None, _, Some(_)) => return Err(Failure::input("--alpha takes one polynomial")),
        (None, all, None) => dmod::annihilator_of_product(all, control)?,
    };
    Ok(vec![(
        "basis",
        Item::list(&basis.elements().iter().map(Polynomial::primitive).collect::<Vec<_>>()),
    )])
}

fn form(reduced: bool) -> Form {
    if reduced { Form::Reduced } else { Form::Full }
}

fn module_record(found: RootModule) -> Record {
    vec![
        ("root", found.root.into()),
        ("multiplicity", found.multiplicity.into()),
        ("module", Item::list(&found.module)),
        ("support", Item::list(&found.support)),
    ]
}

pub(super) fn check_root(
    input: &Input,
    root: &Rational,
    reduced: bool,
    control: &Control,
) -> Answer {
    Ok(match &input.family {
        Some(ring) => strata(
            family::check_root(ring, input.f(), root, form(reduced), control)?,
            module_record,
        ),
        None => module_record(dmod::check_root(input.f(), root, form(reduced), control)?),
    })
}

pub(super) fn modules(input: &Input, reduced: bool, control: &Control) -> Answer {
    let record = |all: Vec<RootModule>| {
        vec![(
            "modules",
            Item::List(all.into_iter().map(|found| module_record(found).into()).collect()),
        )]
    };
    Ok(match &input.family {
        Some(ring) => {
            strata(family::root_modules(ring, input.f(), form(reduced), control)?, record)
        }
        None => record(dmod::root_modules(input.f(), form(reduced), control)?),
    })
}

pub(super) fn solutions(input: &Input, control: &Control) -> Answer {
    fn record<F: Field>(all: Vec<Solutions<F>>) -> Record {
        let entry = |found: Solutions<F>| {
            vec![
                ("root", found.root.into()),
                ("dimension", found.classes.len().into()),
                ("classes", Item::classes(&found.classes)),
            ]
            .into()
        };
        vec![("solutions", Item::List(all.into_iter().map(entry).collect()))]
    }
    Ok(match &input.family {
        Some(ring) => strata(family::root_solutions(ring, input.f(), control)?, record),
        None => record(dmod::root_solutions(input.f(), control)?),
    })
}

pub(super) fn stratify(input: &Input, control: &Control) -> Answer {
    Ok(strata(dmod::local_b_functions(input.plain("stratify")?, control)?.map(Ok), |b| {
        b_record(&b, false, false)
    }))
}

pub(super) fn bernstein_sato_ideal(input: &Input, control: &Control) -> Answer {
    input.plain("bs-ideal")?;
    let ideal = dmod::bernstein_sato_ideal(&input.polynomials, control)?;
    let factored = ideal
        .elements()
        .iter()
        .map(|b| b.primitive().factor(control))
        .collect::<Result<Vec<_>, _>>()?;
    Ok(vec![("basis", Item::list(&factored))])
}

pub(super) fn verify(input: &Input, arguments: &Verify, control: &Control) -> Answer {
    let f = input.plain("verify")?;
    let (operator, b) = match &arguments.answer {
        Some(path) => from_answer(&input::read(path)?).ok_or_else(|| {
            Failure::input(format!(
                "{} is not the output of `bfunction --operator --json`",
                path.display()
            ))
        })?,
        None => {
            let b = PolyRing::new(Rationals, ["s"])?
                .parse(arguments.bfunction.as_deref().unwrap_or_default())?;
            (arguments.operator.clone().unwrap_or_default(), Univariate::from_polynomial(&b, 0)?)
        }
    };
    if !dmod::verify(&dmod::operator_ring(f.ring())?.parse(&operator)?, f, &b, control)? {
        return Err(Failure::input("the operator is rejected: P*f^(s+1) is not b(s)*f^s"));
    }
    let shown = "P*f^(s+1) = b(s)*f^s, so the true b-function divides b(s); this does not show that they are equal";
    Ok(vec![
        ("valid", true.into()),
        ("shows", shown.into()),
        ("certainty", Certainty::Proved.into()),
    ])
}

fn from_answer(text: &str) -> Option<(String, Univariate)> {
    let answer: serde_json::Value = serde_json::from_str(text).ok()?;
    let root = |(root, multiplicity): (&String, &serde_json::Value)| {
        Some((root.parse().ok()?, u8::try_from(multiplicity.as_u64()?).ok()?.into()))
    };
    let left_out = Some((
        Rational::from(-1),
        u32::from(answer["reduced"] == true && answer["note"].is_null()),
    ));
    let roots: Roots =
        answer["roots"].as_object()?.iter().map(root).chain([left_out]).collect::<Option<_>>()?;
    Some((answer["operator"].as_str()?.to_owned(), roots.polynomial()))
}
