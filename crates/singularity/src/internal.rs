//! What this crate shares with the other Holonome crates. It is no part of the stable interface,
//! which is why they depend on each other with `=`.

pub use crate::jets::{Jets, Purpose};
pub use crate::lattice::{
    SingularSet, global_cells, global_roots, graded_cells, lattice_guards, local_cells,
    reduced_b_function, reduced_roots_on_axis,
};
pub use crate::local::WeightedLocalIdeal;
pub use crate::monodromy::MonodromyInternals;
pub use crate::outcome::is_any_nonzero;
pub use crate::quadrics::quadric_roots;
pub use crate::weights::{WeightHeuristics, with_moduli};
pub use holonome_poly::internal::{RootFinding, positive_solution};
