//! Orders, text, gcd and factoring.

use holonome_poly::field::check_field_axioms;
use holonome_poly::*;
use holonome_testkit::{generator, polynomial, random_polynomial};

fn ring(names: &[&str]) -> PolyRing<Rationals> {
    PolyRing::new(Rationals, names).unwrap()
}

#[test]
fn orders_sort_terms() {
    use MonomialOrder::*;
    let cases = [
        (Lex, "x^2+x*z^2+y^3+y^2*z"),
        (DegLex, "x*z^2+y^3+y^2*z+x^2"),
        (GrevLex, "y^3+y^2*z+x*z^2+x^2"),
        (Lex.weighted(vec![1, 1, 5]), "x*z^2+y^2*z+y^3+x^2"),
        (Block(vec![(vec![1], Lex), (vec![2, 0], GrevLex)]), "y^3+y^2*z+x*z^2+x^2"),
        (Matrix(vec![vec![0, 0, 1], vec![1, 0, 0], vec![0, 1, 0]]), "x*z^2+y^2*z+x^2+y^3"),
    ];
    for (order, expected) in cases {
        assert_eq!(
            ring(&["x", "y", "z"])
                .with_order(order)
                .unwrap()
                .parse("x^2+y^3+x*z^2+y^2*z")
                .unwrap()
                .to_string(),
            expected
        );
    }
    for order in [
        Lex.weighted(vec![1, -1]),
        Lex.weighted(vec![1]),
        Matrix(vec![vec![1, 1], vec![2, 2]]),
        Block(vec![(vec![0], Lex)]),
    ] {
        assert!(matches!(ring(&["x", "y"]).with_order(order), Err(Error::InvalidOrder(_))));
    }
}

#[test]
fn printing_parses_back() {
    let (ring, mut random) = (ring(&["x", "x_2", "α", "y10"]), generator(1));
    for _ in 0..200 {
        let p = random_polynomial(&ring, 5, 0..=12, &mut random)
            .scale(&Rational::new(1, random.i64(1..9)).unwrap());
        for notation in [Notation::Plain, Notation::Latex] {
            assert_eq!(ring.parse(&p.format(notation)), Ok(p.clone()));
        }
    }
}

#[test]
fn pasted_input_is_understood() {
    let ring = ring(&["x", "y"]);
    let spellings = [
        "x**3/2 - 3*x*y**2",
        "0.5x^3 - 3 x y^2",
        "x³/2 − 3·x·y²",
        r"$f(x,y) = \frac{1}{2}x^{3} - 3\,x\cdot y^{2}$",
        r"\frac12 x^3 - \left(3xy^2\right)",
        "poly f = 1/2x3-3xy2;",
        "f := (1/2)*x^(3)\n  - 3*x*y^2:",
        "f[x_, y_] := x^3/2 + -3 x y^2",
    ];
    for text in spellings {
        assert_eq!(ring.parse(text).map(|p| p.to_string()), Ok("1/2*x^3-3*x*y^2".into()), "{text}");
    }
    for text in ["x_1^2+x_2", "x(1)^2+x(2)", "x[1]^2+x[2]", "x_{1}^{2}+x_{2}", "x₁²+x₂"] {
        assert_eq!(polynomial(text).to_string(), "x_1^2+x_2");
    }
    assert_eq!(polynomial(r"\alpha^2 + α + \[Alpha]").to_string(), "alpha^2+2*alpha");
    assert_eq!(ring.parse("-x^2").unwrap(), -ring.parse("x*x").unwrap());
}

#[test]
fn nothing_is_misread_silently() {
    for (text, reading) in [
        ("x^2+xy", "x*y"),
        ("x3y2+z", "x^3*y^2"),
        ("x2+y3", "x^2"),
        ("xyz", "x*y*z"),
        ("x1x2+x1+x2", "x1*x2"),
        ("x+x(2)", "x*2"),
        ("ax^2+1", "a*x"),
    ] {
        let message = variables_in(&[text], &[], |_| false).unwrap_err().to_string();
        assert!(message.contains(reading) && message.contains("--vars"), "{message}");
    }
    assert_eq!(
        variables_in(&["x1*x10+x2+mass*theta"], &[], |_| false).unwrap(),
        ["mass", "theta", "x1", "x2", "x10"]
    );
    assert!(ring(&["a", "b", "ab"]).parse("aab").unwrap_err().to_string().contains("ambiguous"));
}

