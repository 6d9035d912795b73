//! Reads an ordinary table, from its header to its last total.
//!
//! The rows that may be the header are tried (`candidate`, `head`). Each column is known by its
//! title and its cells (`survey`), and is given its place (`assignment`). The items are told from
//! the other rows (`body`) and read (`rows`). What may be wrong becomes a doubt.

mod air_units;
mod assignment;
mod body;
mod candidate;
mod content;
mod doubts;
mod head;
mod headerless;
mod hidden;
mod materials;
mod merged;
mod notes;
mod outline;
mod rows;
mod sides;
mod skipped;
mod survey;
mod totals;
mod turning;
mod units;

use self::body::Body;
use self::head::Head;
use self::merged::MergedCells;
pub use self::outline::Outline;
use self::rows::RowReader;
use self::skipped::{Skipped, WhySkipped};
use self::survey::Survey;
use super::numbers;
use super::products::is_number;
use super::source::Sheet;
use super::{Column, Import, Reading, Record, Remedy, Separator, Unreadable};
use super::{empty_table, records};
use crate::job::notation::TIMES;
use crate::job::{Job, Table};
use crate::model::{limits, words};

/// A row above the header with fewer values than this is a setting, such as `Kerf, 3`.
const FEWEST_CELLS_OF_STRAY_ITEM: usize = 3;

/// The text of a table, and the sheet that it is from if it is in a workbook.
#[derive(Clone, Copy)]
pub struct Page<'a> {
    pub text: &'a str,
    pub separator: Separator,
    pub sheet: Option<&'a Sheet>,
}

impl<'a> Page<'a> {
    pub fn of_sheet(sheet: &'a Sheet) -> Self {
        Self {
            text: &sheet.text,
            separator: Separator::TAB,
            sheet: Some(sheet),
        }
    }

    pub fn of_text(text: &'a str, reading: &Reading) -> Self {
        Self {
            text,
            separator: reading.separator.unwrap_or_else(|| Separator::of(text)),
            sheet: None,
        }
    }

    /// The rows that are not blank.
    pub fn records(self) -> impl Iterator<Item = Record> + use<'a> {
        records::filled(self.text, self.separator)
    }

    /// Whether it has a header that names all the sides of a table's items, and items below that.
    pub fn has_items(self, job: &Job, table: &Table, reading: &Reading) -> bool {
        let head = Head::of(self, job.form, table, reading);
        head.fit.is_some_and(|fit| fit.has_items)
    }
}

pub fn read(page: Page, job: &Job, table: &Table, reading: &Reading) -> Result<Import, Unreadable> {
    let head = Head::of(page, job.form, table, reading);
    if let Some(line) = reading.header_row
        && head.first_line() != line
    {
        return Err(format!("row {line} is empty, and so is no header").into());
    }
    let survey = head.survey();
    let columns = head.columns(&survey)?;
    let axes = job
        .form
        .axes_among(|side| columns.contains(&Column::Is(side)))
        .or(reading.axes)
        .or_else(|| axes_of_size_column(&survey, &columns));
    let table = empty_table(job, table, axes);
    let mut import = Import::with_columns_of(&table);
    if head.body().is_empty() {
        return Ok(import);
    }

    check_sides(&columns, &table)?;
    let are_columns_guessed = head.titles().is_empty() && reading.columns.is_none();
    let is_comma_guessed = page.separator == Separator::COMMA && reading.separator.is_none();
    if are_columns_guessed && is_comma_guessed && table.sides().count() == 1 {
        headerless::check_commas(head.body(), &mut import)?;
    }
    import.doubts = doubts::of(&survey, &columns);
    import.doubts.retain(|doubt| reading.leaves_open(doubt));
    notes::add_on_columns(&survey, &columns, &table, &mut import);

    let reader = RowReader {
        table: &table,
        columns: &columns,
        header: head.titles(),
        are_columns_guessed,
        is_catalogue: job.form.is_catalogue,
    };
    let skipped = read_rows(page, &head, &survey, &reader, &mut import)?;
    skipped.report(reading.header_row.is_some(), &mut import);
    if let Some(line) = skipped
        .first(WhySkipped::NoSize)
        .filter(|_| import.rows.is_empty())
    {
        return Err(format!("row {line} has no size, and nor has any other").into());
    }
    if let Some(sheet) = page.sheet {
        import.doubts.extend(hidden::rows(sheet, &import.lines));
        import
            .doubts
            .extend(hidden::columns(sheet, &survey, &columns));
    }
    if are_columns_guessed {
        import
            .doubts
            .extend(headerless::benchmark_doubt(head.body(), import.rows.len()));
    }
    import.doubts.extend(materials::similar(&import));

    let usual_unit = reading.unit.or_else(|| units::in_titles(&head));
    let written = |field| units::written(field, head.titles(), &columns, usual_unit);
    let hint = units::decimal_hint(&survey, &columns, page.separator);
    numbers::rewrite(&mut import, job.unit(), written, reading.decimal, hint)?;
    Ok(import)
}

