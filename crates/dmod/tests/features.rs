//! Light enough to run unoptimized, with the features `serde` and `gmp`.

use holonome_dmod::*;
use holonome_testkit::{polynomial, ring_of};
use serde_json::json;

#[test]
fn a_proof_with_large_coefficients_is_written_and_read_back() {
    let control = Control::new().with_certainty(Certainty::Proved);
    let options = Options::new().method(Method::Annihilator);
    let f = polynomial("(x+3^50*y)^2+y^3/7^40");
    let b = b_function_with(&f, &options, &control).unwrap();
    let operator = bernstein_operator(&f, &b, &control).unwrap();
    assert_eq!(verify(&operator, &f, &b.polynomial(), &control), Ok(true));
    let written = json!({"roots": {"-5/6": 1, "-1": 1, "-7/6": 1}, "method": "annihilator", "certainty": "proved"});
    assert_eq!(json!(b), written);
    assert_eq!(serde_json::from_value::<BFunction>(written).unwrap(), b);
}

#[test]
fn strata_are_written_with_their_answers() {
    let ring = ParametricRing::new(&ring_of("x", &[]), ["a"]).unwrap();
    let table = family::annihilator(&ring, &ring.ring().parse("a*x").unwrap(), &Control::new());
    let strata = json!([
        [{"zero": [], "nonzero": ["a"], "dimension": 1}, {"Ok": ["s-x*dx"]}],
        [{"zero": ["a"], "nonzero": ["1"], "dimension": 0}, {"Err": "zero-polynomial"}],
    ]);
    assert_eq!(json!(table.unwrap()), json!({"strata": strata, "certainty": "probable"}));
}

#[test]
fn invalid_roots_are_not_read() {
    for roots in [json!({"1/2": 1, "-1": 1}), json!({"0": 1, "-1": 1}), json!({"-1/2": 1})] {
        assert!(
            serde_json::from_value::<BFunction>(
                json!({"roots": roots, "method": "auto", "certainty": "proved"})
            )
            .is_err()
        );
    }
}
