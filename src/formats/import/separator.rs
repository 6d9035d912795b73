//! Finds out what stands between the cells of a text.

use super::header::Header;
use super::records::{self, HEAD_ROWS};
use super::typed_line;
use crate::job::notation;

/// A sign is the separator only if it splits one line in this many. A higher number allows more
/// titles above a table, but lets the commas in a few typed names decide.
const LINES_PER_SPLIT_LINE: usize = 3;

/// What stands between two cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Byte(u8),
    /// Typed text, where `4 x 3` and `35 7/8 in` stay together.
    Blanks,
}

impl Separator {
    pub(super) const TAB: Self = Self::Byte(b'\t');
    pub(super) const SEMICOLON: Self = Self::Byte(b';');
    pub(super) const COMMA: Self = Self::Byte(b',');

    /// The separators that are tried, with their names. Of two that fit, the earlier is taken, as
    /// it is less likely to be part of a cell.
    pub const NAMED: [(&str, Self); 5] = [
        ("tab", Self::TAB),
        ("semicolon", Self::SEMICOLON),
        ("bar", Self::Byte(b'|')),
        ("comma", Self::COMMA),
        ("space", Self::Blanks),
    ];

    /// The one that a `sep=` line names, or else the one that makes the best header, or else the
    /// most common.
    pub(super) fn of(text: &str) -> Self {
        let lines: Vec<_> = text
            .split(['\n', '\r'])
            .filter(|line| !line.trim().is_empty())
            .take(HEAD_ROWS)
            .collect();
        lines
            .first()
            .and_then(|line| Self::declared_by(line))
            .or_else(|| Self::with_best_header(&lines))
            .unwrap_or_else(|| Self::most_common(&lines))
    }

    /// The separator in a line such as `sep=;`, which Excel understands.
    pub(super) fn declared_by(line: &str) -> Option<Self> {
        let line = line.trim_matches('"').to_ascii_lowercase();
        match line.strip_prefix("sep=")?.as_bytes() {
            [b' '] => Some(Self::Blanks),
            [byte, ..] if byte.is_ascii() => Some(Self::Byte(*byte)),
            _ => None,
        }
    }

    fn candidates() -> impl Iterator<Item = Self> {
        Self::NAMED.into_iter().map(|(_, separator)| separator)
    }

    fn with_best_header(lines: &[&str]) -> Option<Self> {
        let mut best = None;
        let mut best_score = 0;
        for separator in Self::candidates() {
            let scores = lines.iter().map(|line| separator.header_score(line));
            let score = scores.max().unwrap_or(0);
            if score > best_score {
                best = Some(separator);
                best_score = score;
            }
        }
        // Where a sign splits most lines, a lone letter between blanks is a name and no header.
        let splits_most = |other: Self| 2 * other.count_split(lines) > lines.len();
        if best == Some(Self::Blanks) && Self::candidates().any(splits_most) {
            return None;
        }
        // Over single numbers, `Bar length` is one header and not two.
        let is_several =
            |line: &&str| line.contains(notation::is_digit) && typed_line::cells(line).len() > 1;
        if best == Some(Self::Blanks) && lines.len() > 1 && !lines.iter().any(is_several) {
            return Some(Self::TAB);
        }
        // A title with a word for a size in it says nothing of the rows below.
        best.filter(|_| best_score > 1 || !Self::candidates().any(splits_most))
    }

    /// Two points for each header that this finds in a line, or 0 if none of them is a size. A
    /// line that stays whole gets one point less if it may be a title, and none if it is a row.
    fn header_score(self, line: &str) -> usize {
        let cells: Vec<_> = records::all(line, self)
            .flat_map(|(_, cells)| cells)
            .collect();
        let headers: Vec<_> = cells.iter().filter_map(|cell| Header::read(cell)).collect();
        if !headers.iter().any(|header| header.is_size()) {
            return 0;
        }
        let ([whole], [header]) = (&cells[..], &headers[..]) else {
            return 2 * headers.len();
        };
        let is_typed_row = whole.contains(notation::is_digit);
        match whole.split_once(',') {
            Some((_, unit)) if notation::unit_named(unit).is_some() => 2,
            Some(_) => 0,
            None if is_typed_row || self == Self::Blanks => 0,
            None if header.is_plain => 2,
            None => 1,
        }
    }

    /// The first sign that splits over half as many lines as any other does, or else blanks.
    fn most_common(lines: &[&str]) -> Self {
        let counts = Self::candidates().map(|separator| separator.count_split(lines));
        let most = counts.max().unwrap_or(0);
        if LINES_PER_SPLIT_LINE * most < lines.len() {
            return Self::Blanks;
        }
        let has_decimal_commas = || lines.iter().any(|line| typed_line::has_decimal_comma(line));
        match Self::candidates().find(|separator| 2 * separator.count_split(lines) > most) {
            Some(Self::COMMA) if has_decimal_commas() => Self::Blanks,
            Some(separator) => separator,
            None => Self::Blanks,
        }
    }

    /// The number of lines that this cuts into several cells. Blanks are in any text, so they
    /// count for nothing.
    fn count_split(self, lines: &[&str]) -> usize {
        if self == Self::Blanks {
            return 0;
        }
        let is_split = |line: &str| records::all(line, self).any(|(_, cells)| cells.len() > 1);
        lines.iter().filter(|line| is_split(line)).count()
    }
}
