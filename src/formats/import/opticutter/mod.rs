//! optiCutter's projects: each row starts with a key that says what it is.

mod parts;
mod stock;

use self::parts::PartFormat;
use super::numbers::{self, DecimalHint, Written};
use super::records::HEAD_ROWS;
use super::table::Page;
use super::{Import, Reading, Record, Unreadable, empty_table};
use crate::job::{Job, Table};
use crate::model::Field;

/// The keys of the rows that are of use here.
mod key {
    pub const PART: &str = "P";
    pub const STOCK: &str = "S";
    pub const KERF: &str = "K";
    pub const LEFT_TRIM: &str = "LT";
    pub const RIGHT_TRIM: &str = "RT";
    pub const TOP_TRIM: &str = "TT";
    pub const BOTTOM_TRIM: &str = "BT";
    pub const LEAST_OFFCUT: &str = "MR";
}

/// The letters in the longest key. Allowing more would take short names for keys.
const KEY_LETTERS: usize = 3;

/// With more notes than this, skipped rows get none. More would bury the other notes.
const MOST_NOTES: usize = 50;

/// Whether a text is a project. Its keys might also be the names of items, such as `P` and `S`,
/// so it must have several parts, or else stock with a kerf or with nothing more.
pub fn is_project(page: Page) -> bool {
    let keys: Vec<_> = page
        .records()
        .take(HEAD_ROWS)
        .map(|(_, cells)| cells[0].clone())
        .collect();
    if !keys.iter().all(|key| is_key(key)) {
        return false;
    }
    let count = |wanted: &str| keys.iter().filter(|key| *key == wanted).count();
    match count(key::PART) {
        0 => false,
        1 => count(key::STOCK) > 0 && (count(key::KERF) > 0 || keys.len() == 2),
        _ => true,
    }
}

fn is_key(cell: &str) -> bool {
    let is_short = (1..=KEY_LETTERS).contains(&cell.len());
    let is_capitals = cell.bytes().all(|letter| letter.is_ascii_uppercase());
    cell.starts_with('@') || (is_short && is_capitals)
}

pub fn read(page: Page, job: &Job, table: &Table, reading: &Reading) -> Result<Import, Unreadable> {
    // Where the problem leaves the number of sides open, the parts are flat.
    let table = empty_table(job, table, reading.axes.or(Some(2)));
    let mut import = Import::with_columns_of(&table);
    import.has_fixed_format = true;

    let is_part = |(_, cells): &Record| cells[0] == key::PART;
    let (parts, others): (Vec<_>, Vec<_>) = page.records().partition(is_part);
    let format = PartFormat::of(&parts, &table)?;
    for (line, cells) in &parts {
        import.push(*line, format.row(Values::of(cells), &table))?;
    }
    import.doubts.extend(format.doubt(&parts));

    let used = stock::read(&others, job, &table, &mut import)?;
    for (line, cells) in &others {
        let key = &cells[0];
        let is_told = !key.starts_with('@') && import.notes.len() <= MOST_NOTES;
        if is_told && !used.contains(&key.as_str()) {
            let note = format!("skipped row {line} (the key {key} has no use here)");
            import.notes.push(note);
        }
    }
    let written = |_| Ok(Written::default());
    numbers::rewrite(
        &mut import,
        job.unit(),
        written,
        reading.decimal,
        DecimalHint::None,
    )?;
    Ok(import)
}

/// The cells of a row after its key.
#[derive(Clone, Copy)]
struct Values<'a>(&'a [String]);

impl<'a> Values<'a> {
    fn of(cells: &'a [String]) -> Self {
        Self(&cells[1..])
    }

    /// It is empty if the row ends before that.
    fn get(self, index: usize) -> &'a str {
        self.0.get(index).map_or("", String::as_str)
    }

    /// The text of a field, among values that stand in that order.
    fn of_field(self, field: Field, order: &[Field]) -> &'a str {
        let index = order.iter().position(|&other| other == field);
        index.map_or("", |index| self.get(index))
    }
}
