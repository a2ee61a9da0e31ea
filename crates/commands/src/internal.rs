//! For the other Holonome crates; no part of the stable interface.

mod plain;

use holonome_field::{Control, Error, Field, Result};
use holonome_numerics::DoubleSystem;
use holonome_poly::{Notation, Polynomial};

use crate::job::Job;
use crate::report::{Element, Ring};
pub use crate::values::names;
use crate::{Command, Request};
pub use plain::Plain;

/// The flags of the command with this name, without building those of the others.
pub fn flags_of(name: &str) -> Option<clap::Command> {
    crate::commands::flags_of(name)
}

/// A polynomial of a ring that is given as one entry of the `rings` of an answer.
#[derive(Clone, Debug)]
pub struct Value(Element);

fn terms<F: Field>(p: &Polynomial<F>) -> Vec<(Vec<u32>, String)> {
    p.terms().iter().map(|(monomial, c)| (monomial.to_vec(), p.field().format(c))).collect()
}

impl Value {
    pub fn parse(ring: &str, text: &str) -> Result<Self> {
        let invalid = |error| Error::InvalidArgument(format!("the ring is not valid: {error}"));
        serde_json::from_str::<Ring>(ring).map_err(invalid)?.zero()?.parse(text).map(Value)
    }

    /// `None` over an extension.
    pub fn into_plain(self) -> Option<Plain> {
        Plain::of(self.0)
    }

    pub fn text(&self) -> String {
        self.0.format(Notation::Plain)
    }

    pub fn latex(&self) -> String {
        self.0.format(Notation::Latex)
    }

    /// The exponents and the coefficient of each term.
    pub fn terms(&self) -> Vec<(Vec<u32>, String)> {
        match &self.0 {
            Element::Rational(p) => terms(p),
            Element::Modular(p) => terms(p),
            Element::Algebraic(p) => terms(p),
            Element::Finite(p) => terms(p),
        }
    }
}

/// Each subject of the help, with its commands.
pub const SUBJECTS: &[(&str, &[&str])] = crate::commands::SUBJECTS;

/// The system of a request to `evaluate`, ready for many points in double precision.
pub fn double_system(request: &Request, control: &Control) -> Result<DoubleSystem> {
    let Command::Evaluate(command) = &request.command else {
        return Err(Error::Internal("only `evaluate` has a system in doubles"));
    };
    command.double_system(&Job::new(&request.setting, &command.input, false, control))
}
