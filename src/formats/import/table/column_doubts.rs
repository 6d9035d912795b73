//! The columns that could change the answer: those that are not used and may matter, and those
//! that are used on a guess.

use std::collections::HashSet;

use super::content::{Content, magnitude};
use super::survey::Survey;
use super::{sides, turning};
use crate::formats::import::header::{Meaning, labels, units};
use crate::formats::import::{Column, Doubt, Remedy};
use crate::job::values;
use crate::model::{Field, words};

const CONFIRM: &str = "confirm that";
const GO_ON: &str = "go on without it";

/// The angles, in degrees, by which a square cut is given.
const SQUARE_CUTS: [f64; 2] = [0.0, 90.0];

pub fn of(survey: &Survey, columns: &[Column]) -> Vec<Doubt> {
    let review = Review {
        survey,
        columns,
        axes: sides::count(survey, columns),
    };
    let doubt_of = |index: usize| {
        let doubt = match columns.get(index) {
            None | Some(Column::Unused) => review.of_unused(index),
            Some(&column) => review.of_used(index, column),
        }?;
        let column = Some(index);
        Some(Doubt { column, ..doubt })
    };
    survey.indices().filter_map(doubt_of).collect()
}

struct Review<'a> {
    survey: &'a Survey<'a>,
    columns: &'a [Column],
    axes: usize,
}

