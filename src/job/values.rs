//! Reads one cell or setting. An error is a clause that follows the name of the place.

use std::num::{IntErrorKind, ParseIntError};

use super::notation::{self, Decimal, Notation, NumberError, Rate, TIMES};
use crate::engine::Detour;
use crate::model::{Amount, Coordinates, Length, ParseLengthError, Turning, Unit, limits, words};

/// A value, or what is wrong with its text.
pub type Read<T> = Result<T, String>;

/// Puts the text into the error.
fn explained(text: &str, read: Result<Length, NumberError>) -> Read<Length> {
    read.map_err(|error| match text.trim() {
        "" => "a number is needed here".into(),
        _ => format!("{} {error}", words::quoted(text)),
    })
}

pub fn length(text: &str, unit: Unit) -> Read<Length> {
    explained(text, Notation::of(unit).length(text))
}

/// Lengths with a sign of multiplication between them. A unit at the end is that of all.
pub fn size(text: &str, unit: Unit) -> Read<Coordinates> {
    let notation = Notation {
        written: notation::last_unit(text).unwrap_or(unit),
        ..Notation::of(unit)
    };
    let sides = text
        .split(TIMES)
        .map(|side| notation.length(side))
        .collect::<Result<_, _>>();
    sides.map_err(|error| match error {
        NumberError::Number(ParseLengthError::NotANumber) => {
            format!("{} is not a size such as 1200x800", words::quoted(text))
        }
        error => format!("a side of {} {error}", words::quoted(text)),
    })
}

pub fn rectangle(text: &str, unit: Unit) -> Read<[Length; 2]> {
    (*size(text, unit)?).try_into().map_err(|_| {
        format!(
            "{} is not a width and a height such as 1200x800",
            words::quoted(text)
        )
    })
}

/// A length or a size as a field shows it: inches in fractions, and all else as it was typed.
pub fn shown(text: &str, unit: Unit) -> String {
    let is_decimal_inches =
        unit == Unit::Inch && text.contains('.') && notation::last_unit(text).is_none();
    if is_decimal_inches && let Ok(size) = size(text, unit) {
        return unit.shown_size(&size);
    }
    text.to_owned()
}

pub fn amount(text: &str) -> Read<Amount> {
    explained(text, notation::number(notation::bare_amount(text), None)).map(Amount)
}

/// A rate in our own unit, from a text that may name another.
pub fn rate(rate: Rate, text: &str) -> Read<Amount> {
    let (number, unit) = rate.split(text)?;
    let unit = unit.unwrap_or(rate.own_unit());
    // Nobody gives thousandths of a cubic foot a minute, so `20,000` is twenty thousand.
    let is_in_thousands = rate == Rate::Flow && unit.is_counted_in_thousands();
    let decimal = is_in_thousands.then_some(Decimal::Point);
    let number = explained(text, notation::number(number, decimal))?;
    explained(text, unit.converted(number)).map(Amount)
}

/// The air that goes through a duct. `30.000` may well be thirty thousand, and so is refused.
pub fn airflow(text: &str) -> Read<Amount> {
    let (number, unit) = Rate::Flow.split(text)?;
    let unit = unit.unwrap_or(Rate::Flow.own_unit());
    let is_ambiguous = notation::decimal_sign(number) == Some(Err(Decimal::Point));
    if unit.is_counted_in_thousands() && is_ambiguous {
        let text = words::quoted(text);
        return Err(format!(
            "{text} may have decimals or grouped thousands; write it without the point"
        ));
    }
    rate(Rate::Flow, text)
}

/// The text that [`airflow`] reads.
pub fn airflow_text(airflow: &Amount) -> String {
    notation::unambiguous(airflow.to_string())
}

pub fn whole(text: &str) -> Read<u64> {
    let digits = match text.trim().split_once('.') {
        // Spreadsheets write 3.0 for 3.
        Some((digits, decimals)) if decimals.bytes().all(|digit| digit == b'0') => digits,
        _ => text.trim(),
    };
    digits.parse().map_err(|error: ParseIntError| {
        let cause = match error.kind() {
            IntErrorKind::PosOverflow => "is too large",
            _ => "is not a whole number of 0 or more",
        };
        format!("{} {cause}", words::quoted(text))
    })
}

/// A whole number where anything beyond `u32` is over a limit anyway.
pub fn small_whole(text: &str) -> Read<u32> {
    whole(text).map(|number| u32::try_from(number).unwrap_or(u32::MAX))
}

/// A number of copies, as in `2`, `2 pcs` or `1,200`. An empty cell is 1.
pub fn count(text: &str) -> Read<u32> {
    if text.trim().is_empty() {
        return Ok(1);
    }
    let bare = notation::bare_count(text);
    let count = whole(bare).or_else(|cause| grouped_whole(bare).ok_or(cause))?;
    if count > limits::ITEMS {
        let limit = words::grouped(limits::ITEMS);
        return Err(format!("{count} is over the limit of {limit} items"));
    }
    Ok(count as u32)
}

fn grouped_whole(text: &str) -> Option<u64> {
    let number = notation::number(text, Some(Decimal::Point)).ok()?;
    whole(&number.to_string()).ok()
}

