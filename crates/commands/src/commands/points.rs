use std::any::Any;

use clap::Args;
use holonome_field::{Control, Error, Field, Integer, Rational, Result};
use holonome_groebner::Ideal;
use holonome_points::{ComplexDisc, Embedding, Interval, Parametrization, points};
use holonome_poly::Univariate;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::algebra::{Algebra, Given, GivenFamily, OverField};
use crate::algebraic::NumberField;
use crate::input::Expect;
use crate::job::{Job, Run, no_parameters};
use crate::proofs::{self, proving};
use crate::report::{Coefficients, Item, Record, Report};

const DEFAULT_PRECISION: u32 = 53;

/// The solutions of a polynomial system that has finitely many
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome points 'x^2+y^2=3' 'x*y=1'")]
pub struct Points {
    /// The polynomials or equations
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// No side of a box is longer than 2^-BITS; by default 53
    #[arg(long, value_name = "BITS")]
    pub precision: Option<u32>,
    /// Also approximate all complex points
    #[arg(long)]
    pub complex: bool,
    /// The algebra
    #[command(flatten)]
    #[serde(flatten)]
    pub algebra: Algebra,
    /// Prove the answer, and write a certificate that `check` reads
    #[arg(long, value_name = "PATH")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub certificate: Option<String>,
}

impl Run for Points {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        if let Some(path) = &self.certificate {
            let ideal =
                self.algebra.read(job, &self.input, Expect::Many, &[])?.certifiable_ideal(job)?;
            let plain = Points { certificate: None, ..self.clone() };
            return proving(
                job,
                path,
                |job| plain.run(job),
                |job, answer, prime| proofs::ideals::of_points(&ideal, answer, prime, job.control),
            );
        }
        self.algebra.read(job, &self.input, Expect::Many, &[])?.run(job, self)
    }
}

impl OverField for Points {
    fn answer<F: Coefficients>(&self, given: &mut Given<'_, F>) -> Result<Record> {
        if given.ring.field().characteristic() > 0 && (self.complex || self.precision.is_some()) {
            let cause = "--precision and --complex need characteristic 0";
            return Err(Error::InvalidArgument(cause.into()));
        }
        if given.ring.field().named("t").is_some() {
            let reason = "is the unknown of the parametrization; give the generator another name";
            return Err(Error::InvalidName { name: "t".into(), reason: reason.into() });
        }
        let ideal = given.ideal(&given.input)?;
        let control = given.control;
        let names = ideal.ring().names();
        let found = points(&ideal, &control.stage("points"))?;
        let mut certainty = found.certainty;
        let mut answer = Record::of("count", found.count).with("colength", found.colength);
        if let Some(Some(over_q)) = (&found.parametrization as &dyn Any).downcast_ref() {
            answer = answer.join(self.over_q(over_q, names, control)?);
        }
        if let Some(algebraic) = (&ideal as &dyn Any).downcast_ref() {
            answer = answer.join(self.over_number_field(algebraic, control)?);
            certainty = certainty.min(control.certainty());
        }
        let exact = found.parametrization.map(|exact| rur(&exact, names)).transpose()?;
        Ok(answer
            .with("rur", Item::or(exact, "none: the field is too small to tell the points apart"))
            .with("certainty", certainty))
    }

    fn table(&self, _: &mut GivenFamily<'_>) -> Result<Item> {
        Err(no_parameters("points"))
    }
}

fn rur<F: Coefficients>(exact: &Parametrization<F>, names: &[String]) -> Result<Record> {
    let in_t = |p: &Univariate<F>| p.in_variable("t");
    let numerators = exact.numerators().iter().map(in_t).collect::<Result<Vec<_>>>()?;
    Ok(Record::of("separating_element", exact.separating_element().clone())
        .with("polynomial", in_t(exact.polynomial())?)
        .with("denominator", in_t(&exact.denominator())?)
        .with("numerators", Item::by_variable(names, numerators)))
}

impl Points {
    fn over_q(
        &self,
        exact: &Parametrization,
        names: &[String],
        control: &Control,
    ) -> Result<Record> {
        let decimals = Decimals::new(self.precision)?;
        let real = exact.real_points(decimals.bits, control)?;
        let complex = self.complex.then(|| exact.complex_points(decimals.bits, control));
        Ok(decimals.record(names, &real, complex.transpose()?))
    }

    /// Which points are real depends on the value of the generator, so the answer names it.
    fn over_number_field(&self, ideal: &Ideal<NumberField>, control: &Control) -> Result<Record> {
        let decimals = Decimals::new(self.precision)?;
        let bits = decimals.bits;
        let field = ideal.ring().field();
        let embedding = Embedding::new(field, control)?;
        let real = embedding.real_points(ideal, bits, control)?;
        let complex = self.complex.then(|| embedding.complex_points(ideal, bits, control));
        // Square roots have their usual values, and no generator is printed for them.
        let generator = field.named(field.name()).map(|_| embedding.generator(bits, control));
        Ok(Record::default()
            .with_some("generator", generator.transpose()?.map(|disc| decimals.disc(&disc)))
            .join(decimals.record(ideal.ring().names(), &real, complex.transpose()?)))
    }
}

/// Writes numbers with a fixed positive count of digits after the point.
struct Decimals {
    digits: usize,
    unit: Rational,
    /// The precision of the enclosures that these digits need.
    bits: u32,
}

impl Decimals {
    /// A unit of the last digit is 2^-precision at most, and an enclosure is half as wide as that unit.
    fn new(precision: Option<u32>) -> Result<Self> {
        let precision = u64::from(precision.unwrap_or(DEFAULT_PRECISION));
        let digits = ((precision + 1) * 302).div_ceil(1000);
        let bits = u32::try_from((digits * 3322).div_ceil(1000) + 1)
            .map_err(|_| Error::InvalidArgument("the precision is too high".into()))?;
        let unit = Rational::ONE / Rational::from(Integer::from(10).pow(digits as u32));
        Ok(Decimals { digits: digits as usize, unit, bits })
    }

    fn record(
        &self,
        names: &[String],
        real: &[Vec<Interval>],
        complex: Option<Vec<Vec<ComplexDisc>>>,
    ) -> Record {
        let for_real = |item: &dyn Fn(&Interval) -> Item| -> Item {
            real.iter().map(|point| Item::by_variable(names, point.iter().map(item))).collect()
        };
        let discs = |point: &Vec<ComplexDisc>| {
            Item::by_variable(names, point.iter().map(|disc| self.disc(disc)))
        };
        Record::of("decimals", for_real(&|side| self.of(&side.low).into()))
            .with("real", for_real(&|side| Item::list([&side.low, &side.high])))
            .with_some("complex", complex.map(|points| points.iter().map(discs).collect::<Item>()))
    }

    fn disc(&self, disc: &ComplexDisc) -> Record {
        Record::of("re", self.of(&disc.re))
            .with("im", self.of(&disc.im))
            .with("radius", self.of(&self.unit))
    }

    /// The nearest such number.
    fn of(&self, value: &Rational) -> String {
        let halves = (value * Rational::from(2) / &self.unit).floor();
        let units = (halves + Integer::ONE).div_euclid(&2.into());
        let text = units.abs().to_string();
        let text = "0".repeat((self.digits + 1).saturating_sub(text.len())) + &text;
        let (whole, fraction) = text.split_at(text.len() - self.digits);
        format!("{}{whole}.{fraction}", if units.is_negative() { "-" } else { "" })
    }
}
