//! What the header of a column means.
//!
//! A header is read as a phrase. Its head noun says what the column holds, and the other words how
//! well that fits: `Bar Length` is a length, `Length - raw` a better one, and `Total Length` none.

mod head_noun;
pub mod labels;
mod nouns;
mod spelling;
mod terms;
#[cfg(test)]
mod tests;
pub mod units;
pub mod vocabulary;

use self::head_noun::Head;
pub use self::spelling::words_of;
use self::terms::{Term, terms_of};
use self::vocabulary::{Language, Qualifier};
use super::products::is_number;
use crate::job::values;
use crate::model::{Field, Turning};

/// A cell of this many bytes is prose, and no header. A higher limit would allow longer remarks.
const PROSE_BYTES: usize = 100;

/// What a header gains or loses by its words. The steps are larger than any list of names is long,
/// so that the order within a list only breaks ties.
mod score {
    pub const EXACT: i32 = 1000;
    pub const CUTTING: i32 = 300;
    pub const TOTAL_COUNT: i32 = 200;
    pub const FINISHED: i32 = -100;
    pub const FURTHER_WORDS: i32 = -50;
    pub const UNKNOWN_WORDS: i32 = -150;
    /// It gives the type or the description of a material, and not its name.
    pub const INDIRECT: i32 = -100;
    pub const UNCERTAIN: i32 = -500;
}

/// What a header says that its column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Is(Field),
    /// A name, or what the item is made from.
    Description,
    /// What sort of row it is, such as a panel or hardware.
    Kind,
    /// The number of the row.
    Index,
    /// A count, an index or a name, as the content shows.
    Number,
    /// All sides in one cell.
    Size,
    /// PackingSolver's names of the sides: x is 0, y is 1 and z is 2.
    Axis(u8),
    Thickness,
    /// The shape or the diameter of a bar.
    Section,
    /// A grain, or something else that forbids turning.
    Grain,
    /// PackingSolver's opposite of [`Field::Rotate`].
    Oriented,
    Upright,
    /// How an item may lie, in words or numbers that only the content explains.
    Orientation,
    /// PackingSolver's switch for one of [`Turning::ORDERS`].
    Way(usize),
    /// The unit of the row's lengths.
    Unit,
    Weight,
    Angle,
    Stackable,
    /// Another rule for packing, such as what is fragile or must be unloaded first.
    Demand,
    /// Something that cannot change a layout, such as an area or a date.
    Other,
}

impl Meaning {
    /// Whether it is a side, or all of them.
    pub fn is_size(self) -> bool {
        match self {
            Self::Is(field) => field.is_side(),
            _ => matches!(self, Self::Size | Self::Axis(_)),
        }
    }

    /// Whether items that differ in it cannot share a bar or a sheet.
    pub fn keeps_apart(self) -> bool {
        matches!(
            self,
            Self::Is(Field::Material) | Self::Section | Self::Thickness
        )
    }
}

/// A header that is understood.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header {
    pub meaning: Meaning,
    /// Of two columns with one meaning, the one with the higher score is the likelier.
    pub score: i32,
    /// Whether all its words are known, remarks in brackets aside.
    pub is_plain: bool,
    /// Whether it may be about something else, as `Stock length` and `Length error` are.
    pub is_uncertain: bool,
    /// Whether it has more words than its noun and a unit.
    pub has_further_words: bool,
    /// Whether only the column's cells have settled its meaning.
    pub is_vague: bool,
    /// Whether it names the size to cut.
    pub is_cutting: bool,
    /// Whether its language writes a decimal comma.
    pub writes_commas: bool,
}

impl Header {
    pub fn read(cell: &str) -> Option<Self> {
        // A separator within the cell shows that the line was cut at the wrong sign.
        if cell.len() >= PROSE_BYTES || cell.contains([';', '|', '\t']) {
            return None;
        }
        if let Some(meaning) = fixed_name(cell) {
            return Some(Self::exactly(meaning));
        }
        let (outside, inside) = without_remarks(cell);
        let terms = terms_of(&outside);
        let remarks = terms_of(&inside);
        Self::of_terms(&terms, &remarks)
    }

    fn exactly(meaning: Meaning) -> Self {
        Self {
            meaning,
            score: score::EXACT,
            is_plain: true,
            is_uncertain: false,
            has_further_words: false,
            is_vague: false,
            is_cutting: false,
            writes_commas: false,
        }
    }

