//! `holonome-check PATH [--timeout SECONDS] [--max-memory MEBIBYTES]`

use std::process::exit;
use std::time::{Duration, Instant};

const USAGE: &str = "usage: holonome-check PATH [--timeout SECONDS] [--max-memory MEBIBYTES]";

/// The exit statuses for a certificate that is not valid, and for a limit.
const INVALID: i32 = 2;
const LIMIT: i32 = 3;

fn fail(status: i32, message: impl std::fmt::Display) -> ! {
    eprintln!("error: {message}");
    exit(status)
}

/// The memory that this process holds, in mebibytes, where Linux tells it.
fn memory() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
    Some(line.trim_end_matches("kB").trim().parse::<f64>().ok()? / 1024.0)
}

/// Ends the process at a limit, whatever the check is doing.
fn watch(seconds: f64, mebibytes: f64) -> ! {
    let started = Instant::now();
    loop {
        if started.elapsed().as_secs_f64() > seconds
            || memory().is_some_and(|held| held > mebibytes)
        {
            fail(LIMIT, holonome_check::Failure::Stopped);
        }
        std::thread::sleep(Duration::from_millis(10));
    }
}

fn main() {
    let mut arguments = std::env::args().skip(1);
    let mut path = None;
    let mut seconds = f64::INFINITY;
    let mut mebibytes = f64::INFINITY;
    while let Some(argument) = arguments.next() {
        let mut value = || {
            arguments
                .next()
                .and_then(|text| text.parse().ok())
                .unwrap_or_else(|| fail(INVALID, USAGE))
        };
        match argument.as_str() {
            "--timeout" => seconds = value(),
            "--max-memory" => mebibytes = value(),
            _ if path.is_none() && !argument.starts_with('-') => path = Some(argument),
            _ => fail(INVALID, USAGE),
        }
    }
    if mebibytes.is_finite() && memory().is_none() {
        fail(INVALID, "--max-memory needs Linux");
    }
    std::thread::spawn(move || watch(seconds, mebibytes));

    let path = path.unwrap_or_else(|| fail(INVALID, USAGE));
    let text = std::fs::read_to_string(&path)
        .unwrap_or_else(|cause| fail(INVALID, format!("{path}: {cause}")));
    match holonome_check::check(&text, &|| true) {
        Ok(mut claim) => {
            claim.insert("valid".into(), true.into());
            println!("{}", serde_json::Value::from(claim));
        }
        Err(failure) => fail(INVALID, failure),
    }
}
