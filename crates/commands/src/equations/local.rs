//! The keys of what an ordinary equation does at a point: its exponents, its series, and what they leave out.

use holonome_field::{Control, Error, Rational, Result};
use holonome_integrals::{Fraction, LocalSolutions, SingularPoint, SymbolicSeries};

use crate::report::{Item, Record};

/// A number if no parameter occurs in it.
fn value(fraction: Fraction) -> Item {
    if fraction.numerator().is_constant() && fraction.denominator().is_constant() {
        fraction.numerator().constant_term().into()
    } else {
        fraction.into()
    }
}

/// How many solutions or exponents a list lacks, and why.
#[derive(Default)]
struct Omitted {
    count: u32,
    reasons: Vec<String>,
}

impl Omitted {
    fn add(&mut self, count: u32, reason: &str) {
        if count > 0 {
            self.count += count;
            self.reasons.push(format!("{count} {reason}"));
        }
    }

    /// `None` if the list is complete.
    fn record(self) -> Option<Record> {
        (self.count > 0)
            .then(|| Record::of("count", self.count).with("why", self.reasons.join("; ")))
    }
}

/// A singular point of an equation of this order.
pub(super) fn point_record(point: SingularPoint, order: u32) -> Record {
    let mut omitted = Omitted::default();
    omitted.add(point.unlisted_exponents, "given only as roots of the indicial polynomial");
    omitted.add(
        order - point.indicial.degree_in(0),
        "for solutions with an exponential factor, since the point is irregular",
    );
    let numbers = point.exponents.into_iter().map(Item::from);
    let exponents = numbers.chain(point.parametric_exponents.into_iter().map(value));
    Record::of("roots_of", Item::or(point.polynomial, "infinity"))
        .with("regular", point.is_regular)
        .with("exponents", exponents.collect::<Item>())
        .with("indicial", point.indicial)
        .with_some("omitted", omitted.record())
}

/// The rows of a series. They can be long, so the limits are watched.
fn terms<T>(rows: Vec<Vec<T>>, item: impl Fn(T) -> Item, control: &Control) -> Result<Item> {
    let row = |row: Vec<T>| {
        row.into_iter().map(|term| control.check().map(|()| item(term))).collect::<Result<Item>>()
    };
    rows.into_iter().map(row).collect()
}

/// The keys `series`, `algebraic_series` and `omitted`. An entry of the first is one solution.
pub(super) fn series_record(found: LocalSolutions, control: &Control) -> Result<Record> {
    let mut listed = Vec::new();
    for series in found.rational {
        let rows = terms(series.coefficients, Item::from, control)?;
        listed.push(Record::of("exponent", series.exponent).with("terms", rows));
    }
    let mut algebraic = Vec::new();
    let mut conjugates = 0;
    for series in found.symbolic {
        let entry = Record::of("exponent", value(series.exponent));
        let rows = terms(series.coefficients, value, control)?;
        match series.minimal_polynomial {
            None => listed.push(entry.with("terms", rows)),
            Some(minimal) => {
                conjugates += minimal.degree_in(0);
                algebraic.push(entry.with("minimal_polynomial", minimal).with("terms", rows));
            }
        }
    }
    let mut omitted = Omitted::default();
    omitted.add(
        conjugates,
        "with exponents that are not rational: each algebraic series gives one for each root of its minimal polynomial",
    );
    omitted.add(
        found.omitted,
        "with an exponential factor: the point is irregular, so any series here is formal and need not converge",
    );
    Ok(Record::of("series", Item::from_iter(listed))
        .with_some("omitted", omitted.record())
        .with_some("algebraic_series", (!algebraic.is_empty()).then(|| Item::from_iter(algebraic))))
}

/// For each series, the coefficients of the powers of a parameter up to `last`.
pub(super) fn expansions(
    found: &LocalSolutions,
    parameter: &str,
    last: i64,
    control: &Control,
) -> Result<Item> {
    if !found.rational.is_empty() {
        return Err(Error::InvalidName {
            name: parameter.into(),
            reason: "is no parameter".into(),
        });
    }
    let entry = |(power, series): (i64, SymbolicSeries)| {
        Ok(Record::of("power", Rational::from(power))
            .with("exponent", value(series.exponent))
            .with("terms", terms(series.coefficients, value, control)?))
    };
    let of_series = |series: &SymbolicSeries| {
        series
            .expanded_in(parameter, last, control)?
            .into_iter()
            .map(entry)
            .collect::<Result<Item>>()
    };
    found.symbolic.iter().map(of_series).collect()
}
