//! All that is known of a table's columns: what their headers say, and what their cells look like.

use std::cmp::Reverse;

use super::content::Content;
use crate::formats::import::Column;
use crate::formats::import::header::{Header, Meaning};
use crate::job::{Form, Table};
use crate::model::{Field, words};

/// What a column loses if its cells do not fit its header. It is more than words can make up for,
/// so that an empty `Cut length` gives way to a `Length`.
const MISFIT: i32 = 2000;

/// What a column of numbers loses as the name, where another has words.
const NUMBERS_AS_NAMES: i32 = 300;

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
            let meaning = meaning_by_content(header.meaning, &contents[index], index);
            Some(Header { meaning, ..header })
        };
        Self {
            titles,
            headers: titles.iter().enumerate().map(header_of).collect(),
            contents,
            form,
            table,
        }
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
    pub fn score(&self, index: usize) -> i32 {
        let Some(header) = self.headers[index] else {
            return 0;
        };
        let content = &self.contents[index];
        let is_name = matches!(
            header.meaning,
            Meaning::Is(Field::Name) | Meaning::Description
        );
        if !self.fits(index) {
            header.score - MISFIT
        } else if is_name && content.holds_numbers() {
            header.score - NUMBERS_AS_NAMES
        } else {
            header.score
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
fn meaning_by_content(meaning: Meaning, content: &Content, index: usize) -> Meaning {
    match meaning {
        Meaning::Number if content.is_running(index == 0) => Meaning::Index,
        Meaning::Number if content.holds_numbers() => Meaning::Is(Field::Count),
        Meaning::Number => Meaning::Is(Field::Name),
        _ => meaning,
    }
}
