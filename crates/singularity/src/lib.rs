//! The local ring at the origin: standard bases, local cohomology, Milnor and Tjurina numbers,
//! weights and spectra, and local b-functions from the Brieskorn lattice.
//!
//! ```
//! use holonome_singularity::{Control, PolyRing, Rationals, lattice_roots, milnor_number, tjurina_number};
//!
//! let control = Control::new();
//! let f = PolyRing::new(Rationals, ["x", "y"])?.parse("x^5 + y^5 + x^2*y^2")?;
//! assert_eq!((milnor_number(&f, &control)?, tjurina_number(&f, &control)?), (11, 10));
//! assert_eq!(lattice_roots(&f, &control)?.multiplicity(&"-1/2".parse()?), 2);
//! # Ok::<(), holonome_singularity::Error>(())
//! ```
//!
//! For another point, [`translate`](Polynomial::translate) it to the origin. Functions that are
//! generic over the field run on families through [`ParametricRing::stratify`].
#![forbid(unsafe_code)]

mod cohomology;
mod faces;
mod invariants;
#[doc(hidden)]
mod jets;
mod lattice;
mod local;
mod roots;
mod simplex;
mod staircase;
mod weights;

pub use cohomology::CohomologyClass;
pub use holonome_cgs as cgs;
pub use holonome_cgs::{ParametricRing, Stratified};
pub use holonome_field::{
    Certainty, Control, Error, Field, Hypothesis, Interruption, Rational, Rationals, Result,
};
pub use holonome_poly::{PolyRing, Polynomial};
#[doc(hidden)]
pub use invariants::any_unit;
pub use invariants::{exact_milnor_number, exact_tjurina_number, milnor_number, tjurina_number};
#[doc(hidden)]
pub use jets::{Jets, Purpose};
#[doc(hidden)]
pub use lattice::{SingularSet, global_cells, global_roots, local_cells};
pub use lattice::{lattice_roots, solution_dimensions};
pub use local::LocalIdeal;
pub use roots::Roots;
pub use weights::{Weights, mu_constant_deformation};

/// An answer, or the hypothesis that fails on a stratum.
pub type Outcome<T> = Result<T, Hypothesis>;

/// Separates a failed hypothesis, which is an answer on a stratum, from other errors.
#[doc(hidden)]
pub fn outcome<T>(result: Result<T>) -> Result<Outcome<T>> {
    match result {
        Err(Error::Hypothesis(failed)) => Ok(Err(failed)),
        other => other.map(Ok),
    }
}
