//! What a table's head says of the units and the decimal sign of its numbers.

use super::head::Head;
use super::survey::Survey;
use crate::formats::import::header::{Meaning, labels, units};
use crate::formats::import::numbers::{DecimalHint, Written};
use crate::formats::import::{Column, Record, Separator};
use crate::job::notation::{self, Decimal, Rate};
use crate::model::{Field, Unit, words};

/// The unit that a line above the table gives to all its lengths.
pub fn in_titles(head: &Head) -> Option<Unit> {
    // The header of a table further up speaks of its own columns only.
    let is_title = |(line, _): &&Record| head.earlier_table.is_none_or(|header| *line < header);
    let mut titles = head.records_above().iter().filter(is_title);
    titles.find_map(|(_, cells)| in_title(cells))
}

/// The unit in a line's whole text, or in a label with its value, such as `Units:` and `inches`.
fn in_title(cells: &[String]) -> Option<Unit> {
    let in_text = |cells: &[String]| labels::unit_in_title(cells.join(" ").trim());
    let mut settings = cells
        .windows(2)
        .filter(|pair| notation::unit_named(&pair[1]).is_some());
    in_text(cells).or_else(|| settings.find_map(in_text))
}

/// The units that a field's header gives to its numbers.
pub fn written(
    field: Field,
    titles: &[String],
    columns: &[Column],
    usual_unit: Option<Unit>,
) -> Result<Written, String> {
    let index = columns.iter().position(|&column| {
        column == Column::Is(field) || (column == Column::Size && field.is_side())
    });
    let title = index
        .and_then(|index| titles.get(index))
        .map_or("", String::as_str);
    let in_column = |cause| format!("column {}: {cause}", words::quoted(title));
    let mut written = Written::default();
    if let Some(rate) = Rate::of_field(field) {
        written.rate = units::rate_unit(title, rate).map_err(in_column)?;
    } else if field.is_length() {
        units::check_length_unit(title).map_err(in_column)?;
        written.length = units::length_unit(title).or(usual_unit);
    }
    Ok(written)
}

pub fn decimal_hint(survey: &Survey, columns: &[Column], separator: Separator) -> DecimalHint {
    // A word that is not used, such as `Pos`, is too little to go by.
    let writes_commas = survey.headers.iter().zip(columns).any(|(header, &column)| {
        column != Column::Unused && header.is_some_and(|header| header.writes_commas)
    });
    match separator {
        Separator::COMMA => DecimalHint::None,
        _ if writes_commas => DecimalHint::Likely(Decimal::Comma),
        Separator::SEMICOLON if !has_only_points(survey) => DecimalHint::Either,
        _ => DecimalHint::None,
    }
}

/// Whether the sizes, used or not, show a decimal point and no decimal comma. Other columns are no
/// evidence, since `1.2` may be a position.
fn has_only_points(survey: &Survey) -> bool {
    let sizes = survey.ranked(Meaning::is_size);
    let has = |sign| {
        let mut cells = sizes
            .iter()
            .flat_map(|&index| survey.contents[index].filled());
        cells.any(|cell| notation::decimal_sign(cell) == Some(Ok(sign)))
    };
    has(Decimal::Point) && !has(Decimal::Comma)
}
