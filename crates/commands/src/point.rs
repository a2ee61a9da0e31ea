//! Flags that were released as lists of rational numbers, and take more: `--at` and `--alpha`.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::marker::PhantomData;

use clap::{ArgMatches, Args, FromArgMatches};
use holonome_field::Result;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize};

use crate::values::{Number, Written};

/// The text of a coordinate.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Coordinate(String);

impl<'de> Deserialize<'de> for Coordinate {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        Ok(Coordinate(Written::deserialize(input)?.into()))
    }
}

impl JsonSchema for Coordinate {
    fn schema_name() -> Cow<'static, str> {
        "Coordinate".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": ["string", "integer"], "description": "A number, such as \"-5/6\" or \"1+sqrt(2)\""})
    }
}

/// Names a flag.
pub(crate) trait Flag {
    const ID: &str;
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct At;

impl Flag for At {
    const ID: &str = "at";
}

/// What a list of [`Number`]s cannot hold: a point with a coordinate that is not rational.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct OtherPoint<F>(Option<Vec<Coordinate>>, PhantomData<F>);

/// A point in its two halves, of which one at most is there.
pub(crate) type Halves<F> = (Option<Vec<Number>>, OtherPoint<F>);

impl<F> OtherPoint<F> {
    pub(crate) fn read(coordinates: Option<Vec<Coordinate>>) -> Halves<F> {
        let numbers = |all: &Vec<Coordinate>| all.iter().map(|c| c.0.parse().ok()).collect();
        match coordinates.as_ref().and_then(numbers) {
            Some(rational) => (Some(rational), OtherPoint(None, PhantomData)),
            None => (None, OtherPoint(coordinates, PhantomData)),
        }
    }

    pub(crate) fn from_texts(texts: impl IntoIterator<Item = impl Into<String>>) -> Halves<F> {
        Self::read(Some(texts.into_iter().map(|text| Coordinate(text.into())).collect()))
    }

    /// The whole point, of which `rational` is the other half.
    pub(crate) fn coordinates(&self, rational: Option<&[Number]>) -> Option<Vec<Coordinate>> {
        let written = |numbers: &[Number]| {
            numbers.iter().map(|number| Coordinate(number.to_string())).collect()
        };
        rational.map(written).or_else(|| self.0.clone())
    }
}

impl AsRef<str> for Coordinate {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

/// Lets every text through the flag. [`OtherPoint`] takes away a point that has a stand-in.
pub(crate) fn number_or_stand_in(text: &str) -> Result<Number> {
    Ok(text.parse().unwrap_or_default())
}

impl<F: Flag> FromArgMatches for OtherPoint<F> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Self::from_arg_matches_mut(&mut matches.clone())
    }

    fn from_arg_matches_mut(matches: &mut ArgMatches) -> Result<Self, clap::Error> {
        let Some(texts) = matches.get_raw(F::ID) else { return Ok(OtherPoint(None, PhantomData)) };
        let (rational, point) = Self::from_texts(texts.map(OsStr::to_string_lossy));
        if rational.is_none() {
            matches.remove_many::<Number>(F::ID);
        }
        Ok(point)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        self.update_from_arg_matches_mut(&mut matches.clone())
    }

    fn update_from_arg_matches_mut(&mut self, matches: &mut ArgMatches) -> Result<(), clap::Error> {
        if matches.contains_id(F::ID) {
            *self = Self::from_arg_matches_mut(matches)?;
        }
        Ok(())
    }
}

/// It has no flag of its own.
impl<F: Flag> Args for OtherPoint<F> {
    fn augment_args(command: clap::Command) -> clap::Command {
        command
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        command
    }
}
