#![doc = include_str!("../README.md")]

mod certificate;
mod connection;
mod exponents;
mod frobenius;
mod gkz;
mod integrand;
mod ode;
mod operators;
mod parse;
mod pfaffian;
mod reduction;
mod scalar;
mod series;
mod systems;
mod telescope;
#[doc(hidden)]
pub mod theorems;

pub use certificate::{Certificate, Identity};
pub use connection::Connection;
pub use gkz::gkz;
pub use holonome_field::{
    self as field, Certainty, Control, Error, Hypothesis, Integer, Interruption, Progress,
    Rational, Rationals, Result,
};
pub use holonome_functors as functors;
pub use holonome_galgebra as galgebra;
pub use holonome_groebner::{self as groebner, Ideal};
pub use holonome_poly::{self as poly, Fraction, PolyRing, Polynomial, RationalFunctions};
pub use integrand::Integrand;
pub use ode::{Equation, SingularPoint};
pub use pfaffian::{Pfaffian, pfaffian};
pub use series::{LocalSolutions, Series, SymbolicSeries};
pub use systems::{ModulePfaffian, pfaffian_of_module};
pub use telescope::{Options, Telescoper, telescope, telescope_module};
