//! An answer as a tree, which each format prints in its own way.

use std::borrow::Cow;

use holonome_cgs::{Stratified, Stratum};
use holonome_field::{Certainty, Field, Integer, Interruption, Rational};
use holonome_poly::{Factorization, Fraction, Notation, PolyRing, Polynomial};
use holonome_singularity::{CohomologyClass, Outcome, Roots};

use super::element::{Coefficients, Element};

#[derive(Clone, Debug)]
pub(crate) enum Item {
    /// An answer that does not exist: JSON's null, and these words for people.
    Missing(&'static str),
    Flag(bool),
    Count(Integer),
    Number(Rational),
    Text(String),
    /// Mathematics that no other program reads, in plain text and in LaTeX.
    Formula(String, String),
    Fraction(Fraction),
    Polynomial(Element),
    Factored(Factorization),
    Roots(Roots),
    List(Vec<Item>),
    /// A list that may be empty and still has a ring: that of this zero.
    Ideal(Element, Vec<Item>),
    Record(Record),
    /// A value for each variable, under one of the keys [`BY_VARIABLE`]. The names are no keys of ours.
    ByVariable(Vec<(String, Item)>),
    Strata(Vec<(Stratum, Record)>),
}

/// The keys whose objects map variables to values.
pub(super) const BY_VARIABLE: [&str; 4] = ["numerators", "decimals", "real", "complex"];

/// Items under their JSON keys, in order.
#[derive(Clone, Debug, Default)]
pub struct Record(pub(crate) Vec<(Cow<'static, str>, Item)>);

impl Record {
    pub(crate) fn of(key: &'static str, item: impl Into<Item>) -> Self {
        Self::default().with(key, item)
    }

    /// Adds a key, unless it is there already.
    pub(crate) fn with(mut self, key: impl Into<Cow<'static, str>>, item: impl Into<Item>) -> Self {
        let key = key.into();
        if self.get(&key).is_none() {
            self.0.push((key, item.into()));
        }
        self
    }

    pub(crate) fn with_some(self, key: &'static str, item: Option<impl Into<Item>>) -> Self {
        item.into_iter().fold(self, |record, item| record.with(key, item))
    }

    pub(crate) fn join(self, more: Self) -> Self {
        more.0.into_iter().fold(self, |record, (key, item)| record.with(key, item))
    }

    pub(crate) fn without(mut self, key: &str) -> Self {
        self.0.retain(|(known, _)| known != key);
        self
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Item> {
        self.iter().find(|(known, _)| *known == key).map(|(_, item)| item)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&str, &Item)> + Clone {
        self.0.iter().map(|(key, item)| (key.as_ref(), item))
    }

    /// The answer on each stratum, or why there is none.
    pub(crate) fn strata<T>(table: &Stratified<Outcome<T>>, record: impl Fn(&T) -> Record) -> Self {
        let strata = Item::strata(table, |answer| Record::outcome(answer, &record));
        Record::of("strata", strata).with("certainty", table.certainty())
    }

    /// The same for a table in which a limit may have left strata unresolved.
    pub(crate) fn strata_so_far<T>(
        table: &Stratified<Result<Outcome<T>, Interruption>>,
        record: impl Fn(&T) -> Record,
    ) -> Self {
        let strata = Item::strata(table, |answer| match answer {
            Ok(answer) => Record::outcome(answer, &record),
            Err(limit) => Record::of("unresolved", limit.to_string()),
        });
        let limit =
            table.iter().find_map(|(_, answer)| answer.as_ref().err().map(ToString::to_string));
        Record::of("strata", strata)
            .with_some("unresolved", limit)
            .with("certainty", table.certainty())
    }

    fn outcome<T>(answer: &Outcome<T>, record: impl Fn(&T) -> Record) -> Self {
        answer.as_ref().map_or_else(|failed| Record::of("undefined", failed.to_string()), record)
    }

    /// The conditions of a stratum, and then its answer.
    pub(crate) fn on(stratum: &Stratum, answer: &Record) -> Self {
        let conditions = |list: &[Factorization]| {
            Item::Ideal(
                Element::Rational(stratum.space().zero()),
                list.iter().cloned().map(Item::from).collect(),
            )
        };
        Record::of("zero", conditions(stratum.zero()))
            .with("nonzero", conditions(stratum.nonzero()))
            .join(answer.clone())
    }
}

impl<F: Coefficients> From<Polynomial<F>> for Item {
    fn from(p: Polynomial<F>) -> Self {
        Item::Polynomial(F::wrap(p))
    }
}

impl From<Fraction> for Item {
    fn from(fraction: Fraction) -> Self {
        Item::Fraction(fraction)
    }
}

macro_rules! items {
    ($($type:ty => $make:expr),* $(,)?) => {$(
        impl From<$type> for Item {
            fn from(value: $type) -> Self {
                $make(value)
            }
        }
    )*};
}

items! {
    bool => Item::Flag,
    Integer => Item::Count,
    u64 => |count: u64| Item::Count(count.into()),
    u32 => |count: u32| Item::Count(count.into()),
    usize => |count: usize| Item::Count(count.into()),
    Rational => Item::Number,
    String => Item::Text,
    &str => |text: &str| Item::Text(text.into()),
    Factorization => Item::Factored,
    Roots => Item::Roots,
    Record => Item::Record,
    Certainty => |certainty: Certainty| Item::Text(certainty.to_string()),
}

impl<T: Into<Item>> FromIterator<T> for Item {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Item::List(values.into_iter().map(Into::into).collect())
    }
}

impl Item {
    pub(crate) fn list<'a, T: Clone + Into<Item> + 'a>(
        values: impl IntoIterator<Item = &'a T>,
    ) -> Self {
        values.into_iter().cloned().collect()
    }

    pub(crate) fn rows<T: Clone + Into<Item>>(rows: &[Vec<T>]) -> Self {
        rows.iter().map(Item::list).collect()
    }

    pub(crate) fn ideal<F: Coefficients>(
        ring: &PolyRing<F>,
        elements: impl IntoIterator<Item = Polynomial<F>>,
    ) -> Self {
        Item::Ideal(F::wrap(ring.zero()), elements.into_iter().map(Item::from).collect())
    }

    pub(crate) fn by_variable(
        names: &[String],
        values: impl IntoIterator<Item = impl Into<Item>>,
    ) -> Self {
        Item::ByVariable(names.iter().cloned().zip(values.into_iter().map(Into::into)).collect())
    }

    pub(crate) fn or(value: Option<impl Into<Item>>, missing: &'static str) -> Self {
        value.map_or(Item::Missing(missing), Into::into)
    }

    pub(crate) fn formula(format: impl Fn(Notation) -> String) -> Self {
        Item::Formula(format(Notation::Plain), format(Notation::Latex))
    }

    pub(crate) fn classes<F: Field>(classes: &[CohomologyClass<F>]) -> Self {
        classes.iter().map(|class| Item::formula(|notation| class.format(notation))).collect()
    }

    pub(crate) fn strata<T>(table: &Stratified<T>, record: impl Fn(&T) -> Record) -> Self {
        Item::Strata(
            table.iter().map(|(stratum, answer)| (stratum.clone(), record(answer))).collect(),
        )
    }

    /// Calls `visit` on an element of each ring in the item, with the key that it stands under.
    pub(crate) fn visit_elements(&self, key: &str, visit: &mut dyn FnMut(&str, &Element)) {
        match self {
            Item::Polynomial(p) => visit(key, p),
            Item::Factored(product) => product
                .factors
                .iter()
                .for_each(|(factor, _)| visit(key, &Element::Rational(factor.clone()))),
            Item::List(items) => items.iter().for_each(|item| item.visit_elements(key, visit)),
            Item::Ideal(zero, items) => {
                visit(key, zero);
                items.iter().for_each(|item| item.visit_elements(key, visit));
            }
            Item::ByVariable(values) => {
                values.iter().for_each(|(_, item)| item.visit_elements(key, visit))
            }
            Item::Record(fields) => fields.visit_elements(visit),
            Item::Strata(strata) => strata
                .iter()
                .for_each(|(stratum, answer)| Record::on(stratum, answer).visit_elements(visit)),
            _ => {}
        }
    }
}

impl Record {
    pub(crate) fn visit_elements(&self, visit: &mut dyn FnMut(&str, &Element)) {
        self.iter().for_each(|(key, item)| item.visit_elements(key, visit));
    }
}
