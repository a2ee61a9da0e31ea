//! Kashiwara operators and integral dependence.

use holonome_core::{Certainty, Control};
use holonome_kashiwara::{self as kashiwara, Dependence, KashiwaraOperator, Relation, family};
use holonome_poly::{Monomial, Polynomial};

use super::{Answer, report};
use crate::arguments::{Common, Integral, Kashiwara};
use crate::failure::Failure;
use crate::input::{self, Expect, Input, Source};
use crate::output::{Item, Output, Record, strata};

pub(super) fn kashiwara(input: &Input, arguments: &Kashiwara, control: &Control) -> Answer {
    let record = |found: KashiwaraOperator| {
        vec![
            ("integral_number", found.integral_number.into()),
            ("order", found.order.into()),
            ("operator", found.operator.into()),
        ]
    };
    let wants_bases =
        arguments.generators || arguments.bfunction || arguments.annihilators.is_some();
    if let Some(ring) = input.family.as_ref().filter(|_| !wants_bases && !arguments.from_basis) {
        return Ok(strata(family::kashiwara_operator(ring, input.f(), control)?, record));
    }
    let f = input.plain("this option of kashiwara")?;
    let mut answer = record(kashiwara::kashiwara_operator(f, control)?);
    if arguments.from_basis {
        answer.push(("operator_from_basis", kashiwara::operator_from_basis(f, control)?.into()));
    }
    if let Some(order) = arguments.annihilators {
        answer.push(("annihilators", Item::list(&kashiwara::annihilators(f, order, control)?)));
    }
    if arguments.generators {
        answer.push(("generators", Item::list(&kashiwara::local_generators(f, control)?)));
    }
    if arguments.bfunction {
        answer.push(("roots", kashiwara::local_b_function(f, control)?.into()));
    }
    answer.push((
        "certainty",
        if wants_bases { control.certainty() } else { Certainty::Proved }.into(),
    ));
    Ok(answer)
}

fn relation_record(relation: &Relation) -> Record {
    let term = |(alpha, cofactor): &(Monomial, Polynomial)| {
        vec![("exponents", Item::list(alpha.iter())), ("cofactor", cofactor.clone().into())].into()
    };
    vec![
        ("leading_coefficient", relation.leading.clone().into()),
        ("terms", Item::List(relation.cofactors.iter().map(term).collect())),
    ]
}

fn quotient_record(basis: &[Polynomial], relations: &[Relation]) -> Record {
    let relations = relations.iter().map(|relation| relation_record(relation).into());
    vec![("quotient", Item::list(basis)), ("relations", Item::List(relations.collect()))]
}

fn dependence_record(found: Dependence) -> Record {
    match found {
        Dependence::Integral(relation) => [
            vec![("integral", true.into()), ("integral_number", relation.degree.into())],
            relation_record(&relation),
        ]
        .concat(),
        Dependence::NoneUpTo(degree) => vec![
            ("integral", Item::Missing("not decided: raise --max-degree")),
            ("no_relation_up_to", degree.into()),
        ],
        _ => vec![("integral", false.into())],
    }
}

pub(super) fn integral(
    arguments: &Integral,
    common: &Common,
    control: &Control,
) -> Result<Output, Failure> {
    let source =
        Source::read(arguments.input.f.as_slice(), common, Expect::One)?.over_rationals()?;
    let texts = arguments
        .ideal
        .iter()
        .map(|list| input::polynomials(list, Expect::Many))
        .collect::<Result<Vec<_>, _>>()?
        .concat();
    let texts: Vec<&str> = texts.iter().map(|text| text.1.as_str()).collect();
    report(Input::new(&source, &texts, common)?, control, &|input| {
        let f = input.f();
        let mut generators =
            texts.iter().map(|text| f.ring().parse(text)).collect::<Result<Vec<_>, _>>()?;
        if texts.is_empty() {
            generators.extend_from_slice(&f.gradient()[..input.variables.variable_count()]);
        }
        let form = "leading coefficient*f^k + the sum of cofactor*g^exponents*f^(k-|exponents|) = 0, for the generators g";
        let answer = match (arguments.generalized, &input.family) {
            (Some(degree), Some(ring)) => strata(
                family::generalized_relations(ring, f, &generators, degree, control)?.map(Ok),
                |(basis, relations)| quotient_record(&basis, &relations),
            ),
            (Some(degree), None) => {
                let (quotient, relations) =
                    kashiwara::generalized_relations(f, &generators, degree, control)?;
                let mut record = quotient_record(quotient.standard_basis(), &relations);
                record.push(("colength", Item::or(quotient.colength(), "infinite")));
                record
            }
            (None, Some(ring)) => strata(
                family::integral_dependence(ring, f, &generators, arguments.max_degree, control)?
                    .map(Ok),
                dependence_record,
            ),
            (None, None) => dependence_record(kashiwara::integral_dependence(
                f,
                &generators,
                arguments.max_degree,
                control,
            )?),
        };
        Ok([vec![("generators", Item::list(&generators)), ("form", form.into())], answer].concat())
    })
}
