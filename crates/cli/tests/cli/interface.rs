use std::process::{Command, Stdio};

use serde_json::json;

use crate::{PROGRAM, SLOW, assert_fails, json, piped, scratch, succeeded, text};

#[test]
fn the_fixed_keys() {
    let b = json(&["bfunction", "x^2+y^3", "--operator", "--certify"]);
    assert_eq!(
        (&b["roots"], &b["method"], &b["certainty"]),
        (&json!({"-5/6": 1, "-1": 1, "-7/6": 1}), &json!("formula"), &json!("proved"))
    );
    assert!(b["operator"].as_str().unwrap().contains("dy^3"));
    assert_eq!(
        json(&["bfunction", "-x^2+y^2*(1+y)", "--reduced", "--at", "0,0"])["roots"],
        json!({"-1": 1})
    );
    assert_eq!(json(&["annihilator", "x^3"])["basis"], json!(["3*s-x*dx"]));
    let root = json(&["check-root", "x^2+y^3", "--root", "-5/6"]);
    assert_eq!(
        (&root["multiplicity"], &root["module"], &root["support"]),
        (&json!(1), &json!(["y", "x"]), &json!(["y", "x"]))
    );
    assert_eq!(
        json(&["groebner", "x^2-y", "2*x*y-1", "--order", "lex", "--char", "7"])["basis"],
        json!(["y^3+5", "x+5*y^2"])
    );
    assert_eq!(json(&["groebner", "dx*x", "dy", "--weyl"])["basis"], json!(["dy", "x*dx+1"]));
    assert_eq!(
        json(&[
            "groebner",
            "e",
            "--relation",
            "f*e = e*f - h",
            "--relation",
            "h*e=e*h+2*e",
            "--relation",
            "h*f=f*h-2*f",
            "--two-sided"
        ])["basis"],
        json!(["h", "f", "e"])
    );
    let (local, operator) =
        (json(&["singularity", "x^4*y+y^6+x^5"]), json(&["kashiwara", "x^4*y+y^6+x^5"]));
    assert_eq!(
        [&local["milnor"], &local["tjurina"], &operator["integral_number"], &operator["order"]],
        [19, 17, 2, 3]
    );
    let set = json(&["bifurcation", "t^2*y^2+2*t*y+t"]);
    assert_eq!(
        json!([set["tame"], set["critical"], set["at_infinity"], set["bifurcation"]]),
        json!([false, ["t"], ["t+1"], ["t", "t+1"]])
    );
    assert_eq!(json(&["tame", "x+x^2*y", "--vars", "x,y,z"])["tame"], false);
}

#[test]
fn strata_carry_their_conditions() {
    let table = json(&["bfunction", "a*x^2+b", "--params", "a,b"]);
    let strata: Vec<_> = table["strata"]
        .as_array()
        .unwrap()
        .iter()
        .map(|s| json!([s["zero"], s["nonzero"], s["roots"], s["undefined"]]))
        .collect();
    let expected = json!([
        [[], ["a*b"], {"-1": 1}, null],
        [["a"], ["b"], {}, null],
        [["b"], ["a"], {"-1/2": 1, "-1": 1}, null],
        [["a", "b"], ["1"], null, "the polynomial is zero"],
    ]);
    assert!(
        strata.len() == 4
            && expected.as_array().unwrap().iter().all(|stratum| strata.contains(stratum)),
        "{table}"
    );
}

#[test]
fn bad_input_has_status_two_and_names_its_cause() {
    let deep = format!("{}x{}", "(".repeat(50_000), ")".repeat(50_000));
    let cases: [(&[&str], &str); 19] = [
        (&["bfunction", ""], "empty"),
        (&["bfunction"], "no polynomial"),
        (&["bfunction", "x-x"], "zero"),
        (&["bfunction", "x^2+*y"], "column 5"),
        (&["bfunction", "x+z", "--vars", "x,y"], "unknown variable `z`"),
        (&["bfunction", "x*s"], "`s` is reserved"),
        (&["bfunction", "x*dx", "--vars", "x,dx"], "`dx` is reserved"),
        (&["bfunction", "x3y2"], "x^3*y^2"),
        (&["bfunction", &deep], "nested"),
        (&["bfunction", "(x+y+z+w)^1000000"], "limit"),
        (&["bfunction", "x*z^2+y^3", "--method", "lattice"], "not isolated"),
        (&["bfunction", "x*y", "--at", "1"], "expected 2 values"),
        (&["groebner", "x", "--char", "32001"], "not a prime"),
        (&["groebner", "a*x", "--vars", "x,a", "--params", "a"], "both a variable and a parameter"),
        (&["groebner", "a*x", "--params", "a", "--relation", "y*x = x*y + x^3"], "not admissible"),
        (&["kashiwara", "x^2+1"], "f(0)"),
        (&["tame", "3"], "constant"),
        (&["ideal-bfunction", "dx", "--vars", "x,y", "--weights", "1,1"], "not holonomic"),
        (&["verify", "x^2", "--operator", "dx^2/3", "--bfunction", "(s+1)*(s+1/2)"], "rejected"),
    ];
    for (arguments, cause) in cases {
        assert_fails(piped(arguments, b""), 2, cause);
    }
}

