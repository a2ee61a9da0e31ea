use clap::{ArgAction, Args};
use holonome_dmod::{
    annihilator, annihilator_of_powers, annihilator_of_product, annihilator_of_symbolic_powers,
    family,
};
use holonome_field::{Error, Rationals, Result};
use holonome_functors::{annihilator_of_exponential, annihilator_of_fraction};
use holonome_poly::{PolyRing, Polynomial, variables_in};
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::input::Expect;
use crate::job::{Job, Run, no_parameters};
use crate::point::{Coordinate, Flag, OtherPoint, number_or_stand_in};
use crate::report::{Item, Record, Report};
use crate::results::Keys;
use crate::values::{Number, rationals};

/// The annihilator of f^s or f1^s1…fp^sp, of such powers with other exponents, of a fraction or an exponential
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome annihilator 'x^2+y^3'")]
pub struct Annihilator {
    /// The polynomials
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    // It comes before `alpha`, whose values it takes away unless all are rational.
    #[command(flatten)]
    #[schemars(skip)]
    symbolic: OtherPoint<Alpha>,
    /// Exponents in place of s, one for each polynomial: rational numbers, or polynomials in new symbols
    #[arg(long, value_name = "A,B", value_delimiter = ',', action = ArgAction::Set, value_parser = number_or_stand_in)]
    #[schemars(with = "Option<Vec<Coordinate>>")]
    pub alpha: Option<Vec<Number>>,
    /// The annihilator of the fraction P/Q
    #[arg(long, value_name = "Q")]
    pub denominator: Option<String>,
    /// The annihilator of exp(P), or of exp(P/Q)
    #[arg(long)]
    pub exponential: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Alpha;

impl Flag for Alpha {
    const ID: &str = "alpha";
}

/// An [`Annihilator`] in JSON, where one key holds any exponents.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Fields {
    input: Vec<String>,
    alpha: Option<Vec<Coordinate>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    denominator: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    exponential: bool,
}

impl Serialize for Annihilator {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let Annihilator { input, denominator, exponential, .. } = self.clone();
        Fields { input, alpha: self.exponents(), denominator, exponential }.serialize(out)
    }
}

impl<'de> Deserialize<'de> for Annihilator {
    fn deserialize<D: Deserializer<'de>>(json: D) -> Result<Self, D::Error> {
        let Fields { input, alpha, denominator, exponential } = Fields::deserialize(json)?;
        let (alpha, symbolic) = OtherPoint::read(alpha);
        Ok(Annihilator { input, symbolic, alpha, denominator, exponential })
    }
}

impl Run for Annihilator {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        if self.exponential || self.denominator.is_some() {
            return self.of_function(job);
        }
        if let (None, Some(exponents)) = (&self.alpha, self.exponents()) {
            return self.of_symbolic_powers(job, &exponents);
        }
        let input = job.many(&self.input)?;
        let control = job.control;
        let basis = match (&input.family, &input.polynomials[..], &self.alpha) {
            (Some(ring), [f], None) => {
                return input.report(family::annihilator(ring, f, control)?.record());
            }
            (Some(_), ..) => {
                return Err(no_parameters(
                    "the annihilator of a power, or of several polynomials,",
                ));
            }
            (None, all, Some(exponents)) => {
                annihilator_of_powers(all, &rationals(exponents), control)?
            }
            (None, [f], None) => annihilator(f, control)?,
            (None, all, None) => annihilator_of_product(all, control)?,
        };
        input.report(basis_record(basis.ring(), basis.elements()))
    }
}

fn basis_record(ring: &PolyRing<Rationals>, elements: &[Polynomial]) -> Record {
    Record::of("basis", Item::ideal(ring, elements.iter().map(Polynomial::primitive)))
}

impl Annihilator {
    /// Sets the exponents from their texts, as `--alpha` does. They may be symbolic.
    pub fn set_exponents(&mut self, exponents: impl IntoIterator<Item = impl Into<String>>) {
        (self.alpha, self.symbolic) = OtherPoint::from_texts(exponents);
    }

    fn exponents(&self) -> Option<Vec<Coordinate>> {
        self.symbolic.coordinates(self.alpha.as_deref())
    }

    fn of_function(&self, job: &Job<'_>) -> Result<Report> {
        if self.exponents().is_some() {
            let cause = "--alpha does not go with --denominator or --exponential";
            return Err(Error::InvalidArgument(cause.into()));
        }
        let source = job.source(&self.input, Expect::One)?;
        let text = self.denominator.as_deref().unwrap_or("1");
        let (input, below) = job.functions_and_one(&source, "--denominator", text)?;
        let above = input.plain("the annihilator of a fraction or an exponential")?;
        let basis = match self.exponential {
            true => annihilator_of_exponential(above, &below, job.control)?,
            false => annihilator_of_fraction(above, &below, job.control)?,
        };
        input.report(Record::of("basis", basis.iter().map(Polynomial::primitive).collect::<Item>()))
    }

    fn of_symbolic_powers(&self, job: &Job<'_>, exponents: &[Coordinate]) -> Result<Report> {
        let texts: Vec<&str> = exponents.iter().map(AsRef::as_ref).collect();
        let known: Vec<&str> = job.parameters.iter().map(String::as_str).collect();
        let names = [job.parameters.clone(), variables_in(&texts, &known, |_| true)?].concat();
        let symbols = PolyRing::new(Rationals, names)?;
        let exponents = texts.iter().map(|text| symbols.parse(text)).collect::<Result<Vec<_>>>()?;

        let input = job.with_parameters(Vec::new()).many(&self.input)?;
        let found = annihilator_of_symbolic_powers(&input.polynomials, &exponents, job.control)?;
        let note = format!(
            "the basis gives the whole annihilator, unless all of `exceptional` vanish for an integer {} of at least 1",
            found.shift
        );
        let values = found.exceptional_from.as_ref().map(Item::list);
        input.report(
            basis_record(found.basis.ring(), found.basis.elements())
                .with("exceptional", Item::from_iter(found.exceptional))
                .with_some("exceptional_from", values)
                .with("note", note),
        )
    }
}
