//! What a list of bare numbers may be mistaken for.

use super::content::magnitude;
use crate::formats::import::{Doubt, Import, Record, Remedy, Unreadable};
use crate::job::notation;
use crate::model::words;

/// A shorter list may look like a benchmark file by chance.
const FEWEST_BENCHMARK_ROWS: usize = 10;

/// A benchmark file has up to this many lines before its items.
const OPENING_LINES: usize = 3;

/// In a list of lengths with no header, `1200,5` may be one length, or five of 1200. This refuses
/// a list that leaves it open, and notes the guess where every row has two whole numbers.
pub fn check_commas(body: &[Record], import: &mut Import) -> Result<(), Unreadable> {
    let may_group_thousands = |cells: &[String]| match cells.len() {
        1 => true,
        2 => matches!(notation::decimal_sign(&cells.join(",")), Some(Err(_))),
        _ => false,
    };
    let may_have_decimals =
        |cells: &[String]| cells.len() <= 2 && cells.iter().all(|cell| cell.parse::<u64>().is_ok());
    let all_may_group = body.iter().all(|(_, cells)| may_group_thousands(cells));
    let all_may_be_decimal = body.iter().all(|(_, cells)| may_have_decimals(cells));
    let all_have_comma = body.iter().all(|(_, cells)| cells.len() == 2);

    if all_may_group || (all_may_be_decimal && !all_have_comma) {
        let with_comma = body.iter().find(|(_, cells)| cells.len() > 1);
        let (line, cells) = with_comma.unwrap_or(&body[0]);
        let number = words::quoted(&cells.join(","));
        let cause = format!("{number} may be one number or two");

        return Err(Unreadable::settled_by(cause, Remedy::Separator).in_row(*line));
    }
    if all_may_be_decimal {
        let note = "with no header, the number after the comma is the count";
        import.notes.push(note.into());
    }
    Ok(())
}

/// A benchmark file that is damaged, or in a format that is not known, starts with the number of
/// its items and with its container. Read as a list, those become items. `rows` is how many it has.
pub fn benchmark_doubt(body: &[Record], rows: usize) -> Option<Doubt> {
    let first_number = |(_, cells): &Record| magnitude(&cells[0]);
    let numbers: Vec<_> = body.iter().map(first_number).collect::<Option<_>>()?;
    if numbers.len() < FEWEST_BENCHMARK_ROWS {
        return None;
    }
    let (opening, items) = body.split_at(OPENING_LINES);
    let (_, first_item) = &items[0];
    let has_other_shape = opening
        .iter()
        .any(|(_, cells)| cells.len() != first_item.len());
    let announces_rows =
        (1..=OPENING_LINES).any(|lines| numbers[0] == rows.saturating_sub(lines) as f64);
    // BPPLIB lists the capacity, and then the lengths from the longest down.
    let is_sorted_below_capacity = numbers[0] < numbers[1]
        && numbers[0] >= rows.saturating_sub(OPENING_LINES) as f64
        && numbers[1..].is_sorted_by(|one, next| one >= next)
        && opening[..2].iter().all(|(_, cells)| cells.len() == 1);
    let text = "It starts as a benchmark file does, but is in no known format or is damaged, so \
                its first rows are taken for items too. If it is a list, give it a header.";
    ((has_other_shape && announces_rows) || is_sorted_below_capacity)
        .then(|| Doubt::new(text.into()))
}
