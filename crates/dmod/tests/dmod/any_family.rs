//! Families that are not μ-constant, against their members.

use holonome_dmod::galgebra::weyl;
use holonome_dmod::*;
use holonome_testkit::{fixture, generator, roots, text, texts};

use crate::{control, number};

/// These take seconds, and are left to the benchmark.
const HEAVY: [&str; 4] = ["banana-3", "line-reiffen", "briancon-speder", "branch-6-14-43"];

struct Case {
    ring: ParametricRing,
    f: Polynomial,
    options: Options,
}

impl Case {
    fn new(f: &str, variables: &[&str], parameters: &[&str], is_local: bool) -> Self {
        let ring =
            ParametricRing::new(&PolyRing::new(Rationals, variables).unwrap(), parameters).unwrap();
        let options =
            if is_local { Options::new().at(vec![0; variables.len()]) } else { Options::new() };
        Case { f: ring.ring().parse(f).unwrap(), ring, options }
    }

    fn table(&self, control: &Control) -> Stratified<Outcome<Roots>> {
        family::b_function(&self.ring, &self.f, &self.options, control)
            .unwrap()
            .map(|answer| answer.map(|b| b.roots().clone()))
    }

    fn member(&self, point: &[Rational]) -> Outcome<Roots> {
        let b = b_function_with(
            &self.ring.specialize(&self.f, point).unwrap(),
            &self.options,
            &control(),
        );
        singularity::outcome(b).unwrap().map(|b| b.roots().clone())
    }

    fn check_on_grid(&self, table: &Stratified<Outcome<Roots>>, values: &[i64]) {
        for point in grid(self.ring.space().variable_count(), values) {
            assert_eq!(
                table.iter().filter(|(stratum, _)| stratum.contains(&point).unwrap()).count(),
                1
            );
            assert_eq!(
                table.at(&point).unwrap(),
                Some(&self.member(&point)),
                "{} at {point:?}",
                self.f
            );
        }
    }
}

fn grid(dimension: usize, values: &[i64]) -> Vec<Vec<Rational>> {
    (0..dimension).fold(vec![Vec::new()], |points, _| {
        points
            .iter()
            .flat_map(|point| {
                values.iter().map(move |&value| [&point[..], &[value.into()]].concat())
            })
            .collect()
    })
}

#[test]
fn reference_families_agree_with_their_members() {
    for row in fixture("general-families").iter().filter(|row| !HEAVY.contains(&text(&row["name"])))
    {
        let parameters = texts(&row["params"]);
        let case =
            Case::new(text(&row["f"]), &texts(&row["vars"]), &parameters, row["local"] == true);
        let table = case.table(&control());
        for sample in row["samples"].as_array().unwrap() {
            let point = parameters.iter().map(|name| (name, number(text(&sample["at"][name]))));
            assert_eq!(
                table.at_values(point).unwrap(),
                &Ok(roots(&sample["roots"])),
                "{}",
                row["name"]
            );
        }
        case.check_on_grid(&table, if parameters.len() > 2 { &[0, 1] } else { &[-2, 0, 1, 2] });
    }
}

#[test]
fn a_proved_table_has_the_multiplicities_of_its_members() {
    let f = "x^4+y^4+z^4+a*x^2*y^2+b*x^2*z^2";
    let case = Case::new(f, &["x", "y", "z"], &["a", "b"], false);
    case.check_on_grid(&case.table(&control().with_certainty(Certainty::Proved)), &[-2, 0, 1, 2]);
}

#[test]
fn a_wall_that_no_grid_meets_is_found() {
    let case = Case::new("(x^2-y^3)^3+x^6*y^2+t*y^8*(x^2-y^3)", &["x", "y"], &["t"], true);
    let (table, wall) = (case.table(&control()), [number("-10/7")]);
    assert_eq!(table.at(&wall).unwrap(), Some(&case.member(&wall)));
    assert_ne!(case.member(&wall), case.member(&[number("11")]));
}

#[test]
fn random_families_agree_with_their_members() {
    let mut random = generator("any family");
    for round in 0..16 {
        let term =
            |coefficient| format!("{coefficient}*x^{}*y^{}", random.u32(0..4), random.u32(0..4));
        let case = Case::new(
            &["a", "b", "(a-1)", "1"].map(term).join("+"),
            &["x", "y"],
            &["a", "b"],
            round % 2 == 0,
        );
        case.check_on_grid(&case.table(&control()), &[-1, 0, 1, 2]);
    }
}

