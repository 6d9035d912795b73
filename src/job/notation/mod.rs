//! Numbers as people write them: with units, fractions, decimal commas and grouped thousands.

mod lengths;
mod rates;

pub use self::lengths::Notation;
pub use self::rates::{Rate, RateUnit};
use crate::model::{Length, ParseLengthError, Unit};

/// The sign before the decimals. The other one groups thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Decimal {
    /// As in `1,200.5`.
    #[default]
    Point,
    /// As in `1.200,5`.
    Comma,
}

impl Decimal {
    pub(crate) const ALL: [Self; 2] = [Self::Point, Self::Comma];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Point => "point",
            Self::Comma => "comma",
        }
    }

    fn sign(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// Why a text is not a number. The message continues a sentence that starts with the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumberError {
    #[error(transparent)]
    Number(#[from] ParseLengthError),
    #[error("may have a decimal comma or grouped thousands")]
    Ambiguous,
    #[error("cannot be given exactly in the unit {0}")]
    Inexact(Unit),
}

const NOT_A_NUMBER: NumberError = NumberError::Number(ParseLengthError::NotANumber);

/// The signs of multiplication. The last two are Cyrillic letters.
pub const TIMES: [char; 6] = ['x', 'X', '×', '*', 'х', 'Х'];

/// The names of each unit. Here and below, a word that ends in `*` may have any ending.
const UNITS: [(Unit, &str); 5] = [
    (Unit::Millimetre, "mm мм millim* milím* миллиметр*"),
    (Unit::Centimetre, "cm см centim* centím* zentim* сантиметр*"),
    (Unit::Metre, "m м meter* metre* mètre* metro* метр*"),
    (
        Unit::Inch,
        "in \" '' ″ ” “ inch inches zoll дюйм* po pouce* pulg*",
    ),
    (
        Unit::Foot,
        "ft ' ′ ’ foot feet fuß fuss фут* pied pieds pie pies",
    ),
];
const PIECES: &str = "pc pcs pce pces piece* pièce* ea each off шт \
    штук* st stk stck stück* u ud uds unid* pza pzas";
const CURRENCIES_AND_RATES: &str = "$ € £ ₽ ¥ eur euro usd gbp chf rub руб* р % \
    pa па m³/h m3/h м³/ч м3/ч";
const SIGNS: [char; 3] = ['-', '−', '+'];

/// Thousands are grouped by this many digits.
const GROUP: usize = 3;

const FRACTIONS: [(char, &str); 7] = [
    ('½', " 1/2"),
    ('¼', " 1/4"),
    ('¾', " 3/4"),
    ('⅛', " 1/8"),
    ('⅜', " 3/8"),
    ('⅝', " 5/8"),
    ('⅞', " 7/8"),
];

fn is_among(word: &str, words: &str) -> bool {
    let word = word.trim().trim_end_matches('.').to_lowercase();
    words.split(' ').any(|known| match known.strip_suffix('*') {
        Some(stem) => word.starts_with(stem),
        None => word == known,
    })
}

pub fn unit_named(word: &str) -> Option<Unit> {
    UNITS
        .iter()
        .find(|(_, words)| is_among(word, words))
        .map(|&(unit, _)| unit)
}

/// Whether a word says that the number before it is a count.
pub fn means_pieces(word: &str) -> bool {
    is_among(word, PIECES)
}

pub fn is_digit(character: char) -> bool {
    character.is_ascii_digit() || FRACTIONS.iter().any(|&(fraction, _)| fraction == character)
}

/// A number with the words around it.
struct Phrase<'a> {
    before: &'a str,
    /// From the sign or the first digit to the last digit.
    number: &'a str,
    after: &'a str,
}

impl<'a> Phrase<'a> {
    fn of(text: &'a str) -> Self {
        let starts_number = |character| is_digit(character) || "-−+.,".contains(character);
        let rest = text.trim_start_matches(|character| !starts_number(character));
        let number = rest.trim_end_matches(|character| !is_digit(character));
        Self {
            before: text[..text.len() - rest.len()].trim(),
            number,
            after: rest[number.len()..].trim(),
        }
    }
}

/// The number alone if the words around it are mere decoration, and else the whole text.
fn undecorated(text: &str, is_decoration: impl Fn(&str) -> bool) -> &str {
    let phrase = Phrase::of(text);
    if is_decoration(phrase.before) && is_decoration(phrase.after) {
        phrase.number
    } else {
        text
    }
}

/// The unit that a text ends with.
pub fn last_unit(text: &str) -> Option<Unit> {
    unit_named(Phrase::of(text).after)
}

/// Whether a text ends with a word such as `pcs`.
pub fn is_count(text: &str) -> bool {
    means_pieces(Phrase::of(text).after)
}

/// The number in `2 pcs` or `×2`.
pub fn bare_count(text: &str) -> &str {
    undecorated(text, |word| {
        word.trim_matches(TIMES).is_empty() || means_pieces(word)
    })
}

/// The number in `€ 12,50` or `250 Pa`.
pub fn bare_amount(text: &str) -> &str {
    undecorated(text, |word| {
        word.is_empty() || word == "~" || is_among(word, CURRENCIES_AND_RATES)
    })
}

