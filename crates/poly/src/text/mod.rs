//! Reading and printing polynomials.

mod foreign;
mod lexer;
mod names;
mod parser;
pub(crate) mod print;
mod variables;

pub use lexer::is_julia_fraction;
pub use names::{ascii_name, derivation_target, targeted};
pub use print::Notation;
pub use variables::variables_in;
