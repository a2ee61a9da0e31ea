//! The annihilators of bounded order come from commutative syzygies, with no elimination in the
//! PBW algebra. With them in place of Ann f^s one gets a multiple of the b-function, and for a
//! high enough order the b-function itself.

use holonome_core::internal::Guessing;
use holonome_dmod::Roots;
use holonome_dmod::internal::OperatorRings;
use holonome_kashiwara::{Control, Polynomial, annihilators};
use holonome_poly::internal::ModularImage;
use holonome_singularity::internal::RootFinding;
use holonome_testkit::{fixture, polynomial, roots, text};

fn multiple_of_b_function(f: &Polynomial, order: u32) -> Roots {
    let control = &Control::new();
    let operators = annihilators(f, order, control).unwrap();
    let reduced = Roots::from_images(f, control, |primes| {
        let f = f.faithful_image(primes)?;
        let setting = OperatorRings::single(&f)?;
        let images = operators.iter().map(|p| p.map_to(&setting.operators).unwrap());
        let generators: Vec<_> = images.chain(f.gradient()).chain([f.clone()]).collect();
        let s = setting.operators.parse("s")?;
        setting.basis(&generators, control)?.minimal_polynomial(&s, control)
    });
    reduced.unwrap().accept(control.chance().unwrap()).times(&Roots::s_plus_one())
}

fn confirm(name: &str, order: u32) {
    let row = fixture("global").into_iter().find(|row| row["name"] == name).unwrap();
    let found = multiple_of_b_function(&polynomial(text(&row["f"])), order);
    assert_eq!(found, roots(&row["roots"]), "{name}");
}

#[test]
fn reference_rows() {
    for (name, order) in [("ab23", 1), ("reiffen-4-5", 2), ("cnu6", 4)] {
        confirm(name, order);
    }
}

#[test]
fn the_row_that_no_peer_finishes() {
    confirm("line-reiffen-4-5", 2);
}
