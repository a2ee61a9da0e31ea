//! The keys of a stored answer of `telescope --certify`, against what follows from its certificate.

use clap::ValueEnum;
use holonome_cgs::ParametricRing;
use holonome_field::{Certainty, Control, Rational, Rationals, Result};
use holonome_galgebra::weyl;
use holonome_integrals::{Equation, Fraction, RationalFunctions};
use holonome_poly::{PolyRing, Polynomial};
use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::audit::{Verdict, is_permutation, stored_keys, unchecked_keys};
use crate::certificates::{Claim, certificate_record};
use crate::equations::{CYCLES, Study, Syntax, least_item, system_record};
use crate::job::Input;
use crate::report::{Item, Record};
use crate::values::Number;

/// What a certificate was verified for.
pub(super) struct Verified<'a> {
    pub(super) claim: &'a Claim,
    pub(super) input: &'a Input,
    pub(super) operator: Option<Polynomial>,
    /// The singular factors of an integrand; `None` for a module.
    pub(super) poles: Option<Vec<Polynomial>>,
}

impl Verified<'_> {
    /// The keys that stay unchecked.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` if a key is false.
    pub(super) fn unchecked(&self, control: &Control) -> Result<Vec<String>> {
        let parameters = self.parameters();
        let operator = self.ordinary_operator(&parameters)?;
        let mut known = self.known_keys(operator.as_ref(), &parameters, control)?;
        let mut earlier_texts = Vec::new();
        if let Some(operator) = operator.as_ref().filter(|_| self.has("text")) {
            let equation = Equation::new(operator)?;
            known.extend(self.closest_spelling(&equation)?);
            for syntax in Syntax::value_variants() {
                earlier_texts.push(Value::from(syntax.text_without_renaming(&equation)?));
            }
        }
        let functions = RationalFunctions::new(self.input.variables.iter().chain(&parameters))?;
        let constants = PolyRing::new(functions, [""; 0])?;
        let judge = |key: &str, stored: &Value, known: &Value| match key {
            _ if stored == known => Verdict::Confirmed,
            "variables" | "parameters" => {
                Verdict::confirmed_or_refuted(is_permutation(stored, known))
            }
            "singular_on" => judge_poles(stored, known, &constants),
            "frame" | "matrices" | "integral" => {
                Verdict::confirmed_or_refuted(are_same_functions(stored, known, &constants))
            }
            // Release 0.1.0 kept reserved names, left exponents out, and did not record --around.
            "text" if earlier_texts.contains(stored) => Verdict::Unchecked,
            "singular_points" if *stored == with_exponents(known, |_| true) => Verdict::Confirmed,
            "singular_points" if *stored == with_exponents(known, is_number) => Verdict::Unchecked,
            "series" if !self.has("around") => Verdict::Unchecked,
            "operator" | "order" | "degree" | "rank" | "theta" | "text" | "renamed"
            | "recurrence" | "singular_points" | "series" | "algebraic_series" => Verdict::Refuted,
            _ => Verdict::Unchecked,
        };
        unchecked_keys(&self.claim.answer, &known, judge)
    }

    fn has(&self, key: &str) -> bool {
        self.claim.keys().get(key).is_some()
    }

    /// The variables that are left.
    fn left(&self) -> Vec<String> {
        let is_left = |name: &&String| !self.claim.certificate.over.contains(name);
        self.input.variables.iter().filter(is_left).cloned().collect()
    }

    /// The parameters, in the order of the answer, on which the spelling of its polynomials depends.
    fn parameters(&self) -> Vec<String> {
        let given = self.input.family.as_ref().map_or(&[][..], |family| family.space().names());
        let stored = &self.claim.answer["parameters"];
        let reordered =
            Vec::deserialize(stored).ok().filter(|_| is_permutation(stored, &json!(given)));
        reordered.unwrap_or_else(|| given.to_vec())
    }

    /// The operator in the ring of the one variable that is left; `None` if there are more.
    fn ordinary_operator(&self, parameters: &[String]) -> Result<Option<Polynomial>> {
        let (Some(operator), [variable]) = (&self.operator, &self.left()[..]) else {
            return Ok(None);
        };
        let mut ring = weyl(Rationals, [variable])?;
        if !parameters.is_empty() {
            ring = ParametricRing::new(&ring, parameters)?.ring().clone();
        }
        ring.import(operator).map(Some)
    }

    /// The flags that ask for the keys which the answer has, but for its `text`.
    fn study(&self) -> Study {
        let keys = self.claim.keys();
        let length = |key: &str| keys[key][0]["terms"][0].as_array().map(Vec::len);
        let count = length("series").or(length("algebraic_series")).unwrap_or(1).max(1);
        let series = self.has("series").then(|| u32::try_from(count).unwrap_or(u32::MAX));
        let mut study = Study {
            theta: self.has("theta"),
            recurrence: self.has("recurrence"),
            singular_points: self.has("singular_points"),
            series,
            around: Number::deserialize(&keys["around"]).ok().filter(|_| series.is_some()),
            ..Study::default()
        };
        if series.is_some() && keys["around"] == "oo" {
            study.set_around_infinity();
        }
        study
    }

    /// The answer that the certificate and the operator give.
    fn known_keys(
        &self,
        operator: Option<&Polynomial>,
        parameters: &[String],
        control: &Control,
    ) -> Result<Map<String, Value>> {
        let Claim { certificate, is_module, .. } = self.claim;
        let mut record = Record::of("holds", CYCLES)
            .with("certificate", certificate_record(certificate, *is_module))
            .with_some("singular_on", self.poles.as_ref().map(Item::list));
        if let Some(operator) = operator {
            let is_least = Equation::new(operator)?.order() == 0;
            record = record
                .join(self.study().record(operator, control)?)
                .with("least", least_item(is_least));
        }
        if ["rank", "frame", "matrices", "integral"].iter().any(|key| self.has(key)) {
            let connection = certificate.connection(&self.left(), parameters, control)?;
            record = record.join(system_record(&connection, &certificate.masters));
        }
        let report = self.input.generic_report(record, operator.cloned().as_slice(), control)?;
        let mut known = stored_keys(&report.labelled(Certainty::Proved))?;
        known.insert("variables".into(), json!(self.left()));
        known.extend(self.claim.operator.iter().map(|text| ("operator".into(), json!(text))));
        Ok(known)
    }

    /// The keys of the syntax that gives the stored `text`, or of any if none does.
    fn closest_spelling(&self, equation: &Equation) -> Result<Map<String, Value>> {
        let mut keys = Map::new();
        for syntax in Syntax::value_variants() {
            keys = stored_keys(&self.input.report(syntax.record(equation)?)?)?;
            if keys["text"] == self.claim.keys()["text"] {
                break;
            }
        }
        keys.retain(|key, _| key == "text" || key == "renamed");
        Ok(keys)
    }
}

