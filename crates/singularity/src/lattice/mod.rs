//! Reduced local b-functions of isolated singularities. By Malgrange's theorem they are the
//! minimal polynomials of −∂t·t on the saturated Brieskorn lattice, modulo ∂t⁻¹.

mod axis;
mod eigenvalues;
mod global;
mod graded;
mod hodge;
mod origin;
mod reduction;
mod saturation;
mod taylor;

pub use axis::reduced_roots_on_axis;
pub use global::{SingularSet, global_cells, global_roots};
pub(crate) use hodge::{RootsOf, chains};
pub use origin::{graded_cells, lattice_roots, local_cells, solution_dimensions};
pub use saturation::{lattice_guards, reduced_b_function};
