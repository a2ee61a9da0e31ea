//! The keys of differential equations, and the flags that ask for more about one.

use clap::{Args, ValueEnum};
use holonome_field::{Control, Error, Rational, Result};
use holonome_integrals::{Connection, Equation, Series, SingularPoint};
use holonome_poly::Polynomial;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::report::{Item, Record};
use crate::values::{Number, within};

/// What to give beside an ordinary differential operator.
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Study {
    /// Also give the operator in θ = t·∂t
    #[arg(long)]
    pub theta: bool,
    /// Also give the recurrence of the coefficients of its series at 0
    #[arg(long)]
    pub recurrence: bool,
    /// Also give its singular points, with their exponents
    #[arg(long)]
    pub singular_points: bool,
    /// Also give this many terms of its series solutions
    #[arg(long, value_name = "N")]
    pub series: Option<u32>,
    /// The point of those series [default: 0]
    #[arg(long, value_name = "T")]
    pub around: Option<Number>,
    /// Also give the operator as another program reads it
    #[arg(long, value_enum)]
    pub syntax: Option<Syntax>,
}

/// A program that reads differential equations.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, ValueEnum, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Syntax {
    /// An operator in Dt
    OreAlgebra,
    /// An equation for y of t
    Mathematica,
    /// The same for Maple
    Maple,
}

fn spelled(equation: &Equation, syntax: Syntax) -> Result<String> {
    let coefficients = equation.coefficients()?;
    let (t, y) = (&coefficients[0].ring().names()[0], coefficients[0].ring().fresh_name("y"));
    let term = |(k, c): (usize, &Polynomial)| match (syntax, k) {
        (Syntax::OreAlgebra, 0) => format!("({c})"),
        (Syntax::OreAlgebra, _) => format!("({c})*D{t}^{k}"),
        (Syntax::Mathematica, _) => format!("({c})*Derivative[{k}][{y}][{t}]"),
        (Syntax::Maple, 0) => format!("({c})*{y}({t})"),
        (Syntax::Maple, _) => format!("({c})*diff({y}({t}), {t}${k})"),
    };
    let sum = coefficients
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, c)| !c.is_zero())
        .map(term)
        .collect::<Vec<_>>()
        .join(" + ");
    Ok(match syntax {
        Syntax::OreAlgebra => sum,
        Syntax::Mathematica => format!("{} == 0", sum.replace('_', "$")),
        Syntax::Maple => sum + " = 0",
    })
}

impl Study {
    /// The keys of an operator in one variable.
    pub(crate) fn record(&self, operator: &Polynomial, control: &Control) -> Result<Record> {
        if self.around.is_some() && self.series.is_none() {
            return Err(Error::InvalidArgument("--around needs --series".into()));
        }
        let equation = Equation::new(operator)?;
        let point = |point: SingularPoint| {
            Record::of("roots_of", Item::or(point.polynomial, "infinity"))
                .with("regular", point.is_regular)
                .with("exponents", Item::list(&point.exponents))
                .with("indicial", point.indicial)
        };
        let series = |found: Series| {
            Record::of("exponent", found.exponent)
                .with("terms", found.coefficients.iter().map(Item::list).collect::<Item>())
        };
        let expand = |count| {
            let point = self.around.clone().map_or(Rational::ZERO, |point| point.0);
            equation.series(&point, within("--series", count, 1..=1_000_000)? as usize, control)
        };
        let points = self.singular_points.then(|| equation.singular_points(control)).transpose()?;
        Ok(Record::of("operator", operator.clone())
            .with("order", equation.order())
            .with("degree", equation.degree())
            .with_some("theta", self.theta.then(|| equation.in_theta()).transpose()?)
            .with_some("text", self.syntax.map(|syntax| spelled(&equation, syntax)).transpose()?)
            .with_some(
                "recurrence",
                self.recurrence.then(|| equation.recurrence().map(Item::from_iter)).transpose()?,
            )
            .with_some(
                "singular_points",
                points.map(|all| all.into_iter().map(point).collect::<Item>()),
            )
            .with_some(
                "series",
                self.series
                    .map(expand)
                    .transpose()?
                    .map(|all| all.into_iter().map(series).collect::<Item>()),
            ))
    }
}

/// The rank, the entries of the column Y, and the matrices.
pub(crate) fn connection_record(connection: &Connection, frame: Item) -> Record {
    let matrices = connection.variables().iter().zip(connection.matrices());
    let matrices = matrices.fold(Record::default(), |all, (name, rows)| {
        all.with(name.clone(), rows.iter().map(Item::list).collect::<Item>())
    });
    Record::of("rank", connection.rank()).with("frame", frame).with("matrices", matrices)
}
