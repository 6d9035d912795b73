//! The columns that could change the answer: those that are not used and may matter, and those
//! that are used on a guess.

mod demands;
mod guesses;
mod rivals;

use super::sides;
use super::survey::Survey;
use crate::formats::import::{Choice, Column, Doubt, Remedy};
use crate::model::words;

/// What a user does who accepts that a column is not used.
const GO_ON: &str = "go on all the same";

pub fn of(survey: &Survey, columns: &[Column]) -> Vec<Doubt> {
    let mut columns = columns.to_vec();
    columns.resize(columns.len().max(survey.titles.len()), Column::Unused);
    let review = Review {
        survey,
        axes: sides::count(survey, &columns),
        columns,
    };
    let mut doubts: Vec<_> = survey
        .indices()
        .filter(|&index| !survey.contents[index].is_empty())
        .filter_map(|index| review.of_column(index))
        .collect();
    doubts.extend(review.unmet_demands());
    doubts
}

struct Review<'a> {
    survey: &'a Survey<'a>,
    /// At least one for each title.
    columns: Vec<Column>,
    axes: usize,
}

impl Review<'_> {
    fn of_column(&self, index: usize) -> Option<Doubt> {
        match self.columns[index] {
            Column::Unused => self
                .other_count(index)
                .or_else(|| self.other_size(index))
                .or_else(|| self.other_material(index)),
            Column::Fixed => self.crossed_grain(index),
            column => self
                .guess(index, column)
                .or_else(|| self.material_in_name(index)),
        }
    }

    /// Whether any column is taken for a material, a section or a thickness.
    fn keeps_parts_apart(&self) -> bool {
        self.columns.iter().any(|column| column.keeps_apart())
    }

    /// A sentence that has a column as its subject.
    fn sentence(&self, index: usize, predicate: &str) -> String {
        format!("The column {} {predicate}.", self.survey.mention(index))
    }

    fn listed(&self, indices: &[usize]) -> String {
        words::listed(
            indices.iter().map(|&index| self.survey.mention(index)),
            "and",
        )
    }

    /// A doubt whose remedy takes its column for something, which may be what it is taken for now.
    fn offering(&self, text: String, action: &'static str, index: usize, column: Column) -> Doubt {
        let mut columns = self.columns.clone();
        Column::set(&mut columns, index, column);
        let choice = Choice {
            action,
            only_confirms: self.columns[index] == column,
            remedy: Remedy::ColumnsSuchAs(columns),
        };
        Doubt {
            columns: vec![index],
            text,
            choice: Some(choice),
        }
    }
}
