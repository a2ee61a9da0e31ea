//! Recognizes formulas that were drawn on several lines, as Macaulay2, Maple and SymPy display them.

use holonome_field::{Error, Result};

/// The least length of the rule with which Macaulay2 marks a line that it wrapped.
const RULE: usize = 20;

fn is_blank(line: &[char], column: usize) -> bool {
    line.get(column).is_none_or(|c| c.is_whitespace())
}

/// Whether `line` holds only numbers, which stand as exponents, indices or denominators of `base`.
fn decorates(line: &[char], base: &[char], beyond: &[char]) -> bool {
    let Some(column) = line.iter().position(|c| !c.is_whitespace()) else { return false };
    let follows_name = column
        .checked_sub(1)
        .and_then(|left| base.get(left))
        .is_some_and(|&c| c.is_alphanumeric() || "),]".contains(c));
    let is_under_bar = base.get(column).is_some_and(|&c| "-─".contains(c))
        && beyond.iter().any(|c| !c.is_whitespace());
    line.iter().all(|c| c.is_ascii_digit() || c.is_whitespace())
        && (follows_name && is_blank(base, column) || is_under_bar && !is_blank(beyond, column))
}

/// Fails if the lines of `text` could be one drawn formula. Read one by one they would be a list.
pub(super) fn require_linear(text: &str) -> Result<()> {
    let lines: Vec<&str> = text.split('\n').collect();
    let at = |number: Option<usize>| {
        number
            .and_then(|number| lines.get(number))
            .map_or(Vec::new(), |line| line.chars().collect())
    };
    let mut place = 0;
    for (i, line) in lines.iter().enumerate() {
        let is_numbers = line.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ');
        let is_drawn = is_numbers && {
            let own = at(Some(i));
            decorates(&own, &at(Some(i + 1)), &[])
                || decorates(&own, &at(i.checked_sub(1)), &at(i.checked_sub(2)))
        };
        let bar = line.trim();
        let is_between = || {
            i > 0
                && [i - 1, i + 1].iter().all(|&other| {
                    lines.get(other).is_some_and(|line| {
                        !line.trim().is_empty() && !line.trim_start().starts_with("--")
                    })
                })
        };
        // A bar has a denominator under it; a rule is indented, as a line of comment is not.
        let is_bar = !bar.is_empty()
            && bar.bytes().all(|byte| byte == b'-')
            && is_between()
            && (bar.len() >= RULE && line.starts_with(' ')
                || lines[i + 1].trim().parse::<u64>().is_ok());
        if is_drawn || is_bar {
            let message = "this line is ambiguous: it could be part of a formula drawn on several lines, or stand alone. Print the formula on one line (toString in Macaulay2, lprint in Maple, str in Python), or separate polynomials with commas";
            return Err(Error::parse(text, place + line.len() - line.trim_start().len(), message));
        }
        place += line.len() + 1;
    }
    Ok(())
}
