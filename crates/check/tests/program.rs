//! The checker as a program of its own.

use std::path::Path;
use std::process::Command;

/// The exit status, and all that is printed.
fn run(name: &str, certificate: &str, flags: &[&str]) -> (Option<i32>, String) {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, certificate).unwrap();
    let output =
        Command::new(env!("CARGO_BIN_EXE_holonome-check")).arg(path).args(flags).output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn basis(input: &str, basis: &str, steps: &str) -> String {
    format!(
        r#"{{"version": 1, "kind": "groebner", "variables": ["x", "y"], "weyl": false,
        "order": {{"names": ["x", "y"], "weights": []}}, "input": {input}, "basis": {basis}, "steps": {steps}}}"#
    )
}

#[test]
fn the_status_tells_the_verdict() {
    let (status, printed) =
        run("valid", &basis(r#"["x-y", "x^2-2"]"#, r#"["y^2-2", "x-y"]"#, "[[0], [1]]"), &[]);
    assert!(status == Some(0) && printed.contains(r#""valid":true"#), "{printed}");
    let (status, printed) =
        run("dropped", &basis(r#"["x-y", "x^2-2"]"#, r#"["x-y"]"#, "[[0]]"), &[]);
    assert!(status == Some(2) && printed.contains("does not hold generator 1"), "{printed}");
}

#[test]
fn limits_end_an_endless_division() {
    let endless = basis(r#"["x-y", "x^4000000000"]"#, "[]", "[[0], [1]]");
    assert_eq!(run("slow", &endless, &["--timeout", "0.1"]).0, Some(3));
    if cfg!(target_os = "linux") {
        assert_eq!(run("large", &endless, &["--max-memory", "20", "--timeout", "600"]).0, Some(3));
    }
}
