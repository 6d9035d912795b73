//! Lines that were typed by hand, such as `shelf 35 7/8 x 12 in 4 pcs`. A blank may stand between
//! two cells or within one.

use crate::job::notation::{self, TIMES};

const FOOT_MARKS: [char; 2] = ['\'', '′'];
const INCH_MARKS: [char; 2] = ['"', '″'];

/// What people put between a size and its count, or before an entry of a list.
const DASHES: [&str; 6] = ["-", "–", "—", "=", ":", "•"];

/// The cells of a typed line.
pub fn cells(line: &str) -> Vec<String> {
    let has_digits = line.contains(notation::is_digit);
    let continues = |cell: &str, word: &str| {
        if is_numeric(cell) {
            continues_number(cell, word, line)
        } else {
            continues_words(cell, word, has_digits)
        }
    };
    let mut cells: Vec<String> = Vec::new();
    for word in line.split([' ', '\t']).filter(|word| !word.is_empty()) {
        // As in `5x4 - 2 pcs`. In `35 - 7/8`, the fraction then still joins its number.
        if has_digits && DASHES.contains(&word) {
            continue;
        }
        // In `2 @ 720 x 560`, the sign says that the number before it is the count.
        let word = if word == "@" { "pcs" } else { word };
        match cells.last_mut() {
            Some(cell) if continues(cell, word) => {
                cell.push(' ');
                cell.push_str(word);
            }
            _ => cells.push(word.to_owned()),
        }
    }
    cells
}

/// Whether a line is like `4,5 x 3` or `1499,5 mm`, where the comma separates no cells.
pub fn has_decimal_comma(line: &str) -> bool {
    let Some((before, after)) = line.split_once(',') else {
        return false;
    };
    let whole_part = before.rsplit([' ', 'x', '×']).next().unwrap_or_default();
    if whole_part.parse::<u64>().is_err() || !after.starts_with(notation::is_digit) {
        return false;
    }
    let rest = cells(after);
    let Some(decimals) = rest.first() else {
        return false;
    };
    let is_size = decimals.contains(TIMES) || notation::last_unit(decimals).is_some();
    let ends_at_blank = rest.len() > 1 && !decimals.contains(',');
    is_size || ends_at_blank
}

/// Whether a word belongs to the number before it: as a factor, a fraction, inches or a unit.
fn continues_number(cell: &str, word: &str, line: &str) -> bool {
    if cell.ends_with(TIMES) {
        is_numeric(word)
    } else if is_numeric(word) {
        let is_inches = cell.ends_with(FOOT_MARKS) && line.contains(INCH_MARKS);
        word.starts_with(TIMES) || is_fraction(word) || is_inches
    } else {
        is_times_sign(word) || notation::unit_named(word).is_some() || notation::means_pieces(word)
    }
}

/// Whether a word belongs to the words before it. In a line with digits they are a name, which
/// runs up to the next number. Any other line may be a header, with a word for each column.
fn continues_words(cell: &str, word: &str, line_has_digits: bool) -> bool {
    let is_remark = word.starts_with(['(', '[']);
    let is_more_of_a_name = line_has_digits && !is_numeric(word);
    cell == "~" || is_remark || is_more_of_a_name
}

fn is_numeric(word: &str) -> bool {
    word.trim_start_matches(TIMES)
        .trim_start_matches(['-', '.', '~'])
        .starts_with(notation::is_digit)
}

/// Whether a number is like `7/8` or `½`.
fn is_fraction(word: &str) -> bool {
    word.contains('/') || (!word.is_ascii() && word.chars().all(notation::is_digit))
}

fn is_times_sign(word: &str) -> bool {
    word.chars().count() == 1 && word.contains(TIMES)
}
