//! Which column goes where, in a table with a header.

use super::air_units;
use super::sides;
use super::survey::Survey;
use super::turning;
use crate::formats::import::header::{Header, Meaning, labels, words_of};
use crate::formats::import::{Column, Remedy, Unreadable};
use crate::job::notation::{self, Rate};
use crate::job::values;
use crate::model::{Field, words};

/// The columns of a table. `axes` is the number of sides that an item has, if that is settled.
pub fn assign(survey: &Survey, axes: Option<usize>) -> Result<Vec<Column>, Unreadable> {
    let mut columns = named_fields(survey);
    sides::assign(survey, axes, &mut columns)?;
    if survey.has(Field::Material) {
        assign_materials(survey, &mut columns);
    }
    assign_name(survey, &mut columns);
    if survey.has(Field::Stages) {
        air_units::assign(survey, &mut columns);
    }
    refuse_repeats(survey, &columns)?;
    Ok(columns)
}

/// The columns that can be told without the sides, which is all that there is to show of a header
/// that lacks them.
pub fn named_fields(survey: &Survey) -> Vec<Column> {
    let mut columns = vec![Column::Unused; survey.titles.len()];
    // Rows that are switched off are left out even of a table that has no such column.
    for &field in survey.table.fields.iter().chain(&[Field::Enabled]) {
        let comes_later = field.is_side() || matches!(field, Field::Name | Field::Material);
        if !comes_later
            && let Some(index) = survey.find(Meaning::Is(field))
            && is_believable(survey, index, field)
        {
            columns[index] = Column::Is(field);
        }
    }
    if survey.has(Field::Count)
        && !columns.contains(&Column::Is(Field::Count))
        && let Some(index) = marked_counts(survey)
    {
        columns[index] = Column::Is(Field::Count);
    }
    if survey.has(Field::Class)
        && !columns.contains(&Column::Is(Field::Class))
        && let Some(index) = survey.indices().find(|&index| says_class(survey, index))
    {
        columns[index] = Column::Is(Field::Class);
    }
    if survey.has(Field::Rotate) {
        turning::assign(survey, &mut columns);
    }
    for index in survey.indices() {
        if columns[index] == Column::Unused && holds_units(survey, index) {
            columns[index] = Column::Unit;
        }
    }
    columns
}

/// Other tables take a plain `Class` for a colour, and so the header's meaning does not tell.
fn says_class(survey: &Survey, index: usize) -> bool {
    const CLASS_WORDS: [&str; 5] = ["class", "classe", "clase", "klasse", "класс"];
    let words = words_of(&survey.titles[index]);
    words
        .iter()
        .any(|word| CLASS_WORDS.contains(&word.as_str()))
}

/// Whether a column gives the unit of each row's lengths, or of its airflow or pressure drop.
fn holds_units(survey: &Survey, index: usize) -> bool {
    let content = &survey.contents[index];
    let has_rates = survey.has(Field::Airflow);
    let says_unit = || {
        words_of(&survey.titles[index])
            .iter()
            .any(|word| Header::read(word).is_some_and(|header| header.meaning == Meaning::Unit))
    };
    match survey.meaning(index) {
        _ if !survey.form.has_lengths() || content.holds_numbers() => false,
        // Whatever stands there is a unit, and one that is not known must be refused.
        Some(Meaning::Is(Field::Airflow | Field::PressureDrop)) => has_rates && says_unit(),
        _ if has_rates && content.mostly(|cell| Rate::of_unit(cell).is_some()) => true,
        _ => content.mostly(|cell| notation::unit_named(cell).is_some()) && says_unit(),
    }
}

/// A plain header is believed whatever stands below it, so that a mistake is reported at its cell.
/// Any other must be borne out by its cells.
fn is_believable(survey: &Survey, index: usize, field: Field) -> bool {
    let content = &survey.contents[index];
    match field {
        // The unit of a flow is no word that is known, and is dealt with later.
        Field::Airflow | Field::PressureDrop | Field::FinalDrop => true,
        _ if survey.has_own_title(index, field) => true,
        _ if survey.is_uncertain(index) => false,
        // `Use` may as well say what a part is for.
        Field::Enabled => content.is_empty() || content.mostly(|cell| values::switch(cell).is_ok()),
        Field::Rotate => content.is_empty() || content.mostly(turning::is_understood),
        _ => survey.is_plain(index) || survey.fits(index),
    }
}

/// The column whose cells are like `3 pcs`, under a header that is not understood.
fn marked_counts(survey: &Survey) -> Option<usize> {
    survey
        .indices()
        .find(|&index| survey.headers[index].is_none() && survey.contents[index].says_pieces())
}

