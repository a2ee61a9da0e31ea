//! The commands about a left ideal of the Weyl algebra.

use holonome_core::Control;
use holonome_dmod::{self as dmod, Ideal, Rationals};
use holonome_galgebra::weyl;

use super::Answer;
use crate::arguments::{Common, Many};
use crate::failure::Failure;
use crate::input::{self, Expect, Source};
use crate::output::{Item, Output};

pub(super) fn on_ideal(
    arguments: &Many,
    common: &Common,
    control: &Control,
    answer: impl Fn(&Ideal, &Control) -> Answer,
) -> Result<Output, Failure> {
    if !common.params.is_empty() {
        return Err(input::no_parameters("this command"));
    }
    let source = Source::read(&arguments.all, common, Expect::Many)?.over_rationals()?;
    let variables = source.coordinates()?;
    let ring = weyl(Rationals, &variables)?;
    let input = source.parse(&ring)?;
    let mut answer = answer(&Ideal::new(&ring, input.clone())?, &control.stage("Gröbner basis"))?;
    answer.push(("certainty", control.certainty().into()));
    Ok(Output::new(&input, &variables, &[], answer))
}

pub(super) fn invariants(ideal: &Ideal, control: &Control) -> Answer {
    let symbols = dmod::characteristic_ideal(ideal, control)?;
    Ok(vec![
        ("holonomic", dmod::is_holonomic(ideal, control)?.into()),
        ("dimension", Item::or(symbols.dimension(), "none: the module is zero")),
        ("rank", Item::or(dmod::holonomic_rank(ideal, control)?, "infinite")),
        ("characteristic_ideal", Item::list(symbols.elements())),
        ("singular_locus", Item::list(dmod::singular_locus(ideal, control)?.elements())),
    ])
}

pub(super) fn initial(ideal: &Ideal, weights: &[i64], control: &Control) -> Answer {
    Ok(vec![("basis", Item::list(dmod::initial_ideal(ideal, weights, control)?.elements()))])
}

pub(super) fn b_function(ideal: &Ideal, weights: &[i64], control: &Control) -> Answer {
    let b = dmod::ideal_b_function(ideal, weights, control)?
        .in_variable(&ideal.ring().fresh_name("s"))?;
    Ok(vec![("factored", b.factor(control)?.into()), ("polynomial", b.into())])
}
