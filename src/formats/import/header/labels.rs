//! What the words in a cell say of their row: that it is a total, or names a material or the stock.

use super::terms::{Term, terms_of};
use super::vocabulary::{self, MATERIALS, Noun, Qualifier, SECTIONS, SETTINGS, STOCK_TITLES};
use super::{Header, Meaning, PROSE_BYTES, units, words_of};
use crate::job::notation::{self, TIMES};
use crate::model::{Field, Unit};

/// A product that starts with a larger number is the size of a window or a panel, and no section.
const LARGEST_SECTION: u64 = 500;

/// In millimetres.
pub const THICKEST_PANEL: u64 = 50;

/// How surely a cell says that its row is a total.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TotalLabel {
    /// It says nothing else, as in `Total:`.
    Bare,
    /// It says what is added up, as in `Total length` and `Grand total: 2`.
    Sure,
    /// It has further words, as in `Oak total`. That may also be the name of an item.
    Likely,
}

impl TotalLabel {
    pub fn read(cell: &str) -> Option<Self> {
        if cell.len() >= PROSE_BYTES || !cell.contains(char::is_alphabetic) {
            return None;
        }
        // This spares nearly every cell of a long list the work of finding its terms.
        let is_total = |word: &String| {
            vocabulary::look_up(word).is_some_and(|entry| entry.qualifier == Some(Qualifier::Total))
        };
        let words = words_of(cell);
        let is_compound = |word: &String| word.starts_with("gesamt");
        if !words.iter().any(|word| is_total(word) || is_compound(word)) {
            return None;
        }
        let terms = terms_of(cell);
        Some(match terms[..] {
            [Term::Known(_)] => Self::Bare,
            _ if terms.iter().any(may_name_a_part) => Self::Likely,
            _ => Self::Sure,
        })
    }
}

fn may_name_a_part(term: &Term) -> bool {
    let is_thing = |noun: Noun| noun.meaning == Meaning::Is(Field::Name);
    term.is_unknown() || matches!(term, Term::Known(entry) if entry.noun.is_some_and(is_thing))
}

/// Whether the name of a row is that of a setting, such as `Kerf` or `Stock length`.
pub fn is_setting(name: &str) -> bool {
    let is_other_size = |header: Header| header.is_plain && header.is_size() && header.is_uncertain;
    SETTINGS.has(name) || Header::read(name).is_some_and(is_other_size)
}

/// The unit in a title such as `All dimensions in cm` or `Cut list (inches)`.
pub fn unit_in_title(title: &str) -> Option<Unit> {
    let is_measure = |term: &Term| {
        let is_about_lengths = |noun: Noun| matches!(noun.meaning, Meaning::Size | Meaning::Unit);
        matches!(term, Term::Known(entry) if entry.noun.is_some_and(is_about_lengths))
    };
    let is_about_units = terms_of(title).iter().any(is_measure) || title.ends_with([')', ']']);
    let has_figures = title.contains(notation::is_digit);
    units::length_unit(title).filter(|_| is_about_units && !has_figures)
}

/// Whether a title is about the stock or the containers. `Cut from stock` is about the items.
pub fn is_about_stock(title: &str) -> bool {
    let is_about_cuts = || {
        terms_of(title)
            .iter()
            .any(|term| term.is(Qualifier::Cutting))
    };
    !STOCK_TITLES.found_in(title).is_empty() && !is_about_cuts()
}

/// The common materials and the section that a text names, as in `oak` or `40x40x3`. It is empty
/// if there are none.
pub fn material_in(text: &str) -> String {
    let mut found = MATERIALS.found_in(text);
    found.extend(section_in(text));
    found.join(" ")
}

/// Likewise with a thickness such as `18 mm` in the place of the section, for a panel's name may
/// have its own size in it.
pub fn substance_in(text: &str) -> String {
    let mut found = MATERIALS.found_in(text);
    let words = words_of(text);
    let is_thickness = |pair: &&[String]| {
        let is_thin = pair[0]
            .parse()
            .is_ok_and(|side: u64| side <= THICKEST_PANEL);
        is_thin && notation::unit_named(&pair[1]) == Some(Unit::Millimetre)
    };
    found.extend(words.windows(2).find(is_thickness).map(<[String]>::concat));
    found.join(" ")
}

/// The section in `TUBE 40 x 40 x 3` or `Beam IPE200`, spelled so that equal ones compare equal.
pub fn section_in(text: &str) -> Option<String> {
    let words = words_of(&text.replace(TIMES, " x "));
    let is_number = |word: &String| word.starts_with(notation::is_digit);
    let is_in_size = |word: &&String| is_number(word) || *word == "x";
    let start = words.windows(2).position(|pair| {
        let is_product = pair[0]
            .parse()
            .is_ok_and(|side: u64| side <= LARGEST_SECTION)
            && pair[1] == "x";
        is_product || (is_number(&pair[1]) && SECTIONS.has(&pair[0]))
    })?;
    let rest = words[start + 1..].iter().take_while(is_in_size);
    let section: Vec<_> = words[start..=start].iter().chain(rest).cloned().collect();
    // The x of `2x rail` has no number after it.
    section
        .last()
        .is_some_and(is_number)
        .then(|| section.join(" "))
}
