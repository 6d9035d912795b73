//! Guesses the encoding of a text from its bytes.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use super::header::{vocabulary, words_of};
use crate::job::notation::{self, TIMES};

/// The bytes from which a code page is guessed, from the first that is not ASCII on. More are
/// surer, and take longer.
const SAMPLED_BYTES: usize = 100_000;

/// With fewer bytes beyond ASCII, the detector often takes Russian and western words for others.
const FEW_CYRILLIC_LETTERS: usize = 10;
const FEW_WESTERN_LETTERS: usize = 4;

/// The signs beyond ASCII that tables have. A wrong code page turns letters into other signs.
const USUAL_SIGNS: &str = "°×№–—„“”’«»²½¼¾€£\u{a0}";

/// The pairs of bytes that are searched for signs of UTF-16. More are surer, and take longer.
const SAMPLED_PAIRS: usize = 2000;

/// In UTF-16, one half of the pairs has this many times the zeros of the other. A lower ratio
/// would take binary files for text.
const ZERO_RATIO: usize = 10;

/// Beyond that ratio, one pair in this many must have a zero. Asking for more would miss tables
/// that are mostly Cyrillic, and asking for fewer would let a stray zero decide.
const PAIRS_PER_ZERO: usize = 5;

/// From this byte on, UTF-8 has the first bytes of characters, and code pages have letters.
const FIRST_LEADING_BYTE: u8 = 0xc0;

/// The encoding of a text, unless it has a byte order mark or is UTF-8.
pub fn guess(bytes: &[u8]) -> Option<&'static Encoding> {
    if Encoding::for_bom(bytes).is_some() {
        None
    } else if let Some(encoding) = utf_16(bytes) {
        Some(encoding)
    } else if is_mostly_utf_8(bytes) {
        None
    } else {
        Some(code_page(bytes))
    }
}

/// A short list may have too few letters for the detector, so a common code page overrules it where
/// that gives more words which tables have.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let ascii = Encoding::ascii_valid_up_to(bytes);
    let line_start = bytes[..ascii].iter().rposition(|&byte| byte == b'\n');
    let rest = &bytes[line_start.unwrap_or(0)..];
    let sample = &rest[..rest.len().min(SAMPLED_BYTES)];

    let likeliest = for_few_letters(sample).unwrap_or_else(|| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(sample, sample.len() == rest.len());
        detector.guess(None, Utf8Detection::Deny)
    });
    let mut candidates = vec![WINDOWS_1250, WINDOWS_1251, WINDOWS_1252];
    candidates.retain(|encoding| is_legible(sample, encoding));
    // Of equal ones, the last is taken.
    candidates.push(likeliest);
    let best = candidates
        .into_iter()
        .max_by_key(|encoding| known_words(sample, encoding));
    best.unwrap_or(likeliest)
}

fn for_few_letters(bytes: &[u8]) -> Option<&'static Encoding> {
    let (encoding, few) = if is_cyrillic(bytes) {
        (WINDOWS_1251, FEW_CYRILLIC_LETTERS)
    } else {
        (WINDOWS_1252, FEW_WESTERN_LETTERS)
    };
    let letters = bytes.iter().filter(|byte| !byte.is_ascii()).count();
    (letters < few && is_legible(bytes, encoding)).then_some(encoding)
}

fn is_legible(bytes: &[u8], encoding: &'static Encoding) -> bool {
    let (text, _) = encoding.decode_without_bom_handling(bytes);
    let is_usual =
        |sign: char| sign.is_ascii() || sign.is_alphabetic() || USUAL_SIGNS.contains(sign);
    text.chars().all(is_usual)
}

/// Cyrillic letters stand next to each other, whereas accented ones stand among Latin letters.
fn is_cyrillic(bytes: &[u8]) -> bool {
    let is_high = |byte: &u8| *byte >= FIRST_LEADING_BYTE;
    let pairs = || bytes.windows(2).filter(|pair| pair.iter().any(is_high));
    let among_their_own = pairs().filter(|pair| pair.iter().all(is_high)).count();
    let among_latin = pairs()
        .filter(|pair| pair.iter().any(u8::is_ascii_alphabetic))
        .count();
    among_their_own > among_latin
}

/// How many words beyond ASCII are headers, units or signs, if the bytes are in that encoding.
fn known_words(bytes: &[u8], encoding: &'static Encoding) -> usize {
    let (text, _) = encoding.decode_without_bom_handling(bytes);
    let is_known = |word: &&str| {
        let is_name =
            word.chars().count() > 1 && vocabulary::look_up(&words_of(word).join(" ")).is_some();
        let is_sign = word.chars().count() == 1 && word.contains(TIMES);
        is_name || is_sign || notation::unit_named(word).is_some()
    };
    text.split(|character: char| !character.is_alphabetic() && character != '×')
        .filter(|word| !word.is_ascii())
        .filter(is_known)
        .count()
}

/// In UTF-16, every digit and Latin letter has a zero byte, always in the same half of its pair.
fn utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (pairs, _) = bytes.as_chunks::<2>();
    let sample = &pairs[..pairs.len().min(SAMPLED_PAIRS)];
    let zeros_first = sample.iter().filter(|[first, _]| *first == 0).count();
    let zeros_second = sample.iter().filter(|[_, second]| *second == 0).count();
    let outnumber =
        |zeros: usize, others: usize| zeros > ZERO_RATIO * others + sample.len() / PAIRS_PER_ZERO;
    if outnumber(zeros_second, zeros_first) {
        Some(UTF_16LE)
    } else if outnumber(zeros_first, zeros_second) {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// Text in a code page is hardly ever valid UTF-8 beyond ASCII, so text that is mostly valid is
/// UTF-8, even if it is damaged.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let mut valid_characters = 0;
    let mut invalid_bytes = 0;
    for chunk in bytes.utf8_chunks() {
        let valid = chunk.valid().bytes();
        valid_characters += valid.filter(|&byte| byte >= FIRST_LEADING_BYTE).count();
        invalid_bytes += chunk.invalid().len();
    }
    valid_characters >= invalid_bytes
}
