//! What a field shows of a job's text, and what the job keeps of a field's.
//!
//! In a job, a bare rate is always in m³/h, Pa or m/s. In a field it is in the unit that stands
//! beside it, which in a job in inches is cfm, in. w.g. or fpm.

use super::notation::{self, Decimal, Rate, TIMES};
use super::{Kind, Setting, values};
use crate::model::{Coordinates, Field, Rounding, Unit, words};

/// What a field or a cell holds.
#[derive(Clone, Copy)]
pub enum Entry {
    /// A length or a size, and which way it is rounded if the job's unit cannot hold it.
    Lengths(Rounding),
    Rate(Rate),
    Other,
}

impl Entry {
    pub fn of_setting(setting: &Setting) -> Self {
        match setting.kind {
            Kind::Length | Kind::Size => Self::Lengths(setting.rounding()),
            Kind::Rate(rate) => Self::Rate(rate),
            _ => Self::Other,
        }
    }

    pub fn of_field(field: Field) -> Self {
        if field.is_length() {
            return Self::Lengths(Rounding::Down);
        }
        Rate::of_field(field).map_or(Self::Other, Self::Rate)
    }

    /// The symbol of the unit that a bare number in the field has.
    pub fn symbol(self, unit: Unit) -> Option<&'static str> {
        match self {
            Self::Lengths(_) => Some(unit.symbol()),
            Self::Rate(rate) => Some(rate.shown_unit(unit).symbol),
            Self::Other => None,
        }
    }

    /// Whether a field's text has a unit of its own, so that no other must stand beside it.
    pub fn names_unit(self, text: &str) -> bool {
        match self {
            Self::Lengths(_) => notation::last_unit(text).is_some(),
            Self::Rate(rate) => !matches!(rate.split(text), Ok((_, None))),
            Self::Other => false,
        }
    }

    /// The field's text for what the job holds. What cannot be read is shown as it is.
    pub fn shown(self, kept: &str, unit: Unit) -> String {
        match self {
            Self::Lengths(_) => values::shown(kept, unit),
            Self::Rate(rate) => shown_rate(rate, kept, unit).unwrap_or_else(|| kept.to_owned()),
            Self::Other => kept.to_owned(),
        }
    }

    /// The job's text for what the user has typed.
    pub fn kept(self, typed: &str, unit: Unit) -> String {
        let changed = match self {
            Self::Lengths(rounding) => {
                ungrouped_millimetres(typed, unit).or_else(|| rounded_size(typed, unit, rounding))
            }
            Self::Rate(rate) => with_shown_unit(rate, typed, unit),
            Self::Other => None,
        };
        changed.unwrap_or_else(|| typed.to_owned())
    }
}

fn shown_rate(rate: Rate, kept: &str, unit: Unit) -> Option<String> {
    let (number, named) = rate.split(kept).ok()?;
    let wanted = rate.shown_unit(unit);
    if named.unwrap_or(rate.own_unit()) == wanted {
        return Some(number.to_owned());
    }
    let value = values::rate(rate, kept).ok()?;
    Some(words::decimal(wanted.measure(value.to_f64())))
}

/// A bare number with the unit that its field shows, unless that is our own.
fn with_shown_unit(rate: Rate, typed: &str, unit: Unit) -> Option<String> {
    let is_bare = matches!(rate.split(typed), Ok((_, None))) && typed.contains(notation::is_digit);
    let shown = rate.shown_unit(unit);
    (is_bare && shown != rate.own_unit()).then(|| format!("{} {}", typed.trim(), shown.symbol))
}

/// Nobody types thousandths of a millimetre, so `1,900` is 1900.
fn ungrouped_millimetres(typed: &str, unit: Unit) -> Option<String> {
    let is_grouped = |side: &str| notation::decimal_sign(side) == Some(Err(Decimal::Comma));
    let is_plain = |side: &str| is_grouped(side) || !side.contains(',');
    let is_in_millimetres = notation::last_unit(typed).unwrap_or(unit) == Unit::Millimetre;
    let is_settled = is_in_millimetres && typed.contains(',') && typed.split(TIMES).all(is_plain);
    let ungrouped = typed.replace(',', "");
    (is_settled && values::size(&ungrouped, unit).is_ok()).then_some(ungrouped)
}

/// A size in another unit that the job's cannot hold exactly, as `1900 mm` in a job in inches.
fn rounded_size(typed: &str, unit: Unit, rounding: Rounding) -> Option<String> {
    if values::size(typed, unit).is_ok() {
        return None;
    }
    let named = notation::last_unit(typed)?;
    let size = values::size(typed, named).ok()?;
    let rounded = |&side| {
        let exact = named.convert(side, unit);
        exact.unwrap_or_else(|| named.convert_roughly(side, unit, rounding))
    };
    Some(
        size.iter()
            .map(rounded)
            .collect::<Coordinates>()
            .to_string(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    const FLOW: Entry = Entry::Rate(Rate::Flow);

    #[test]
    fn a_bare_number_is_in_the_unit_that_the_field_shows() {
        assert_eq!(FLOW.kept("20,000", Unit::Inch), "20,000 cfm");
        assert_eq!(FLOW.shown("20,000 cfm", Unit::Inch), "20,000");
        assert_eq!(FLOW.shown("20,000 cfm", Unit::Millimetre), "33980");
        assert_eq!(FLOW.kept("18000", Unit::Millimetre), "18000");
        assert_eq!(FLOW.shown("3398", Unit::Inch), "2000");
    }

    #[test]
    fn any_unit_may_be_named_and_a_mistake_stays_as_typed() {
        assert_eq!(FLOW.kept("5 m3/s", Unit::Inch), "5 m3/s");
        assert_eq!(FLOW.shown("5 m3/s", Unit::Metre), "18000");
        for mistake in ["", "much", "5 gpm"] {
            assert_eq!(FLOW.kept(mistake, Unit::Inch), mistake);
            assert_eq!(FLOW.shown(mistake, Unit::Inch), mistake);
        }
        let length = Entry::Lengths(Rounding::Down);
        assert_eq!(length.kept("1900 mm", Unit::Inch), "74.8031");
        assert_eq!(length.kept("2,400x1,800", Unit::Millimetre), "2400x1800");
        assert_eq!(length.kept("1,900", Unit::Metre), "1,900");
        assert_eq!(length.kept("20 ft", Unit::Inch), "20 ft");
    }
}
