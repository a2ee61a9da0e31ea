//! From texts to polynomials. Text is dropped or reinterpreted only if it has one reading.

mod comments;
mod coordinates;
mod display;
mod msolve;
mod split;

use holonome_field::{Error, Field, Result};
use holonome_poly::{PolyRing, Polynomial, variables_in};

pub(crate) use split::Expect;

/// The texts of the input's polynomials, and what the input says about their ring.
pub(crate) struct Source {
    /// Each with the number of lines before it.
    texts: Vec<(usize, String)>,
    declared: Option<Vec<String>>,
    parameters: Vec<String>,
    pub(crate) characteristic: Option<u64>,
}

/// The text without comments, with `\n` for all line ends, and with continued lines joined.
fn clean(text: &str, declared: &[String]) -> Result<String> {
    let text =
        text.replace("\r\n", "\n").replace('\r', "\n").replace("\\\\\n", " \n").replace("\\\n", "");
    display::require_linear(&text)?;
    comments::without_comments(&text, declared)
}

impl Source {
    pub(crate) fn read(
        input: &[String],
        declared: Option<Vec<String>>,
        parameters: &[String],
        expect: Expect,
    ) -> Result<Self> {
        if input.is_empty() {
            return Err(Error::InvalidArgument(
                "no polynomial was given: pass it as an argument, or use --file".into(),
            ));
        }
        let mut source = Source {
            texts: Vec::new(),
            declared,
            parameters: parameters.to_vec(),
            characteristic: None,
        };
        for text in input {
            let mut content = clean(text, &source.known())?;
            if input.len() == 1
                && let Some(header) = msolve::take_header(&mut content, expect, parameters)?
            {
                source.declared.get_or_insert(header.names);
                source.characteristic = Some(header.characteristic);
            }
            source.texts.extend(split::polynomials(&content, expect, &source.known())?);
        }
        if expect == Expect::One && source.texts.len() > 1 {
            let count = source.texts.len();
            return Err(Error::InvalidArgument(format!(
                "expected one polynomial, but the input holds {count}"
            )));
        }
        Ok(source)
    }

    /// The text of the first polynomial.
    pub(crate) fn text(&self) -> &str {
        &self.texts[0].1
    }

    fn known(&self) -> Vec<String> {
        self.declared.iter().flatten().chain(&self.parameters).cloned().collect()
    }

    /// The polynomials in the `lists` of a flag, which are read as the input is.
    pub(crate) fn lists(&self, lists: &[String]) -> Result<Vec<String>> {
        let (known, mut texts) = (self.known(), Vec::new());
        for list in lists {
            texts.extend(
                split::polynomials(&clean(list, &known)?, Expect::Many, &known)?
                    .into_iter()
                    .map(|text| text.1),
            );
        }
        Ok(texts)
    }

    /// The variables of the input and of `more` texts.
    pub(crate) fn variables(&self, more: &[&str]) -> Result<Vec<String>> {
        self.declared.clone().map_or_else(|| self.names(more, |_| false), Ok)
    }

    /// The variables of operators: `dx`, `Dx` and `∂x` count as `x`.
    pub(crate) fn coordinates(&self, more: &[&str]) -> Result<Vec<String>> {
        match &self.declared {
            Some(declared) => coordinates::require_unreserved(declared).map(|()| declared.clone()),
            None => {
                coordinates::infer(&self.names(more, |name| coordinates::target(name).is_some())?)
            }
        }
    }

    fn names(&self, more: &[&str], is_plain: impl Fn(&str) -> bool) -> Result<Vec<String>> {
        let texts: Vec<&str> =
            self.texts.iter().map(|text| text.1.as_str()).chain(more.iter().copied()).collect();
        let known: Vec<&str> = self.parameters.iter().map(String::as_str).collect();
        let first = if let [(lines, _)] = self.texts[..] { lines } else { 0 };
        variables_in(&texts, &known, is_plain).map_err(|error| after_lines(error, first))
    }

    pub(crate) fn parse<F: Field>(&self, ring: &PolyRing<F>) -> Result<Vec<Polynomial<F>>> {
        self.texts
            .iter()
            .map(|(lines, text)| ring.parse(text).map_err(|error| after_lines(error, *lines)))
            .collect()
    }
}

/// Counts the line of a parse error from the start of the input.
fn after_lines(mut error: Error, lines: usize) -> Error {
    if let Error::Parse { line, .. } = &mut error {
        *line += lines;
    }
    error
}
