//! The public benchmark formats: bare numbers, with a count and a container before the items.

use super::Import;
use crate::io::{Table, settings, values};
use crate::model::{Field, ProblemKind, words};

/// A line that is not blank.
struct Line<'a> {
    number: usize,
    words: Vec<&'a str>,
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let numbered =
        (1..).zip(text.lines()).map(|(number, line)| Line { number, words: line.split_whitespace().collect() });
    numbered.filter(|line| !line.words.is_empty())
}

/// The instances in a text, or `None` if it is in no benchmark format of this problem.
pub fn read(text: &str, problem: ProblemKind, table: &Table) -> Option<Result<Vec<Import>, String>> {
    let mut lines = lines(text);
    let first = lines.next().filter(|line| line.words.len() == 1)?;
    let count = values::whole(first.words[0]).ok()?;
    match problem {
        ProblemKind::Filters => None,
        ProblemKind::Strip => Some(strip(count, lines, table).map(|import| vec![import])),
    }
}

/// The count; the width and perhaps a height; then `w h`, `id w h` or `id w h demand most profit` on each line.
fn strip<'a>(count: u64, mut lines: impl Iterator<Item = Line<'a>>, table: &Table) -> Result<Import, String> {
    let container = lines.next().ok_or("it ends after the number of items, before the strip's width")?;
    if container.words.len() > 2 {
        return Err(format!("row {}: the strip's width, and perhaps its height, should stand here", container.number));
    }
    values::length(container.words[0])
        .map_err(|cause| format!("row {}, the strip's width: {cause}", container.number))?;
    let mut import = Import { settings: vec![(&settings::WIDTH, container.words[0].to_owned())], ..Import::default() };

    let mut expected = None;
    for Line { number, words } in lines {
        let expected = *expected.get_or_insert(words.len());
        let (width, height, copies) = match words[..] {
            _ if words.len() != expected => {
                return Err(format!(
                    "row {number} has {}, and those before it {expected}",
                    words::counted(words.len(), "value")
                ));
            }
            [width, height] | [_, width, height] => (width, height, ""),
            [_, width, height, demand, _, _] => (width, height, demand),
            _ => {
                return Err(format!(
                    "row {number} has {}, but an item takes 2, 3 or 6",
                    words::counted(words.len(), "value")
                ));
            }
        };
        let cell = |field| match field {
            Field::Width => width,
            Field::Height => height,
            Field::Count => copies,
            _ => "",
        };
        import.push(number, table.row_from(cell))?;
    }
    check_count(count, &import)?;
    Ok(import)
}

fn check_count(count: u64, import: &Import) -> Result<(), String> {
    if import.rows.len() as u64 == count {
        return Ok(());
    }
    Err(format!("it announces {count} items, but lists {}", import.rows.len()))
}
