//! The texts of an input, what they say about their ring, and their polynomials.

use holonome_field::{Control, Error, Field, Rationals, Result};
use holonome_poly::internal::{
    Budget, Dialect, Expansion, Quotient, Reading, Vocabulary, euler_target,
};
use holonome_poly::{PolyRing, Polynomial};

use super::answers::Content;
use super::fields::Extension;
use super::rings::PastedRing;
use super::split::{Entry, Expect, List};
use super::{answers, comments, coordinates, display, matrices, msolve, rings, split};
use crate::rows::require_rank;

/// The texts of the input's polynomials, and what the input says about their ring.
pub(crate) struct Source {
    pub(crate) entries: Vec<Entry>,
    /// The length of the rows, if the entries are those of a module, row by row.
    pub(crate) rank: Option<usize>,
    pub(super) declared: Option<Vec<String>>,
    pub(super) parameters: Vec<String>,
    /// The names of algebraic numbers.
    pub(super) numbers: Vec<String>,
    /// Whether a text gives something the name `I`, which then is no imaginary unit.
    pub(super) defines_i: bool,
    pub(crate) ring: PastedRing,
}

/// The text without comments, with `\n` for all line ends, and with continued lines joined.
fn clean(text: &str, declared: &[String]) -> Result<String> {
    let text =
        text.replace("\r\n", "\n").replace('\r', "\n").replace("\\\\\n", " \n").replace("\\\n", "");
    display::require_linear(&text)?;
    comments::without_comments(&text, declared)
}

/// The parameters of the ring that `input` declares. [`Source::read`] reports any fault in it.
pub(crate) fn pasted_parameters(input: &[String]) -> Vec<String> {
    let could_declare = |text: &&String| text.contains("ring ") || text.contains("frac");
    let declaration = |text: &String| rings::take_declaration(&mut clean(text, &[]).ok()?).ok()?;
    input.iter().filter(could_declare).find_map(declaration).unwrap_or_default().parameters
}

/// Whether `text` has an `I = …` or an `I := …`, as scripts do for their ideals.
fn defines_i(text: &str) -> bool {
    text.match_indices('I').any(|(place, _)| {
        let is_word = !text[..place].ends_with(|c: char| c.is_alphanumeric() || c == '_');
        let after = text[place + 1..].trim_start().trim_start_matches(':');
        let is_operand = text[..place].trim_end().ends_with(['+', '-', '*', '/']);
        is_word && !is_operand && after.starts_with('=') && !after.starts_with("==")
    })
}

fn count_of(lists: &[List]) -> usize {
    lists.iter().map(|list| list.entries.len()).sum()
}

impl Source {
    pub(super) fn empty(declared: Option<Vec<String>>, parameters: &[String]) -> Self {
        Source {
            entries: Vec::new(),
            rank: None,
            declared,
            parameters: parameters.to_vec(),
            numbers: Vec::new(),
            defines_i: false,
            ring: PastedRing::default(),
        }
    }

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
        let mut source = Source::empty(declared, parameters);
        source.defines_i = input.iter().any(|text| defines_i(text));
        let takes_modules = matches!(expect, Expect::Rows(_));
        if let Expect::Rows(rank) = expect {
            require_rank(rank)?;
            source.rank = rank;
        }

        let mut lists: Vec<List> = Vec::new();
        for text in input {
            if let Some(printed) = answers::read(text, takes_modules)? {
                source.adopt(Some(printed.ring))?;
                lists.push(source.adopt_content(printed.content, &lists)?);
                continue;
            }
            source.adopt(rings::in_comments(text)?)?;
            let mut content = clean(text, &source.known())?;
            let declaration = rings::take_declaration(&mut content)?;
            let is_only_ring = declaration.is_some() && content.trim().is_empty();
            source.adopt(declaration)?;
            if input.len() == 1 && source.rank.is_none() {
                let expect = if takes_modules { Expect::Many } else { expect };
                source.adopt(msolve::take_header(&mut content, expect, parameters)?)?;
            }
            if is_only_ring {
                continue;
            }
            let before = count_of(&lists) / source.rank.unwrap_or(1);
            let rows = takes_modules.then(|| matrices::rows(&content, source.rank, before));
            lists.push(match rows.transpose()?.flatten() {
                Some(rows) => source.adopt_content(Content::Rows(rows), &lists)?,
                None => split::polynomials(&content, expect, &source.known())?,
            });
        }

