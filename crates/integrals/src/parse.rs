//! Reads an integrand. Its powers and exponentials are replaced by symbols, and the rest is a rational function.

use std::ops::Range;

use holonome_field::{Control, Error, Field, Hypothesis, Rational, Result};
use holonome_functors::internal::Names;
use holonome_poly::{Fraction, PolyRing, Polynomial, RationalFunctions};

use crate::integrand::{Integrand, as_rational};

/// Deeper nesting would overflow the stack.
const MAX_DEPTH: usize = 50;

fn outside(reason: impl std::fmt::Display) -> Error {
    Error::InvalidArgument(format!(
        "the integrand must be a product of a rational function, powers and exp(…), but {reason}"
    ))
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '.'
}

/// The bracket, the word or the call that starts `text`, with a sign if it has one.
fn next_operand(text: &str) -> Range<usize> {
    let start = text.len() - text.trim_start().len();
    let unsigned = text[start..].trim_start_matches(['-', '+']).trim_start();
    let is_number = unsigned.starts_with(|c: char| c.is_ascii_digit());
    let after = unsigned.trim_start_matches(|c: char| {
        if is_number { c.is_ascii_digit() || c == '.' } else { is_word(c) }
    });
    let mut end = text.len() - after.len();
    if after.len() == unsigned.len() && after.starts_with(['(', '[', '{']) {
        let mut depth = 0;
        let closes = |c: char| {
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            depth == 0
        };
        end += after.find(closes).map_or(after.len(), |place| place + 1);
    }
    start..end
}

/// Where the bracket or the word that ends `text` starts.
fn last_operand(text: &str) -> usize {
    let text = text.trim_end();
    if !text.ends_with([')', ']', '}']) {
        let word = &text[text.trim_end_matches(is_word).len()..];
        let name = word.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        return text.len() - if name.is_empty() { word.len() } else { name.len() };
    }
    let mut depth = 0;
    let opens = |c: char| {
        depth += i32::from(")]}".contains(c)) - i32::from("([{".contains(c));
        depth == 0
    };
    text.rfind(opens).unwrap_or(0)
}

/// `rational`·Π base^exponent·exp(`exponent`).
struct Product {
    rational: Fraction,
    powers: Vec<(Fraction, Fraction)>,
    exponent: Fraction,
}

struct Reader<'a> {
    field: &'a RationalFunctions,
    coordinates: Vec<usize>,
    stem: String,
}

