//! The dialog of the import preview.

use egui::{Align, ComboBox, Grid, Label, Response, RichText, ScrollArea, Stroke, StrokeKind, Ui};

use super::Preview;
use crate::formats::import::{Column, Doubt, Import, Outline, Remedy, Separator, Unreadable};
use crate::gui::shell::dialogs::{Answer, action_or_cancel};
use crate::gui::widgets::form::error_message;
use crate::gui::widgets::label_with_button;
use crate::job::notation::Decimal;
use crate::model::{TableKind, Unit, words};

const DIALOG_WIDTH: f32 = 820.0;

// A preview is a sample. These keep it on the screen, whatever the file holds.
const MOST_COLUMNS: usize = 40;
const MOST_ROWS: usize = 4;
const LONGEST_NAME: usize = 50;
const LONGEST_INSTANCE: usize = 24;
const LONGEST_CELL: usize = 20;
const LONGEST_NOTES: usize = 400;
const DOUBTS_HEIGHT: f32 = 130.0;

/// The drop-down list above each column.
const PICKER_WIDTH: f32 = 84.0;
const PICKER_LIST_HEIGHT: f32 = 420.0;

/// The rows that are offered as the header.
const HEADER_ROWS: usize = 50;

/// The frame around the list of a column that is in doubt.
const MARK_WIDTH: f32 = 2.0;
const MARK_RADIUS: f32 = 4.0;

impl Preview {
    pub fn show(&mut self, ui: &mut Ui) -> Answer {
        self.has_been_seen = true;
        ui.set_width(DIALOG_WIDTH);
        let name = words::shortened(&self.name, LONGEST_NAME);
        let workspace = match self.table_kind() {
            TableKind::Units => "Order",
            _ => self.job.kind().definition().page.tab,
        };
        ui.heading(format!("Import {name} into {workspace}"));
        self.edit_reading(ui);
        self.show_import(ui);
        // A dialog that shrank would bring another button under the second half of a double click.
        let height = ui.min_rect().height();
        self.greatest_height = self.greatest_height.max(height);
        ui.add_space(self.greatest_height - height);
        let has_rows = self
            .import
            .as_ref()
            .is_ok_and(|import| !import.rows.is_empty());
        action_or_cancel(ui, "Import", has_rows)
    }

    /// The upper half of the dialog: the source, and how it is read.
    fn edit_reading(&mut self, ui: &mut Ui) {
        let before = self.reading.clone();
        ui.horizontal_wrapped(|ui| self.choices(ui));
        if self.reading.instance != before.instance {
            self.reading.header_row = None;
        }
        let is_other_table = self.reading.instance != before.instance
            || self.reading.separator != before.separator
            || self.reading.header_row != before.header_row;
        if is_other_table {
            self.read_afresh();
        } else if self.reading != before {
            self.read();
        }
        if self.outline.is_empty() {
            return;
        }
        ScrollArea::horizontal().id_salt("cells").show(ui, |ui| {
            Grid::new("cells").striped(true).show(ui, |ui| {
                self.column_pickers(ui);
                self.source_cells(ui);
            });
        });
        if self.is_remembered {
            let text = Label::new("The columns are as you chose before for this header.");
            if label_with_button(ui, text, |ui| ui.button("Forget that").clicked()) {
                self.find_columns();
            }
        }
        ui.separator();
    }

    /// The lower half of the dialog: the rows that were read, or why there are none.
    fn show_import(&mut self, ui: &mut Ui) {
        let import = match &self.import {
            Ok(import) => import,
            Err(error) => return self.show_refusal(ui, error.clone()),
        };
        ui.horizontal(|ui| {
            ui.strong(format!("It gives {}", import.totals()));
            ui.weak(self.effect_on_table());
        });
        if !import.notes.is_empty() {
            let notes = words::shortened(&import.notes.join("; "), LONGEST_NOTES);
            ui.weak(words::capitalised(&notes));
        }
        ScrollArea::horizontal().id_salt("rows").show(ui, |ui| {
            Grid::new("rows")
                .striped(true)
                .min_col_width(60.0)
                .show(ui, |ui| first_rows(ui, import));
        });
        let doubts = import.doubts.clone();
        if !doubts.is_empty() {
            ui.separator();
            let area = ScrollArea::vertical().id_salt("doubts");
            area.max_height(DOUBTS_HEIGHT).show(ui, |ui| {
                for doubt in doubts {
                    self.show_doubt(ui, doubt);
                }
            });
        }
    }

    /// What becomes of the rows that the table has now.
    fn effect_on_table(&self) -> String {
        let table = self.job.table(self.table_kind());
        let rows = words::counted(table.rows.len(), "row");
        match &self.import {
            _ if table.rows.is_empty() => String::new(),
            Ok(import) if self.table_added_to(import).is_some() => {
                format!("in addition to the {rows} in the table")
            }
            _ => format!("in the place of the {rows} in the table"),
        }
    }

    fn show_refusal(&mut self, ui: &mut Ui, error: Unreadable) {
        error_message(ui, &error.cause);
        let offers_columns = error.asks_for_columns() && self.reading.columns.is_none();
        if offers_columns && ui.button("Take the columns as shown").clicked() {
            self.choose_columns(self.outline.columns.clone(), &[]);
        }
        if let Some(Remedy::Instance(number)) = error.option
            && ui.button(format!("Read instance {number}")).clicked()
        {
            self.apply(Remedy::Instance(number), &[]);
        }
    }

