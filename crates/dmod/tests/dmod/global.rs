use holonome_core::internal::ControlResources;
use holonome_dmod::*;
use holonome_testkit::{
    fixture, generator, polynomial, random_polynomial, ring_of, roots, singular, singular_roots,
    text,
};

use crate::{by, control, number};

#[test]
fn every_reference_row() {
    for row in fixture("global") {
        for method in [Method::Auto, Method::Annihilator] {
            assert_eq!(
                by(method, &polynomial(text(&row["f"]))),
                roots(&row["roots"]),
                "{} by {method}",
                row["name"]
            );
        }
    }
}

#[test]
fn noros_rows_by_every_route() {
    for (place, row) in fixture("global")[..19].iter().enumerate() {
        for method in [Method::Initial, Method::Oaku]
            .into_iter()
            .chain((place < 8).then_some(Method::OakuElimination))
        {
            assert_eq!(
                by(method, &polynomial(text(&row["f"]))),
                roots(&row["roots"]),
                "{} by {method}",
                row["name"]
            );
        }
    }
}

#[test]
fn every_route_can_prove() {
    for row in &fixture("global")[..8] {
        for method in [
            Method::Auto,
            Method::Annihilator,
            Method::Initial,
            Method::Oaku,
            Method::OakuElimination,
        ] {
            let b = b_function_with(
                &polynomial(text(&row["f"])),
                &Options::new().method(method),
                &control().with_certainty(Certainty::Proved),
            )
            .unwrap();
            assert_eq!(
                (b.roots(), b.certainty()),
                (&roots(&row["roots"]), Certainty::Proved),
                "{} by {method}",
                row["name"]
            );
        }
    }
}

#[test]
fn popular_and_unlucky_primes_change_nothing() {
    let expected = by(Method::Auto, &polynomial("x^4+y^5+x*y^4"));
    for method in [Method::Auto, Method::Annihilator, Method::Initial, Method::Oaku] {
        for p in [32003u64, 65521, (1 << 31) - 1, (1 << 61) - 1, 4294967291] {
            assert_eq!(by(method, &polynomial(&format!("x^4+y^5+{p}*x*y^4"))), expected);
        }
        // In the second, no coefficient vanishes modulo the prime, but a cusp appears there.
        for (f, expected) in [
            ("x^4+y^5+2147483647*x*y^4", expected.to_string()),
            ("x^2+2*x*y+2147483648*y^2+y^3", "(s+1)^2".into()),
        ] {
            let b = b_function_with(
                &polynomial(f),
                &Options::new().method(method),
                &control().with_first_prime(2147483647),
            );
            assert_eq!(b.unwrap().to_string(), expected, "{f} by {method}");
        }
    }
}

#[test]
fn random_inputs_agree_with_singular_and_across_routes() {
    let mut random = generator(1);
    let (mut script, mut ours) =
        ("LIB \"bfun.lib\"; ring r = 0,(x,y,z),dp; list b;".to_owned(), Vec::new());
    for round in 0..40 {
        let f = random_polynomial(
            &ring_of(["x+y", "x+y+z"][round % 2], &[]),
            2 + round % 4 / 2,
            2..=4,
            &mut random,
        );
        let b = by(Method::Auto, &f);
        assert_eq!(
            (by(Method::Annihilator, &f), by(Method::Initial, &f)),
            (b.clone(), b.clone()),
            "{f}"
        );
        assert!(
            annihilator(&f, &control()).unwrap().elements().iter().all(|g| annihilates(
                g,
                std::slice::from_ref(&f),
                &control()
            )
            .unwrap()),
            "{f}"
        );
        script += &format!("b = bfctAnn({f}); string(b[1]); string(b[2]);");
        ours.push(b);
    }
    singular(&script).inspect(|lines| {
        assert_eq!(
            ours,
            lines.chunks(2).map(|l| singular_roots(&l[0], &l[1])).collect::<Vec<Roots>>()
        )
    });
}

#[test]
fn affine_changes_of_variables_change_nothing() {
    let mut random = generator(2);
    for f in ["x^2+y^5", "x^3*y+y^4+x^4", "x^2*y^3", "x*z^2+y^2", "x^2+y^3+z^3"].map(polynomial) {
        let (ring, mut moved) = (f.ring(), f.clone());
        for v in 0..ring.variable_count() {
            let other =
                ring.variable((v + 1) % ring.variable_count()).scale(&random.i64(1..4).into());
            moved = moved
                .substitute(v, &(ring.variable(v) + other + ring.integer(random.i64(-2..3))))
                .unwrap();
        }
        assert_eq!(
            (by(Method::Auto, &moved), by(Method::Annihilator, &moved)),
            (by(Method::Auto, &f), by(Method::Initial, &f)),
            "{moved}"
        );
    }
}

