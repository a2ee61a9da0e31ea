use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::{PROGRAM, SLOW, piped, scratch, succeeded};

fn job(id: Value, arguments: &[&str]) -> String {
    format!("{}\n", json!({"id": id, "args": arguments}))
}

#[test]
fn bad_lines_and_failed_jobs_are_survived() {
    let jobs = [
        job(json!(1), &["bfunction", SLOW]),
        "{not json\n\n".into(),
        job(json!("b"), &["bfunction", "x^"]),
        "{\"id\": 4}\n".into(),
        job(json!([5]), &["bfunction", "-x^2"]),
    ];
    let output =
        succeeded(piped(&["batch", "--timeout", "2", "--threads", "1"], jobs.concat().as_bytes()));
    let lines: Vec<Value> =
        output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(
        lines.iter().map(|line| line["id"].clone()).collect::<Value>(),
        json!([1, null, "b", 4, [5]])
    );
    for (line, cause) in
        lines.iter().zip(["time limit", "line 2 is not JSON", "exponent", "needs \"args\""])
    {
        assert!(line["error"].as_str().unwrap().contains(cause), "{line}");
    }
    assert_eq!(lines[4]["result"]["roots"], json!({"-1/2": 1, "-1": 1}));
}

#[test]
fn each_result_is_written_before_the_input_ends() {
    let mut child = Command::new(PROGRAM)
        .arg("batch")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut lines) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for id in 0..3 {
        input.write_all(job(json!(id), &["tame", "x^2", "--json"]).as_bytes()).unwrap();
        assert!(lines.next().unwrap().unwrap().starts_with(&format!("{{\"id\":{id},\"result\"")));
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_run_resumes_after_an_output_cut_off_mid_line() {
    let (jobs, done) = (scratch("resumed-jobs.jsonl"), scratch("resumed.jsonl"));
    std::fs::write(&jobs, (1..=3).map(|id| job(json!(id), &["tame", "x"])).collect::<String>())
        .unwrap();
    std::fs::write(&done, "{\"id\":1,\"result\":{}}\n{\"id\":2,\"resu").unwrap();
    let appended = std::fs::File::options().append(true).open(&done).unwrap();
    assert!(
        Command::new(PROGRAM)
            .args(["batch", "--threads", "1", "--file"])
            .arg(jobs)
            .arg("--resume")
            .arg(&done)
            .stdout(appended)
            .status()
            .unwrap()
            .success()
    );
    let ids: Value = std::fs::read_to_string(done)
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap_or_default()["id"].clone())
        .collect();
    assert_eq!(ids, json!([1, null, 2, 3]));
}

#[test]
fn jobs_are_found_however_they_were_saved() {
    let jobs = [
        json!({"id": 1, "args": ["groebner", "{x, y}"]}),
        json!({"id": "]}", "args": ["tame", "x"]}),
    ];
    let run = |content: String| succeeded(piped(&["batch", "--threads", "1"], content.as_bytes()));
    let [a, b] = &jobs;
    let expected = run(format!("{a}\n{b}\n"));
    assert_eq!(expected.matches("\"result\"").count(), 2);
    for content in [
        format!("{a}\r{b}\r"),
        format!("{a},\r\n{b},\r\n"),
        json!(jobs).to_string(),
        format!("{:#}", json!(jobs)),
        format!("```json\n[\n{a},\n{b},\n]\n```\n"),
        format!("{a}\n{b}").replace("\"]}\n", "\",],}\n"),
    ] {
        assert_eq!(run(content.clone()), expected, "{content}");
    }
    let cut_off = run(format!("{{\"id\": 0, \"args\": [\"tame\",\n{a}\n{b}\n"));
    assert!(cut_off.contains("line 1 is not JSON") && cut_off.ends_with(&expected), "{cut_off}");
}