/// Takes the material, and all else that keeps parts apart.
fn assign_materials(survey: &Survey, columns: &mut [Column]) {
    let axes = sides::count(survey, columns);
    let is_free = |index: usize, columns: &[Column]| {
        columns[index] == Column::Unused && !survey.is_uncertain(index)
    };
    let mut named = survey.ranked(|meaning| meaning == Meaning::Is(Field::Material));
    if axes <= 2 {
        named.extend(survey.ranked(|meaning| meaning == Meaning::Section));
    }
    named.retain(|&index| is_free(index, columns) && !is_about_each_row(survey, index));
    // A column that is empty here may be filled further down, but is not the first choice.
    named.sort_by_key(|&index| survey.contents[index].is_empty());
    for index in named {
        columns[index] = Column::next_material(columns);
    }

    for index in survey.indices() {
        let content = &survey.contents[index];
        if axes > 2 || !is_free(index, columns) {
            continue;
        }
        match survey.meaning(index) {
            Some(Meaning::Thickness) if survey.find(Meaning::Thickness) == Some(index) => {
                columns[index] = Column::Thickness;
            }
            // The other sides of a bar are its section.
            Some(side) if axes == 1 && is_across_bar(survey, side, index) => {
                columns[index] = Column::Section;
            }
            None | Some(Meaning::Description | Meaning::Kind)
                if axes == 1 && content.holds_sections() && is_section(survey, index, columns) =>
            {
                columns[index] = Column::next_material(columns);
            }
            _ => {}
        }
    }
}

/// Whether a header that is only partly understood stands over texts that never repeat. Those are
/// rather remarks than materials.
fn is_about_each_row(survey: &Survey, index: usize) -> bool {
    !survey.is_plain(index) && survey.contents[index].holds_unique_texts()
}

fn is_across_bar(survey: &Survey, side: Meaning, index: usize) -> bool {
    let is_across = match side {
        Meaning::Is(field) => matches!(field, Field::Width | Field::Height | Field::Depth),
        _ => side == Meaning::Size,
    };
    is_across && survey.find(side) == Some(index)
}

/// Whether a column of texts with sections in them keeps apart just what their sections do. That
/// of `post 40x40` and `rail 40x40` would keep more apart.
fn is_section(survey: &Survey, index: usize, columns: &[Column]) -> bool {
    let content = &survey.contents[index];
    let mut sections: Vec<_> = content.filled().map(labels::section_in).collect();
    sections.sort();
    sections.dedup();
    let splits = content.splits(&survey.material_contents(columns), str::to_owned);
    splits && sections.len() == content.distinct()
}

/// Words that differ from row to row make the best names, and a description gives way to a name.
fn assign_name(survey: &Survey, columns: &mut [Column]) {
    let has_words = |index: usize| survey.fits(index) && !survey.contents[index].holds_numbers();
    let mut names =
        survey.ranked(|meaning| matches!(meaning, Meaning::Is(Field::Name) | Meaning::Description));
    names.sort_by_key(|&index| {
        let repeats = survey.contents[index].holds_few_texts();
        let is_description = survey.meaning(index) == Some(Meaning::Description);
        let is_ours = survey.has_own_title(index, Field::Name);
        (
            !has_words(index),
            !is_ours,
            survey.is_uncertain(index),
            repeats,
            is_description,
        )
    });
    let indices = survey.ranked(|meaning| meaning == Meaning::Index);
    names.extend(indices.into_iter().filter(|&index| has_words(index)));
    let name = names
        .into_iter()
        .find(|&index| columns[index] == Column::Unused);
    if let Some(index) = name.filter(|_| survey.has(Field::Name)) {
        columns[index] = Column::Is(Field::Name);
    }
}

fn refuse_repeats(survey: &Survey, columns: &[Column]) -> Result<(), Unreadable> {
    for (title, &column) in survey.titles.iter().zip(columns) {
        // Of two names either will do, and two materials both count.
        let may_repeat = matches!(column, Column::Unused | Column::Is(Field::Name));
        if may_repeat || column.keeps_apart() || title.is_empty() {
            continue;
        }
        let is_namesake = |other: &&String| other.eq_ignore_ascii_case(title);
        if survey.titles.iter().filter(is_namesake).count() > 1 {
            let cause = format!("the column {} comes twice", words::quoted(title));
            return Err(Unreadable::settled_by(cause, Remedy::Columns));
        }
    }
    Ok(())
}
