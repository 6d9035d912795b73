//! Reads Excel's workbooks. Calamine gives the cells, and the XML what it leaves out.

use std::collections::HashMap;
use std::io::{BufReader, Cursor};

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsx};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{Failure, SheetWriter, UNCALCULATED, attribute, text_of};

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub fn read(bytes: &[u8], archive: &mut Archive, writer: &mut SheetWriter) -> Result<(), Failure> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let index = Index::of(archive)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    for sheet in sheets {
        writer.start_sheet(sheet.name.clone(), sheet.visible != SheetVisible::Visible);
        writer.merge_ranges(workbook.merge_cells_by_sheet_name(&sheet.name)?);
        if let Some(part) = index.parts.get(&sheet.name) {
            mark_hidden(archive, part, writer)?;
        }
        let mut cells = workbook.worksheet_cells_reader(&sheet.name)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata()? {
            let value = Data::from(cell.value);
            let is_placeholder =
                value == Data::Empty || (index.is_stale && value == Data::Float(0.0));
            let text = match cell.formula {
                Some(_) if is_placeholder => UNCALCULATED.into(),
                _ => text_of(&value),
            };
            writer.write(cell.pos.into(), &text)?;
        }
    }
    Ok(())
}

/// What a workbook says of all its sheets.
#[derive(Default)]
struct Index {
    /// By the name of a sheet, its part of the archive.
    parts: HashMap<String, String>,
    /// Whether it asks to be calculated on opening. A program that cannot calculate then stores 0
    /// for every formula.
    is_stale: bool,
}

impl Index {
    fn of(archive: &mut Archive) -> Result<Self, Failure> {
        let mut targets = HashMap::new();
        each_tag(archive, "xl/_rels/workbook.xml.rels", |tag| {
            targets.extend(attribute(tag, "Id").zip(attribute(tag, "Target")));
        })?;
        let mut index = Self::default();
        each_tag(archive, "xl/workbook.xml", |tag| {
            index.is_stale |= is_set(tag, "fullCalcOnLoad");
            let target = attribute(tag, "r:id").and_then(|id| targets.get(&id));
            if let (Some(name), Some(target)) = (attribute(tag, "name"), target) {
                let part = match target.strip_prefix('/') {
                    Some(from_root) => from_root.to_owned(),
                    None => format!("xl/{target}"),
                };
                index.parts.insert(name, part);
            }
        })?;
        Ok(index)
    }
}

fn mark_hidden(archive: &mut Archive, part: &str, writer: &mut SheetWriter) -> Result<(), Failure> {
    let mut row: u64 = 0;
    each_tag(archive, part, |tag| {
        let number = |name| attribute(tag, name)?.parse::<u64>().ok();
        match tag.local_name().as_ref() {
            "row" => {
                // A row that gives no number follows the one before.
                row = number("r").unwrap_or(row.saturating_add(1));
                if is_set(tag, "hidden") {
                    writer.hide_rows(row.saturating_sub(1), 1);
                }
            }
            "col" if is_set(tag, "hidden") => {
                let first = number("min").unwrap_or(1).saturating_sub(1);
                writer.hide_columns(first, number("max").unwrap_or(0).saturating_sub(first));
            }
            _ => {}
        }
    })
}

/// Visits the opening tags of a part of the archive, if it has that part.
fn each_tag(
    archive: &mut Archive,
    part: &str,
    mut visit: impl FnMut(&BytesStart),
) -> Result<(), Failure> {
    let Ok(content) = archive.by_name(part) else {
        return Ok(());
    };
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer)? {
            Event::Start(tag) | Event::Empty(tag) => visit(&tag),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn is_set(tag: &BytesStart, name: &str) -> bool {
    attribute(tag, name).is_some_and(|value| value == "1" || value == "true")
}
