//! What this crate shares with the other Holonome crates. It is no part of the stable interface,
//! which is why they depend on each other with `=`.

pub use crate::de_rham::{exact_betti_numbers, exact_generic_betti_numbers, first_betti_number};
pub use crate::names::Names;
pub use crate::solutions::{primitive_vector, solutions_with_poles};
