//! What the user is told of columns that are in no doubt: which are not used, and which lie along
//! which axis.

use super::survey::Survey;
use crate::formats::import::header::Meaning;
use crate::formats::import::{Column, Import};
use crate::job::Table;
use crate::model::words;

/// The characters that a note spends on unused columns, of which an export may have dozens.
const UNUSED_COLUMNS_LENGTH: usize = 300;

pub fn add_on_columns(survey: &Survey, columns: &[Column], table: &Table, import: &mut Import) {
    let unused = unused_columns(survey, columns, import);
    import.notes.extend(unused);
    import.notes.extend(renamed_sides(survey, columns, table));
}

/// A column that is in doubt has its own message.
fn unused_columns(survey: &Survey, columns: &[Column], import: &Import) -> Option<String> {
    let is_unused = |&index: &usize| {
        let is_in_doubt = import
            .doubts
            .iter()
            .any(|doubt| doubt.columns.contains(&index));
        let is_there = !survey.titles[index].is_empty() || !survey.contents[index].is_empty();
        let column = columns.get(index).copied().unwrap_or(Column::Unused);
        column == Column::Unused && is_there && !is_in_doubt
    };
    let unused = survey.indices().filter(is_unused);
    let unused: Vec<_> = unused.map(|index| survey.mention(index)).collect();
    match &unused[..] {
        [] => None,
        [only] => Some(format!("the column {only} is not used")),
        _ => {
            let list = words::shortened(&words::listed(&unused, "and"), UNUSED_COLUMNS_LENGTH);
            Some(format!("the columns {list} are not used"))
        }
    }
}

/// Says which column lies along which axis, where the header has other names for them.
fn renamed_sides(survey: &Survey, columns: &[Column], table: &Table) -> Option<String> {
    let mut clauses = Vec::new();
    let mut is_any_renamed = false;
    for side in table.sides() {
        let index = Column::Is(side).index_in(columns)?;
        let header = *survey.headers.get(index)?;
        is_any_renamed |= header.is_some_and(|header| {
            let has_other_name = matches!(header.meaning, Meaning::Is(field) if field != side);
            has_other_name || header.is_cutting
        });
        clauses.push(format!("{} is the {side}", survey.mention(index)));
    }
    is_any_renamed.then(|| words::listed(clauses, "and"))
}
