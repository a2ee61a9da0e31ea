//! The coordinates of a Weyl algebra, from the names in its operators.

use holonome_field::{Error, Result};
use holonome_poly::internal::{derivation_target, targeted};
use holonome_poly::{ascii_name, variables_in};

/// The variable or index by which `name` differentiates, if it can only be a derivation.
pub(super) fn target(name: &str) -> Option<&str> {
    let is_simple = |target: &&str| {
        name.starts_with('∂')
            || !target.starts_with(char::is_alphabetic)
            || variables_in(&[&format!("{target}^2")], &[], |_| false).is_ok()
    };
    derivation_target(name).filter(is_simple)
}

fn invalid(name: &str, reason: String) -> Error {
    Error::InvalidName { name: name.into(), reason }
}

/// Fails if one of the `declared` variables spells the derivation by another.
pub(super) fn require_unreserved(declared: &[String]) -> Result<()> {
    for name in declared {
        let variables =
            derivation_target(name).map_or(Vec::new(), |target| targeted(declared, target));
        if let Some(variable) = variables
            .into_iter()
            .map(|v| &declared[v])
            .find(|other| derivation_target(other).is_none())
        {
            return Err(invalid(
                name,
                format!(
                    "is reserved for the derivation by {variable}; declare only the coordinates, or rename it"
                ),
            ));
        }
    }
    Ok(())
}

/// The coordinates among `names`, and those that the derivations among them stand for.
pub(super) fn infer(names: &[String]) -> Result<Vec<String>> {
    let is_index = |target: &str| !target.starts_with(char::is_alphabetic);
    let named = |name: &String| {
        target(name).map_or(Some(name.clone()), |target| (!is_index(target)).then(|| target.into()))
    };
    let mut coordinates: Vec<String> = names.iter().filter_map(named).collect();
    let is_operator = |name: &&String| {
        let stem = ascii_name(name);
        (matches!(name.as_str(), "D" | "d") || stem.split('_').next() == Some("theta"))
            && !names.iter().any(|other| target(other) == Some(name))
    };
    if let Some(name) = names.iter().find(is_operator) {
        return Err(invalid(name, "is ambiguous: it could be an operator, or a coordinate. Write dx for the derivation by x and x*dx for Euler's, or declare the variables (--vars)".into()));
    }
    let stems: Vec<String> = coordinates
        .iter()
        .map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned())
        .collect();
    let is_series =
        stems.iter().zip(&coordinates).all(|(stem, name)| stem != name && *stem == stems[0]);
    for (name, index) in names
        .iter()
        .filter_map(|name| Some((name, target(name).filter(|target| is_index(target))?)))
    {
        coordinates = distinct(&coordinates)?;
        match targeted(&coordinates, index).len() {
            1 => {}
            0 if is_series => {
                coordinates.push(format!("{}{index}", stems.first().map_or("x_", String::as_str)))
            }
            _ => {
                return Err(invalid(
                    name,
                    format!(
                        "is ambiguous: it could be a coordinate, or a derivation, but no one variable has the index {index}. Write dx for the derivation by x, or declare the variables (--vars)"
                    ),
                ));
            }
        }
    }
    distinct(&coordinates)
}

/// In natural order, with one spelling of each.
fn distinct(names: &[String]) -> Result<Vec<String>> {
    variables_in(&names.iter().map(String::as_str).collect::<Vec<_>>(), &[], |_| true)
}
