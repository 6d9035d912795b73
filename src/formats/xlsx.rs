//! A workbook with a sheet for each list, and one for the figures.

use std::io::{self, Write};
use std::ops::Range;

use rust_xlsxwriter::{ColNum, Format, RowNum, Workbook, Worksheet, XlsxError};

use crate::drawing::{Figure, List};
use crate::model::{Unit, words};

/// A longer list goes on in further sheets. The format allows a sheet 1,048,576 rows.
const ROWS_PER_SHEET: usize = 1_000_000;

/// A longer text is cut. The format allows a cell 32,767 characters.
const LONGEST_TEXT: usize = 32_000;

/// The summary is held in memory while it is written, so its length has a limit.
const MOST_WARNINGS: usize = 10_000;

/// A column of the list is widened for this many characters at most, so that one long name does
/// not push the other columns off the screen.
const WIDEST_COLUMN: usize = 50;

/// What a column of the list has beyond its longest text, in characters.
const COLUMN_PADDING: f64 = 3.0;

/// The width of each column of the summary, in characters.
const SUMMARY_COLUMN_WIDTH: f64 = 26.0;

// The list's rows.
const HEADER_ROW: RowNum = 0;
const FIRST_ROW: RowNum = 1;

// The summary's columns.
const NAME_COLUMN: ColNum = 0;
const VALUE_COLUMN: ColNum = 1;
const REMARK_COLUMN: ColNum = 2;

/// What the sheet of figures holds.
pub struct Summary {
    pub figures: Vec<Figure>,
    pub unit: Unit,
    pub warnings: Vec<String>,
}

pub fn write(lists: &[List], summary: Summary, out: &mut dyn Write) -> io::Result<()> {
    let bytes = workbook(lists, summary).map_err(io::Error::other)?;
    out.write_all(&bytes)
}

/// The summary is the second sheet, however many lists there are.
fn workbook(lists: &[List], summary: Summary) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    add_list(&lists[0], &mut workbook)?;
    add_summary(summary, &mut workbook)?;
    for list in &lists[1..] {
        add_list(list, &mut workbook)?;
    }
    workbook.save_to_buffer()
}

fn add_list(list: &List, workbook: &mut Workbook) -> Result<(), XlsxError> {
    // An empty list still gets a sheet, with its header.
    let sheets = list.rows.len().div_ceil(ROWS_PER_SHEET).max(1);
    for index in 0..sheets {
        let start = index * ROWS_PER_SHEET;
        let end = list.rows.len().min(start + ROWS_PER_SHEET);
        let sheet = workbook.add_worksheet_with_constant_memory()?;
        if index == 0 {
            sheet.set_name(list.title)?;
        } else {
            sheet.set_name(format!("{} {}", list.title, index + 1))?;
        }
        write_header(list, start..end, sheet)?;
        for (sheet_row, row) in (FIRST_ROW..).zip(&list.rows[start..end]) {
            write_row(list, &row.cells, sheet_row, sheet)?;
        }
    }
    Ok(())
}

/// Writes the titles, keeps them in sight, and makes the columns wide enough for those rows.
fn write_header(list: &List, rows: Range<usize>, sheet: &mut Worksheet) -> Result<(), XlsxError> {
    let rows = &list.rows[rows];
    let bold = Format::new().set_bold();
    sheet.set_freeze_panes(FIRST_ROW, 0)?;
    for (column, &title) in list.columns.iter().enumerate() {
        let lengths = rows.iter().map(|row| row.cells[column].chars().count());
        let longest = lengths.fold(title.len(), usize::max);
        let width = longest.min(WIDEST_COLUMN) as f64 + COLUMN_PADDING;
        sheet.set_column_width(column as ColNum, width)?;
        sheet.write_string_with_format(HEADER_ROW, column as ColNum, title, &bold)?;
    }
    if list.unit.is_some() {
        sheet.write_string_with_format(HEADER_ROW, unit_column(list), List::UNIT_COLUMN, &bold)?;
    }
    Ok(())
}

/// Writes numbers as numbers, so that the user can calculate with them.
fn write_row(
    list: &List,
    cells: &[String],
    row: RowNum,
    sheet: &mut Worksheet,
) -> Result<(), XlsxError> {
    for (column, cell) in cells.iter().enumerate() {
        if column >= list.first_number
            && let Ok(number) = cell.parse::<f64>()
            && number.is_finite()
        {
            sheet.write_number(row, column as ColNum, number)?;
        } else {
            sheet.write_string(row, column as ColNum, cell_text(cell))?;
        }
    }
    if let Some(unit) = list.unit {
        sheet.write_string(row, unit_column(list), unit.symbol())?;
    }
    Ok(())
}

/// The unit comes after the list's own columns.
fn unit_column(list: &List) -> ColNum {
    list.columns.len() as ColNum
}

/// Adds a sheet with the figures, the unit and the warnings.
fn add_summary(summary: Summary, workbook: &mut Workbook) -> Result<(), XlsxError> {
    let mut figures = summary.figures;
    figures.push(Figure::new("Unit", summary.unit.to_string(), ""));
    let mut sentences = summary.warnings.into_iter();
    for sentence in sentences.by_ref().take(MOST_WARNINGS) {
        figures.push(Figure::new("Warning", sentence, ""));
    }
    let more = sentences.count();
    if more > 0 {
        let omitted = format!("And {} more.", words::grouped(more as u64));
        figures.push(Figure::new("Warning", omitted, ""));
    }

    let bold = Format::new().set_bold();
    let sheet = workbook.add_worksheet();
    sheet.set_name("Summary")?;
    sheet.set_column_range_width(NAME_COLUMN, REMARK_COLUMN, SUMMARY_COLUMN_WIDTH)?;
    for (row, figure) in (0..).zip(&figures) {
        sheet.write_string_with_format(row, NAME_COLUMN, cell_text(&figure.name), &bold)?;
        sheet.write_string(row, VALUE_COLUMN, cell_text(&figure.value))?;
        sheet.write_string(row, REMARK_COLUMN, cell_text(&figure.remark))?;
    }
    Ok(())
}

fn cell_text(text: &str) -> String {
    words::shortened(text, LONGEST_TEXT)
}
