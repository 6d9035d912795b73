//! Reads the workbooks of Excel 97–2003. Calamine gives the cells, and the records of the file,
//! which Microsoft's MS-XLS describes, give the hidden rows.

use std::io::{Cursor, Read};
use std::iter;

use calamine::{Data, Reader, SheetType, SheetVisible, Xls, XlsOptions};

use super::{Failure, Position, SheetWriter, UNCALCULATED, text_of};
use crate::model::limits;

/// The cells of all sheets, the empty ones between others included. Each takes 32 bytes.
const MOST_CELLS: usize = 16_000_000;

// The types of record that are of use here.
const FORMULA: u16 = 0x0006;
const END_OF_SHEET: u16 = 0x000a;
const SHEET: u16 = 0x0085;
const ROW: u16 = 0x0208;

/// Where the flags are in a row's record, and the one that hides it.
const ROW_FLAGS: usize = 12;
const IS_HIDDEN: u16 = 0x20;

/// Where the flags are in a formula's record, and those that ask for it to be calculated.
const FORMULA_FLAGS: usize = 14;
const IS_STALE: u16 = 0x03;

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
        for (kind, data) in records(stream.get(start..).unwrap_or_default()) {
            let [row, column] = [0, 2].map(|at| u32::from(word(data, at)));
            if kind == ROW && word(data, ROW_FLAGS) & IS_HIDDEN != 0 {
                writer.hide_rows(row.into(), 1);
            }
            let is_stale = kind == FORMULA && word(data, FORMULA_FLAGS) & IS_STALE != 0;
            if is_stale && cells.get_value((row, column)).is_some_and(is_placeholder) {
                cells.set_value((row, column), Data::String(UNCALCULATED.into()));
            }
        }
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

/// A program that cannot calculate stores an empty text for every formula.
fn is_placeholder(value: &Data) -> bool {
    matches!(value, Data::String(text) if text.is_empty())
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
