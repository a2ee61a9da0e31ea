//! The manual's list of theorems is written from the theorems that the routes cite.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use holonome_core::Theorem;

const INTRODUCTION: &str = "\
# Theorems

These are the theorems that routes trust. `--explain` names those that an answer rests on. Each is \
stated in our words, with its hypothesis as the code checks it.

**A source is named only if it was opened,** and many originals could not be. The last line of each \
entry says what the statement was compared with: the paper, its abstract alone, a quotation in \
another work, or nothing. That comparison was made by a model. Before you publish a result that \
rests on an entry, compare the entry with the literature, or confirm the result by another route \
with `--route`. The tests compare all routes with each other.

`UPDATE_THEOREMS=1 cargo test -p holonome-commands --test theorems` writes this page from the code.
";

fn sections() -> [(&'static str, &'static [&'static Theorem]); 11] {
    [
        ("Gröbner bases", holonome_groebner::theorems::ALL),
        ("Points", holonome_points::theorems::ALL),
        ("Comprehensive systems", holonome_cgs::theorems::ALL),
        ("Isolated singularities", holonome_singularity::theorems::ALL),
        ("Annihilators and b-functions", holonome_dmod::theorems::ALL),
        ("Kashiwara operators", holonome_kashiwara::theorems::ALL),
        ("Bifurcation sets", holonome_bifurcation::theorems::ALL),
        ("Functors", holonome_functors::theorems::ALL),
        ("Integrals", holonome_integrals::theorems::ALL),
        ("Numbers", holonome_numerics::theorems::ALL),
        ("Multiplier and Hodge ideals", holonome_multiplier::theorems::ALL),
    ]
}

fn crates() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn entry(theorem: &Theorem) -> String {
    let Theorem { name, statement, hypothesis, evidence, reservation, .. } = theorem;
    let work = evidence.citation().map(|work| format!("{work}; ")).unwrap_or_default();
    let reservation = reservation.map(|text| format!(" {text}")).unwrap_or_default();
    format!(
        "### {name}\n\n{statement}\n\n- **Checked:** {hypothesis}\n- **Source:** {work}{evidence}.{reservation}\n"
    )
}

#[test]
fn the_manual_lists_every_theorem() {
    let mut page = INTRODUCTION.to_owned();
    for (title, theorems) in sections() {
        write!(page, "\n## {title}\n").unwrap();
        theorems.iter().for_each(|theorem| write!(page, "\n{}", entry(theorem)).unwrap());
    }
    let path = crates().join("../docs/theorems.md");
    if std::env::var_os("UPDATE_THEOREMS").is_some() {
        std::fs::write(&path, &page).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == page, "run this with UPDATE_THEOREMS=1");
}

fn sources(folder: &Path, found: &mut Vec<PathBuf>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() { sources(&path, found) } else { found.push(path) }
    }
}

#[test]
fn every_theorem_is_listed_and_cited() {
    let mut paths = Vec::new();
    for folder in std::fs::read_dir(crates()).unwrap() {
        sources(&folder.unwrap().path().join("src"), &mut paths);
    }
    let (lists, others): (Vec<_>, Vec<_>) =
        paths.into_iter().partition(|path| path.ends_with("theorems.rs"));
    let read = |paths: Vec<PathBuf>| -> String {
        paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect()
    };
    let lists = read(lists);
    let others = read(others);

    let definitions =
        lists.lines().filter_map(|line| line.strip_prefix("pub static ")?.split_once(": Theorem"));
    let names: Vec<&str> = definitions.map(|(name, _)| name).collect();
    assert_eq!(names.len(), sections().iter().map(|(_, theorems)| theorems.len()).sum::<usize>());
    let is_cited = |name: &&str| {
        others.contains(&format!("&{name}")) || others.contains(&format!("&theorems::{name}"))
    };
    let uncited: Vec<&str> = names.into_iter().filter(|name| !is_cited(name)).collect();
    assert_eq!(uncited, [""; 0]);
}
