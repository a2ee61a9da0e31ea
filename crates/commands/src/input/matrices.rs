//! Finds the rows of a module in a text.

use holonome_field::{Error, Result};

use super::split::inside_bracket;

/// The texts of the entries of rows of one length.
pub(super) struct Rows {
    pub(super) rank: usize,
    pub(super) entries: Vec<String>,
}

fn invalid(cause: impl Into<String>) -> Error {
    Error::InvalidArgument(cause.into())
}

impl Rows {
    /// `before` rows came earlier, for the message about one of another length.
    pub(super) fn new(rank: usize, rows: Vec<Vec<String>>, before: usize) -> Result<Self> {
        if let Some((place, row)) = rows.iter().enumerate().find(|(_, row)| row.len() != rank) {
            return Err(invalid(format!(
                "row {}, [{}], has length {}, and the rank is {rank}",
                before + place + 1,
                row.join(", "),
                row.len()
            )));
        }
        // Later steps need an entry, so both extreme modules get a relation that changes nothing.
        Ok(match rank {
            0 => Rows { rank: 1, entries: vec!["1".into()] },
            _ if rows.is_empty() => Rows { rank, entries: vec!["0".into(); rank] },
            _ => Rows { rank, entries: rows.concat() },
        })
    }
}

/// The parts of `text` between the `separators` that stand outside all brackets.
pub(crate) fn parts<'a>(text: &'a str, separators: &str) -> Vec<&'a str> {
    let mut depth = 0;
    let is_separator = |c: char| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth == 0 && separators.contains(c)
    };
    text.split(is_separator).map(str::trim).collect()
}

/// The parts that are not empty.
fn pieces<'a>(text: &'a str, separators: &str) -> Vec<&'a str> {
    parts(text, separators).into_iter().filter(|part| !part.is_empty()).collect()
}

pub(super) fn inside(text: &str) -> Option<&str> {
    inside_bracket(text, 0..text.len()).map(|range| &text[range])
}

/// The entries of a bracket. Anything else is a row with one entry.
pub(super) fn entries(row: &str) -> Vec<String> {
    parts(inside(row).unwrap_or(row), ",").into_iter().map(String::from).collect()
}

fn is_list(text: &str) -> bool {
    inside(text).is_some_and(|inner| !text.starts_with('(') || parts(inner, ",").len() > 1)
}

/// What follows `word`, without one pair of round brackets.
fn argument_of<'a>(word: &str, text: &'a str) -> Option<&'a str> {
    let rest =
        text.strip_prefix(word).filter(|rest| !rest.starts_with(char::is_alphanumeric))?.trim();
    Some(inside(rest).filter(|_| rest.starts_with('(')).unwrap_or(rest).trim())
}

/// The rows in `text`. Without a `rank`, only a text that calls itself a module has any.
pub(super) fn rows(text: &str, rank: Option<usize>, before: usize) -> Result<Option<Rows>> {
    let text = text.trim().trim_end_matches(';').trim_end();
    let is_label = |head: &&str| head.chars().all(|c| c.is_alphanumeric() || " _:".contains(c));
    let head = text.split_once('=').map(|(head, _)| head).filter(is_label);
    let body = head.map_or(text, |head| text[head.len() + 1..].trim());

    let of_matrix = ["cokernel", "coker", "image"].iter().find_map(|word| argument_of(word, body));
    if let Some(matrix) = of_matrix.and_then(|rest| argument_of("matrix", rest)) {
        return columns(matrix, rank).map(Some);
    }
    if head.is_some_and(|head| head.starts_with("module ")) || body.contains("gen(") {
        return vectors_of_singular(body, rank).map(Some);
    }
    let Some(rank) = rank else { return Ok(None) };
    if argument_of("matrix", body).is_some() {
        return Err(invalid(
            "this matrix is ambiguous: its rows could be the relations, or its columns. Write `cokernel matrix …` for the columns, or the rows alone",
        ));
    }
    if rank == 1 && !body.starts_with('[') && !body.starts_with('{') {
        return Ok(None);
    }

    let mut found = pieces(body, ",;\n");
    if let [only] = found[..]
        && let Some(inner) = inside(only)
    {
        let nested = pieces(inner, ",;\n");
        if nested.iter().all(|row| is_list(row)) {
            found = nested;
        } else if pieces(inner, ";").len() > 1 {
            let rows = pieces(inner, ";").into_iter().map(|row| entries(&format!("[{row}]")));
            return Rows::new(rank, rows.collect(), before).map(Some);
        }
    }
    Rows::new(rank, found.into_iter().map(entries).collect(), before).map(Some)
}

/// The columns of Macaulay2's `{{…}, {…}}`.
fn columns(matrix: &str, rank: Option<usize>) -> Result<Rows> {
    let lines =
        inside(matrix).ok_or_else(|| invalid("expected a matrix such as {{a, b}, {c, d}}"))?;
    let lines: Vec<Vec<String>> = pieces(lines, ",").into_iter().map(entries).collect();
    let width = lines.first().map_or(0, Vec::len);
    if let Some(place) = lines.iter().position(|line| line.len() != width) {
        let (number, length) = (place + 1, lines[place].len());
        return Err(invalid(format!(
            "row {number} of the matrix has length {length}, and the first has {width}"
        )));
    }
    let column = |k: usize| lines.iter().map(|line| line[k].clone()).collect();
    Rows::new(rank.unwrap_or(lines.len()), (0..width).map(column).collect(), 0)
}

/// Singular's `[a, b], c*gen(2)`, or the lines `M[1]=…` that it prints. It leaves out zeros at the end.
fn vectors_of_singular(text: &str, rank: Option<usize>) -> Result<Rows> {
    let vector = |piece: &str| {
        let piece = piece.rsplit('=').next().unwrap_or(piece).trim();
        if piece.contains("gen(") { sum_of_generators(piece) } else { Ok(entries(piece)) }
    };
    let mut rows = pieces(text, ",\n").into_iter().map(vector).collect::<Result<Vec<_>>>()?;
    let rank = rank.or(rows.iter().map(Vec::len).max()).unwrap_or(0);
    for row in rows.iter_mut().filter(|row| row.len() < rank) {
        row.resize(rank, "0".into());
    }
    Rows::new(rank, rows, 0)
}

/// The most components that a vector may name.
const MAX_COMPONENT: usize = 1 << 16;

/// The entries of a sum whose terms end in `gen(k)`.
fn sum_of_generators(text: &str) -> Result<Vec<String>> {
    let malformed = || invalid(format!("each term of `{text}` must end in one gen(k)"));
    let mut row: Vec<String> = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let (factor, after) = rest.split_once("gen(").ok_or_else(malformed)?;
        let (number, after) = after.split_once(')').ok_or_else(malformed)?;
        let number = number.trim().parse().ok().filter(|k| (1..=MAX_COMPONENT).contains(k));
        let number: usize = number.ok_or_else(malformed)?;
        rest = after.trim();

        let term = format!("{}1", factor.trim());
        let is_one_term = pieces(&term, "+-").len() == 1
            && factor.trim().chars().last().is_none_or(|last| "+-*".contains(last))
            && (rest.is_empty() || rest.starts_with(['+', '-']));
        if !is_one_term {
            return Err(malformed());
        }
        row.resize(row.len().max(number), "0".into());
        row[number - 1] += &format!("+({term})");
    }
    Ok(row)
}
