use holonome_core::Control;
use holonome_dmod::{ParametricRing, PolyRing, Rationals};
use holonome_poly::variables_in;

use super::singularity::b_functions;
use crate::arguments::Common;
use crate::failure::Failure;
use crate::output::{Item, table};

/// Headings, and lines `name: polynomial` in x, y, z with the parameters a, b, c.
const FAMILIES: &str = include_str!("atlas.txt");

const INTRODUCTION: &str = "# Atlas of local b-functions

The reduced local b-function b(s)/(s+1) at the origin, on each stratum of a μ-constant family. It
is the common factor B(s) times the factors that move. `holonome atlas` writes this page.
";

pub(super) fn atlas(common: &Common, control: &Control) -> Result<String, Failure> {
    if common.json || common.format.is_some() {
        return Err(Failure::input(
            "the atlas is Markdown; for other formats run `bfunction --params --local` on its families",
        ));
    }
    let mut page = INTRODUCTION.to_owned();
    for line in FAMILIES.lines() {
        let Some((name, text)) = line.split_once(": ") else {
            page += &format!("\n## {line}\n");
            continue;
        };
        let (parameters, variables): (Vec<_>, Vec<_>) = variables_in(&[text], &[], |_| false)?
            .into_iter()
            .partition(|name| name.as_str() < "x");
        let ring = ParametricRing::new(&PolyRing::new(Rationals, variables)?, parameters)?;
        for (_, item) in b_functions(&ring, &ring.ring().parse(text)?, false, true, control)? {
            let Item::Strata(strata) = item else { continue };
            let (shared, moving) = table(&strata).unwrap_or_default();
            page += &format!(
                "\n### {name}: `{text}`\n\nB(s) = `{shared}`\n\n| stratum | factors that move |\n|---|---|\n"
            );
            page.extend(strata.iter().zip(moving).map(|((stratum, _), moving)| {
                format!("| `{stratum}` | `{}` |\n", moving.unwrap_or_default())
            }));
        }
    }
    Ok(page)
}
