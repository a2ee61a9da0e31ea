//! Relations multiply out, operators kill f^s, and the numbers are the reference's.

use holonome_kashiwara::dmod::poly::Monomial;
use holonome_kashiwara::dmod::singularity::lattice_roots;
use holonome_kashiwara::dmod::{annihilates, operator_ring};
use holonome_kashiwara::*;
use holonome_testkit::{fixture, polynomial, ring_of, roots, text};

/// The order of a Kashiwara operator of `f`; panics if it is none.
fn order_of(operator: &Polynomial, f: &Polynomial) -> u32 {
    let n = f.ring().variable_count();
    assert_eq!(annihilates(operator, std::slice::from_ref(f), &Control::new()), Ok(true), "{f}");
    let order = operator.terms().iter().map(|term| term.0[n..].iter().sum()).max().unwrap();
    assert!(!operator.coefficient(&Monomial::one(2 * n + 1).with(2 * n, order)).is_zero());
    order
}

#[test]
fn every_reference_row() {
    let control = Control::new();
    for row in fixture("kashiwara") {
        let f = polynomial(text(&row["f"]));
        let found = kashiwara_operator(&f, &control).unwrap();
        assert!(
            row["integral_number"] == found.integral_number
                && row["kashiwara_order"] == found.order
                && order_of(&found.operator, &f) == found.order,
            "{row}"
        );
        let Ok(Dependence::Integral(relation)) =
            integral_dependence(&f, &f.gradient(), 10, &control)
        else {
            panic!("{row}")
        };
        assert!(
            relation.degree == found.integral_number
                && relation.evaluate(&f).unwrap().is_zero()
                && !relation.leading.constant_term().is_zero()
        );
        if let Ok(cubic) = relation.cubic() {
            assert!(
                cubic.evaluate(&f).unwrap().is_zero() && cubic.coefficient(1).unwrap().is_zero()
            );
        }
        for (degree, colength) in (1..).zip(row["quotient_colengths"].as_array().unwrap()) {
            let (quotient, relations) =
                generalized_relations(&f, &f.gradient(), degree, &control).unwrap();
            assert!(
                *colength == quotient.colength().unwrap()
                    && relations.iter().all(|relation| relation.evaluate(&f).unwrap().is_zero()),
                "{row}"
            );
        }
    }
}

#[test]
fn the_operators_t_lie_in_the_pbw_ideal() {
    let (f, control) = (polynomial("x^3+y^4+x^2*y^2"), Control::new());
    let basis = pbw_ideal(&f).unwrap().basis(&control).unwrap();
    for order in 0..=5 {
        let operators: Vec<_> = (0..=order)
            .flat_map(|size| Monomial::of_degree(2, size))
            .map(|alpha| pbw_operator(&f, &alpha, order).unwrap())
            .collect();
        assert_eq!(basis.contains_all(&operators, &control), Ok(true));
    }
    assert_eq!(
        basis.contains(
            &(pbw_operator(&f, &[1, 1], 3).unwrap() + basis.ring().parse("dt").unwrap()),
            &control
        ),
        Ok(false)
    );
}

#[test]
fn both_methods_and_the_lattice_agree() {
    let control = Control::new();
    for row in fixture("kashiwara").iter().filter(|row| row["milnor"].as_u64() < Some(20)) {
        let f = polynomial(text(&row["f"]));
        assert!(
            row["kashiwara_order"].as_u64()
                <= Some(order_of(&operator_from_basis(&f, &control).unwrap(), &f).into())
        );
        assert_eq!(local_b_function(&f, &control), lattice_roots(&f, &control), "{f}");
    }
    for row in &fixture("local")[..5] {
        assert_eq!(
            local_b_function(&polynomial(text(&row["f"])), &control),
            Ok(roots(&row["local"]))
        );
    }
}

#[test]
fn yanos_example_needs_a_generator_of_order_three() {
    for (text, order) in [("x^4*y+y^6+x^5", 3), ("x^3+y^7+x*y^5", 2), ("x^4*y+y^6", 1)] {
        let f = polynomial(text);
        let generators = local_generators(&f, &Control::new()).unwrap();
        assert!(
            generators
                .iter()
                .all(|g| annihilates(g, std::slice::from_ref(&f), &Control::new()).unwrap())
        );
        assert_eq!(
            generators
                .iter()
                .flat_map(Polynomial::terms)
                .map(|term| term.0[2..].iter().sum::<u32>())
                .max(),
            Some(order)
        );
    }
    let [before, after] = ["x^4*y+y^6", "x^4*y+y^6+x^5"]
        .map(|text| local_b_function(&polynomial(text), &Control::new()).unwrap());
    assert_eq!(
        [before.over(&after), after.over(&before)].map(|moved| moved.to_string()),
        ["(s+17/12)*(s+35/24)*(s+13/8)", "(s+5/12)*(s+11/24)*(s+5/8)"]
    );
}

