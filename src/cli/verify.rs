//! `orthopack verify`.

use std::io::Write;

use clap::ArgMatches;

use super::arguments::input_file;
use super::failure::{Exit, Failure, complain};
use crate::io::foreign::Foreign;
use crate::io::settings::{self, Setting};
use crate::io::{FileError, files};
use crate::model::{Length, verify_geometry, words};

pub fn run(matches: &ArgMatches, out: &mut dyn Write) -> Result<Exit, Failure> {
    let path = &input_file(matches);
    let (gap, margin) = (distance(matches, &settings::GAP)?, distance(matches, &settings::MARGIN)?);
    let result = Foreign::parse(&files::read_text(path)?).map_err(|cause| FileError::new(path, cause))?;
    let layout = &result.layout;

    let violations = verify_geometry(layout, gap.unwrap_or(result.gap), margin.unwrap_or(result.margin));
    let mut messages: Vec<_> = violations.iter().map(|violation| violation.describe(layout).to_string()).collect();
    messages.extend(result.false_claims);
    let valid = messages.is_empty();
    if matches.get_flag("json") {
        writeln!(out, "{:#}", serde_json::json!({ "valid": valid, "violations": messages }))?;
    } else {
        let (placements, containers) = (layout.placements.len(), layout.containers.len());
        let verdict = if valid { "Valid" } else { "Not valid" };
        writeln!(
            out,
            "{verdict}: {} in {}.",
            words::counted(placements, "placement"),
            words::counted(containers, "container")
        )?;
    }
    complain("error", messages.iter().map(|message| format!("{}: {message}", files::name(path))));
    Ok(if valid { Exit::Done } else { Exit::BadInput })
}

fn distance(matches: &ArgMatches, setting: &Setting) -> Result<Option<Length>, Failure> {
    let read = |text: &String| match text.parse::<Length>() {
        Ok(length) if length >= Length::ZERO => Ok(length),
        _ => Err(Failure::new(
            Exit::BadUsage,
            format!("--{}: {} is not a length of 0 or more", setting.key, words::quoted(text)),
        )),
    };
    matches.get_one(setting.key).map(read).transpose()
}
