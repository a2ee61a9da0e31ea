//! Output that Singular or Macaulay2 reads: one ring, and an assignment for each value.

use holonome_field::{Error, Rational, Result};
use holonome_poly::internal::NotationParts;
use holonome_poly::{Factorization, MonomialOrder, Notation, ascii_name};

use super::document::Report;
use super::element::{Element, Ring, Swap};
use super::item::{Item, Record};

/// Singular's prime fields end here; beyond, it has only rings of residues.
const SINGULAR_CHARACTERISTIC: u64 = (1 << 31) - 1;
/// Singular's bound on exponents, unless the ring asks for more.
const SINGULAR_EXPONENT: u32 = 32767;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Language {
    Singular,
    Macaulay2,
}

struct Script {
    singular: bool,
    /// Each of our names, with its spelling in the script.
    names: Vec<(String, String)>,
    ring: Ring,
    lines: Vec<String>,
}

pub(super) fn render(report: &Report, language: Language) -> Result<String> {
    let answer =
        Record::default().with_some("input", report.input.clone()).join(report.answer.clone());
    let (mut members, mut largest_exponent) = (Vec::<Element>::new(), 0);
    answer.visit_elements(&mut |_, element| {
        largest_exponent = element.largest_exponent().max(largest_exponent);
        if !members.iter().any(|known| known.has_ring_of(element)) {
            members.push(element.clone());
        }
    });
    // The script has one ring: the richest, with the variables of the others added.
    let richest = members.iter().max_by_key(|p| (!p.swaps().is_empty(), p.names().len()));
    let ring = richest.map(Element::ring).unwrap_or_default();
    let mut script = Script {
        singular: language == Language::Singular,
        names: Vec::new(),
        ring: ring.clone(),
        lines: Vec::new(),
    };
    ring.names
        .iter()
        .chain(members.iter().flat_map(Element::names))
        .for_each(|name| script.declare(name));
    if has_roots(&answer) {
        script.declare("s");
    }
    if script.names.is_empty() {
        script.declare("x");
    }
    match language {
        Language::Singular => script.singular_ring(richest, largest_exponent)?,
        Language::Macaulay2 => script.macaulay2_ring(richest)?,
    }
    script.record("result", &answer);
    Ok(script.lines.join("\n") + "\n")
}

fn has_roots(answer: &Record) -> bool {
    answer.iter().any(|(_, item)| match item {
        Item::Strata(strata) => strata.iter().any(|(_, answer)| has_roots(answer)),
        item => matches!(item, Item::Roots(_)),
    })
}

/// Whether the name is known to be free in both programs: a letter or a Greek one, perhaps with a
/// `d` before it and digits after it.
fn is_safe(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    let is_letter =
        |name: &str| name.len() == 1 || Notation::Latex.name(name).strip_prefix('\\') == Some(name);
    let reserved = ["pi", "chi", "zeta", "Gamma", "dd", "do", "dp", "ds"];
    // Macaulay2 labels its output o1, o2, ….
    let is_label = stem == "o" && stem != name;
    !reserved.contains(&name)
        && !is_label
        && (is_letter(stem) || stem.strip_prefix('d').is_some_and(is_letter))
}

/// Singular divides integers as integers unless it is told that they are numbers of the ring.
fn exact(value: &str) -> String {
    let fraction = value.parse::<Rational>().ok().filter(|number| !number.is_integer());
    fraction.map_or_else(
        || value.to_owned(),
        |number| format!("number({})/{}", number.numerator(), number.denominator()),
    )
}

impl Script {
    fn declare(&mut self, name: &str) {
        if self.names.iter().any(|known| known.0 == name) {
            return;
        }
        // In Macaulay2 an underscore is an operator, and neither program lets one start a name.
        let mut spelled = ascii_name(name.trim_start_matches('_'))
            .replace(|c: char| !c.is_ascii(), "u")
            .replace('_', if self.singular { "_" } else { "" });
        // No word of either program, and none of our results, ends like this.
        while !is_safe(&spelled) && !spelled.ends_with("Var")
            || self.names.iter().any(|known| known.1 == spelled)
        {
            spelled.push_str("Var");
        }
        self.names.push((name.into(), spelled));
    }

