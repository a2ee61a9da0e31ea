//! The keys of differential equations, and the flags that ask for more about one.

mod local;
mod syntax;

use clap::Args;
use holonome_field::{Control, Error, Rational, Result};
use holonome_integrals::{Connection, Equation};
use holonome_poly::Polynomial;
use local::{expansions, point_record, series_record};
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
pub use syntax::Syntax;

use crate::limits::is_infinity;
use crate::point::{Coordinate, Flag, OtherPoint, number_or_stand_in};
use crate::report::{Item, Record};
use crate::values::{Number, names, within};

/// Where the equations of an integral hold.
pub(crate) const CYCLES: &str = "for every closed cycle on which the integrand is regular; a boundary adds an inhomogeneous term";

/// What to give beside an ordinary differential operator.
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, JsonSchema)]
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
    // It comes before `around`, whose value it takes away unless that is rational.
    #[command(flatten)]
    #[schemars(skip)]
    pub(crate) far: OtherPoint<Around>,
    /// The point of those series: a number, or oo for series in 1/t [default: 0]
    #[arg(long, value_name = "T", value_parser = number_or_stand_in)]
    #[schemars(with = "Option<Coordinate>")]
    pub around: Option<Number>,
    /// Also expand those series in this parameter
    #[arg(long, value_name = "EPS")]
    pub expand: Option<String>,
    /// The highest power in that expansion [default: 2]
    #[arg(long, value_name = "K")]
    pub expand_to: Option<u32>,
    /// Also give the operator as another program reads it
    #[arg(long, value_enum)]
    pub syntax: Option<Syntax>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Around;

impl Flag for Around {
    const ID: &str = "around";
}

/// A [`Study`] in JSON, where one key holds any point.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Fields {
    theta: bool,
    recurrence: bool,
    singular_points: bool,
    series: Option<u32>,
    around: Option<Coordinate>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expand: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expand_to: Option<u32>,
    syntax: Option<Syntax>,
}

impl Serialize for Study {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let Study { theta, recurrence, singular_points, series, expand, expand_to, syntax, .. } =
            self.clone();
        Fields {
            theta,
            recurrence,
            singular_points,
            series,
            around: self.point(),
            expand,
            expand_to,
            syntax,
        }
        .serialize(out)
    }
}

impl<'de> Deserialize<'de> for Study {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        let Fields {
            theta,
            recurrence,
            singular_points,
            series,
            around,
            expand,
            expand_to,
            syntax,
        } = Fields::deserialize(json)?;
        let (around, far) = OtherPoint::read(around.map(|point| vec![point]));
        let around = around.and_then(|mut only| only.pop());
        Ok(Study {
            theta,
            recurrence,
            singular_points,
            series,
            far,
            around,
            expand,
            expand_to,
            syntax,
        })
    }
}

impl Study {
    /// Puts the point of the series at infinity, as `--around oo` does.
    pub fn set_around_infinity(&mut self) {
        self.around = None;
        (_, self.far) = OtherPoint::from_texts(["oo"]);
    }

    fn point(&self) -> Option<Coordinate> {
        self.far.coordinates(self.around.as_ref().map(std::slice::from_ref))?.pop()
    }

    fn series_keys(&self, equation: &Equation, count: usize, control: &Control) -> Result<Record> {
        let (around, found): (Option<Item>, _) = match (&self.around, self.point()) {
            (Some(point), _) => {
                (Some(point.0.clone().into()), equation.solutions(&point.0, count, control)?)
            }
            (_, None) => (None, equation.solutions(&Rational::ZERO, count, control)?),
            (_, Some(text)) if is_infinity(text.as_ref()) => (
                Some("oo".into()),
                equation.at_infinity()?.solutions(&Rational::ZERO, count, control)?,
            ),
            _ => {
                return Err(Error::InvalidArgument(
                    "--around expects a rational number, or oo".into(),
                ));
            }
        };
        let last = within("--expand-to", self.expand_to.unwrap_or(2), 0..=1000)?;
        let expanded = |name: &String| {
            expansions(&found, &names(std::slice::from_ref(name))[0], last.into(), control)
        };
        let expansions = self.expand.as_ref().map(expanded).transpose()?;
        Ok(Record::default()
            .with_some("around", around)
            .join(series_record(found, control)?)
            .with_some("expansions", expansions))
    }

    /// The keys of an operator in one variable.
    pub(crate) fn record(&self, operator: &Polynomial, control: &Control) -> Result<Record> {
        if (self.point().is_some() || self.expand.is_some()) && self.series.is_none() {
            let flag = if self.expand.is_some() { "--expand" } else { "--around" };
            return Err(Error::InvalidArgument(format!("{flag} needs --series")));
        }
        if self.expand_to.is_some() && self.expand.is_none() {
            return Err(Error::InvalidArgument("--expand-to needs --expand".into()));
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
            record = record.join(self.series_keys(&equation, count, control)?);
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
