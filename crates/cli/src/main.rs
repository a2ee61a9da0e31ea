//! The `holonome` program: files, limits and printing around `holonome-commands`.

#![forbid(unsafe_code)]

mod arguments;
mod batch;
mod decode;
mod failure;
mod jobs;
mod supervisor;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use holonome_commands::{Request, Setting};

use arguments::{Arguments, Command, Common};
use failure::Failure;
use supervisor::Supervisor;

fn main() -> ExitCode {
    match run(Arguments::parse_from(arguments::protect_minus_signs(std::env::args_os()))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => ExitCode::from(failure.report()),
    }
}

fn run(Arguments { command, setting, common }: Arguments) -> Result<(), Failure> {
    match command {
        Command::Compute(command) => answer(&common, || from_flags(command, setting, &common)),
        Command::Request { json } => answer(&common, || from_json(json, &setting, &common)),
        Command::Batch { resume } => batch::run(&setting, &common, resume.as_deref()),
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
            "--vars, --params, --generic, --certify and --seed belong inside the request",
        )),
        (Some(json), None) => Ok(json.parse()?),
        (None, Some(path)) => Ok(decode::read(path)?.parse()?),
        (None, None) => {
            Err(Failure::input("no request was given: pass it as an argument, or use --file"))
        }
        (Some(_), Some(_)) => Err(Failure::input(GIVEN_TWICE)),
    }
}

/// The limits and Ctrl-C apply while the request is read, too.
fn answer(
    common: &Common,
    request: impl FnOnce() -> Result<Request, Failure>,
) -> Result<(), Failure> {
    let supervisor = Supervisor::start(common);
    let outcome = request().and_then(|request| {
        if matches!(request.command, holonome_commands::Command::Bfunction(_))
            && !request.setting.params.is_empty()
        {
            supervisor.allow_winding_up();
        }
        Ok(holonome_commands::run_to_limit(&request, supervisor.control())?)
    });
    let report = supervisor.finish(outcome)?;
    match common.format {
        _ if common.json => print(|out| report.write_json(out)),
        Some(format) => report
            .render(format)
            .map_err(Failure::from)
            .and_then(|text| print(|out| out.write_all(text.as_bytes()))),
        None => print(|out| write!(out, "{report}")),
    }?;
    report.unresolved().map_or(Ok(()), |limit| supervisor.finish(Err(Failure::limit(limit))))
}

fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    let out = &mut BufWriter::new(io::stdout().lock());
    write(out).and_then(|()| out.flush()).map_err(Failure::output)
}
