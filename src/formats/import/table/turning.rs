//! The columns that say how an item may turn, in all their spellings.

use std::array;
use std::borrow::Cow;

use super::content::is_blank;
use super::survey::Survey;
use crate::formats::delimited::restored;
use crate::formats::import::Column;
use crate::formats::import::header::Meaning;
use crate::formats::import::header::vocabulary::{ANY_WAY, FIXED, UPRIGHT};
use crate::job::values;
use crate::model::{Field, Turning};

/// PackingSolver's number for a box that may lie in all six ways.
const ALL_WAYS: u64 = 0b11_1111;

/// Takes the columns that restrict turning, beside the one that allows it.
pub fn assign(survey: &Survey, columns: &mut [Column]) {
    let has_boxes = survey.form.has_any_axes();
    let has_axes = survey.find(Meaning::Axis(2)).is_some();
    for index in survey.indices() {
        let content = &survey.contents[index];
        let has_switches = content.is_empty() || content.all(|cell| values::switch(cell).is_ok());
        let is_mask = |cell: &str| values::whole(cell).is_ok_and(|ways| ways <= ALL_WAYS);
        let is_word = |cell: &str| is_understood(cell) && values::switch(cell).is_err();
        let column = match survey.meaning(index) {
            _ if survey.is_uncertain(index) => continue,
            Some(Meaning::Grain) => Column::Fixed,
            Some(Meaning::Oriented) if has_switches => Column::Oriented,
            Some(Meaning::Upright) if has_boxes && has_switches => Column::Upright,
            Some(Meaning::Way(way)) if has_boxes && has_switches => Column::Way(way),
            Some(Meaning::Orientation) if has_axes && has_boxes && content.all(is_mask) => {
                Column::Ways
            }
            // A bare yes or 1 under `Orientation` may allow turning as well as forbid it.
            Some(Meaning::Orientation) if content.all(is_word) => Column::Is(Field::Rotate),
            _ => continue,
        };
        if !columns.contains(&column) {
            columns[index] = column;
        }
    }
}

/// Whether a cell says how an item may turn.
pub fn is_understood(cell: &str) -> bool {
    values::turning(&in_our_words(cell.into())).is_ok()
}

fn in_our_words(cell: Cow<'_, str>) -> Cow<'_, str> {
    if cell.is_empty() || values::turning(&cell).is_ok() {
        cell
    } else if ANY_WAY.has(&cell) {
        "yes".into()
    } else if FIXED.has(&cell) {
        "no".into()
    } else if UPRIGHT.has(&cell) {
        "upright".into()
    } else {
        cell
    }
}

/// Whether a cell under a header such as `Grain` says that the part has one.
pub fn has_grain(cell: &str) -> bool {
    !is_blank(cell) && !ANY_WAY.has(cell) && values::switch(cell) != Ok(false)
}

/// What a row's columns together say of its turning. The strictest wins. `cell` gives the text of
/// a column, which is empty if there is none.
pub fn text<'a>(cell: impl Fn(Column) -> &'a str) -> Cow<'a, str> {
    let given = in_our_words(restored(cell(Column::Is(Field::Rotate))));
    let oriented = cell(Column::Oriented);
    let is_on = |column| !cell(column).is_empty() && values::is_on(cell(column));
    let is_forbidden = !given.is_empty() && values::switch(&given) == Ok(false);

    if has_grain(cell(Column::Fixed)) || is_on(Column::Oriented) || is_forbidden {
        "no".into()
    } else if is_on(Column::Upright) {
        "upright".into()
    } else if let Some(allowed) = ways(&cell) {
        values::turning_text(simplest(allowed)).into()
    } else if given.is_empty() && !oriented.is_empty() {
        "yes".into()
    } else {
        given
    }
}

/// The ways that PackingSolver's columns allow, if the row has any of them.
fn ways<'a>(cell: &impl Fn(Column) -> &'a str) -> Option<[bool; 6]> {
    let mask = cell(Column::Ways);
    if !mask.is_empty() {
        let bits = values::whole(mask).ok()?;
        return Some(array::from_fn(|way| bits & (1 << way) != 0));
    }
    let switches: [_; 6] = array::from_fn(|way| cell(Column::Way(way)));
    let has_any = switches.iter().any(|switch| !switch.is_empty());
    has_any.then(|| switches.map(values::is_on))
}

/// A box that is allowed no way at all lies as it is given.
fn simplest(allowed: [bool; 6]) -> Turning {
    let [_, turned @ ..] = allowed;
    if !allowed.contains(&false) {
        Turning::Yes
    } else if !turned.contains(&true) {
        Turning::No
    } else {
        Turning::Ways(allowed)
    }
}
