//! Many jobs, each in a process of its own, so that its limits and its faults are its own.

use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::io::{BufRead, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use holonome_commands::{Control, Error, Interruption, Setting};
use serde_json::value::RawValue;
use serde_json::{Value, json};

use crate::arguments::Common;
use crate::decode;
use crate::failure::{CANCELLED, Failure};
use crate::jobs::Jobs;

#[derive(Default)]
struct Progress {
    running: HashMap<u32, Child>,
    done: usize,
}

struct Batch<'a> {
    launcher: &'a [OsString],
    /// The flags that every job gets, before its own.
    flags: Vec<String>,
    /// The ids to skip, as JSON text.
    skipped: HashSet<String>,
    progress: Arc<Mutex<Progress>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ends all jobs and the program.
fn stop(progress: &Mutex<Progress>, failure: Failure) -> ! {
    let mut progress = lock(progress);
    progress.running.values_mut().for_each(|child| _ = child.kill());
    std::process::exit(failure.at(&format!("after {} jobs", progress.done)).report().into())
}

fn print(text: &str) -> Result<(), Failure> {
    std::io::stdout().write_all(text.as_bytes()).map_err(Failure::output)
}

fn cancelled() -> Failure {
    Error::Interrupted(Interruption::Cancelled).into()
}

pub(crate) fn run(
    setting: &Setting,
    common: &Common,
    resume: Option<&Path>,
    launcher: &[OsString],
) -> Result<(), Failure> {
    let skipped = resume.filter(|path| path.exists()).map_or(Ok(HashSet::new()), finished_ids)?;
    let batch =
        Batch { launcher, flags: flags(setting, common), skipped, progress: Arc::default() };
    let shared = batch.progress.clone();
    // Without the handler Ctrl-C still ends the program, only silently.
    let _ = ctrlc::set_handler(move || stop(&shared, cancelled()));
    let jobs =
        Mutex::new(Jobs::new(decode::open(common.file.as_deref().unwrap_or(Path::new("-")))?));
    let work = || {
        while let Some(entry) = { lock(&jobs).next() } {
            let (number, job) = entry.unwrap_or_else(|error| {
                stop(&batch.progress, Failure::input(format!("cannot read the jobs: {error}")))
            });
            let Some(answer) = batch.answer(number, job) else { continue };
            let written = {
                let mut progress = lock(&batch.progress);
                progress.done += 1;
                print(&format!("{answer}\n"))
            };
            written.unwrap_or_else(|failure| stop(&batch.progress, failure));
        }
    };
    let workers = common
        .threads
        .into_iter()
        .fold(Control::new(), |control, threads| control.with_threads(threads.get()))
        .threads();
    std::thread::scope(|scope| (0..workers).for_each(|_| drop(scope.spawn(work))));
    Ok(())
}

fn flags(setting: &Setting, common: &Common) -> Vec<String> {
    let optional = [
        common.timeout.map(|timeout| format!("--timeout={}", timeout.as_secs_f64())),
        common.max_memory.map(|bytes| format!("--max-memory={bytes}")),
        setting.vars.as_ref().map(|names| format!("--vars={}", names.join(","))),
        (!setting.params.is_empty()).then(|| format!("--params={}", setting.params.join(","))),
        setting.seed.map(|seed| format!("--seed={seed}")),
        setting.certify.then(|| "--certify".into()),
        setting.generic.then(|| "--generic".into()),
    ];
    ["--json".to_owned(), "--threads=1".to_owned()]
        .into_iter()
        .chain(optional.into_iter().flatten())
        .collect()
}

/// The ids of the complete lines of an earlier output.
fn finished_ids(path: &Path) -> Result<HashSet<String>, Failure> {
    let (mut reader, mut line, mut ids, mut is_cut) =
        (decode::open(path)?, String::new(), HashSet::new(), false);
    while reader
        .read_line(&mut line)
        .map_err(|error| Failure::input(format!("cannot read {}: {error}", path.display())))?
        > 0
    {
        let answer: Value = serde_json::from_str(&line).unwrap_or_default();
        ids.extend(answer.get("id").filter(|id| !id.is_null()).map(Value::to_string));
        is_cut = !line.ends_with('\n');
        line.clear();
    }
    if is_cut && is_standard_output(path) {
        print("\n")?;
    }
    Ok(ids)
}

#[cfg(unix)]
fn is_standard_output(path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |path: &Path| std::fs::metadata(path).ok().map(|file| (file.dev(), file.ino()));
    identity(path) == identity(Path::new("/dev/stdout"))
}

/// Where it cannot be known, a blank line is the lesser harm.
#[cfg(not(unix))]
fn is_standard_output(_: &Path) -> bool {
    true
}

impl Batch<'_> {
    /// The line of output for the job on line `number`, if it needs one.
    fn answer(&self, number: usize, job: Result<Value, String>) -> Option<String> {
        let job = match job {
            Ok(job) => job,
            Err(cause) => {
                return Some(
                    json!({"id": null, "error": format!("line {number} is not JSON: {cause}")})
                        .to_string(),
                );
            }
        };
        let id = &job["id"];
        if self.skipped.contains(&id.to_string()) {
            return None;
        }
        let arguments = job["args"]
            .as_array()
            .and_then(|all| all.iter().map(Value::as_str).collect::<Option<Vec<_>>>());
        let outcome = match arguments {
            Some(arguments) if arguments.contains(&"batch") => {
                Err("a job cannot be a batch".into())
            }
            Some(arguments) => self
                .execute(&arguments)
                .unwrap_or_else(|error| Err(format!("cannot run the job: {error}"))),
            None => Err(format!("line {number} needs \"args\", a list of strings")),
        };
        Some(outcome.map_or_else(
            |error| json!({"id": id, "error": error}).to_string(),
            // The result stays text, so that no large count is rounded.
            |result| format!(r#"{{"id":{id},"result":{result}}}"#),
        ))
    }

    fn execute(&self, arguments: &[&str]) -> std::io::Result<Result<Box<RawValue>, String>> {
        let mut command = match self.launcher.first() {
            Some(program) => Command::new(program),
            None => Command::new(std::env::current_exe()?),
        };
        command
            .args(self.launcher.iter().skip(1))
            .args(&self.flags)
            .args(arguments)
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let (id, pipes) = {
            let mut progress = lock(&self.progress);
            let mut child = command.spawn()?;
            let (id, pipes) = (child.id(), child.stdout.take().zip(child.stderr.take()));
            progress.running.insert(id, child);
            (id, pipes)
        };
        let (mut result, mut message) = (Vec::new(), Vec::new());
        if let Some((mut out, mut errors)) = pipes {
            let read = std::thread::scope(|scope| {
                scope.spawn(|| errors.read_to_end(&mut message));
                out.read_to_end(&mut result)
            });
            read?;
        }
        let child = lock(&self.progress).running.remove(&id);
        let status = child.ok_or(std::io::ErrorKind::NotFound)?.wait()?;
        // A job that Ctrl-C reached first must not be written down as failed.
        if status.code() == Some(CANCELLED.into()) {
            stop(&self.progress, cancelled());
        }
        let message = String::from_utf8_lossy(&message);
        Ok(match message.trim().trim_start_matches("error: ") {
            _ if status.success() => {
                serde_json::from_slice(&result).map_err(|_| "the job printed no JSON".into())
            }
            "" => Err(format!("the job ended with {status}")),
            message => Err(message.into()),
        })
    }
}