#[test]
fn operators_and_relations_hold_on_each_stratum() {
    let control = Control::new();
    for text in ["x^4*y+y^6+(a-b)*x^5", "x^3+y^10+a*x*y^7+b*x*y^8", "x^4+y^4+a*x^2*y^2+b*x^3*y^2"] {
        let ring = ParametricRing::new(&ring_of(text, &["a", "b"]), ["a", "b"]).unwrap();
        let (f, operators) = (
            ring.ring().parse(text).unwrap(),
            ring.with_variables(&operator_ring(ring.variables()).unwrap()).unwrap(),
        );
        let table = family::kashiwara_operator(&ring, &f, &control).unwrap();
        for point in [[0, 0], [0, 1], [1, 0], [1, 1], [2, 0], [2, -3], [4, 4]]
            .map(|point| point.map(Rational::from))
        {
            let member = ring.specialize(&f, &point).unwrap();
            let found = table.at(&point).unwrap().unwrap().clone().map_err(Error::from);
            let found = found.map(|found| {
                (
                    found.integral_number,
                    order_of(&operators.specialize(&found.operator, &point).unwrap(), &member),
                )
            });
            assert_eq!(
                found,
                kashiwara_operator(&member, &control)
                    .map(|found| (found.integral_number, found.order)),
                "{member}"
            );
        }
    }
    let ring = ParametricRing::new(&ring_of("x+y", &[]), ["a"]).unwrap();
    let [f, g, h] = ["x*y", "x^2", "(a^2-2)*y^2+y^3"].map(|text| ring.ring().parse(text).unwrap());
    let table = family::integral_dependence(&ring, &f, &[g, h], 6, &control).unwrap();
    assert!(
        matches!(&table.iter().collect::<Vec<_>>()[..], [(_, Dependence::Integral(relation)), (_, Dependence::NotIntegral)] if relation.evaluate(&f).unwrap().is_zero())
    );
}

/// The search for these cofactors is long enough for a parameter to be scaled to 1.
#[test]
fn an_operator_of_a_surface_holds_where_the_scaled_parameter_is_not_one() {
    let (text, control) = ("x^3+y*z^2+y^10+b*x*y^8+c*x*z^2", Control::new());
    let ring = ParametricRing::new(&ring_of(text, &["b", "c"]), ["b", "c"]).unwrap();
    let operators = ring.with_variables(&operator_ring(ring.variables()).unwrap()).unwrap();
    let f = ring.ring().parse(text).unwrap();
    let table = family::kashiwara_operator(&ring, &f, &control).unwrap();
    for point in [[2, 3], [-3, 0], [0, 5]].map(|point| point.map(Rational::from)) {
        let member = ring.specialize(&f, &point).unwrap();
        let found = table.at(&point).unwrap().unwrap().as_ref().unwrap();
        let operator = operators.specialize(&found.operator, &point).unwrap();
        let expected = kashiwara_operator(&member, &control).unwrap().order;
        assert_eq!(order_of(&operator, &member), expected);
    }
}

#[test]
fn generalized_relations_specialize_on_each_stratum() {
    let (ring, control) =
        (ParametricRing::new(&ring_of("x+y", &[]), ["z"]).unwrap(), Control::new());
    let f = ring.ring().parse("x^4*y+y^6+z*x^5").unwrap();
    let table = family::generalized_relations(&ring, &f, &f.gradient()[..2], 1, &control).unwrap();
    for point in [[0], [1], [-3]].map(|point| point.map(Rational::from)) {
        let (basis, relations) = table.at(&point).unwrap().unwrap();
        let value = |relation: &Relation| ring.specialize(&relation.evaluate(&f).unwrap(), &point);
        assert!(relations.iter().all(|relation| value(relation).unwrap().is_zero()));
        let member = ring.specialize(&f, &point).unwrap();
        let expected = generalized_relations(&member, &member.gradient(), 1, &control).unwrap().0;
        let leading: Vec<_> = relations.iter().map(|relation| relation.leading.clone()).collect();
        for generators in [basis, &leading] {
            let at_point: Vec<_> =
                generators.iter().map(|p| ring.specialize(p, &point).unwrap()).collect();
            let found =
                dmod::singularity::LocalIdeal::new(ring.variables(), &at_point, &control).unwrap();
            assert_eq!(found.standard_basis(), expected.standard_basis());
        }
    }
}

#[test]
fn failures_are_reported_as_such() {
    let (ring, control) = (ring_of("x+y", &[]), Control::new());
    let over = |f: &str, generators: [&str; 2], bound| {
        integral_dependence(
            &ring.parse(f).unwrap(),
            &generators.map(|g| ring.parse(g).unwrap()),
            bound,
            &control,
        )
        .unwrap()
    };
    assert_eq!(
        [
            over("x*y", ["x^2", "y^3"], 10),
            over("x", ["x^2", "y^2"], 10),
            over("x^4*y", ["x^5", "y^5"], 4)
        ],
        [Dependence::NotIntegral, Dependence::NotIntegral, Dependence::NoneUpTo(4)]
    );
    assert!(
        matches!(over("x^4*y", ["x^5", "y^5"], 5), Dependence::Integral(relation) if relation.degree == 5)
    );
    assert_eq!(
        kashiwara_operator(&polynomial("x^2+y^3+1"), &control),
        Err(Hypothesis::NotOnHypersurface.into())
    );
    assert_eq!(
        kashiwara_operator(&polynomial("x^2*y"), &control),
        Err(Hypothesis::NotIsolated.into())
    );
}
