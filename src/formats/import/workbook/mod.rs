//! The sheets of xlsx, xls and ods workbooks, as text with tabs. A row keeps its number.

mod ods;
mod xls;
mod xlsx;

use std::error::Error;
use std::io::{self, Cursor, Read};
use std::iter;
use std::ops::RangeInclusive;

use calamine::{Data, Dimensions};
use quick_xml::escape::unescape;
use quick_xml::events::BytesStart;
use zip::ZipArchive;

use super::source::{Merge, Sheet};
use crate::model::{limits, words};

const MEGABYTE: u64 = 1 << 20;

/// The bytes in the text of all sheets. The workbook itself is in memory too, so this is less than
/// a text file may have.
const TEXT_BYTES: u64 = limits::FILE_BYTES / 2;

/// The characters that are kept of a library's message, which may quote any amount of the file.
const MESSAGE_LENGTH: usize = 200;

/// What stands for a date. A spreadsheet makes one of `1/2`, which must not come back as a large
/// number.
const DATE: &str = "a date";

/// What stands for a formula that the program which wrote the workbook did not work out.
const UNCALCULATED: &str = "#UNCALCULATED!";

/// The errors of spreadsheets that end in neither `!` nor `?`.
const OTHER_ERRORS: [&str; 4] = ["#N/A", "#NV", "#Н/Д", "#N/D"];

type Failure = Box<dyn Error>;

/// Reads an xlsx or ods workbook.
pub fn from_archive(bytes: &[u8]) -> Result<Vec<Sheet>, String> {
    read_with(|writer| {
        let mut archive = ZipArchive::new(Cursor::new(bytes))?;
        check_unpacked_size(&mut archive)?;
        if let Ok(content) = archive.by_name("content.xml") {
            return ods::read(content, writer);
        }
        xlsx::read(bytes, &mut archive, writer)
    })
}

/// Reads an xls workbook.
pub fn from_compound_file(bytes: &[u8]) -> Result<Vec<Sheet>, String> {
    read_with(|writer| xls::read(bytes, writer))
}

fn read_with(
    read: impl FnOnce(&mut SheetWriter) -> Result<(), Failure>,
) -> Result<Vec<Sheet>, String> {
    let mut writer = SheetWriter::default();
    read(&mut writer).map_err(|error| {
        let cause = words::shortened(&error.to_string(), MESSAGE_LENGTH);
        format!("the workbook cannot be read: {cause}")
    })?;
    Ok(writer.sheets)
}

/// Why a cell has no value, if it holds an error or a formula that was never worked out. Errors
/// are also found in the text files that a spreadsheet exports.
pub fn fault_of_cell(text: &str) -> Option<String> {
    if text == UNCALCULATED {
        let cause = "its formula has no stored value; open the workbook in a spreadsheet, and \
                     save it from there";
        return Some(cause.into());
    }
    is_error(text).then(|| format!("it holds the error {}", words::quoted(text)))
}

fn is_error(text: &str) -> bool {
    let is_excels =
        text.starts_with('#') && (text.ends_with(['!', '?']) || OTHER_ERRORS.contains(&text));
    is_excels || text.starts_with("Err:")
}

fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), Failure> {
    let mut remaining = limits::UNPACKED_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index)?;
        let mut size = part.size();
        if size <= remaining {
            // The size that a part declares may be false, so it is measured.
            size = io::copy(&mut part.take(remaining + 1), &mut io::sink())?;
        }
        if size > remaining {
            let limit = limits::UNPACKED_BYTES / MEGABYTE;
            return Err(format!("unpacked, it is over the limit of {limit} MB").into());
        }
        remaining -= size;
    }
    Ok(())
}

/// Where a cell is in its sheet, from 0.
#[derive(Clone, Copy, Default)]
struct Position {
    row: u64,
    column: u64,
}

impl From<(u32, u32)> for Position {
    fn from((row, column): (u32, u32)) -> Self {
        Self {
            row: row.into(),
            column: column.into(),
        }
    }
}

