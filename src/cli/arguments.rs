//! The arguments that many commands share, and helpers to describe and read the others.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser, StyledStr, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, value_parser};

use super::failure::Failure;
use crate::problems::ProblemKind;

pub const FILE: &str = "file";
const JSON: &str = "json";

/// The option `--name VALUE_NAME`.
pub fn option(name: &'static str, value_name: &'static str, help: impl Into<StyledStr>) -> Arg {
    Arg::new(name)
        .long(name)
        .value_name(value_name)
        .help(help.into())
}

/// A parser that takes one of some words, and gives the value that goes with it.
pub fn one_of<Word, T>(
    choices: impl IntoIterator<Item = (Word, T)>,
) -> impl TypedValueParser<Value = T>
where
    Word: Into<PossibleValue>,
    T: Copy + Send + Sync + 'static,
{
    let choices: Vec<(PossibleValue, T)> = choices
        .into_iter()
        .map(|(word, value)| (word.into(), value))
        .collect();
    let words = PossibleValuesParser::new(choices.iter().map(|(word, _)| word.clone()));
    words.map(move |given| {
        // The word comes as it was typed, and some options take it in any case.
        let &(_, value) = choices
            .iter()
            .find(|(word, _)| word.get_name().eq_ignore_ascii_case(&given))
            .expect("the parser lets only these words through");
        value
    })
}

/// The text of an argument, if it was given or has a default.
pub fn text<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a str> {
    matches.get_one::<String>(name).map(String::as_str)
}

/// The values of an option that may be repeated, in the order given.
pub fn repeated<'a, T>(matches: &'a ArgMatches, name: &str) -> Vec<&'a T>
where
    T: Clone + Send + Sync + 'static,
{
    matches.get_many(name).into_iter().flatten().collect()
}

/// The file that a command works on.
pub fn file(value_name: &'static str, help: impl Into<StyledStr>) -> Arg {
    Arg::new(FILE)
        .value_name(value_name)
        .value_parser(value_parser!(PathBuf))
        .required(true)
        .help(help.into())
}

/// Makes an option one that may only be given in the place of the file.
pub fn instead_of_file(option: Arg) -> Arg {
    option.conflicts_with(FILE)
}

pub fn given_file(matches: &ArgMatches) -> Option<&Path> {
    matches.get_one::<PathBuf>(FILE).map(PathBuf::as_path)
}

/// The file that was given, or else an empty path, which names none.
pub fn input_file(matches: &ArgMatches) -> &Path {
    given_file(matches).unwrap_or(Path::new(""))
}

/// The problem that follows a command such as `compare`, and the arguments that follow the problem.
pub fn chosen_problem(matches: &ArgMatches) -> Result<(ProblemKind, &ArgMatches), Failure> {
    let no_problem = || Failure::bad_usage("name a problem");
    let (id, matches) = matches.subcommand().ok_or_else(no_problem)?;
    let problem = ProblemKind::from_id(id).ok_or_else(no_problem)?;
    Ok((problem, matches))
}

pub fn json() -> Arg {
    Arg::new(JSON)
        .long(JSON)
        .action(ArgAction::SetTrue)
        .help("Print JSON, and nothing else, on standard output")
}

pub fn wants_json(matches: &ArgMatches) -> bool {
    matches.get_flag(JSON)
}
