//! Finds the noun of a header that the other words describe.

use super::Meaning;
use super::terms::Term;
use super::vocabulary::{Language, Noun, Qualifier};
use crate::model::Field;

/// The noun that gives a header its meaning.
pub struct Head {
    /// Its place among the terms.
    pub index: usize,
    pub noun: Noun,
    /// Whether the column only says something about the noun, as `Material type` does.
    pub is_indirect: bool,
    /// Whether a word that is not known stands where the head would, as in `Length error`.
    pub is_hidden: bool,
}

impl Head {
    pub fn of(terms: &[Term]) -> Option<Self> {
        let all = nouns_in(terms);
        let is_head_first = all
            .iter()
            .any(|(_, noun)| noun.language == Language::SlavicOrRomance && !noun.is_weak);

        // What follows `of` or `per` is never the head, unless nothing stands before it.
        let (first_noun, _) = *all.first()?;
        let connector =
            (first_noun + 1..terms.len()).find(|&at| terms[at].is(Qualifier::Connector));
        let end = connector.unwrap_or(terms.len());
        let mut candidates = all.clone();
        candidates.retain(|&(index, _)| index < end);
        if !is_head_first {
            candidates.reverse();
        }
        let strong = candidates.iter().find(|(_, noun)| !noun.is_weak);
        let &(index, noun) = strong.or(candidates.first())?;

        // Dutch puts the type first in `Type materiaal`, so it need not be the head.
        let is_about = |(_, other): &(usize, Noun)| {
            matches!(other.meaning, Meaning::Kind | Meaning::Description)
        };
        let is_indirect = all.iter().any(is_about);
        let is_content = |(_, other): &&(usize, Noun)| is_form_of(noun.meaning, other.meaning);
        if let Some(&(index, content)) = all.iter().find(is_content) {
            return Some(Self {
                index,
                noun: content,
                is_indirect,
                is_hidden: false,
            });
        }
        if noun.is_weak && is_mere_letter(noun, terms) {
            return None;
        }
        let in_heads_place = if is_head_first {
            &terms[..index]
        } else {
            &terms[index + 1..end]
        };
        Some(Self {
            index,
            noun,
            is_indirect: is_indirect && noun.meaning.keeps_apart(),
            is_hidden: in_heads_place.iter().any(|term| term.is_unknown()),
        })
    }
}

/// Each noun, with its place among the terms.
fn nouns_in(terms: &[Term]) -> Vec<(usize, Noun)> {
    let noun_at = |(index, term): (usize, &Term)| match term {
        Term::Known(entry) => Some((index, entry.noun?)),
        _ => None,
    };
    terms.iter().enumerate().filter_map(noun_at).collect()
}

/// Whether one noun only says in what form another is given, as in `Material name` and `Size X`.
fn is_form_of(form: Meaning, content: Meaning) -> bool {
    let is_of_material = content.keeps_apart() || content == Meaning::Is(Field::Colour);
    match form {
        Meaning::Size => content != Meaning::Size && (content.is_size() || is_of_material),
        Meaning::Orientation => content == Meaning::Grain,
        Meaning::Is(Field::Name)
        | Meaning::Description
        | Meaning::Kind
        | Meaning::Index
        | Meaning::Number => is_of_material,
        _ => false,
    }
}

/// Whether the letter for a size means something else here, as in `L1` and `Plan B`.
fn is_mere_letter(noun: Noun, terms: &[Term]) -> bool {
    let is_measure = noun.meaning.is_size() || noun.meaning == Meaning::Thickness;
    let is_odd = |term: &Term| matches!(term, Term::Unknown | Term::Digits);
    is_measure && terms.iter().any(is_odd)
}
