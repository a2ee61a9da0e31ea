//! Finds the polynomials in a text: comments, separators, line breaks and list brackets.

use holonome_core::Error;

use crate::failure::Failure;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Expect {
    One,
    Many,
}

const OPERATORS: &str = "+*/^=·⋅×∗&\\";
const MINUS_SIGNS: &str = "-−–";

/// Drops the comments of Singular, Macaulay2, Maple, Mathematica, Python and LaTeX, and makes all
/// line ends `\n`.
pub(super) fn without_comments(text: &str) -> String {
    let text =
        text.replace("\r\n", "\n").replace('\r', "\n").replace("\\\\\n", " \n").replace("\\\n", "");
    let (mut kept, mut rest) = (String::with_capacity(text.len()), text.as_str());
    let mut has_blocks = true;
    while let Some(c) = rest.chars().next() {
        let is_dashes = rest.starts_with("--")
            && (kept.is_empty()
                || kept.ends_with(['\n', ';'])
                || kept.ends_with([' ', '\t']) && rest[2..].starts_with([' ', '-']));
        let block = [("/*", "*/"), ("(*", "*)")]
            .into_iter()
            .find(|block| has_blocks && rest.starts_with(block.0));
        let end = match block {
            Some((_, close)) => rest[2..].find(close).map(|place| place + 4),
            None if is_dashes || matches!(c, '#' | '%') || rest.starts_with("//") => {
                Some(rest.find('\n').unwrap_or(rest.len()))
            }
            None => None,
        };
        has_blocks &= block.is_none() || end.is_some();
        match end {
            Some(end) => kept.extend(rest[..end].chars().filter(|&c| c == '\n').chain([' '])),
            None => kept.push(c),
        }
        rest = &rest[end.unwrap_or(c.len_utf8())..];
    }
    kept
}

/// Removes and returns the first two lines of msolve's format: the variables, and the characteristic.
pub(super) fn take_msolve_header(content: &mut String) -> Option<(Vec<String>, u64)> {
    let mut lines = content.split_inclusive('\n').scan(0, |end, line| {
        *end += line.len();
        Some((line.trim(), *end))
    });
    let mut next = || lines.find(|line| !line.0.is_empty());
    let (names, (characteristic, end), _) = (next()?.0, next()?, next()?);
    let names: Vec<String> =
        names.trim_end_matches(',').split(',').map(|name| name.trim().to_owned()).collect();
    let is_name = |name: &String| {
        name.starts_with(char::is_alphabetic)
            && name.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let characteristic = characteristic.parse().ok().filter(|_| names.iter().all(is_name))?;
    content.replace_range(..end, &"\n".repeat(content[..end].matches('\n').count()));
    Some((names, characteristic))
}

/// The inside of `I = ideal(…)`, `{…}` or `[…]`, or what follows `ideal I =`; else all.
fn list_range(text: &str) -> std::ops::Range<usize> {
    let end = text.trim_end_matches(|c: char| c.is_whitespace() || c == ';' || c == ':').len();
    let head = text[..end].split_once('=').map(|parts| parts.0).filter(|head| {
        head.chars().all(|c| c.is_alphanumeric() || c.is_whitespace() || "_:".contains(c))
    });
    let after = head.map_or(0, |head| head.len() + 1);
    let body = text[after..end].trim_start();
    let body = body
        .strip_prefix("ideal")
        .map(str::trim_start)
        .filter(|rest| rest.starts_with(['(', '{']))
        .unwrap_or(body);
    let mut depth = 0;
    let closes = |&(_, c): &(usize, char)| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth == 0
    };
    let is_bracketed = body.starts_with(['(', '[', '{'])
        && body.char_indices().find(closes).is_some_and(|(place, _)| place + 1 == body.len());
    match head {
        _ if is_bracketed
            && (body.contains(',') || text[after..].trim_start().starts_with("ideal")) =>
        {
            end - body.len() + 1..end - 1
        }
        Some(head) if head.trim_start().starts_with("ideal ") => after..end,
        _ => 0..text.len(),
    }
}

/// The texts of the polynomials, each with the number of lines before it.
///
/// Commas and semicolons separate them. So does a line break between two complete polynomials,
/// since reading it as a product would be a guess.
pub(crate) fn polynomials(text: &str, expect: Expect) -> Result<Vec<(usize, String)>, Failure> {
    let range = list_range(text);
    let (mut depth, mut separators, mut breaks) = (0usize, Vec::new(), Vec::new());
    let mut previous = None::<(usize, char)>;
    for (place, c) in text[range.clone()]
        .char_indices()
        .map(|(place, c)| (place + range.start, c))
        .filter(|entry| !entry.1.is_whitespace())
    {
        if let Some((before, last)) =
            previous.filter(|&(before, _)| depth == 0 && text[before..place].contains('\n'))
        {
            let is_open = OPERATORS.contains(last)
                || MINUS_SIGNS.contains(last)
                || ",;$".contains(last)
                || text[..place].trim_end().ends_with("cdot");
            let continues =
                OPERATORS.contains(c) && (c != '\\' || expect == Expect::One) || ",;$".contains(c);
            breaks.extend(
                (!is_open && !continues)
                    .then(|| (before + last.len_utf8(), place, MINUS_SIGNS.contains(c))),
            );
        }
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            ',' | ';' if depth == 0 && previous.is_none_or(|last| last.1 != '\\') => {
                separators.push(place)
            }
            _ => {}
        }
        previous = Some((place, c));
    }
    let has_separators =
        separators.first().is_some_and(|&first| !text[first + 1..range.end].trim().is_empty());
    if let Some(&(_, place, _)) =
        breaks.iter().find(|entry| entry.2 && expect == Expect::Many && !has_separators)
    {
        return Err(Error::parse(text, place, "this line could continue a polynomial or start one: separate the polynomials with commas, or end the line before with the sign").into());
    }
    let mut cuts: Vec<(usize, usize)> =
        separators.iter().map(|&place| (place, place + 1)).collect();
    cuts.extend(breaks.iter().filter(|entry| !entry.2).map(|entry| (entry.0, entry.0)));
    cuts.sort_unstable();
    let (mut start, mut lines, mut found) =
        (range.start, text[..range.start].matches('\n').count(), Vec::new());
    for (end, next) in cuts.into_iter().chain([(range.end, range.end)]) {
        found.extend(
            (!text[start..end].trim().is_empty()).then(|| (lines, text[start..end].to_owned())),
        );
        (lines, start) = (lines + text[start..next].matches('\n').count(), next);
    }
    if found.is_empty() {
        Err(Failure::input("the input is empty: expected a polynomial"))
    } else {
        Ok(found)
    }
}
