//! Splits text into tokens, taking the spellings of many systems to the same ones.

use holonome_field::{Error, Integer, Rational, Result};

use super::names::{find, is_greek, split_index};

const MAX_TEXT_BYTES: usize = 64 << 20;
const MAX_DIGITS: usize = 100_000;
const MAX_NAME_BYTES: usize = 100;
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
const ASCII_DIGITS: [char; 10] = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'];

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Number(Rational),
    /// A name; `bracketed` if it was written `x(1)`, which could also be a product.
    Name {
        name: String,
        bracketed: bool,
    },
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Open(char),
    Close(char),
    /// LaTeX's `\frac`.
    Fraction,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) offset: usize,
}

/// Functions of other systems that only make an exact number of one or two integers.
const CONSTRUCTORS: [&str; 11] = [
    "Rational", "Fraction", "Integer", "QQ", "ZZ", "number", "bigint", "big", "BigInt", "mpq",
    "fmpq",
];

/// The tokens of `text`. The `declared` names keep their meaning where another is possible.
pub(super) fn tokens(text: &str, declared: &[String]) -> Result<Vec<Token>> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(Error::parse(
            "",
            0,
            format!("the input is longer than the limit of {} MiB", MAX_TEXT_BYTES >> 20),
        ));
    }
    let end =
        text.trim_end_matches(|c: char| c.is_whitespace() || matches!(c, ';' | ':' | '$')).len();
    let mut lexer = Lexer { text: &text[..end], at: 0, tokens: Vec::new(), declared, gap: None };
    lexer.skip_definition()?;
    while let Some(c) = lexer.rest().chars().next() {
        lexer.read(c)?;
    }
    Ok(lexer.tokens)
}

/// The length of a leading `f =`, `poly f =`, `f :=`, `f(x, y) =` or `f[x_, y_] :=`.
fn assignment_length(text: &str) -> usize {
    let Some((left, right)) = text.split_once('=') else { return 0 };
    let head = left.trim_start_matches(['\u{feff}', '$']).trim().trim_end_matches([':', '&', ' ']);
    let head = head.strip_prefix("poly ").unwrap_or(head).trim();
    let (name, arguments) = head.split_at(head.find(['(', '[']).unwrap_or(head.len()));
    let plain = |c: char| c.is_alphanumeric() && !SUPERSCRIPTS.contains(&c) || "_{}\\".contains(c);
    let is_name = name.starts_with(|c: char| c.is_alphabetic() || c == '\\' || c == '_')
        && name.trim_end().chars().all(plain);
    // `x = 0` and `x == y` are equations, not definitions.
    let is_equation = right.starts_with('=') || right.trim() == "0";
    if is_name && !is_equation && arguments.chars().all(|c| plain(c) || "()[],; ".contains(c)) {
        left.len() + 1
    } else {
        0
    }
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    tokens: Vec<Token>,
    declared: &'a [String],
    /// The place of LaTeX's `&`, `$`, `\\` or `\quad` since the last token. These also set formulas apart.
    gap: Option<usize>,
}

impl<'a> Lexer<'a> {
    /// Skips a leading `f =`, unless it could be an equation for a variable.
    fn skip_definition(&mut self) -> Result<()> {
        self.at = assignment_length(self.text);
        let head = self.text[..self.at.saturating_sub(1)].trim().trim_end_matches(['&', ' ']);
        if let Ok([Token { kind: Kind::Name { name, .. }, .. }]) =
            if self.at > 0 { tokens(&format!("{head} "), &[]) } else { Ok(Vec::new()) }.as_deref()
            && !head.ends_with(':')
            && (find(self.declared, name).is_some()
                || matches!(split_index(name).0.trim_end_matches('_'), "x" | "y" | "z"))
        {
            return Err(self.error(
                self.at - 1,
                format!("`{head} = …` is ambiguous: it could be an equation, or name the polynomial. Write `{head} - (…)` for the equation, or leave out `{head} =`"),
            ));
        }
        Ok(())
    }

    fn follows_operand(&self) -> bool {
        matches!(
            self.tokens.last().map(|token| &token.kind),
            Some(Kind::Number(_) | Kind::Name { .. } | Kind::Close(_))
        )
    }

