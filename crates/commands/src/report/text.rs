//! Output for people, as plain text or as LaTeX.

use std::fmt::{self, Write};

use holonome_cgs::Stratum;
use holonome_poly::Notation;
use holonome_poly::internal::NotationParts;
use holonome_singularity::Roots;

use super::document::Report;
use super::item::{Item, Record};
use super::texts::Texts;

/// Lists longer than this, in characters, get a line for each entry.
const SHORT_LIST: usize = 70;
/// Fields that a table of b-functions leaves to JSON.
const DERIVED: [&str; 4] = ["method", "certainty", "log_canonical_threshold", "degree"];

struct Page<'a> {
    notation: Notation,
    threads: usize,
    out: &'a mut dyn Write,
}

pub(super) fn write(out: &mut dyn Write, report: &Report, notation: Notation) -> fmt::Result {
    let names = |names: &[String]| {
        Item::List(names.iter().map(|name| Item::formula(|notation| notation.name(name))).collect())
    };
    let heading = Record::default()
        .with_some("input", report.input.clone())
        .with("variables", names(&report.variables))
        .with_some(
            "parameters",
            (!report.parameters.is_empty()).then(|| names(&report.parameters)),
        );
    let mut page = Page { notation, threads: report.threads, out };
    page.record(0, &heading)?;
    page.record(0, &report.answer)
}

/// For strata of b-functions: their common factor, and what each has beyond it, if it has one.
pub(crate) fn table(strata: &[(Stratum, Record)]) -> Option<(Roots, Vec<Option<Roots>>)> {
    let roots = |(_, answer): &(Stratum, Record)| {
        if let Item::Roots(roots) = answer.get("roots")? { Some(roots.clone()) } else { None }
    };
    let all: Vec<Option<Roots>> = strata.iter().map(roots).collect();
    let common = all.iter().flatten().cloned().reduce(|a, b| a.gcd(&b))?;
    let moving = all.into_iter().map(|roots| Some(roots?.over(&common))).collect();
    Some((common, moving))
}