/// What the points and commas of one number say of the decimal sign. `Err` is a sign that may be
/// decimal or may group thousands, as in `1,200`.
pub fn decimal_sign(text: &str) -> Option<Result<Decimal, Decimal>> {
    let number = Phrase::of(text).number;
    let at = number.rfind(['.', ','])?;
    let last = if number[at..].starts_with('.') {
        Decimal::Point
    } else {
        Decimal::Comma
    };
    let head = number[..at].trim_start_matches(SIGNS);
    let tail = &number[at + 1..];
    // A sign that comes twice groups thousands.
    if head.contains(last.sign()) {
        return Some(Ok(last.other()));
    }
    let are_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_first_group =
        (1..=GROUP).contains(&head.len()) && !head.starts_with('0') && are_digits(head);
    let is_later_group = tail.len() == GROUP && are_digits(tail);
    Some(if is_first_group && is_later_group {
        Err(last)
    } else {
        Ok(last)
    })
}

/// A plain number that cannot be taken for grouped thousands: three decimals get a fourth.
pub fn unambiguous(mut number: String) -> String {
    if matches!(decimal_sign(&number), Some(Err(_))) {
        number.push('0');
    }
    number
}

/// Reads `1 200,5` or `1,200.5`. The convention decides only what is ambiguous; with none, a point
/// is decimal.
pub fn number(text: &str, convention: Option<Decimal>) -> Result<Length, NumberError> {
    let text = text.trim();
    let decimal = match decimal_sign(text) {
        Some(Ok(decimal)) => decimal,
        Some(Err(Decimal::Comma)) => convention.ok_or(NumberError::Ambiguous)?,
        _ if text.contains('.') => convention.unwrap_or(Decimal::Point),
        _ => Decimal::Point,
    };
    let (whole, decimals) = text.split_once(decimal.sign()).unwrap_or((text, ""));
    let mut plain = ungrouped(whole, decimal.other().sign())?;
    if !decimals.is_empty() {
        plain.push('.');
        plain.push_str(decimals);
    }
    Ok(plain.parse()?)
}

/// A whole number without the blanks, apostrophes or `grouping` signs between its thousands.
fn ungrouped(whole: &str, grouping: char) -> Result<String, NumberError> {
    let is_break = |character: char| {
        character.is_whitespace() || "'’".contains(character) || character == grouping
    };
    let mut groups = whole.split(is_break);
    let mut plain = groups.next().unwrap_or_default().to_owned();
    let may_group = (1..=GROUP).contains(&plain.trim_start_matches(SIGNS).len());
    for group in groups {
        if !may_group || group.len() != GROUP {
            return Err(NOT_A_NUMBER);
        }
        plain.push_str(group);
    }
    Ok(plain)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn read(text: &str, unit: Unit) -> String {
        Notation::of(unit)
            .length(text)
            .map_or_else(|error| error.to_string(), |length| length.to_string())
    }

    #[test]
    fn the_usual_spellings_give_the_same_length() {
        for text in [
            "1200,5",
            "1 200,5 mm",
            "1\u{a0}200.5",
            "1,200.5",
            "1.200,5",
            "1'200.5",
            "~ 120,05 см",
            "1.2005m",
            "1200½",
        ] {
            assert_eq!(read(text, Unit::Millimetre), "1200.5", "{text}");
        }
        for text in [
            "35 7/8\"",
            "35-7/8 in",
            "35⅞″",
            "2' 11 7/8\"",
            "2'-11 7/8",
            "2 ft 11.875 in",
            "911.225 mm",
            "287/8",
        ] {
            assert_eq!(read(text, Unit::Inch), "35.875", "{text}");
        }
    }

    #[test]
    fn what_is_unclear_is_refused() {
        for text in [
            "12 00", "1,20,0", "1/0", "12 kg", "1 m 20", "-1/2", "1-2", "mm", "1,5.5",
        ] {
            assert_eq!(read(text, Unit::Millimetre), "is not a number", "{text}");
        }
        assert_eq!(number("1,200", None), Err(NumberError::Ambiguous));
        assert_eq!(number("1.200", Some(Decimal::Comma)), Ok(1200.into()));
        assert_eq!(
            read("25 mm", Unit::Inch),
            "cannot be given exactly in the unit in"
        );
    }

    fn assert_inches_read_back(sixty_fourths: i64) {
        let length = Length::from_millionths(sixty_fourths * 15_625);
        let shown = Unit::Inch.shown(length);
        assert_eq!(Notation::of(Unit::Inch).length(&shown), Ok(length));
    }

    fn assert_within_the_limit_or_refused(text: &str) {
        let notation = Notation {
            written: Unit::Metre,
            wanted: Unit::Millimetre,
            decimal: Some(Decimal::Comma),
        };
        for text in [text, bare_count(text), bare_amount(text)] {
            assert!(notation.length(text).unwrap_or_default() <= Length::LIMIT);
        }
    }

    /// Jumbles of all that a length can be made of.
    const JUMBLES: &str = "([0-9]{1,12}|[-−+.,/ '’\"eм½~x]|ft|m){0,8}";

    proptest! {
        #![proptest_config(crate::testing::seeded(2000))]

        #[test]
        fn inches_read_back_as_they_are_shown(sixty_fourths in 0..100_000_i64) {
            assert_inches_read_back(sixty_fourths);
        }

        #[test]
        fn any_text_is_within_the_limit_or_refused(text in JUMBLES) {
            assert_within_the_limit_or_refused(&text);
        }
    }
}
