//! Values cross threads. This package is the one that sees them all.

use holonome_commands::run;
use holonome_dmod::{Control, b_function};
use holonome_testkit::polynomial;
use serde_json::json;

#[test]
fn values_are_shared_between_threads() {
    fn shared<T: Send + Sync>() {}
    shared::<(Control, holonome_core::Error, holonome_poly::Polynomial)>();
    shared::<(holonome_groebner::GroebnerBasis, holonome_groebner::ModuleBasis)>();
    shared::<(holonome_cgs::ConstructibleSet, holonome_cgs::ParametricRing)>();
    shared::<(holonome_singularity::LocalIdeal, holonome_singularity::CohomologyClass)>();
    shared::<holonome_cgs::Stratified<holonome_dmod::Outcome<holonome_dmod::BFunction>>>();
    shared::<(holonome_kashiwara::KashiwaraOperator, holonome_kashiwara::Dependence)>();
    shared::<(holonome_bifurcation::BifurcationSet, holonome_bifurcation::Tameness)>();

    shared::<(holonome_commands::Request, holonome_commands::Report)>();

    let (f, control) = (polynomial("x*z^2+y^3"), Control::new());
    std::thread::scope(|scope| {
        for run in [(); 3].map(|()| scope.spawn(|| b_function(&f, &control).unwrap())) {
            let b = run.join().unwrap().to_string();
            assert_eq!(b, "(s+5/6)*(s+1)*(s+7/6)*(s+4/3)*(s+5/3)");
        }
    });
}

#[test]
fn a_large_basis_prints_the_same_on_two_threads() {
    let long =
        |x: &str| (0..210).map(|e| format!("{}*{x}^{e}", e + 1)).collect::<Vec<_>>().join("+");
    let input: Vec<_> =
        (0..10).map(|i| format!("t{i}^300+({})*({})", long("x"), long("y"))).collect();
    let request = json!({"command": "groebner", "input": input, "char": 32003}).to_string();
    let [one, two] = [1, 2].map(|threads| {
        let report = run(&request.parse().unwrap(), &Control::new().with_threads(threads)).unwrap();
        (report.to_string(), serde_json::to_string(&report).unwrap())
    });
    assert!(one.0.len() > 2_000_000 && one == two);
}