    /// A doubt, with a button for the other reading and one for this one.
    fn show_doubt(&mut self, ui: &mut Ui, doubt: Doubt) {
        let text = RichText::new(&doubt.text).color(ui.visuals().warn_fg_color);
        label_with_button(ui, Label::new(text).wrap(), |ui| {
            let Some(choice) = doubt.choice else {
                return;
            };
            let has_alternative = !doubt.columns.is_empty() && !choice.only_confirms;
            if has_alternative && ui.button("Not this time").clicked() {
                self.decline(&doubt.columns);
            }
            if ui.button(words::capitalised(choice.action)).clicked() {
                self.apply(choice.remedy, &doubt.columns);
            }
        });
    }

    fn choices(&mut self, ui: &mut Ui) {
        if self.instances.len() > 1 {
            self.instance_choice(ui);
        }
        if self.outline.is_empty() && self.reading.header_row.is_none() {
            return;
        }
        if self.is_text() {
            let separators = Separator::NAMED.map(|(name, separator)| (name.to_owned(), separator));
            choice(ui, "Separator", &mut self.reading.separator, separators);
        }
        let rows =
            (1..=HEADER_ROWS).chain(self.reading.header_row.filter(|&row| row > HEADER_ROWS));
        let rows = rows.map(|row| (row.to_string(), row));
        choice(ui, "Header row", &mut self.reading.header_row, rows);
        let decimals = Decimal::ALL.map(|decimal| (decimal.name().into(), decimal));
        choice(ui, "Decimal sign", &mut self.reading.decimal, decimals);
        let units = Unit::ALL.map(|unit| (unit.to_string(), unit));
        choice(ui, "Its unit", &mut self.reading.unit, units);
    }

    fn instance_choice(&mut self, ui: &mut Ui) {
        let label = if self.is_text() { "Instance" } else { "Sheet" };
        let instances = (1..).zip(&self.instances).map(|(number, name)| {
            let entry = words::shortened(&format!("{number}  {name}"), LONGEST_INSTANCE);
            (entry, number)
        });
        choice(ui, label, &mut self.reading.instance, instances);
    }

    fn is_in_doubt(&self, column: usize) -> bool {
        let mut doubts = self.doubts().iter();
        doubts.any(|doubt| doubt.columns.contains(&column))
    }

    /// A row of lists, which say what each column of the source is taken for.
    fn column_pickers(&mut self, ui: &mut Ui) {
        let meanings = self.meanings();
        let mut change = None;
        for index in 0..self.outline.columns.len().min(MOST_COLUMNS) {
            let mut column = self.outline.columns[index];
            let list = column_picker(ui, index, &mut column, &meanings);
            if column != self.outline.columns[index] {
                change = Some((index, column));
            }
            if self.is_in_doubt(index) {
                let mark = Stroke::new(MARK_WIDTH, ui.visuals().warn_fg_color);
                ui.painter()
                    .rect_stroke(list.rect, MARK_RADIUS, mark, StrokeKind::Inside);
                // A dialog is measured unseen in its first frame, when scrolling has no effect.
                if !self.has_shown_doubt && !ui.is_sizing_pass() {
                    list.scroll_to_me(Some(Align::Center));
                    self.has_shown_doubt = true;
                }
            }
        }
        ui.end_row();
        if let Some((index, column)) = change {
            let mut columns = self.outline.columns.clone();
            Column::set(&mut columns, index, column);
            self.choose_columns(columns, &[index]);
        }
    }

    fn source_cells(&self, ui: &mut Ui) {
        let Outline { titles, rows, .. } = &self.outline;
        if !titles.is_empty() {
            for (index, title) in titles.iter().enumerate().take(MOST_COLUMNS) {
                let title = RichText::new(words::shortened(title, LONGEST_CELL)).strong();
                if self.is_in_doubt(index) {
                    ui.label(title.color(ui.visuals().warn_fg_color));
                } else {
                    ui.label(title);
                }
            }
            ui.end_row();
        }
        for cells in rows {
            for cell in cells.iter().take(MOST_COLUMNS) {
                ui.label(words::shortened(cell, LONGEST_CELL));
            }
            ui.end_row();
        }
    }
}

fn column_picker(ui: &mut Ui, index: usize, column: &mut Column, meanings: &[Column]) -> Response {
    let list = ComboBox::from_id_salt(index)
        .width(PICKER_WIDTH)
        .height(PICKER_LIST_HEIGHT)
        .selected_text(column.to_string())
        .show_ui(ui, |ui| {
            for &meaning in meanings {
                ui.selectable_value(column, meaning, meaning.to_string());
            }
        });
    list.response
        .accessible_name(format!("Column {}", index + 1))
}

/// A labelled list of named values. Its first entry, `None`, leaves the choice to the importer.
fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    label: &str,
    chosen: &mut Option<T>,
    values: impl IntoIterator<Item = (String, T)>,
) {
    let mut entries = vec![("automatic".to_owned(), None)];
    for (name, value) in values {
        entries.push((name, Some(value)));
    }
    let chosen_name = entries
        .iter()
        .find(|(_, value)| value == chosen)
        .map_or("", |(name, _)| name);
    let label = ui.label(label);
    let list = ComboBox::from_id_salt(label.id)
        .selected_text(chosen_name)
        .show_ui(ui, |ui| {
            for (name, value) in &entries {
                ui.selectable_value(chosen, *value, name);
            }
        });
    list.response.labelled_by(label.id);
}

fn first_rows(ui: &mut Ui, import: &Import) {
    for field in &import.fields {
        ui.label(RichText::new(field.key()).small().weak());
    }
    ui.end_row();
    for row in import.rows.iter().take(MOST_ROWS) {
        for cell in row.iter() {
            ui.label(words::shortened(cell, LONGEST_CELL));
        }
        ui.end_row();
    }
}