#[test]
fn formulas_and_lattices_equal_the_general_engine() {
    let inputs = [
        "x^2*y^2+z^2*w^2",
        "x^3+y^2*(y-1)^3",
        "x^2+y^2*z+1",
        "x^2+(y^2-1)^2-1",
        "(x^2*y+y^3)*z^2*(w-1)",
        "x^2*y+x+z^3",
        "(x^2-2)^3+(y-x)^2",
        "(x^2+1)^2*(x^3-2)^3+y^3*(x+y)",
        "x^3-3*x+y^3-3*y+4",
    ];
    for f in inputs.map(polynomial) {
        assert_eq!(by(Method::Auto, &f), by(Method::Annihilator, &f), "{f}");
    }
}

#[test]
fn bad_input_names_its_cause() {
    let ring = ring_of("x+y", &[]);
    assert_eq!(b_function(&ring.zero(), &control()), Err(Hypothesis::ZeroPolynomial.into()));
    assert_eq!(b_function(&ring.integer(3), &control()).unwrap().to_string(), "1");
    for (text, reserved) in [("x*s", "s"), ("x^2+dx", "dx")] {
        let f = PolyRing::new(Rationals, ["x", reserved]).unwrap().parse(text).unwrap();
        assert!(
            matches!(b_function(&f, &control()), Err(Error::InvalidName { name, .. }) if name == reserved)
        );
    }
    assert_eq!(
        b_function_with(
            &polynomial("x*z^2+y^3"),
            &Options::new().method(Method::Lattice),
            &control()
        ),
        Err(Hypothesis::NotIsolated.into())
    );
    for method in [Method::Annihilator, Method::Initial, Method::Oaku] {
        assert_eq!(
            by(method, &polynomial("t^2+h^3*y")),
            by(Method::Auto, &polynomial("x^2+z^3*y"))
        );
    }
}

#[test]
fn local_b_functions_make_up_the_global_one() {
    let f = polynomial("x*z^2+y^3");
    let at = |point: [i64; 3]| {
        b_function_with(&f, &Options::new().at(point), &control()).unwrap().to_string()
    };
    assert_eq!(
        [at([1, 0, 0]), at([0, 0, 0]), at([1, -1, 1]), at([1, 1, 1])],
        ["(s+5/6)*(s+1)*(s+7/6)", "(s+5/6)*(s+1)*(s+7/6)*(s+4/3)*(s+5/3)", "(s+1)", "1"]
    );
    for f in ["x*z^2+y^3", "y*((y+1)*x^3-y^2*z^2)", "x*y*z*(x+y-1)", "(x^3+y^2)*(y^3+x^2)*(z-1)"]
        .map(polynomial)
    {
        let strata = local_b_functions(&f, &control()).unwrap();
        assert_eq!(
            strata.iter().fold(Roots::default(), |lcm, stratum| lcm.lcm(stratum.1.roots())),
            by(Method::Auto, &f)
        );
        for point in [[0, 0, 0], [0, 0, 1], [1, 0, 0], [0, -1, 0], [-1, -1, 1]]
            .map(|point| point.map(Rational::from))
        {
            assert_eq!(
                strata.at(&point).unwrap().unwrap().roots(),
                b_function_with(&f, &Options::new().at(point), &control()).unwrap().roots()
            );
        }
    }
    for row in &fixture("local")[..4] {
        let f = polynomial(text(&row["f"]));
        let options =
            Options::new().method(Method::Annihilator).at(vec![0; f.ring().variable_count()]);
        assert_eq!(
            b_function_with(&f, &options, &control()).unwrap().roots(),
            &roots(&row["local"])
        );
    }
}

#[test]
fn check_root_agrees_on_roots_and_non_roots() {
    for f in ["x^5+y^5+x^2*y^2", "x*y*z*(x+y)", "x^2+y^2+1"].map(polynomial) {
        let b = b_function(&f, &control()).unwrap();
        for root in b
            .roots()
            .iter()
            .map(|root| root.0.clone())
            .chain(["-3/7", "-2", "0", "1/2"].map(number))
        {
            for (form, expected) in [(Form::Full, b.roots().clone()), (Form::Reduced, b.reduced())]
            {
                let found = check_root(&f, &root, form, &control()).unwrap();
                assert_eq!(
                    (found.multiplicity, found.support == [f.ring().one()]),
                    (expected.multiplicity(&root), expected.multiplicity(&root) == 0)
                );
            }
        }
    }
}

#[test]
fn operators_verify_and_changed_ones_do_not() {
    for f in ["3", "x^3", "x^2+y^3", "x*z^2+y^3", "x^4+y^5+x*y^4", "2*x*y*(x+y-1)"].map(polynomial)
    {
        let b = b_function(&f, &control()).unwrap();
        let operator = bernstein_operator(&f, &b, &control()).unwrap();
        assert_eq!(verify(&operator, &f, &b.polynomial(), &control()), Ok(true), "{f}");
        let changed = &operator
            + operator
                .ring()
                .polynomial([operator.terms()[operator.terms().len() / 2].clone()])
                .unwrap();
        assert_eq!(verify(&changed, &f, &b.polynomial(), &control()), Ok(false));
    }
}
