use clap::Args;
use holonome_cgs::internal::Operations;
use holonome_field::{Error, Result};
use holonome_groebner::Ideal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::algebra::{Algebra, Given, GivenFamily, OverField, basis_table};
use crate::input::Expect;
use crate::job::{Job, Run};
use crate::report::{Coefficients, Item, Record, Report};
use crate::results::basis_record;

/// The ideal of all a for which a·Q lies in an ideal, for each Q given
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome quotient 'x^2*y' 'x*y^2' --by x --saturate")]
pub struct Quotient {
    /// The polynomials or operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The elements to divide by, with commas; may be repeated
    #[arg(long, value_name = "P,Q", required = true)]
    pub by: Vec<String>,
    /// Divide until nothing changes; in commutative rings
    #[arg(long)]
    pub saturate: bool,
    /// The algebra
    #[command(flatten)]
    #[serde(flatten)]
    pub algebra: Algebra,
    /// Each input is a row of R entries in brackets, and the rows generate a left submodule
    #[arg(long, value_name = "R")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rank: Option<usize>,
}

impl Run for Quotient {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        self.algebra.read(job, &self.input, Expect::Rows(self.rank), &self.by)?.run(job, self)
    }
}

impl OverField for Quotient {
    fn answer<F: Coefficients>(&self, given: &mut Given<'_, F>) -> Result<Record> {
        if given.rank.is_some() {
            if self.saturate {
                return Err(Error::InvalidArgument("--saturate needs ideals, not rows".into()));
            }
            let rows = given.submodule(&given.input)?;
            let mut shared = Ideal::new(&given.ring, [given.ring.one()])?.basis(given.control)?;
            for divisor in given.submodule(&given.others)?.generators() {
                let own = rows.quotient_by(divisor, given.control)?;
                shared = shared.ideal().intersection(&own.ideal(), given.control)?;
            }
            return Ok(basis_record(shared));
        }
        let ideal = given.ideal(&given.input)?;
        let divisors = given.ideal(&given.others)?;
        Ok(basis_record(if self.saturate {
            ideal.saturation(&divisors, given.control)?
        } else {
            ideal.quotient_by_all(divisors.generators(), given.control)?
        }))
    }

    fn table(&self, given: &mut GivenFamily<'_>) -> Result<Item> {
        let family = &given.family;
        let ideal = given.ideal(&given.input)?;
        let divisors = given.ideal(&given.others)?;
        let bases = if self.saturate {
            family.saturation(&ideal, &divisors, given.control)?
        } else {
            family.quotient(&ideal, &divisors, given.control)?
        };
        Ok(basis_table(family, &bases))
    }
}