/// The numbers, from 1, of that many rows or columns. The first of them is given from 0.
fn span(first: u64, count: u64) -> RangeInclusive<usize> {
    first.saturating_add(1) as usize..=first.saturating_add(count) as usize
}

/// Turns cells into text. They must come row by row, and from left to right.
#[derive(Default)]
struct SheetWriter {
    sheets: Vec<Sheet>,
    /// The last cell that was written to the last sheet.
    last: Position,
    /// The bytes in all sheets.
    bytes: u64,
}

impl SheetWriter {
    fn start_sheet(&mut self, name: String, is_hidden: bool) {
        self.sheets.push(Sheet {
            name,
            is_hidden,
            ..Sheet::default()
        });
        self.last = Position::default();
    }

    /// Hides that many rows from one on.
    fn hide_rows(&mut self, first: u64, rows: u64) {
        if let Some(sheet) = self.sheets.last_mut() {
            sheet.hidden_lines.0.push(span(first, rows));
        }
    }

    fn hide_columns(&mut self, first: u64, columns: u64) {
        if let Some(sheet) = self.sheets.last_mut() {
            sheet.hidden_columns.0.push(span(first, columns));
        }
    }

    /// Merges a cell with those below it, to make that many rows.
    fn merge(&mut self, position: Position, rows: u64) {
        if let Some(sheet) = self.sheets.last_mut()
            && rows > 1
        {
            sheet.merges.push(Merge {
                lines: span(position.row, rows),
                column: position.column as usize,
            });
        }
    }

    fn merge_ranges(&mut self, ranges: Vec<Dimensions>) {
        for Dimensions { start, end } in ranges {
            let (last_row, _) = end;
            let position = Position::from(start);
            self.merge(
                position,
                (u64::from(last_row) + 1).saturating_sub(position.row),
            );
        }
    }

    fn write(&mut self, position: Position, cell: &str) -> Result<(), Failure> {
        let Some(Sheet { text, .. }) = self.sheets.last_mut() else {
            return Ok(());
        };
        if cell.is_empty() {
            return Ok(());
        }
        let Some(line_breaks) = position.row.checked_sub(self.last.row) else {
            return Err("its rows are out of order".into());
        };
        let tabs = if line_breaks > 0 || text.is_empty() {
            position.column
        } else if position.column > self.last.column {
            position.column - self.last.column
        } else {
            return Err("its cells are out of order".into());
        };

        self.bytes = self
            .bytes
            .saturating_add(line_breaks)
            .saturating_add(tabs)
            .saturating_add(cell.len() as u64);
        if self.bytes > TEXT_BYTES {
            let limit = TEXT_BYTES / MEGABYTE;
            return Err(format!("its cells are over the limit of {limit} MB").into());
        }
        text.extend(iter::repeat_n('\n', line_breaks as usize));
        text.extend(iter::repeat_n('\t', tabs as usize));
        text.push_str(&escaped(cell));
        self.last = position;
        Ok(())
    }
}

/// A cell on one line, and quoted if the CSV reader needs that.
fn escaped(cell: &str) -> String {
    let cell = cell.replace(['\t', '\r', '\n'], " ");
    if cell.contains('"') {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}

/// A number with the 15 digits that a spreadsheet keeps. Three decimals get a fourth, so as not to
/// look like thousands.
fn number_text(value: f64) -> String {
    let rounded = format!("{value:.14e}").parse().unwrap_or(value);
    let mut text = rounded.to_string();
    if let Some((_, decimals)) = text.split_once('.')
        && decimals.len() == 3
    {
        text.push('0');
    }
    text
}

/// The text of a cell of Excel's.
fn text_of(value: &Data) -> String {
    match value {
        Data::Float(number) => number_text(*number),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => DATE.into(),
        _ => value.to_string(),
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let attribute = tag.try_get_attribute(name).ok()??;
    let text = unescape(&attribute.value).ok()?;
    Some(text.into_owned())
}