impl Page<'_> {
    fn words(&self, text: &str) -> String {
        if self.notation != Notation::Latex {
            return text.to_owned();
        }
        let escape = |c: char| match c {
            '^' => r"\^{}".into(),
            '_' | '&' | '%' | '#' | '$' | '{' | '}' => format!("\\{c}"),
            'ń' => r"\'n".into(),
            _ if c.is_ascii() && c != '\\' => c.to_string(),
            _ => "?".into(),
        };
        text.chars().map(escape).collect()
    }

    fn math(&self, text: String) -> String {
        if self.notation == Notation::Latex {
            format!("${}$", text.replace(r") (", r")\allowbreak("))
        } else {
            text
        }
    }

    /// `None` for an item that needs lines of its own.
    fn inline(&self, item: &Item) -> Option<String> {
        let notation = self.notation;
        Some(match item {
            Item::Missing(words) => self.words(words),
            Item::Flag(flag) => if *flag { "yes" } else { "no" }.into(),
            Item::Count(count) => count.to_string(),
            Item::Number(number) => self.math(notation.term(&number.to_string(), "")),
            Item::Text(text) => self.words(text),
            Item::Formula(plain, latex) => {
                self.math(if notation == Notation::Latex { latex } else { plain }.clone())
            }
            Item::Fraction(fraction) if notation == Notation::Latex => {
                let [above, below] = [fraction.numerator(), fraction.denominator()];
                self.math(match below.is_constant() {
                    true => above.format(notation),
                    false => format!(
                        r"\frac{{{}}}{{{}}}",
                        above.format(notation),
                        below.format(notation)
                    ),
                })
            }
            Item::Fraction(fraction) => self.math(fraction.to_string()),
            Item::Polynomial(p) => self.math(p.format(notation)),
            Item::Factored(product) => self.math(product.format(notation)),
            Item::Roots(roots) => self.math(roots.format(notation)),
            Item::List(items) | Item::Ideal(_, items) if items.is_empty() => "none".into(),
            Item::List(items) | Item::Ideal(_, items) => {
                let are_numbers =
                    items.iter().all(|item| matches!(item, Item::Number(_) | Item::Count(_)));
                let short = |item: &Item| {
                    self.entry(item).filter(|text| are_numbers || text.len() <= SHORT_LIST)
                };
                let line = items.iter().map(short).collect::<Option<Vec<_>>>()?.join(", ");
                (are_numbers || line.len() <= SHORT_LIST).then_some(line)?
            }
            Item::Record(fields) => self.enclosure(fields)?,
            Item::ByVariable(_) | Item::Strata(_) => return None,
        })
    }

    /// A centre with its radius, if the `fields` are those.
    fn enclosure(&self, fields: &Record) -> Option<String> {
        let part = |key: &str| match fields.get(key)? {
            Item::Text(text) => Some(text.clone()),
            Item::Number(number) => Some(number.to_string()),
            _ => None,
        };
        let (unit, within) =
            if self.notation == Notation::Latex { ("i", r"\pm") } else { ("*I", "±") };
        let imaginary = match part("im")? {
            zero if zero == "0" => String::new(),
            value if value.starts_with('-') => format!(" - {}{unit}", &value[1..]),
            value => format!(" + {value}{unit}"),
        };
        Some(self.math(format!("{}{imaginary} {within} {}", part("re")?, part("radius")?)))
    }

    /// `x = value` for each variable.
    fn equations(&self, values: &[(String, Item)]) -> Vec<String> {
        let value = |item: &Item| match item {
            Item::Record(parts) => {
                let part =
                    |(key, item)| Some(format!("{} {}", self.words(key), self.inline(item)?));
                Some(format!(
                    "({})",
                    parts.iter().map(part).collect::<Option<Vec<_>>>()?.join(", ")
                ))
            }
            _ => self.entry(item),
        };
        let equation = |(name, item): &(String, Item)| {
            format!("{} = {}", self.math(self.notation.name(name)), value(item).unwrap_or_default())
        };
        values.iter().map(equation).collect()
    }

    /// An entry of a list, on one line. A list within a list has brackets, whatever its length.
    fn entry(&self, item: &Item) -> Option<String> {
        if let Item::ByVariable(values) = item {
            return Some(format!("({})", self.equations(values).join(", ")));
        }
        let (Item::List(items) | Item::Ideal(_, items)) = item else { return self.inline(item) };
        Some(format!(
            "[{}]",
            items.iter().map(|item| self.entry(item)).collect::<Option<Vec<_>>>()?.join(", ")
        ))
    }

    fn line(&mut self, depth: usize, text: &str) -> fmt::Result {
        match self.notation {
            Notation::Latex => writeln!(self.out, "\\noindent\\hspace*{{{depth}em}}{text}\\par"),
            _ => writeln!(self.out, "{}{text}", "  ".repeat(depth)),
        }
    }

    fn record(&mut self, depth: usize, fields: &Record) -> fmt::Result {
        fields.iter().try_for_each(|(key, item)| self.field(depth, key, item))
    }

    fn field(&mut self, depth: usize, key: &str, item: &Item) -> fmt::Result {
        // These only repeat the classes, for programs.
        if key == "coefficients" {
            return Ok(());
        }
        let label = if key == "divisor" {
            self.words("a divisor of ") + &self.math("b(s)".into()) + ":"
        } else if matches!(item, Item::Roots(_)) {
            self.math("b(s)".into()) + " ="
        } else {
            self.words(&key.replace('_', " ")) + ":"
        };
        match (self.inline(item), item) {
            (Some(text), _) => self.line(depth, &format!("{label} {text}")),
            (None, Item::Strata(strata)) if key == "strata" => self.strata(depth, strata),
            (None, Item::Record(fields)) => {
                self.line(depth, &label).and_then(|()| self.record(depth + 1, fields))
            }
            (None, _) => self.line(depth, &label).and_then(|()| self.block(depth + 1, item)),
        }
    }

    fn block(&mut self, depth: usize, item: &Item) -> fmt::Result {
        if let Some(texts) = Texts::of(item, self.threads) {
            return texts.write(self.notation, |text| self.line(depth, &self.math(text)));
        }
        match item {
            Item::List(items) | Item::Ideal(_, items) => {
                items.iter().try_for_each(|item| match self.entry(item) {
                    Some(text) => self.line(depth, &text),
                    None => self.block(depth, item),
                })
            }
            Item::Record(fields) => fields
                .iter()
                .enumerate()
                .try_for_each(|(i, (key, item))| self.field(depth + i.min(1), key, item)),
            Item::ByVariable(values) => {
                self.equations(values).iter().try_for_each(|text| self.line(depth, text))
            }
            Item::Strata(strata) => self.strata(depth, strata),
            _ => self.line(depth, &self.inline(item).unwrap_or_default()),
        }
    }

    fn strata(&mut self, depth: usize, strata: &[(Stratum, Record)]) -> fmt::Result {
        let conditions: Vec<String> =
            strata.iter().map(|stratum| self.math(stratum.0.format(self.notation))).collect();
        let Some((common, moving)) = table(strata) else {
            return conditions.iter().zip(strata).try_for_each(|(condition, (_, answer))| {
                self.line(depth, &format!("where {condition}:"))?;
                self.record(depth + 1, answer)
            });
        };
        self.line(
            depth,
            &format!("{} = {}", self.math("B(s)".into()), self.math(common.format(self.notation))),
        )?;
        let row =
            |((condition, moving), (_, answer)): ((String, Option<Roots>), &(Stratum, Record))| {
                let product = moving.map(|moving| {
                    self.math(if moving.degree() == 0 {
                        "B(s)".into()
                    } else {
                        format!("B(s){}{}", self.notation.times(), moving.format(self.notation))
                    })
                });
                let notes = answer.iter().filter(|field| {
                    !DERIVED.contains(&field.0) && !matches!(field.1, Item::Roots(_))
                });
                (
                    condition,
                    product
                        .into_iter()
                        .chain(notes.filter_map(|(key, item)| {
                            Some(format!("({key}: {})", self.inline(item)?))
                        }))
                        .collect::<Vec<_>>()
                        .join(" "),
                )
            };
        let rows: Vec<(String, String)> = [("stratum".into(), self.math("b(s)".into()))]
            .into_iter()
            .chain(conditions.into_iter().zip(moving).zip(strata).map(row))
            .collect();
        if self.notation == Notation::Latex {
            let body: String = rows
                .iter()
                .map(|(left, right)| format!("{left} & {right} \\\\ \\hline\n"))
                .collect();
            return self.line(depth, &format!("\\begin{{tabular}}{{|p{{0.35\\linewidth}}|p{{0.55\\linewidth}}|}} \\hline\n{body}\\end{{tabular}}"));
        }
        let width = rows
            .iter()
            .map(|row| row.0.chars().count())
            .filter(|&width| width <= SHORT_LIST)
            .max()
            .unwrap_or(0);
        rows.iter()
            .try_for_each(|(left, right)| self.line(depth + 1, &format!("{left:width$}   {right}")))
    }
}
