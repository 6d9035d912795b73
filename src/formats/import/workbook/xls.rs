//! Reads the workbooks of Excel 97–2003. Calamine gives the cells, and the records of the file,
//! which Microsoft's MS-XLS describes, give what is hidden.

use std::io::{Cursor, Read};
use std::iter;

use calamine::{Data, Range, Reader, SheetType, SheetVisible, Xls, XlsOptions};

use super::{Failure, Position, SheetWriter, UNCALCULATED, text_of};
use crate::model::limits;

/// The cells of all sheets, the empty ones between others included. Each takes 32 bytes.
const MOST_CELLS: usize = 16_000_000;

// The types of record that are of use here.
const FORMULA: u16 = 0x0006;
const END_OF_SHEET: u16 = 0x000a;
const COLUMNS: u16 = 0x007d;
const SHEET: u16 = 0x0085;
const ROW: u16 = 0x0208;

/// Where the flags are in a record of a row and of columns, and the ones that hide them.
const ROW_FLAGS: usize = 12;
const IS_ROW_HIDDEN: u16 = 0x20;
const COLUMN_FLAGS: usize = 8;
const IS_COLUMN_HIDDEN: u16 = 0x01;

pub fn read(bytes: &[u8], writer: &mut SheetWriter) -> Result<(), Failure> {
    let stream = workbook_stream(bytes)?;
    let mut options = XlsOptions::default();
    options.max_cells = MOST_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options)?;
    let sheets = workbook.sheets_metadata().to_vec();
    for (sheet, start) in sheets.into_iter().zip(sheet_starts(&stream)) {
        if sheet.typ != SheetType::WorkSheet {
            continue;
        }
        writer.start_sheet(sheet.name.clone(), sheet.visible != SheetVisible::Visible);
        writer.merge_ranges(workbook.merge_cells_by_sheet_name(&sheet.name)?);
        let mut cells = workbook.worksheet_range(&sheet.name)?;
        let sheet_stream = stream.get(start..).unwrap_or_default();
        mark_hidden(sheet_stream, writer);
        mark_uncalculated(sheet_stream, &mut cells);
        let corner = Position::from(cells.start().unwrap_or_default());
        for (row, column, value) in cells.used_cells() {
            let position = Position {
                row: corner.row + row as u64,
                column: corner.column + column as u64,
            };
            writer.write(position, &text_of(value))?;
        }
    }
    Ok(())
}

fn mark_hidden(stream: &[u8], writer: &mut SheetWriter) {
    for (kind, data) in records(stream) {
        let first = u64::from(word(data, 0));
        if kind == ROW && word(data, ROW_FLAGS) & IS_ROW_HIDDEN != 0 {
            writer.hide_rows(first, 1);
        }
        if kind == COLUMNS && word(data, COLUMN_FLAGS) & IS_COLUMN_HIDDEN != 0 {
            let last = u64::from(word(data, 2));
            writer.hide_columns(first, (last + 1).saturating_sub(first));
        }
    }
}

/// A program that cannot calculate stores an empty text for every formula.
fn mark_uncalculated(stream: &[u8], cells: &mut Range<Data>) {
    let formulas: Vec<_> = records(stream)
        .filter(|&(kind, _)| kind == FORMULA)
        .map(|(_, data)| (word(data, 0).into(), word(data, 2).into()))
        .collect();
    let nothing = Data::String(String::new());
    if formulas
        .iter()
        .all(|&cell| cells.get_value(cell) == Some(&nothing))
    {
        for cell in formulas {
            cells.set_value(cell, Data::String(UNCALCULATED.into()));
        }
    }
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Failure> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes))?;
    if file.exists("EncryptedPackage") {
        return Err("it is encrypted; save it with no password".into());
    }
    let Some(name) = ["Workbook", "Book"]
        .into_iter()
        .find(|name| file.exists(name))
    else {
        return Err("it is a document of Office, but none of Excel".into());
    };
    let mut stream = Vec::new();
    let mut source = file.open_stream(name)?.take(limits::FILE_BYTES);
    source.read_to_end(&mut stream)?;
    Ok(stream)
}

/// Where the records of each sheet start in the stream.
fn sheet_starts(stream: &[u8]) -> impl Iterator<Item = usize> {
    records(stream)
        .filter(|&(kind, _)| kind == SHEET)
        .filter_map(|(_, data)| Some(u32::from_le_bytes(*data.first_chunk()?) as usize))
}

/// The type and the data of each record, up to the end of the sheet.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    iter::from_fn(move || {
        let (head, rest) = stream.split_first_chunk::<4>()?;
        let (data, rest) = rest.split_at_checked(word(head, 2).into())?;
        stream = rest;
        let kind = word(head, 0);
        (kind != END_OF_SHEET).then_some((kind, data))
    })
}

/// The two bytes at an offset, as a number. It is 0 if the data end before.
fn word(data: &[u8], offset: usize) -> u16 {
    let bytes = data.get(offset..).and_then(<[u8]>::first_chunk);
    bytes.map_or(0, |&bytes| u16::from_le_bytes(bytes))
}
