use holonome_dmod::*;
use holonome_testkit::{
    Value, fixture, generator, polynomial, ring_of, roots, singular, singular_roots, text, texts,
};

use crate::{control, number};

fn setting(text: &str, parameters: &[&str]) -> (ParametricRing, Polynomial) {
    let ring = ParametricRing::new(&ring_of(text, parameters), parameters).unwrap();
    let f = ring.ring().parse(text).unwrap();
    (ring, f)
}

fn table(
    text: &str,
    parameters: &[&str],
    method: Method,
    local: bool,
) -> Stratified<Outcome<Roots>> {
    let (ring, f) = setting(text, parameters);
    let options = if local {
        Options::new().at(vec![0; ring.variables().variable_count()])
    } else {
        Options::new()
    };
    family::b_function(&ring, &f, &options.method(method), &control())
        .unwrap()
        .map(|answer| answer.map(|b| b.roots().clone()))
}

fn lines(table: &Stratified<Outcome<Roots>>) -> Vec<String> {
    let line = |(stratum, answer): &(Stratum, Outcome<Roots>)| {
        format!(
            "{stratum}: {}",
            answer.as_ref().map_or_else(ToString::to_string, ToString::to_string)
        )
    };
    table.iter().map(line).collect()
}

fn matches_reference(row: &Value, method: Method, kind: &str) -> Stratified<Outcome<Roots>> {
    let parameters = texts(&row["parameters"]);
    let found = table(text(&row["f"]), &parameters, method, kind == "local");
    for sample in row["samples"].as_array().unwrap() {
        let point: Vec<Rational> =
            parameters.iter().map(|name| number(text(&sample["at"][name]))).collect();
        assert_eq!(found.iter().filter(|stratum| stratum.0.contains(&point).unwrap()).count(), 1);
        assert_eq!(
            found.at(&point).unwrap(),
            Some(&Ok(roots(&sample[kind]))),
            "{} at {point:?}",
            row["name"]
        );
    }
    assert!(
        row[format!("{kind}_strata")].as_u64().is_none_or(|count| count == found.len() as u64),
        "{}",
        row["name"]
    );
    found
}

#[test]
fn every_local_sample() {
    fixture("families")
        .iter()
        .for_each(|row| drop(matches_reference(row, Method::Lattice, "local")));
}

#[test]
fn the_papers_global_tables_and_walls() {
    for row in &fixture("families")[..10] {
        let found = matches_reference(row, Method::Lattice, "global");
        if row["global_strata"] == 4 {
            let wall = format!("{} = 0, (a, b) ≠ 0", text(&row["nodes_off_origin_on"]));
            assert!(
                found.iter().any(|stratum| stratum.0.to_string() == wall),
                "{wall} is not in {:?}",
                lines(&found)
            );
        }
    }
}

#[test]
fn parabf_agrees_with_the_lattice() {
    for row in fixture("families").iter().filter(|row| {
        ["E12", "N19-yano", "Q11", "W13", "yano-5-5", "S17"].contains(&text(&row["name"]))
    }) {
        let parameters = texts(&row["parameters"]);
        assert_eq!(
            lines(&table(text(&row["f"]), &parameters, Method::Annihilator, false)),
            lines(&table(text(&row["f"]), &parameters, Method::Lattice, false))
        );
        if parameters.len() == 1 {
            matches_reference(row, Method::Annihilator, "local");
        }
    }
}

#[test]
fn katos_wall_and_members_on_each_stratum() {
    let text = "x^7+y^5+a*x^3*y^3+b*x^5*y^2+c*x^4*y^3+d*x^5*y^3";
    let (found, (ring, f), mut random) = (
        table(text, &["a", "b", "c", "d"], Method::Auto, true),
        setting(text, &["a", "b", "c", "d"]),
        generator(1),
    );
    assert!(
        found.iter().any(|stratum| stratum
            .0
            .zero()
            .iter()
            .any(|wall| wall.to_string() == "6*a^4-175*b"))
    );
    let (mut script, mut ours) =
        ("LIB \"gmssing.lib\"; ring r = 0,(x,y),ds; list b;".to_owned(), Vec::new());
    for (stratum, answer) in &found {
        let mut draw = || ["0", "0", "1", "-2", "6/175"].map(number)[random.usize(..5)].clone();
        let point = std::iter::repeat_with(|| [(); 4].map(|()| draw()))
            .take(5000)
            .find(|point| stratum.contains(point).unwrap())
            .unwrap();
        let member = ring.specialize(&f, &point).unwrap();
        let general = b_function_with(
            &member,
            &Options::new().method(Method::Annihilator).at([0, 0]),
            &control(),
        )
        .unwrap();
        assert_eq!(answer.as_ref(), Ok(general.roots()));
        script += &format!("b = bernstein({member}); string(b[1]); string(b[2]);");
        ours.push(general.roots().clone());
    }
    singular(&script).inspect(|lines| {
        assert_eq!(
            ours,
            lines.chunks(2).map(|l| singular_roots(&l[0], &l[1])).collect::<Vec<Roots>>()
        )
    });
}