/// Adds the rows that are items to the import, and returns the others.
fn read_rows(
    page: Page,
    head: &Head,
    survey: &Survey,
    reader: &RowReader,
    import: &mut Import,
) -> Result<Skipped, Unreadable> {
    let mut skipped = Skipped::default();
    let mut records = page.records().peekable();
    while let Some((line, cells)) = records.next_if(|&(line, _)| line < head.first_line()) {
        skipped.add(reason_above(head, line, &cells), line);
    }
    let merges = page.sheet.map_or(&[][..], |sheet| &sheet.merges);
    let mut merged = MergedCells::new(merges, reader.columns);
    let mut records = records
        .skip(head.header_rows().len())
        .map(|record| merged.filled(record))
        .peekable();

    let mut body = Body::new(reader, head, survey);
    let mut distinctions = Vec::new();
    while let Some(record) = records.next() {
        let (line, cells) = &record;
        if let Some(reason) = body.reason_to_skip(&record, records.peek()) {
            skipped.add(reason, *line);
            continue;
        }
        let item = reader.item(cells).map_err(|cell| cell.in_row(*line))?;
        import.push(*line, item.row)?;
        distinctions.extend(item.distinctions);
    }

    import.doubts.extend(materials::named_once(import));
    let has_materials = materials::of_rows(import).any(|material| !material.is_empty());
    if has_materials {
        skipped.dismiss_material_headings();
    }
    materials::distinguish(import, &distinctions);
    import.doubts.extend(body.doubts());
    Ok(skipped)
}

/// Why a row above the header is no item.
fn reason_above(head: &Head, line: usize, cells: &[String]) -> WhySkipped {
    let is_as_wide = records::count_filled(cells) >= records::count_filled(head.titles());
    let looks_like_item = !head.titles().is_empty()
        && is_as_wide
        && cells.len() >= FEWEST_CELLS_OF_STRAY_ITEM
        && cells.iter().any(|cell| is_number(cell));
    match head.earlier_table {
        Some(header) if line >= header => WhySkipped::OtherTable(header),
        _ if looks_like_item => WhySkipped::ItemAboveTable,
        _ => WhySkipped::AboveTable,
    }
}

/// The number of factors in the first cell under a header such as `Size`. A panel's thickness is
/// no side, unless the table is one of boxes.
fn axes_of_size_column(survey: &Survey, columns: &[Column]) -> Option<usize> {
    let content = survey.contents.get(Column::Size.index_in(columns)?)?;
    let size = content.filled().next()?;
    if survey.table.sides().count() == 2 && rows::panel(size).is_some() {
        return Some(2);
    }
    Some(size.split(TIMES).count().min(limits::DIMENSIONS))
}

fn check_sides(columns: &[Column], table: &Table) -> Result<(), Unreadable> {
    if columns.contains(&Column::Size) {
        return Ok(());
    }
    for side in table.sides() {
        if !columns.contains(&Column::Is(side)) {
            let cause = format!("no column is the {side}");
            return Err(Unreadable::settled_by(cause, Remedy::Columns));
        }
    }
    for &column in columns {
        if let Column::Is(side) = column
            && side.is_side()
            && table.column(side).is_none()
        {
            let others = words::listed(table.sides().map(|other| other.to_string()), "and");
            let cause = format!(
                "a {side} does not go with a {others}: a flat item has a width and a height, and \
                 a box a depth too"
            );
            return Err(Unreadable::settled_by(cause, Remedy::Columns));
        }
    }
    Ok(())
}
