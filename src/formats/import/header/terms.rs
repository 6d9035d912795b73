//! Cuts a header into terms: the nouns and qualifiers that are known, and the words that are not.

use super::spelling::words_of;
use super::vocabulary::{self, Entry, LONGEST_PHRASE, Qualifier};
use crate::job::notation;

/// The fewest letters of a noun at the end of a longer word. With fewer, `automat` would end in a
/// material.
const SHORTEST_ENDING: usize = 5;

/// The fewest letters of a word that is looked for within a longer one.
const SHORTEST_PART: usize = 3;

/// From here on, the characters are Chinese and Japanese, of which one may be a word.
const FIRST_IDEOGRAPH: char = '\u{2e80}';

/// A word, or several that make one name.
#[derive(Clone, Copy)]
pub enum Term {
    Known(Entry),
    Digits,
    LengthUnit,
    Unknown,
}

impl Term {
    pub fn is(self, qualifier: Qualifier) -> bool {
        matches!(self, Self::Known(entry) if entry.qualifier == Some(qualifier))
    }

    pub fn is_unknown(self) -> bool {
        matches!(self, Self::Unknown)
    }
}

/// The terms of a text. A slash or an `@` joins them as `per` and `at` do.
pub fn terms_of(text: &str) -> Vec<Term> {
    let words = words_of(text);
    if let Some(entry) = vocabulary::look_up(&words.join(" ")) {
        return vec![Term::Known(entry)];
    }
    let words = words_of(&text.replace(['/', '@'], " per "));
    let mut terms = Vec::new();
    let mut rest = &words[..];
    while let Some(word) = rest.first() {
        if let Some((length, entry)) = longest_phrase(rest) {
            terms.push(Term::Known(entry));
            rest = &rest[length..];
        } else {
            terms.extend(terms_of_unlisted(word));
            rest = &rest[1..];
        }
    }
    terms
}

/// The longest name that the words start with, and how many of them it takes.
fn longest_phrase(words: &[String]) -> Option<(usize, Entry)> {
    let mut lengths = (1..=words.len().min(LONGEST_PHRASE)).rev();
    lengths.find_map(|length| Some((length, vocabulary::look_up(&words[..length].join(" "))?)))
}

fn terms_of_unlisted(word: &str) -> Vec<Term> {
    if word.starts_with(char::is_numeric) {
        vec![Term::Digits]
    } else if notation::unit_named(word).is_some() {
        vec![Term::LengthUnit]
    } else {
        compound(word).unwrap_or_else(|| vec![Term::Unknown])
    }
}

/// Takes `Zuschnittlänge` and `totalqty` apart.
fn compound(word: &str) -> Option<Vec<Term>> {
    let is_connector = |entry| Term::Known(entry).is(Qualifier::Connector);
    let is_ideographic = word.starts_with(|character| character >= FIRST_IDEOGRAPH);
    let (shortest_part, shortest_ending) = if is_ideographic {
        (1, 1)
    } else {
        (SHORTEST_PART, SHORTEST_ENDING)
    };
    for (at, _) in word.char_indices().skip(shortest_part) {
        let (start, ending) = word.split_at(at);
        let letters = ending.chars().count();
        let Some(head) = vocabulary::look_up(ending).filter(|entry| entry.noun.is_some()) else {
            continue;
        };
        // German puts an s between some nouns.
        let without_joint = || vocabulary::look_up(start.strip_suffix('s')?);
        match vocabulary::look_up(start).or_else(without_joint) {
            Some(first) if letters >= shortest_part && !is_connector(first) => {
                return Some(vec![Term::Known(first), Term::Known(head)]);
            }
            None if letters >= shortest_ending => {
                return Some(vec![Term::Unknown, Term::Known(head)]);
            }
            _ => {}
        }
    }
    None
}
