//! The commands as a library: requests in, reports out.

mod classes;
mod explanations;
mod families;
mod grammar;
mod ideals;
mod limits;
mod modules;
mod numbers;
mod parameters;
mod points;
mod proofs;
mod reading;
mod requests;
mod routes;
mod singular_points;
mod sizes;
mod spellings;
mod stored;
mod threads;

use holonome_commands::{Control, Report, Request, Result, run};
use serde_json::Value;

fn report(request: Value) -> Result<Report> {
    run(&request.to_string().parse::<Request>()?, &Control::new().with_threads(1))
}

#[track_caller]
fn answer(request: Value) -> Value {
    serde_json::to_value(
        report(request.clone()).unwrap_or_else(|error| panic!("{request}: {error}")),
    )
    .unwrap()
}

#[track_caller]
fn assert_refused(request: Value, cause: &str) {
    let message = report(request.clone())
        .map(|report| report.to_string())
        .expect_err(&request.to_string())
        .to_string();
    assert!(message.contains(cause), "{request}: {message}");
}
