//! The Bernstein–Sato ideal of several polynomials.

mod arrangements;
pub(crate) mod linear_factors;
pub(crate) mod local;
pub(crate) mod table;
