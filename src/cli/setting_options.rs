//! The options that stand for a job's settings. Each has its setting's key as its name.

use clap::builder::{PossibleValue, PossibleValuesParser, ValueParser};
use clap::{Arg, ArgAction, ArgMatches};

use super::arguments;
use crate::job::notation::Rate;
use crate::job::{Edit, Group, Job, Kind, Setting, values};
use crate::model::Unit;
use crate::problems::{Algorithm, ProblemKind};

const ALGORITHM_HEADING: &str = "Algorithm";

/// The option in a problem's own command. Its help tells the default and the problem's algorithms.
pub fn for_problem(setting: &'static Setting, problem: ProblemKind) -> Arg {
    let mut option = overriding(setting);
    let default = setting.default_text(Unit::default());
    if !default.is_empty() && !matches!(setting.kind, Kind::Switch) {
        option = option.help(format!("{} [default: {default}]", setting.help));
    }
    if matches!(setting.kind, Kind::Algorithm) {
        let ids = Algorithm::all_for(problem)
            .map(|algorithm| PossibleValue::new(algorithm.id()).help(algorithm.name()));
        option = option.value_parser(PossibleValuesParser::new(ids));
    }
    option
}

/// The option that overrides what a file says, and so has no default of its own.
pub fn overriding(setting: &'static Setting) -> Arg {
    let heading = if matches!(setting.group, Group::Problem | Group::Canvas) {
        setting.section.heading()
    } else {
        ALGORITHM_HEADING
    };
    let option = Arg::new(setting.key)
        .long(setting.key)
        .alias(setting.alias)
        .help(setting.help)
        .help_heading(heading);
    // A negative number is let through, so that the message is about the number and not about an
    // unknown option.
    let number = |option: Arg, name| option.value_name(name).allow_negative_numbers(true);
    match setting.kind {
        Kind::Length => number(option, "LENGTH"),
        Kind::Size => option.value_name("WxH").allow_hyphen_values(true),
        Kind::Whole => number(option, "N").value_parser(checked_by(values::whole)),
        Kind::Number(_) => number(option, "NUMBER").value_parser(checked_by(values::number)),
        Kind::Rate(Rate::Flow) => number(option, "FLOW").value_parser(checked_by(values::airflow)),
        Kind::Rate(_) => number(option, "NUMBER"),
        Kind::Classes => option.value_name("CLASS+CLASS"),
        Kind::Seconds => number(option, "SECONDS").value_parser(checked_by(values::number)),
        Kind::Switch => option
            .action(ArgAction::Set)
            .num_args(0)
            .default_missing_value("yes"),
        Kind::Text(name) => option.value_name(name),
        Kind::Choice(choices) => {
            let keys = choices().into_iter().map(|(key, _)| key);
            option
                .value_name(setting.key.to_uppercase())
                .value_parser(PossibleValuesParser::new(keys))
        }
        Kind::Algorithm => option.value_name("ID"),
    }
}

/// Gives the job the texts of these settings' options. Returns the keys of those that were given.
pub fn apply(
    job: &mut Job,
    settings: &[&'static Setting],
    matches: &ArgMatches,
) -> Vec<&'static str> {
    let mut given = Vec::new();
    for setting in settings {
        if let Some(text) = arguments::text(matches, setting.key) {
            job.apply(Edit::setting(setting, text));
            given.push(setting.key);
        }
    }
    given
}

/// A parser that gives the text itself, if `read` takes it. The job reads only what its algorithm
/// uses, and a slip must show in any case.
fn checked_by<T: 'static>(read: fn(&str) -> Result<T, String>) -> ValueParser {
    ValueParser::new(move |text: &str| read(text).map(|_| text.to_owned()))
}