impl Reader<'_> {
    fn rational(&self, text: &str, depth: usize) -> Result<Fraction> {
        let product = self.product(text, depth)?;
        let is_rational = product.powers.iter().all(|(_, e)| self.field.is_zero(e))
            && self.field.is_zero(&product.exponent);
        is_rational
            .then_some(product.rational)
            .ok_or_else(|| outside(format!("`{}` is not rational", text.trim())))
    }

    fn power(&self, base: &str, exponent: &Fraction, depth: usize) -> Result<Product> {
        let (field, base) = (self.field, self.product(base, depth)?);
        if ![exponent.numerator(), exponent.denominator()]
            .iter()
            .all(|p| p.is_free_of(&self.coordinates))
        {
            return Err(outside(format!(
                "the exponent {exponent} holds a variable; symbolic exponents are parameters (--params)"
            )));
        }
        let powers = base
            .powers
            .into_iter()
            .chain([(base.rational, field.one())])
            .map(|(p, e)| (p, field.mul(&e, exponent)));
        Ok(Product {
            rational: field.one(),
            powers: powers.collect(),
            exponent: field.mul(&base.exponent, exponent),
        })
    }

    /// The text with a symbol for each distinct factor that is not rational, and those factors.
    fn with_symbols(&self, text: &str, depth: usize) -> Result<(String, Vec<Product>)> {
        let (field, mut plain, mut rest) = (self.field, String::new(), text);
        let (mut sources, mut factors): (Vec<String>, Vec<Product>) = (Vec::new(), Vec::new());
        let mut originals: Vec<(String, String)> = Vec::new();
        while !rest.is_empty() {
            let length = rest.find(|c| !is_word(c)).unwrap_or(rest.len());
            let word =
                rest[..length].trim_start_matches(|c: char| c.is_ascii_digit()).to_lowercase();
            let is_call = matches!(&*word, "exp" | "sqrt")
                && rest[length..].trim_start().starts_with(['(', '[']);
            let (source, factor) = if is_call {
                plain += &rest[..length - word.len()];
                let operand = next_operand(&rest[length..]);
                let argument = &rest[length..][operand.clone()];
                rest = &rest[length + operand.end..];
                let factor = match &*word {
                    "exp" => Product {
                        rational: field.one(),
                        powers: Vec::new(),
                        exponent: self.rational(argument, depth)?,
                    },
                    _ => self.power(
                        unbracketed(argument),
                        &field.rational(&Rational::new(1, 2)?)?,
                        depth,
                    )?,
                };
                (format!("{word}{argument}"), factor)
            } else if let Some(after) = rest.strip_prefix('^').or_else(|| rest.strip_prefix("**")) {
                let operand = next_operand(after);
                rest = &after[operand.end..];
                if rest.trim_start().starts_with('^') || rest.trim_start().starts_with("**") {
                    return Err(outside("a^b^c has two readings: write brackets"));
                }
                let (base, exponent) =
                    (plain.split_off(last_operand(&plain)), self.rational(&after[operand], depth)?);
                if let Some(whole) = as_rational(&exponent).filter(Rational::is_integer) {
                    plain += &if whole.is_negative() {
                        format!("(1/{base}^{})", -whole)
                    } else {
                        format!("{base}^{whole}")
                    };
                    continue;
                }
                let base = originals
                    .iter()
                    .rev()
                    .fold(base, |base, (symbol, source)| base.replace(symbol, source));
                (format!("{base}^({exponent})"), self.power(unbracketed(&base), &exponent, depth)?)
            } else {
                let (head, tail) =
                    rest.split_at(length.max(rest.chars().next().map_or(0, char::len_utf8)));
                plain += head;
                rest = tail;
                continue;
            };
            let place = sources.iter().position(|known| *known == source).unwrap_or(sources.len());
            let symbol = format!("({}{place})", self.stem);
            if place == sources.len() {
                originals.push((symbol.clone(), format!("({source})")));
                sources.push(source);
                factors.push(factor);
            }
            plain += &symbol;
        }
        Ok((plain, factors))
    }

    fn product(&self, text: &str, depth: usize) -> Result<Product> {
        if depth > MAX_DEPTH {
            return Err(outside("it is nested too deeply"));
        }
        let (field, (plain, factors)) = (self.field, self.with_symbols(text, depth + 1)?);
        let (names, count) = (field.ring().names(), field.ring().variable_count());
        let larger = RationalFunctions::new(
            names.iter().cloned().chain((0..factors.len()).map(|k| format!("{}{k}", self.stem))),
        )?;
        let value = PolyRing::new(larger, [""; 0])?.parse(&plain)?.constant_term();
        let symbols: Vec<usize> = (count..count + factors.len()).collect();
        let mut product =
            Product { rational: field.one(), powers: Vec::new(), exponent: field.zero() };
        for (part, sign) in [(value.numerator(), 1), (value.denominator(), -1)] {
            let [(monomial, rest)] = &part.coefficients_in(&symbols)[..] else {
                product.rational = field.zero();
                return if part.is_zero() {
                    Ok(product)
                } else {
                    Err(outside("it adds terms with different powers or exponentials"))
                };
            };
            let rest = field.element(rest)?;
            product.rational = if sign > 0 { rest } else { field.div(&product.rational, &rest)? };
            for (factor, &exponent) in
                factors.iter().zip(&monomial[count..]).filter(|(_, e)| **e > 0)
            {
                let exponent = field.integer(&(sign * i64::from(exponent)).into());
                product.powers.extend(
                    factor.powers.iter().map(|(base, e)| (base.clone(), field.mul(e, &exponent))),
                );
                field.add_mul(&mut product.exponent, &factor.exponent, &exponent);
            }
        }
        Ok(product)
    }
}

