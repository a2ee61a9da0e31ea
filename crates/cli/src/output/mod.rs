//! An answer as a tree, which each format prints in its own way.

mod json;
mod script;
mod text;

use holonome_cgs::{Stratified, Stratum};
use holonome_core::Certainty;
use holonome_galgebra::{Relation, relations, weyl_pairs};
use holonome_poly::{Factorization, Field, Monomial, MonomialOrder, Notation, PolyRing, Polynomial, Rational, Rationals};
use holonome_singularity::{CohomologyClass, Outcome, Roots};

use crate::arguments::{Common, Format};
use crate::failure::Failure;

pub(crate) use text::table;

pub(crate) type Record = Vec<(&'static str, Item)>;

#[derive(Clone)]
pub(crate) enum Item {
    /// An answer that does not exist: JSON's null, and these words for people.
    Missing(&'static str),
    Flag(bool),
    Count(u64),
    Number(Rational),
    Text(String),
    /// Mathematics that no other program reads, in plain text and in LaTeX.
    Formula(String, String),
    Polynomial(Polynomial),
    Factored(Factorization),
    Roots(Roots),
    List(Vec<Item>),
    Record(Record),
    Strata(Vec<(Stratum, Record)>),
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
    u64 => Item::Count,
    u32 => |count: u32| Item::Count(count.into()),
    usize => |count| Item::Count(count as u64),
    Rational => Item::Number,
    String => Item::Text,
    &str => |text: &str| Item::Text(text.into()),
    Polynomial => Item::Polynomial,
    Factorization => Item::Factored,
    Roots => Item::Roots,
    Record => Item::Record,
    Certainty => |certainty: Certainty| Item::Text(certainty.to_string()),
}

impl Item {
    pub(crate) fn list<'a, T: Clone + Into<Item> + 'a>(values: impl IntoIterator<Item = &'a T>) -> Self {
        Item::List(values.into_iter().cloned().map(Into::into).collect())
    }

    pub(crate) fn or(value: Option<impl Into<Item>>, missing: &'static str) -> Self {
        value.map_or(Item::Missing(missing), Into::into)
    }

    pub(crate) fn formula(format: impl Fn(Notation) -> String) -> Self {
        Item::Formula(format(Notation::Plain), format(Notation::Latex))
    }

    pub(crate) fn classes<F: Field>(classes: &[CohomologyClass<F>]) -> Self {
        Item::List(classes.iter().map(|class| Item::formula(|notation| class.format(notation))).collect())
    }

    pub(crate) fn strata<T>(table: Stratified<T>, mut record: impl FnMut(T) -> Record) -> Self {
        Item::Strata(table.into_iter().map(|(stratum, answer)| (stratum, record(answer))).collect())
    }
}

/// The answer on each stratum, or why there is none.
pub(crate) fn strata<T>(table: Stratified<Outcome<T>>, mut record: impl FnMut(T) -> Record) -> Record {
    let certainty = table.certainty();
    let strata = Item::strata(table, |answer| answer.map_or_else(|failed| vec![("undefined", failed.to_string().into())], &mut record));
    vec![("strata", strata), ("certainty", certainty.into())]
}

/// The ring that an answer's polynomials are pasted into.
#[derive(Clone, Default)]
pub(crate) struct Algebra {
    characteristic: u64,
    names: Vec<String>,
    order: MonomialOrder,
    relations: Vec<Relation<Rationals>>,
    /// `None` unless it is commutative or a Weyl algebra.
    pairs: Option<Vec<(usize, usize)>>,
}

impl Algebra {
    /// `lift` writes a coefficient as a rational number.
    pub(crate) fn of<F: Field>(ring: &PolyRing<F>, lift: impl Fn(&F::Element) -> Rational) -> Result<Self, Failure> {
        let symbols = ring.commutative_over(Rationals);
        let relation = |r: &Relation<F>| Ok(Relation { high: r.high, low: r.low, product: symbols.import_with(&r.product, |c| Ok(lift(c)))? });
        let relations = relations(ring).iter().map(relation).collect::<Result<_, Failure>>()?;
        Ok(Algebra { characteristic: ring.field().characteristic(), names: ring.names().to_vec(), order: ring.order().clone(), relations, pairs: weyl_pairs(ring).ok() })
    }

    fn leading_word(&self, relation: &Relation<Rationals>) -> Monomial {
        Monomial::one(self.names.len()).with(relation.low, 1).with(relation.high, 1)
    }
}

/// An answer, with the input as it was understood.
pub(crate) struct Report {
    pub(crate) input: Vec<Polynomial>,
    pub(crate) variables: Vec<String>,
    pub(crate) parameters: Vec<String>,
    /// If it is not simply the ring of the answer's polynomials.
    pub(crate) algebra: Option<Algebra>,
    pub(crate) answer: Record,
}

impl Report {
    pub(crate) fn render(self, common: &Common) -> Result<String, Failure> {
        Ok(match common.format {
            _ if common.json => json::render(&self),
            None => text::render(&self, Notation::Plain),
            Some(Format::Latex) => text::render(&self, Notation::Latex),
            Some(language) => script::render(&self, language)?,
        })
    }
}
