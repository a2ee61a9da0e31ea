//! Evaluates tokens in a ring, within limits on time and memory.

use holonome_core::internal::Map;
use holonome_field::{Error, Field, Rationals, Result};

use super::foreign::foreign_meaning;
use super::lexer::{Kind, Token, tokens};
use super::names::{describe, find, find_derivation, readings};
use super::variables::variables_in;
use crate::elements::TrustedElements;
use crate::ring::RingInternals;
use crate::term::TermParts;
use crate::{MAX_EXPONENT, PolyRing, Polynomial};

const MAX_NESTING: usize = 256;
/// The work that expanding may take beyond the length of the text, in products of small terms.
const MAX_WORK: u64 = 3_000_000;
const MAX_COEFFICIENT_BITS: u64 = 1 << 20;
const NOT_AN_EXPONENT: &str = "an exponent must be a non-negative integer";

impl<F: Field> PolyRing<F> {
    /// Reads a polynomial as Singular, Macaulay2, Maple, Mathematica, SymPy, LaTeX or a PDF
    /// write it. Products follow the ring: in a Weyl algebra `dx*x` is `x*dx+1`.
    ///
    /// A word that is not a variable is read as a product of variables and powers (`xy`,
    /// `x3y2`) if there is exactly one way to do so. Errors point at the place.
    ///
    /// ```
    /// use holonome_poly::{PolyRing, Rationals};
    /// let ring = PolyRing::new(Rationals, ["x", "y"])?;
    /// assert_eq!(ring.parse(r"f = \frac{1}{2}x^{3} - 0.25xy²;")?.to_string(), "1/2*x^3-1/4*x*y^2");
    /// assert!(ring.parse("1/x").is_err());
    /// # Ok::<(), holonome_poly::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `Parse`, with the place, if the text is no element of the ring or has two readings.
    pub fn parse(&self, text: &str) -> Result<Polynomial<F>> {
        let tokens = self.split_products(text, tokens(text, self.names())?)?;
        if tokens.is_empty() {
            return Err(Error::parse(text, 0, "the input is empty: expected a polynomial"));
        }
        let budget = MAX_WORK + 64 * text.len() as u64;
        let mut parser = Parser { ring: self, text, tokens: &tokens, at: 0, depth: 0, budget };
        let value = parser.sum()?;
        if parser.at < tokens.len() {
            Err(parser.error("this closing bracket has no opening one"))
        } else {
            Ok(value)
        }
    }

    /// Replaces each name by the ring's spelling of it, or by the product that it abbreviates.
    fn split_products(&self, text: &str, tokens: Vec<Token>) -> Result<Vec<Token>> {
        let names = self.names();
        let variable = |name: &String| Kind::Name { name: name.clone(), bracketed: false };
        let mut known: Map<&str, Vec<Kind>> = Map::default();
        let mut resolved = Vec::with_capacity(tokens.len());
        for (i, token) in tokens.iter().enumerate() {
            let Kind::Name { name, .. } = &token.kind else {
                resolved.push(token.clone());
                continue;
            };
            if !known.contains_key(name.as_str()) {
                let fail = |message: String| Error::parse(text, token.offset, message);
                let derivation = || find_derivation(names, name).filter(|_| !self.is_commutative());
                let meaning = match find(names, name).or_else(derivation) {
                    Some(index) => vec![variable(&names[index])],
                    None if self.field().named(name).is_some() => vec![variable(name)],
                    None => match &readings(names, name)[..] {
                        [reading] => {
                            let power = |e: u32| [Kind::Caret, Kind::Number(e.into())];
                            reading
                                .iter()
                                .flat_map(|&(v, e)| {
                                    [variable(&names[v])]
                                        .into_iter()
                                        .chain(e.into_iter().flat_map(power))
                                })
                                .collect()
                        }
                        [a, b] => {
                            return Err(fail(format!(
                                "`{name}` is ambiguous: {} or {}? Write `*` out",
                                describe(names, a),
                                describe(names, b)
                            )));
                        }
                        _ => {
                            let unknown = || {
                                format!(
                                    "unknown variable `{name}`; the variables are {}",
                                    names.join(", ")
                                )
                            };
                            return Err(fail(
                                foreign_meaning(&tokens[i..]).unwrap_or_else(unknown),
                            ));
                        }
                    },
                };
                known.insert(name, meaning);
            }
            resolved.extend(
                known[name.as_str()]
                    .iter()
                    .map(|kind| Token { kind: kind.clone(), offset: token.offset }),
            );
        }
        Ok(resolved)
    }
}