    fn spelled(&self, name: &str) -> String {
        self.names
            .iter()
            .find(|known| known.0 == name)
            .map_or_else(|| name.to_owned(), |known| known.1.clone())
    }

    fn polynomial(&self, p: &Element) -> String {
        p.format_with(&p.names().iter().map(|name| self.spelled(name)).collect::<Vec<_>>())
    }

    fn product(&self, product: &Factorization) -> String {
        let powers = product.factors.iter().map(|(factor, e)| {
            Notation::Plain
                .power(&format!("({})", self.polynomial(&Element::Rational(factor.clone()))), *e)
        });
        Notation::Plain.term(&product.unit.to_string(), &powers.collect::<Vec<_>>().join("*"))
    }

    /// The order of the first variables, if the programs have a name for it, and their number.
    fn order(&self) -> Option<(usize, usize)> {
        let (order, count) = match &self.ring.order {
            MonomialOrder::Block(blocks)
                if blocks[0].0.iter().copied().eq(0..blocks[0].0.len()) =>
            {
                (&blocks[0].1, blocks[0].0.len())
            }
            order => (order, self.ring.names.len()),
        };
        let place = [MonomialOrder::GrevLex, MonomialOrder::DegLex, MonomialOrder::Lex]
            .iter()
            .position(|known| known == order)?;
        (count > 0).then_some((place, count))
    }

    fn variables(&self) -> String {
        self.names.iter().map(|name| name.1.as_str()).collect::<Vec<_>>().join(",")
    }

    fn singular_ring(&mut self, member: Option<&Element>, largest_exponent: u32) -> Result<()> {
        let (total, swaps) = (self.names.len(), member.map_or(Vec::new(), Element::swaps));
        let mut blocks = match self.order() {
            Some((place, count)) if count < total => {
                vec![format!("{}({count})", ["dp", "Dp", "lp"][place]), "dp".into()]
            }
            order => vec![["dp", "Dp", "lp"][order.map_or(0, |order| order.0)].into()],
        };
        if largest_exponent > SINGULAR_EXPONENT {
            // Singular bounds the total degree when it multiplies.
            blocks.push(format!(
                "L({})",
                (u64::from(largest_exponent) * total as u64).min(i32::MAX as u64)
            ));
        }
        let order =
            if let [only] = &blocks[..] { only.clone() } else { format!("({})", blocks.join(",")) };
        let coefficients = match self.ring.characteristic {
            p @ ..=SINGULAR_CHARACTERISTIC => p.to_string(),
            p if swaps.is_empty() => format!("(integer,{p})"),
            _ => {
                return Err(Error::InvalidArgument(
                    "Singular has no non-commutative ring of characteristic 2^31 or more".into(),
                ));
            }
        };
        let mut lines =
            vec![format!("ring holonomeRing = {coefficients},({}),{order};", self.variables())];
        if !swaps.is_empty() {
            lines.push(format!(
                "matrix holonomeC[{total}][{total}] = {}; matrix holonomeD[{total}][{total}];",
                vec!["1"; total * total].join(",")
            ));
            for Swap { low, high, factor, tail } in &swaps {
                let place = format!("[{},{}]", low + 1, high + 1);
                lines.push(format!(
                    "holonomeC{place} = {}; holonomeD{place} = {};",
                    exact(factor),
                    exact(&self.polynomial(tail))
                ));
            }
            lines.push(
                "def holonomeAlgebra = nc_algebra(holonomeC, holonomeD); setring holonomeAlgebra;"
                    .into(),
            );
        }
        self.lines = lines;
        Ok(())
    }