/// A decimal of 0 or more.
pub fn number(text: &str) -> Read<f64> {
    let Amount(number) = amount(text)?;
    if number < Length::ZERO {
        Err(format!("{number} is negative"))
    } else {
        Ok(number.to_f64())
    }
}

/// Yes or no, also as spreadsheets write it in Russian, German, French and Spanish.
pub fn switch(text: &str) -> Read<bool> {
    match text.trim().to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" | "x" | "да" | "истина" | "ja" | "wahr" | "oui" | "vrai"
        | "sí" | "si" | "verdadero" => Ok(true),
        "no" | "n" | "false" | "0" | "нет" | "ложь" | "nein" | "falsch" | "non" | "faux"
        | "falso" => Ok(false),
        _ => Err(format!("{} is neither yes nor no", words::quoted(text))),
    }
}

/// Whether the text of a switch says yes.
pub fn is_on(text: &str) -> bool {
    switch(text) == Ok(true)
}

/// The names of the first axes.
const AXES: [&str; 3] = ["x", "y", "z"];

/// `yes`, `no`, `upright`, the sides that may be vertical, as in `x+y up`, or the ways in which a
/// box may lie, as in `xyz+yxz`.
pub fn turning(text: &str) -> Read<Turning> {
    if let Ok(may_turn) = switch(text) {
        return Ok(if may_turn { Turning::Yes } else { Turning::No });
    }
    let word = text.trim().to_lowercase();
    if word == "upright" {
        return Ok(Turning::UPRIGHT);
    }
    if let Some(axes) = word.strip_suffix(" up")
        && axes.split('+').all(|axis| AXES.contains(&axis.trim()))
    {
        return Ok(Turning::Standing(AXES.map(|axis| axes.contains(axis))));
    }
    let names = Turning::ORDERS.map(way_name);
    if word
        .split('+')
        .all(|way| names.contains(&way.trim().to_owned()))
    {
        return Ok(Turning::Ways(names.map(|name| word.contains(&name))));
    }
    Err(format!(
        "{} is not yes, no, upright, or the sides that may be vertical, as in x+y up",
        words::quoted(text)
    ))
}

/// The name of a way in which a box lies, such as `yxz`.
pub fn way_name(order: [usize; 3]) -> String {
    order.map(|side| AXES[side]).concat()
}

/// The text that [`turning`] reads.
pub fn turning_text(turning: Turning) -> String {
    match turning {
        Turning::No => "no".into(),
        Turning::Yes => "yes".into(),
        Turning::UPRIGHT => "upright".into(),
        Turning::Standing(may_stand) => {
            let axes: Vec<_> = AXES
                .into_iter()
                .zip(may_stand)
                .filter(|&(_, may)| may)
                .map(|(axis, _)| axis)
                .collect();
            format!("{} up", axes.join("+"))
        }
        Turning::Ways(allowed) => {
            let names: Vec<_> = Turning::orders(allowed).map(way_name).collect();
            names.join("+")
        }
    }
}

/// The entries of a list.
pub(super) fn parts(text: &str) -> impl Iterator<Item = &str> {
    text.split([',', ';', ' ']).filter(|part| !part.is_empty())
}

/// A number from 1, as an index.
pub(super) fn index(text: &str) -> Read<usize> {
    (small_whole(text)? as usize)
        .checked_sub(1)
        .ok_or_else(|| "these numbers count from 1".into())
}

pub fn indices(text: &str) -> Read<Vec<usize>> {
    parts(text).map(index).collect()
}

/// Axes by their letters or by their numbers from 1, as indices.
pub fn axes(text: &str) -> Read<Vec<usize>> {
    parts(text).map(axis).collect()
}

fn axis(text: &str) -> Read<usize> {
    match AXES
        .iter()
        .position(|letter| text.eq_ignore_ascii_case(letter))
    {
        Some(axis) => Ok(axis),
        None => index(text).map_err(|_| {
            format!(
                "{} is not x, y, z or the number of an axis",
                words::quoted(text)
            )
        }),
    }
}

/// Detours such as `7:1:40x0`, whose placement and container count from 1.
pub fn detours(text: &str) -> Read<Vec<Detour>> {
    let detour = |part: &str| match part.split(':').collect::<Vec<_>>()[..] {
        [placement, container, corner] => Ok(Detour::new(
            index(placement)?,
            index(container)?,
            size(corner, Unit::default())?,
        )),
        _ => Err(format!(
            "{} is not a placement, a container and a corner, as in 7:1:40x0",
            words::quoted(part)
        )),
    };
    parts(text).map(detour).collect()
}

/// The text that [`detours`] reads.
pub fn detours_text(detours: &[Detour]) -> String {
    detours
        .iter()
        .map(|detour| {
            format!(
                "{}:{}:{}",
                detour.placement + 1,
                detour.container + 1,
                detour.position
            )
        })
        .collect::<Vec<_>>()
        .join(",")
}

/// The text that [`indices`] and [`axes`] read.
pub fn indices_text(indices: &[usize]) -> String {
    let numbers: Vec<_> = indices
        .iter()
        .map(|index| (index + 1).to_string())
        .collect();
    numbers.join(",")
}
