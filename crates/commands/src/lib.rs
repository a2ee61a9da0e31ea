#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod algebra;
mod algebraic;
mod certificates;
pub mod commands;
mod domain;
mod equations;
mod frames;
mod input;
#[doc(hidden)]
pub mod internal;
mod job;
mod limits;
mod order;
mod place;
mod point;
mod presentations;
mod proofs;
mod report;
mod request;
mod results;
mod rows;
mod stored;
mod values;

pub use commands::Command;
pub use holonome_core::{Citation, Derivation, Evidence, Theorem};
pub use holonome_field::{
    Certainty, Control, Error, Hypothesis, Interruption, Progress, Rational, Result,
};
pub use holonome_functors as functors;
pub use holonome_integrals as integrals;
pub use holonome_multiplier as multiplier;
pub use holonome_numerics as numerics;
pub use holonome_points as points;
pub use job::Setting;
pub use report::{FORMAT_VERSION, Format, Report};
pub use request::{Request, run, run_to_limit};
pub use stored::{Storable, Stored};
pub use values::Number;
pub use {
    holonome_bifurcation as bifurcation, holonome_dmod as dmod, holonome_kashiwara as kashiwara,
};
