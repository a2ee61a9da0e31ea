//! The commands on ideals, against their definitions and against Singular.

use holonome_commands::dmod::groebner::{Control, Ideal};
use holonome_field::Rationals;
use holonome_galgebra::relations;
use holonome_poly::{PolyRing, Polynomial};
use holonome_testkit::{algebras, generator, joined, random_polynomial, singular, texts};
use serde_json::{Value, json};

use crate::{answer, assert_refused};

fn ask(ring: &PolyRing<Rationals>, mut request: Value) -> Value {
    request["vars"] = json!(ring.names());
    request["relation"] = relations(ring).iter().map(ToString::to_string).collect();
    answer(request)
}

fn read(ring: &PolyRing<Rationals>, list: &Value) -> Vec<Polynomial> {
    texts(list).into_iter().map(|text| ring.parse(text).unwrap()).collect()
}

fn combination(coefficients: &[Polynomial], generators: &[Polynomial]) -> Polynomial {
    coefficients.iter().zip(generators).fold(generators[0].ring().zero(), |sum, (c, g)| sum + c * g)
}

#[test]
fn identities_hold_in_every_algebra() {
    let (mut random, control) = (generator(1), Control::new());
    for ring in algebras(Rationals).iter().filter(|ring| *ring.order() == Default::default()) {
        let [a, b, c, f] = [1..=2, 1..=2, 1..=1, 2..=3]
            .map(|degrees| random_polynomial(ring, 2, degrees, &mut random));
        let generators = [a, b];
        let (given, ideal) = (joined(&generators), Ideal::new(ring, generators.clone()).unwrap());

        let reduced = ask(
            ring,
            json!({"command": "reduce", "input": f.to_string(), "ideal": given, "lift": true}),
        );
        let rest = &read(ring, &reduced["normal_forms"])[0];
        assert_eq!(rest + combination(&read(ring, &reduced["cofactors"][0]), &generators), f);

        let syzygies = ask(ring, json!({"command": "syzygies", "input": given}));
        assert!(syzygies["syzygies"][0].is_array());
        for syzygy in syzygies["syzygies"].as_array().unwrap() {
            assert!(combination(&read(ring, syzygy), &generators).is_zero());
        }

        // (I : c)·c is the intersection of I with the multiples of c.
        let quotient = read(
            ring,
            &ask(ring, json!({"command": "quotient", "input": given, "by": c.to_string()}))["basis"],
        );
        let shared = read(
            ring,
            &ask(ring, json!({"command": "intersect", "input": given, "with": c.to_string()}))["basis"],
        );
        assert!(shared.iter().all(|p| ideal.contains(p, &control).unwrap()));
        assert_eq!(
            Ideal::new(ring, quotient.iter().map(|q| q * &c))
                .unwrap()
                .basis(&control)
                .unwrap()
                .elements(),
            shared
        );
    }
}

#[test]
fn singular_agrees() {
    let (ring, mut random) = (PolyRing::new(Rationals, ["x", "y", "z"]).unwrap(), generator(2));
    let mut script = "LIB \"elim.lib\"; ring r = 0,(x,y,z),dp; proc same(ideal a, ideal b) { return(size(reduce(a, std(b))) + size(reduce(b, std(a)))); }".to_owned();
    for _ in 0..8 {
        let [i, j] = [(); 2]
            .map(|()| joined(&[(); 2].map(|()| random_polynomial(&ring, 2, 1..=3, &mut random))));
        for (request, call) in [
            (json!({"command": "eliminate", "drop": "x"}), "eliminate(I, x)"),
            (json!({"command": "quotient", "by": j}), "quotient(I, J)"),
            (json!({"command": "quotient", "by": j, "saturate": true}), "sat(I, J)[1]"),
            (json!({"command": "intersect", "with": j}), "intersect(I, J)"),
        ] {
            let mut request = request;
            request["input"] = json!(i);
            let ours = [vec!["0"], texts(&ask(&ring, request)["basis"])].concat().join(",");
            script +=
                &format!("ideal I = {i}; ideal J = {j}; same(ideal({ours}), {call}); kill I, J;\n");
        }
    }
    singular(&script).inspect(|lines| assert_eq!(**lines, ["0"; 32]));
}

