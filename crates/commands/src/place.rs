//! The flags that ask a question at one rational point.

use clap::Args;
use holonome_field::Rational;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::Input;
use crate::report::{Item, Record};
use crate::values::{Number, rationals};

/// The point of a local question.
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Place {
    /// The answer at the origin
    #[arg(long)]
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub local: bool,
    /// The answer at this rational point
    #[arg(long, value_name = "1,0", value_delimiter = ',')]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<Vec<Number>>,
}

impl Place {
    /// `None` for the global question.
    pub(crate) fn point(&self, input: &Input) -> Option<Vec<Rational>> {
        let origin = || self.local.then(|| vec![Rational::ZERO; input.variables.len()]);
        self.at.as_deref().map(rationals).or_else(origin)
    }

    /// The key `at` of a local question.
    pub(crate) fn record(&self, input: &Input) -> Record {
        Record::default().with_some("at", self.point(input).as_ref().map(Item::list))
    }
}
