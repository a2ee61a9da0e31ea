//! What the tests of the other crates share. Everything here panics on failure.
//!
//! ```
//! assert_eq!(holonome_testkit::polynomial("(x+1)^2").to_string(), "x^2+2*x+1");
//! ```

use std::io::Write;
use std::process::{Command, Stdio};

pub use holonome_core::internal::{Rng, generator};
use holonome_galgebra::{homogenized, shift, tensor, weyl, with_relations};
use holonome_poly::{Field, Monomial, PolyRing, Polynomial, Rational, Rationals, variables_in};
pub use serde_json::Value;

/// The rows of `fixtures/<name>.json`.
pub fn fixture(name: &str) -> Vec<Value> {
    let path = format!("{}/../../fixtures/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

/// The string of a JSON value.
pub fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

/// The strings of a JSON list.
pub fn texts(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(text).collect()
}

/// A JSON table from roots to multiplicities.
pub fn roots<T: FromIterator<(Rational, u32)>>(table: &Value) -> T {
    table
        .as_object()
        .unwrap()
        .iter()
        .map(|(root, count)| (root.parse().unwrap(), count.as_u64().unwrap() as u32))
        .collect()
}

/// The commutative ring over Q in the names of `text` that are not `parameters`.
pub fn ring_of(text: &str, parameters: &[&str]) -> PolyRing<Rationals> {
    PolyRing::new(Rationals, variables_in(&[text], parameters, |_| false).unwrap()).unwrap()
}

/// A polynomial over Q in the variables that it names.
pub fn polynomial(text: &str) -> Polynomial {
    ring_of(text, &[]).parse(text).unwrap()
}

/// A sum of `terms` monomials with degrees in `degrees`, and small nonzero coefficients.
pub fn random_polynomial<F: Field>(
    ring: &PolyRing<F>,
    terms: usize,
    degrees: std::ops::RangeInclusive<u32>,
    random: &mut Rng,
) -> Polynomial<F> {
    let term = |_| {
        let mut monomial = Monomial::one(ring.variable_count());
        (0..random.u32(degrees.clone()))
            .for_each(|_| monomial[random.usize(..ring.variable_count())] += 1);
        (monomial, ring.field().integer(&(random.i64(1..=5) * [1, -1][random.usize(..2)]).into()))
    };
    ring.polynomial((0..terms).map(term)).unwrap()
}

/// The enveloping algebra of sl₂, with e > f > h.
pub fn sl2<F: Field>(field: F) -> PolyRing<F> {
    with_relations(
        &PolyRing::new(field, ["e", "f", "h"]).unwrap(),
        ["f*e = e*f - h", "h*e = e*h + 2*e", "h*f = f*h - 2*f"],
    )
    .unwrap()
}

/// A small ring of every kind, ordered by degree.
pub fn algebras<F: Field>(field: F) -> Vec<PolyRing<F>> {
    let commutative = PolyRing::new(field.clone(), ["x", "y", "z"]).unwrap();
    let line = weyl(field.clone(), ["x"]).unwrap();
    let graded = |ring: PolyRing<F>| ring.with_order(Default::default()).unwrap();
    vec![
        weyl(field.clone(), ["x", "y"]).unwrap(),
        graded(tensor(&line, &PolyRing::new(field.clone(), ["s"]).unwrap()).unwrap()),
        graded(tensor(&line, &shift(field.clone(), "s", "dt").unwrap()).unwrap()),
        homogenized(&line, &[1, 2], "h").unwrap(),
        sl2(field),
        with_relations(&commutative, ["y*x = 3*x*y + 1"]).unwrap(),
        commutative,
    ]
}

/// Says that a test was skipped for want of `program`, which in CI is a failure.
pub fn say_skipped(program: &str) {
    assert!(std::env::var_os("CI").is_none(), "CI needs {program}");
    // Written past the test harness, which would hide it.
    let line = format!("skipped a test with {program}, which is not installed\n");
    std::io::stderr().write_all(line.as_bytes()).unwrap();
}

/// What a program prints for `script`, which must succeed.
///
/// Without the program this says so and returns `None`, unless `CI` is set.
pub fn output_of(command: &[&str], script: &str) -> Option<String> {
    let started = Command::new(command[0])
        .args(&command[1..])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn();
    let Ok(mut child) = started else {
        say_skipped(command[0]);
        return None;
    };
    let mut input = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || writeln!(input, "{script}").unwrap());
        child.wait_with_output().unwrap()
    });
    assert!(output.status.success(), "{} failed on:\n{script}", command[0]);
    Some(String::from_utf8(output.stdout).unwrap())
}

/// The Python that `PYTHON_WITH_SYMPY` names; without it, a program that is not installed.
pub fn python_with_sympy() -> String {
    std::env::var("PYTHON_WITH_SYMPY").unwrap_or_else(|_| "$PYTHON_WITH_SYMPY".into())
}

/// The lines that Singular prints for `script`, as [`output_of`] has them.
pub fn singular(script: &str) -> Option<Vec<String>> {
    let output =
        output_of(&["Singular", "-q", "--no-rc", "--no-warn"], &format!("{script}\nquit;"))?;
    assert!(!output.contains("   ? "), "Singular failed:\n{output}\non:\n{script}");
    Some(
        output
            .lines()
            .filter(|line| !line.starts_with("//") && !line.trim().is_empty())
            .map(str::to_owned)
            .collect(),
    )
}

/// Reads Singular's `string` of a list of roots, and of their multiplicities.
pub fn singular_roots<T: FromIterator<(Rational, u32)>>(roots: &str, multiplicities: &str) -> T {
    roots
        .split(',')
        .zip(multiplicities.split(','))
        .map(|(root, count)| (root.parse().unwrap(), count.parse().unwrap()))
        .collect()
}

/// The polynomials, separated by commas.
pub fn joined<F: Field>(polynomials: &[Polynomial<F>]) -> String {
    polynomials.iter().map(ToString::to_string).collect::<Vec<_>>().join(",")
}

/// The stratum of a JSON answer that holds `point`, an object from parameters to values.
pub fn stratum_at<'a>(answer: &'a Value, point: &Value) -> Option<&'a Value> {
    let names = texts(&answer["parameters"]);
    let space = PolyRing::new(Rationals, &names).unwrap();
    let values: Vec<Rational> =
        names.iter().map(|name| text(&point[name]).parse().unwrap()).collect();
    let vanish = |list: &Value| {
        texts(list).iter().all(|p| space.parse(p).unwrap().evaluate(&values).unwrap().is_zero())
    };
    let holds = |stratum: &&Value| vanish(&stratum["zero"]) && !vanish(&stratum["nonzero"]);
    let mut found = answer["strata"].as_array().unwrap().iter().filter(holds);
    let first = found.next();
    assert!(found.next().is_none(), "two strata hold {point}");
    first
}

/// Whether `new` is `old` with perhaps more keys, at any depth.
pub fn extends(new: &Value, old: &Value) -> bool {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => {
            old.iter().all(|(key, value)| match (key.as_str(), new.get(key)) {
                ("roots", own) => own == Some(value),
                (_, own) => own.is_some_and(|own| extends(own, value)),
            })
        }
        (Value::Array(new), Value::Array(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| extends(new, old))
        }
        _ => new == old,
    }
}
