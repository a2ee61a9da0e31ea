//! One function for each command: it calls a library and lays out the answer.

mod atlas;
mod bfunction;
mod bifurcation;
mod groebner;
mod holonomic;
mod kashiwara;
mod singularity;

use holonome_core::Control;

use crate::arguments::{Common, Task};
use crate::failure::Failure;
use crate::input::Input;
use crate::output::{Output, Record};

type Answer = Result<Record, Failure>;

pub(crate) fn run(task: &Task, common: &Common, control: &Control) -> Result<Output, Failure> {
    let one = |argument, answer: &dyn Fn(&Input) -> Answer| {
        report(Input::one(argument, common)?, control, answer)
    };
    let many = |arguments, answer: &dyn Fn(&Input) -> Answer| {
        report(Input::many(arguments, common)?, control, answer)
    };
    match task {
        Task::Bfunction(options) => {
            one(&options.input, &|input| bfunction::b_function(input, options, control))
        }
        Task::Annihilator { input, alpha } => {
            many(input, &|input| bfunction::annihilator(input, alpha.as_ref(), control))
        }
        Task::CheckRoot { input, root, reduced } => {
            one(input, &|input| bfunction::check_root(input, root, *reduced, control))
        }
        Task::Modules { input, reduced } => {
            one(input, &|input| bfunction::modules(input, *reduced, control))
        }
        Task::Solutions(input) => one(input, &|input| bfunction::solutions(input, control)),
        Task::Stratify(input) => one(input, &|input| bfunction::stratify(input, control)),
        Task::BsIdeal(input) => {
            many(input, &|input| bfunction::bernstein_sato_ideal(input, control))
        }
        Task::Verify(options) => {
            one(&options.input, &|input| bfunction::verify(input, options, control))
        }
        Task::Groebner(options) => groebner::groebner(options, common, control),
        Task::Holonomic(input) => {
            holonomic::on_ideal(input, common, control, holonomic::invariants)
        }
        Task::InitialIdeal(options) => {
            holonomic::on_ideal(&options.input, common, control, |ideal, control| {
                holonomic::initial(ideal, &options.weights, control)
            })
        }
        Task::IdealBfunction(options) => {
            holonomic::on_ideal(&options.input, common, control, |ideal, control| {
                holonomic::b_function(ideal, &options.weights, control)
            })
        }
        Task::Singularity { input, bases } => {
            one(input, &|input| singularity::singularity(input, *bases, control))
        }
        Task::Family { input, global, reduced } => {
            singularity::family(&Input::one(input, common)?, *global, *reduced, control)
        }
        Task::Atlas => atlas::atlas(common, control).map(Output::Verbatim),
        Task::Kashiwara(options) => {
            one(&options.input, &|input| kashiwara::kashiwara(input, options, control))
        }
        Task::Integral(options) => kashiwara::integral(options, common, control),
        Task::Tame { input, strata } => {
            one(input, &|input| bifurcation::tame(input, *strata, control))
        }
        Task::Bifurcation(input) => one(input, &|input| bifurcation::bifurcation(input, control)),
        Task::Infinity { input, bases } => {
            one(input, &|input| bifurcation::infinity(input, *bases, control))
        }
    }
}

/// Lays out the answer for an input. It is as certain as was asked, unless it says otherwise.
fn report(
    input: Input,
    control: &Control,
    answer: &dyn Fn(&Input) -> Answer,
) -> Result<Output, Failure> {
    control.report(String::new);
    let mut answer = answer(&input)?;
    if answer.iter().all(|field| field.0 != "certainty") {
        answer.push(("certainty", control.certainty().into()));
    }
    let parameters = input.family.map_or(Vec::new(), |family| family.space().names().to_vec());
    Ok(Output::new(&input.polynomials, input.variables.names(), &parameters, answer))
}