/// A bracket is read as its inside, so that the reading of a power ends.
fn unbracketed(text: &str) -> &str {
    let inside = text
        .trim()
        .strip_prefix(['(', '[', '{'])
        .and_then(|rest| rest.strip_suffix([')', ']', '}']));
    inside.unwrap_or(text)
}

impl Integrand {
    /// The text without the names of its functions, in which [`variables_in`](holonome_poly::variables_in)
    /// finds its variables.
    pub fn without_functions(text: &str) -> String {
        let calls = ["exp", "Exp", "sqrt", "Sqrt"]
            .into_iter()
            .flat_map(|name| ["(", "[", " ("].map(|bracket| (name, bracket)));
        calls.fold(text.to_owned(), |text, (name, bracket)| {
            let pieces: Vec<&str> = text.split(&format!("{name}{bracket}")).collect();
            let joint = |before: &str| {
                if before.ends_with(char::is_alphabetic) {
                    name.into()
                } else {
                    format!("1{}*", " ".repeat(name.len() - 2))
                }
            };
            pieces[1..].iter().fold(pieces[0].to_owned(), |all, piece| {
                format!("{all}{}{bracket}{piece}", joint(&all))
            })
        })
    }

    /// Reads a product of a rational function, powers such as `(1-x)^(a-1/2)` or `sqrt(x)`, and `exp(…)` of a
    /// rational function. The crate's example shows it.
    ///
    /// # Errors
    ///
    /// `Parse`, or `InvalidArgument` with the cause if the text is no such product.
    pub fn parse(text: &str, variables: &[impl AsRef<str>], parameters: &[String]) -> Result<Self> {
        let names = Names {
            coordinates: variables.iter().map(|name| name.as_ref().into()).collect(),
            parameters: parameters.to_vec(),
        };
        let (field, control) =
            (RationalFunctions::new(names.functions()?.names())?, &Control::new());
        let reader = Reader {
            field: &field,
            coordinates: (0..variables.len()).collect(),
            stem: field.ring().fresh_name("_w"),
        };
        let Product { rational, mut powers, exponent } = reader.product(text, 0)?;
        powers.push((field.inv(&field.element(rational.denominator())?)?, field.one()));
        let mut singular = vec![exponent.denominator().clone()];
        let divisors = text.match_indices('/').map(|(place, _)| &text[place + 1..]);
        let monomials =
            divisors.filter_map(|after| field.ring().parse(&after[next_operand(after)]).ok());
        singular.extend(monomials.filter(|divisor| divisor.terms().len() == 1));
        let mut factors: Vec<(Polynomial, Fraction, bool)> = Vec::new();
        let signed = powers.iter().flat_map(|(base, e)| {
            [(base.numerator(), e.clone(), false), (base.denominator(), field.neg(e), false)]
        });
        for (p, exponent, is_singular) in
            signed.chain(singular.iter().map(|p| (p, field.zero(), true)))
        {
            if p.is_zero() {
                return Err(Hypothesis::ZeroPolynomial.into());
            }
            for (base, multiplicity) in p.factor(control)?.factors {
                let place = factors.iter().position(|known| known.0 == base).unwrap_or_else(|| {
                    factors.push((base, field.zero(), false));
                    factors.len() - 1
                });
                field.add_mul(
                    &mut factors[place].1,
                    &exponent,
                    &field.integer(&multiplicity.into()),
                );
                factors[place].2 |= is_singular;
            }
        }
        let mut integrand = Integrand {
            names,
            numerator: rational.numerator().clone(),
            powers: Vec::new(),
            exponent,
        };
        for (base, exponent, is_singular) in factors {
            match as_rational(&exponent)
                .filter(|e| e.is_integer() && !e.is_negative() && !is_singular)
            {
                Some(whole) => {
                    let whole = whole
                        .floor()
                        .to_u64()
                        .and_then(|e| e.try_into().ok())
                        .ok_or(Error::ExponentOverflow)?;
                    integrand.numerator = integrand.numerator.checked_mul(&base.pow(whole)?)?;
                }
                None => integrand.powers.push((base, exponent)),
            }
        }
        Ok(integrand)
    }
}
