//! The options that settle which files are written, and how.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, value_parser};

use super::arguments::{self, one_of, option};
use super::failure::Failure;
use crate::formats::delimited::{Delimiter, Dialect};
use crate::formats::export::{Format, Style};
use crate::formats::sheet::report::Paper;
use crate::formats::{FileError, files};
use crate::job::notation::Decimal;
use crate::model::words;

pub const OUTPUT: &str = "output";
const PAPER: &str = "paper";
const CSV_SEPARATOR: &str = "csv-separator";
const CSV_DECIMAL: &str = "csv-decimal";

/// The options of a command that solves, and can write those formats.
pub fn options(formats: &[Format]) -> [Arg; 5] {
    let extensions = formats
        .iter()
        .map(|format| format!(".{}", format.extension()));
    let extensions = words::listed(extensions, "or");
    let output =
        output(format!("Write a {extensions} file; may be repeated")).action(ArgAction::Append);
    let paper = option(
        PAPER,
        "SIZE",
        "The pages of a PDF [default: letter for inches and feet, else a4]",
    )
    .value_parser(one_of([("a4", Paper::A4), ("letter", Paper::Letter)]))
    .ignore_case(true);
    let [separator, decimal] = dialect_options();
    [arguments::json(), output, paper, separator, decimal]
        .map(|option| option.help_heading("Output"))
}

/// The option `--output FILE`.
pub fn output(help: impl Into<String>) -> Arg {
    option(OUTPUT, "FILE", help.into()).value_parser(value_parser!(PathBuf))
}

/// The options that [`dialect`] reads.
pub fn dialect_options() -> [Arg; 2] {
    let delimiters = Delimiter::ALL.map(|delimiter| (delimiter.name(), delimiter));
    let help = "Between the cells of a CSV file that is written [default: comma]";
    let separator = option(CSV_SEPARATOR, "SIGN", help).value_parser(one_of(delimiters));

    let signs = Decimal::ALL.map(|sign| (sign.name(), sign));
    let help = "The decimal sign in a CSV file that is written [default: point]";
    let decimal = option(CSV_DECIMAL, "SIGN", help).value_parser(one_of(signs));
    [separator, decimal]
}

/// How CSV files are to be written.
pub fn dialect(matches: &ArgMatches) -> Dialect {
    Dialect {
        delimiter: matches.get_one(CSV_SEPARATOR).copied().unwrap_or_default(),
        decimal: matches.get_one(CSV_DECIMAL).copied().unwrap_or_default(),
    }
}

/// How the files of a solution are to be written.
pub fn style(matches: &ArgMatches) -> Style {
    Style {
        paper: matches.get_one(PAPER).copied(),
        csv: dialect(matches),
    }
}

/// The files that `--output` names.
pub fn paths(matches: &ArgMatches) -> Vec<&Path> {
    let paths = arguments::repeated::<PathBuf>(matches, OUTPUT);
    paths.into_iter().map(PathBuf::as_path).collect()
}

/// Checks the files for a solution before solving, so that a slip does not cost a long search.
pub fn check_paths(
    matches: &ArgMatches,
    format_of: fn(&Path) -> Result<Format, FileError>,
) -> Result<(), Failure> {
    let input = arguments::input_file(matches);
    for path in paths(matches) {
        format_of(path).map_err(Failure::bad_usage)?;
        if files::is_same(path, input) {
            let error = FileError::new(path, "it is the input, and would be overwritten");
            return Err(Failure::bad_usage(error));
        }
    }
    Ok(())
}
