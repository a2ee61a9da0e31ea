//! Bernstein–Sato polynomials (b-functions), annihilators of f^s, and holonomic D-modules.
//!
//! ```
//! use holonome_dmod::{Control, PolyRing, Rationals, b_function};
//!
//! let ring = PolyRing::new(Rationals, ["x", "y"])?;
//! let b = b_function(&ring.parse("x^3 + y^7 + x*y^5")?, &Control::new())?;
//! assert_eq!(b.log_canonical_threshold(), Some("10/21".parse()?));
//! assert_eq!(b.roots().degree(), 13);
//! # Ok::<(), holonome_dmod::Error>(())
//! ```
//!
//! Operators live in rings with the variables `x`, the derivations `dx` and `s`, so those names
//! are reserved. The module [`family`] has the same functions for polynomials with parameters.
#![forbid(unsafe_code)]

mod annihilator;
mod bfunction;
pub mod family;
mod grading;
mod holonomic;
mod hyperplanes;
mod malgrange;
mod operator;
mod orders;
mod rings;
mod root;
mod routes;
mod several;
mod solutions;
mod structure;
mod verify;

#[doc(hidden)]
pub use annihilator::Elimination;
pub use annihilator::{annihilator, annihilator_of_power, first_order_annihilators};
pub use bfunction::{BFunction, Method, Options, b_function, b_function_with, local_b_functions};
pub use holonome_cgs::{ParametricRing, Stratified, Stratum};
pub use holonome_field::{
    Certainty, Control, Error, Hypothesis, Interruption, Rational, Rationals, Result,
};
pub use holonome_groebner::{GroebnerBasis, Ideal};
pub use holonome_poly::{PolyRing, Polynomial};
pub use holonome_singularity::{Outcome, Roots};
pub use holonomic::{
    characteristic_ideal, holonomic_rank, ideal_b_function, initial_form, initial_ideal,
    is_holonomic, singular_locus,
};
pub use operator::bernstein_operator;
pub use rings::operator_ring;
pub use root::{Form, RootModule, candidate_roots, check_root, root_modules};
pub use several::{annihilator_of_product, bernstein_sato_ideal};
#[doc(hidden)]
pub use solutions::SolutionMatrix;
pub use solutions::{Solutions, root_solutions};
pub use verify::{annihilates, verify};
pub use {
    holonome_cgs as cgs, holonome_galgebra as galgebra, holonome_groebner as groebner,
    holonome_poly as poly, holonome_singularity as singularity,
};

#[cfg(doctest)]
#[doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
struct Readme;
