//! From arguments and files to polynomials in their rings.

mod decode;
mod split;

use holonome_cgs::ParametricRing;
use holonome_core::Error;
use holonome_poly::{Field, PolyRing, Polynomial, Rationals, variables_in};

pub(crate) use decode::{open, read};
pub(crate) use split::{Expect, polynomials};

use crate::arguments::Common;
use crate::failure::Failure;

/// The texts of the input's polynomials, and what the input says about their ring.
pub(crate) struct Source {
    pub(crate) texts: Vec<String>,
    /// The number of lines before each text.
    lines: Vec<usize>,
    declared: Option<Vec<String>>,
    parameters: Vec<String>,
    pub(crate) characteristic: Option<u64>,
}

impl Source {
    pub(crate) fn read(
        arguments: &[String],
        common: &Common,
        expect: Expect,
    ) -> Result<Self, Failure> {
        let mut source = Source {
            texts: Vec::new(),
            lines: Vec::new(),
            declared: common.vars.clone(),
            parameters: common.params.clone(),
            characteristic: None,
        };
        let contents = match (&common.file, arguments) {
            (Some(path), []) => {
                let mut content = split::without_comments(&read(path)?);
                if let Some((names, characteristic)) = split::take_msolve_header(&mut content) {
                    source.declared.get_or_insert(names);
                    source.characteristic = Some(characteristic);
                }
                vec![content]
            }
            (None, []) => {
                return Err(Failure::input(
                    "no polynomial was given: pass it as an argument, or use --file",
                ));
            }
            (Some(_), _) => {
                return Err(Failure::input(
                    "give the input as an argument or with --file, not both",
                ));
            }
            (None, _) => {
                arguments.iter().map(|argument| split::without_comments(argument)).collect()
            }
        };
        for content in contents {
            let (lines, texts): (Vec<_>, Vec<_>) =
                polynomials(&content, expect)?.into_iter().unzip();
            source.lines.extend(lines);
            source.texts.extend(texts);
        }
        if expect == Expect::One && source.texts.len() > 1 {
            return Err(Failure::input(format!(
                "expected one polynomial, but the input holds {}",
                source.texts.len()
            )));
        }
        Ok(source)
    }

    pub(crate) fn over_rationals(self) -> Result<Self, Failure> {
        if self.characteristic.is_some_and(|p| p != 0) {
            Err(Failure::input("this command works in characteristic 0 only"))
        } else {
            Ok(self)
        }
    }

    /// The variables of the input and of `more` texts.
    pub(crate) fn variables(&self, more: &[&str]) -> Result<Vec<String>, Failure> {
        self.names(more, |_| false)
    }

    /// The variables of operators: `dx` counts as `x`.
    pub(crate) fn coordinates(&self) -> Result<Vec<String>, Failure> {
        let is_simple = |name: &str| {
            variables_in(&[&format!("{name}^2")], &[], |_| false).is_ok()
                && name.starts_with(char::is_alphabetic)
        };
        let coordinate =
            |name: &str| name.strip_prefix('d').filter(|rest| is_simple(rest)).map(str::to_owned);
        let names = self.names(&[], |name| coordinate(name).is_some())?;
        if self.declared.is_some() {
            return Ok(names);
        }
        let plain: Vec<String> =
            names.iter().map(|name| coordinate(name).unwrap_or_else(|| name.clone())).collect();
        Ok(variables_in(&plain.iter().map(String::as_str).collect::<Vec<_>>(), &[], |_| true)?)
    }

    fn names(
        &self,
        more: &[&str],
        is_plain: impl Fn(&str) -> bool,
    ) -> Result<Vec<String>, Failure> {
        let texts: Vec<&str> =
            self.texts.iter().map(String::as_str).chain(more.iter().copied()).collect();
        let known: Vec<&str> = self.parameters.iter().map(String::as_str).collect();
        let first = self.lines.first().filter(|_| self.lines.len() == 1).copied().unwrap_or(0);
        self.declared.clone().map_or_else(
            || variables_in(&texts, &known, is_plain).map_err(|error| in_file(error, first)),
            Ok,
        )
    }

    pub(crate) fn parse<F: Field>(
        &self,
        ring: &PolyRing<F>,
    ) -> Result<Vec<Polynomial<F>>, Failure> {
        self.texts
            .iter()
            .zip(&self.lines)
            .map(|(text, &lines)| ring.parse(text).map_err(|error| in_file(error, lines)))
            .collect()
    }
}

/// Counts the line of a parse error from the start of the input.
fn in_file(mut error: Error, lines: usize) -> Failure {
    if let Error::Parse { line, .. } = &mut error {
        *line += lines;
    }
    error.into()
}

/// Commutative polynomials over Q, with their parameters if there are any.
pub(crate) struct Input {
    pub(crate) family: Option<ParametricRing>,
    pub(crate) variables: PolyRing<Rationals>,
    pub(crate) polynomials: Vec<Polynomial>,
}

impl Input {
    pub(crate) fn new(source: &Source, more: &[&str], common: &Common) -> Result<Self, Failure> {
        let variables = PolyRing::new(Rationals, source.variables(more)?)?;
        let family = family(&variables, common)?;
        Ok(Input {
            polynomials: source.parse(family.as_ref().map_or(&variables, ParametricRing::ring))?,
            family,
            variables,
        })
    }

    pub(crate) fn one(argument: &crate::arguments::One, common: &Common) -> Result<Self, Failure> {
        Self::new(
            &Source::read(argument.f.as_slice(), common, Expect::One)?.over_rationals()?,
            &[],
            common,
        )
    }

    pub(crate) fn many(
        arguments: &crate::arguments::Many,
        common: &Common,
    ) -> Result<Self, Failure> {
        Self::new(
            &Source::read(&arguments.all, common, Expect::Many)?.over_rationals()?,
            &[],
            common,
        )
    }

    pub(crate) fn f(&self) -> &Polynomial {
        &self.polynomials[0]
    }

    /// The polynomial, for something that takes no parameters.
    pub(crate) fn plain(&self, what: &str) -> Result<&Polynomial, Failure> {
        if self.family.is_some() { Err(no_parameters(what)) } else { Ok(self.f()) }
    }
}

pub(crate) fn no_parameters(what: &str) -> Failure {
    Failure::input(format!("{what} does not take --params"))
}

pub(crate) fn family(
    variables: &PolyRing<Rationals>,
    common: &Common,
) -> Result<Option<ParametricRing>, Failure> {
    let family = (!common.params.is_empty())
        .then(|| ParametricRing::new(variables, &common.params))
        .transpose()?;
    Ok(family.map(|family| if common.generic { family.generic() } else { family }))
}
