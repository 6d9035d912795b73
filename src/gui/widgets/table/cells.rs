//! Shows and edits single cells.

use std::sync::Arc;

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Checkbox, FontId, Frame, Galley, Id, Margin, Rect, Response, Stroke, StrokeKind, TextBuffer,
    TextEdit, Ui, UiBuilder,
};

use super::columns::{self, CELL_MARGIN};
use super::{Cell, TableView};
use crate::gui::document::Document;
use crate::gui::solver::Faults;
use crate::gui::theme::{self, colour};
use crate::gui::widgets::{field, text_width};
use crate::job::{Edit, Entry, Job, Table, settings, values};
use crate::model::{Field, Place, TableKind, words};
use crate::problems::filters::settings::COVERAGE;

const FONT: FontId = FontId::proportional(13.0);

/// The width that a checkbox takes at the right end of its cell.
const CHECKBOX_WIDTH: f32 = 21.0;

impl TableView {
    pub(super) fn cell(
        &mut self,
        ui: &mut Ui,
        document: &mut Document,
        faults: &Faults,
        cell: Cell,
        rect: Rect,
    ) {
        let fault = faults.at(Place::Cell {
            table: self.kind,
            row: cell.row,
            field: cell.field,
        });
        // A switch that says neither yes nor no is shown as text, so that it can be put right.
        if cell.field == Field::Enabled && fault.is_none() {
            self.checkbox_cell(ui, document, cell, rect);
        } else {
            self.text_cell(ui, document, cell, rect, fault);
        }
    }

    fn checkbox_cell(&self, ui: &mut Ui, document: &mut Document, cell: Cell, rect: Rect) {
        let table = self.table(document);
        // An empty cell means that the row is used.
        let mut is_used = values::switch(table.cell(cell.row, cell.field)).unwrap_or(true);
        let place = UiBuilder::new()
            .max_rect(rect.with_min_x(rect.right() - CHECKBOX_WIDTH))
            .id_salt(cell.row);
        let response = ui
            .new_child(place)
            .add(Checkbox::without_text(&mut is_used))
            .accessible_name(format!("Use row {}", cell.row + 1));
        if response.changed() {
            let text = if is_used { "" } else { "no" };
            document.edit([self.cell_edit(table, cell, text)]);
        }
    }

    fn text_cell(
        &mut self,
        ui: &mut Ui,
        document: &mut Document,
        cell: Cell,
        rect: Rect,
        fault: Option<&str>,
    ) {
        let job = document.job();
        let table = self.table(document);
        let id = Id::unique((job.kind(), self.kind, cell.row, cell.field));
        let unit = job.unit();
        let entry = Entry::of_field(cell.field);
        let shown = field::shown_text(ui, id, table.cell(cell.row, cell.field), entry, unit);

        let mut text = shown.clone();
        let mut editor = editor(ui, &mut text, cell.field, rect.width())
            .id(id)
            .hint_text(self.hint(job, cell.field));
        let room = rect.width() - f32::from(columns::left_margin(cell.field) + CELL_MARGIN);
        let is_cut_off = cell.field.holds_free_text()
            && !ui.memory(|memory| memory.has_focus(id))
            && text_width(ui, &shown, &FONT) > room;
        let mut layouter = |ui: &Ui, text: &dyn TextBuffer, _| elided(ui, text.as_str(), room);
        if is_cut_off {
            editor = editor.layouter(&mut layouter);
        }
        let title = columns::title(cell.field);
        let response = ui
            .new_child(UiBuilder::new().max_rect(rect))
            .add(editor)
            .accessible_name(format!("{title} of {}", self.row_name(cell.row)));

        field::select_on_arrival(ui, &response, &text);
        if self.focus == Some((cell.row, cell.field)) {
            self.focus = None;
            response.request_focus();
            field::select_all(ui, id, &text);
            self.selection.set(cell.row..cell.row + 1);
        }
        self.follow_focus(ui, &response, cell, rect);
        if let Some(fault) = fault {
            paint_outline(ui, rect, field::error_outline(ui));
            response.on_hover_text(words::capitalised(fault));
        } else if is_cut_off {
            response.on_hover_text(&shown);
        }
        if text != shown {
            let kept = field::kept_text(ui, id, text, entry, unit);
            document.edit_in_gesture(id, [self.cell_edit(table, cell, &kept)]);
        }
    }

    /// Selects the row of a cell that gets the keyboard, and outlines the cell while it has it.
    fn follow_focus(&mut self, ui: &Ui, response: &Response, cell: Cell, rect: Rect) {
        if response.gained_focus() {
            self.selection.set(cell.row..cell.row + 1);
            self.reveal = Some(cell.row);
        }
        if response.has_focus() {
            self.editing = Some(cell);
            let ink = colour(theme::palette(ui).free_space);
            paint_outline(ui, rect, Stroke::new(field::OUTLINE_WIDTH, ink));
        }
    }

    /// What an empty cell of a column stands for.
    fn hint(&self, job: &Job, field: Field) -> String {
        match field {
            Field::Count if self.kind != TableKind::Stock => "1".into(),
            Field::Count | Field::Material if self.kind == TableKind::Stock => "any".into(),
            Field::Rotate => job.text(&settings::ROTATE),
            Field::Coverage => COVERAGE.default_text(job.unit()),
            Field::Stages => "one stage".into(),
            _ => String::new(),
        }
    }

    /// The edit that gives a cell that text.
    fn cell_edit(&self, table: &Table, cell: Cell, text: &str) -> Edit {
        Edit::Rows {
            table: self.kind,
            range: cell.row..cell.row + 1,
            rows: vec![table.row_with(cell.row, cell.field, text)],
        }
    }
}

/// A text field without an outline, which fills a cell of that column and width.
fn editor<'a>(ui: &Ui, text: &'a mut String, column: Field, width: f32) -> TextEdit<'a> {
    let font = if column.holds_free_text() {
        FONT
    } else {
        field::font_that_fits(ui, text, FONT, width - f32::from(2 * CELL_MARGIN))
    };
    let margin = Margin {
        left: columns::left_margin(column),
        ..Margin::same(CELL_MARGIN)
    };
    TextEdit::singleline(text)
        .font(font)
        .frame(Frame::new().inner_margin(margin))
        .align(columns::alignment(column))
        .desired_width(width)
}

/// One line of text, which ends in an ellipsis at that width.
fn elided(ui: &Ui, text: &str, width: f32) -> Arc<Galley> {
    let mut job = LayoutJob::simple_singleline(text.into(), FONT, ui.visuals().text_color());
    job.wrap = TextWrapping::truncate_at_width(width);
    ui.painter().layout_job(job)
}

fn paint_outline(ui: &Ui, cell: Rect, stroke: Stroke) {
    ui.painter()
        .rect_stroke(cell, 2, stroke, StrokeKind::Inside);
}
