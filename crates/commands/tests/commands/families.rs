//! Every command that takes parameters, against its own answers for members on and off the walls.

use holonome_testkit::{stratum_at, text};
use serde_json::{Value, json};

use crate::{answer, report};

/// `keys` do not depend on the parameters within a stratum. All other keys must at least be there.
fn check(request: Value, keys: &[&str]) {
    for generic in [false, true] {
        let mut family = request.clone();
        (family["params"], family["generic"]) = (json!(["a", "b"]), json!(generic));
        let (table, mut covered) = (answer(family), 0);
        for (a, b) in [-3, 0, 1, 2].into_iter().flat_map(|a| [-2, 0, 1, 2].map(|b| (a, b))) {
            let Some(stratum) =
                stratum_at(&table, &json!({"a": a.to_string(), "b": b.to_string()}))
            else {
                assert!(generic, "{request} lacks ({a}, {b})");
                continue;
            };
            covered += 1;
            let mut member = request.clone();
            member["input"] = json!(
                text(&request["input"])
                    .replace('a', &format!("({a})"))
                    .replace('b', &format!("({b})"))
            );
            member["vars"] = table["variables"].clone();
            let plain = match report(member) {
                Ok(plain) => json!(plain),
                Err(error) => {
                    assert_eq!(stratum["undefined"], error.to_string(), "{request} at ({a}, {b})");
                    continue;
                }
            };
            for key in keys {
                assert_eq!(
                    stratum[key], plain[key],
                    "{key} of {request} at ({a}, {b}), generic: {generic}"
                );
            }
            let is_there = |key: &String| {
                stratum.get(key).is_some()
                    || ["variables", "rings", "format_version"].contains(&key.as_str())
            };
            assert!(plain.as_object().unwrap().keys().all(is_there), "{plain}\n{stratum}");
        }
        assert!(covered > 0, "{request}");
    }
}

#[test]
fn b_functions() {
    for input in ["x^2+y^2+a+b*x", "x^3+y^2+a*x+b", "x*y*(a*x+y+b)", "a*x^2*y+b*y^2"] {
        check(json!({"command": "bfunction", "input": input}), &["roots"]);
        check(
            json!({"command": "bfunction", "input": input, "local": true, "reduced": true}),
            &["roots", "at"],
        );
        check(json!({"command": "check-root", "input": input, "root": -1}), &["multiplicity"]);
    }
    check(
        json!({"command": "bfunction", "input": "x^3+a*x+b", "method": "annihilator", "certify": true}),
        &["roots"],
    );
}

#[test]
fn modules_and_operators() {
    check(json!({"command": "annihilator", "input": "a*x^2+b"}), &[]);
    check(json!({"command": "modules", "input": "x^3+a*x+b"}), &[]);
    check(json!({"command": "solutions", "input": "x^3+a*x^2+b*y^2"}), &[]);
    check(
        json!({"command": "kashiwara", "input": "x^3+b*y^7+a*x*y^5"}),
        &["order", "integral_number"],
    );
    check(
        json!({"command": "integral", "input": "a*x*y+b*x", "ideal": "x^2,y^2"}),
        &["integral", "integral_number"],
    );
    check(
        json!({"command": "integral", "input": "a*x*y+b*x", "ideal": "x^2,y^2", "generalized": 1}),
        &["colength"],
    );
}

#[test]
fn invariants() {
    let keys = ["milnor", "tjurina", "weighted_homogeneous", "semi_quasihomogeneous", "spectrum"];
    for input in ["x^2+y^3+a*y^4+b*y^2", "x^5+y^5+a*x^2*y^2+b*x^3*y^3", "(x+a*y)^2+b*y^3"] {
        check(json!({"command": "singularity", "input": input}), &keys);
    }
    check(
        json!({"command": "tame", "input": "x^2*y+b*x+a*y^3"}),
        &["tame", "colength", "generic_colength"],
    );
    check(
        json!({"command": "groebner", "input": "a*x^2+b*y, x*y-a+1"}),
        &["colength", "characteristic"],
    );
}

#[test]
fn each_stratum_names_its_own_route() {
    let table = answer(
        json!({"command": "bfunction", "input": "x^2*y+a*y^4", "params": "a", "local": true}),
    );
    let route = |a: &str| stratum_at(&table, &json!({"a": a})).unwrap()["method"].clone();
    assert_eq!(route("1"), "lattice");
    assert_ne!(route("0"), "lattice");
}
