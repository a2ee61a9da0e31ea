use holonome_core::Derivation;
use holonome_field::{Certainty, Control};
use holonome_poly::Polynomial;

use super::element::{Coefficients, RingOfKeys};
use super::explanation::Explanation;
use super::item::{Item, Record};

/// The `format_version` of the JSON that is written. Version 1 has no such key, and is read too.
pub const FORMAT_VERSION: u32 = 2;

/// The answer to a [`Request`](crate::Request).
///
/// It prints as the program's text, and serde writes and reads it as the program's JSON. Two
/// reports are equal if their JSON is. [`read`](Self::read) gives the result as the libraries have it.
#[derive(Clone, Debug)]
pub struct Report {
    /// As it was understood. JSON leaves it out.
    pub(crate) input: Option<Item>,
    pub(crate) variables: Vec<String>,
    pub(crate) parameters: Vec<String>,
    pub(crate) answer: Record,
    /// As they were read. They can say more than the strings under their keys do.
    pub(super) stated_rings: Option<Vec<RingOfKeys>>,
    /// How many threads may write a large basis.
    pub(super) threads: usize,
    /// It is lost in JSON, since it points to the theorems of this release.
    pub(super) derivation: Option<Derivation>,
    /// The same tree, as it is printed and stored.
    pub(super) explanation: Option<Explanation>,
}

impl Report {
    pub(crate) fn new<F: Coefficients>(
        input: &[Polynomial<F>],
        variables: &[String],
        parameters: &[String],
        answer: Record,
    ) -> Self {
        let input = if let [f] = input { f.clone().into() } else { Item::list(input) };
        Report {
            input: Some(input),
            variables: variables.to_vec(),
            parameters: parameters.to_vec(),
            ..Self::of(answer)
        }
    }

    /// The same, with the input in rows of this length.
    pub(crate) fn in_rows(mut self, rank: Option<usize>) -> Self {
        if let Some(rank) = rank {
            self.input = self.input.map(|input| match input {
                Item::List(entries) => entries.chunks(rank).map(Item::list).collect(),
                only => Item::List(vec![Item::List(vec![only])]),
            });
        }
        self
    }

    /// A report without an input.
    pub(crate) fn of(answer: Record) -> Self {
        Report {
            input: None,
            variables: Vec::new(),
            parameters: Vec::new(),
            answer,
            stated_rings: None,
            threads: 1,
            derivation: None,
            explanation: None,
        }
    }

    /// The answer is as certain as was asked, unless it says otherwise.
    pub(crate) fn labelled(self, asked: Certainty) -> Self {
        Report { answer: self.answer.with("certainty", asked), ..self }
    }

    /// The same with another label in the place of the one that it has.
    pub(crate) fn relabelled(mut self, certainty: Certainty) -> Self {
        if let Some((_, label)) = self.answer.0.iter_mut().find(|(key, _)| key == "certainty") {
            *label = certainty.into();
        }
        self
    }

    pub(crate) fn explained(self, derivation: Derivation) -> Self {
        Report { explanation: Some((&derivation).into()), derivation: Some(derivation), ..self }
    }

    /// The same, to be printed with the threads of `control` if it is long.
    pub(crate) fn printed_under(self, control: &Control) -> Self {
        let is_long =
            |(_, item): (&str, &Item)| matches!(item, Item::Ideal(_, items) if items.len() > 8);
        Report {
            threads: if self.answer.iter().any(is_long) { control.threads() } else { 1 },
            ..self
        }
    }

    /// The text of a report that is a whole page.
    pub(crate) fn page(&self) -> Option<&str> {
        if let Item::Text(page) = self.answer.get("markdown")? { Some(page) } else { None }
    }

    /// The variables, without derivations.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// The parameters.
    pub fn parameters(&self) -> &[String] {
        &self.parameters
    }

    /// Why some strata have no answer, if a limit ended [`run_to_limit`](crate::run_to_limit).
    pub fn unresolved(&self) -> Option<&str> {
        if let Item::Text(limit) = self.answer.get("unresolved")? { Some(limit) } else { None }
    }

    /// How the answer was found, if the request asked to [`explain`](crate::Setting::explain) it.
    ///
    /// A report that was read from JSON gives `None`, though it still prints and stores its tree.
    ///
    /// ```
    /// use holonome_commands::{Control, run};
    /// let request = r#"{"command": "de-rham", "input": "x*y", "explain": true}"#.parse()?;
    /// let report = run(&request, &Control::new())?;
    /// assert!(report.derivation().unwrap().nodes().any(|node| node.route() == "kunneth"));
    /// # Ok::<(), holonome_commands::Error>(())
    /// ```
    pub fn derivation(&self) -> Option<&Derivation> {
        self.derivation.as_ref()
    }

    /// Whether the answer is proved.
    pub fn certainty(&self) -> Certainty {
        self.answer.certainty()
    }
}

impl Record {
    pub(crate) fn certainty(&self) -> Certainty {
        match self.get("certainty") {
            Some(Item::Text(text)) => text.parse().unwrap_or_default(),
            _ => Certainty::Probable,
        }
    }
}
