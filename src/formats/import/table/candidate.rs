//! The rows that may be a table's header, and how well each fits.

use std::ops::Range;

use super::assignment::assign;
use super::content::is_blank;
use super::survey::Survey;
use crate::formats::import::header::labels::{self, TotalLabel};
use crate::formats::import::header::{Header, Meaning, is_header, units};
use crate::formats::import::products::is_number;
use crate::formats::import::records::count_filled;
use crate::formats::import::{Column, Record, Separator};
use crate::job::notation::{self, Rate};
use crate::model::Field;

/// What a header gains or loses as the header of the items. Of two equal ones, the first wins.
mod fit {
    /// A list of parts has counts more often than a list of sheets or of placements does.
    pub const COUNT: i32 = 200;
    pub const NAME: i32 = 100;
    /// These decide between a row alone and that row with the one above it.
    pub const STATED_UNIT: i32 = 10;
    pub const CUTTING_SIZE: i32 = 10;
    /// It has positions beside its sizes, and so is a result.
    pub const POSITIONS: i32 = -400;
    pub const UNCERTAIN_SIZE: i32 = -400;
    pub const STOCK_TITLE: i32 = -400;
    pub const NUMBER_AMONG_TITLES: i32 = -1000;
    pub const NO_ITEMS: i32 = -5000;
}

/// One or two rows that may be the header.
#[derive(Clone)]
pub struct Candidate {
    /// Their indices among the records.
    pub rows: Range<usize>,
    pub titles: Vec<String>,
}

impl Candidate {
    /// One row, with the row of units or the line of dashes that may stand below it.
    pub fn of_row(records: &[Record], index: usize) -> Self {
        let (_, cells) = &records[index];
        match records.get(index + 1) {
            Some((_, below)) if is_units(below) || below.iter().all(|cell| is_blank(cell)) => {
                Self {
                    rows: index..index + 2,
                    titles: joined(cells, below),
                }
            }
            _ => Self {
                rows: index..index + 1,
                titles: cells.clone(),
            },
        }
    }

    /// The headers that start at a record and name a size: that row, and that row with the next.
    pub fn starting_at(records: &[Record], index: usize, separator: Separator) -> Vec<Self> {
        let (_, cells) = &records[index];
        let below = records.get(index + 1).map(|(_, cells)| cells);
        let mut single = Self::of_row(records, index);
        // In typed text, `# width height` has one cell more than the rows below it.
        let is_one_longer = below.is_some_and(|below| below.len() + 1 == cells.len());
        if separator == Separator::Blanks && cells[0] == "#" && is_one_longer {
            single.titles.remove(0);
        }
        let mut candidates = vec![single];
        if let Some(below) = below
            && separator != Separator::Blanks
            && may_be_upper_row(cells)
            && !below.iter().any(|cell| is_number(cell))
            && !is_units(below)
        {
            let lower = Self::of_row(records, index + 1);
            candidates.push(Self {
                rows: index..lower.rows.end,
                titles: joined(&spread(cells, below), &lower.titles),
            });
        }
        candidates.retain(|candidate| is_header(&candidate.titles));
        candidates
    }

