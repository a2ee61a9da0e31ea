//! Local invariants, and μ-constant deformations.

use holonome_core::Control;
use holonome_dmod::{Options, ParametricRing, family};
use holonome_poly::{Field, Polynomial, Rational, Rationals};
use holonome_singularity::{
    CohomologyClass, LocalIdeal, Weights, milnor_number, mu_constant_deformation, outcome,
    tjurina_number,
};

use super::Answer;
use super::bfunction::b_record;
use crate::failure::Failure;
use crate::input::Input;
use crate::output::{Item, Output, Record, strata};

#[derive(Clone, PartialEq)]
struct Invariants<F: Field> {
    numbers: (usize, usize),
    /// For the Jacobian and the Tjurina ideal, if asked for.
    bases: Vec<(LocalIdeal<F>, Vec<CohomologyClass<F>>)>,
}

fn invariants<F: Field>(
    f: &Polynomial<F>,
    bases: bool,
    control: &Control,
) -> holonome_core::Result<Invariants<F>> {
    let numbers = (milnor_number(f, control)?, tjurina_number(f, control)?);
    let basis = |generators: &Vec<Polynomial<F>>| {
        let ideal = LocalIdeal::new(f.ring(), generators, control)?;
        ideal.cohomology(control).map(|classes| (ideal, classes))
    };
    let ideals = [f.gradient(), [f.gradient(), vec![f.clone()]].concat()];
    Ok(Invariants {
        numbers,
        bases: ideals.iter().filter(|_| bases).map(basis).collect::<Result<_, _>>()?,
    })
}

fn record<F: Field>(found: Invariants<F>) -> Record {
    let mut record = vec![("milnor", found.numbers.0.into()), ("tjurina", found.numbers.1.into())];
    for ((ideal, classes), keys) in found
        .bases
        .iter()
        .zip([["jacobian_basis", "jacobian_classes"], ["tjurina_basis", "tjurina_classes"]])
    {
        let basis =
            ideal.standard_basis().iter().map(|g| Item::formula(|notation| g.format(notation)));
        record.extend([(keys[0], Item::List(basis.collect())), (keys[1], Item::classes(classes))]);
    }
    record
}

pub(super) fn singularity(input: &Input, bases: bool, control: &Control) -> Answer {
    let (f, control) = (input.f(), &control.stage("standard basis"));
    if let Some(ring) = &input.family {
        return Ok(strata(
            ring.stratify(&input.polynomials, control, |_, members| {
                outcome(invariants(&members[0], bases, control))
            })?,
            record,
        ));
    }
    let mut answer = record::<Rationals>(invariants(f, bases, control)?);
    let weights = Weights::semi_quasihomogeneous(f, control)?;
    answer.push((
        "weighted_homogeneous",
        weights.as_ref().is_some_and(|weights| weights.principal_part(f) == *f).into(),
    ));
    answer.push(("semi_quasihomogeneous", weights.is_some().into()));
    if let Some(found) = weights {
        let weights = found
            .weights()
            .iter()
            .map(|&weight| Rational::new(weight, found.degree()))
            .collect::<Result<Vec<_>, _>>()?;
        let spectrum: Vec<Rational> = found
            .spectrum(control)?
            .into_iter()
            .flat_map(|(number, count)| std::iter::repeat_n(number, count))
            .collect();
        answer.extend([("weights", Item::list(&weights)), ("spectrum", Item::list(&spectrum))]);
    }
    // Standard bases of finite colength are computed in exact arithmetic.
    answer.push(("certainty", holonome_core::Certainty::Proved.into()));
    Ok(answer)
}

/// The table of the b-functions of a family.
pub(super) fn b_functions(
    ring: &ParametricRing,
    f: &Polynomial,
    global: bool,
    reduced: bool,
    control: &Control,
) -> Answer {
    let options = if global {
        Options::new()
    } else {
        Options::new().at(vec![0; ring.variables().variable_count()])
    };
    Ok(strata(family::b_function(ring, f, &options, control)?, |b| b_record(&b, reduced, global)))
}

pub(super) fn family(
    input: &Input,
    global: bool,
    reduced: bool,
    control: &Control,
) -> Result<Output, Failure> {
    let f0 = input.plain("family, which chooses its own parameters,")?;
    let (ring, f) = mu_constant_deformation(f0, control)?;
    let mut answer = vec![
        ("family", f.clone().into()),
        ("milnor", milnor_number(f0, control)?.into()),
        ("local", (!global).into()),
    ];
    answer.extend(reduced.then(|| ("reduced", true.into())));
    answer.extend(b_functions(&ring, &f, global, reduced, control)?);
    Ok(Output::new(&input.polynomials, f0.ring().names(), ring.space().names(), answer))
}