    fn push(&mut self, kind: Kind, offset: usize) -> Result<()> {
        let is_operand =
            matches!(kind, Kind::Number(_) | Kind::Name { .. } | Kind::Open(_) | Kind::Fraction);
        if let Some(gap) = self.gap.take().filter(|_| is_operand && self.follows_operand()) {
            return Err(self.error(gap, "this is ambiguous: it could stand inside a product, or between two polynomials. Write `*` or a comma"));
        }
        self.tokens.push(Token { kind, offset });
        Ok(())
    }

    /// Reads the arguments of `Rational(1, 2)`, `QQ(1//2)` or SymPy's `S(1)/2`, if `stem` is such a
    /// function.
    fn constructed_number(&mut self, stem: &str) -> Option<Rational> {
        let rest = self
            .rest()
            .strip_prefix(['(', '['])
            .filter(|_| stem == "S" || CONSTRUCTORS.contains(&stem))?;
        let length = rest.find(|c: char| !c.is_ascii_digit() && !"-+,/ '\"".contains(c))?;
        let after = rest[length..].strip_prefix([')', ']']).filter(|_| length <= MAX_DIGITS)?;
        let inside = rest[..length].trim().trim_matches(['\'', '"']).replace("//", "/");
        let is_divided = after.trim_start().starts_with('/')
            || self.tokens.last().is_some_and(|token| token.kind == Kind::Slash);
        // Singular writes indexed variables as `S(1)` too.
        let could_be_variable = stem == "S"
            && (inside.contains(',')
                || inside.bytes().all(|byte| byte.is_ascii_digit()) && !is_divided);
        let is_declared = self.declared.iter().any(|name| name.split('_').next() == Some(stem));
        if could_be_variable || is_declared {
            return None;
        }
        let (numerator, denominator) = inside.split_once([',', '/']).unwrap_or((&inside, "1"));
        let [numerator, denominator] =
            [numerator, denominator].map(|part| part.trim().parse::<Integer>().ok());
        let number = Rational::new(numerator?, denominator?).ok()?;
        self.at += length + 2;
        Some(number)
    }

    /// Reads what follows `∂`, and gives the name `∂x` or `∂_1`.
    fn derivation(&mut self, offset: usize) -> Result<Kind> {
        let start = self.tokens.len();
        if self.rest().starts_with(SUBSCRIPTS) {
            return self.name("∂", offset);
        }
        self.eat("_");
        self.take_while(|c| c == ' ');
        let is_grouped = self.eat("{");
        let target = if self.rest().starts_with(ASCII_DIGITS) {
            Some(format!("_{}", self.digits(&ASCII_DIGITS)))
        } else {
            let gap = self.gap.take();
            let first = self.rest().chars().next();
            if let Some(c) = first.filter(|&c| {
                c.is_alphabetic() || c == '\\' && !self.rest().starts_with("\\partial")
            }) {
                self.read(c)?;
            }
            self.gap = gap;
            match self.tokens.split_off(start).pop().map(|token| token.kind) {
                Some(Kind::Name { name, .. }) => Some(name),
                _ => None,
            }
        };
        match target.filter(|_| !is_grouped || self.eat("}")) {
            Some(target) => Ok(Kind::Name { name: format!("∂{target}"), bracketed: false }),
            None => {
                Err(self.error(offset, "`∂` needs its variable right after it, as in ∂x or ∂_x"))
            }
        }
    }
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    fn digits(&mut self, alphabet: &[char; 10]) -> String {
        let run = self.take_while(|c| alphabet.contains(&c));
        run.chars()
            .filter_map(|c| alphabet.iter().position(|&digit| digit == c))
            .map(|value| ASCII_DIGITS[value])
            .collect()
    }

