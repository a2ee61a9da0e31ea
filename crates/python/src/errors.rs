//! Errors as the exceptions of `holonome.errors`.

use holonome_commands::{Error, Interruption};
use pyo3::prelude::*;

fn exception(py: Python<'_>, class: &str, message: String) -> PyErr {
    let made =
        py.import("holonome.errors").and_then(|errors| errors.getattr(class)?.call1((message,)));
    made.map_or_else(|failure| failure, PyErr::from_value)
}

pub(crate) fn input_error(py: Python<'_>, message: String) -> PyErr {
    exception(py, "InputError", message)
}

pub(crate) fn raise(py: Python<'_>, error: Error) -> PyErr {
    let class = match error {
        Error::Interrupted(Interruption::Timeout) => "TimeLimitError",
        Error::Interrupted(Interruption::Memory) => "MemoryLimitError",
        Error::Interrupted(_) => "LimitError",
        Error::Hypothesis(_)
        | Error::InfinitelyManyPoints { .. }
        | Error::AtPoint { .. }
        | Error::Declined { .. } => "HypothesisError",
        Error::Internal(_) => "InternalError",
        _ => "InputError",
    };
    exception(py, class, error.to_string())
}

/// The way from our results to PyO3's.
pub(crate) trait Raising<T> {
    fn or_raise(self, py: Python<'_>) -> PyResult<T>;
}

impl<T> Raising<T> for Result<T, Error> {
    fn or_raise(self, py: Python<'_>) -> PyResult<T> {
        self.map_err(|error| raise(py, error))
    }
}
