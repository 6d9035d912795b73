//! The unit that a header gives to its column.

use super::spelling::words_of;
use super::terms::{Term, terms_of};
use super::vocabulary::FOREIGN_UNITS;
use crate::job::notation::{self, Rate, RateUnit};
use crate::model::{Unit, words};

/// Names of units that are also common words, and count only at the end or in brackets.
const ALSO_WORDS: [&str; 3] = ["in", "po", "pie"];

/// The unit in `Length (in)`, `Длина, мм`, `width_cm` or `Length (")`.
pub fn length_unit(header: &str) -> Option<Unit> {
    if let Some(sign) = header.trim_end_matches([')', ']']).chars().last()
        && !sign.is_alphabetic()
        && let Some(unit) = notation::unit_named(&sign.to_string())
    {
        return Some(unit);
    }
    let words = words_of(header);
    let [_, .., last] = &words[..] else {
        return None;
    };
    let in_brackets = || {
        header
            .split(['(', ')', '[', ']'])
            .find_map(notation::unit_named)
    };
    let elsewhere = || {
        let mut clear = words
            .iter()
            .filter(|word| !ALSO_WORDS.contains(&word.as_str()));
        clear.find_map(|word| notation::unit_named(word))
    };
    notation::unit_named(last)
        .or_else(in_brackets)
        .or_else(elsewhere)
}

/// Refuses a header such as `Length (yd)`.
pub fn check_length_unit(header: &str) -> Result<(), String> {
    let Some(unit) = FOREIGN_UNITS.found_in(header).pop() else {
        return Ok(());
    };
    let known = words::listed(Unit::ALL.map(Unit::symbol), "or");
    Err(format!("the unit {} is not {known}", words::quoted(&unit)))
}

/// The unit in `Airflow (cfm)` or `dp_mbar`. What may be a unit and is not known is refused.
pub fn rate_unit(header: &str, rate: Rate) -> Result<Option<RateUnit>, String> {
    let words: Vec<_> = header
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    // The unit comes last, but for words such as `rated`.
    let mut words = &words[..];
    loop {
        if let Some(unit) = unit_at_end(words, rate) {
            return Ok(Some(unit));
        }
        match words {
            [before @ .., last] if is_qualifier(last) && notation::unit_named(last).is_none() => {
                words = before
            }
            [] | [_] => return Ok(None),
            _ if ends_with_name(words) => return Ok(None),
            _ => return Err(rate.refusal(remark(header))),
        }
    }
}

/// The `w.g.` of `cm w.g.` is only a part of a unit, and so none.
fn unit_at_end(words: &[&str], rate: Rate) -> Option<RateUnit> {
    (0..words.len()).find_map(|start| {
        let (before, name) = words.split_at(start);
        let is_whole = !before.last().is_some_and(|word| is_length_unit(word));
        rate.unit_named(&name.concat()).filter(|_| is_whole)
    })
}

/// `in` is left out, since it also joins a unit to its noun, as in `Resistance in Pa`.
fn is_length_unit(word: &str) -> bool {
    !word.eq_ignore_ascii_case("in") && notation::unit_named(word).is_some()
}

/// A few letters at the end are more likely a part of a unit than a name, as in `kg/h`.
fn ends_with_name(words: &[&str]) -> bool {
    const LONGEST_SYMBOL: usize = 3;
    let is_symbol = |word: &&str| word.chars().count() <= LONGEST_SYMBOL;
    match terms_of(&words.join(" ")).last() {
        Some(Term::Known(entry)) => {
            let is_strong = entry.noun.is_some_and(|noun| !noun.is_weak);
            is_strong || !words.last().is_some_and(is_symbol)
        }
        _ => false,
    }
}

fn is_qualifier(word: &str) -> bool {
    matches!(terms_of(word)[..], [Term::Known(entry)] if entry.qualifier.is_some())
}

/// What stands in a header's brackets or after its comma, or else its last word.
fn remark(header: &str) -> &str {
    let after_sign = header.rsplit_once(['(', '[', ',']);
    let (_, remark) = after_sign
        .or_else(|| header.rsplit_once([' ', '_']))
        .unwrap_or(("", header));
    remark.trim_matches([')', ']', ' '])
}
