//! Which sheet of a workbook is read.

use super::header::{self, labels};
use super::records::{self, HEAD_ROWS};
use super::source::Sheet;
use super::table::Page;
use super::{Doubt, Import, Reading, Remedy, Unreadable, index_of, opticutter};
use crate::job::{Job, Table};
use crate::model::words;

/// The other sheets that a doubt names. More make a longer sentence.
const NAMED_SHEETS: usize = 5;

pub fn read(
    sheets: &[Sheet],
    job: &Job,
    table: &Table,
    reading: &Reading,
) -> Result<Import, Unreadable> {
    let lists = match reading.instance {
        Some(_) => Vec::new(),
        None => lists_of_items(sheets, job, table, reading),
    };
    let number = reading
        .instance
        .unwrap_or_else(|| likeliest(sheets, &lists) + 1);
    let sheet = &sheets[index_of(number, sheets.len(), "sheet")?];
    records::check_limits(&sheet.text)?;
    let mut import = Import::of_page(Page::of_sheet(sheet), job, table, reading)
        .map_err(|error| error.in_sheet(&sheet.name))?;
    import
        .doubts
        .extend(other_lists(sheets, &lists, number - 1));
    let names = sheets.iter().map(Sheet::title).collect();
    Ok(import.one_of(names, number, "sheet"))
}

/// The number, from 1, of the sheet that is read unless the user chooses another.
pub fn usual_number(sheets: &[Sheet], job: &Job, table: &Table, reading: &Reading) -> usize {
    likeliest(sheets, &lists_of_items(sheets, job, table, reading)) + 1
}

/// The indices of the sheets that show, and hold items that are not the stock.
fn lists_of_items(sheets: &[Sheet], job: &Job, table: &Table, reading: &Reading) -> Vec<usize> {
    let is_list = |&index: &usize| {
        let sheet = &sheets[index];
        let page = Page::of_sheet(sheet);
        !sheet.is_hidden
            && !labels::is_about_stock(&sheet.name)
            && records::check_limits(&sheet.text).is_ok()
            && (opticutter::is_project(page) || page.has_items(job, table, reading))
    };
    (0..sheets.len()).filter(is_list).collect()
}

/// The first list of items, or else the first sheet with a header, or else the first that is not
/// empty. A cover sheet has no header, but often a stray number.
fn likeliest(sheets: &[Sheet], lists: &[usize]) -> usize {
    let has_header = |sheet: &Sheet| {
        let mut records = Page::of_sheet(sheet).records().take(HEAD_ROWS);
        records.any(|(_, cells)| header::is_header(&cells))
    };
    let first_shown = |test: &dyn Fn(&Sheet) -> bool| {
        sheets
            .iter()
            .position(|sheet| !sheet.is_hidden && test(sheet))
    };
    let first_list = lists.first().copied();
    first_list
        .or_else(|| first_shown(&has_header))
        .or_else(|| first_shown(&|sheet| !sheet.text.is_empty()))
        .or_else(|| first_shown(&|_| true))
        .unwrap_or(0)
}

fn other_lists(sheets: &[Sheet], lists: &[usize], read: usize) -> Option<Doubt> {
    let others: Vec<_> = lists.iter().filter(|&&index| index != read).collect();
    let &&next = others.first()?;
    let names = others
        .iter()
        .take(NAMED_SHEETS)
        .map(|&&index| words::quoted(&sheets[index].name));
    let text = format!(
        "Only the sheet {} is read. There are sizes in {} too, which are left out.",
        words::quoted(&sheets[read].name),
        words::listed(names, "and")
    );
    Some(Doubt::new(text).offering("read the next instead", Remedy::Instance(next + 1)))
}
