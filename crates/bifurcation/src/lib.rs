//! Tameness, critical values, singularities at infinity and the bifurcation set of a polynomial
//! function from Cⁿ to C.
//!
//! ```
//! use holonome_bifurcation::{Control, PolyRing, Rationals, bifurcation_set};
//!
//! // Broughton's polynomial has no critical point, and yet its fibre over 0 is special.
//! let f = PolyRing::new(Rationals, ["x", "y"])?.parse("x^2*y - x")?;
//! let set = bifurcation_set(&f, &Control::new())?;
//! assert!(!set.tame && set.critical.is_empty());
//! assert_eq!(set.values().unwrap()[0].to_string(), "t");
//! # Ok::<(), holonome_bifurcation::Error>(())
//! ```
//!
//! The methods follow Tajima and Nabeshima, *Methods for computing the bifurcation set of a
//! polynomial function I*. Results are as certain as the [`Control`] asks.
#![forbid(unsafe_code)]

mod critical;
pub mod family;
mod infinity;
mod set;
mod tame;
mod value;

pub use critical::{CriticalValue, critical_values};
pub use holonome_field::{
    Certainty, Control, Error, Hypothesis, Interruption, Rational, Rationals, Result,
};
pub use holonome_poly::{PolyRing, Polynomial};
pub use holonome_singularity as singularity;
pub use holonome_singularity::{Outcome, ParametricRing, Stratified};
pub use infinity::{PointAtInfinity, points_at_infinity};
pub use set::{BifurcationSet, bifurcation_set};
pub use tame::{Tameness, colengths_near_zero, tameness};
pub use value::Value;

fn require_function(f: &Polynomial) -> Result<()> {
    f.ring().require_commutative()?;
    if f.is_constant() { Err(Hypothesis::ConstantPolynomial.into()) } else { Ok(()) }
}
