//! Cuts a text into words, and spells them so that case and accents do not matter.

use std::ops::RangeInclusive;

/// Each plain letter, with the letters that are taken for it.
const PLAIN_LETTERS: [(&str, &str); 19] = [
    ("a", "àáâãäåą"),
    ("c", "çćč"),
    ("d", "ď"),
    ("e", "èéêëęě"),
    ("i", "ìíîï"),
    ("l", "ł"),
    ("n", "ñńň"),
    ("o", "òóôõöº"),
    ("r", "ř"),
    ("s", "śš"),
    ("ss", "ß"),
    ("t", "ť"),
    ("u", "ùúûüů"),
    ("y", "ý"),
    ("z", "źżž"),
    ("ø", "⌀"),
    ("3", "³"),
    ("е", "ё"),
    ("и", "й"),
];

/// Accents that are stored apart from their letters, as macOS does.
const COMBINING_MARKS: RangeInclusive<char> = '\u{300}'..='\u{36f}';

/// The words of `CutLength_mm` are `cut`, `length` and `mm`. A number is a word of its own.
pub fn words_of(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for character in text.chars() {
        if COMBINING_MARKS.contains(&character) {
            continue;
        }
        if is_in_word(character) {
            if starts_word(previous, character) {
                words.push(String::new());
            }
            if let Some(word) = words.last_mut() {
                push_plain(character, word);
            }
        }
        previous = character;
    }
    words
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '⌀'
}

fn starts_word(previous: char, character: char) -> bool {
    // The x of `WxH` is a sign, and the capital after it starts no word.
    let is_hump = previous.is_lowercase() && previous != 'x' && character.is_uppercase();
    !is_in_word(previous) || is_hump || previous.is_numeric() != character.is_numeric()
}

fn push_plain(character: char, word: &mut String) {
    if character.is_ascii() {
        return word.push(character.to_ascii_lowercase());
    }
    for lower in character.to_lowercase() {
        let mut letters = PLAIN_LETTERS.iter();
        match letters.find(|(_, accented)| accented.contains(lower)) {
            Some((plain, _)) => word.push_str(plain),
            None => word.push(lower),
        }
    }
}
