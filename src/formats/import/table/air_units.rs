//! What headers mean in a table of air-handling units, and in no other.

use super::survey::Survey;
use crate::formats::import::Column;
use crate::formats::import::header::{Meaning, units, words_of};
use crate::job::notation::Rate;
use crate::model::Field;

/// Finds the airflows and the names, where the usual words have not.
pub fn assign(survey: &Survey, columns: &mut [Column]) {
    let airflow = Column::Is(Field::Airflow);
    if !columns.contains(&airflow)
        && let Some(index) = survey
            .indices()
            .find(|&index| holds_airflows(survey, index))
    {
        columns[index] = airflow;
    }
    let name = Column::Is(Field::Name);
    let holds_names = |&index: &usize| {
        let content = &survey.contents[index];
        // `Unit` stands over the names here, as do `AHU` and other words that are not known.
        let may_name = matches!(survey.meaning(index), None | Some(Meaning::Unit));
        let has_words = !content.is_empty() && !content.holds_numbers();
        columns[index] == Column::Unused && may_name && has_words
    };
    if !columns.contains(&name)
        && let Some(index) = survey.indices().find(holds_names)
    {
        columns[index] = name;
    }
}

/// Whether a header has the unit of a flow, or is its symbol, which other tables take for a count.
fn holds_airflows(survey: &Survey, index: usize) -> bool {
    let title = &survey.titles[index];
    matches!(units::rate_unit(title, Rate::Flow), Ok(Some(_))) || words_of(title) == ["q"]
}
