//! What release 0.1.0 printed is still printed, and what it stored is still read.

use holonome_commands::Report;
use holonome_testkit::{extends, fixture, texts};
use serde_json::Value;

use crate::{json, piped, succeeded};

/// Labels that have since been corrected: an exact formula is proved, and each stratum has its own route.
fn without_labels(answer: &mut Value) {
    if let Some(fields) = answer.as_object_mut() {
        fields.retain(|key, value| !(key == "method" || key == "certainty" && value == "probable"));
    }
    answer
        .get_mut("strata")
        .and_then(Value::as_array_mut)
        .into_iter()
        .flatten()
        .for_each(without_labels);
}

#[test]
fn every_key_keeps_its_value() {
    for mut row in fixture("version-1/answers") {
        let answer = json(&texts(&row["args"]));
        without_labels(&mut row["answer"]);
        assert!(extends(&answer, &row["answer"]), "{row}\n{answer}");
        let report: Report = serde_json::from_value(answer.clone()).unwrap();
        assert_eq!(serde_json::to_value(report).unwrap(), answer);
    }
}

#[test]
fn stored_operators_verify() {
    for row in &fixture("version-1/answers")[..3] {
        let arguments = ["verify", texts(&row["args"])[1], "--answer", "-"];
        assert!(
            succeeded(piped(&arguments, row["answer"].to_string().as_bytes()))
                .contains("valid: yes")
        );
    }
}

#[test]
fn a_stored_batch_resumes() {
    let done = concat!(env!("CARGO_MANIFEST_DIR"), "/../../fixtures/version-1/batch.jsonl");
    let jobs = ["1", "\"b\"", "[3]", "4"]
        .map(|id| format!("{{\"id\": {id}, \"args\": [\"tame\", \"x\"]}}\n"))
        .concat();
    let output = succeeded(piped(&["batch", "--resume", done], jobs.as_bytes()));
    assert!(output.starts_with("{\"id\":4,\"result\"") && output.lines().count() == 1, "{output}");
}
