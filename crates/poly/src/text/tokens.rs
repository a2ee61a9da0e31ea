//! The words of the grammar.

use holonome_field::Rational;

use super::dialect::Dialect;
use super::names::ascii_name;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Number(Rational),
    /// A name; `bracketed` if it was written `x(1)`, which could also be a product.
    Name {
        name: String,
        bracketed: bool,
    },
    /// What a name stands for, once that is known.
    Symbol(Symbol),
    Function(Function),
    /// SymPy's `Eq`.
    Equation,
    /// LaTeX's `\frac`.
    Fraction,
    /// The order of a derivative of an unknown function.
    Primes(u32),
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Equals,
    Comma,
    Open(char),
    Close(char),
}

impl Kind {
    pub(super) fn starts_operand(&self) -> bool {
        matches!(
            self,
            Kind::Number(_)
                | Kind::Name { .. }
                | Kind::Symbol(_)
                | Kind::Function(_)
                | Kind::Fraction
                | Kind::Open(_)
        )
    }

    pub(super) fn ends_operand(&self) -> bool {
        matches!(self, Kind::Number(_) | Kind::Name { .. } | Kind::Primes(_) | Kind::Close(_))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    /// The byte of the text at which it starts.
    pub(super) offset: usize,
    /// Whether no space stands before it.
    pub(super) is_tight: bool,
}

impl Token {
    pub(super) fn name(&self) -> Option<&str> {
        if let Kind::Name { name, .. } = &self.kind { Some(name) } else { None }
    }
}

/// The meaning of a name.
#[derive(Clone, Debug, PartialEq)]
pub enum Symbol {
    /// The variable of the ring with this index.
    Variable(usize),
    /// An element that the field of coefficients knows by this name.
    Coefficient(String),
    /// A number that is not rational.
    Constant(Constant),
    /// The unknown function of a differential equation.
    Unknown,
}

/// A number with a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    /// Euler's number.
    E,
    /// The number π.
    Pi,
    /// The imaginary unit.
    I,
}

impl Constant {
    pub(super) fn named(name: &str) -> Option<Self> {
        match name {
            "e" | "E" | "ℯ" => Some(Constant::E),
            "pi" | "Pi" | "π" => Some(Constant::Pi),
            "I" | "ii" | "im" => Some(Constant::I),
            _ => None,
        }
    }
}

/// A function that an integrand may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    /// The exponential.
    Exp,
    /// The square root.
    Sqrt,
    /// Euler's Γ.
    Gamma,
    /// Euler's B, of two arguments.
    Beta,
    /// The factorial.
    Factorial,
    /// The binomial coefficient.
    Binomial,
    /// The logarithm.
    Log,
    /// The sine.
    Sin,
    /// The cosine.
    Cos,
    /// The arctangent.
    Atan,
    /// The hyperbolic sine.
    Sinh,
    /// The hyperbolic cosine.
    Cosh,
    /// The error function.
    Erf,
    /// Its complement.
    Erfc,
    /// Airy's Ai.
    AiryAi,
    /// Airy's Bi.
    AiryBi,
    /// Bessel's J, of an order and an argument.
    BesselJ,
    /// Bessel's Y, of an order and an argument.
    BesselY,
    /// Bessel's I, of an order and an argument.
    BesselI,
    /// Bessel's K, of an order and an argument.
    BesselK,
    /// A solution of the equation with some number, at an argument.
    Solution,
}

impl Function {
    pub(super) fn named(word: &str, dialect: Dialect) -> Option<Self> {
        if dialect != Dialect::Integrand {
            return None;
        }
        match ascii_name(word).to_lowercase().as_str() {
            "exp" => Some(Function::Exp),
            "sqrt" => Some(Function::Sqrt),
            "gamma" => Some(Function::Gamma),
            "beta" => Some(Function::Beta),
            "factorial" => Some(Function::Factorial),
            "binomial" => Some(Function::Binomial),
            "log" | "ln" => Some(Function::Log),
            "sin" => Some(Function::Sin),
            "cos" => Some(Function::Cos),
            "atan" | "arctan" => Some(Function::Atan),
            "sinh" => Some(Function::Sinh),
            "cosh" => Some(Function::Cosh),
            "erf" => Some(Function::Erf),
            "erfc" => Some(Function::Erfc),
            "airyai" => Some(Function::AiryAi),
            "airybi" => Some(Function::AiryBi),
            "besselj" => Some(Function::BesselJ),
            "bessely" => Some(Function::BesselY),
            "besseli" => Some(Function::BesselI),
            "besselk" => Some(Function::BesselK),
            "solution" => Some(Function::Solution),
            _ => None,
        }
    }

    pub(super) fn arity(self) -> usize {
        use Function::{BesselI, BesselJ, BesselK, BesselY, Beta, Binomial, Solution};
        if matches!(self, Beta | Binomial | BesselJ | BesselY | BesselI | BesselK | Solution) {
            2
        } else {
            1
        }
    }
}
