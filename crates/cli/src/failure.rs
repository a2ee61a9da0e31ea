use std::io::{self, Write};

use holonome_commands::{Error, Interruption};

const BAD_INPUT: u8 = 2;
const LIMIT: u8 = 3;
/// The shell's status for a program that Ctrl-C ended.
pub(crate) const CANCELLED: u8 = 130;

/// Why the program ends early, with its exit status.
#[derive(Debug)]
pub(crate) struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    pub(crate) fn input(message: impl Into<String>) -> Self {
        Failure { status: BAD_INPUT, message: message.into() }
    }

    pub(crate) fn limit(message: &str) -> Self {
        Failure { status: LIMIT, message: message.into() }
    }

    /// A reader that went away, such as `head`, is no fault.
    pub(crate) fn output(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Failure { status: 0, message: String::new() },
            _ => Failure { status: 1, message: format!("cannot write the result: {error}") },
        }
    }

    /// Adds how far the run got, if a limit or Ctrl-C stopped it.
    pub(crate) fn at(mut self, place: &str) -> Self {
        if matches!(self.status, LIMIT | CANCELLED) {
            self.message = format!("{} {place}", self.message);
        }
        self
    }

    pub(crate) fn into_message(self) -> String {
        self.message
    }

    /// Prints the message and returns the exit status.
    pub(crate) fn report(&self) -> u8 {
        if !self.message.is_empty() {
            // With stderr closed there is nobody left to tell.
            let _ = writeln!(io::stderr(), "error: {}", self.message);
        }
        self.status
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Interrupted(Interruption::Cancelled) => CANCELLED,
            Error::Interrupted(_) => LIMIT,
            Error::Internal(_) => 1,
            _ => BAD_INPUT,
        };
        Failure { status, message: error.to_string() }
    }
}
