use std::fmt;

use holonome_field::Field;

use super::names::{ascii_name, is_greek, split_index};
use crate::Polynomial;

/// How a polynomial is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// `1/2*x^3-y`, which [`PolyRing::parse`](crate::PolyRing::parse) reads back.
    #[default]
    Plain,
    /// `\frac{1}{2} x^{3}-y`, for math mode.
    Latex,
}

impl Notation {
    /// The text of a variable's name.
    pub fn name(self, name: &str) -> String {
        if self == Self::Plain {
            return name.to_owned();
        }
        let name = ascii_name(name).replace(|c: char| !c.is_ascii(), "?");
        if let Some(rest) = name.strip_prefix('_') {
            return format!(r"\_{}", self.name(rest));
        }
        let (stem, index) = name.split_once('_').unwrap_or_else(|| split_index(&name));
        let stem = match stem {
            _ if is_greek(stem) && stem != "omicron" => format!("\\{stem}"),
            _ if stem.len() > 1 => format!("\\mathit{{{stem}}}"),
            _ => stem.to_owned(),
        };
        if index.is_empty() { stem } else { format!("{stem}_{{{}}}", index.replace('_', ",")) }
    }

    #[doc(hidden)]
    pub fn times(self) -> &'static str {
        if self == Self::Latex { " " } else { "*" }
    }

    #[doc(hidden)]
    pub fn power(self, base: &str, exponent: u32) -> String {
        match (exponent, self) {
            (1, _) => base.to_owned(),
            (_, Self::Plain) => format!("{base}^{exponent}"),
            (_, Self::Latex) => format!("{base}^{{{exponent}}}"),
        }
    }

    /// The product of a coefficient and a monomial, which is empty for 1.
    #[doc(hidden)]
    pub fn term(self, coefficient: &str, monomial: &str) -> String {
        let (sign, magnitude) =
            coefficient.strip_prefix('-').map_or(("", coefficient), |rest| ("-", rest));
        let number = match magnitude.split_once('/') {
            _ if magnitude.contains(['+', '-']) => format!("({coefficient})"),
            Some((numerator, denominator)) if self == Self::Latex => {
                format!("{sign}\\frac{{{numerator}}}{{{denominator}}}")
            }
            _ if magnitude == "1" && !monomial.is_empty() => return format!("{sign}{monomial}"),
            _ => coefficient.to_owned(),
        };
        if monomial.is_empty() { number } else { format!("{number}{}{monomial}", self.times()) }
    }
}

impl<F: Field> Polynomial<F> {
    /// The text of this polynomial.
    pub fn format(&self, notation: Notation) -> String {
        self.format_with(
            notation,
            &self.ring().names().iter().map(|name| notation.name(name)).collect::<Vec<_>>(),
        )
    }

    /// The text, with `names` written for the variables.
    #[doc(hidden)]
    pub fn format_with(&self, notation: Notation, names: &[String]) -> String {
        let mut text = String::new();
        for (monomial, coefficient) in self.terms() {
            let first = self.ring().first_parameter();
            let variables = (first..monomial.len()).chain(0..first).filter(|&v| monomial[v] > 0);
            let powers: Vec<String> =
                variables.map(|v| notation.power(&names[v], monomial[v])).collect();
            let term =
                notation.term(&self.field().format(coefficient), &powers.join(notation.times()));
            if !text.is_empty() && !term.starts_with('-') {
                text.push('+');
            }
            text.push_str(&term);
        }
        if text.is_empty() { "0".into() } else { text }
    }
}

impl<F: Field> fmt::Display for Polynomial<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.format(Notation::Plain))
    }
}

impl<F: Field> fmt::Debug for Polynomial<F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

/// As its text, which [`PolyRing::parse`](crate::PolyRing::parse) reads.
#[cfg(feature = "serde")]
impl<F: Field> serde::Serialize for Polynomial<F> {
    fn serialize<S: serde::Serializer>(&self, out: S) -> std::result::Result<S::Ok, S::Error> {
        out.collect_str(self)
    }
}