    fn macaulay2_ring(&mut self, member: Option<&Element>) -> Result<()> {
        let pairs = member.map_or(Some(Vec::new()), Element::weyl_pairs).ok_or_else(|| {
            Error::InvalidArgument(
                "Macaulay2 has no ring with these relations; use --format singular".into(),
            )
        })?;
        let pairs: Vec<String> = pairs
            .iter()
            .map(|&(x, d)| format!("{} => {}", self.names[x].1, self.names[d].1))
            .collect();
        let field = if self.ring.characteristic == 0 {
            "QQ".into()
        } else {
            format!("(ZZ/{})", self.ring.characteristic)
        };
        let order = self.order().map_or(String::new(), |(place, count)| {
            format!(", MonomialOrder => {{{} => {count}}}", ["GRevLex", "Lex", "Lex"][place])
                .replace(
                    '{',
                    &if place == 1 {
                        format!("{{Weights => toList({count}:1), ")
                    } else {
                        "{".into()
                    },
                )
        });
        let weyl = if pairs.is_empty() {
            String::new()
        } else {
            format!(", WeylAlgebra => {{{}}}", pairs.join(", "))
        };
        self.lines.push(format!("holonomeRing = {field}[{}{order}{weyl}];", self.variables()));
        Ok(())
    }

    /// The text of an item that is an element of the ring.
    fn element(&self, item: &Item) -> Option<String> {
        match item {
            Item::Number(number) => Some(number.to_string()),
            Item::Polynomial(p) => Some(self.polynomial(p)),
            Item::Factored(product) => Some(self.product(product)),
            Item::Roots(roots) => Some(roots.to_string().replace('s', &self.spelled("s"))),
            _ => None,
        }
    }

    fn define(&mut self, kind: &str, name: &str, values: &[String]) {
        let lifted: Vec<String> =
            values.iter().map(|value| format!("promote({value}, holonomeRing)")).collect();
        self.lines.push(match (self.singular, kind) {
            (true, "bigint" | "int") => format!("{kind} {name} = {};", values[0]),
            (true, _) if values.is_empty() => format!("{kind} {name};"),
            (true, _) => format!(
                "{kind} {name} = {};",
                values.iter().map(|value| exact(value)).collect::<Vec<_>>().join(",\n  ")
            ),
            (false, "int") => format!("{name} = {};", values[0] == "1"),
            (false, "bigint") => format!("{name} = {};", values[0]),
            (false, "poly") => format!("{name} = {};", lifted[0]),
            (false, _) => format!("{name} = {{{}}};", lifted.join(",\n  ")),
        });
    }

    fn record(&mut self, name: &str, fields: &Record) {
        for (key, item) in fields.iter() {
            let key = if key == "roots" { "bfunction" } else { key };
            // A report that was read back may have any keys and texts.
            let words =
                key.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
            let words: String = words.map(|word| word[..1].to_uppercase() + &word[1..]).collect();
            self.assign(&format!("{name}{words}"), item);
        }
    }

    fn assign(&mut self, name: &str, item: &Item) {
        let comment = |text: &str| {
            format!(
                "{} {name}: {}",
                if self.singular { "//" } else { "--" },
                text.replace(char::is_control, " ")
            )
        };
        match item {
            Item::Missing(text) => self.lines.push(comment(text)),
            Item::Text(text) | Item::Formula(text, _) => self.lines.push(comment(text)),
            Item::Fraction(fraction) => self.lines.push(comment(&fraction.to_string())),
            Item::Flag(flag) => self.define("int", name, &[u8::from(*flag).to_string()]),
            Item::Count(count) => self.define("bigint", name, &[count.to_string()]),
            Item::Record(fields) => self.record(name, fields),
            Item::List(items) | Item::Ideal(_, items) => {
                match items.iter().map(|item| self.element(item)).collect::<Option<Vec<_>>>() {
                    Some(elements) => self.define("ideal", name, &elements),
                    None => (1..)
                        .zip(items)
                        .for_each(|(i, item): (usize, _)| self.assign(&format!("{name}{i}"), item)),
                }
            }
            Item::Strata(strata) => self.assign(
                name,
                &strata.iter().map(|(stratum, answer)| Record::on(stratum, answer)).collect(),
            ),
            _ => self.define("poly", name, self.element(item).as_slice()),
        }
    }
}
