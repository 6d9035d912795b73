//! Writes an order in the format that a file's extension names.

use std::io::{self, Write};
use std::path::Path;

use serde_json::json;

use super::export::{Format, Style, unknown_extension, write_csv};
use super::sheet::pdf;
use super::sheet::report::workshop;
use super::xlsx::{self, Summary};
use super::{FileError, files, result};
use crate::problems::filters::bank::UsedFilter;
use crate::problems::filters::order::{MarkedPart, Order};
use crate::problems::shared::json;

/// The formats that hold more than one drawing, or none.
pub const FORMATS: [Format; 4] = [Format::Pdf, Format::Xlsx, Format::Csv, Format::Json];

pub fn format_of(path: &Path) -> Result<Format, FileError> {
    let format = Format::of(path)
        .ok()
        .filter(|format| FORMATS.contains(format));
    format.ok_or_else(|| unknown_extension(path, &FORMATS.map(Format::extension)))
}

/// A CSV file holds the purchase list alone, and the others hold everything.
pub fn export(order: &Order, style: Style, path: &Path) -> Result<(), FileError> {
    let format = format_of(path)?;
    files::write_atomically(path, |out| match format {
        Format::Pdf => pdf::write(
            workshop::of_order(order, style.paper_for(order.unit())),
            out,
        ),
        Format::Xlsx => write_workbook(order, out),
        Format::Csv => write_csv(&style.csv.list(&order.purchase_list()), out),
        _ => write_json(order, out),
    })
}

fn write_workbook(order: &Order, out: &mut dyn Write) -> io::Result<()> {
    let mut lists = vec![order.purchase_list(), order.unit_list()];
    lists.extend(order.workshop_lists());
    let summary = Summary {
        figures: order
            .figures()
            .into_iter()
            .chain(order.materials())
            .collect(),
        unit: order.unit(),
        warnings: order.reservations(),
    };
    xlsx::write(&lists, summary, out)
}

pub fn write_json(order: &Order, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{{\n  \"unit\": \"{}\"", order.unit())?;
    write!(out, ", \"currency\": {}", json!(order.paperwork().currency))?;
    write!(out, ",\n  \"warnings\": {}", json!(order.reservations()))?;
    json::list(out, "purchase", &order.purchase(), write_purchase)?;
    json::list(out, "pieces", &order.profiles(), write_part)?;
    json::list(out, "plates", &order.plates(), write_part)?;
    json::list(out, "units", &order.units, |out, unit| {
        write!(
            out,
            "\"name\": {}, \"count\": {},",
            json!(unit.name()),
            unit.count
        )?;
        result::write_fields(&unit.solved, out)
    })?;
    if let Some(plan) = &order.plan {
        write!(out, ",\n  \"cutting\": ")?;
        result::write(plan, out)?;
    }
    writeln!(out, "}}")
}

fn write_purchase(out: &mut dyn Write, filter: &UsedFilter) -> io::Result<()> {
    let item = filter.item;
    write!(
        out,
        "\"item\": {}, \"name\": {}",
        filter.row,
        json!(item.name)
    )?;
    json::text_field(out, "class", &item.filter().class)?;
    write!(out, ", \"size\": {}", json::array(&item.size))?;
    write!(out, ", \"count\": {}", filter.count)?;
    if let Some(price) = item.filter().cost {
        write!(out, ", \"price\": {price}")?;
    }
    Ok(())
}

fn write_part(out: &mut dyn Write, marked: &MarkedPart) -> io::Result<()> {
    write!(out, "\"mark\": {}", json!(marked.mark))?;
    write!(out, ", \"name\": \"{}\"", marked.part.kind.name())?;
    write!(out, ", \"size\": {}", json::array(&marked.part.size()))?;
    write!(out, ", \"count\": {}", marked.count)
}
