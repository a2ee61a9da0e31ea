use holonome_groebner::field::Hypothesis;
use holonome_groebner::galgebra::weyl;
use holonome_groebner::poly::{Factoring, RationalFunctions};
use holonome_groebner::*;
use holonome_testkit::{algebras, generator, random_polynomial};

use crate::{control, random_ideal};

fn combine(cofactors: &[Polynomial], generators: &[Polynomial]) -> Polynomial {
    cofactors.iter().zip(generators).fold(generators[0].ring().zero(), |sum, (a, g)| sum + a * g)
}

fn plane(generators: &[&str]) -> Ideal {
    Ideal::parse(&PolyRing::new(Rationals, ["x", "y"]).unwrap(), generators).unwrap()
}

#[test]
fn syzygies_and_lifts_multiply_out() {
    let mut random = generator(4);
    for ring in algebras(Rationals) {
        for _ in 0..5 {
            let ideal =
                Ideal::new(&ring, (0..2).map(|_| random_polynomial(&ring, 2, 1..=2, &mut random)))
                    .unwrap();
            let syzygies = ideal.syzygies(&control()).unwrap();
            assert!(
                !syzygies.generators().is_empty()
                    && syzygies.generators().iter().all(|syzygy| combine(
                        syzygy,
                        ideal.generators()
                    )
                    .is_zero())
            );
            let cofactors = [(); 2].map(|()| random_polynomial(&ring, 2, 0..=2, &mut random));
            let member = combine(&cofactors, ideal.generators());
            let lifted = ideal.lift(&member, &control()).unwrap().unwrap();
            assert_eq!(combine(&lifted, ideal.generators()), member);
            let difference = [&lifted[0] - &cofactors[0], &lifted[1] - &cofactors[1]];
            for order in [ModuleOrder::TermOverPosition, ModuleOrder::PositionOverTerm] {
                assert!(
                    syzygies
                        .basis(order, &control())
                        .unwrap()
                        .contains(&difference, &control())
                        .unwrap()
                );
            }
            assert_eq!(
                ideal.lift(&ring.one(), &control()).unwrap().is_some(),
                ideal.contains(&ring.one(), &control()).unwrap()
            );
        }
    }
}

#[test]
fn module_orders_differ() {
    let ring = plane(&[]).ring().clone();
    let module = Submodule::new(
        &ring,
        2,
        [["x", "y^2"], ["y", "0"]]
            .map(|vector| vector.map(|text| ring.parse(text).unwrap()).to_vec()),
    )
    .unwrap();
    let elements = |order| format!("{:?}", module.basis(order, &control()).unwrap().elements());
    assert_eq!(elements(ModuleOrder::TermOverPosition), "[[y, 0], [x, y^2]]");
    assert_eq!(elements(ModuleOrder::PositionOverTerm), "[[0, y^3], [y, 0], [x, y^2]]");
}

#[test]
fn hilbert_series_add_over_sum_and_intersection() {
    let mut random = generator(5);
    for ring in algebras(PrimeField::new(32003).unwrap()).into_iter().skip(3) {
        let [a, b] = [(); 2].map(|()| {
            Ideal::new(
                &ring,
                [
                    random_polynomial(&ring, 2, 1..=2, &mut random),
                    random_polynomial(&ring, 1, 2..=2, &mut random),
                ],
            )
            .unwrap()
        });
        let both = a.intersection(&b, &control()).unwrap();
        assert!([&a, &b].iter().all(|ideal| {
            ideal.basis(&control()).unwrap().contains_all(both.elements(), &control()).unwrap()
        }));
        assert!(
            b.basis(&control())
                .unwrap()
                .contains_all(a.product(&b, &control()).unwrap().generators(), &control())
                .unwrap()
        );
    }
    let ring = PolyRing::new(Rationals, ["x", "y", "z"]).unwrap();
    for _ in 0..10 {
        let [a, b] = [(); 2].map(|()| {
            Ideal::new(&ring, (2..=3).map(|d| random_polynomial(&ring, 3, d..=d, &mut random)))
                .unwrap()
        });
        let values = |basis: Result<GroebnerBasis>| {
            basis.unwrap().hilbert_series(&[1; 3]).unwrap().expand(9)
        };
        let add = |x: Vec<Integer>, y: Vec<Integer>| {
            x.iter().zip(y).map(|(x, y)| x + y).collect::<Vec<_>>()
        };
        let (sum, intersection) =
            (values(a.sum(&b).unwrap().basis(&control())), values(a.intersection(&b, &control())));
        assert_eq!(
            add(sum, intersection),
            add(values(a.basis(&control())), values(b.basis(&control())))
        );
    }
}

