//! The module `holonome._native`: requests in and JSON out, and polynomials as lists of terms for the
//! hosts. The rest of the package is in Python.
//!
//! ```python
//! import holonome
//! assert holonome.bfunction("x^2+y^3").degree == 3
//! ```

#![forbid(unsafe_code)]

mod dense;
mod doubles;
mod element;
mod errors;
mod numbers;
mod terms;
mod watch;

use std::ffi::OsString;
use std::path::PathBuf;

use holonome_cli::Job;
use holonome_commands::internal::{self, Plain, Value};
use holonome_commands::{Error, Request, run_to_limit};
use pyo3::prelude::*;

use element::Element;
use errors::{input_error, raise};
use watch::Limits;

/// For the `--max-memory` of the package's program.
#[global_allocator]
static ALLOCATOR: holonome_cli::Allocator = holonome_cli::Allocator;

/// The JSON of the answer to a request, and its `basis` if that is over a prime field or Q.
/// `progress` is called with the latest step of a long run.
#[pyfunction]
#[pyo3(signature = (request, timeout=None, max_memory=None, threads=None, progress=None))]
fn run(
    py: Python<'_>,
    request: String,
    timeout: Option<f64>,
    max_memory: Option<usize>,
    threads: Option<usize>,
    progress: Option<Bound<'_, PyAny>>,
) -> PyResult<(String, Option<Vec<Element>>)> {
    Limits { timeout, max_memory, threads }.watch(py, progress.as_ref(), move |control| {
        let report = run_to_limit(&request.parse()?, control)?;
        let json =
            serde_json::to_string(&report).map_err(|_| Error::Internal("a report has no JSON"))?;
        let basis = Plain::basis_of(report);
        Ok((json, basis.map(|basis| basis.into_iter().map(Element::from).collect())))
    })
}

/// The text, the LaTeX and the terms of the polynomial that an expression is in a ring.
#[pyfunction]
#[allow(clippy::type_complexity)]
fn evaluate(
    py: Python<'_>,
    ring: String,
    text: String,
) -> PyResult<(String, String, Vec<(Vec<u32>, String)>)> {
    Limits::default().watch(py, None, move |_| {
        let value = Value::parse(&ring, &text)?;
        Ok((value.text(), value.latex(), value.terms()))
    })
}

/// The polynomial that an expression is in a ring; `None` over an extension.
#[pyfunction]
fn parse(py: Python<'_>, ring: String, text: String) -> PyResult<Option<Element>> {
    Limits::default()
        .watch(py, None, move |_| Ok(Value::parse(&ring, &text)?.into_plain().map(Element::from)))
}

/// Our spelling of each name.
#[pyfunction]
fn spell(texts: Vec<String>) -> Vec<String> {
    internal::names(&texts)
}

/// The bytes of a size such as `512M`.
#[pyfunction]
fn size(py: Python<'_>, text: String) -> PyResult<usize> {
    holonome_cli::size(&text).map_err(|message| input_error(py, message))
}

/// The JSON Schema of requests.
#[pyfunction]
fn schema() -> String {
    Request::schema().to_string()
}

/// The request, the time limit and the memory limit of a command line.
#[pyfunction]
fn job(py: Python<'_>, arguments: Vec<String>) -> PyResult<(String, Option<f64>, Option<usize>)> {
    let job = Job::parse(&arguments).map_err(|message| input_error(py, message))?;
    let request = serde_json::to_string(&job.request)
        .map_err(|_| raise(py, Error::Internal("a request has no JSON")))?;
    Ok((request, job.timeout.map(|timeout| timeout.as_secs_f64()), job.max_memory))
}

/// For each job in a file, whether it is JSON, and then that or the message.
#[pyfunction]
fn read_jobs(py: Python<'_>, path: PathBuf) -> PyResult<Vec<(bool, String)>> {
    let entries = Job::read_all(&path).map_err(|message| input_error(py, message))?;
    let told = entries.into_iter().map(|(line, job)| match job {
        Ok(job) => (true, job.to_string()),
        Err(cause) => (false, format!("line {line} is not JSON: {cause}")),
    });
    Ok(told.collect())
}

/// Runs the `holonome` program, and returns its exit status.
#[pyfunction]
fn program(py: Python<'_>, arguments: Vec<OsString>, launcher: Vec<OsString>) -> u8 {
    py.detach(|| holonome_cli::program(arguments, &launcher))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::doubles::DoubleSystem;
    #[pymodule_export]
    use super::element::{Element, basis, from_terms, to_matrix, to_terms};
    #[pymodule_export]
    use super::{evaluate, job, parse, program, read_jobs, run, schema, size, spell};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
