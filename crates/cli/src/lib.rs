#![doc = include_str!("../README.md")]

mod arguments;
mod batch;
mod decode;
mod failure;
mod files;
mod help;
mod jobs;
mod lifeline;
mod memory;
mod resume;
mod supervisor;
mod thread_number;

use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::mem::ManuallyDrop;
use std::time::Duration;

use clap::CommandFactory;
use holonome_commands::{Request, Setting};

pub use arguments::size;
use arguments::{Arguments, Command, Common};
use failure::Failure;
pub use memory::Allocator;
use supervisor::Supervisor;

/// Runs the program on `arguments`, its own name first, and returns the exit status. It takes over
/// Ctrl-C, and may end the process.
///
/// `launcher` is the command line that starts the program again, for the jobs of a batch. If it is
/// empty, that is the current executable. `--max-memory` is a hard bound only with [`Allocator`].
pub fn program(arguments: impl IntoIterator<Item = OsString>, launcher: &[OsString]) -> u8 {
    let arguments = Arguments::read(arguments.into_iter()).unwrap_or_else(|error| error.exit());
    lifeline::follow();
    run(arguments, launcher).map_or_else(|failure| failure.report(), |()| 0)
}

/// What the `args` of a job in a batch ask for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Job {
    /// What to compute, with the files that it names read.
    pub request: Request,
    /// Its `--timeout`.
    pub timeout: Option<Duration>,
    /// Its `--max-memory`, in bytes.
    pub max_memory: Option<usize>,
}

impl Job {
    /// Reads a command line without the program's name.
    ///
    /// # Errors
    ///
    /// The message that the program would print.
    pub fn parse(arguments: &[String]) -> Result<Self, String> {
        let all = ["holonome"]
            .into_iter()
            .chain(arguments.iter().map(String::as_str))
            .map(OsString::from);
        let Arguments { command, setting, common } = Arguments::read(all)
            .map_err(|error| error.to_string().trim().trim_start_matches("error: ").to_owned())?;
        let request = match command {
            Command::Compute(command) => from_flags(command, setting, &common),
            Command::Request { json } => from_json(json, &setting, &common),
            _ => Err(Failure::input("a job must be a computation")),
        };
        Ok(Job {
            request: request.map_err(Failure::into_message)?,
            timeout: common.timeout,
            max_memory: common.max_memory,
        })
    }

    /// The jobs in a file as `batch` reads them: each with its line, and its JSON or why it is none.
    ///
    /// # Errors
    ///
    /// Why the file cannot be read.
    pub fn read_all(path: &std::path::Path) -> Result<Vec<jobs::Entry>, String> {
        let entries = jobs::Jobs::new(decode::open(path).map_err(Failure::into_message)?);
        entries.collect::<io::Result<_>>().map_err(|error| format!("cannot read the jobs: {error}"))
    }
}

fn run(
    Arguments { command, setting, common }: Arguments,
    launcher: &[OsString],
) -> Result<(), Failure> {
    match command {
        Command::Compute(command) => answer(&common, || from_flags(command, setting, &common)),
        Command::Request { json } => answer(&common, || from_json(json, &setting, &common)),
        Command::Batch { resume } => batch::run(&setting, &common, resume.as_deref(), launcher),
        Command::Schema => print(|out| writeln!(out, "{:#}", Request::schema())),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "holonome", &mut script);
            print(|out| out.write_all(&script))
        }
    }
}

const GIVEN_TWICE: &str = "give the input as an argument or with --file, not both";

fn from_flags(
    mut command: holonome_commands::Command,
    setting: Setting,
    common: &Common,
) -> Result<Request, Failure> {
    if let Some(path) = &common.file {
        if !command.input_mut().is_empty() {
            return Err(Failure::input(GIVEN_TWICE));
        }
        command.input_mut().push(decode::read(path)?);
    }
    for document in command.documents_mut() {
        *document = decode::read(document.as_ref())?;
    }
    let mut request = Request::new(command);
    request.setting = setting;
    Ok(request)
}

fn from_json(json: Option<String>, setting: &Setting, common: &Common) -> Result<Request, Failure> {
    match (json, &common.file) {
        _ if *setting != Setting::default() => Err(Failure::input(
            "--vars, --params, --generic, --certify, --seed, --explain and --route belong inside the request",
        )),
        (Some(json), None) => Ok(json.parse()?),
        (None, Some(path)) => Ok(decode::read(path)?.parse()?),
        (None, None) => {
            Err(Failure::input("no request was given: pass it as an argument, or use --file"))
        }
        (Some(_), Some(_)) => Err(Failure::input(GIVEN_TWICE)),
    }
}

/// The limits and Ctrl-C apply while the request is read and the answer is printed, too.
fn answer(
    common: &Common,
    request: impl FnOnce() -> Result<Request, Failure>,
) -> Result<(), Failure> {
    let supervisor = Supervisor::start(common);
    let outcome = request().and_then(|request| {
        if matches!(request.command, holonome_commands::Command::Bfunction(_)) {
            supervisor.allow_winding_up();
        }
        Ok(holonome_commands::run_to_limit(&request, supervisor.control())?)
    });
    // The process ends next, which frees a large answer faster than its destructor does.
    let report = ManuallyDrop::new(outcome.map_err(|failure| supervisor.finish(failure))?);
    let limit = report.unresolved();
    supervisor.printing(limit.is_some(), || match common.format {
        _ if common.json => print(|out| report.write_json(out)),
        Some(format) => {
            let text = report.render(format)?;
            print(|out| out.write_all(text.as_bytes()))
        }
        None => print(|out| write!(out, "{}", *report)),
    })?;
    limit.map_or(Ok(()), |limit| Err(supervisor.finish(Failure::limit(limit))))
}

fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    let out = &mut BufWriter::new(io::stdout().lock());
    write(out).and_then(|()| out.flush()).map_err(Failure::output)
}
