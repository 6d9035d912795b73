//! Runs the program, and keeps what it printed.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

/// A finished run of the program.
pub struct Run {
    pub exit: i32,
    pub output: String,
    pub errors: String,
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.output)
            .unwrap_or_else(|error| panic!("{error}: {}{}", self.output, self.errors))
    }

    #[track_caller]
    pub fn exits_with(&self, exit: i32) {
        assert_eq!(self.exit, exit, "{}{}", self.output, self.errors);
    }

    /// Asserts that the standard output contains that text.
    #[track_caller]
    pub fn prints(&self, text: &str) {
        assert!(self.output.contains(text), "{}", self.output);
    }

    /// Asserts that the standard error contains that text.
    #[track_caller]
    pub fn complains(&self, text: &str) {
        assert!(self.errors.contains(text), "{}", self.errors);
    }

    /// Asserts that the run ended with that status and message, and printed no result.
    #[track_caller]
    pub fn fails(&self, exit: i32, message: &str) {
        self.exits_with(exit);
        assert_eq!(self.output, "", "{}", self.errors);
        self.complains(message);
    }
}

/// Runs orthopack with the words of `arguments`, and with `input` as its standard input.
pub fn run(arguments: &str, input: &str) -> Run {
    finish(command(arguments), input)
}

/// The same, with a last argument that may have spaces in it.
pub fn run_with_path(arguments: &str, path: &Path, input: &str) -> Run {
    let mut command = command(arguments);
    command.arg(path);
    finish(command, input)
}

/// The same, with last arguments that may have spaces in them.
pub fn run_with_words(arguments: &str, words: &[&str], input: &str) -> Run {
    let mut command = command(arguments);
    command.args(words);
    finish(command, input)
}

/// A command that runs in the package's folder, with no display.
fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_orthopack"));
    command
        .args(arguments.split_whitespace())
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .env_remove("WAYLAND_SOCKET")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

fn finish(mut command: Command, input: &str) -> Run {
    let mut child = command.spawn().unwrap();
    // A run that refuses its arguments never reads this.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let done = child.wait_with_output().unwrap();
    Run {
        exit: done.status.code().unwrap(),
        output: String::from_utf8(done.stdout).unwrap(),
        errors: String::from_utf8(done.stderr).unwrap(),
    }
}