/// Examples 5 and 6 of Nabeshima and Tajima.
#[test]
fn the_papers_cubic() {
    let text = "x1^3+a*x1*x2^2+b*x2^2";
    for method in [Method::Annihilator, Method::Auto] {
        let expected = [
            "b ≠ 0: (s+5/6)*(s+1)*(s+7/6)",
            "b = 0, a ≠ 0: (s+2/3)*(s+1)^2*(s+4/3)",
            "a = 0, b = 0: (s+1/3)*(s+2/3)*(s+1)",
        ];
        assert_eq!(lines(&table(text, &["a", "b"], method, false)), expected);
    }
    let (ring, f) = setting(text, &["a", "b"]);
    let system = family::annihilator(&ring, &f, &control()).unwrap();
    let operators = ring.with_variables(&operator_ring(ring.variables()).unwrap()).unwrap();
    for point in [[2, 3], [0, 1], [5, 0], [0, 0]].map(|point| point.map(Rational::from)) {
        let expected = annihilator(&ring.specialize(&f, &point).unwrap(), &control()).unwrap();
        let basis = operators
            .ring()
            .import_all(system.at(&point).unwrap().unwrap().as_ref().unwrap())
            .unwrap();
        let specialized: Vec<_> =
            basis.iter().map(|g| operators.specialize(g, &point).unwrap()).collect();
        assert!(
            Ideal::import(expected.ring(), &specialized)
                .unwrap()
                .equals(&expected.ideal(), &control())
                .unwrap()
        );
    }
}

/// Section 6 of Nabeshima and Tajima.
#[test]
fn the_papers_root_checks() {
    let (ring, f) = setting("x^3+y^7+a*x*y^5", &["a"]);
    let check = |root| {
        let found = family::check_root(&ring, &f, &number(root), Form::Full, &control()).unwrap();
        found
            .iter()
            .map(|(stratum, found)| {
                found
                    .as_ref()
                    .map(|found| format!("{stratum}: {} {:?}", found.multiplicity, found.module))
                    .unwrap()
            })
            .collect::<Vec<_>>()
    };
    assert_eq!(check("-2/3"), ["always: 0 [1]"]);
    assert_eq!(check("-11/21"), ["a ≠ 0: 1 [y, x]", "a = 0: 0 [1]"]);
    let candidates = candidate_roots(&polynomial("x^3+y^7"), &control()).unwrap();
    assert!(
        table("x^3+y^7+a*x*y^5", &["a"], Method::Auto, true).iter().all(|stratum| stratum
            .1
            .as_ref()
            .unwrap()
            .iter()
            .all(|root| candidates.contains(root.0)))
    );
}

#[test]
fn any_family_specializes() {
    let families = [
        "a*x^2*y+b*x",
        "x^4+y^4+a*x^2*y^2+b*x^2",
        "x^3+y^7+(a^2-b)*x*y^5",
        "y^2-x^3-a*x-b",
        "x*y*(x+a*y+b)",
        "(x-a)^2*(x-b)+y^2*(x^2-2)",
        "x^2*z+a*y^3+b*y^2*z",
    ];
    for (text, local) in families.into_iter().flat_map(|text| [(text, false), (text, true)]) {
        let (ring, f) = setting(text, &["a", "b"]);
        let tables = [Method::Auto, Method::Annihilator]
            .map(|method| table(text, &["a", "b"], method, local));
        assert_eq!(tables[0].len(), tables[1].len(), "{text}");
        for point in [[0, 0], [0, 1], [1, 0], [1, 1], [2, 0], [-2, 1], [2, 4], [-3, 2], [3, 5]]
            .map(|point| point.map(Rational::from))
        {
            let member = ring.specialize(&f, &point).unwrap();
            let options = if local {
                Options::new().at(vec![0; member.ring().variable_count()])
            } else {
                Options::new()
            };
            let expected = b_function_with(&member, &options.method(Method::Initial), &control())
                .map(|b| b.roots().clone());
            for table in &tables {
                assert_eq!(
                    table.at(&point).unwrap().unwrap().clone().map_err(Error::from),
                    expected,
                    "{text} at {point:?}, local: {local}"
                );
            }
        }
    }
}

#[test]
fn non_isolated_strata_are_reported_or_handed_on() {
    let found = |method| lines(&table("x^4+y^4+a*x^2*y^2", &["a"], method, true)).pop().unwrap();
    assert_eq!(found(Method::Lattice), "(a+2)*(a-2) = 0: the singularity is not isolated");
    assert_eq!(found(Method::Auto), "(a+2)*(a-2) = 0: (s+1/2)^2*(s+1)^2");
}

#[test]
fn solutions_on_each_stratum_sum_to_the_milnor_number() {
    let (ring, f) = setting("x^3+y*z^2+y^7+a*x*y^5+b*x*z^2", &["a", "b"]);
    for (_, solutions) in family::root_solutions(&ring, &f, &control()).unwrap() {
        let double: Vec<_> = solutions
            .as_ref()
            .unwrap()
            .iter()
            .filter(|found| found.classes.len() == 2)
            .map(|found| found.root.to_string())
            .collect();
        assert_eq!(
            (double, solutions.unwrap().iter().map(|found| found.classes.len()).sum()),
            (vec!["-4/3".to_owned(), "-5/3".to_owned()], 16)
        );
    }
}