#[test]
fn printed_operators_verify() {
    for flags in [&[][..], &["--reduced"]] {
        let answer = text(&[&["bfunction", "x*z^2+y^3", "--operator", "--json"], flags].concat());
        assert!(
            succeeded(piped(&["verify", "x*z^2+y^3", "--answer", "-"], answer.as_bytes()))
                .contains("divides")
        );
    }
}

#[test]
fn limits_have_status_three_and_say_how_far_it_got() {
    assert_fails(
        piped(&["annihilator", SLOW, "--timeout", "0.5"], b""),
        3,
        "the time limit was reached after",
    );
    assert_fails(piped(&["annihilator", SLOW, "--max-memory", "40M"], b""), 3, "at annihilator");
}

#[test]
fn a_limit_leaves_a_divisor_and_no_roots() {
    let output = piped(&["bfunction", SLOW, "--json", "--timeout=1"], b"");
    assert_eq!(output.status.code(), Some(3));
    let answer: holonome_testkit::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(answer["unresolved"], "the time limit was reached");
    assert!(answer.get("roots").is_none() && answer["divisor"]["-1"].is_u64(), "{answer}");
}

#[cfg(unix)]
#[test]
fn ctrl_c_stops_a_run() {
    use std::io::Write;
    let mut child = Command::new(PROGRAM)
        .args(["bfunction", "--file", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // More than a pipe holds, so the program is reading, and has its handler, when this returns.
    child
        .stdin
        .take()
        .unwrap()
        .write_all(format!("{SLOW}{}", " ".repeat(1 << 20)).as_bytes())
        .unwrap();
    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -INT {}", child.id())])
            .status()
            .unwrap()
            .success()
    );
    assert_fails(child.wait_with_output().unwrap(), 130, "cancelled");
}

#[test]
fn a_closed_pipe_is_no_fault() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = Command::new(PROGRAM).arg("atlas").stdout(writer).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn every_command_has_an_example_that_runs() {
    let help = text(&["--help"]);
    let listed =
        help.lines().take_while(|line| *line != "Options:").filter(|line| line.starts_with("  "));
    let commands: Vec<&str> = listed
        .filter_map(|line| line.split_whitespace().next())
        .filter(|&name| name != "help")
        .collect();
    assert!(commands.len() > 20 && !help.contains('\x1b'));
    std::fs::write(scratch("jobs.jsonl"), r#"{"id": 1, "args": ["tame", "x"]}"#).unwrap();
    crate::documents::shell("holonome bfunction x^2 --certificate certificate.json", &scratch(""));
    for command in commands {
        let help = text(&[command, "--help"]);
        let example = help.split("Example:\n").nth(1).unwrap().trim();
        assert!(example.starts_with(&format!("holonome {command}")));
        crate::documents::shell(example, &scratch(""));
    }
}

#[test]
fn a_limit_keeps_the_finished_strata() {
    // Where the linear term is there, the member is smooth.
    let f = format!("a*x+{SLOW}");
    let output = piped(&["bfunction", &f, "--params=a", "--local", "--json", "--timeout=2"], b"");
    assert_eq!(output.status.code(), Some(3));
    let answer: holonome_testkit::Value = serde_json::from_slice(&output.stdout).unwrap();
    let at = |a: &str| holonome_testkit::stratum_at(&answer, &json!({"a": a})).unwrap().clone();
    assert_eq!(answer["unresolved"], "the time limit was reached");
    assert_eq!(at("0")["unresolved"], answer["unresolved"]);
    assert_eq!(at("1")["roots"], json!({"-1": 1}));
}
