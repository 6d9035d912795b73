//! Draws the rows that are in view, and lets the user select and drag them.

use std::ops::Range;

use egui::accesskit::Role;
use egui::{
    Align2, CursorIcon, Id, Rect, Response, ScrollArea, Sense, Stroke, Ui, WidgetInfo, vec2,
};

use super::columns::{Columns, HEADER_FONT};
use super::{Cell, ROW_HEIGHT, TableView};
use crate::gui::document::Document;
use crate::gui::solver::Faults;
use crate::gui::theme::{self, colour};
use crate::gui::widgets::outlined_frame;
use crate::model::{TableKind, words};

/// The height that the top and the bottom of the frame's outline take together.
const FRAME_HEIGHT: f32 = 2.0;

/// The theme's colours are softened by these factors, so that the cells' text stands out.
const SELECTED_STRENGTH: f32 = 0.7;
const HOVERED_STRENGTH: f32 = 0.6;
const DIVIDER_STRENGTH: f32 = 0.4;

/// What the rows show beside their text.
pub struct RowNotes<'a> {
    pub faults: &'a Faults,
    /// The row that the pointer is over on the canvas.
    pub pointed_at: Option<usize>,
    /// Why a row is not in the layout.
    pub left_out: &'a dyn Fn(usize) -> Option<String>,
}

/// The part of the rows that showed in the last frame.
#[derive(Clone, Copy, Default)]
pub(super) struct Viewport {
    /// How far the rows are scrolled.
    offset: f32,
    height: f32,
}

impl Viewport {
    /// The nearest offset at which all of a row shows.
    fn offset_showing(self, row: usize) -> f32 {
        let top = row as f32 * ROW_HEIGHT;
        self.offset.max(top + ROW_HEIGHT - self.height).min(top)
    }
}

/// A drag of the selected rows.
struct Drag {
    /// The row that they would come before.
    target: usize,
    is_dropped: bool,
}

impl Drag {
    /// The drag of a row's handle, if there is one. `table_top` is where the first row is on the
    /// screen, even if it is scrolled out of view.
    fn of_handle(ui: &Ui, handle: &Response, table_top: f32, row_count: usize) -> Option<Self> {
        let pointer = handle.interact_pointer_pos()?;
        if !handle.dragged() && !handle.drag_stopped() {
            return None;
        }
        let y = ui.clip_rect().y_range().clamp(pointer.y);
        let nearest_gap = ((y - table_top) / ROW_HEIGHT).round() as usize;
        Some(Self {
            target: nearest_gap.min(row_count),
            is_dropped: handle.drag_stopped(),
        })
    }

    /// Draws a line where the rows would go.
    fn paint(&self, ui: &Ui, table_top: f32) {
        let y = table_top + self.target as f32 * ROW_HEIGHT;
        let stroke = Stroke::new(2.0, ui.visuals().text_color());
        ui.painter().hline(ui.max_rect().x_range(), y, stroke);
    }
}

