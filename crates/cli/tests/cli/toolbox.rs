//! Modules, numbers and certificates through the program: the reference answers, and pipes.

use holonome_commands::Rational;
use holonome_testkit::{fixture, polynomial, texts};
use serde_json::{Value, json};

use crate::documents::shell;
use crate::{assert_fails, json, piped, scratch, succeeded, text};

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

/// What `answer` has to say about a key of the fixture.
fn observed(key: &str, expected: &Value, answer: &Value) -> Value {
    match key {
        "solutions" | "syzygies" => list(&answer[key]).len().into(),
        "modules" => answer[key].as_object().unwrap().keys().cloned().collect(),
        "numbers" => list(&answer["jumps"]).iter().map(|jump| jump["number"].clone()).collect(),
        "multiplicities" => {
            let all = list(&answer["components"]).iter().map(|own| own["multiplicity"].as_u64());
            let mut all: Vec<_> = all.collect();
            all.sort();
            json!(all)
        }
        "topological" => {
            let difference =
                format!("(({})-({}))*x", expected.as_str().unwrap(), answer[key].as_str().unwrap());
            let table = json(&["groebner", &difference, "--vars=x", "--params=s", "--generic"]);
            if table["strata"][0]["basis"] == json!([]) {
                expected.clone()
            } else {
                answer[key].clone()
            }
        }
        _ => answer[key].clone(),
    }
}

#[test]
fn modules_have_the_reference_answers() {
    for row in fixture("modules") {
        let answer = json(&texts(&row["args"]));
        for (key, expected) in row["expect"].as_object().unwrap() {
            assert_eq!(observed(key, expected, &answer), *expected, "{}", row["name"]);
        }
    }
}

#[test]
fn answers_chain_through_pipes() {
    let directory = scratch("chain");
    std::fs::create_dir_all(&directory).unwrap();
    let run = |script: &str| serde_json::from_str::<Value>(&shell(script, &directory)).unwrap();
    for form in ["", "--json"] {
        // The restriction of exp(x·y) and its multiple by y has two generators.
        let found = run(&format!(
            "holonome restrict 'dx-y' '(dy-x)^2' --set y=1 {form} | holonome dual --file - {form} | holonome holonomic --file - --json"
        ));
        assert_eq!((&found["holonomic"], &found["rank"]), (&json!(true), &json!(2)));
        let twice = run(&format!(
            "holonome fourier 'x*dx^2-1' {form} | holonome fourier --inverse --file - --json"
        ));
        assert_eq!(twice["module"]["relations"], json!([["x*dx^2-1"]]));
        let rows = run(&format!(
            "holonome groebner '[x,y]' '[y,x]' --rank 2 --char 7 {form} | holonome resolve --file - --json"
        ));
        assert_eq!((&rows["ranks"], &rows["characteristic"]), (&json!([2, 2]), &json!(7)));
        let sunrise = run(&format!(
            "holonome feynman 1-2:1 1-2:1 1-2:1 --legs 1,2 --dimension 2 {form} | holonome telescope --over x1,x2 --file - --json"
        ));
        assert_eq!(sunrise["order"], 2);
    }
    let table = text(&["restrict", "dx-a", "dy", "--set=y=0", "--params=a"]);
    assert_fails(piped(&["dual", "--file=-"], table.as_bytes()), 2, "it is a table");
}

/// The number that a decimal stands for.
fn decimal(value: &Value) -> Rational {
    let (digits, exponent) =
        value.as_str().unwrap().split_once('e').unwrap_or((value.as_str().unwrap(), "0"));
    polynomial(digits).constant_term() * Rational::from(10).pow(exponent.parse().unwrap()).unwrap()
}

#[test]
fn values_hold_the_reference_numbers() {
    for row in fixture("numbers").iter().filter(|row| row["kind"] == "value") {
        let answer = json(&[&texts(&row["args"])[..], &["--digits=60"]].concat());
        let value = &answer["value"];
        let radius = decimal(&value["radius"]);
        assert!(radius <= Rational::from(10).pow(-60).unwrap() && answer["certainty"] == "proved");
        for part in ["re", "im"] {
            assert!(
                (decimal(&value[part]) - decimal(&row[part])).abs() <= radius,
                "{}: {value}",
                row["name"]
            );
        }
    }
}

#[test]
fn operators_of_integrals_with_limits_kill_their_series() {
    for row in fixture("numbers").iter().filter(|row| row["kind"] == "limits") {
        let answer = json(&texts(&row["args"]));
        assert_eq!(answer["order"], row["order"], "{}", row["name"]);
        let terms =
            texts(&row["series"]).into_iter().enumerate().map(|(k, c)| format!("({c})*t^{k}"));
        let applied = format!(
            "({})*({})",
            answer["operator"].as_str().unwrap(),
            terms.collect::<Vec<_>>().join("+")
        );
        let rest = json(&["reduce", &applied, "--ideal=dt", "--weyl"]);
        let rest = polynomial(rest["normal_forms"][0].as_str().unwrap());
        assert!(rest.monomials().all(|monomial| monomial.degree() > 15), "{}: {rest}", row["name"]);
    }
}

#[test]
fn a_certificate_is_written_and_checked() {
    let path = scratch("certificate.json");
    let name = path.to_str().unwrap();
    let answer = json(&["bfunction", "x^2+y^3", "--certificate", name]);
    let claim = json(&["check", name]);
    assert_eq!((&claim["valid"], &claim["input"]), (&json!(true), &json!("y^3+x^2")));
    assert_eq!((&claim["roots"], &answer["certainty"]), (&answer["roots"], &json!("proved")));

    let written = std::fs::read_to_string(&path).unwrap();
    assert!(succeeded(piped(&["check", "--file=-"], written.as_bytes())).contains("valid: yes"));
    assert_fails(
        piped(&["check", "--file=-"], written.replace("-5/6", "-4/5").as_bytes()),
        2,
        "a root is missing",
    );
    assert_fails(piped(&["check", name, "--timeout=0"], b""), 3, "time limit");
}

#[test]
fn the_help_goes_by_subject() {
    let help = text(&["--help"]);
    let place =
        |word: &str| help.find(word).unwrap_or_else(|| panic!("{word} is missing from\n{help}"));
    assert!(place("\nD-modules:") < place("\n  dual ") && place("\n  dual ") < place("\n  batch "));
    assert!(place("\n  batch ") < place("--timeout"));
}