    fn read(&mut self, c: char) -> Result<()> {
        let offset = self.at;
        let kind = if c.is_ascii_digit() || c == '.' {
            self.number()?
        } else if SUPERSCRIPTS.contains(&c) {
            self.tokens.push(Token { kind: Kind::Caret, offset });
            let digits = self.digits(&SUPERSCRIPTS);
            Kind::Number(self.integer(&digits, offset)?.into())
        } else if c.is_alphabetic() && c != 'ˆ' {
            let stem = self.take_while(|c| c.is_alphabetic() && c != 'ˆ' || c.is_ascii_digit());
            match self.constructed_number(stem) {
                Some(number) => {
                    self.push(Kind::Open('('), offset)?;
                    self.push(Kind::Number(number), offset)?;
                    Kind::Close(')')
                }
                None => self.name(stem, offset)?,
            }
        } else if c == '_' && self.starts_underscored_name() {
            self.take_while(|c| c == '_');
            self.take_while(|c| c.is_alphabetic() && c != 'ˆ' || c.is_ascii_digit());
            self.name(&self.text[offset..self.at], offset)?
        } else if self.eat("∂") {
            self.derivation(offset)?
        } else if self.rest().starts_with("//")
            && is_julia_fraction(&self.text[..offset], self.rest())
        {
            self.at += 2;
            Kind::Slash
        } else if self.eat("**") {
            Kind::Caret
        } else {
            self.at += c.len_utf8();
            match c {
                '+' => Kind::Plus,
                '-' | '−' | '–' | '‐' | '‑' => Kind::Minus,
                '*' | '·' | '⋅' | '×' | '∗' | '∙' => Kind::Times,
                '/' | '⁄' | '∕' => Kind::Slash,
                '^' | 'ˆ' => Kind::Caret,
                '(' | '[' | '{' => Kind::Open(c),
                ')' | ']' | '}' => Kind::Close(c),
                '\\' => return self.command(offset),
                '$' | '&' => {
                    self.gap = Some(offset);
                    return Ok(());
                }
                '\u{feff}' | '\u{200b}' | '\u{2062}' => return Ok(()),
                _ if c.is_whitespace() => return Ok(()),
                '⁻' => {
                    return Err(
                        self.error(offset, "a negative exponent does not give a polynomial")
                    );
                }
                '=' => return Err(self.error(offset, "expected a polynomial, not an equation")),
                _ => {
                    return Err(
                        self.error(offset, format!("unexpected character `{}`", c.escape_debug()))
                    );
                }
            }
        };
        self.push(kind, offset)
    }

    /// Right after an operand, as in Macaulay2's `1_R`, an underscore starts no name.
    fn starts_underscored_name(&self) -> bool {
        self.rest().trim_start_matches('_').starts_with(|c: char| c.is_alphabetic() && c != 'ˆ')
            && !self.text[..self.at].ends_with(|c: char| c.is_alphanumeric() || ".)]}".contains(c))
    }

    fn error(&self, offset: usize, message: impl Into<String>) -> Error {
        Error::parse(self.text, offset, message)
    }

    fn integer(&self, digits: &str, offset: usize) -> Result<Integer> {
        if digits.len() > MAX_DIGITS {
            return Err(self.error(
                offset,
                format!("a number has more than the limit of {MAX_DIGITS} digits"),
            ));
        }
        digits.parse().map_err(|_| self.error(offset, "expected a number"))
    }

    fn number(&mut self) -> Result<Kind> {
        let offset = self.at;
        let whole = self.digits(&ASCII_DIGITS);
        let decimals = if self.eat(".") { self.digits(&ASCII_DIGITS) } else { String::new() };
        // Macaulay2 writes the precision of a float after a `p`.
        let marks: &[char] = if decimals.is_empty() { &['e', 'E'] } else { &['e', 'E', 'p'] };
        if self.rest().strip_prefix(marks).is_some_and(|power| {
            power
                .strip_prefix(['+', '-'])
                .unwrap_or(power)
                .starts_with(|c: char| c.is_ascii_digit())
        }) {
            return Err(self.error(offset, "scientific notation is ambiguous: write the number out, or put `*` before the variable"));
        }
        let numerator = self.integer(&(whole + &decimals), offset)?;
        Ok(Kind::Number(Rational::new(numerator, Integer::from(10).pow(decimals.len() as u32))?))
    }

