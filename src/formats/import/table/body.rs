//! Tells the items among a table's rows from totals, titles, hardware and further tables.

use super::candidate::starts_table;
use super::content::{is_blank, magnitude};
use super::head::Head;
use super::rows::RowReader;
use super::skipped::{self, WhySkipped};
use super::survey::Survey;
use super::totals::{Finding, Suspect, Totals};
use crate::formats::import::header::Meaning;
use crate::formats::import::header::labels::{self, TotalLabel};
use crate::formats::import::header::vocabulary::{HARDWARE, LEFTOVERS, REMARKS};
use crate::formats::import::products::is_number;
use crate::formats::import::records::count_filled;
use crate::formats::import::{Column, Doubt, Record};
use crate::job::{notation, values};
use crate::model::Field;

/// After a blank line, a row of this many texts starts a table even if none of them is understood.
const TITLES_OF_UNKNOWN_TABLE: usize = 3;

/// A table with this many columns is more than a list of names, sizes and counts in one dimension.
const COLUMNS_OF_BILL: usize = 4;

/// Goes through the rows below a header, and remembers what it has seen.
pub struct Body<'a> {
    reader: &'a RowReader<'a>,
    header_rows: &'a [Record],
    /// The columns that say what sort of thing a row is.
    kinds: Vec<usize>,
    has_resources: bool,
    totals: Totals,
    /// The line of the header of the table that the rows belong to, if it is another.
    other_table: Option<usize>,
    previous: Previous,
    /// The lines of the items that may be totals.
    possible_totals: Vec<usize>,
    /// Whether a row with a count was skipped, which the totals may or may not include.
    has_skipped_count: bool,
    /// About the first total that the counts do not add up to.
    wrong_total: Option<Doubt>,
}

/// What is remembered of the row before.
#[derive(Default)]
struct Previous {
    /// It is `None` before the first row.
    line: Option<usize>,
    is_item: bool,
    /// Whether it is a total or a setting.
    is_skipped_figure: bool,
    has_name: bool,
    is_stock_title: bool,
}

impl<'a> Body<'a> {
    pub fn new(reader: &'a RowReader, head: &'a Head, survey: &Survey) -> Self {
        let is_kind = |meaning| matches!(meaning, Meaning::Kind | Meaning::Is(Field::Material));
        Self {
            reader,
            header_rows: head.header_rows(),
            kinds: survey.ranked(is_kind),
            has_resources: survey.form.has_resources(),
            totals: Totals::default(),
            other_table: None,
            previous: Previous::default(),
            possible_totals: Vec::new(),
            has_skipped_count: false,
            wrong_total: None,
        }
    }

    /// Why the next row is no item, if it is none. `next` is the row after it.
    pub fn reason_to_skip(&mut self, record: &Record, next: Option<&Record>) -> Option<WhySkipped> {
        let (line, cells) = record;
        let reason = self.judge(record, next);
        match reason {
            None => self.totals.add(self.first_side(cells), self.count(cells)),
            Some(WhySkipped::Total | WhySkipped::BareSum) => {
                self.wrong_total = self.wrong_total.take().or_else(|| self.check_total(record));
                self.totals.start_section();
            }
            Some(_) => self.has_skipped_count |= is_number(self.count(cells)),
        }
        self.previous = Previous {
            line: Some(*line),
            is_item: reason.is_none(),
            is_skipped_figure: matches!(
                reason,
                Some(WhySkipped::Total | WhySkipped::BareSum | WhySkipped::Setting)
            ),
            has_name: !self.name(cells).is_empty(),
            is_stock_title: reason.is_some()
                && lone_text(cells).is_some_and(labels::is_about_stock),
        };
        reason
    }

    /// What is in doubt about the totals, once all rows have been seen.
    pub fn doubts(self) -> impl Iterator<Item = Doubt> {
        let possible_total = (!self.possible_totals.is_empty()).then(|| {
            Doubt::new(format!(
                "The name or the figures suggest a total in {}, which is taken for a part. If it \
                 is a total, delete it.",
                skipped::rows(&self.possible_totals)
            ))
        });
        possible_total.into_iter().chain(self.wrong_total)
    }

    /// A total that the counts do not add up to shows that a row is lost or misread.
    fn check_total(&self, (line, cells): &Record) -> Option<Doubt> {
        let is_bare = |cell: &String| TotalLabel::read(cell) == Some(TotalLabel::Bare);
        if self.has_skipped_count || !cells.iter().any(is_bare) {
            return None;
        }
        let stated = values::whole(notation::bare_count(self.count(cells))).ok()?;
        let counted = self.totals.count_other_than(stated)?;
        Some(Doubt::new(format!(
            "The total in row {line} is {stated}, but the counts above it add up to {counted}, and \
             those are taken. Look for a row that is missing, or correct the total."
        )))
    }