#[test]
fn flags_of_the_algebra_apply() {
    let cubic = answer(
        json!({"command": "eliminate", "input": "x-t, y-t^2, z-t^3", "drop": "t", "order": "lex", "char": 5}),
    );
    assert_eq!(
        json!([cubic["basis"], cubic["variables"]]),
        json!([["y^3+4*z^2", "x*z+4*y^2", "x*y+4*z", "x^2+4*y"], ["x", "y", "z"]])
    );
    let sl2 = ["f*e == e*f-h", "h*e=e*h+2*e", "h*f=f*h-2*f"];
    let weight = json!({"command": "minimal-polynomial", "input": "h", "ideal": "e^2", "relation": sl2, "two_sided": true});
    assert_eq!(answer(weight)["polynomial"], "t^3-t");
    let euler =
        json!({"command": "minimal-polynomial", "input": "x*dx", "ideal": "dx^2", "weyl": true});
    assert_eq!(answer(euler)["polynomial"], "t^2-t");
    assert_eq!(
        answer(json!({"command": "minimal-polynomial", "input": "x*y", "ideal": "x^2*y^2-2"}))["polynomial"],
        "t^2-2"
    );

    assert_refused(
        json!({"command": "minimal-polynomial", "input": "x+y", "ideal": "x*y"}),
        "no minimal polynomial",
    );
    assert_refused(
        json!({"command": "eliminate", "input": "e", "drop": "h", "relation": sl2}),
        "no subalgebra",
    );
    assert_refused(json!({"command": "eliminate", "input": "x", "drop": "q"}), "cannot be dropped");
    assert_refused(
        json!({"command": "quotient", "input": "dx", "by": "x", "weyl": true, "saturate": true}),
        "not commutative",
    );
    assert_refused(
        json!({"command": "syzygies", "input": "dx", "weyl": true, "two_sided": true}),
        "--two-sided",
    );
}

#[test]
fn counts_are_big_and_loci_are_reduced() {
    let powers = ["x", "y", "z", "u", "v", "w", "t"].map(|x| format!("{x}^2097152"));
    let report = crate::report(json!({"command": "groebner", "input": powers})).unwrap();
    let json = serde_json::to_string(&report).unwrap();
    assert!(json.contains(&format!("\"colength\":{},", holonome_field::Integer::from(2).pow(147))));
    assert_eq!(json.parse(), Ok(report));
    assert_eq!(
        answer(json!({"command": "holonomic", "input": "x^2*dx-1"}))["singular_locus"],
        json!(["x"])
    );
    assert_eq!(
        answer(json!({"command": "holonomic", "input": "x^2*dx-1, y^3*dy-1"}))["singular_locus"],
        json!(["x*y"])
    );
    assert_eq!(
        answer(json!({"command": "holonomic", "input": "dx-1"}))["singular_locus"],
        json!(["1"])
    );
}

#[test]
fn each_polynomial_takes_its_own_exponent() {
    let basis = |input: &[&str], alpha: Value| {
        answer(json!({"command": "annihilator", "input": input, "alpha": alpha}))["basis"].clone()
    };
    for alpha in [json!(-1), json!("1/2"), json!(1), json!("1/6")] {
        assert_eq!(basis(&["x^2+y^3", "y"], json!([alpha, alpha])), basis(&["(x^2+y^3)*y"], alpha));
    }
    assert_eq!(basis(&["x", "x+y^2"], json!([2, 1])), basis(&["x^2*(x+y^2)"], json!(1)));
    assert_eq!(
        basis(&["x*y", "x+y"], json!(["-1/3", "-2/3"])),
        basis(&["x*y*(x+y)^2"], json!("-1/3"))
    );
    assert_refused(
        json!({"command": "annihilator", "input": ["x", "y"], "alpha": 1}),
        "one for each",
    );
}
