//! Tells a row of sums from an item, by its label and by adding up the rows above it.

use std::collections::HashSet;

use super::content::magnitude;
use crate::formats::import::header::labels::TotalLabel;

/// How far a sum may be off, as a share of itself. A spreadsheet rounds what it shows.
const TOLERANCE: f64 = 1e-3;

/// How many rows it takes to believe that a row without a label adds them up. Short lists of round
/// numbers do so by chance, and the more easily the less there is to match.
mod fewest_rows {
    pub const WITHOUT_NAME: usize = 2;
    /// Where the counts add up too: to suspect the row, and to skip it.
    pub const TO_SUSPECT: usize = 2;
    pub const TO_SKIP: usize = 3;
    pub const WITHOUT_COUNTS: usize = 4;
}

/// A row that has a size, and may be a total.
pub struct Suspect<'a> {
    pub label: Option<TotalLabel>,
    pub first_side: &'a str,
    pub count: &'a str,
    /// Whether it has no name, although the row before has one.
    pub drops_name: bool,
    pub follows_total: bool,
    /// Whether it has a name, and is the last row or a blank line follows.
    pub ends_section: bool,
}

pub enum Finding {
    Total,
    /// Only its figures say that it is a total.
    UnlabelledTotal,
    /// It is taken for an item, although something speaks against that.
    PossibleTotal,
    Item,
}

/// What some rows add up to.
#[derive(Clone, Copy, Default)]
struct Sums {
    rows: usize,
    counts: f64,
    /// Of the first side, with each row taken once.
    sides: f64,
    /// Likewise, with each row taken as often as its count says.
    sides_of_copies: f64,
}

/// The sums of all items so far, and of those since the last total.
#[derive(Default)]
pub struct Totals {
    all: Sums,
    section: Sums,
    /// The counts of all items before each total. A later total may add up from any of them.
    section_starts: HashSet<u64>,
}

impl Totals {
    pub fn add(&mut self, first_side: &str, count: &str) {
        let side = magnitude(first_side).unwrap_or(0.0);
        let count = magnitude(count).unwrap_or(1.0);
        for sums in [&mut self.all, &mut self.section] {
            sums.rows += 1;
            sums.counts += count;
            sums.sides += side;
            sums.sides_of_copies += side * count;
        }
    }

    pub fn start_section(&mut self) {
        self.section = Sums::default();
        self.section_starts.insert(self.all.counts as u64);
    }

    /// The number of items since the last total, if a total's count agrees with no sum above it.
    pub fn count_other_than(&self, stated: u64) -> Option<u64> {
        let before = (self.all.counts as u64).checked_sub(stated);
        let is_sum = before.is_some_and(|count| count == 0 || self.section_starts.contains(&count));
        // Some lists count their rows.
        let is_row_count = [self.all.rows, self.section.rows].contains(&(stated as usize));
        let differs = self.section.rows > 0 && !is_sum && !is_row_count;
        differs.then_some(self.section.counts as u64)
    }

    /// Whether a cell holds the counts above it, added up.
    pub fn adds_counts(&self, count: &str) -> bool {
        let mut sums = [self.all, self.section].into_iter();
        sums.any(|sums| sums.rows > 0 && magnitude(count) == Some(sums.counts))
    }

    pub fn has_items(&self) -> bool {
        self.all.rows > 0
    }

    pub fn judge(&self, row: &Suspect) -> Finding {
        match row.label {
            Some(TotalLabel::Bare | TotalLabel::Sure) => Finding::Total,
            Some(TotalLabel::Likely) if row.follows_total || self.rows_added(row) > 0 => {
                Finding::Total
            }
            Some(TotalLabel::Likely) => Finding::PossibleTotal,
            None if row.drops_name || row.ends_section => self.judge_unlabelled(row),
            None => Finding::Item,
        }
    }

    fn judge_unlabelled(&self, row: &Suspect) -> Finding {
        let rows = self.rows_added(row);
        let has_count = !row.count.is_empty();
        if (row.drops_name && rows >= fewest_rows::WITHOUT_NAME)
            || (has_count && rows >= fewest_rows::TO_SKIP)
        {
            Finding::UnlabelledTotal
        } else if rows >= fewest_rows::WITHOUT_COUNTS
            || (has_count && rows >= fewest_rows::TO_SUSPECT)
        {
            Finding::PossibleTotal
        } else {
            Finding::Item
        }
    }

    /// How many rows a row adds up: its side is their sum, and its count is empty or their sum.
    fn rows_added(&self, row: &Suspect) -> usize {
        let Some(side) = magnitude(row.first_side) else {
            return 0;
        };
        let is_near = |sum: f64| (sum - side).abs() <= TOLERANCE * side;
        let is_added = |sums: &Sums| {
            let has_count = row.count.is_empty() || magnitude(row.count) == Some(sums.counts);
            has_count && (is_near(sums.sides) || is_near(sums.sides_of_copies))
        };
        let added = [self.all, self.section].into_iter().find(is_added);
        added.map_or(0, |sums| sums.rows)
    }
}
