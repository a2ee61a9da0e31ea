//! Output that Singular or Macaulay2 reads: one ring, and an assignment for each value.

use std::rc::Rc;

use holonome_poly::{
    Factorization, MonomialOrder, Notation, PolyRing, Rational, Rationals, ascii_name,
};

use super::{Algebra, Element, Item, Record, Report};
use crate::arguments::Format;
use crate::failure::Failure;

struct Script {
    singular: bool,
    /// Each of our names, with its spelling in the script.
    names: Vec<(String, String)>,
    algebra: Algebra,
    lines: Vec<String>,
}

pub(super) fn render(report: Report, language: Format) -> Result<String, Failure> {
    let answer = Item::Record([vec![("input", report.input)], report.answer].concat());
    let mut members = Vec::new();
    polynomials(&answer, &mut members);
    let algebra = members
        .iter()
        .max_by_key(|p| (!p.is_commutative(), p.names().len()))
        .map(|p| p.algebra())
        .unwrap_or_default();
    let mut script = Script {
        singular: language == Format::Singular,
        names: Vec::new(),
        algebra,
        lines: Vec::new(),
    };
    let others = members.iter().flat_map(|p| p.names()).cloned();
    script.algebra.names.clone().into_iter().chain(others).for_each(|name| script.declare(name));
    if script.names.is_empty() {
        script.declare("x".into());
    }
    if script.singular {
        script.singular_ring()
    } else {
        script.macaulay2_ring()?
    }
    script.assign("result", &answer);
    Ok(script.lines.join("\n") + "\n")
}

/// Collects an element of each ring that the item needs.
fn polynomials(item: &Item, found: &mut Vec<Rc<dyn Element>>) {
    match item {
        Item::Polynomial(p) => found.push(p.clone()),
        Item::Factored(product) => found.extend(
            product.factors.iter().map(|factor| Rc::new(factor.0.clone()) as Rc<dyn Element>),
        ),
        Item::Roots(_) => found.extend(
            PolyRing::new(Rationals, ["s"]).map(|ring| Rc::new(ring.zero()) as Rc<dyn Element>),
        ),
        Item::List(items) => items.iter().for_each(|item| polynomials(item, found)),
        Item::Record(fields) => fields.iter().for_each(|field| polynomials(&field.1, found)),
        Item::Strata(strata) => {
            strata.iter().for_each(|stratum| polynomials(&super::with_conditions(stratum), found))
        }
        _ => {}
    }
}