    fn judge(&mut self, record: &Record, next: Option<&Record>) -> Option<WhySkipped> {
        let &(line, ref cells) = record;
        if self.repeats_header(cells) {
            let is_first_row = same_texts(cells, &self.header_rows[0].1);
            if is_first_row {
                self.other_table = self.previous.is_stock_title.then_some(line);
            }
            return Some(
                self.other_table
                    .map_or(WhySkipped::HeaderAgain, WhySkipped::OtherTable),
            );
        }
        let has_size = self.sizes(cells).all(starts_as_number);
        let follows_blank = self
            .previous
            .line
            .is_some_and(|previous| line > previous + 1);
        if !has_size && self.starts_other_table(cells, follows_blank) {
            self.other_table = Some(line);
        }
        if let Some(header) = self.other_table {
            Some(WhySkipped::OtherTable(header))
        } else if self.is_hardware(cells) {
            Some(WhySkipped::Hardware)
        } else if self.is_switched_off(cells) {
            Some(WhySkipped::SwitchedOff)
        } else if has_size {
            self.judge_sized(record, next, follows_blank)
        } else {
            let precedes_header = next.is_some_and(|(_, next)| self.repeats_header(next));
            self.judge_unsized(cells, follows_blank || precedes_header)
        }
    }

    /// A row with a size is an item, unless it is a total or a setting.
    fn judge_sized(
        &mut self,
        record: &Record,
        next: Option<&Record>,
        follows_blank: bool,
    ) -> Option<WhySkipped> {
        let (line, cells) = record;
        let name = self.name(cells);
        let is_set_off = follows_blank || self.previous.is_skipped_figure;
        if self.is_leftover(cells) {
            return Some(WhySkipped::Leftover);
        }
        if is_set_off && self.count(cells).is_empty() && labels::is_setting(name) {
            return Some(WhySkipped::Setting);
        }
        if is_commented_out(&cells[0]) {
            return Some(WhySkipped::CommentedOut);
        }
        if self.is_without_extent(cells) {
            return Some(WhySkipped::NoSize);
        }
        let row = Suspect {
            label: self.total_label(cells),
            first_side: self.first_side(cells),
            count: self.count(cells),
            drops_name: self.previous.has_name && name.is_empty(),
            follows_total: self.previous.is_skipped_figure,
            // A list without names has no place for a label, and so has no totals.
            ends_section: !name.is_empty()
                && next.is_none_or(|(next_line, _)| *next_line > line + 1),
        };
        match self.totals.judge(&row) {
            Finding::Total => Some(WhySkipped::Total),
            Finding::UnlabelledTotal => Some(WhySkipped::BareSum),
            Finding::PossibleTotal => {
                self.possible_totals.push(*line);
                None
            }
            Finding::Item => None,
        }
    }

    /// A bill of materials gives its screws the size 0. In a plain list, that is a mistake.
    fn is_without_extent(&self, cells: &[String]) -> bool {
        let is_bill = self.reader.header.len() >= COLUMNS_OF_BILL && !self.has_resources;
        let is_zero = |cell: &str| cell.starts_with('0') && magnitude(cell) == Some(0.0);
        is_bill && self.sizes(cells).all(is_zero) && !self.name(cells).is_empty()
    }

    /// A row without a whole size is no item, unless it looks like one with a mistake in it. That
    /// is reported at its cell later. `is_apart` says that a gap or a header sets it off.
    fn judge_unsized(&self, cells: &[String], is_apart: bool) -> Option<WhySkipped> {
        let first = cells.iter().find(|cell| !cell.is_empty())?;
        let has_no_size = self.sizes(cells).all(is_blank);
        let is_count_alone = count_filled(cells) == 1 && !self.count(cells).is_empty();
        let is_sum_of_counts = is_count_alone && self.totals.adds_counts(self.count(cells));
        if is_sum_of_counts || cells.iter().any(|cell| TotalLabel::read(cell).is_some()) {
            return Some(WhySkipped::Total);
        }
        // A heading that comes before all items is about all of them, and keeps none apart.
        let heads_material = self.totals.has_items()
            && lone_text(cells).is_some_and(|text| !labels::material_in(text).is_empty());
        let has_one_column = self.reader.columns.len() == 1;
        if heads_material && !has_one_column {
            return Some(WhySkipped::MaterialHeading);
        }
        if starts_comment(first) || REMARKS.has(first) {
            return Some(WhySkipped::Comment);
        }
        if cells.iter().all(|cell| is_blank(cell)) {
            return Some(WhySkipped::Rule);
        }
        let text = lone_text(cells).filter(|_| !has_one_column);
        let starts_section = is_apart || !self.previous.is_item;
        match text {
            Some(text)
                if starts_section
                    && (is_apart || has_no_size || !labels::material_in(text).is_empty()) =>
            {
                Some(WhySkipped::Title)
            }
            // Without a header, nothing says which cells a row should have.
            _ if self.header_rows.is_empty() || has_one_column => None,
            _ if has_no_size && self.is_continuation(cells) => Some(WhySkipped::Continuation),
            _ if has_no_size => Some(WhySkipped::NoSize),
            _ if is_apart && !self.sizes(cells).any(starts_as_number) => Some(WhySkipped::NoSize),
            _ => None,
        }
    }

    /// A row goes on with the one above if it has nothing in its first cell, no name and no count.
    fn is_continuation(&self, cells: &[String]) -> bool {
        cells[0].is_empty() && self.name(cells).is_empty() && self.count(cells).is_empty()
    }

