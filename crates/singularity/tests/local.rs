//! Local invariants and lattices against the reference values and against Singular.

use holonome_core::internal::ControlResources;
use holonome_singularity::cgs::Certainty;
use holonome_singularity::*;
use holonome_testkit::{
    fixture, generator, polynomial, random_polynomial, ring_of, roots, singular, singular_roots,
    text,
};

#[test]
fn reference_local_b_functions() {
    for row in fixture("local") {
        for certainty in [Certainty::Probable, Certainty::Proved] {
            assert_eq!(
                lattice_roots(
                    &polynomial(text(&row["f"])),
                    &Control::new().with_certainty(certainty)
                ),
                Ok(roots(&row["local"])),
                "{row}"
            );
        }
    }
}

#[test]
fn reference_milnor_and_tjurina_numbers() {
    for row in fixture("kashiwara") {
        let f = polynomial(text(&row["f"]));
        assert_eq!(row["milnor"], milnor_number(&f, &Control::new()).unwrap());
        assert_eq!(row["tjurina"], tjurina_number(&f, &Control::new()).unwrap());
    }
}

/// A global basis of these ideals has huge coefficients. The numbers are Singular's.
#[test]
fn terms_of_high_degree_do_not_stall_a_colength() {
    let f = polynomial("x^17+y^17-x^2*(y^2-x^3)-x*y^9-x^4*y^5");
    assert_eq!(milnor_number(&f, &Control::new()).unwrap(), 22);
    assert_eq!(tjurina_number(&f, &Control::new()).unwrap(), 21);
}

#[test]
fn random_singularities_agree_with_singular() {
    let (control, mut random) = (Control::new(), generator(1));
    let (mut script, mut ours) = (
        "LIB \"gmssing.lib\"; LIB \"sing.lib\"; ring r = 0,(x,y,z),ds; list b;".to_owned(),
        Vec::new(),
    );
    for round in 0..24 {
        let base = polynomial(
            ["x^5+y^6+z^2", "(x^2-y^3)*(x^3+y^2)+z^2", "x^4+y^4+z^4", "(x+y)^2*x^2+y^6+(z+x)^2"]
                [round % 4],
        );
        let f = &base + random_polynomial(base.ring(), 2, 3..=5, &mut random);
        let Ok(milnor) = milnor_number(&f, &control) else { continue };
        script +=
            &format!("milnor({f}); tjurina({f}); b = bernstein({f}); string(b[1]); string(b[2]);");
        ours.push((
            milnor,
            tjurina_number(&f, &control).unwrap(),
            lattice_roots(&f, &control).unwrap(),
        ));
    }
    assert!(ours.len() > 20);
    let Some(lines) = singular(&script) else { return };
    assert_eq!(
        ours,
        lines
            .chunks(4)
            .map(|l| (l[0].parse().unwrap(), l[1].parse().unwrap(), singular_roots(&l[2], &l[3])))
            .collect::<Vec<_>>()
    );
}

/// A change of coordinates hides the weights, so the general lattice must match the graded one.
#[test]
fn the_two_lattices_agree() {
    for text in ["x^3+y^7+x*y^5", "x^4+y^5+x^2*y^3", "x^4*y+y^6+x^5"] {
        let (f, control) = (polynomial(text), Control::new());
        let hidden = f.substitute(0, &f.ring().parse("x+y").unwrap()).unwrap();
        assert_eq!(Weights::semi_quasihomogeneous(&hidden, &control), Ok(None));
        assert_eq!(lattice_roots(&hidden, &control), lattice_roots(&f, &control));
    }
}

#[test]
fn smooth_outside_and_non_isolated_points() {
    let at_origin =
        |text| lattice_roots(&polynomial(text), &Control::new()).map(|roots| roots.to_string());
    assert_eq!(
        (at_origin("x*y+x+y^2"), at_origin("x^2+y^3+1")),
        (Ok("(s+1)".into()), Ok("1".into()))
    );
    for text in ["x*z^2+y^3", "(x+y)^2", "(x^2-y^3)^2*(1+x)"] {
        assert_eq!(at_origin(text), Err(Hypothesis::NotIsolated.into()));
    }
}

#[test]
fn spectra_and_solution_dimensions() {
    let (f, control) = (polynomial("x^3+y*z^2+y^7+x*y^5+x*z^2"), Control::new());
    let dimensions = solution_dimensions(&f, &control).unwrap();
    assert_eq!(
        format!("{:?}", dimensions.iter().filter(|entry| entry.1 > 1).collect::<Vec<_>>()),
        "[(-4/3, 2), (-5/3, 2)]"
    );
    assert_eq!(dimensions.iter().map(|entry| entry.1).sum::<usize>(), 16);
    let spectrum =
        Weights::homogeneous(&polynomial("x^3+y^3")).unwrap().spectrum(&control).unwrap();
    assert_eq!(format!("{spectrum:?}"), "[(-1/3, 1), (0, 2), (1/3, 1)]");
    assert_eq!(Weights::homogeneous(&polynomial("x^3+y^7+x*y^5")), None);
}

