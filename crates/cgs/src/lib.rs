//! Answers that depend on parameters: constructible sets, stratifications, and comprehensive
//! Gröbner systems in commutative rings and every G-algebra.
//!
//! ```
//! use holonome_cgs::{Control, ParametricRing, PolyRing, Rationals};
//!
//! let family = ParametricRing::new(&PolyRing::new(Rationals, ["x"])?, ["a", "b"])?;
//! let system = family.groebner_system(&[family.ring().parse("a*x - b")?], &Control::new())?;
//! let lines: Vec<String> = system.iter().map(|(stratum, basis)| format!("{stratum}: {basis:?}")).collect();
//! assert_eq!(lines, ["a ≠ 0: [a*x-b]", "a = 0, b ≠ 0: [1]", "a = 0, b = 0: []"]);
//! # Ok::<(), holonome_cgs::Error>(())
//! ```
//!
//! Parameters range over C, and all conditions on them have rational coefficients. Results are
//! as certain as the [`Control`] asks.
#![forbid(unsafe_code)]

#[doc(hidden)]
mod cell;
mod constructible;
mod family;
mod generic;
mod primes;
mod rank;
mod stratified;
mod stratum;
mod system;
#[doc(hidden)]
mod variety;

#[doc(hidden)]
pub use cell::{Cell, Cells, refine};
pub use constructible::ConstructibleSet;
pub use family::ParametricRing;
pub use generic::{GenericPoint, GenericValue};
pub use holonome_field::{
    Certainty, Control, Error, Field, Hypothesis, Interruption, Rational, Rationals, Result,
};
pub use holonome_groebner as groebner;
pub use holonome_poly::{PolyRing, Polynomial};
#[doc(hidden)]
pub use rank::rank_cells;
pub use stratified::Stratified;
pub use stratum::Stratum;
#[doc(hidden)]
pub use variety::{Variety, radical};
