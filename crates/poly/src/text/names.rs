//! Decides which variables the names of a text stand for, and refuses to guess.

use holonome_core::seeded::Map;
use holonome_field::{Error, Result};

use super::lexer::{Kind, Token, tokens};
use crate::ring::MAX_VARIABLES;

const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi οomicron πpi \
    ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";
const FUNCTIONS: [&str; 16] = [
    "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "exp", "log", "ln", "sqrt", "abs",
    "arctan", "atan", "min", "max",
];

fn greek_letters() -> impl Iterator<Item = (&'static str, &'static str)> {
    GREEK.split(' ').map(|entry| entry.split_at(2))
}

pub(super) fn is_greek(word: &str) -> bool {
    word.len() > 1 && greek_letters().any(|(_, spelled)| spelled == word)
}

/// The name with its Greek letters spelled out: `α_1` gives `alpha_1`.
pub fn ascii_name(name: &str) -> String {
    if name.is_ascii() {
        return name.to_owned();
    }
    greek_letters().fold(name.to_owned(), |name, (letter, spelled)| name.replace(letter, spelled))
}

/// Equal for the spellings of one variable, such as `α1` and `alpha_1`.
fn key(name: &str) -> String {
    let name = ascii_name(name);
    let starts_with_digit = |index: &str| index.starts_with(|c: char| c.is_ascii_digit());
    match name.split_once('_') {
        Some((stem, index)) if starts_with_digit(index) && stem.ends_with(char::is_alphabetic) => {
            format!("{stem}{index}")
        }
        _ => name,
    }
}

/// The stem and the number at the end of a name.
pub(super) fn split_index(name: &str) -> (&str, &str) {
    name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len())
}

/// The variable that `name` spells.
pub(super) fn find(names: &[String], name: &str) -> Option<usize> {
    names.iter().position(|known| known == name).or_else(|| {
        let wanted = key(name);
        names.iter().position(|known| key(known) == wanted)
    })
}

/// A product of powers of variables.
pub(super) type Reading = Vec<(usize, Option<u32>)>;

/// Up to two readings of `word` as a product of `names`, each perhaps followed by an exponent.
pub(super) fn readings(names: &[String], word: &str) -> Vec<Reading> {
    let mut from: Vec<Vec<Reading>> = vec![Vec::new(); word.len() + 1];
    from[word.len()].push(Vec::new());
    for (start, _) in word.char_indices().rev() {
        for end in (start + 1..=word.len()).filter(|&end| word.is_char_boundary(end)) {
            let after = word[end..].trim_start_matches(|c: char| c.is_ascii_digit());
            let next = word.len() - after.len();
            let Some(variable) =
                (!from[next].is_empty()).then(|| find(names, &word[start..end])).flatten()
            else {
                continue;
            };
            let exponent = word[end..next].parse().ok();
            // Digits that follow an index belong to it: `x12` is never the square of `x1`.
            if next == end || (exponent.is_some() && word[..end].ends_with(char::is_alphabetic)) {
                let found: Vec<Reading> = from[next]
                    .iter()
                    .map(|rest| [&[(variable, exponent)], &rest[..]].concat())
                    .collect();
                from[start].extend(found);
                from[start].truncate(2);
            }
        }
    }
    from.swap_remove(0)
}

pub(super) fn describe(names: &[String], reading: &Reading) -> String {
    let power = |&(v, exponent): &(usize, Option<u32>)| {
        exponent.map_or(names[v].clone(), |e| format!("{}^{e}", names[v]))
    };
    reading.iter().map(power).collect::<Vec<_>>().join("*")
}

/// The complaint about an undeclared name that is applied to an argument.
pub(super) fn function_call(name: &str, next: Option<&Token>) -> Option<String> {
    let applied = matches!(next, Some(Token { kind: Kind::Open('(' | '['), .. }));
    let stem = name.split('_').next().unwrap_or(name);
    let is_word =
        name.len() > 2 && name.chars().all(|c| c.is_ascii_alphabetic()) && !is_greek(name);
    (FUNCTIONS.contains(&stem.to_lowercase().as_str())
        || applied && (is_word || matches!(name, "f" | "F")))
    .then(|| format!("`{stem}` is a function, and functions cannot be part of a polynomial"))
}

