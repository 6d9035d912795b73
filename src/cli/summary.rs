//! A result for people to read.

use std::io::{self, Write};

use crate::drawing::List;
use crate::model::words;
use crate::problems::Solved;

/// A longer list would push the figures off the screen, and is for `--output`.
const MOST_ROWS: usize = 60;
/// A longer cell is shortened, so that one long name does not make every row wrap.
const MOST_CELL_CHARACTERS: usize = 40;
/// The width of the column that holds the figures' names, in characters.
const NAME_WIDTH: usize = 15;

/// Writes the algorithm, a line for each figure, and the list if that is what the user is after.
pub fn write(solved: &Solved, out: &mut dyn Write) -> io::Result<()> {
    let algorithm = solved.solution.algorithm;
    write_figure("Algorithm", algorithm.name(), algorithm.id(), out)?;
    let task = solved.task();
    for figure in solved.figures().into_iter().chain(task.suggestions(solved)) {
        write_figure(&figure.name, &figure.value, &figure.remark, out)?;
    }
    if task.is_list_the_answer() {
        table(&solved.list().for_people(), out)?;
    }
    Ok(())
}

/// The remark stands in brackets, unless it stands alone.
pub fn write_figure(name: &str, value: &str, remark: &str, out: &mut dyn Write) -> io::Result<()> {
    if value.is_empty() || remark.is_empty() {
        writeln!(out, "{name:<NAME_WIDTH$}{value}{remark}")
    } else {
        writeln!(out, "{name:<NAME_WIDTH$}{value} ({remark})")
    }
}

/// Writes a line break, and then the start of a list in aligned columns.
pub fn table(list: &List, out: &mut dyn Write) -> io::Result<()> {
    let rows = shown_rows(list);
    let widths: Vec<_> = (0..list.columns.len())
        .map(|column| column_width(&rows, column))
        .collect();
    writeln!(out)?;
    for row in &rows {
        writeln!(
            out,
            "{}",
            aligned(row, &widths, list.first_number).trim_end()
        )?;
    }
    if list.rows.len() > MOST_ROWS {
        let rest = words::counted(list.rows.len() - MOST_ROWS, "row");
        writeln!(out, "and {rest} more; --output FILE.csv writes them all")?;
    }
    Ok(())
}

/// The cells of the header and of the first rows.
fn shown_rows(list: &List) -> Vec<Vec<String>> {
    let header = list.columns.iter().map(ToString::to_string).collect();
    let mut rows = vec![header];
    for row in list.rows.iter().take(MOST_ROWS) {
        let cells = row
            .cells
            .iter()
            .map(|cell| words::shortened(cell, MOST_CELL_CHARACTERS));
        rows.push(cells.collect());
    }
    rows
}

fn column_width(rows: &[Vec<String>], column: usize) -> usize {
    let widths = rows.iter().map(|row| row[column].chars().count());
    widths.max().unwrap_or(0)
}

/// A row as one line, with words set to the left of their columns and numbers to the right.
fn aligned(row: &[String], widths: &[usize], first_number: usize) -> String {
    let mut cells = Vec::new();
    for (column, (cell, &width)) in row.iter().zip(widths).enumerate() {
        if column < first_number {
            cells.push(format!("{cell:<width$}"));
        } else {
            cells.push(format!("{cell:>width$}"));
        }
    }
    cells.join("  ")
}
