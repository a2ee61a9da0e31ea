use serde_json::{Map, Value, json};

use super::{Item, Record, Report};

pub(super) fn render(report: &Report) -> String {
    let mut object = record(&report.answer);
    object.insert("variables".into(), json!(report.variables));
    if !report.parameters.is_empty() {
        object.insert("parameters".into(), json!(report.parameters));
    }
    format!("{}\n", Value::Object(object))
}

fn record(fields: &Record) -> Map<String, Value> {
    fields.iter().map(|(key, item)| ((*key).to_owned(), value(item))).collect()
}

fn value(item: &Item) -> Value {
    match item {
        Item::Missing(_) => Value::Null,
        Item::Flag(flag) => json!(flag),
        Item::Count(count) => json!(count),
        Item::Number(number) => json!(number.to_string()),
        Item::Text(text) | Item::Formula(text, _) => json!(text),
        Item::Polynomial(p) => json!(p.to_string()),
        Item::Factored(product) => json!(product.to_string()),
        Item::Roots(roots) => roots.iter().map(|(root, multiplicity)| (root.to_string(), multiplicity)).collect(),
        Item::List(items) => items.iter().map(value).collect(),
        Item::Record(fields) => Value::Object(record(fields)),
        Item::Strata(strata) => {
            let stratum = |(stratum, answer): &(holonome_cgs::Stratum, Record)| {
                let mut object = record(&vec![("zero", Item::list(stratum.zero())), ("nonzero", Item::list(stratum.nonzero()))]);
                object.extend(record(answer));
                Value::Object(object)
            };
            strata.iter().map(stratum).collect()
        }
    }
}
