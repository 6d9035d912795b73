//! Columns that are used for something that their headers do not say.

use std::collections::HashSet;

use super::{GO_ON, Review};
use crate::formats::import::header::Meaning;
use crate::formats::import::header::vocabulary::ACROSS;
use crate::formats::import::table::content::Content;
use crate::formats::import::table::turning;
use crate::formats::import::{Column, Doubt};
use crate::job::{notation, values};
use crate::model::Field;

impl Review<'_> {
    pub(super) fn guess(&self, index: usize, column: Column) -> Option<Doubt> {
        let survey = self.survey;
        let content = &survey.contents[index];
        if column.keeps_apart() && self.axes > 2 && content.distinct() > 1 {
            let predicate =
                "is taken for the material, so boxes that differ in it never share a bin";
            let text = self.sentence(index, predicate);
            return Some(self.offering(text, "let them share", index, Column::Unused));
        }
        let meaning = survey.meaning(index);
        let is_unsaid = meaning.is_none() || survey.is_uncertain(index);
        let names_material = meaning.is_some_and(Meaning::keeps_apart);
        let names_size = meaning.is_some_and(Meaning::is_size);
        let role = match column {
            Column::Is(Field::Count) if is_unsaid && !content.says_pieces() => {
                "the count, which its header does not make clear".into()
            }
            Column::Is(Field::Count) if self.may_number_the_rows(index) => {
                "the count, and may as well number the rows".into()
            }
            // Where there are panels, a section may be a part of the building.
            _ if self.axes == 2 && meaning == Some(Meaning::Section) && is_mere_words(content) => {
                "the material, so parts that differ in it never share a bin".into()
            }
            _ if column.is_size() && is_unsaid && !survey.form.has_resources() => {
                format!("the {column}, which its header does not make clear")
            }
            Column::Thickness if !names_material => {
                "the thickness of panels, since it is always the least side".into()
            }
            _ if column.keeps_apart() && !names_material && !names_size => {
                "the section, so pieces that differ in it never share a bar".into()
            }
            _ => return None,
        };
        let text = self.sentence(index, &format!("is taken for {role}"));
        Some(self.offering(text, "confirm that", index, column))
    }

    /// Whether a column such as `Number` stands first, and rises from row to row.
    fn may_number_the_rows(&self, index: usize) -> bool {
        let counts = self.survey.contents[index].counts().unwrap_or_default();
        let rises = counts.len() > 1 && counts.is_sorted_by(|one, next| one < next);
        self.survey.is_vague(index) && index == 0 && rises
    }

    /// A grain forbids turning, but parts whose grains cross would have to be turned first.
    pub(super) fn crossed_grain(&self, index: usize) -> Option<Doubt> {
        let directions: HashSet<_> = self.survey.contents[index]
            .filled()
            .filter(|cell| turning::has_grain(cell) && values::switch(cell).is_err())
            .map(str::to_lowercase)
            .collect();
        let is_crossed = directions.len() > 1 || directions.iter().any(|grain| ACROSS.has(grain));
        let predicate = "has a grain that does not run along the first side. Such a part lies as \
                         it is listed, and is not turned to match, so swap its sides";
        let text = self.sentence(index, predicate);
        is_crossed.then(|| self.offering(text, GO_ON, index, Column::Fixed))
    }
}

/// Whether a column has several texts, and no figure in any.
fn is_mere_words(content: &Content) -> bool {
    content.distinct() > 1 && content.all(|cell| !cell.contains(notation::is_digit))
}
