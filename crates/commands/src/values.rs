//! The values of flags, read alike from the command line and from JSON.

use std::borrow::Cow;
use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use holonome_field::{Error, Rational, Rationals, Result};
use holonome_poly::{PolyRing, variables_in};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A rational number in any spelling that polynomials may use. In JSON it is a string or an integer.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Number(pub Rational);

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let constant = PolyRing::new(Rationals, [""; 0])?.parse(text);
        let invalid = |_| Error::InvalidArgument("expected a rational number, such as -5/6".into());
        Ok(Number(constant.map_err(invalid)?.constant_term()))
    }
}

impl From<Rational> for Number {
    fn from(value: Rational) -> Self {
        Number(value)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(self)
    }
}

/// A number in JSON.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected an integer, or a fraction in a string")]
pub(crate) enum Written {
    Integer(i64),
    Text(String),
}

impl From<Written> for String {
    fn from(number: Written) -> Self {
        match number {
            Written::Integer(value) => value.to_string(),
            Written::Text(text) => text,
        }
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        String::from(Written::deserialize(input)?).parse().map_err(serde::de::Error::custom)
    }
}

impl JsonSchema for Number {
    fn schema_name() -> Cow<'static, str> {
        "Number".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": ["string", "integer"], "description": "A rational number, such as \"-5/6\""})
    }
}

pub(crate) fn rationals(numbers: &[Number]) -> Vec<Rational> {
    numbers.iter().map(|number| number.0.clone()).collect()
}

/// The program puts a space before a negative number, so that it is not taken for a flag.
pub(crate) fn integer(text: &str) -> Result<i64, &'static str> {
    text.trim().parse().map_err(|_| "expected an integer")
}

pub(crate) fn within(flag: &str, value: u32, range: RangeInclusive<u32>) -> Result<u32> {
    let outside = || {
        Error::InvalidArgument(format!("{flag} must be from {} to {}", range.start(), range.end()))
    };
    range.contains(&value).then_some(value).ok_or_else(outside)
}

/// Our spelling of names that are given as in polynomials, such as `x(1)` or `\alpha`.
pub fn names(texts: &[String]) -> Vec<String> {
    let name = |text: &String| {
        let is_alone = |name: &String| {
            PolyRing::new(Rationals, [name])
                .and_then(|ring| Ok(ring.parse(text)? == ring.variable(0)))
                .unwrap_or(false)
        };
        match variables_in(&[text], &[], |_| true).as_deref() {
            Ok([only]) if is_alone(only) => only.clone(),
            _ => text.trim().to_owned(),
        }
    };
    texts.iter().map(name).collect()
}

/// The names and the numbers in the entries of a `flag`, such as `y=1/2`.
pub(crate) fn assignments(flag: &str, texts: &[String]) -> Result<Vec<(String, Rational)>> {
    let assignment = |text: &String| {
        let malformed = || {
            Error::InvalidArgument(format!(
                "{flag} expects entries such as y=1/2, not `{}`",
                text.trim()
            ))
        };
        let (name, value) = text.split_once('=').ok_or_else(malformed)?;
        Ok((names(&[name.into()]).concat(), value.parse::<Number>().map_err(|_| malformed())?.0))
    };
    texts.iter().map(assignment).collect()
}
