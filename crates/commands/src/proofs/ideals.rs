//! The certificates of Gröbner bases and of points.

use holonome_field::{Control, Result};
use holonome_groebner::Ideal;
use holonome_poly::MonomialOrder;
use serde_json::{Value, json};

use super::steps::derivation;
use super::texts;

fn variables(answer: &Value) -> Vec<String> {
    answer["variables"]
        .as_array()
        .into_iter()
        .flatten()
        .filter_map(Value::as_str)
        .map(String::from)
        .collect()
}

/// The order and the steps for the basis of `ideal`.
fn evidence(
    ideal: &Ideal,
    coordinates: &[String],
    prime: u32,
    control: &Control,
) -> Result<[Value; 2]> {
    let grading = vec![1; ideal.ring().variable_count()];
    let (order, steps) = derivation(
        ideal.generators(),
        &ideal.basis(control)?,
        coordinates,
        &grading,
        prime,
        control,
    )?;
    Ok([json!(order), json!(steps)])
}

/// The certificate that `ideal` has the `basis` of its `answer`.
pub(crate) fn of_basis(
    ideal: &Ideal,
    answer: &Value,
    prime: u32,
    control: &Control,
) -> Result<Value> {
    let is_weyl = !ideal.ring().is_commutative();
    let coordinates = if is_weyl { variables(answer) } else { Vec::new() };
    let [order, steps] = evidence(ideal, &coordinates, prime, control)?;
    Ok(json!({
        "kind": "groebner", "variables": answer["variables"], "weyl": is_weyl, "order": order,
        "input": texts(ideal.generators()), "basis": answer["basis"], "steps": steps,
    }))
}

/// The certificate that `ideal` has the `count`, the `colength` and the `rur` of its `answer`.
pub(crate) fn of_points(
    ideal: &Ideal,
    answer: &Value,
    prime: u32,
    control: &Control,
) -> Result<Value> {
    let ideal = ideal.in_ring(&ideal.ring().with_order(MonomialOrder::GrevLex)?)?;
    let [order, steps] = evidence(&ideal, &[], prime, control)?;
    let mut certificate = json!({
        "kind": "points", "variables": answer["variables"], "input": texts(ideal.generators()),
        "count": answer["count"], "colength": answer["colength"], "algebra": order, "steps": steps,
    });
    if answer["count"] != 0 {
        let rur = &answer["rur"];
        let numerators: Vec<&Value> =
            variables(answer).iter().map(|name| &rur["numerators"][name]).collect();
        certificate["rur"] = json!({
            "separating_element": rur["separating_element"], "polynomial": rur["polynomial"],
            "denominator": rur["denominator"], "numerators": numerators, "prime": prime,
        });
    }
    Ok(certificate)
}