    /// Reads the indices after `stem`: `x_1`, `x_{1}`, `x₁`, `x(1)` and `x[1]` all give `x_1`.
    fn name(&mut self, stem: &str, offset: usize) -> Result<Kind> {
        let (mut name, mut bracketed) = (stem.to_owned(), false);
        while name.len() <= MAX_NAME_BYTES {
            let index = if self.rest().starts_with(SUBSCRIPTS) {
                self.digits(&SUBSCRIPTS)
            } else if self.eat("_") {
                match self
                    .enclosed('{', '}', char::is_alphanumeric)
                    .or_else(|| self.enclosed('(', ')', char::is_alphanumeric))
                {
                    Some(index) => index,
                    None if self.rest().starts_with(ASCII_DIGITS) => self.digits(&ASCII_DIGITS),
                    None => self.take_while(|c| c.is_alphabetic() || c.is_ascii_digit()).to_owned(),
                }
            } else if let Some(index) = self
                .enclosed('(', ')', |c| c.is_ascii_digit())
                .or_else(|| self.enclosed('[', ']', |c| c.is_ascii_digit()))
            {
                bracketed = true;
                index
            } else {
                return Ok(Kind::Name { name, bracketed });
            };
            name = format!("{name}_{index}");
        }
        Err(self
            .error(offset, format!("a name is longer than the limit of {MAX_NAME_BYTES} bytes")))
    }

    /// Reads a bracket that holds only a list of indices.
    fn enclosed(
        &mut self,
        open: char,
        close: char,
        allowed: impl Fn(char) -> bool,
    ) -> Option<String> {
        let inside = self.rest().strip_prefix(open)?;
        let length = inside.find(|c| !allowed(c) && c != ',' && c != ' ')?;
        let indices: Vec<&str> = inside[..length].split(',').map(str::trim).collect();
        (inside[length..].starts_with(close)
            && indices.iter().all(|index| !index.is_empty() && !index.contains(' ')))
        .then(|| {
            self.at += length + 2;
            indices.join("_")
        })
    }

    /// Reads what follows a backslash: a LaTeX command, or Mathematica's `\[Alpha]`.
    fn command(&mut self, offset: usize) -> Result<()> {
        let start = self.at;
        let word =
            match self.enclosed('[', ']', char::is_alphabetic).map(|word| word.to_lowercase()) {
                Some(word) if is_greek(&word) => word,
                _ => {
                    self.at = start;
                    self.take_while(|c| c.is_ascii_alphabetic()).to_owned()
                }
            };
        let kind = match word.as_str() {
            "frac" | "dfrac" | "tfrac" => {
                self.push(Kind::Fraction, offset)?;
                // In `\frac12` each digit is an argument.
                for digit in self.rest().chars().take(2).map_while(|c| c.to_digit(10)) {
                    let group = [Kind::Open('{'), Kind::Number(digit.into()), Kind::Close('}')];
                    self.tokens.extend(group.map(|kind| Token { kind, offset }));
                    self.at += 1;
                }
                return Ok(());
            }
            "cdot" | "times" => Kind::Times,
            "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr"
            | "displaystyle" => return Ok(()),
            "quad" | "qquad" => {
                self.gap = Some(offset);
                return Ok(());
            }
            "partial" => self.derivation(offset)?,
            "" => {
                // Spacing, math delimiters and line continuations.
                if self.rest().starts_with(['\\', '(', ')', '[', ']']) {
                    self.gap = Some(offset);
                }
                ["\\", ",", ";", ":", "!", "(", ")", "[", "]"]
                    .into_iter()
                    .any(|mark| self.eat(mark));
                return Ok(());
            }
            _ if is_greek(word.trim_start_matches("var")) => {
                self.name(word.trim_start_matches("var"), offset)?
            }
            _ => {
                return Err(
                    self.error(offset, format!("`\\{word}` cannot be part of a polynomial"))
                );
            }
        };
        self.push(kind, offset)
    }
}

/// Whether the `//` that starts `after` stands between two integers, the first no exponent or
/// index: Julia's fraction.
pub fn is_julia_fraction(before: &str, after: &str) -> bool {
    let ahead = before.trim_end_matches(|c: char| c.is_ascii_digit());
    ahead.len() < before.len()
        && !ahead.ends_with(|c: char| c.is_alphabetic() || "_.".contains(c))
        && !ahead.trim_end().ends_with(['^', '/'])
        && !ahead.trim_end().ends_with("**")
        && after[2..].starts_with(|c: char| c.is_ascii_digit())
}
