//! The command line.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand};
use holonome_commands::internal::flags_of;
use holonome_commands::{Format, Setting};

use crate::help::with_subjects;

#[derive(Debug, Parser)]
#[command(name = "holonome", version, about = "Bernstein–Sato polynomials, D-modules and Gröbner bases", long_about = None, args_override_self = true)]
#[command(
    after_help = "Example:\n  holonome bfunction 'x^5+x*y^5+y^6'\n\nExit status: 0 done, 2 bad input or a failed hypothesis, 3 a limit was reached."
)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
    #[command(flatten)]
    pub(crate) setting: Setting,
    #[command(flatten)]
    pub(crate) common: Common,
}

/// The flags about files, formats and limits, which are no part of a request.
#[derive(Debug, Args)]
#[command(next_help_heading = "Options of every command")]
pub(crate) struct Common {
    /// Read the input from a file; - is standard input
    #[arg(long, global = true, value_name = "PATH")]
    pub(crate) file: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long, global = true)]
    pub(crate) json: bool,
    /// Print text to paste into another program
    #[arg(long, global = true, value_enum, conflicts_with = "json")]
    pub(crate) format: Option<Format>,
    /// The most threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N")]
    pub(crate) threads: Option<NonZeroUsize>,
    /// Stop after this time
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,
    /// Stop above this much memory, such as 512M or 4G
    #[arg(long, global = true, value_name = "SIZE", value_parser = size)]
    pub(crate) max_memory: Option<usize>,
}

#[derive(Debug, Subcommand)]
#[allow(clippy::large_enum_variant, reason = "a run has one")]
pub(crate) enum Command {
    #[command(flatten)]
    Compute(holonome_commands::Command),
    /// Run many jobs: JSON Lines of {"id": …, "args": […]} in, results out. Limits apply to each job
    #[command(
        after_help = "Example:\n  holonome batch --file jobs.jsonl --timeout 60 --resume done.jsonl >> done.jsonl"
    )]
    Batch {
        /// Skip the ids that this earlier output holds
        #[arg(long, value_name = "PATH")]
        resume: Option<PathBuf>,
    },
    /// Answer a request in JSON, as the C interface takes it
    #[command(
        after_help = "Example:\n  holonome request '{\"command\": \"bfunction\", \"input\": \"x^2+y^3\"}'"
    )]
    Request {
        /// The request; or use --file
        #[arg(id = "text", value_name = "JSON")]
        json: Option<String>,
    },
    /// Print the JSON Schema of requests
    #[command(after_help = "Example:\n  holonome schema")]
    Schema,
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  holonome completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Arguments {
    /// Reads a command line, the program's name first.
    pub(crate) fn read(arguments: impl Iterator<Item = OsString>) -> Result<Self, clap::Error> {
        let arguments: Vec<OsString> = protect_minus_signs(arguments).collect();
        if let Some(usual) = Self::of_one_command(&arguments) {
            return Ok(usual);
        }
        let mut program = with_subjects(Self::command());
        let mut matches = program.try_get_matches_from_mut(&arguments)?;
        Self::from_arg_matches_mut(&mut matches).map_err(|error| error.format(&mut program))
    }

    /// The usual case, a valid call that starts with its command. To build all commands would take a
    /// quarter of a quick run.
    fn of_one_command(arguments: &[OsString]) -> Option<Self> {
        let program = clap::Command::new("holonome").args_override_self(true);
        let program = program.subcommand(flags_of(arguments.get(1)?.to_str()?)?);
        let matches =
            Common::augment_args(Setting::augment_args(program)).try_get_matches_from(arguments);
        Self::from_arg_matches_mut(&mut matches.ok()?).ok()
    }
}

/// Puts a space before arguments such as `-x^2+y` and `-5/6`, so that they are not taken for flags.
fn protect_minus_signs(
    arguments: impl Iterator<Item = OsString>,
) -> impl Iterator<Item = OsString> {
    arguments.map(|argument| match argument.to_str() {
        Some(text)
            if text.starts_with('-')
                && !text.starts_with("--")
                && !matches!(text, "-" | "-h" | "-V") =>
        {
            format!(" {text}").into()
        }
        _ => argument,
    })
}

fn seconds(text: &str) -> Result<Duration, String> {
    let value =
        text.trim().parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    value.ok_or_else(|| "expected a number of seconds".into())
}

/// Reads a size such as `512M` or `4G`, as bytes.
///
/// # Errors
///
/// What was expected.
pub fn size(text: &str) -> Result<usize, String> {
    let (number, unit) =
        text.trim().split_at(text.trim().find(char::is_alphabetic).unwrap_or(text.trim().len()));
    let unit = unit.to_uppercase();
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|&known| known == unit.trim_end_matches('B').trim_end_matches('I'));
    match (number.trim().parse::<f64>(), power) {
        (Ok(number), Some(power)) if number > 0.0 => {
            Ok((number * 1024f64.powi(power as i32)) as usize)
        }
        _ => Err("expected a size, such as 512M or 4G".into()),
    }
}
