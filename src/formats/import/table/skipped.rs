//! The rows that are no items, and what the user is told of them.

use std::collections::BTreeMap;

use crate::formats::import::{Doubt, Import, Remedy};
use crate::model::words;

/// The rows that a message lists by number. More are easier to check, and make it longer.
const LISTED_ROWS: usize = 10;

/// Why a row is no item. The messages come in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum WhySkipped {
    Comment,
    Title,
    Total,
    AboveTable,
    SwitchedOff,
    HeaderAgain,
    /// It is only dashes, as below the header of a table in Markdown.
    Rule,
    Hardware,
    Leftover,
    Setting,
    Continuation,
    /// It belongs to a table whose header is at that line.
    OtherTable(usize),
    /// It has as many values as an item, and stands above the header.
    ItemAboveTable,
    NoSize,
    /// It has a size, and starts as a comment does.
    CommentedOut,
    /// It is a heading that names a material.
    MaterialHeading,
    /// It has no label, but adds up the rows above it.
    BareSum,
}

impl WhySkipped {
    fn phrase(self) -> &'static str {
        match self {
            Self::Comment | Self::CommentedOut => "a comment",
            Self::Title | Self::MaterialHeading => "a title",
            Self::Total | Self::BareSum => "a total",
            Self::AboveTable | Self::ItemAboveTable => "above the table",
            Self::SwitchedOff => "switched off",
            Self::HeaderAgain => "the header again",
            Self::Rule => "a line",
            Self::Hardware => "hardware or edging",
            Self::Leftover => "an offcut",
            Self::Setting => "a setting, which is not taken over",
            Self::Continuation => "continuing the row above",
            Self::OtherTable(_) => "another table",
            Self::NoSize => "without a size",
        }
    }

    /// What follows from skipping such rows, if that may be a mistake.
    fn consequence(self) -> Option<&'static str> {
        Some(match self {
            Self::OtherTable(_) => "Any parts there are left out.",
            Self::ItemAboveTable => "If there are parts there, move them below the header.",
            Self::NoSize => "If a part is meant there, it is left out until it has a size.",
            Self::CommentedOut => "If it is a part, take the sign off its name.",
            Self::MaterialHeading => {
                "If that names the material of the parts below it, they are not kept apart until \
                 it stands in a column \"material\"."
            }
            Self::BareSum => {
                "It has no such label, but adds up the rows above. If it is a part, move it to the \
                 top."
            }
            _ => return None,
        })
    }
}

/// The lines that were passed over, by reason.
#[derive(Default)]
pub struct Skipped(BTreeMap<WhySkipped, Vec<usize>>);

impl Skipped {
    pub fn add(&mut self, reason: WhySkipped, line: usize) {
        self.0.entry(reason).or_default().push(line);
    }

    /// Takes the headings that name materials for mere titles.
    pub fn dismiss_material_headings(&mut self) {
        if let Some(headings) = self.0.remove(&WhySkipped::MaterialHeading) {
            let titles = self.0.entry(WhySkipped::Title).or_default();
            titles.extend(headings);
            titles.sort_unstable();
        }
    }

    /// The first line that was passed over for a reason.
    pub fn first(&self, reason: WhySkipped) -> Option<usize> {
        self.0.get(&reason)?.first().copied()
    }

    /// Adds a note or a doubt for each reason. A user who has chosen the table knows of the others.
    pub fn report(&self, is_table_chosen: bool, import: &mut Import) {
        for (&reason, lines) in &self.0 {
            let note = format!("skipped {} ({})", rows(lines), reason.phrase());
            let is_elsewhere = matches!(
                reason,
                WhySkipped::OtherTable(_) | WhySkipped::ItemAboveTable
            );
            let consequence = reason.consequence();
            let Some(consequence) = consequence.filter(|_| !(is_elsewhere && is_table_chosen))
            else {
                import.notes.push(note);
                continue;
            };
            let mut doubt = Doubt::new(format!("{}. {consequence}", words::capitalised(&note)));
            if let WhySkipped::OtherTable(line) = reason {
                doubt = doubt.offering("read that table instead", Remedy::HeaderRow(line));
            }
            import.doubts.push(doubt);
        }
    }
}

/// `row 4`, `rows 4 and 9` or `rows 4–9 and 12`.
pub fn rows(lines: &[usize]) -> String {
    let mut parts = Vec::new();
    let mut listed = 0;
    for run in lines
        .chunk_by(|line, next| line + 1 == *next)
        .take(LISTED_ROWS)
    {
        parts.push(words::span(run[0], run.len()));
        listed += run.len();
    }
    if listed < lines.len() {
        let more = words::grouped((lines.len() - listed) as u64);
        parts.push(format!("{more} more"));
    }
    let noun = if lines.len() == 1 { "row" } else { "rows" };
    format!("{noun} {}", words::listed(parts, "and"))
}
