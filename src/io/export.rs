//! Writes a solution in the format that a file's extension names.

use std::io::{self, Write};
use std::path::Path;

use super::table::delimited;
use super::{FileError, Table, files, result, svg};
use crate::model::words;
use crate::scene::{List, Moment, Solved};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Svg,
    Json,
    /// The placements, the bill of materials or the cut list.
    Csv,
}

impl Format {
    pub const ALL: [Self; 3] = [Self::Svg, Self::Csv, Self::Json];

    pub fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Json => "json",
            Self::Csv => "csv",
        }
    }

    pub fn of(path: &Path) -> Result<Self, FileError> {
        Self::ALL.into_iter().find(|format| format.extension() == files::extension(path)).ok_or_else(|| {
            let known = words::listed(Self::ALL.map(|format| format!(".{}", format.extension())), "or");
            FileError::new(path, format!("the extension picks the format, and must be {known}"))
        })
    }
}

/// A drawing shows the given step and layers; data formats hold the finished layout.
pub fn export(solved: &Solved, moment: Moment, path: &Path) -> Result<(), FileError> {
    let format = Format::of(path)?;
    files::write_atomically(path, |out| match format {
        Format::Json => result::write(solved, out),
        Format::Csv => write_csv(&delimited_list(&solved.list(), b','), out),
        Format::Svg => {
            let title = match solved.last_step() {
                last if moment.step < last => {
                    format!("{}: step {} of {last}", solved.solution.algorithm.name(), moment.step)
                }
                _ => solved.headline(),
            };
            svg::write(solved, &solved.scene(moment), &title, out)
        }
    })
}

pub fn export_table(table: &Table, path: &Path) -> Result<(), FileError> {
    files::write_atomically(path, |out| write_csv(&table.to_delimited(0..table.rows.len(), b','), out))
}

pub fn delimited_list(list: &List, separator: u8) -> String {
    delimited(&list.columns, list.rows.iter().map(|row| &row.cells[..]), separator)
}

/// Without a byte-order mark, spreadsheets read anything beyond ASCII in a local code page.
fn write_csv(text: &str, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{}{text}", if text.is_ascii() { "" } else { "\u{feff}" })
}
