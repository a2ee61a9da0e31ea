//! Sparse multivariate polynomials over any [`Field`]: monomial orders, reading and printing,
//! gcd and factoring over Q, rational functions and algebraic extensions.
//!
//! ```
//! use holonome_poly::{Control, PolyRing, Rationals};
//!
//! let ring = PolyRing::new(Rationals, ["x", "y"])?;
//! let f = ring.parse("x³ − x y²")?;
//! assert_eq!(f.derivative(0).to_string(), "3*x^2-y^2");
//! assert_eq!(f.factor(&Control::new())?.to_string(), "x*(x+y)*(x-y)");
//! # Ok::<(), holonome_poly::Error>(())
//! ```
#![forbid(unsafe_code)]

mod arithmetic;
mod extension;
mod factor;
mod fraction;
mod gcd;
mod monomial;
mod order;
mod polynomial;
mod ring;
mod text;
mod univariate;

pub use extension::AlgebraicExtension;
pub use factor::{Factoring, Factorization};
pub use fraction::{Fraction, RationalFunctions};
pub use holonome_field as field;
pub use holonome_field::{
    Certainty, Control, Error, Field, Hypothesis, Integer, Interruption, PrimeField, Rational,
    Rationals, Result,
};
pub use monomial::{MAX_EXPONENT, Monomial};
pub use order::MonomialOrder;
pub use polynomial::{Polynomial, Term};
pub use ring::PolyRing;
#[doc(hidden)]
pub use ring::Product;
pub use text::{Notation, ascii_name, variables_in};
#[doc(hidden)]
pub use text::{derivation_target, is_julia_fraction, targeted};
pub use univariate::Univariate;