#[test]
fn families_of_planes_agree_with_their_members() {
    for f in ["x*y*(x+y+a*z)*(a*x+y+b*z)", "x*(x+a*y)*(y+b*z)", "x*y*(x+y)*(x+a*y+b*z)"] {
        let case = Case::new(f, &["x", "y", "z"], &["a", "b"], false);
        case.check_on_grid(&case.table(&control()), &[-1, 0, 1, 2]);
    }
}

#[test]
fn proved_tables_equal_the_sampled_ones() {
    for (f, is_local) in [
        ("x*(x+y)^2*(y+a*x+b)", false),
        ("(x^2+y^3)*(y+a*x)^2+b*x^6", true),
        ("(x^2-y^3)^2+a*x^3*y^2", true),
        ("(x^2-y^3)^2+a*x*y^5+b*y^7", true),
        ("(x^2+y^3)*(y^2+x^3)+a*x^2*y^3+b*x*y^4", true),
    ] {
        let case = Case::new(f, &["x", "y"], &["a", "b"], is_local);
        let proved = case.table(&control().with_certainty(Certainty::Proved));
        assert_eq!(proved.certainty(), Certainty::Proved);
        assert_eq!(proved.iter().as_slice(), case.table(&control()).iter().as_slice());
    }
}

#[test]
fn ideals_with_parameters_agree_with_their_members() {
    let ring = ParametricRing::new(&weyl(Rationals, ["x", "y"]).unwrap(), ["a", "b"]).unwrap();
    let monic = |basis: &[Polynomial], point: &[Rational]| -> Vec<String> {
        let member = |g: &Polynomial| {
            let values = ring.space().names().iter().zip(point);
            let g = values.fold(g.clone(), |g, (name, value)| {
                g.substitute(g.ring().index_of(name).unwrap(), &g.ring().constant(value.clone()))
                    .unwrap()
            });
            g.monic().unwrap().to_string()
        };
        basis.iter().map(member).collect()
    };
    let printed =
        |basis: GroebnerBasis| basis.elements().iter().map(ToString::to_string).collect::<Vec<_>>();
    for texts in [["x*(x-a)*dx+b", "dy"], ["x*dx+y*dy-a", "b*dx^2-dy"], ["a*dx-y", "b*dy-x"]] {
        let generators = texts.map(|text| ring.ring().parse(text).unwrap());
        let symbols = family::characteristic(&ring, &generators, &control()).unwrap();
        let initial = family::initial_ideal(&ring, &generators, &[1, 1], &control()).unwrap();
        let indicial = family::ideal_b_function(&ring, &generators, &[1, 1], &control()).unwrap();
        for point in &grid(2, &[-1, 0, 1, 2]) {
            let ideal = Ideal::new(
                ring.variables(),
                generators.iter().map(|g| ring.specialize(g, point).unwrap()),
            )
            .unwrap();
            let found = symbols.at(point).unwrap().unwrap();
            assert_eq!(found.rank, exact_holonomic_rank(&ideal, &control()).unwrap());
            assert_eq!(
                monic(&found.symbols, point),
                printed(characteristic_ideal(&ideal, &control()).unwrap())
            );
            assert_eq!(
                monic(&found.singular_locus, point),
                printed(singular_locus(&ideal, &control()).unwrap())
            );
            assert_eq!(
                monic(initial.at(point).unwrap().unwrap(), point),
                printed(initial_ideal(&ideal, &[1, 1], &control()).unwrap())
            );
            let b = singularity::outcome(ideal_b_function(&ideal, &[1, 1], &control())).unwrap();
            let own =
                indicial.at(point).unwrap().unwrap().clone().map(|b| monic(&[b], point).remove(0));
            assert_eq!(own, b.map(|b| b.printed_in('s').to_string()));
        }
    }
}

