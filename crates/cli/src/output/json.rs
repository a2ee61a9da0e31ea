use std::io::{self, Write};

use holonome_poly::Notation;
use serde::{Serialize, Serializer};

use super::{Item, Report};

pub(super) fn write(
    out: &mut dyn Write,
    Report { variables, parameters, mut answer, .. }: Report,
) -> io::Result<()> {
    answer.push(("variables", Item::list(&variables)));
    answer.extend((!parameters.is_empty()).then(|| ("parameters", Item::list(&parameters))));
    serde_json::to_writer(&mut *out, &Item::Record(answer))?;
    writeln!(out)
}

impl Serialize for Item {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Item::Missing(_) => out.serialize_none(),
            Item::Flag(flag) => out.serialize_bool(*flag),
            Item::Count(count) => out.serialize_u64(*count),
            Item::Number(number) => out.collect_str(number),
            Item::Text(text) | Item::Formula(text, _) => out.serialize_str(text),
            Item::Polynomial(p) => out.serialize_str(&p.format(Notation::Plain)),
            Item::Factored(product) => out.collect_str(product),
            Item::Roots(roots) => out.collect_map(
                roots.iter().map(|(root, multiplicity)| (root.to_string(), multiplicity)),
            ),
            Item::List(items) => out.collect_seq(items),
            Item::Record(fields) => out.collect_map(fields.iter().map(|(key, item)| (key, item))),
            Item::Strata(strata) => out.collect_seq(strata.iter().map(super::with_conditions)),
        }
    }
}
