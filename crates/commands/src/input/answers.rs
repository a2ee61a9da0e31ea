//! An answer that the program printed, as text or JSON, as the input of the next command.

use holonome_field::{Error, Result};
use serde_json::{Map, Value, json};

use super::PastedRing;
use super::matrices::{Rows, entries, parts};

/// What an answer offers.
pub(super) struct Printed {
    pub(super) ring: PastedRing,
    pub(super) content: Content,
}

pub(super) enum Content {
    Polynomials(Vec<String>),
    Rows(Rows),
}

fn unusable(cause: &str) -> Error {
    Error::InvalidArgument(format!("the input is an answer, but {cause}"))
}

pub(super) fn is_answer(text: &str) -> bool {
    let text = text.trim_start();
    let is_json = text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'));
    let has_keys = || ["variables:", "certainty:"].iter().all(|key| text.contains(key));
    is_json || (text.starts_with("input:") || text.starts_with("variables:")) && has_keys()
}

fn keys(text: &str) -> Result<Option<Value>> {
    Ok(Some(match text.trim() {
        _ if !is_answer(text) => return Ok(None),
        json if json.starts_with('{') => {
            serde_json::from_str(json).map_err(|cause| unusable(&cause.to_string()))?
        }
        page => Value::Object(fields(&page.lines().collect::<Vec<_>>())),
    }))
}

/// The text under `key` if `text` is an answer, and else `text`.
pub(crate) fn key_or_text(text: &str, key: &str) -> Result<String> {
    let Some(answer) = keys(text)? else { return Ok(text.into()) };
    Ok(strings(answer.get(key).ok_or_else(|| unusable(&format!("it has no `{key}`")))?).join(","))
}

/// The answer that `text` is, if it is one. Its `module` is taken if it has one and `takes_modules`; else
/// its `basis`, `operator` or `polynomial`.
pub(super) fn read(text: &str, takes_modules: bool) -> Result<Option<Printed>> {
    let Some(answer) = keys(text)? else { return Ok(None) };
    if answer.get("parameters").is_some() && answer.get("zero").is_none() {
        return Err(unusable("it is a table: pass the basis or the relations of one stratum"));
    }
    if answer.get("max_degree").is_some() || answer.get("unresolved").is_some() {
        return Err(unusable("it is not complete"));
    }

    let main =
        ["basis", "operator", "polynomial"].into_iter().find(|key| answer.get(key).is_some());
    let module = answer.get("module").or(answer.get("relations").and(Some(&answer)));
    let (key, content) = match (module, main.map(|key| &answer[key])) {
        (Some(module), _) if takes_modules => {
            let rank = count(&module["rank"]).ok_or_else(|| unusable("its module has no rank"))?;
            ("relations", Content::Rows(Rows::new(rank as usize, rows(&module["relations"]), 0)?))
        }
        (_, Some(basis)) if basis[0].is_array() => {
            if !takes_modules {
                return Err(unusable("it holds rows, and this command takes an ideal"));
            }
            let rows = rows(basis);
            (main.unwrap_or_default(), Content::Rows(Rows::new(rows[0].len(), rows, 0)?))
        }
        (_, Some(basis)) => {
            let found = strings(basis);
            (
                main.unwrap_or_default(),
                Content::Polynomials(if found.is_empty() { vec!["0".into()] } else { found }),
            )
        }
        _ => return Err(unusable("it has no `basis`, `operator` or `module` for this command")),
    };
    Ok(Some(Printed { ring: ring(&answer, key, &content)?, content }))
}

fn count(value: &Value) -> Option<u64> {
    value.as_u64().or_else(|| value[0].as_str()?.parse().ok())
}

fn strings(value: &Value) -> Vec<String> {
    match value {
        Value::Array(all) => all.iter().filter_map(Value::as_str).map(String::from).collect(),
        other => other.as_str().into_iter().map(String::from).collect(),
    }
}

fn rows(value: &Value) -> Vec<Vec<String>> {
    value.as_array().into_iter().flatten().map(strings).collect()
}

/// The ring of the polynomials under `key`. A page does not name it, so its derivations tell.
fn ring(answer: &Value, key: &str, content: &Content) -> Result<PastedRing> {
    let mut variables = strings(&answer["variables"]);
    let texts = match content {
        Content::Polynomials(texts) => texts,
        Content::Rows(rows) => &rows.entries,
    };
    let is_derivation = |word: &str| {
        let is_variable = |name: &str| variables.iter().any(|known| known == name);
        !is_variable(word) && word.strip_prefix('d').is_some_and(is_variable)
    };
    let mut words =
        texts.iter().flat_map(|text| text.split(|c: char| !c.is_alphanumeric() && c != '_'));
    let mut is_weyl = key == "relations" || words.any(is_derivation);

    let mut rings = answer["rings"].as_array().into_iter().flatten();
    if let Some(stated) = rings.find(|ring| strings(&ring["keys"]).iter().any(|own| own == key)) {
        let relations = strings(&stated["relations"]);
        let is_of_weyl = |relation: &String| {
            variables.iter().any(|x| *relation == format!("d{x}*{x} = {x}*d{x}+1"))
        };
        if !relations.iter().all(is_of_weyl) {
            return Err(unusable(
                "its algebra has other relations: pass its basis, with --relation",
            ));
        }
        is_weyl = !relations.is_empty();
        if !is_weyl {
            variables = strings(&stated["names"]);
        }
    }
    Ok(PastedRing {
        variables: Some(variables),
        characteristic: count(&answer["characteristic"]),
        is_weyl,
        ..PastedRing::default()
    })
}

/// The keys of a page. Each value is an object for `module`, and else a list of texts or of rows.
fn fields(lines: &[&str]) -> Map<String, Value> {
    let mut found = Map::new();
    let mut rest = lines;
    while let Some((line, later)) = rest.split_first() {
        let (below, after) =
            later.split_at(later.iter().take_while(|l| l.starts_with("  ")).count());
        rest = after;
        let Some((key, inline)) = line.split_once(':') else { continue };
        let below: Vec<&str> = below.iter().map(|line| line[2..].trim_end()).collect();
        let item =
            |text: &str| if text.starts_with('[') { json!(entries(text)) } else { json!(text) };
        let value = match inline.trim() {
            "" if key == "module" => Value::Object(fields(&below)),
            "" => below.into_iter().map(item).collect(),
            "none" => json!([]),
            list => parts(list, ",").into_iter().map(item).collect(),
        };
        found.insert(key.replace(' ', "_"), value);
    }
    found
}
