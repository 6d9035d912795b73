//! Reads OpenDocument spreadsheets. Calamine would lay out every repeated cell in memory, and a
//! few bytes can ask for billions, so this reads the XML itself.

use std::collections::HashSet;
use std::io::{BufReader, Read};
use std::ops::Range;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::{DATE, Failure, Position, SheetWriter, UNCALCULATED, attribute, is_error, number_text};
use crate::model::limits;

/// Reads a workbook's `content.xml`.
pub fn read(content: impl Read, writer: &mut SheetWriter) -> Result<(), Failure> {
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut row = Row::new();
    // The first of the columns whose description comes next.
    let mut column: u64 = 0;
    // A sheet is hidden by its style.
    let mut style = String::new();
    let mut hiding_styles = HashSet::new();
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer)? {
            Event::Start(tag) => match tag.name().as_ref() {
                "style:style" => style = attribute(&tag, "style:name").unwrap_or_default(),
                "style:table-properties" if has_value(&tag, "table:display", "false") => {
                    hiding_styles.insert(style.clone());
                }
                "table:table" => {
                    row.index = 0;
                    column = 0;
                    let name = attribute(&tag, "table:name").unwrap_or_default();
                    let style = attribute(&tag, "table:style-name");
                    writer.start_sheet(
                        name,
                        style.is_some_and(|style| hiding_styles.contains(&style)),
                    );
                }
                "table:table-column" => {
                    let columns = repeats(&tag, "table:number-columns-repeated");
                    if is_hidden(&tag) {
                        writer.hide_columns(column, columns);
                    }
                    column = column.saturating_add(columns);
                }
                "table:table-row" => row.start(&tag, writer),
                "table:table-cell" | "table:covered-table-cell" => row.start_cell(&tag, writer),
                "office:annotation" => {
                    // A comment on a cell is no part of its text.
                    xml.read_to_end_into(tag.name(), &mut Vec::new())?;
                }
                "text:p" | "text:s" | "text:tab" | "text:line-break" => row.add_text(" "),
                _ => {}
            },
            Event::Text(text) => row.add_text(&text),
            Event::GeneralRef(name) => row.add_text(&unescape(&format!("&{};", &*name))?),
            Event::End(tag) if tag.name().as_ref() == "table:table-row" => row.finish(writer)?,
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// The row that is being read.
struct Row {
    /// Where it is in its sheet, from 0.
    index: u64,
    /// How many equal rows it stands for.
    repeats: u64,
    cells: Vec<Cell>,
}

/// Equal cells that stand side by side.
struct Cell {
    /// What the sheet shows. For a number, that is only how it is formatted.
    text: String,
    /// The number, truth value or date that it holds.
    value: Option<String>,
    /// Whether it has a formula and nothing to say what came of that.
    is_uncalculated: bool,
    columns: Range<u64>,
}

impl Cell {
    /// A formula that fails has the value 0, and only its text says so.
    fn content(&self) -> &str {
        let text = self.text.trim();
        match &self.value {
            Some(value) if !is_error(text) => value,
            None if self.is_uncalculated && self.text.is_empty() => UNCALCULATED,
            _ => text,
        }
    }
}

impl Row {
    fn new() -> Self {
        Self {
            index: 0,
            repeats: 1,
            cells: Vec::new(),
        }
    }

    fn start(&mut self, tag: &BytesStart, writer: &mut SheetWriter) {
        self.repeats = repeats(tag, "table:number-rows-repeated");
        if is_hidden(tag) {
            writer.hide_rows(self.index, self.repeats);
        }
    }

    fn start_cell(&mut self, tag: &BytesStart, writer: &mut SheetWriter) {
        // A line of text could not hold more cells than this either.
        if self.cells.len() >= limits::LINE_BYTES {
            return;
        }
        let start = self.cells.last().map_or(0, |cell| cell.columns.end);
        let end = start.saturating_add(repeats(tag, "table:number-columns-repeated"));
        let position = Position {
            row: self.index,
            column: start,
        };
        writer.merge(position, repeats(tag, "table:number-rows-spanned"));
        let has = |name| attribute(tag, name).is_some();
        self.cells.push(Cell {
            text: String::new(),
            value: value_of(tag),
            is_uncalculated: has("table:formula") && !has("office:string-value"),
            columns: start..end,
        });
    }

    fn add_text(&mut self, text: &str) {
        if let Some(cell) = self.cells.last_mut() {
            cell.text.push_str(text);
        }
    }

    /// Writes the row as often as it is repeated, and moves on to the next.
    fn finish(&mut self, writer: &mut SheetWriter) -> Result<(), Failure> {
        let end = self.index.saturating_add(self.repeats);
        // A sheet often ends with a million empty rows, which must not be gone through.
        self.cells.retain(|cell| !cell.content().is_empty());
        if !self.cells.is_empty() {
            for row in self.index..end {
                self.write_at(row, writer)?;
            }
        }
        self.cells.clear();
        self.index = end;
        Ok(())
    }

    fn write_at(&self, row: u64, writer: &mut SheetWriter) -> Result<(), Failure> {
        for cell in &self.cells {
            for column in cell.columns.clone() {
                writer.write(Position { row, column }, cell.content())?;
            }
        }
        Ok(())
    }
}

/// The number, truth value or date that a cell holds. `None` if it holds text.
fn value_of(tag: &BytesStart) -> Option<String> {
    let number = attribute(tag, "office:value").and_then(|value| value.parse().ok());
    number
        .map(number_text)
        .or_else(|| attribute(tag, "office:boolean-value"))
        .or_else(|| attribute(tag, "office:date-value").map(|_| DATE.into()))
}

fn is_hidden(tag: &BytesStart) -> bool {
    attribute(tag, "table:visibility").is_some_and(|visibility| visibility != "visible")
}

fn has_value(tag: &BytesStart, name: &str, value: &str) -> bool {
    attribute(tag, name).is_some_and(|given| given == value)
}

fn repeats(tag: &BytesStart, name: &str) -> u64 {
    let stated = attribute(tag, name).and_then(|times| times.parse().ok());
    stated.unwrap_or(1).max(1)
}