impl TableView {
    /// Shows the header and the rows in a frame of that height.
    pub fn show(&mut self, ui: &mut Ui, document: &mut Document, signs: &RowNotes, height: f32) {
        outlined_frame(ui, ui.visuals().extreme_bg_color).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let table = self.table(document);
            let row_count = table.rows.len();
            let columns = Columns::new(table, ui.available_width());
            columns.header(ui, document.job().unit());
            self.navigate_cells(ui, row_count);

            let area = self.scroll_area(height - ROW_HEIGHT - FRAME_HEIGHT, row_count);
            // The rows set these again as they are shown.
            self.hovered = None;
            self.editing = None;
            let shown = area.show_rows(ui, ROW_HEIGHT, row_count, |ui, in_view| {
                self.rows(ui, document, signs, &columns, in_view);
            });
            self.viewport = Viewport {
                offset: shown.state.clamped_offset().y,
                height: shown.inner_rect.height(),
            };
        });
    }

    /// The area for the rows, scrolled to one that is to be revealed or edited.
    fn scroll_area(&mut self, height: f32, row_count: usize) -> ScrollArea {
        let area = ScrollArea::vertical()
            .id_salt(self.kind)
            .auto_shrink(false)
            .max_height(height.max(ROW_HEIGHT))
            .min_scrolled_height(0.0);
        let to_reveal = self.reveal.take();
        let to_edit = self.focus.map(|(row, _)| row);
        let Some(row) = to_reveal.or(to_edit) else {
            return area;
        };
        let last_row = row_count.saturating_sub(1);
        area.vertical_scroll_offset(self.viewport.offset_showing(row.min(last_row)))
    }

    fn rows(
        &mut self,
        ui: &mut Ui,
        document: &mut Document,
        signs: &RowNotes,
        columns: &Columns,
        in_view: Range<usize>,
    ) {
        let table_top = ui.cursor().top() - in_view.start as f32 * ROW_HEIGHT;
        let row_count = self.table(document).rows.len();
        let mut drag = None;
        for row in in_view {
            let (_, rect) = ui.allocate_space(vec2(ui.available_width(), ROW_HEIGHT));
            if ui.rect_contains_pointer(rect) {
                self.hovered = Some(row);
            }
            self.paint_background(ui, signs, row, rect);
            let handle = self.handle(ui, signs, row, columns.handle_in(rect));
            drag = Drag::of_handle(ui, &handle, table_top, row_count).or(drag);
            for (field, cell_rect) in columns.cells_in(rect) {
                self.cell(ui, document, signs.faults, Cell { row, field }, cell_rect);
            }
        }
        if let Some(drag) = drag {
            drag.paint(ui, table_top);
            if drag.is_dropped {
                self.move_to(document, drag.target);
            }
        }
    }

    /// Tints a row that is selected or pointed at, and draws the line under any row.
    fn paint_background(&self, ui: &Ui, signs: &RowNotes, row: usize, rect: Rect) {
        let painter = ui.painter();
        if self.selection.contains(row) {
            let fill = ui.visuals().selection.bg_fill;
            painter.rect_filled(rect, 0, fill.gamma_multiply(SELECTED_STRENGTH));
        } else if self.hovered == Some(row) || signs.pointed_at == Some(row) {
            let fill = ui.visuals().widgets.inactive.bg_fill;
            painter.rect_filled(rect, 0, fill.gamma_multiply(HOVERED_STRENGTH));
        }
        let divider = theme::rule(ui).color.gamma_multiply(DIVIDER_STRENGTH);
        painter.hline(rect.x_range(), rect.bottom(), Stroke::new(1.0, divider));
    }

    /// The row's colour and number, by which it is selected and dragged.
    fn handle(&mut self, ui: &Ui, signs: &RowNotes, row: usize, rect: Rect) -> Response {
        let id = Id::unique((self.kind, row));
        let response = ui
            .interact(rect, id, Sense::CLICK | Sense::DRAG)
            .on_hover_cursor(CursorIcon::Grab);
        let is_selected = self.selection.contains(row);
        response.widget_info(|| {
            let name = words::capitalised(&self.row_name(row));
            WidgetInfo::selected(Role::RowHeader, true, is_selected, name)
        });
        // Dragging a selected row keeps the selection, so that all of it moves.
        if response.clicked() || (response.drag_started() && !is_selected) {
            self.selection.click(row, ui.input(|input| input.modifiers));
        }

        if self.kind == TableKind::Items {
            paint_swatch(ui, row, rect);
        }
        let why_left_out = (signs.left_out)(row);
        paint_number(ui, row, rect, why_left_out.is_some());
        match why_left_out {
            Some(reason) => response.on_hover_text(reason),
            None => response,
        }
    }
}

/// Marks a handle with the colour that its item has on the canvas.
fn paint_swatch(ui: &Ui, row: usize, handle: Rect) {
    let swatch = Rect::from_min_size(handle.min + vec2(3.0, 4.0), vec2(5.0, ROW_HEIGHT - 8.0));
    let fill = colour(theme::palette(ui).item(row));
    ui.painter().rect_filled(swatch, 1, fill);
}

fn paint_number(ui: &Ui, row: usize, handle: Rect, is_left_out: bool) {
    let ink = if is_left_out {
        ui.visuals().error_fg_color
    } else {
        ui.visuals().weak_text_color()
    };
    let at = handle.right_center() - vec2(3.0, 0.0);
    ui.painter()
        .text(at, Align2::RIGHT_CENTER, row + 1, HEADER_FONT, ink);
}