/// The names in `texts` other than the `known` ones, in natural order: `x2` before `x10`.
///
/// A name that could also be a product (`xy`) or Singular's short form (`x3y2`) is an error
/// that says how to choose. `is_plain` exempts names from that test, such as `dx`.
///
/// ```
/// use holonome_poly::variables_in;
/// assert_eq!(variables_in(&["x10^2 + a*x2"], &["a"], |_| false)?, ["x2", "x10"]);
/// assert!(variables_in(&["x^2 + xy"], &[], |_| false).is_err());
/// # Ok::<(), holonome_poly::Error>(())
/// ```
pub fn variables_in(
    texts: &[&str],
    known: &[&str],
    is_plain: impl Fn(&str) -> bool,
) -> Result<Vec<String>> {
    let mut names: Vec<String> = known.iter().map(|&name| name.to_owned()).collect();
    let mut seen: Map<String, ()> = known.iter().map(|name| (key(name), ())).collect();
    let (mut places, mut has_caret) = (Vec::new(), false);
    for text in texts {
        let tokens = tokens(text)?;
        for (i, token) in tokens.iter().enumerate() {
            has_caret |= token.kind == Kind::Caret;
            let Kind::Name { name, bracketed } = &token.kind else { continue };
            if seen.insert(key(name), ()).is_some() {
                continue;
            }
            let too_many = || {
                (places.len() == MAX_VARIABLES)
                    .then(|| format!("more than the limit of {MAX_VARIABLES} variables"))
            };
            if let Some(message) = function_call(name, tokens.get(i + 1)).or_else(too_many) {
                return Err(Error::parse(text, token.offset, message));
            }
            names.push(name.clone());
            places.push((text, token.offset, *bracketed));
        }
    }
    let is_bare_power = |name: &String| matches!(split_index(name), (stem, index) if stem.len() == 1 && !index.is_empty());
    let indexed: Vec<(&str, &str)> = names[known.len()..]
        .iter()
        .filter(|name| is_bare_power(name))
        .map(|name| split_index(name))
        .collect();
    let is_series = indexed.iter().any(|(_, index)| matches!(*index, "0" | "1"))
        || indexed.len() > 1 && indexed.iter().all(|name| name.0 == indexed[0].0);
    for (name, &(text, offset, bracketed)) in
        names[known.len()..].iter().zip(&places).filter(|(name, _)| !is_plain(name))
    {
        let other = if bracketed {
            name.split_once('_')
                .filter(|(stem, _)| find(&names, stem).is_some())
                .map(|(stem, index)| format!("{stem}*{index}"))
        } else if is_bare_power(name) {
            let (stem, index) = split_index(name);
            (!matches!(index, "0" | "1")
                && (find(&names, stem).is_some() || !has_caret && !is_series))
                .then(|| format!("{stem}^{index}"))
        } else {
            as_product(name, &names)
        };
        if let Some(other) = other {
            let message = format!(
                "`{name}` is ambiguous: it could be one variable, or {other}. Write `*` and `^` out, or declare the variables (--vars)"
            );
            return Err(Error::parse(text, offset, message));
        }
    }
    let mut found = names.split_off(known.len());
    found.sort_by_cached_key(|name| natural_key(name));
    Ok(found)
}

/// How a name of several letters reads as a product, if it looks like one.
fn as_product(name: &str, all: &[String]) -> Option<String> {
    let stem = name.split('_').next().unwrap_or(name);
    let letters: Vec<String> =
        stem.chars().filter(|c| c.is_alphabetic()).map(String::from).collect();
    if letters.len() < 2 || is_greek(split_index(stem).0) {
        return None;
    }
    let others: Vec<String> = all.iter().filter(|other| *other != name).cloned().collect();
    if let Some(reading) = readings(&others, name).first() {
        return Some(describe(&others, reading));
    }
    let is_variable =
        |letter: &String| "xyzwXYZW".contains(letter.as_str()) || others.contains(letter);
    let has_inner_digit = split_index(stem).0.contains(|c: char| c.is_ascii_digit());
    let is_run = ["abcde", "pqrstuvw"]
        .iter()
        .any(|run| letters.iter().all(|letter| run.contains(letter.as_str())));
    let suspect = has_inner_digit
        || letters.iter().all(is_variable)
        || letters.len() <= 3 && (is_run || letters.iter().any(is_variable));
    suspect.then(|| {
        readings(&letters, stem)
            .first()
            .map_or_else(|| letters.join("*"), |reading| describe(&letters, reading))
    })
}

fn natural_key(name: &str) -> Vec<(usize, String)> {
    let characters: Vec<char> = key(name).chars().collect();
    let runs = characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { 0 }, run.iter().collect()))
        .collect()
}
