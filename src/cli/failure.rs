//! Exit statuses, and the messages that go with them.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use crate::formats::FileError;

/// What the help says about [`Exit`].
pub const EXIT_STATUSES: &str = "Exit status: 0 done; 1 bad input or a violation; 2 bad usage; \
    3 a result that leaves something out.";

/// Beyond this many, messages of one kind are only counted, so that the first stay on the screen.
const MOST_MESSAGES: usize = 20;

/// The status with which the program ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Done = 0,
    /// A file or a job is at fault, or a layout has a violation.
    BadInput = 1,
    /// The arguments are at fault.
    BadUsage = 2,
    /// There is a result, but it does not do all that was asked.
    Incomplete = 3,
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(exit as u8)
    }
}

/// Why a command ends early.
#[derive(Debug)]
pub struct Failure {
    pub exit: Exit,
    pub messages: Vec<String>,
}

impl Failure {
    pub fn bad_input(message: impl Display) -> Self {
        Self {
            exit: Exit::BadInput,
            messages: vec![message.to_string()],
        }
    }

    pub fn bad_usage(message: impl Display) -> Self {
        Self {
            exit: Exit::BadUsage,
            messages: vec![message.to_string()],
        }
    }

    /// Bad usage of the option of that name.
    pub fn bad_option(name: &str, cause: impl Display) -> Self {
        Self::bad_usage(format!("--{name}: {cause}"))
    }

    /// Prints the messages, and returns the status to end with.
    pub fn report(self) -> Exit {
        Severity::Error.print(self.messages);
        self.exit
    }
}

impl From<FileError> for Failure {
    fn from(error: FileError) -> Self {
        Self::bad_input(error)
    }
}

/// Files fail with a [`FileError`], so a bare I/O error is one of standard output.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            // A reader such as `head` hangs up when it has seen enough, which is no fault.
            return Self {
                exit: Exit::Done,
                messages: Vec::new(),
            };
        }
        Self::bad_input(format!("standard output cannot be written: {error}"))
    }
}

/// How much a message on standard error matters.
#[derive(Clone, Copy)]
pub enum Severity {
    /// A line that the user's program wrote to its standard error.
    Log,
    Note,
    Warning,
    Error,
}

impl Severity {
    /// Writes messages to standard error. If that fails, there is nobody left to tell.
    pub fn print(self, messages: impl IntoIterator<Item = String>) {
        let prefix = match self {
            Self::Log => "log",
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        };
        let most = match self {
            Self::Log => usize::MAX,
            Self::Note | Self::Warning | Self::Error => MOST_MESSAGES,
        };
        let mut stderr = io::stderr().lock();
        let mut messages = messages.into_iter();
        for message in messages.by_ref().take(most) {
            let _ = writeln!(stderr, "{prefix}: {message}");
        }
        let more = messages.count();
        if more > 0 {
            let _ = writeln!(stderr, "{prefix}: and {more} more");
        }
    }
}
