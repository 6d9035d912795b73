//! The option `--program`, and what is said of a program's run.

use std::time::Duration;

use clap::{Arg, ArgMatches};

use super::arguments;
use super::failure::{Exit, Failure, Severity};
use super::origin::Origin;
use crate::engine::Options;
use crate::engine::program::Program;
use crate::job::settings::{ALGORITHM, PROGRAM, PROGRAM_ALGORITHM, TIME};
use crate::job::{Edit, Job};
use crate::model::{Unit, words};
use crate::problems::Solution;
use crate::problems::shared::program::{LogLine, ProgramFault};

/// The most characters of a project's command that a message quotes.
const LONGEST_COMMAND: usize = 300;

/// The lines of its log that come before a program's faults. They hold the end of a traceback.
const QUOTED_LOG_LINES: usize = 10;

/// An option for the time limit of a program, in a command whose job does not hold that.
pub fn time_option(name: &'static str, help: &str) -> Arg {
    let usual = Options::USUAL_TIME.as_secs();
    let help = format!("{help} [default: {usual}]");
    let seconds = |text: &str| TIME.read(text, Unit::default()).map(|_| text.to_owned());
    arguments::option(name, "SECONDS", help).value_parser(seconds)
}

/// What such an option gives, or else the usual limit.
pub fn time(matches: &ArgMatches, name: &str) -> Duration {
    let text = arguments::text(matches, name);
    let given = text.and_then(|text| TIME.read(text, Unit::default()).ok());
    given.unwrap_or(Options::USUAL_TIME)
}

/// Makes the program the job's algorithm, if its option is among those that were given.
pub fn choose_if_given(job: &mut Job, given_keys: &[&str]) -> Result<(), Failure> {
    if !given_keys.contains(&PROGRAM.key) {
        return Ok(());
    }
    if job.typed(&PROGRAM).trim().is_empty() {
        return Err(Failure::bad_option(PROGRAM.key, "the command is empty"));
    }
    if given_keys.contains(&ALGORITHM.key) {
        let cause = "your program is the algorithm, so it cannot go with --algorithm";
        return Err(Failure::bad_option(PROGRAM.key, cause));
    }
    if !job.form.has(&PROGRAM) {
        let problem = job.form.id;
        let message = format!("--program: a {problem} job takes no program of your own");
        return Err(Failure::bad_input(message));
    }
    job.apply(Edit::setting(&ALGORITHM, PROGRAM_ALGORITHM));
    Ok(())
}

/// The program that the command line gives. One that only a project names is never run.
pub fn given(job: &Job, origin: &Origin) -> Result<Option<Program>, Failure> {
    if origin.option_keys.contains(&PROGRAM.key) {
        return Ok(job.named_program());
    }
    if !job.has_program_chosen() {
        return Ok(None);
    }
    let path = origin.path.display();
    let command = words::shortened(job.typed(&PROGRAM), LONGEST_COMMAND);
    Err(Failure::bad_input(format!(
        "{path}: its algorithm is the program `{command}`, and a project never starts a program \
         by itself. To run it, give the command with --program; or choose an --algorithm"
    )))
}

/// Passes on the log of a program that did well, and fails with the faults of one that did not.
pub fn report(solution: &Solution) -> Result<(), Failure> {
    let Some(transcript) = solution.transcript() else {
        return Ok(());
    };
    let lines = transcript.log.lines();
    let text = |line: &LogLine| line.text.clone();
    if transcript.faults.is_empty() {
        Severity::Log.print(lines.iter().map(text));
        return Ok(());
    }
    // The log comes first, as it did when the program ran.
    Severity::Log.print(transcript.log.end(QUOTED_LOG_LINES).iter().map(text));
    let messages = transcript.faults.iter().map(ProgramFault::with_step);
    Err(Failure {
        exit: Exit::BadInput,
        messages: messages.collect(),
    })
}
