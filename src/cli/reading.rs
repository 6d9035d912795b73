//! The options that settle how a file is read.

use std::path::Path;

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use encoding_rs::Encoding;

use super::arguments::{self, one_of, option};
use super::failure::{Exit, Failure, Severity};
use crate::formats::import::{Column, Import, Reading, Separator, Source};
use crate::formats::{FileError, files};
use crate::job::notation::Decimal;
use crate::job::{Job, Table};
use crate::model::{Unit, words};

const STRICT: &str = "strict";

/// The options that [`import`] and [`report_doubts`] read.
pub fn options() -> [Arg; 8] {
    let help = "Which instance or sheet of a file that holds several, from 1";
    let instance = option("instance", "N", help).value_parser(value_parser!(usize));

    let help = "What each column holds, as in name,width,height,skip,count";
    let columns = option("columns", "LIST", help).allow_hyphen_values(true);

    let help = "The row at which the table's header starts, from 1";
    let header_row = option("header-row", "N", help).value_parser(value_parser!(usize));

    let help = "Between the cells: tab, semicolon, bar, comma, space or one character";
    let separator = option("separator", "SIGN", help).value_parser(parse_separator);

    let help = "The decimal sign, which says what 1,200 and 1.200 are";
    let signs = Decimal::ALL.map(|sign| (sign.name(), sign));
    let decimal = option("decimal", "SIGN", help).value_parser(one_of(signs));

    let help = "The unit of the table's lengths that name none, if it is not --unit";
    let units = Unit::ALL.map(|unit| (unit.symbol(), unit));
    let unit = option("file-unit", "UNIT", help).value_parser(one_of(units));

    let help = "The text's encoding, such as windows-1251";
    let encoding = option("encoding", "NAME", help).value_parser(parse_encoding);

    [
        instance,
        columns,
        header_row,
        separator,
        decimal,
        unit,
        encoding,
        strict_option(),
    ]
    .map(|option| option.help_heading("Input"))
}

pub fn strict_option() -> Arg {
    Arg::new(STRICT)
        .long(STRICT)
        .action(ArgAction::SetTrue)
        .help("Fail if anything is in doubt about how the input was read")
}

/// Prints what was passed over or guessed in a file.
pub fn report_notes(import: &Import, path: &Path) {
    let file_name = files::name(path);
    let notes = import.notes.iter();
    Severity::Note.print(notes.map(|note| format!("{file_name}: {note}")));
}

/// Prints the warnings about a file or, under `--strict`, fails with them.
pub fn report_doubts(
    warnings: &[String],
    path: &Path,
    matches: &ArgMatches,
) -> Result<(), Failure> {
    let file_name = files::name(path);
    let messages: Vec<_> = warnings
        .iter()
        .map(|warning| format!("{file_name}: {warning}"))
        .collect();
    if matches.get_flag(STRICT) && !messages.is_empty() {
        return Err(Failure {
            exit: Exit::BadInput,
            messages,
        });
    }
    Severity::Warning.print(messages);
    Ok(())
}

/// Reads rows for one of a job's tables. `axes` is the number of sides that its container has.
pub fn import(
    path: &Path,
    job: &Job,
    table: &Table,
    axes: Option<usize>,
    matches: &ArgMatches,
) -> Result<Import, Failure> {
    let columns = match arguments::text(matches, "columns") {
        Some(list) => Some(parse_columns(list, &Column::all(job.kind(), table))?),
        None => None,
    };
    let reading = Reading {
        instance: matches.get_one("instance").copied(),
        separator: matches.get_one("separator").copied(),
        decimal: matches.get_one("decimal").copied(),
        columns,
        unchecked_columns: Vec::new(),
        header_row: matches.get_one("header-row").copied(),
        unit: matches.get_one("file-unit").copied(),
        axes,
    };
    let source = Source::load(path, matches.get_one("encoding").copied())?;
    let import = Import::read(&source, job, table, &reading);
    import.map_err(|error| FileError::new(path, error).into())
}

/// Reads a separator's name, or the character itself.
fn parse_separator(text: &str) -> Result<Separator, String> {
    if let Some(&(_, separator)) = Separator::NAMED.iter().find(|(name, _)| *name == text) {
        return Ok(separator);
    }
    match text.as_bytes() {
        b" " => Ok(Separator::Blanks),
        &[byte] => Ok(Separator::Byte(byte)),
        _ => {
            let names = words::listed(Separator::NAMED.map(|(name, _)| name), "or");
            Err(format!("it takes one character, {names}"))
        }
    }
}

fn parse_encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label(name.as_bytes()).ok_or("there is no such encoding")
}

/// Reads names of known columns, with commas between.
fn parse_columns(list: &str, known: &[Column]) -> Result<Vec<Column>, Failure> {
    list.split(',')
        .map(|name| parse_column(name.trim(), known))
        .collect()
}

fn parse_column(name: &str, known: &[Column]) -> Result<Column, Failure> {
    if name.is_empty() || name == "-" {
        return Ok(Column::Unused);
    }
    if let Some(column) = Column::named(name, known) {
        return Ok(column);
    }
    let names = words::listed(known.iter().map(Column::to_string), "or");
    let cause = format!("{} is not {names}", words::quoted(name));
    Err(Failure::bad_option("columns", cause))
}
