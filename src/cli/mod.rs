//! The command line: arguments in, report out.
//!
//! Each command has a file, with a function that describes it to the parser and one that runs it.

mod arguments;
mod catalogue;
mod compare;
mod completions;
mod experiment;
mod failure;
mod generate;
mod hunt;
mod input;
mod order;
mod origin;
mod pack;
mod program;
mod reading;
mod setting_options;
mod stock;
mod summary;
mod verify;
mod writing;

use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{ArgMatches, Command};

use self::failure::{EXIT_STATUSES, Exit, Failure};
use crate::problems::ProblemKind;

const PROGRAM: &str = "orthopack";

/// What the arguments came to.
#[derive(Debug)]
pub enum Invocation {
    /// They named no command, so the window is wanted, perhaps with a file.
    Window(Option<PathBuf>),
    /// A command ran.
    Finished(ExitCode),
}

/// Runs the command that the arguments name. The first argument is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> Invocation {
    let matches = match command().try_get_matches_from(arguments) {
        Ok(matches) => matches,
        Err(error) => return Invocation::Finished(report_from_parser(&error).into()),
    };
    let out = &mut BufWriter::new(io::stdout().lock());
    let outcome = match matches.subcommand() {
        Some((name, matches)) => run_command(name, matches, out),
        None => match window_file(&matches) {
            Ok(file) => return Invocation::Window(file),
            Err(failure) => Err(failure),
        },
    };
    let exit = outcome.unwrap_or_else(Failure::report);
    Invocation::Finished(exit.into())
}

/// The program with all its commands and their options.
fn command() -> Command {
    let file = arguments::file("FILE", "A project or a table to open in the window");
    Command::new(PROGRAM)
        .version(env!("CARGO_PKG_VERSION"))
        .about("Rectangle packing. With no command, it opens the window.")
        .after_help(EXIT_STATUSES)
        .args_conflicts_with_subcommands(true)
        .arg(file.required(false))
        .subcommands(ProblemKind::ALL.map(pack::problem_command))
        .subcommand(order::command())
        .subcommand(pack::project_command())
        .subcommand(verify::command())
        .subcommand(compare::command())
        .subcommand(hunt::command())
        .subcommand(generate::command())
        .subcommand(experiment::command())
        .subcommand(catalogue::command())
        .subcommand(completions::command())
}

fn run_command(name: &str, matches: &ArgMatches, out: &mut dyn Write) -> Result<Exit, Failure> {
    let exit = match name {
        pack::PROJECT_COMMAND => pack::run_project(matches, out)?,
        order::NAME => order::run(matches, out)?,
        verify::NAME => verify::run(matches, out)?,
        compare::NAME => compare::run(matches, out)?,
        hunt::NAME => hunt::run(matches, out)?,
        generate::NAME => generate::run(matches, out)?,
        experiment::NAME => experiment::run(matches, out)?,
        catalogue::NAME => catalogue::run(matches, out)?,
        completions::NAME => completions::run(matches, out)?,
        id => {
            let problem = ProblemKind::from_id(id).expect("every other command is a problem's");
            pack::run_problem(problem, matches, out)?
        }
    };
    out.flush()?;
    Ok(exit)
}

/// Prints what the parser has to say. It returns the help and the version as errors, too.
fn report_from_parser(error: &clap::Error) -> Exit {
    // If printing fails, there is nobody left to tell.
    let _ = error.print();
    if error.use_stderr() {
        Exit::BadUsage
    } else {
        Exit::Done
    }
}

/// The file for the window. A word that names none is more likely a mistyped command.
fn window_file(matches: &ArgMatches) -> Result<Option<PathBuf>, Failure> {
    let Some(path) = arguments::given_file(matches) else {
        return Ok(None);
    };
    if !path.exists() {
        let word = path.display();
        let message = format!("{word} is neither a command nor a file; see orthopack --help");
        return Err(Failure::bad_usage(message));
    }
    Ok(Some(path.to_owned()))
}
