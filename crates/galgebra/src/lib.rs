//! G-algebras: rings with a basis of ordered monomials and relations
//! `xⱼ·xᵢ = c·xᵢ·xⱼ + (lower terms)`.
//!
//! Each constructor returns a [`PolyRing`], whose parser and `*` follow the relations.
//!
//! ```
//! use holonome_galgebra::{PolyRing, Rationals, weyl, with_relations};
//!
//! let d = weyl(Rationals, ["x"])?;
//! assert_eq!(d.parse("dx^2*x^2")?.to_string(), "x^2*dx^2+4*x*dx+2");
//!
//! let symbols = PolyRing::new(Rationals, ["e", "f", "h"])?;
//! let sl2 = with_relations(&symbols, ["f*e = e*f - h", "h*e = e*h + 2*e", "h*f = f*h - 2*f"])?;
//! let (casimir, e) = (sl2.parse("4*e*f + h^2 - 2*h")?, sl2.variable(0));
//! assert_eq!(&casimir * &e, &e * &casimir);
//! # Ok::<(), holonome_galgebra::Error>(())
//! ```
#![forbid(unsafe_code)]

mod closed;
mod derived;
#[doc(hidden)]
pub mod internal;
mod named;
mod relation;
mod relations;
mod structure;
mod table;

pub use derived::{associated_graded, change_field, homogenized, tensor};
pub use holonome_field::{
    self as field, Certainty, Control, Error, Field, Hypothesis, Integer, Interruption, PrimeField,
    Progress, Rational, Rationals, Result,
};
pub use holonome_poly::{
    self as poly, Factorization, Monomial, MonomialOrder, Notation, PolyRing, Polynomial,
    Univariate,
};
pub use named::{act, shift, weyl, weyl_pairs};
pub use relation::Relation;
pub use relations::{g_algebra, with_relations};
pub use structure::relations;