/// The rational function in a string. `constants` has no variables but those of its field.
fn function(text: &Value, constants: &PolyRing<RationalFunctions>) -> Option<Fraction> {
    Some(constants.parse(text.as_str()?).ok()?.constant_term())
}

/// Whether both have the same shape, and the same rational functions in it.
fn are_same_functions(
    stored: &Value,
    known: &Value,
    constants: &PolyRing<RationalFunctions>,
) -> bool {
    let same = |stored, known| are_same_functions(stored, known, constants);
    match (stored, known) {
        _ if stored == known => true,
        (Value::Array(stored), Value::Array(known)) => {
            stored.len() == known.len() && stored.iter().zip(known).all(|(a, b)| same(a, b))
        }
        (Value::Object(stored), Value::Object(known)) => {
            stored.len() == known.len()
                && known.iter().all(|(key, b)| stored.get(key).is_some_and(|a| same(a, b)))
        }
        _ => function(stored, constants).is_some_and(|f| Some(f) == function(known, constants)),
    }
}

/// A list of singular factors must have all that are known. More of them only weaken the claim.
fn judge_poles(stored: &Value, known: &Value, constants: &PolyRing<RationalFunctions>) -> Verdict {
    let monic = |text: &Value| {
        function(text, constants)
            .filter(|f| f.denominator().is_constant())?
            .numerator()
            .monic()
            .ok()
    };
    let factors = |list: &Value| list.as_array()?.iter().map(monic).collect::<Option<Vec<_>>>();
    match (factors(stored), factors(known)) {
        (Some(stored), Some(known)) if known.iter().all(|factor| stored.contains(factor)) => {
            Verdict::confirmed_or_unchecked(stored.len() == known.len())
        }
        _ => Verdict::Refuted,
    }
}

fn is_number(text: &Value) -> bool {
    text.as_str().is_some_and(|text| text.parse::<Rational>().is_ok())
}

/// Singular points with only the exponents that are `kept`, and no word of any others.
fn with_exponents(points: &Value, kept: impl Fn(&Value) -> bool) -> Value {
    let mut points = points.clone();
    for point in points.as_array_mut().into_iter().flatten().filter_map(Value::as_object_mut) {
        point.remove("omitted");
        if let Some(Value::Array(exponents)) = point.get_mut("exponents") {
            exponents.retain(&kept);
        }
    }
    points
}