#[test]
fn the_rank_of_a_gkz_system_jumps_at_one_point() {
    let ring =
        ParametricRing::new(&weyl(Rationals, ["x", "y", "z", "w"]).unwrap(), ["a", "b"]).unwrap();
    let system = [
        "dy*dz-dx*dw",
        "dx^2*dz-dy^3",
        "dx*dz^2-dy^2*dw",
        "dy*dw^2-dz^3",
        "x*dx+y*dy+z*dz+w*dw-a",
        "y*dy+3*z*dz+4*w*dw-b",
    ];
    let table = family::characteristic(
        &ring,
        &system.map(|text| ring.ring().parse(text).unwrap()),
        &control(),
    )
    .unwrap();
    let jumps: Vec<_> = table
        .iter()
        .filter(|(_, found)| found.rank != Some(4.into()))
        .map(|(stratum, found)| (stratum.to_string(), found.rank.clone()))
        .collect();
    assert_eq!(jumps, [("a-1 = 0, b-2 = 0".into(), Some(5.into()))]);
}

#[test]
fn sampled_annihilators_and_modules_agree_with_their_members() {
    let cases = [
        ("b*x*y^2+x^2*y^2+(a-1)*x^3*y^4+a*x^4*y^2", "-1/2"),
        ("(b*x*y-y^2)^2*(a*x*y+(a-1)*y^3)", "-1"),
        ("(x^2-y^3)*(y^2-a*x^3)+b*x*y^3", "-1/2"),
        ("a*x^2+b*y^3+(a-1)*x*y+1-b^2", "-1"),
    ];
    for (f, root) in cases {
        let (Case { ring, f, .. }, root) =
            (Case::new(f, &["x", "y"], &["a", "b"], false), number(root));
        let annihilators = family::annihilator(&ring, &f, &control()).unwrap();
        let modules = family::check_root(&ring, &f, &root, Form::Full, &control()).unwrap();
        for point in grid(2, &[-1, 0, 1, 2]) {
            let member = ring.specialize(&f, &point).unwrap();
            let specialized = |basis: &[Polynomial], like: &[Polynomial]| {
                let with_parameters = ring.with_variables(like[0].ring()).unwrap();
                let own = |g| {
                    with_parameters
                        .specialize(&with_parameters.ring().import(g).unwrap(), &point)
                        .unwrap()
                };
                Ideal::new(like[0].ring(), basis.iter().map(own))
                    .unwrap()
                    .basis(&control())
                    .unwrap()
                    .into_elements()
            };
            let (Ok(basis), Ok(module)) =
                (annihilators.at(&point).unwrap().unwrap(), modules.at(&point).unwrap().unwrap())
            else {
                assert!(member.is_zero());
                continue;
            };
            let (own, own_module) = (
                annihilator(&member, &control()).unwrap(),
                check_root(&member, &root, Form::Full, &control()).unwrap(),
            );
            assert_eq!(specialized(basis, own.elements()), own.elements(), "{f} at {point:?}");
            assert_eq!(module.multiplicity, own_module.multiplicity, "{f} at {point:?}");
            assert_eq!(
                specialized(&module.module, &own_module.module),
                own_module.module,
                "{f} at {point:?}"
            );
        }
    }
}

#[test]
fn proved_tables_of_planes_agree_with_the_annihilator() {
    let proving = control().with_certainty(Certainty::Proved);
    for f in ["x*y*z*(x+y+z)*(x+a*y+b*z)", "x*y*z*(x+y)*(y+z)*(a*x+b*y+z)"] {
        let mut case = Case::new(f, &["x", "y", "z"], &["a", "b"], false);
        let table = case.table(&proving);
        assert_eq!(table.certainty(), Certainty::Proved);
        case.options = Options::new().method(Method::Annihilator);
        case.check_on_grid(&table, &[0, 1, 2]);
    }
}

#[test]
fn proofs_pass_curves_of_singular_points_and_irrational_walls() {
    for name in ["sunrise", "briancon-speder"] {
        let rows = fixture("general-families");
        let row = rows.iter().find(|row| row["name"] == name).unwrap();
        let (variables, parameters) = (texts(&row["vars"]), texts(&row["params"]));
        let case = Case::new(text(&row["f"]), &variables, &parameters, row["local"] == true);
        let proved = case.table(&control().with_certainty(Certainty::Proved));
        assert!(proved.iter().eq(case.table(&control()).iter()), "{name}");
    }
}
