//! What the cells of a column look like, whatever its header says.

use std::collections::{HashMap, HashSet};

use crate::formats::import::header::labels;
use crate::formats::import::header::vocabulary::NOTHING;
use crate::formats::import::products::is_number;
use crate::job::notation::{self, Decimal, Notation, TIMES};
use crate::job::values;
use crate::model::Unit;

/// A column with a number as large as this is not suspected of being a count.
const LARGE_COUNT: u64 = 10_000;

/// It takes this many numbers to tell running ones from counts such as 1 and 2.
const SHORTEST_RUN: usize = 3;

/// In a short list, this many texts are few if any of them repeats.
const FEW_TEXTS: usize = 3;

/// The cells of one column in a sample of the rows. Those that say nothing are empty.
pub struct Content<'a> {
    cells: Vec<&'a str>,
}

/// Whether a cell is empty, or says `-` or `n/a`.
pub fn is_blank(cell: &str) -> bool {
    const LONGEST_BLANK: usize = 4;
    let is_symbol = |character: char| "#?½¼¾⅛⅜⅝⅞".contains(character);
    let is_rule = !cell.contains(|character: char| character.is_alphanumeric());
    !cell.contains(is_symbol) && (is_rule || (cell.len() <= LONGEST_BLANK && NOTHING.has(cell)))
}

/// A length as a float, in whatever unit it is written.
pub fn magnitude(cell: &str) -> Option<f64> {
    if let Ok(number) = cell.parse() {
        return Some(number);
    }
    let unit = notation::last_unit(cell).unwrap_or(Unit::Millimetre);
    let notation = Notation {
        decimal: Some(Decimal::Point),
        ..Notation::of(unit)
    };
    let length = notation.length(notation::bare_count(cell)).ok()?;
    Some(length.to_f64())
}

impl<'a> Content<'a> {
    pub fn of(rows: &[&'a [String]], column: usize) -> Self {
        let cell = |row: &&'a [String]| match row.get(column) {
            Some(cell) if !is_blank(cell) => cell.as_str(),
            _ => "",
        };
        Self {
            cells: rows.iter().map(cell).collect(),
        }
    }

    /// One for each row of the sample.
    pub fn cells(&self) -> &[&'a str] {
        &self.cells
    }

    pub fn filled(&self) -> impl Iterator<Item = &'a str> {
        self.cells.iter().copied().filter(|cell| !cell.is_empty())
    }

    pub fn is_empty(&self) -> bool {
        self.filled().next().is_none()
    }

    /// Whether there are cells, and all pass a test.
    pub fn all(&self, test: impl Fn(&str) -> bool) -> bool {
        !self.is_empty() && self.filled().all(test)
    }

    /// Whether over half of the cells pass a test. A stray mistake does not change that.
    pub fn mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        2 * self.filled().filter(|cell| test(cell)).count() > self.filled().count()
    }

    pub fn distinct(&self) -> usize {
        self.filled().collect::<HashSet<_>>().len()
    }

    pub fn holds_numbers(&self) -> bool {
        self.mostly(is_number)
    }

    /// Whether the cells are like `TUBE 40x40x3` or `IPE 200`.
    pub fn holds_sections(&self) -> bool {
        self.mostly(|cell| labels::section_in(cell).is_some())
    }

    /// The cells as counts, if all are small whole numbers.
    pub fn counts(&self) -> Option<Vec<u64>> {
        let count = |cell| values::whole(notation::bare_count(cell)).ok();
        let counts: Vec<_> = self.filled().map(count).collect::<Option<_>>()?;
        let are_small = counts.iter().all(|&count| count < LARGE_COUNT);
        (are_small && !counts.is_empty()).then_some(counts)
    }

    /// Whether the cells say themselves that they are counts, as `3 pcs` and `×2` do.
    pub fn says_pieces(&self) -> bool {
        let is_marked = |cell: &str| notation::is_count(cell) || cell.starts_with(TIMES);
        self.counts().is_some() && self.mostly(is_marked)
    }

    /// Whether the cells number the rows. In the first column, that takes fewer of them to believe.
    pub fn is_running(&self, is_first_column: bool) -> bool {
        let Some(numbers) = self.counts() else {
            return false;
        };
        let rises_by_one = numbers.windows(2).all(|pair| pair[1] == pair[0] + 1);
        let is_long = numbers.len() >= SHORTEST_RUN;
        rises_by_one && (is_long || (is_first_column && numbers[0] <= 1))
    }

    /// Whether the cells are a few texts that repeat, as materials do and names do not.
    pub fn holds_few_texts(&self) -> bool {
        let is_switch = |cell: &str| values::switch(cell).is_ok();
        let distinct = self.distinct();
        let filled = self.filled().count();
        let repeats = 2 * distinct <= filled || (distinct <= FEW_TEXTS && distinct < filled);
        repeats && !self.holds_numbers() && !self.mostly(is_switch)
    }

    /// Whether there are more than a few texts, and none comes twice.
    pub fn holds_unique_texts(&self) -> bool {
        let distinct = self.distinct();
        distinct > FEW_TEXTS && distinct == self.filled().count() && !self.holds_numbers()
    }

    /// Whether two rows differ in what `key` makes of this column, and in none of the others.
    pub fn splits(&self, others: &[&Self], key: impl Fn(&str) -> String) -> bool {
        let mut first_of_group = HashMap::new();
        self.cells.iter().enumerate().any(|(row, cell)| {
            let key = key(cell);
            let group: Vec<_> = others.iter().map(|other| other.cells[row]).collect();
            !key.is_empty() && *first_of_group.entry(group).or_insert(key.clone()) != key
        })
    }
}
