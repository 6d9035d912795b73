//! Copying rows to the clipboard, and pasting cells or rows from it.

use egui::Context;

use super::{Cell, TableView};
use crate::formats::delimited::Dialect;
use crate::formats::import::{Doubt, Import, grid};
use crate::gui::document::Document;
use crate::gui::shell_request::ShellRequest;
use crate::job::{Entry, Row, Table};
use crate::model::{Unit, words};

/// A line for the user, which says what was pasted or why nothing was.
type Outcome = Result<String, String>;

impl TableView {
    /// Puts the selected rows on the clipboard, as a spreadsheet takes them.
    pub fn copy(&self, context: &Context, document: &Document, dialect: Dialect) {
        if self.selection.is_empty() {
            return;
        }
        let table = self.table(document);
        let unit = document.job().unit_of_lengths();
        let dialect = dialect.for_clipboard();
        context.copy_text(dialect.table(table, self.selection.rows(), unit));
    }

    /// Writes cells over those from the one being edited or, if there is none, adds rows. The shell
    /// is asked to say how that went, or to let the user choose how the text is to be read.
    pub(super) fn paste(&mut self, document: &mut Document, text: String) -> ShellRequest {
        if let Some(corner) = self.editing
            && let Some(cells) = grid(&text)
        {
            return ShellRequest::Say(self.paste_cells(document, corner, &cells));
        }
        match Import::parse(&text, document.job(), self.table(document)) {
            Ok(import) if !import.doubts.is_empty() => ShellRequest::Preview(text, self.kind),
            Ok(import) => ShellRequest::Say(self.paste_rows(document, import)),
            Err(error) if error.option.is_some() => ShellRequest::Preview(text, self.kind),
            Err(error) => ShellRequest::Say(Err(format!("Nothing was pasted: {error}."))),
        }
    }

    /// Writes a block of cells whose top left one goes to `corner`. The table grows as needed.
    fn paste_cells(
        &mut self,
        document: &mut Document,
        corner: Cell,
        cells: &[Vec<String>],
    ) -> Outcome {
        let table = self.table(document);
        let Cell { row, field } = corner;
        let first_column = table.column(field).unwrap_or(0);
        if let Some(width) = cells.iter().map(|line| filled_width(line)).max()
            && first_column + width > table.fields.len()
        {
            return Err(format!(
                "Nothing was pasted: {width} columns do not fit from the column {field} on."
            ));
        }
        let unit = document.job().unit();
        let rows = (row..)
            .zip(cells)
            .map(|(row, line)| overwritten_row(table, row, first_column, line, unit))
            .collect();
        let pasted = row..row + cells.len();
        let replaced = row..pasted.end.min(table.rows.len());
        self.replace(document, replaced, rows, pasted);
        let count = words::counted(cells.len(), "row");
        Ok(format!("Pasted over {count}"))
    }

    /// Adds rows at the end. Only an empty table can take rows that have other columns.
    fn paste_rows(&mut self, document: &mut Document, import: Import) -> Outcome {
        if import.rows.is_empty() {
            return Err("Nothing was pasted: the clipboard holds no rows.".into());
        }
        let table = self.table(document);
        let summary = import.summary("Pasted");
        if import.fields == table.fields {
            let end = table.rows.len();
            self.insert(document, end, import.rows);
        } else if table.rows.is_empty() {
            document.edit(import.replacing(document.job(), Doubt::for_window));
        } else {
            return Err(
                "Nothing was pasted: those items have another number of sides than these.".into(),
            );
        }
        Ok(summary)
    }
}

/// The number of cells in a line, without the empty ones at its end.
fn filled_width(line: &[String]) -> usize {
    let last_filled = line.iter().rposition(|cell| !cell.is_empty());
    last_filled.map_or(0, |last| last + 1)
}

/// A row with the `pasted` cells from `first_column` on. It may lie past the end of the table.
fn overwritten_row(
    table: &Table,
    row: usize,
    first_column: usize,
    pasted: &[String],
    unit: Unit,
) -> Row {
    let pasted_cell = |field| {
        let index = table.column(field)?.checked_sub(first_column)?;
        pasted.get(index)
    };
    table.row_from(|field| match pasted_cell(field) {
        Some(text) => Entry::of_field(field).kept(text, unit),
        None if row < table.rows.len() => table.cell(row, field).to_owned(),
        None => String::new(),
    })
}