#[test]
fn colengths_count_standard_monomials() {
    let (ring, mut random) = (PolyRing::new(Rationals, ["x", "y", "z"]).unwrap(), generator(6));
    for _ in 0..20 {
        let basis = random_ideal(&ring, &mut random)
            .with(["x^5", "y^4", "z^6"].map(|text| ring.parse(text).unwrap()))
            .unwrap()
            .basis(&control())
            .unwrap();
        assert_eq!(
            (basis.colength(), basis.dimension()),
            (Some(basis.standard_monomials(&control()).unwrap().len() as u64), Some(0))
        );
    }
}

#[test]
fn quotients_and_saturations() {
    let (ideal, origin) = (plane(&["x^3*(y-1)", "x^2*y^2*(y-1)"]), plane(&["x", "y"]));
    let is = |basis: Result<GroebnerBasis>, expected: &[&str]| {
        assert!(basis.unwrap().ideal().equals(&plane(expected), &control()).unwrap())
    };
    is(ideal.quotient(&origin, &control()), &["x^3*(y-1)", "x^2*y*(y-1)"]);
    is(ideal.saturation(&origin, &control()), &["x^2*(y-1)"]);
    let in_radical =
        |text| ideal.radical_contains(&ideal.ring().parse(text).unwrap(), &control()).unwrap();
    assert!(in_radical("x*y-x") && !in_radical("x"));
    let operators = Ideal::parse(&weyl(Rationals, ["x"]).unwrap(), ["dx"]).unwrap();
    assert_eq!(
        operators.saturation(&operators, &control()),
        Err(Hypothesis::NotCommutative.into())
    );
}

fn decomposes<F: Factoring>(field: F, generators: [&str; 2], degrees: &[(u64, u64)]) {
    let ring = PolyRing::new(field, ["x", "y"]).unwrap();
    let basis = Ideal::parse(&ring, generators).unwrap().basis(&control()).unwrap();
    let components = basis.primary_decomposition(&control()).unwrap();
    let meet = |part: fn(&PrimaryComponent<F>) -> &GroebnerBasis<F>| {
        components
            .iter()
            .map(part)
            .cloned()
            .reduce(|a, b| a.ideal().intersection(&b.ideal(), &control()).unwrap())
    };
    assert_eq!(
        (meet(|c| &c.primary), meet(|c| &c.prime)),
        (Some(basis.clone()), basis.radical(&control()).ok())
    );
    let mut found: Vec<_> = components
        .iter()
        .map(|c| (c.prime.colength().unwrap(), c.primary.colength().unwrap()))
        .collect();
    found.sort_unstable();
    assert_eq!(found, degrees);
}

#[test]
fn primary_components_intersect_to_the_ideal() {
    decomposes(Rationals, ["x^2*(x^2-2)", "(y^2-2)^2"], &[(2, 4), (2, 4), (2, 8)]);
    decomposes(PrimeField::new(2).unwrap(), ["x^4+x", "y^4+y^2+1"], &[(2, 4); 4]);
}

#[test]
fn intersections_with_subalgebras() {
    let basis = plane(&["y^2+x"]).basis(&control()).unwrap();
    let [x, y] = [0, 1].map(|v| basis.ring().variable(v));
    assert_eq!(
        (basis.intersect(&x, 9, &control()), basis.intersect(&y, 9, &control())),
        (Ok(Intersection::Zero), Ok(Intersection::NoneUpTo(9)))
    );
    let ring = weyl(Rationals, ["x", "y"]).unwrap();
    let basis = Ideal::parse(&ring, ["x^2", "dy^2"]).unwrap().basis(&control()).unwrap();
    let relations = |texts: [&str; 2]| {
        basis.intersect_up_to(&texts.map(|text| ring.parse(text).unwrap()), 1000, &control())
    };
    assert_eq!(format!("{:?}", relations(["x*dx", "y*dy"]).unwrap()), "[t2^2-t2, t1^2+3*t1+2]");
    assert_eq!(relations(["x", "dx"]), Err(Hypothesis::NotCommuting.into()));
}

#[test]
fn other_fields_run_on_buchberger() {
    let ring = PolyRing::new(RationalFunctions::new(["a"]).unwrap(), ["x", "y"]).unwrap();
    let basis = Ideal::parse(&ring, ["a*x-y", "x*y-1"]).unwrap().basis(&control()).unwrap();
    assert_eq!(
        (basis.elements()[1].to_string(), basis.certainty()),
        ("y^2-a".into(), Certainty::Proved)
    );
}
