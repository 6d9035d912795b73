//! Cuts text into rows and cells.

use super::{Separator, typed_line};
use crate::model::{limits, words};

/// A line's number, from 1, and its cells.
pub type Record = (usize, Vec<String>);

/// The rows in which the header and the separator are looked for. More allow a longer preamble,
/// and take longer.
pub const HEAD_ROWS: usize = 50;

/// Refuses a text that would take too much memory once it is cut into cells.
pub fn check_limits(text: &str) -> Result<(), String> {
    let is_too_long = |line: &str| line.len() > limits::LINE_BYTES;
    if text.split(['\n', '\r']).any(is_too_long) {
        let line = lines(text).take_while(|line| !is_too_long(line)).count() + 1;
        let limit = words::grouped(limits::LINE_BYTES as u64);
        return Err(format!("row {line} is over the limit of {limit} bytes"));
    }
    let separators = text.bytes().filter(|byte| b"\t,;|".contains(byte)).count();
    if separators > limits::CELLS {
        let limit = words::grouped(limits::CELLS as u64);
        return Err(format!("it is over the limit of {limit} cells"));
    }
    Ok(())
}

/// The lines of a text, which may end in LF, CR LF or CR alone.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split('\r'))
}

/// The number of cells that are not empty.
pub fn count_filled(cells: &[String]) -> usize {
    cells.iter().filter(|cell| !cell.is_empty()).count()
}

/// The rows that are not blank, without the line that declares the separator.
pub fn filled(text: &str, separator: Separator) -> impl Iterator<Item = Record> {
    let first_line = lines(text).next();
    let has_declaration = first_line.and_then(Separator::declared_by).is_some();
    all(text, separator).filter(move |(line, cells)| {
        let is_declaration = has_declaration && *line == 1;
        !is_declaration && cells.iter().any(|cell| !cell.is_empty())
    })
}

/// The rows, with those whose cells are all empty.
pub fn all(text: &str, separator: Separator) -> Box<dyn Iterator<Item = Record> + '_> {
    match separator {
        Separator::Byte(delimiter) => Box::new(delimited(text, delimiter)),
        Separator::Blanks => Box::new((1..).zip(lines(text).map(typed_line::cells))),
    }
}

fn delimited(text: &str, delimiter: u8) -> impl Iterator<Item = Record> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut lines = LineCounter::new(text);
    // A flexible reader of valid text in memory has no way to fail.
    let records = reader.into_records().map_while(Result::ok);
    records.map(move |record| {
        let offset = record.position().map_or(0, csv::Position::byte);
        let line = lines.advance_to_record(offset as usize);
        let cells = record.iter().take(limits::LINE_BYTES).map(bare_cell);
        (line, cells.collect())
    })
}

/// The CSV reader takes off quotation marks itself, unless a blank stands before them.
fn bare_cell(cell: &str) -> String {
    let unquoted = cell
        .strip_prefix(" \"")
        .and_then(|rest| rest.strip_suffix('"'));
    unquoted.unwrap_or(cell).trim().to_owned()
}

/// Counts lines as an editor does. The CSV reader's own numbers leave out blank lines, and lag
/// behind CR LF.
struct LineCounter<'a> {
    bytes: &'a [u8],
    /// How far the bytes have been counted.
    offset: usize,
    /// The line at that offset, from 1.
    line: usize,
}

impl<'a> LineCounter<'a> {
    fn new(text: &'a str) -> Self {
        Self {
            bytes: text.as_bytes(),
            offset: 0,
            line: 1,
        }
    }

    /// Returns the line of the record that starts at an offset, or after the line breaks there.
    fn advance_to_record(&mut self, offset: usize) -> usize {
        let breaks = self.bytes[offset..]
            .iter()
            .take_while(|byte| b"\r\n".contains(byte));
        let start = offset + breaks.count();
        let passed = self.offset..start;
        self.line += passed.filter(|&index| self.ends_line(index)).count();
        self.offset = start;
        self.line
    }

    fn ends_line(&self, index: usize) -> bool {
        match self.bytes[index] {
            b'\n' => true,
            b'\r' => self.bytes.get(index + 1) != Some(&b'\n'),
            _ => false,
        }
    }
}
