//! What a table's head says of the units and the decimal sign of its numbers.

use super::head::Head;
use super::survey::Survey;
use crate::formats::import::header::{labels, units};
use crate::formats::import::numbers::{self, DecimalHint, Written};
use crate::formats::import::{Column, Separator};
use crate::job::notation::Decimal;
use crate::model::{Field, Unit, words};

/// The unit that a line above the table gives to all its lengths.
pub fn in_titles(head: &Head) -> Option<Unit> {
    let mut titles = head.records_above().iter();
    titles.find_map(|(_, cells)| labels::unit_in_title(cells.join(" ").trim()))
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
    if let Some(rate) = numbers::rate_of(field) {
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
        Separator::SEMICOLON => DecimalHint::Either,
        _ => DecimalHint::None,
    }
}
