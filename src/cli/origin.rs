//! From a job's faults back to the file's rows and the options that caused them.

use std::path::PathBuf;

use super::failure::{Exit, Failure};
use crate::formats::files;
use crate::model::{Fault, Place, TableKind};
use crate::problems::Error;

/// Where the parts of a job came from, for messages.
pub struct Origin {
    pub path: PathBuf,
    /// The file's line for each item. Without them, rows count as in the window.
    pub lines: Vec<usize>,
    /// The keys of the settings that are the command line's to give.
    pub option_keys: Vec<&'static str>,
    /// For each row of the stock. Any row beyond these is the file's.
    pub stock: Vec<StockOrigin>,
    /// The table of an order's units, if that is a file of its own, with the line of each.
    pub units: Option<(PathBuf, Vec<usize>)>,
}

/// Where a row of the stock came from.
#[derive(Clone)]
pub enum StockOrigin {
    File,
    /// An option with its value, as in `--stock 6000:25`.
    Argument(String),
}

impl Origin {
    /// The file and the row in it that gave an item.
    pub fn row(&self, row: usize) -> String {
        let line = self.lines.get(row).copied().unwrap_or(row + 1);
        format!("{}: row {line}", files::name(&self.path))
    }

    /// The failure for a job that was read, but not solved.
    pub fn refusal(&self, error: Error) -> Failure {
        match error {
            Error::Invalid(faults) => self.failure(&faults),
            error => Failure::bad_input(error),
        }
    }

    /// The failure for a job with faults. It is bad usage if the options alone are to blame.
    pub fn failure(&self, faults: &[Fault]) -> Failure {
        let mut exit = Exit::BadUsage;
        let mut messages = Vec::new();
        for fault in faults {
            match self.about_option(fault) {
                Some(message) => messages.push(message),
                None => {
                    exit = Exit::BadInput;
                    messages.push(self.about_file(fault));
                }
            }
        }
        Failure { exit, messages }
    }

    /// The message for a fault, if an option caused it.
    fn about_option(&self, fault: &Fault) -> Option<String> {
        match fault.place {
            Place::Setting(key) if self.option_keys.contains(&key) => Some(format!("--{fault}")),
            Place::Cell {
                table: TableKind::Stock,
                row,
                field,
            } => match self.stock.get(row)? {
                StockOrigin::Argument(option) => {
                    Some(format!("{option}: {field}: {}", fault.message))
                }
                StockOrigin::File => None,
            },
            _ => None,
        }
    }

    /// The message for a fault in the file.
    fn about_file(&self, fault: &Fault) -> String {
        let message = &fault.message;
        match (fault.place, &self.units) {
            (
                Place::Cell {
                    table: TableKind::Items,
                    row,
                    field,
                },
                _,
            ) => {
                format!("{}, column {field}: {message}", self.row(row))
            }
            (
                Place::Cell {
                    table: TableKind::Units,
                    row,
                    field,
                },
                Some((path, lines)),
            ) => {
                format!(
                    "{}: row {}, column {field}: {message}",
                    files::name(path),
                    lines[row]
                )
            }
            (Place::Table(TableKind::Units), Some((path, _))) => {
                format!("{}: {message}", files::name(path))
            }
            _ => format!("{}: {fault}", files::name(&self.path)),
        }
    }
}
