//! Reading and printing polynomials.

mod lexer;
mod names;
mod parser;
mod print;

pub use names::{ascii_name, variables_in};
pub use print::Notation;