#[test]
fn bad_input_is_refused_by_name() {
    let deep = format!("{}x{}", "(".repeat(50_000), ")".repeat(50_000));
    let cases = [
        ("", "empty"),
        ("x+", "expected a number"),
        ("x+u", "unknown variable `u`"),
        ("(x", "not closed"),
        ("x)", "no opening"),
        ("1/x", "division by a variable"),
        ("x^-1", "negative exponent"),
        ("x^(1/2)", "non-negative integer"),
        ("1/0", "division by zero"),
        ("sin(x)", "`sin` is a function"),
        ("x 2", "before this number"),
        ("x^2^3", "needs brackets"),
        ("1e-3*x", "scientific"),
        ("x^2 = y", "equation"),
        ("x^99999999999999999999", "limit"),
        ("(x^10000000)^10000000", "limit"),
        ("(x+y+z+w)^1000000", "limit"),
        ("(9^16000000)^16000000", "limit"),
        (&deep, "nested"),
    ];
    for (text, cause) in cases {
        let message = ring(&["x", "y", "z", "w"]).parse(text).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    assert!(matches!(ring(&["x"]).parse("x+\n x*?"), Err(Error::Parse { line: 2, column: 4, .. })));
}

#[test]
fn rings_do_not_mix() {
    assert_eq!(polynomial("x").checked_add(&polynomial("y")), Err(Error::RingMismatch));
    assert_eq!(polynomial("x^16000000").pow(2), Err(Error::ExponentOverflow));
}

#[test]
fn substitution_obeys_the_chain_rule() {
    let (ring, mut random) = (ring(&["x", "y"]), generator(2));
    for _ in 0..50 {
        let [p, q] = [(); 2].map(|()| random_polynomial(&ring, 4, 0..=4, &mut random));
        assert_eq!(
            p.substitute(0, &q).unwrap().derivative(0),
            p.derivative(0).substitute(0, &q).unwrap() * q.derivative(0)
        );
    }
}

#[test]
fn factors_multiply_back_and_match_singular() {
    let (control, mut random) = (Control::new(), generator(3));
    let (mut script, mut counts) = ("ring r = 0,(x,y,z,w),dp;".to_owned(), Vec::new());
    for round in 0..80 {
        let ring = ring(&["x", "y", "z", "w"][..1 + round % 4]);
        let [a, b, c] =
            [(); 3].map(|()| random_polynomial(&ring, 3 + round % 3, 0..=4, &mut random));
        let product = &a * &b * c.pow(1 + round as u32 % 2).unwrap();
        if product.is_zero() {
            continue;
        }
        let (factored, square_free) =
            (product.factor(&control).unwrap(), product.square_free(&control).unwrap());
        assert_eq!(
            (factored.expand(&ring), square_free.expand(&ring)),
            (Ok(product.clone()), Ok(product.clone()))
        );
        assert_eq!(
            (&a * &c).gcd(&(&b * &c), &control).unwrap(),
            (a.gcd(&b, &control).unwrap() * c).primitive()
        );
        script += &format!("size(factorize({product}, 1)) * (deg({product}) > 0);")
            .replace("factorize(", "factorize(poly(0)+")
            .replace("deg(", "deg(poly(0)+");
        counts.push(factored.factors.len().to_string());
    }
    holonome_testkit::singular(&script).inspect(|expected| assert_eq!(&counts, expected));
}

#[test]
fn gcds_in_many_variables() {
    let (ring, control) =
        (ring(&["a", "b", "c", "d", "e", "f", "g", "h", "k", "l"]), Control::new());
    let mut random = generator(7);
    for round in 0..20 {
        let [shared, small, cofactor] =
            [12, 2, 8].map(|terms| random_polynomial(&ring, terms, 0..=9, &mut random));
        let huge = ring.parse(&format!("a*b-7^{}*c+1", 5 * round)).unwrap();
        let gcd = shared * small * huge;
        // u·v + 1 has no factor in common with u.
        let other = &cofactor * random_polynomial(&ring, 3, 1..=4, &mut random) + ring.one();
        assert_eq!((&gcd * cofactor).gcd(&(&gcd * other), &control).unwrap(), gcd.primitive());
    }
}

#[test]
fn hard_cases_of_factoring() {
    let swinnerton_dyer = "x^16-136*x^14+6476*x^12-141912*x^10+1513334*x^8-7453176*x^6+13950764*x^4-5596840*x^2+46225";
    for (text, count) in [
        (swinnerton_dyer, 1),
        ("x^60-1", 12),
        ("x^12-y^12", 6),
        ("x^4+4*y^4", 2),
        ("(x^2*y+z)*(x^2*z+y)*(y^2*z^2+x^3)", 3),
        ("x^2-y^4*z^2-1", 1),
    ] {
        assert_eq!(
            polynomial(text).factor(&Control::new()).unwrap().factors.len(),
            count,
            "{text}"
        );
    }
    for (p, degrees) in [(2, vec![(1, 2), (3, 2), (3, 2)]), (7, vec![(1, 7), (1, 7)])] {
        let f = PolyRing::new(PrimeField::new(p).unwrap(), ["x"]).unwrap().parse("x^14-1").unwrap();
        let factors = Univariate::from_polynomial(&f, 0).unwrap().factor(&Control::new()).unwrap();
        assert_eq!(
            factors.iter().map(|(factor, e)| (factor.degree(), *e)).collect::<Vec<_>>(),
            degrees
        );
    }
}

#[test]
fn fractions_and_extensions_are_fields() {
    fn check<F: Field>(field: F, samples: [&str; 3]) {
        let ring = PolyRing::new(field.clone(), ["x"]).unwrap();
        assert_eq!(
            check_field_axioms(
                &field,
                &samples.map(|text| ring.parse(text).unwrap().constant_term())
            ),
            Ok(())
        );
        let p =
            ring.parse(&format!("({})*x^2-({})*x+{}", samples[0], samples[1], samples[2])).unwrap();
        assert_eq!(ring.parse(&p.to_string()), Ok(p));
    }
    check(RationalFunctions::new(["a", "b"]).unwrap(), ["(a+b)/(a-b)", "-2/(a^2-b^2)", "a*b/3-1"]);
    check(AlgebraicExtension::new(&polynomial("a^3-a-1")).unwrap(), ["a", "1/(a^2+2)", "-a^2/3+1"]);
    let split = AlgebraicExtension::new(&polynomial("a^2-1")).unwrap();
    assert_eq!(split.inv(&split.add(&split.generator(), &split.one())), Err(Error::NotInvertible));
}