        source.entries = split::joined(lists)?;
        if source.entries.is_empty() {
            return Err(Error::InvalidArgument("the input has a ring, but no polynomial".into()));
        }
        Ok(source)
    }

    /// Takes the ring of one of the texts. Declared variables stay as they are.
    fn adopt(&mut self, ring: Option<PastedRing>) -> Result<()> {
        let Some(ring) = ring else { return Ok(()) };
        if self.ring != PastedRing::default() && self.ring != ring {
            return Err(Error::InvalidArgument(
                "the texts of the input name different rings".into(),
            ));
        }
        if let (None, Some(names)) = (&self.declared, &ring.variables) {
            let variables = names.iter().filter(|name| !self.parameters.contains(name));
            self.declared = Some(variables.cloned().collect());
        }
        self.ring = ring;
        Ok(())
    }

    /// Takes the rank of `content`, which comes after the `earlier` lists.
    fn adopt_content(&mut self, content: Content, earlier: &[List]) -> Result<List> {
        if let Content::Rows(rows) = &content
            && (earlier.is_empty() || rows.rank == 1)
        {
            self.rank = self.rank.or(Some(rows.rank));
        }
        self.list_of(content)
    }

    fn list_of(&self, content: Content) -> Result<List> {
        let (own, texts) = match content {
            Content::Polynomials(texts) => (1, texts),
            Content::Rows(rows) => (rows.rank, rows.entries),
        };
        match self.rank.unwrap_or(1) {
            rank if rank == own => Ok(List::of(texts)),
            rank => Err(Error::InvalidArgument(format!(
                "one text has rows of length {own}, and the rank is {rank}"
            ))),
        }
    }

    fn known(&self) -> Vec<String> {
        self.declared.iter().flatten().chain(&self.parameters).cloned().collect()
    }

    /// The polynomials in the `lists` of a flag, which are read as the input is: in rows, if it has those.
    pub(crate) fn lists(&self, lists: &[String]) -> Result<Vec<Entry>> {
        let read = |(before, text): (usize, &String)| {
            if let Some(printed) = answers::read(text, self.rank.is_some())? {
                return Ok(self.list_of(printed.content)?.entries);
            }
            let content = clean(text, &self.known())?;
            match self.rank.map(|_| matrices::rows(&content, self.rank, before)).transpose()? {
                Some(Some(rows)) => Ok(self.list_of(Content::Rows(rows))?.entries),
                _ => self.plain_lists(std::slice::from_ref(text)),
            }
        };
        if self.rank.is_none() && !lists.iter().any(|text| answers::is_answer(text)) {
            return self.plain_lists(lists);
        }
        Ok(lists.iter().enumerate().map(read).collect::<Result<Vec<_>>>()?.concat())
    }

    /// The single polynomials in the `lists` of a flag.
    pub(crate) fn plain_lists(&self, lists: &[String]) -> Result<Vec<Entry>> {
        let known = self.known();
        let read = |text: &String| {
            if rings::in_comments(text)?.is_some_and(|ring| ring != self.ring) {
                return Err(Error::InvalidArgument(
                    "the text of a flag names a ring, which must be that of the input".into(),
                ));
            }
            split::polynomials(&clean(text, &known)?, Expect::Many, &known)
        };
        split::joined(lists.iter().map(read).collect::<Result<_>>()?)
    }

    /// The names of square roots in the input and in `more` texts, with the numbers under them.
    fn square_roots(&self, more: &[&str]) -> Vec<(String, i128)> {
        let texts = [&Entry::texts(&self.entries), more].concat();
        Vocabulary::square_roots(&texts, self.declared.as_deref())
    }

    /// The field of those square roots, if there are any.
    pub(crate) fn field_of_square_roots(&self, more: &[&str]) -> Result<Option<Extension>> {
        let roots = self.square_roots(more);
        let mut radicands: Vec<i128> = roots.iter().map(|&(_, radicand)| radicand).collect();
        radicands.retain(|&radicand| radicand >= 0 || !self.defines_i);
        if radicands.is_empty() {
            return Ok(None);
        }
        let extension = Extension::with_square_roots(radicands)?;
        let texts = [&Entry::texts(&self.entries), more].concat();
        let has_letter = |text: &&str| text.contains('I');
        let has_unit = roots.iter().any(|(name, _)| name == "I");
        if extension.has_number("I") && !has_unit && texts.iter().any(has_letter) {
            return Err(Error::InvalidArgument(
                "`I` is ambiguous: it could be a variable, or the sqrt(-1) that these square roots give. Rename the variable, or name the field (--extension)".into(),
            ));
        }
        Ok(Some(extension))
    }

    /// Keeps the names of the numbers of `extension` from being taken for variables.
    pub(crate) fn reserve_numbers_of(&mut self, extension: &Extension, more: &[&str]) {
        let roots = self.square_roots(more).into_iter().map(|(name, _)| name);
        self.numbers = roots.chain([extension.generator().into(), "I".into()]).collect();
        self.numbers.retain(|name| extension.has_number(name));
    }

    /// The variables of the input and of `more` texts, which are polynomials or an integrand.
    pub(crate) fn variables(&self, dialect: Dialect, more: &[&str]) -> Result<Vec<String>> {
        match &self.declared {
            Some(declared) => Ok(declared.clone()),
            None => Ok(self.vocabulary(dialect, more, &|_| false)?.variables),
        }
    }

    /// The variables of operators: `dx`, `Dx`, `∂x` and `θ_x` count as `x`.
    pub(crate) fn coordinates(&self, more: &[&str]) -> Result<Vec<String>> {
        let is_operator =
            |name: &str| coordinates::target(name).is_some() || euler_target(name).is_some();
        match &self.declared {
            Some(declared) => coordinates::require_unreserved(declared).map(|()| declared.clone()),
            None => coordinates::infer(self.vocabulary(Dialect::Operator, more, &is_operator)?),
        }
    }

    fn vocabulary(
        &self,
        dialect: Dialect,
        more: &[&str],
        is_plain: &dyn Fn(&str) -> bool,
    ) -> Result<Vocabulary> {
        let texts = [&Entry::texts(&self.entries), more].concat();
        let known: Vec<&str> =
            self.parameters.iter().chain(&self.numbers).map(String::as_str).collect();
        Vocabulary::of(dialect, &texts, &known, is_plain).map_err(|error| match &self.entries[..] {
            [only] => only.located(error),
            _ => error,
        })
    }
}

/// The polynomials of `entries`, which divide only by constants.
pub(crate) fn polynomials<F: Field>(
    entries: &[Entry],
    ring: &PolyRing<F>,
    dialect: Dialect,
) -> Result<Vec<Polynomial<F>>> {
    let read =
        |entry: &Entry| ring.parse_in(dialect, &entry.text).map_err(|error| entry.located(error));
    entries.iter().map(read).collect()
}

/// The values of `entries`, which may divide by polynomials in the `invertible` variables.
pub(crate) fn quotients(
    entries: &[Entry],
    ring: &PolyRing<Rationals>,
    dialect: Dialect,
    invertible: &[usize],
    control: &Control,
) -> Result<Vec<Quotient>> {
    let read = |text: &str| {
        let tree = ring.syntax(dialect, text)?;
        Expansion::new(ring, text, &mut Budget::for_text(text, dialect))
            .quotient(&tree, invertible, control)
    };
    entries.iter().map(|entry| read(&entry.text).map_err(|error| entry.located(error))).collect()
}