#[test]
fn cohomology_classes_are_killed_by_the_ideal() {
    let (f, control, mut random) = (polynomial("x^4*y+y^6+x^5"), Control::new(), generator(2));
    let jacobian = LocalIdeal::new(f.ring(), &f.gradient(), &control).unwrap();
    let classes = jacobian.cohomology(&control).unwrap();
    assert_eq!(classes.len(), 19);
    for _ in 0..20 {
        let p = random_polynomial(f.ring(), 5, 0..=6, &mut random);
        assert!(
            classes
                .iter()
                .all(|class| f.gradient().iter().all(|g| class.pair(&(&p * g)).is_zero()))
        );
        assert!(
            jacobian
                .contains(&(&p - jacobian.normal_form(&p, &control).unwrap()), &control)
                .unwrap()
        );
    }
    assert_eq!(
        jacobian.quotient(std::slice::from_ref(&f), &control).unwrap().colength(),
        Some(19 - 17)
    );
}

#[test]
fn ideals_of_infinite_colength() {
    let (ring, control) = (ring_of("x+y+z", &[]), Control::new());
    let parse = |text: &str| ring.parse(text).unwrap();
    let ideal = LocalIdeal::new(&ring, &["x*y*(1+z)", "x^2-x^3+x*y"].map(parse), &control).unwrap();
    assert_eq!(
        (
            ideal.colength(),
            ideal.contains(&parse("x^2"), &control),
            ideal.contains(&parse("x*z"), &control)
        ),
        (None, Ok(true), Ok(false))
    );
    assert_eq!(
        ideal.quotient(&[parse("x")], &control).unwrap().contains(&parse("y+x"), &control),
        Ok(true)
    );
}

#[test]
fn local_invariants_with_parameters() {
    let (control, family) =
        (Control::new(), ParametricRing::new(&ring_of("x+y", &[]), ["z"]).unwrap());
    let f = [family.ring().parse("x^4*y+y^6+z*x^5").unwrap()];
    let quotients = family.stratify(&f, &control, |ring, f| {
        let quotient = LocalIdeal::new(ring, &f[0].gradient(), &control)?.quotient(&f, &control)?;
        let expected = ["4*y+5*x*z", "y^2"].map(|text| family.ring().parse(text).unwrap());
        let expected = expected
            .iter()
            .map(|p| {
                ring.polynomial(
                    family.terms(p)?.into_iter().map(|(m, c)| (m, ring.field().value(&c).unwrap())),
                )
            })
            .collect::<Result<Vec<_>>>()?;
        Ok((quotient.colength(), expected.iter().all(|p| quotient.contains(p, &control).unwrap())))
    });
    let lines: Vec<String> = quotients
        .unwrap()
        .iter()
        .map(|(stratum, answer)| format!("{stratum}: {answer:?}"))
        .collect();
    assert_eq!(lines, ["z ≠ 0: (Some(2), true)", "z = 0: (Some(0), true)"]);
}

#[test]
fn counts_beyond_a_word_are_exact_or_named() {
    let control = Control::new();
    let fermat = |variables: usize, degree: u32| {
        let powers: Vec<String> = (0..variables).map(|i| format!("x{i}^{degree}")).collect();
        polynomial(&powers.join("+"))
    };
    let weights = Weights::homogeneous(&fermat(8, 600)).unwrap();
    let spectrum = weights.exact_spectrum(&control).unwrap();
    let milnor: Integer = spectrum.into_iter().map(|(_, count)| count).sum();
    assert_eq!(milnor, Integer::from(599).pow(8));
    let too_large = [
        Weights::homogeneous(&fermat(9, 600)).unwrap().spectrum(&control).unwrap_err(),
        monodromy(&fermat(66, 3), &control).unwrap_err(),
        lattice_roots(&fermat(66, 3), &control).unwrap_err(),
    ];
    for error in too_large {
        assert!(error.to_string().contains("does not fit a machine word"), "{error}");
    }
    let blocks = monodromy(&fermat(64, 3), &control).unwrap().jordan_blocks();
    assert_eq!(blocks.iter().map(|block| block.2 as u128).sum::<u128>(), 1 << 64);
    let heavy = mu_constant_deformation(&polynomial("x^601+y^607+z^613"), &control).unwrap_err();
    assert!(heavy.to_string().contains("the weight 223626691 exceeds"), "{heavy}");
}

#[test]
fn the_routes_agree_and_their_derivations_are_as_certain_as_asked() -> Result<()> {
    for text in ["x^2+y^3", "x^4+y^5+x^2*y^3", "x*y+z^2", "2147483647*x^3+y^4+x*y^3"] {
        let f = polynomial(text);
        let roots = lattice_roots(&f, &Control::new())?;
        let pairs = monodromy(&f, &Control::new())?.pairs();
        for certainty in [Certainty::Probable, Certainty::Proved] {
            let control = Control::new().with_certainty(certainty).with_first_prime(2147483647);
            for route in ["graded-lattice", "saturated-lattice"] {
                let (found, derivation) = control.explain("roots", text, |control| {
                    control.forcing([route], |control| lattice_roots(&f, control))
                })?;
                assert_eq!(found, roots, "{derivation}");
                assert_eq!(derivation.certainty(), certainty, "{derivation}");
            }
            for route in ["spectrum-from-weights", "v-filtration"] {
                let (found, derivation) = control.explain("monodromy", text, |control| {
                    control.forcing([route], |control| monodromy(&f, control))
                })?;
                assert_eq!(found.pairs(), pairs, "{derivation}");
                assert_eq!(derivation.certainty(), certainty, "{derivation}");
            }
        }
        let (_, milnor) =
            Control::new().explain("μ", text, |control| milnor_number(&f, control))?;
        assert_eq!(milnor.certainty(), Certainty::Proved);
    }
    Ok(())
}