/// Whether neither program has a keyword or a function of this name.
fn is_safe(name: &str) -> bool {
    let is_letter = |name: &str| {
        name.len() == 1
            || Notation::Latex.name(name).starts_with('\\')
                && !Notation::Latex.name(name).contains('{')
    };
    let reserved = ["pi", "Gamma", "zeta", "dp", "ds", "do"];
    !reserved.contains(&name)
        && (name.ends_with(|c: char| c.is_ascii_digit())
            || is_letter(name)
            || name.strip_prefix('d').is_some_and(is_letter))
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
    fn declare(&mut self, name: String) {
        if self.names.iter().any(|known| known.0 == name) {
            return;
        }
        // In Macaulay2 an underscore is an operator.
        let mut spelled = ascii_name(&name)
            .replace(|c: char| !c.is_ascii(), "u")
            .replace('_', if self.singular { "_" } else { "" });
        if !is_safe(&spelled) {
            spelled.push_str("Var");
        }
        while self.names.iter().any(|known| known.1 == spelled) {
            spelled.push('0');
        }
        self.names.push((name, spelled));
    }

    fn spelled(&self, name: &str) -> String {
        self.names
            .iter()
            .find(|known| known.0 == name)
            .map_or_else(|| name.to_owned(), |known| known.1.clone())
    }

    fn polynomial(&self, p: &dyn Element) -> String {
        p.format_with(
            Notation::Plain,
            &p.names().iter().map(|name| self.spelled(name)).collect::<Vec<_>>(),
        )
    }

    fn product(&self, product: &Factorization) -> String {
        let powers = product.factors.iter().map(|(factor, e)| {
            Notation::Plain.power(&format!("({})", self.polynomial(factor)), *e)
        });
        Notation::Plain.term(&product.unit.to_string(), &powers.collect::<Vec<_>>().join("*"))
    }

    /// The order of the first variables, if the programs have a name for it, and their number.
    fn order(&self) -> Option<(usize, usize)> {
        let (order, count) = match &self.algebra.order {
            MonomialOrder::Block(blocks)
                if blocks[0].0.iter().copied().eq(0..blocks[0].0.len()) =>
            {
                (&blocks[0].1, blocks[0].0.len())
            }
            order => (order, self.algebra.names.len()),
        };
        let place = [MonomialOrder::GrevLex, MonomialOrder::DegLex, MonomialOrder::Lex]
            .iter()
            .position(|known| known == order)?;
        (count > 0).then_some((place, count))
    }

    fn variables(&self) -> String {
        self.names.iter().map(|name| name.1.as_str()).collect::<Vec<_>>().join(",")
    }

    fn singular_ring(&mut self) {
        let total = self.names.len();
        let order = match self.order() {
            Some((place, count)) if count < total => {
                format!("({}({count}),dp)", ["dp", "Dp", "lp"][place])
            }
            order => ["dp", "Dp", "lp"][order.map_or(0, |order| order.0)].into(),
        };
        let mut lines = vec![format!(
            "ring holonomeRing = {},({}),{order};",
            self.algebra.characteristic,
            self.variables()
        )];
        if !self.algebra.relations.is_empty() {
            lines.push(format!(
                "matrix holonomeC[{total}][{total}] = {}; matrix holonomeD[{total}][{total}];",
                vec!["1"; total * total].join(",")
            ));
            for (low, high, factor, tail) in &self.algebra.relations {
                let place = format!("[{},{}]", low + 1, high + 1);
                lines.push(format!(
                    "holonomeC{place} = {}; holonomeD{place} = {};",
                    exact(factor),
                    exact(&self.polynomial(&**tail))
                ));
            }
            lines.push(
                "def holonomeAlgebra = nc_algebra(holonomeC, holonomeD); setring holonomeAlgebra;"
                    .into(),
            );
        }
        self.lines = lines;
    }

    fn macaulay2_ring(&mut self) -> Result<(), Failure> {
        let pairs = self.algebra.pairs.as_ref().ok_or_else(|| {
            Failure::input("Macaulay2 has no ring with these relations; use --format singular")
        })?;
        let pairs: Vec<String> = pairs
            .iter()
            .map(|&(x, d)| format!("{} => {}", self.names[x].1, self.names[d].1))
            .collect();
        let field = if self.algebra.characteristic == 0 {
            "QQ".into()
        } else {
            format!("(ZZ/{})", self.algebra.characteristic)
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
            Item::Polynomial(p) => Some(self.polynomial(&**p)),
            Item::Factored(product) => Some(self.product(product)),
            Item::Roots(roots) => Some(roots.to_string()),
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
        for (key, item) in fields {
            let key = if matches!(item, Item::Roots(_)) { "bfunction" } else { key };
            let words: String =
                key.split('_').map(|word| word[..1].to_uppercase() + &word[1..]).collect();
            self.assign(&format!("{name}{words}"), item);
        }
    }

    fn assign(&mut self, name: &str, item: &Item) {
        let comment =
            |text: &str| format!("{} {name}: {text}", if self.singular { "//" } else { "--" });
        match item {
            Item::Missing(text) => self.lines.push(comment(text)),
            Item::Text(text) | Item::Formula(text, _) => self.lines.push(comment(text)),
            Item::Flag(flag) => self.define("int", name, &[u8::from(*flag).to_string()]),
            Item::Count(count) => self.define("bigint", name, &[count.to_string()]),
            Item::Record(fields) => self.record(name, fields),
            Item::List(items) => {
                match items.iter().map(|item| self.element(item)).collect::<Option<Vec<_>>>() {
                    Some(elements) => self.define("ideal", name, &elements),
                    None => (1..)
                        .zip(items)
                        .for_each(|(i, item): (usize, _)| self.assign(&format!("{name}{i}"), item)),
                }
            }
            Item::Strata(strata) => {
                self.assign(name, &Item::List(strata.iter().map(super::with_conditions).collect()))
            }
            _ => self.define("poly", name, self.element(item).as_slice()),
        }
    }
}
