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

#[doc(hidden)]
mod closed;
mod derived;
mod named;
mod relations;
mod structure;
mod table;

#[doc(hidden)]
pub use closed::Pair;
pub use derived::{associated_graded, change_field, homogenized, tensor};
#[doc(hidden)]
pub use derived::{rearranged, with_central};
pub use holonome_poly as poly;
pub use holonome_poly::{
    Error, Field, MonomialOrder, PolyRing, Polynomial, PrimeField, Rationals, Result,
};
pub use named::{act, shift, weyl, weyl_pairs};
pub use relations::{Relation, g_algebra, relations, with_relations};
#[doc(hidden)]
pub use structure::closed_pairs;