    /// The rows with values below it, up to the next table.
    pub fn sample<'a>(&self, records: &'a [Record]) -> Vec<&'a [String]> {
        let (_, own) = &records[self.rows.start];
        let mut sample = Vec::new();
        for (_, cells) in &records[self.rows.end..] {
            let has_values = cells.iter().any(|cell| is_number(cell));
            if !has_values && cells != own && starts_table(cells) {
                break;
            }
            let is_total = cells.iter().any(|cell| TotalLabel::read(cell).is_some());
            if has_values && !is_total {
                sample.push(&cells[..]);
            }
        }
        sample
    }

    /// The line of text right above it, if there is one.
    pub fn caption<'a>(&self, records: &'a [Record]) -> Option<&'a str> {
        let (_, cells) = records.get(self.rows.start.checked_sub(1)?)?;
        let text = cells.iter().find(|cell| !cell.is_empty())?;
        (count_filled(cells) == 1).then_some(text)
    }

    /// How well it fits. `None` if it does not name all the sides.
    pub fn fit(&self, records: &[Record], survey: &Survey, axes: Option<usize>) -> Option<Fit> {
        let columns = assign(survey, axes).ok()?;
        let sizes: Vec<_> = survey
            .indices()
            .filter(|&index| columns[index].is_size())
            .collect();
        let any_size = |test: &dyn Fn(Header) -> bool| {
            sizes
                .iter()
                .any(|&index| survey.headers[index].is_some_and(test))
        };
        let has_items = sizes
            .iter()
            .any(|&index| survey.contents[index].holds_numbers());
        let has_positions = [0, 1].into_iter().all(|axis| {
            let position = survey.find(Meaning::Axis(axis));
            position.is_some_and(|index| columns[index] == Column::Unused)
        });
        let states_unit = |&index: &usize| units::length_unit(&self.titles[index]).is_some();
        let is_of_stock = self.caption(records).is_some_and(labels::is_about_stock);

        let mut score = 0;
        for (applies, change) in [
            (columns.contains(&Column::Is(Field::Count)), fit::COUNT),
            (columns.contains(&Column::Is(Field::Name)), fit::NAME),
            (sizes.iter().any(states_unit), fit::STATED_UNIT),
            (any_size(&|header| header.is_cutting), fit::CUTTING_SIZE),
            (has_positions, fit::POSITIONS),
            (any_size(&|header| header.is_uncertain), fit::UNCERTAIN_SIZE),
            (is_of_stock, fit::STOCK_TITLE),
            (
                self.titles.iter().any(|title| is_number(title)),
                fit::NUMBER_AMONG_TITLES,
            ),
            (!has_items, fit::NO_ITEMS),
        ] {
            if applies {
                score += change;
            }
        }
        Some(Fit {
            score,
            has_items,
            is_of_stock,
        })
    }

    /// Whether it is rather a sentence that happens to have a word for a size in it: a comment, or
    /// a title over rows of several cells.
    pub fn is_prose(&self, records: &[Record]) -> bool {
        let is_plain = |title: &String| Header::read(title).is_some_and(|header| header.is_plain);
        let below = records
            .get(self.rows.end)
            .map_or(0, |(_, cells)| count_filled(cells));
        let is_title = count_filled(&self.titles) == 1 && below > 1;
        is_title && !self.titles.iter().any(is_plain)
    }
}

#[derive(Clone, Copy)]
pub struct Fit {
    pub score: i32,
    /// Whether there are sizes below it.
    pub has_items: bool,
    /// Whether its title says that it lists the stock.
    pub is_of_stock: bool,
}

/// Whether a row without numbers is the header of some table, be it one of screws or of prices.
pub fn starts_table(cells: &[String]) -> bool {
    let is_title = |cell: &&String| Header::read(cell).is_some_and(|header| header.is_plain);
    let titles = cells.iter().filter(is_title).count();
    titles >= 2 && 2 * titles >= count_filled(cells)
}

/// Whether a row is like `-, mm, [mm], pcs`.
fn is_units(cells: &[String]) -> bool {
    let is_unit = |cell: &String| {
        let name = cell.trim_matches(['(', ')', '[', ']']);
        notation::unit_named(name).is_some() || Rate::of_unit(name).is_some()
    };
    let is_value = |cell: &String| cell.contains(notation::is_digit) && !is_unit(cell);
    let is_size = |cell: &String| Header::read(cell).is_some_and(Header::is_size);
    cells.iter().any(is_unit) && !cells.iter().any(|cell| is_value(cell) || is_size(cell))
}

/// A lone text in the first column is a title of the whole table, and a label with its value is a
/// setting, as in `Project:` and `Kitchen`.
fn may_be_upper_row(cells: &[String]) -> bool {
    let filled = count_filled(cells);
    let is_title = filled == 1 && !cells[0].is_empty();
    let has_label = cells.iter().any(|cell| cell.ends_with(':'));
    let is_unit_setting = filled == 2 && !cells[0].is_empty() && is_units(cells);
    !is_title && !has_label && !is_unit_setting && !cells.iter().any(|cell| is_number(cell))
}

/// The upper row, with each text also over the titles to its right. A merged cell is saved so.
fn spread(upper: &[String], lower: &[String]) -> Vec<String> {
    let mut spread = upper.to_vec();
    spread.resize(upper.len().max(lower.len()), String::new());
    let is_side = |index: usize| {
        let header = lower.get(index).and_then(|title| Header::read(title));
        header.is_some_and(|header| header.is_size() || header.meaning == Meaning::Thickness)
    };
    for index in 1..spread.len() {
        // It goes on over the sides of one size, but not over the count that follows them.
        if spread[index].is_empty() && is_side(index - 1) && is_side(index) {
            spread[index] = spread[index - 1].clone();
        }
    }
    spread
}

fn joined(upper: &[String], lower: &[String]) -> Vec<String> {
    let title = |index: usize| {
        let mut parts: Vec<_> = [upper, lower]
            .iter()
            .filter_map(|row| row.get(index))
            .filter(|part| part.as_str() == "#" || !is_blank(part) || unit_sign(part))
            .map(String::as_str)
            .collect();
        parts.dedup();
        parts.join(" ")
    };
    (0..upper.len().max(lower.len())).map(title).collect()
}

fn unit_sign(cell: &str) -> bool {
    notation::unit_named(cell).is_some()
}
