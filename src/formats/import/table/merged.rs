//! Cells of a workbook that are merged over several rows, and hold for each of them.

use std::collections::{BTreeMap, HashMap};

use crate::formats::import::source::Merge;
use crate::formats::import::{Column, Record};
use crate::model::Field;

/// Goes through a sheet's rows from the top, and hands the merged cells down.
pub struct MergedCells<'a> {
    by_first_line: HashMap<usize, Vec<&'a Merge>>,
    /// By column: the last line and the text of the cell that reaches down to here.
    open: BTreeMap<usize, (usize, String)>,
    columns: &'a [Column],
}

impl<'a> MergedCells<'a> {
    pub fn new(merges: &'a [Merge], columns: &'a [Column]) -> Self {
        let mut by_first_line: HashMap<_, Vec<_>> = HashMap::new();
        for merge in merges.iter().filter(|merge| merge.column < columns.len()) {
            by_first_line
                .entry(*merge.lines.start())
                .or_default()
                .push(merge);
        }
        Self {
            by_first_line,
            open: BTreeMap::new(),
            columns,
        }
    }

    /// The row with the cells that reach down into it. One that says nothing of an item itself only
    /// continues the row above, and is left as it is so as not to become a copy.
    pub fn filled(&mut self, (line, mut cells): Record) -> Record {
        self.open.retain(|_, (last_line, _)| *last_line >= line);
        if !self.open.is_empty() && self.names_an_item(&cells) {
            for (&column, (_, text)) in &self.open {
                cells.resize(cells.len().max(column + 1), String::new());
                cells[column].clone_from(text);
            }
        }
        for merge in self.by_first_line.remove(&line).unwrap_or_default() {
            let text = cells.get(merge.column).cloned().unwrap_or_default();
            self.open.insert(merge.column, (*merge.lines.end(), text));
        }
        (line, cells)
    }

    fn names_an_item(&self, cells: &[String]) -> bool {
        self.columns.iter().zip(cells).any(|(&column, cell)| {
            let is_own = matches!(column, Column::Is(Field::Name | Field::Count));
            !cell.is_empty() && (is_own || column.is_size() || column.keeps_apart())
        })
    }
}
