//! Decides which variables the names of a text stand for, and refuses to guess.

use holonome_core::internal::Map;
use holonome_field::{Error, Result};

use super::foreign::{constant_meaning, foreign_meaning};
use super::lexer::{Kind, tokens};
use super::names::{describe, find, is_greek, key, readings, split_index};
use crate::ring::MAX_VARIABLES;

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
    let declared: Vec<String> = known.iter().map(|&name| name.to_owned()).collect();
    let mut names = declared.clone();
    let mut seen: Map<String, ()> = known.iter().map(|name| (key(name), ())).collect();
    let (mut places, mut has_caret) = (Vec::new(), false);
    for text in texts {
        let tokens = tokens(text, &declared)?;
        for (i, token) in tokens.iter().enumerate() {
            has_caret |= token.kind == Kind::Caret;
            let Kind::Name { name, bracketed } = &token.kind else { continue };
            let is_free = || find(&declared, name).is_none() && !is_plain(name);
            if let Some(message) = foreign_meaning(&tokens[i..]).filter(|_| is_free()) {
                return Err(Error::parse(text, token.offset, message));
            }
            if seen.insert(key(name), ()).is_some() {
                continue;
            }
            if places.len() == MAX_VARIABLES {
                let message = format!("more than the limit of {MAX_VARIABLES} variables");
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
        let other = if let Some(constant) = constant_meaning(name, &names) {
            let message = format!(
                "`{name}` is ambiguous: it could be a variable, or {constant}. Coefficients must be rational; for the variable, declare the variables (--vars)"
            );
            return Err(Error::parse(text, offset, message));
        } else if bracketed {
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
    if letters.len() < 2 || name.starts_with('_') || is_greek(split_index(stem).0) {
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
