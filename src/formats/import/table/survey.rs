//! All that is known of a table's columns: what their headers say, and what their cells look like.

use std::cmp::Reverse;
use std::iter;
use std::ops::RangeBounds;

use super::content::{Content, magnitude};
use crate::formats::import::Column;
use crate::formats::import::header::{Header, Meaning, units};
use crate::job::{Form, Table};
use crate::model::{Field, words};

/// What a column loses if its cells do not fit its header. It is more than words can make up for,
/// so that an empty `Cut length` gives way to a `Length`.
const MISFIT: i32 = 2000;

/// What a header such as `Number` loses against one that says what it is the number of.
const VAGUE: i32 = 300;

/// A size to cut is at most this many times the finished one. More is another measure.
pub const LARGEST_OVERSIZE: f64 = 1.5;

/// What a size loses if it is longer than that.
const FAR_LONGER: i32 = 700;

/// The columns of sizes that are compared, each with each. No export has more.
const MOST_COMPARED_SIZES: usize = 24;

/// A header with a sample of its rows, and the table that they are to fill.
pub struct Survey<'a> {
    pub titles: &'a [String],
    /// What each title means, if it is understood.
    pub headers: Vec<Option<Header>>,
    pub contents: Vec<Content<'a>>,
    pub form: &'a Form,
    pub table: &'a Table,
}

impl<'a> Survey<'a> {
    pub fn new(
        titles: &'a [String],
        rows: &[&'a [String]],
        form: &'a Form,
        table: &'a Table,
    ) -> Self {
        let contents: Vec<_> = (0..titles.len())
            .map(|column| Content::of(rows, column))
            .collect();
        let header_of = |(index, title): (usize, &String)| {
            let header = Header::read(title)?;
            // A resource may be called anything, such as `CPU count` or `Disk size`.
            if form.has_resources() && !header.is_plain {
                return None;
            }
            Some(settled_by_content(header, &contents[index], index))
        };
        let mut survey = Self {
            titles,
            headers: titles.iter().enumerate().map(header_of).collect(),
            contents,
            form,
            table,
        };
        survey.demote_sizes_of_stock();
        survey
    }

    /// Of `Bar length` and `Piece length`, the one that is far longer is that of the stock.
    fn demote_sizes_of_stock(&mut self) {
        let mut sizes = self.ranked(Meaning::is_size);
        sizes.truncate(MOST_COMPARED_SIZES);
        for &index in &sizes {
            let is_far_longer = |&other: &usize| {
                let is_sure = self.is_plain(other) && !self.is_uncertain(other);
                let is_alike = self.meaning(other) == self.meaning(index);
                is_sure && is_alike && self.mostly_in_ratio(index, other, LARGEST_OVERSIZE..)
            };
            if sizes.iter().any(is_far_longer)
                && let Some(header) = &mut self.headers[index]
                && header.has_further_words
            {
                header.score -= FAR_LONGER;
            }
        }
    }

    /// Whether, in most rows, one column's length over another's is in a range.
    pub fn mostly_in_ratio(&self, one: usize, other: usize, range: impl RangeBounds<f64>) -> bool {
        let unit_of = |index: usize| units::length_unit(&self.titles[index]);
        let units = unit_of(one).zip(unit_of(other));
        let scale = units.map_or(1.0, |(one, other)| one.metres() / other.metres());
        let pairs = iter::zip(self.contents[one].cells(), self.contents[other].cells());
        let ratios =
            pairs.filter_map(|(one, other)| Some(scale * magnitude(one)? / magnitude(other)?));
        let in_range = ratios.filter(|ratio| range.contains(ratio)).count();
        2 * in_range > self.contents[other].filled().count()
    }

    pub fn indices(&self) -> impl Iterator<Item = usize> + use<> {
        0..self.titles.len()
    }

    pub fn meaning(&self, index: usize) -> Option<Meaning> {
        self.headers[index].map(|header| header.meaning)
    }

    /// Whether a column's header may be about something else than its items.
    pub fn is_uncertain(&self, index: usize) -> bool {
        self.headers[index].is_some_and(|header| header.is_uncertain)
    }

    /// Whether all the words of a column's header are known.
    pub fn is_plain(&self, index: usize) -> bool {
        self.headers[index].is_some_and(|header| header.is_plain)
    }

    /// Whether only a column's cells have settled what its header means.
    pub fn is_vague(&self, index: usize) -> bool {
        self.headers[index].is_some_and(|header| header.is_vague)
    }

    /// Whether a column has the title that orthopack itself gives to a field.
    pub fn has_own_title(&self, index: usize, field: Field) -> bool {
        self.titles[index].eq_ignore_ascii_case(&field.key())
    }

    pub fn has(&self, field: Field) -> bool {
        self.table.column(field).is_some()
    }

    /// The columns that have a meaning, the likeliest first.
    pub fn ranked(&self, has_meaning: impl Fn(Meaning) -> bool) -> Vec<usize> {
        let mut indices: Vec<_> = self
            .indices()
            .filter(|&index| self.meaning(index).is_some_and(&has_meaning))
            .collect();
        indices.sort_by_cached_key(|&index| Reverse(self.score(index)));
        indices
    }

    /// The likeliest column for a meaning.
    pub fn find(&self, wanted: Meaning) -> Option<usize> {
        self.ranked(|meaning| meaning == wanted).first().copied()
    }

    /// How well a column's header and its cells fit its meaning.
    fn score(&self, index: usize) -> i32 {
        let by_words = self.headers[index].map_or(0, |header| header.score);
        if self.fits(index) {
            by_words
        } else {
            by_words - MISFIT
        }
    }

    /// Whether a column's cells are of the sort that its header promises.
    pub fn fits(&self, index: usize) -> bool {
        let content = &self.contents[index];
        match self.meaning(index) {
            Some(Meaning::Is(field)) if !field.holds_words() => content.holds_numbers(),
            Some(Meaning::Axis(_) | Meaning::Size) => content.holds_numbers(),
            _ => !content.is_empty(),
        }
    }

    /// The cells of the columns that are taken to keep parts apart.
    pub fn material_contents(&self, columns: &[Column]) -> Vec<&Content<'a>> {
        let pairs = self.contents.iter().zip(columns);
        pairs
            .filter(|(_, column)| column.keeps_apart())
            .map(|(content, _)| content)
            .collect()
    }

    /// How a message speaks of a column: by its title in quotation marks, or else by its number.
    pub fn mention(&self, index: usize) -> String {
        match self.titles[index].as_str() {
            "" => format!("number {}", index + 1),
            title => words::quoted(title),
        }
    }
}

/// Settles a header such as `Number` or `Nombre`, which may be over counts, indices or names.
fn settled_by_content(header: Header, content: &Content, index: usize) -> Header {
    if header.meaning != Meaning::Number {
        return header;
    }
    let meaning = if content.is_running(index == 0) {
        Meaning::Index
    } else if content.holds_numbers() {
        Meaning::Is(Field::Count)
    } else {
        Meaning::Is(Field::Name)
    };
    Header {
        meaning,
        score: header.score - VAGUE,
        is_vague: true,
        ..header
    }
}