impl Review<'_> {
    fn of_unused(&self, index: usize) -> Option<Doubt> {
        if self.survey.contents[index].is_empty() {
            return None;
        }
        self.other_count(index)
            .or_else(|| self.other_size(index))
            .or_else(|| self.unmet_demand(index))
            .or_else(|| self.other_material(index))
    }

    fn of_used(&self, index: usize, column: Column) -> Option<Doubt> {
        let survey = self.survey;
        let content = &survey.contents[index];
        let meaning = survey.meaning(index);
        let is_guess = meaning.is_none() || survey.is_uncertain(index);
        let is_named_material = meaning.is_some_and(Meaning::keeps_apart);
        let role = match column {
            Column::Is(Field::Name) => return self.other_material(index),
            Column::Fixed => return self.mixed_grain(index),
            Column::Is(Field::Count) if is_guess && !content.says_pieces() => "the count".into(),
            _ if column.is_size() && is_guess && !survey.form.has_resources() => {
                format!("the {column}, which its header does not say")
            }
            Column::Thickness if !is_named_material => {
                "the thickness, since it is always the least side".into()
            }
            _ if column.keeps_apart() && self.axes > 2 && content.distinct() > 1 => {
                let text = self.sentence(
                    index,
                    "is taken for materials, so boxes that differ in it \
                    never share a bin",
                );
                return Some(self.offering(text, "let them share", index, Column::Unused));
            }
            _ if column.keeps_apart()
                && !is_named_material
                && !meaning.is_some_and(Meaning::is_size) =>
            {
                "sections, so pieces that differ in it never share a bar".into()
            }
            _ => return None,
        };
        let text = self.sentence(index, &format!("is taken for {role}"));
        Some(self.offering(text, CONFIRM, index, column))
    }

    /// A column that may be the count, where there is none or where it differs from the count.
    fn other_count(&self, index: usize) -> Option<Doubt> {
        let survey = self.survey;
        let content = &survey.contents[index];
        let counts = content.counts().filter(|_| survey.has(Field::Count))?;
        let is_named = survey.meaning(index) == Some(Meaning::Is(Field::Count));
        let pieces = words::grouped(counts.iter().sum::<u64>());
        let consequence = match Column::Is(Field::Count).index_in(self.columns) {
            Some(used) => {
                let used_content = survey.contents.get(used)?;
                let differs = used_content.counts().is_none_or(|used| used != counts);
                if !is_named || !differs || survey.is_uncertain(index) {
                    return None;
                }
                format!("The count is taken from {}", survey.mention(used))
            }
            None => {
                let are_labels = content.is_running(index == 0) || self.is_identifier(index);
                let is_unexplained = matches!(survey.meaning(index), None | Some(Meaning::Index));
                let changes_nothing = counts.iter().all(|&count| count == 1);
                if changes_nothing || !(is_named || (is_unexplained && !are_labels)) {
                    return None;
                }
                "Each row is taken once".into()
            }
        };
        let rows = words::counted(content.cells().len(), "row");
        let text = format!(
            "{} {consequence}, whereas it would make {pieces} pieces of {rows}.",
            self.sentence(index, "is not used, and may be the count"),
        );
        Some(self.offering(
            text,
            "take it for the count",
            index,
            Column::Is(Field::Count),
        ))
    }

    /// Whether a column has a header such as `No.`, and no number twice.
    fn is_identifier(&self, index: usize) -> bool {
        let content = &self.survey.contents[index];
        let is_unique = content.distinct() == content.filled().count();
        self.survey.meaning(index) == Some(Meaning::Index) && is_unique && index == 0
    }

    /// A size that is named as well as the one that is used, or a side more than the problem has.
    fn other_size(&self, index: usize) -> Option<Doubt> {
        let survey = self.survey;
        let header = survey.headers[index].filter(|header| header.is_size())?;
        if !survey.fits(index) || header.is_uncertain || survey.form.is_catalogue {
            return None;
        }
        let used = survey.indices().filter(|&other| {
            self.columns
                .get(other)
                .is_some_and(|column| column.is_size())
        });
        for other in used {
            let Some(rival) = survey.headers[other] else {
                continue;
            };
            let unit_of = |index: usize| units::length_unit(&survey.titles[index]);
            let is_tie = rival.meaning == header.meaning
                && rival.score == header.score
                && !header.is_cutting
                && unit_of(index) == unit_of(other);
            if is_tie && survey.contents[index].cells() != survey.contents[other].cells() {
                let column = self.columns[other];
                let clause = format!("is not used, and may be the {column}");
                let used = survey.mention(other);
                let text = format!("{} It is taken from {used}.", self.sentence(index, &clause));
                return Some(self.offering(text, "take this one", index, column));
            }
            if is_later_axis(header.meaning, rival.meaning) {
                let sides = words::counted(self.axes, "side");
                let clause = format!("is a further side, and is not used: items have {sides} here");
                return Some(self.offering(
                    self.sentence(index, &clause),
                    GO_ON,
                    index,
                    Column::Unused,
                ));
            }
        }
        None
    }

    /// Something that the list asks for, and that no algorithm here can honour.
    fn unmet_demand(&self, index: usize) -> Option<Doubt> {
        let survey = self.survey;
        let content = &survey.contents[index];
        if survey.form.is_catalogue {
            return None;
        }
        // The weight of a bar or a panel limits nothing, but that of cargo does.
        let is_cargo = survey.form.has_any_axes()
            && (self.axes > 2 || survey.material_contents(self.columns).is_empty());
        let clause = match survey.meaning(index)? {
            Meaning::Weight if is_cargo && !is_all_zero(content) => {
                "is a weight, which is not honoured: a bin may get more than it can carry, so add \
                 up each bin's load"
            }
            Meaning::Angle if has_slants(content) => {
                "is an angle, which is not honoured: every cut is taken to be square, so the \
                 lengths must be those to the longest points"
            }
            Meaning::Demand if !is_all_zero(content) => {
                "is a demand that is not honoured, so check the layout against it"
            }
            Meaning::Is(Field::Rotate)
            | Meaning::Orientation
            | Meaning::Upright
            | Meaning::Oriented
            | Meaning::Way(_)
            | Meaning::Grain
                if survey.has(Field::Rotate) =>
            {
                "is about turning, and is not understood: items may turn where they must not, or \
                 stay where they could turn. A column \"rotate\" with yes, no or upright is obeyed"
            }
            Meaning::Is(Field::Enabled) if content.mostly(|cell| values::switch(cell).is_ok()) => {
                "may switch rows off, and is not used: every row is taken"
            }
            _ => return None,
        };
        Some(self.offering(self.sentence(index, clause), GO_ON, index, Column::Unused))
    }

    /// A column that may be a material, and would keep apart what is now together.
    fn other_material(&self, index: usize) -> Option<Doubt> {
        let survey = self.survey;
        let content = &survey.contents[index];
        if self.axes > 2 || survey.form.is_catalogue || survey.form.has_resources() {
            return None;
        }
        let materials = survey.material_contents(self.columns);
        let differs = || content.splits(&materials, str::to_owned);
        let differs_in = |key: fn(&str) -> String| {
            content.mostly(|cell| !key(cell).is_empty()) && content.splits(&materials, key)
        };
        let names_materials = || match self.axes {
            1 => differs_in(labels::material_in),
            _ => differs_in(labels::substance_in),
        };
        let meaning = survey.meaning(index);
        if !survey.has(Field::Material) {
            let is_named = meaning.is_some_and(Meaning::keeps_apart) && !survey.is_uncertain(index);
            let clause = "is not used, since this problem keeps no materials apart: all are laid \
                out together. Split the list if they must not be";
            let text = self.sentence(index, clause);
            return (is_named && differs())
                .then(|| self.offering(text, GO_ON, index, Column::Unused));
        }
        let is_suspect = match meaning {
            _ if survey.is_uncertain(index) && meaning != Some(Meaning::Size) => false,
            // A colour such as #ff8800 is one to draw in.
            Some(Meaning::Is(Field::Colour)) => {
                !content.all(|cell| cell.starts_with('#')) && differs()
            }
            Some(Meaning::Is(Field::Name) | Meaning::Description | Meaning::Size) => {
                materials.is_empty() && names_materials() || self.axes == 1 && differs_in(section)
            }
            None | Some(Meaning::Kind) => {
                let repeats = materials.is_empty() && content.holds_few_texts() && differs();
                repeats || names_materials()
            }
            _ => false,
        };
        if !is_suspect {
            return None;
        }
        let container = if survey.form.has_stock() {
            "bar"
        } else {
            "bin"
        };
        let text = format!(
            "{} Parts that differ in it may now share a {container}.",
            self.sentence(index, "may give the material or the section")
        );
        let column = if self.columns.contains(&Column::Is(Field::Material)) {
            Column::Section
        } else {
            Column::Is(Field::Material)
        };
        Some(self.offering(text, "keep them apart", index, column))
    }

    /// A grain forbids turning, but parts whose grains cross would have to be turned first.
    fn mixed_grain(&self, index: usize) -> Option<Doubt> {
        let directions: HashSet<_> = self.survey.contents[index]
            .filled()
            .filter(|cell| turning::has_grain(cell) && values::switch(cell).is_err())
            .map(str::to_lowercase)
            .collect();
        let clause = "gives several directions. A part with a grain lies as it is listed, and is \
            not turned to match the others, so list the side along the grain first";
        let text = self.sentence(index, clause);
        (directions.len() > 1).then(|| self.offering(text, "go on as it is", index, Column::Fixed))
    }

    fn sentence(&self, index: usize, clause: &str) -> String {
        format!("The column {} {clause}.", self.survey.mention(index))
    }

    /// A doubt whose remedy takes a column for that, and no other column for the same.
    fn offering(&self, text: String, action: &'static str, index: usize, column: Column) -> Doubt {
        let mut columns = self.columns.to_vec();
        columns.resize(columns.len().max(self.survey.titles.len()), Column::Unused);
        Column::set(&mut columns, index, column);
        Doubt::new(text).offering(action, Remedy::ColumnsSuchAs(columns))
    }
}

fn section(cell: &str) -> String {
    labels::section_in(cell).unwrap_or_default()
}

/// Whether one side comes after another in the same naming, as `Z` does after `Y`.
fn is_later_axis(side: Meaning, used: Meaning) -> bool {
    match (side, used) {
        (Meaning::Axis(axis), Meaning::Axis(other))
        | (Meaning::Is(Field::Size(axis)), Meaning::Is(Field::Size(other))) => axis > other,
        _ => false,
    }
}

fn is_all_zero(content: &Content) -> bool {
    content.all(|cell| magnitude(cell).is_some_and(|number| number <= 0.0))
}

fn has_slants(content: &Content) -> bool {
    let is_square = |cell: &str| {
        let degrees = magnitude(cell.trim_end_matches(['°', 'º', ' ']));
        degrees.is_some_and(|degrees| SQUARE_CUTS.contains(&degrees))
    };
    !content.all(|cell| is_square(cell) || values::switch(cell) == Ok(false))
}
