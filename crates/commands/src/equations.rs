//! The keys of differential equations, and the flags that ask for more about one.

mod local;
mod syntax;

use clap::Args;
use holonome_field::{Control, Error, Rational, Result};
use holonome_integrals::{Connection, Equation};
use holonome_poly::Polynomial;
use local::{point_record, series_record};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub use syntax::Syntax;

use crate::report::{Item, Record};
use crate::values::{Number, within};

/// Where the equations of an integral hold.
pub(crate) const CYCLES: &str = "for every closed cycle on which the integrand is regular; a boundary adds an inhomogeneous term";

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

impl Study {
    /// The keys of an operator in one variable.
    pub(crate) fn record(&self, operator: &Polynomial, control: &Control) -> Result<Record> {
        if self.around.is_some() && self.series.is_none() {
            return Err(Error::InvalidArgument("--around needs --series".into()));
        }
        let equation = Equation::new(operator)?;
        let mut record = Record::of("operator", operator.clone())
            .with("order", equation.order())
            .with("degree", equation.degree());
        if self.theta {
            record = record.with("theta", equation.in_theta()?);
        }
        if let Some(syntax) = self.syntax {
            record = record.join(syntax.record(&equation)?);
        }
        if self.recurrence {
            record = record.with("recurrence", Item::from_iter(equation.recurrence()?));
        }
        if self.singular_points {
            let points = equation.singular_points(control)?.into_iter();
            let points = points.map(|point| point_record(point, equation.order()));
            record = record.with("singular_points", points.collect::<Item>());
        }
        if let Some(count) = self.series {
            let count = within("--series", count, 1..=1_000_000)? as usize;
            let around = self.around.clone().map(|point| point.0);
            let found =
                equation.solutions(around.as_ref().unwrap_or(&Rational::ZERO), count, control)?;
            record = record.with_some("around", around).join(series_record(found, control)?);
        }
        Ok(record)
    }
}

/// The value of the key `least`, which is never false.
pub(crate) fn least_item(is_known: bool) -> Item {
    Item::or(is_known.then_some(true), "not known")
}

/// The first-order system of an integral, on the integrals of these masters.
pub(crate) fn system_record(connection: &Connection, masters: &[String]) -> Record {
    connection_record(connection, Item::list(masters))
        .with("integral", Item::list(connection.start()))
}

/// The rank, the entries of the column Y, and the matrices.
pub(crate) fn connection_record(connection: &Connection, frame: Item) -> Record {
    let matrices = connection.variables().iter().zip(connection.matrices());
    let matrices = matrices
        .fold(Record::default(), |all, (name, rows)| all.with(name.clone(), Item::rows(rows)));
    Record::of("rank", connection.rank()).with("frame", frame).with("matrices", matrices)
}
