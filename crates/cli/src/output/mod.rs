//! An answer as a tree, which each format prints in its own way.

mod json;
mod script;
mod text;

use std::io::Write;
use std::rc::Rc;

use holonome_cgs::{Stratified, Stratum};
use holonome_core::Certainty;
use holonome_galgebra::{Relation, relations, weyl_pairs};
use holonome_poly::{
    Factorization, Field, Monomial, MonomialOrder, Notation, PolyRing, Polynomial, Rational,
};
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
    Polynomial(Rc<dyn Element>),
    Factored(Factorization),
    Roots(Roots),
    List(Vec<Item>),
    Record(Record),
    Strata(Vec<(Stratum, Record)>),
}

/// A polynomial over any field.
pub(crate) trait Element {
    fn names(&self) -> &[String];
    fn format_with(&self, notation: Notation, names: &[String]) -> String;
    fn is_commutative(&self) -> bool;
    fn algebra(&self) -> Algebra;

    fn format(&self, notation: Notation) -> String {
        self.format_with(
            notation,
            &self.names().iter().map(|name| notation.name(name)).collect::<Vec<_>>(),
        )
    }
}

impl<F: Field> Element for Polynomial<F> {
    fn names(&self) -> &[String] {
        self.ring().names()
    }
    fn format_with(&self, notation: Notation, names: &[String]) -> String {
        Polynomial::format_with(self, notation, names)
    }
    fn is_commutative(&self) -> bool {
        self.ring().is_commutative()
    }
    fn algebra(&self) -> Algebra {
        Algebra::of(self.ring())
    }
}

impl<F: Field> From<Polynomial<F>> for Item {
    fn from(p: Polynomial<F>) -> Self {
        Item::Polynomial(Rc::new(p))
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
    u64 => Item::Count,
    u32 => |count: u32| Item::Count(count.into()),
    usize => |count| Item::Count(count as u64),
    Rational => Item::Number,
    String => Item::Text,
    &str => |text: &str| Item::Text(text.into()),
    Factorization => Item::Factored,
    Roots => Item::Roots,
    Record => Item::Record,
    Certainty => |certainty: Certainty| Item::Text(certainty.to_string()),
}

impl Item {
    pub(crate) fn list<'a, T: Clone + Into<Item> + 'a>(
        values: impl IntoIterator<Item = &'a T>,
    ) -> Self {
        Item::List(values.into_iter().cloned().map(Into::into).collect())
    }

    pub(crate) fn or(value: Option<impl Into<Item>>, missing: &'static str) -> Self {
        value.map_or(Item::Missing(missing), Into::into)
    }

    pub(crate) fn formula(format: impl Fn(Notation) -> String) -> Self {
        Item::Formula(format(Notation::Plain), format(Notation::Latex))
    }

    pub(crate) fn classes<F: Field>(classes: &[CohomologyClass<F>]) -> Self {
        Item::List(
            classes.iter().map(|class| Item::formula(|notation| class.format(notation))).collect(),
        )
    }

    pub(crate) fn strata<T>(table: Stratified<T>, mut record: impl FnMut(T) -> Record) -> Self {
        Item::Strata(table.into_iter().map(|(stratum, answer)| (stratum, record(answer))).collect())
    }
}

/// The answer on each stratum, or why there is none.
pub(crate) fn strata<T>(
    table: Stratified<Outcome<T>>,
    mut record: impl FnMut(T) -> Record,
) -> Record {
    let certainty = table.certainty();
    let strata = Item::strata(table, |answer| {
        answer.map_or_else(|failed| vec![("undefined", failed.to_string().into())], &mut record)
    });
    vec![("strata", strata), ("certainty", certainty.into())]
}

/// The answer on a stratum, after the stratum's conditions.
fn with_conditions((stratum, answer): &(Stratum, Record)) -> Item {
    Item::Record(
        [
            vec![("zero", Item::list(stratum.zero())), ("nonzero", Item::list(stratum.nonzero()))],
            answer.clone(),
        ]
        .concat(),
    )
}

/// The ring that an answer's polynomials are pasted into.
#[derive(Clone, Default)]
pub(crate) struct Algebra {
    characteristic: u64,
    names: Vec<String>,
    order: MonomialOrder,
    /// Each as (low, high, c, tail), for high·low = c·low·high + tail.
    relations: Vec<(usize, usize, String, Rc<dyn Element>)>,
    /// `None` unless it is commutative or a Weyl algebra.
    pairs: Option<Vec<(usize, usize)>>,
}

impl Algebra {
    fn of<F: Field>(ring: &PolyRing<F>) -> Self {
        let relation = |r: &Relation<F>| {
            let word = Monomial::one(ring.variable_count()).with(r.low, 1).with(r.high, 1);
            (
                r.low,
                r.high,
                ring.field().format(&r.product.coefficient(&word)),
                Rc::new(r.product.filter(|other| *other != word)) as Rc<dyn Element>,
            )
        };
        let (characteristic, relations) =
            (ring.field().characteristic(), relations(ring).iter().map(relation).collect());
        Algebra {
            characteristic,
            names: ring.names().to_vec(),
            order: ring.order().clone(),
            relations,
            pairs: weyl_pairs(ring).ok(),
        }
    }
}

/// An answer, with the input as it was understood.
pub(crate) struct Report {
    input: Item,
    variables: Vec<String>,
    parameters: Vec<String>,
    answer: Record,
}

/// What a command prints.
pub(crate) enum Output {
    Report(Report),
    Verbatim(String),
}

impl Output {
    pub(crate) fn new<F: Field>(
        input: &[Polynomial<F>],
        variables: &[String],
        parameters: &[String],
        answer: Record,
    ) -> Self {
        let input = if let [f] = input { f.clone().into() } else { Item::list(input) };
        Output::Report(Report {
            input,
            variables: variables.to_vec(),
            parameters: parameters.to_vec(),
            answer,
        })
    }

    pub(crate) fn print(self, common: &Common) -> Result<(), Failure> {
        let out = &mut std::io::BufWriter::new(std::io::stdout().lock());
        let written = match (self, common.format) {
            (Output::Verbatim(text), _) => out.write_all(text.as_bytes()),
            (Output::Report(report), _) if common.json => json::write(out, report),
            (Output::Report(report), None) => text::write(out, &report, Notation::Plain),
            (Output::Report(report), Some(Format::Latex)) => {
                text::write(out, &report, Notation::Latex)
            }
            (Output::Report(report), Some(language)) => {
                out.write_all(script::render(report, language)?.as_bytes())
            }
        };
        written.and_then(|()| out.flush()).map_err(Failure::output)
    }
}