    fn starts_other_table(&self, cells: &[String], follows_blank: bool) -> bool {
        if self.header_rows.is_empty() && !starts_table(cells) {
            return false;
        }
        let is_set_off = follows_blank || (self.previous.line.is_some() && !self.previous.is_item);
        let has_many_titles = count_filled(cells) >= TITLES_OF_UNKNOWN_TABLE
            && self.other_table.is_none()
            && !self.sizes(cells).all(is_blank);
        let is_all_text = !cells
            .iter()
            .any(|cell| cell.contains(notation::is_digit) && is_number(cell));
        is_all_text && (starts_table(cells) || (is_set_off && has_many_titles))
    }

    fn repeats_header(&self, cells: &[String]) -> bool {
        let mut rows = self.header_rows.iter();
        rows.any(|(_, titles)| same_texts(cells, titles))
    }

    fn is_hardware(&self, cells: &[String]) -> bool {
        let mut kinds = self.kinds.iter().filter_map(|&index| cells.get(index));
        kinds.any(|kind| HARDWARE.has(kind))
    }

    /// A plan that was made before lists its offcuts as `(offcut)`, among its parts. Without the
    /// brackets it is a name like any other.
    fn is_leftover(&self, cells: &[String]) -> bool {
        cells
            .iter()
            .any(|cell| cell.starts_with(['(', '[']) && LEFTOVERS.has(cell))
    }

    /// A table that has a switch of its own keeps the rows that are off.
    fn is_switched_off(&self, cells: &[String]) -> bool {
        let switch = self.cell(cells, Column::Is(Field::Enabled));
        !switch.is_empty()
            && self.reader.table.column(Field::Enabled).is_none()
            && values::switch(switch) == Ok(false)
    }

    /// A label stands before the sizes. After them, `2 in total` is a remark on an item.
    fn total_label(&self, cells: &[String]) -> Option<TotalLabel> {
        let columns = self.reader.columns;
        let first_size = columns.iter().position(|column| column.is_size())?;
        let name = Column::Is(Field::Name).index_in(columns);
        let label_at = |(index, cell): (usize, &String)| {
            let is_in_place = index < first_size || Some(index) == name;
            TotalLabel::read(cell).filter(|&label| is_in_place || label == TotalLabel::Bare)
        };
        cells.iter().enumerate().find_map(label_at)
    }

    /// The cells of the sizes. A typed line may have them elsewhere than the first line does.
    fn sizes<'c>(&self, cells: &'c [String]) -> impl Iterator<Item = &'c str> {
        let columns = self.reader.columns_of(cells);
        (0..columns.len())
            .filter(move |&index| columns[index].is_size())
            .map(|index| cells.get(index).map_or("", String::as_str))
    }

    fn first_side<'c>(&self, cells: &'c [String]) -> &'c str {
        self.sizes(cells).next().unwrap_or_default()
    }

    fn name<'c>(&self, cells: &'c [String]) -> &'c str {
        self.cell(cells, Column::Is(Field::Name))
    }

    fn count<'c>(&self, cells: &'c [String]) -> &'c str {
        self.cell(cells, Column::Is(Field::Count))
    }

    fn cell<'c>(&self, cells: &'c [String], column: Column) -> &'c str {
        let index = column.index_in(self.reader.columns);
        index
            .and_then(|index| cells.get(index))
            .map_or("", String::as_str)
    }
}

/// Looking at the first character spares nearly every cell the work of reading a number.
fn starts_as_number(cell: &str) -> bool {
    let is_digits = !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
    is_digits || is_number(cell)
}

/// The text of a row that has nothing else, unless it is a number or starts as a row of them does.
fn lone_text(cells: &[String]) -> Option<&str> {
    let text = cells.iter().find(|cell| !cell.is_empty())?;
    let is_words = !text.starts_with(notation::is_digit) || !labels::substance_in(text).is_empty();
    (count_filled(cells) == 1 && is_words && !is_number(text)).then_some(text)
}

fn same_texts(cells: &[String], titles: &[String]) -> bool {
    // Comparing the lengths first spares most rows the change of case.
    let is_same = |(cell, title): (&String, &String)| {
        cell.len() == title.len() && cell.to_lowercase() == title.to_lowercase()
    };
    count_filled(cells) == count_filled(titles) && cells.iter().zip(titles).all(is_same)
}

/// A spreadsheet's errors, such as `#REF!`, `#NAME?` and `#N/A`, only look like comments.
fn starts_comment(cell: &str) -> bool {
    let is_marked = cell.starts_with(['#', '`']) || cell.starts_with("//");
    is_marked && !cell.ends_with(['!', '?', 'A'])
}

/// `# old rail` is a row that was taken out of the list, whereas `#1` is a name.
fn is_commented_out(first_cell: &str) -> bool {
    let rest = first_cell
        .strip_prefix("# ")
        .or(first_cell.strip_prefix("//"));
    rest.is_some_and(|rest| rest.trim_start().starts_with(char::is_alphabetic))
}
