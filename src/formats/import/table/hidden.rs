//! The rows and columns that are read from a sheet, and that its user does not see.

use super::skipped;
use super::survey::Survey;
use crate::formats::import::source::Sheet;
use crate::formats::import::{Column, Doubt};
use crate::model::words;

/// Whoever filters a sheet may mean only the rows that show, and whoever folds a group means all.
pub fn rows(sheet: &Sheet, lines_of_items: &[usize]) -> Option<Doubt> {
    let mut lines = lines_of_items.to_vec();
    lines.retain(|&line| sheet.hidden_lines.contains(line));
    (!lines.is_empty()).then(|| {
        Doubt::new(format!(
            "The sheet has hidden parts, in {}, and they are taken like the others. Delete them \
             if they are not wanted, and show them if they are.",
            skipped::rows(&lines)
        ))
    })
}

pub fn columns(sheet: &Sheet, survey: &Survey, columns: &[Column]) -> Option<Doubt> {
    let is_used = |index: usize| {
        columns
            .get(index)
            .is_some_and(|&column| column != Column::Unused)
    };
    let hidden: Vec<_> = survey
        .indices()
        .filter(|&index| is_used(index) && sheet.hidden_columns.contains(index + 1))
        .map(|index| survey.mention(index))
        .collect();
    (!hidden.is_empty()).then(|| {
        Doubt::new(format!(
            "The sheet has {} hidden, which is used all the same. Delete what is out of date, and \
             show what is not.",
            words::listed(hidden, "and")
        ))
    })
}
