//! Tells a row of sums from an item, by its label and by adding up the rows above it.

use super::content::magnitude;

/// How far a sum may be off, as a share of itself. A spreadsheet rounds what it shows.
const TOLERANCE: f64 = 1e-3;

/// One item of a list is not yet a list to add up.
const FEWEST_ROWS: usize = 2;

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
    }

    /// Whether a cell holds the counts above it, added up.
    pub fn adds_counts(&self, count: &str) -> bool {
        let mut sums = [self.all, self.section].into_iter();
        sums.any(|sums| sums.rows > 0 && magnitude(count) == Some(sums.counts))
    }

    /// Whether a row's side is the sides above it added up, and its count is empty or their sum.
    /// A row that is labelled as a total may add up a single one.
    pub fn adds_sides(&self, first_side: &str, count: &str, is_labelled: bool) -> bool {
        let Some(side) = magnitude(first_side) else {
            return false;
        };
        let is_near = |sum: f64| (sum - side).abs() <= TOLERANCE * side;
        let fewest_rows = if is_labelled { 1 } else { FEWEST_ROWS };
        [self.all, self.section].into_iter().any(|sums| {
            let has_count = count.is_empty() || magnitude(count) == Some(sums.counts);
            let has_side = is_near(sums.sides) || is_near(sums.sides_of_copies);
            sums.rows >= fewest_rows && has_count && has_side
        })
    }
}
