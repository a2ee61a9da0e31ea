//! Numbers that are given by a formula, and the value of a formula at a point.

use std::str::FromStr;

use holonome_field::{Error, Field, Rational, Rationals, Result};
use holonome_poly::PolyRing;
use holonome_poly::internal::{self, Dialect, Form, Function, Node, Reading, Symbol};

use crate::ball::Ball;
use crate::functions::Functions;
use crate::gaussian::Gaussian;

/// An exact number such as `1/3`, `2+I`, `sqrt(pi)/2` or `Gamma(1/3)*log(2)`. Branches are the principal ones.
#[derive(Clone, Debug)]
pub struct Constant(pub(crate) Node);

impl FromStr for Constant {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(Constant(PolyRing::new(Rationals, [""; 0])?.syntax(Dialect::Integrand, text)?))
    }
}

impl From<Rational> for Constant {
    fn from(value: Rational) -> Self {
        Constant(Node { form: Form::Number(value), offset: 0 })
    }
}

/// Powers above this are not multiplied out exactly.
const MAX_EXACT_POWER: i64 = 64;

/// The value of a tree that has only the four operations.
fn exact(node: &Node, point: &[Rational]) -> Option<Rational> {
    let value = |part: &Node| exact(part, point);
    match &node.form {
        Form::Number(number) => Some(number.clone()),
        Form::Symbol(Symbol::Variable(variable)) => point.get(*variable).cloned(),
        Form::Sum(parts) => {
            parts.iter().try_fold(Rational::ZERO, |sum, part| Some(sum + value(part)?))
        }
        Form::Product(parts) => {
            parts.iter().try_fold(Rational::ONE, |all, part| Some(all * value(part)?))
        }
        Form::Negation(of) => Some(-value(of)?),
        Form::Reciprocal(of) => value(of)?.recip().ok(),
        Form::Power(base, exponent) => {
            let whole = value(exponent).filter(Rational::is_integer)?.floor().to_i64()?;
            value(base)?.pow((whole.abs() <= MAX_EXACT_POWER).then_some(whole as i32)?).ok()
        }
        _ => None,
    }
}

impl Functions<'_> {
    /// The value of a tree whose variables have the values `point`.
    pub(crate) fn value(self, node: &Node, point: &[Rational]) -> Result<Ball> {
        if let Some(number) = exact(node, point) {
            return Ok(self.number(&number));
        }
        let balls = self.balls;
        let value = |part: &Node| self.value(part, point);
        let inverse = |ball: Ball| match balls.is_zero(&ball) {
            true => Err(holonome_field::Hypothesis::DivisionByZero.into()),
            false => balls.inv(&ball),
        };
        match &node.form {
            Form::Symbol(Symbol::Constant(internal::Constant::E)) => self.exp(&balls.one()),
            Form::Symbol(Symbol::Constant(internal::Constant::Pi)) => self.pi(),
            Form::Symbol(Symbol::Constant(internal::Constant::I)) => {
                Ok(balls.gaussian(&Gaussian::I))
            }
            Form::Sum(parts) => {
                parts.iter().try_fold(balls.zero(), |sum, part| Ok(balls.add(&sum, &value(part)?)))
            }
            Form::Product(parts) => parts
                .iter()
                .try_fold(balls.one(), |product, part| Ok(balls.mul(&product, &value(part)?))),
            Form::Negation(of) => Ok(balls.neg(&value(of)?)),
            Form::Reciprocal(of) => inverse(value(of)?),
            Form::Power(base, exponent) => match exact(exponent, point) {
                Some(exponent) => self.power(&value(base)?, &exponent),
                None => self.exp(&balls.mul(&self.log(&value(base)?)?, &value(exponent)?)),
            },
            Form::Call(function, arguments) => self.call(*function, arguments, point),
            _ => Err(Error::InvalidArgument("a number holds an unknown symbol".into())),
        }
    }

    fn call(self, function: Function, arguments: &[Node], point: &[Rational]) -> Result<Ball> {
        let balls = self.balls;
        let first = self.value(&arguments[0], point)?;
        if let Some([value, _]) = self.elementary(function, &first)? {
            return Ok(value);
        }
        let one = Rational::ONE;
        let rationals: Option<Vec<Rational>> =
            arguments.iter().map(|own| exact(own, point)).collect();
        let beta = |a: &Rational, b: &Rational| {
            balls.div(&balls.mul(&self.gamma(a)?, &self.gamma(b)?), &self.gamma(&(a + b))?)
        };
        match (function, rationals.as_deref()) {
            (Function::Exp, _) => self.exp(&first),
            (Function::Sqrt, _) => self.power(&first, &Rational::new(1, 2)?),
            (Function::Gamma, Some([z])) => self.gamma(z),
            (Function::Factorial, Some([n])) => self.gamma(&(n + one)),
            (Function::Beta, Some([a, b])) => beta(a, b),
            (Function::Binomial, Some([n, k])) => {
                balls.inv(&balls.scaled(&beta(&(k + &one), &(n - k + &one))?, &(n + &one).into()))
            }
            (_, Some([z])) => self.special(function, &Rational::ZERO, z).map(|[value, _]| value),
            (_, Some([index, z])) => self.special(function, index, z).map(|[value, _]| value),
            _ => Err(Error::InvalidArgument(
                "a special function needs rational arguments here".into(),
            )),
        }
    }
}
