//! Cells that hold a number, or a product of numbers such as `592x592` or `3 × 1200`.

use crate::job::notation::{self, Decimal, Notation, TIMES};
use crate::model::{ParseLengthError, Unit};

/// Whether a cell is a length, a count or a product of such.
pub fn is_number(cell: &str) -> bool {
    is_one_number(cell) || cell.split(TIMES).all(is_one_number)
}

/// Whether a cell is several numbers with times signs between them. A count such as `x2` is not.
pub fn is_product(cell: &str) -> bool {
    cell.trim_matches(TIMES).contains(TIMES) && is_number(cell)
}

/// A number that is too large or too fine is still a number, and is reported at its cell later.
fn is_one_number(text: &str) -> bool {
    let notation = Notation {
        decimal: Some(Decimal::Point),
        ..Notation::of(Unit::Millimetre)
    };
    let bare = notation::bare_amount(notation::bare_count(text));
    notation.length(bare) != Err(ParseLengthError::NotANumber.into())
}

/// The factors of a size that is written in one cell.
pub struct Product {
    pub sides: Vec<String>,
    /// The factor that is no side: a count, or a filter's depth. It is empty if there is none.
    pub extra: String,
    /// That of a panel. It is empty if there is none.
    pub thickness: String,
}

impl Product {
    /// `None` unless the cell has a factor for each axis, and at most one more.
    pub fn read(cell: &str, axes: usize) -> Option<Self> {
        let factors: Vec<_> = cell.split(TIMES).collect();
        let mut sides: Vec<_> = factors.iter().map(|factor| factor.trim()).collect();
        let extra = match factors.len().checked_sub(axes)? {
            0 => "",
            1 => sides.remove(extra_index(&factors, axes)),
            _ => return None,
        };

        // The unit in `6 x 4 cm` is that of both sides.
        let last_side = sides.last()?;
        let shared_unit = notation::last_unit(cell).or(notation::last_unit(last_side));
        let with_unit = |side: &str| match shared_unit {
            Some(unit) if notation::last_unit(side).is_none() => format!("{side} {unit}"),
            _ => side.to_owned(),
        };
        Some(Self {
            sides: sides.into_iter().map(with_unit).collect(),
            extra: extra.to_owned(),
            thickness: String::new(),
        })
    }
}

/// Which factor is no side, where there is one more than there are axes.
fn extra_index(factors: &[&str], axes: usize) -> usize {
    if let Some(index) = factors.iter().position(|factor| notation::is_count(factor)) {
        return index;
    }
    if let [first, second] = factors {
        // In `3 × 1200` and `1200 × 3`, the count is the lesser whole number.
        let whole = |factor: &str| factor.trim().parse::<u64>().unwrap_or(u64::MAX);
        return if whole(second) < whole(first) { 1 } else { 0 };
    }
    // The count comes last, unless blanks set it apart at the front, as in `2 x 60x40`.
    let is_spaced =
        |sign: usize| factors[sign].ends_with(' ') || factors[sign + 1].starts_with(' ');
    if is_spaced(0) && !is_spaced(1) {
        0
    } else {
        axes
    }
}