    /// `remarks` are the terms in brackets, of which only qualifiers count.
    fn of_terms(terms: &[Term], remarks: &[Term]) -> Option<Self> {
        let head = Head::of(terms)?;
        let mut beside: Vec<_> = [terms, remarks].concat();
        beside.remove(head.index);
        let has = |qualifier| beside.iter().any(|term| term.is(qualifier));
        let mut header = Self {
            score: score::EXACT - head.noun.rank as i32,
            is_plain: !terms.iter().any(|term| term.is_unknown()),
            is_uncertain: head.is_hidden || has(Qualifier::Foreign),
            has_further_words: beside.iter().any(|term| !matches!(term, Term::LengthUnit)),
            is_cutting: has(Qualifier::Cutting),
            writes_commas: head.noun.language != Language::English,
            ..Self::exactly(head.noun.meaning)
        };
        let is_count = header.meaning == Meaning::Is(Field::Count);
        // A sheet's material and thickness are those of its parts, but its size is not.
        header.is_uncertain |= has(Qualifier::Stock) && !header.meaning.keeps_apart();

        let has_length_unit = beside.iter().any(|term| matches!(term, Term::LengthUnit));
        let is_sum_of_sizes = has(Qualifier::Total) && header.is_size();
        if is_sum_of_sizes || (is_count && has_length_unit) {
            header.meaning = Meaning::Other;
        } else if header.meaning == Meaning::Number && terms.len() > 1 {
            header.meaning = number_beside(terms);
        }
        let is_measure = header.is_size() || header.meaning == Meaning::Thickness;
        for (applies, change) in [
            (header.is_cutting && is_measure, score::CUTTING),
            (has(Qualifier::Total) && is_count, score::TOTAL_COUNT),
            (has(Qualifier::Total) && !is_count, score::UNCERTAIN),
            (has(Qualifier::Finished), score::FINISHED),
            (header.has_further_words, score::FURTHER_WORDS),
            (!header.is_plain, score::UNKNOWN_WORDS),
            (head.is_indirect, score::INDIRECT),
            (header.is_uncertain, score::UNCERTAIN),
        ] {
            if applies {
                header.score += change;
            }
        }
        Some(header)
    }

    /// Whether it names a side, or all of them.
    pub fn is_size(self) -> bool {
        self.meaning.is_size()
    }
}

/// `Part number` is an index, but `Number required` may be a count.
fn number_beside(terms: &[Term]) -> Meaning {
    let is_neutral = |term: &Term| match term {
        Term::Known(entry) => entry
            .noun
            .is_none_or(|noun| noun.meaning == Meaning::Number),
        _ => false,
    };
    let is_joined = terms.iter().any(|term| term.is(Qualifier::Connector));
    if is_joined || terms.iter().all(is_neutral) {
        Meaning::Number
    } else {
        Meaning::Index
    }
}

/// The headers that are signs or codes, and no phrases: `#`, `size1` and `ROTATION_XYZ`.
fn fixed_name(cell: &str) -> Option<Meaning> {
    if matches!(cell, "#" | "№" | "N°" | "n°") {
        return Some(Meaning::Index);
    }
    match &words_of(cell)[..] {
        [size, number, ..] if size == "size" => {
            let axis = number.parse().ok().filter(|&axis| axis > 0)?;
            Some(Meaning::Is(Field::Size(axis)))
        }
        [rotation, way] if rotation == "rotation" => {
            let is_named = |&order: &[usize; 3]| values::way_name(order) == *way;
            Turning::ORDERS.iter().position(is_named).map(Meaning::Way)
        }
        _ => None,
    }
}

/// The text outside brackets, and that within.
fn without_remarks(cell: &str) -> (String, String) {
    let mut outside = String::new();
    let mut inside = String::new();
    for part in cell.split_inclusive([')', ']']) {
        let (before, remark) = part.split_once(['(', '[']).unwrap_or((part, ""));
        outside.push_str(before);
        inside.push_str(remark);
    }
    (outside, inside)
}

/// Whether a row names a size. Beside numbers that takes two plain headers, since an item may well
/// be called `L` or `Full length rail`.
pub fn is_header(cells: &[String]) -> bool {
    let mut known: Vec<_> = cells.iter().filter_map(|cell| Header::read(cell)).collect();
    if cells.iter().any(|cell| is_number(cell)) {
        known.retain(|header| header.is_plain);
        if known.len() < 2 {
            return false;
        }
    }
    known.iter().any(|header| header.is_size())
}
