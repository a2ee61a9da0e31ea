//! The text of a polynomial: a sum of terms such as `-3/2*x^2*dx`, without brackets or spaces.

use std::collections::BTreeMap;

use malachite_nz::natural::Natural;
use malachite_q::Rational;

use crate::algebra::{Algebra, Monomial, Polynomial};
use crate::failure::{Failure, Result, require};

fn malformed(text: &str) -> Failure {
    Failure::Invalid(format!("`{}` is malformed", text.chars().take(40).collect::<String>()))
}

fn natural(text: &str) -> Option<Natural> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

/// An integer or a fraction, perhaps with a minus sign.
pub(crate) fn number(text: &str) -> Result<Rational> {
    let size = text.strip_prefix('-').unwrap_or(text);
    let (above, below) = size.split_once('/').unwrap_or((size, "1"));
    let parts = natural(above).zip(natural(below).filter(|below| *below != 0u8));
    let (above, below) = parts.ok_or_else(|| malformed(text))?;
    Ok(Rational::from_sign_and_naturals(size.len() == text.len(), above, below))
}

impl Algebra<'_> {
    /// A term without its sign. It must be written as the word that it stands for.
    fn term(&self, text: &str) -> Result<(Monomial, Rational)> {
        let mut exponents = vec![0; self.order.names.len()];
        let mut coefficient = Rational::from(1);
        let mut seen: Vec<&str> = Vec::new();
        for (position, factor) in text.split('*').enumerate() {
            if position == 0 && factor.starts_with(|c: char| c.is_ascii_digit()) {
                coefficient = number(factor)?;
                continue;
            }
            let (name, power) = factor.split_once('^').unwrap_or((factor, "1"));
            let power = natural(power)
                .and_then(|power| u32::try_from(&power).ok())
                .ok_or_else(|| malformed(text))?;
            let must_follow = |earlier: &&str| *earlier == name || self.must_precede(name, earlier);
            require(!seen.iter().any(must_follow), || {
                format!("the factors of `{text}` are out of order")
            })?;
            seen.push(name);
            exponents[self.place(name)? - self.order.weights.len()] = power;
        }
        Ok((self.monomial(&exponents)?, coefficient))
    }

    /// Reads a polynomial.
    pub fn parse(&self, text: &str) -> Result<Polynomial> {
        let mut sum: BTreeMap<Monomial, Rational> = BTreeMap::new();
        let mut rest = text;
        loop {
            self.watch.look()?;
            let unsigned = rest.strip_prefix(['+', '-']).unwrap_or(rest);
            let (term, after) =
                unsigned.split_at(unsigned.find(['+', '-']).unwrap_or(unsigned.len()));
            let (monomial, c) = self.term(term)?;
            *sum.entry(monomial).or_default() += if rest.starts_with('-') { -c } else { c };
            rest = after;
            if rest.is_empty() {
                return Ok(sum.into_iter().rev().filter(|(_, c)| *c != 0u8).collect());
            }
        }
    }

    /// Reads several.
    pub fn parse_all(&self, texts: &[String]) -> Result<Vec<Polynomial>> {
        texts.iter().map(|text| self.parse(text)).collect()
    }
}