struct Parser<'a, F: Field> {
    ring: &'a PolyRing<F>,
    text: &'a str,
    tokens: &'a [Token],
    at: usize,
    depth: usize,
    budget: u64,
}

impl<'a, F: Field> Parser<'a, F> {
    fn peek(&self) -> Option<&'a Kind> {
        self.tokens.get(self.at).map(|token| &token.kind)
    }

    fn eat(&mut self, kind: &Kind) -> bool {
        let found = self.peek() == Some(kind);
        self.at += usize::from(found);
        found
    }

    fn error(&self, message: impl Into<String>) -> Error {
        self.error_at(self.at, message)
    }

    fn error_at(&self, token: usize, message: impl Into<String>) -> Error {
        Error::parse(
            self.text,
            self.tokens.get(token).map_or(self.text.trim_end().len(), |token| token.offset),
            message,
        )
    }

    fn sum(&mut self) -> Result<Polynomial<F>> {
        let mut terms = self.product()?.into_terms();
        while matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) {
            terms.extend(self.product()?.into_terms());
        }
        Ok(self.ring.sum_of(terms))
    }

    fn product(&mut self) -> Result<Polynomial<F>> {
        let mut value = self.signed_power()?;
        loop {
            let start = self.at;
            let factor = match self.peek() {
                None | Some(Kind::Plus | Kind::Minus | Kind::Close(_)) => return Ok(value),
                Some(Kind::Number(_)) => {
                    return Err(self.error("expected `*` or `^` before this number"));
                }
                Some(Kind::Caret) => return Err(self.error("a power of a power needs brackets")),
                Some(Kind::Slash) => {
                    self.at += 1;
                    let divisor = self.signed_power()?;
                    self.reciprocal(&divisor, start)?
                }
                Some(_) => {
                    self.eat(&Kind::Times);
                    self.signed_power()?
                }
            };
            value = self.multiply(&value, &factor, start)?;
        }
    }

    fn reciprocal(&self, divisor: &Polynomial<F>, place: usize) -> Result<Polynomial<F>> {
        if !divisor.is_constant() {
            return Err(self.error_at(place, "division by a variable does not give a polynomial"));
        }
        let inverse = self.ring.field().inv(&divisor.constant_term());
        Ok(self.ring.constant(inverse.map_err(|_| self.error_at(place, "division by zero"))?))
    }

    fn signed_power(&mut self) -> Result<Polynomial<F>> {
        let mut negative = false;
        while let Some(sign @ (Kind::Plus | Kind::Minus)) = self.peek() {
            negative ^= *sign == Kind::Minus;
            self.at += 1;
        }
        let mut value = self.atom()?;
        if self.eat(&Kind::Caret) {
            let place = self.at;
            let exponent = self.exponent()?;
            value = self.power(&value, exponent, place)?;
        }
        Ok(if negative { -value } else { value })
    }

    /// A number, or a bracket of numbers. It is worked out over Q, whatever the field is.
    fn exponent(&mut self) -> Result<u32> {
        let start = self.at;
        let value = match self.peek() {
            Some(Kind::Minus) => Some((-1).into()),
            Some(Kind::Number(number)) => {
                self.at += 1;
                Some(number.clone())
            }
            Some(Kind::Open(_)) => {
                let ring = &PolyRing::new(Rationals, [""; 0])?;
                let Parser { text, tokens, at, depth, budget, .. } = *self;
                let mut numbers = Parser { ring, text, tokens, at, depth, budget };
                let value = numbers.atom()?;
                (self.at, self.budget) = (numbers.at, numbers.budget);
                Some(value.constant_term())
            }
            _ => None,
        };
        let fail = |message: &str| self.error_at(start, message);
        match value {
            Some(value) if value.is_negative() => {
                Err(fail("a negative exponent does not give a polynomial"))
            }
            Some(value) if value.is_integer() => value
                .numerator()
                .to_i64()
                .and_then(|e| u32::try_from(e).ok().filter(|&e| e <= MAX_EXPONENT))
                .ok_or_else(|| fail(&format!("the exponent exceeds the limit of {MAX_EXPONENT}"))),
            _ => Err(fail(NOT_AN_EXPONENT)),
        }
    }

    fn atom(&mut self) -> Result<Polynomial<F>> {
        let (start, field) = (self.at, self.ring.field());
        let kind = self.peek();
        self.at += 1;
        match kind {
            Some(Kind::Number(number)) => Ok(self.ring.constant(
                field.rational(number).map_err(|_| self.error_at(start, "division by zero"))?,
            )),
            Some(Kind::Name { name, .. }) => {
                // All names are resolved, so only the ring of an exponent can lack one.
                let variable = self.ring.index_of(name).map(|index| self.ring.variable(index));
                variable
                    .or_else(|| Some(self.ring.constant(field.named(name)?)))
                    .ok_or_else(|| self.error_at(start, NOT_AN_EXPONENT))
            }
            Some(&Kind::Open(bracket)) => {
                let value = self.nested(Self::sum)?;
                if self.eat(&closing(bracket)) {
                    Ok(value)
                } else {
                    Err(self.error_at(start, "this bracket is not closed"))
                }
            }
            Some(Kind::Fraction) => {
                let (numerator, denominator) = (self.nested(Self::atom)?, self.nested(Self::atom)?);
                self.multiply(&numerator, &self.reciprocal(&denominator, start)?, start)
            }
            _ => Err(self.error_at(start, "expected a number, a variable or a bracket")),
        }
    }

    fn nested(&mut self, read: fn(&mut Self) -> Result<Polynomial<F>>) -> Result<Polynomial<F>> {
        if self.depth == MAX_NESTING {
            return Err(
                self.error(format!("brackets are nested deeper than the limit of {MAX_NESTING}"))
            );
        }
        self.depth += 1;
        let value = read(self);
        self.depth -= 1;
        value
    }

    fn power(
        &mut self,
        base: &Polynomial<F>,
        exponent: u32,
        place: usize,
    ) -> Result<Polynomial<F>> {
        let mut power = self.ring.one();
        if base.terms().len() > 1 {
            return (0..exponent).try_fold(power, |power, _| self.multiply(&power, base, place));
        }
        for bit in (0..32 - exponent.leading_zeros()).rev() {
            power = self.multiply(&power, &power, place)?;
            if exponent >> bit & 1 == 1 {
                power = self.multiply(&power, base, place)?;
            }
        }
        Ok(power)
    }

    /// The product, if the budget can pay for it.
    fn multiply(
        &mut self,
        a: &Polynomial<F>,
        b: &Polynomial<F>,
        place: usize,
    ) -> Result<Polynomial<F>> {
        let size = |p: &Polynomial<F>| {
            p.terms().iter().map(|term| p.field().size(term.coefficient())).max().unwrap_or(0)
        };
        let bits = size(a) + size(b);
        let each = 1 + (bits + 8 * self.ring.variable_count() as u64) / 256 + bits.min(64) / 64;
        let reordering =
            self.ring.product().map_or(1, |product| product.cost(a.terms(), b.terms()));
        let work = (a.terms().len() as u64 * b.terms().len() as u64)
            .saturating_mul(each)
            .saturating_mul(reordering);
        let Some(left) = self.budget.checked_sub(work).filter(|_| bits <= MAX_COEFFICIENT_BITS)
        else {
            return Err(self
                .error_at(place, "expanding this exceeds the limit on the size of a polynomial"));
        };
        self.budget = left;
        a.checked_mul(b).map_err(|_| {
            self.error_at(place, format!("an exponent exceeds the limit of {MAX_EXPONENT}"))
        })
    }
}

fn closing(bracket: char) -> Kind {
    Kind::Close(match bracket {
        '(' => ')',
        '[' => ']',
        _ => '}',
    })
}

impl std::str::FromStr for Polynomial {
    type Err = Error;

    /// Reads a polynomial over Q in the ring of the [variables](crate::variables_in) that it names.
    fn from_str(text: &str) -> Result<Self> {
        PolyRing::new(Rationals, variables_in(&[text], &[], |_| false)?)?.parse(text)
    }
}
