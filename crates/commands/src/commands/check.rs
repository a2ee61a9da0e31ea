use clap::Args;
use holonome_field::{Certainty, Error, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::job::{Job, Run};
use crate::proofs::{checked, roots_in};
use crate::report::{Item, Record, Report};

/// Check a certificate with a small program that shares no code with the others
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome check certificate.json")]
pub struct Check {
    /// The path of the certificate, or its text
    #[arg(value_name = "PATH")]
    pub input: Vec<String>,
}

fn record(start: Record, fields: &Map<String, Value>) -> Result<Record> {
    fields.iter().try_fold(start, |all, (key, value)| Ok(all.with(key.clone(), item(key, value)?)))
}

fn item(key: &str, value: &Value) -> Result<Item> {
    Ok(match value {
        Value::Object(_) if key == "roots" => roots_in(value)?.into(),
        Value::Object(fields) => record(Record::default(), fields)?.into(),
        Value::Array(all) => all.iter().map(|own| item(key, own)).collect::<Result<_>>()?,
        Value::String(text) => text.as_str().into(),
        Value::Number(count) => count.as_u64().unwrap_or(0).into(),
        Value::Bool(flag) => (*flag).into(),
        Value::Null => Item::Missing("none"),
    })
}

impl Run for Check {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let text = match &self.input[..] {
            [text] if text.trim_start().starts_with('{') => text.clone(),
            [path] => std::fs::read_to_string(path)
                .map_err(|cause| Error::InvalidArgument(format!("cannot read {path}: {cause}")))?,
            _ => return Err(Error::InvalidArgument("expected the path of one certificate".into())),
        };
        let mut claim = checked(&text, job.control)?;
        let variables = claim.shift_remove("variables").or_else(|| claim.shift_remove("variable"));
        let parameters = claim.shift_remove("parameters");
        let answer = record(Record::of("valid", true), &claim)?;
        let mut report = Report::of(answer.with("certainty", Certainty::Proved));
        report.variables = names(variables);
        report.parameters = names(parameters);
        Ok(report)
    }
}

fn names(value: Option<Value>) -> Vec<String> {
    let value = value.unwrap_or_default();
    let all = value.as_array().map_or(std::slice::from_ref(&value), Vec::as_slice);
    all.iter().filter_map(Value::as_str).map(String::from).collect()
}
