//! From texts to polynomials. Text is dropped or reinterpreted only if it has one reading.

mod answers;
mod comments;
mod coordinates;
mod display;
mod fields;
mod matrices;
mod msolve;
mod rings;
mod source;
mod split;
mod unknowns;

pub(crate) use answers::key_or_text;
pub(crate) use fields::{Extension, require_no_number_as_variable};
pub(crate) use matrices::parts;
pub(crate) use rings::{PastedOrder, PastedRing};
pub(crate) use source::{Source, pasted_parameters, polynomials, quotients};
pub(crate) use split::{Entry, Expect};
