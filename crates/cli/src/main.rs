//! The `holonome` program: arguments and printing.
#![forbid(unsafe_code)]

mod arguments;
mod batch;
mod commands;
mod failure;
mod input;
mod output;
mod supervisor;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use arguments::{Arguments, Command};
use failure::Failure;
use output::Output;
use supervisor::Supervisor;

fn main() -> ExitCode {
    let arguments = Arguments::parse_from(arguments::protect_minus_signs(std::env::args_os()));
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => ExitCode::from(failure.report()),
    }
}

fn run(Arguments { command, common }: &Arguments) -> Result<(), Failure> {
    let output = match command {
        Command::Batch { resume } => return batch::run(common, resume.as_deref()),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "holonome", &mut script);
            Output::Verbatim(String::from_utf8_lossy(&script).into_owned())
        }
        Command::Compute(task) => {
            let supervisor = Supervisor::start(common);
            let output = commands::run(task, common, supervisor.control());
            supervisor.finish(output)?
        }
    };
    output.print(common)
}
