//! A first-order system for many points. Arrays cross as the bytes of their doubles.

use std::sync::Arc;

use holonome_commands::internal::double_system;
use holonome_commands::numerics;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::watch::Limits;

/// The system of a request to `evaluate`.
#[pyclass(frozen, module = "holonome._native")]
pub(crate) struct DoubleSystem(Arc<numerics::DoubleSystem>);

#[pymethods]
impl DoubleSystem {
    #[new]
    fn new(py: Python<'_>, request: String) -> PyResult<Self> {
        Limits::default().watch(py, None, move |control| {
            Ok(DoubleSystem(Arc::new(double_system(&request.parse()?, control)?)))
        })
    }

    /// The exponents and the coefficient of each term of the common denominator.
    fn denominator(&self) -> Vec<(Vec<u32>, f64)> {
        self.0.denominator().iter().map(|(monomial, c)| (monomial.to_vec(), *c)).collect()
    }

    /// The values at the points, and their errors.
    fn at<'py>(
        &self,
        py: Python<'py>,
        start: Vec<f64>,
        initial: Vec<f64>,
        points: &[u8],
    ) -> PyResult<(Bound<'py, PyBytes>, Bound<'py, PyBytes>)> {
        let points: Vec<f64> =
            points.as_chunks().0.iter().copied().map(f64::from_ne_bytes).collect();
        let system = self.0.clone();
        let found = Limits::default()
            .watch(py, None, move |control| system.at(&start, &initial, &points, control))?;
        let bytes = |all: &[f64]| {
            PyBytes::new(py, all.iter().map(|x| x.to_ne_bytes()).collect::<Vec<_>>().as_flattened())
        };
        Ok((bytes(&found.values), bytes(&found.errors)))
    }
}
