//! `orthopack verify`.

use std::io::Write;

use clap::{Arg, ArgMatches, Command};
use serde_json::json;

use super::failure::{Exit, Failure, Severity};
use super::{arguments, setting_options};
use crate::formats::foreign::Foreign;
use crate::formats::{FileError, files};
use crate::job::{Setting, Typed, settings};
use crate::model::{Length, Unit, words};

pub const NAME: &str = "verify";

pub fn command() -> Command {
    let file = arguments::file(
        "RESULT",
        "A result in JSON, a solution of PackingSolver, or - for standard input",
    );
    Command::new(NAME)
        .about("Check any program's result: its layout, its objective and its claims")
        .arg(file)
        .arg(distance_option(&settings::GAP))
        .arg(distance_option(&settings::MARGIN))
        .arg(arguments::json())
}

fn distance_option(setting: &'static Setting) -> Arg {
    let help = format!("{} [default: as in the result]", setting.help);
    setting_options::overriding(setting).help(help)
}

pub fn run(matches: &ArgMatches, out: &mut dyn Write) -> Result<Exit, Failure> {
    let result = read_result(matches)?;
    let audit = result.audit();
    let layout = &result.layout;
    let mut faults: Vec<_> = audit
        .violations
        .iter()
        .map(|violation| violation.describe(layout).to_string())
        .collect();
    faults.extend(audit.false_claims);
    let is_valid = faults.is_empty();

    if arguments::wants_json(matches) {
        let report = json!({
            "valid": is_valid,
            "violations": faults,
            "against_job": result.has_job(),
            "unchecked": audit.unchecked,
        });
        writeln!(out, "{report:#}")?;
    } else {
        let verdict = if is_valid { "Valid" } else { "Not valid" };
        let placements = words::counted(layout.placements.len(), "placement");
        let containers = words::counted(layout.containers.len(), "container");
        writeln!(out, "{verdict}: {placements} in {containers}.")?;
    }

    let file_name = files::name(arguments::input_file(matches));
    let located = |message: &String| format!("{file_name}: {message}");
    Severity::Warning.print(audit.unchecked.iter().map(located));
    Severity::Error.print(faults.iter().map(located));
    Ok(if is_valid { Exit::Done } else { Exit::BadInput })
}

/// The result in the file, with the gap and the margin that options give in the place of its own.
fn read_result(matches: &ArgMatches) -> Result<Foreign, Failure> {
    let path = arguments::input_file(matches);
    let text = files::read_text(path)?;
    let mut result = Foreign::read(&text).map_err(|cause| FileError::new(path, cause))?;
    let unit = result.unit.unwrap_or_default();
    let gap = given_distance(matches, &settings::GAP, unit)?;
    let margin = given_distance(matches, &settings::MARGIN, unit)?;
    result.respace(gap, margin);
    Ok(result)
}

/// The length that a setting's option gives, if it was given.
fn given_distance(
    matches: &ArgMatches,
    setting: &Typed<Length>,
    unit: Unit,
) -> Result<Option<Length>, Failure> {
    let Some(text) = arguments::text(matches, setting.key) else {
        return Ok(None);
    };
    let length = setting
        .read(text, unit)
        .map_err(|cause| Failure::bad_option(setting.key, cause))?;
    if length < Length::ZERO {
        return Err(Failure::bad_option(
            setting.key,
            format!("{length} is negative"),
        ));
    }
    Ok(Some(length))
}
