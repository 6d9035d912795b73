//! A program's standard error, with each line at its step.

use egui::accesskit::Role;
use egui::{Align2, FontId, RichText, ScrollArea, Sense, Ui, WidgetInfo, vec2};

use crate::gui::theme::{self, colour};
use crate::gui::widgets::elements::note;
use crate::gui::widgets::{outlined_frame, text_width};
use crate::problems::shared::program::{LogLine, Transcript};

const FONT: FontId = FontId::monospace(11.0);
const ROW_HEIGHT: f32 = 16.0;
const MOST_ROWS_IN_VIEW: usize = 10;

/// The rows that stay in view above a step's first line.
const ROWS_OF_CONTEXT: usize = 2;

/// The space on each side of a line's step, in points.
const NUMBER_MARGIN: f32 = 5.0;

/// The opacity of the tint on the lines of the current step.
const CURRENT_OPACITY: u8 = 70;

/// A line of the log, as it stands among other text.
pub fn text(line: &str) -> RichText {
    RichText::new(line).font(FONT)
}

#[derive(Default)]
pub struct LogView {
    /// The line that was last scrolled to, so that the user is free to scroll until the step moves.
    followed: Option<usize>,
}

impl LogView {
    /// Returns the step of the line that was clicked.
    pub fn show(&mut self, ui: &mut Ui, run: &Transcript, step: usize) -> Option<usize> {
        let lines = run.log.lines();
        let Some(last) = lines.last() else {
            note(
                ui,
                "What your program prints to standard error appears here, step by step.",
            );
            return None;
        };
        let height = ROW_HEIGHT * lines.len().min(MOST_ROWS_IN_VIEW) as f32;
        let mut rows = ScrollArea::vertical()
            .id_salt("log")
            .auto_shrink([false, true])
            .min_scrolled_height(height)
            .max_height(height);
        let first_of_step = lines.partition_point(|line| line.step < step);
        if self.followed.replace(first_of_step) != Some(first_of_step) {
            let last_top = lines.len().saturating_sub(MOST_ROWS_IN_VIEW);
            let top = first_of_step.saturating_sub(ROWS_OF_CONTEXT).min(last_top);
            rows = rows.vertical_scroll_offset(ROW_HEIGHT * top as f32);
        }

        let number_width = text_width(ui, &last.step.to_string(), &FONT);
        let sheet = outlined_frame(ui, ui.visuals().extreme_bg_color).inner_margin(2);
        let mut clicked = None;
        sheet.show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            rows.show_rows(ui, ROW_HEIGHT, lines.len(), |ui, visible| {
                for line in &lines[visible] {
                    if row(ui, line, line.step == step, number_width) {
                        clicked = Some(line.step);
                    }
                }
            });
        });
        note(
            ui,
            "Each line has the number of the step that was printed after it.",
        );
        clicked
    }
}

/// Returns whether it was clicked.
fn row(ui: &mut Ui, line: &LogLine, is_current: bool, number_width: f32) -> bool {
    let palette = theme::palette(ui);
    let size = vec2(ui.available_width(), ROW_HEIGHT);
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| {
        let label = format!("Log of step {}: {}", line.step, line.text);
        WidgetInfo::labeled(Role::Row, true, label)
    });
    let painter = ui.painter_at(rect);
    if is_current {
        let tint = colour(palette.current.with_opacity(CURRENT_OPACITY));
        painter.rect_filled(rect, 0, tint);
    }
    let number_end = rect.left_center() + vec2(NUMBER_MARGIN + number_width, 0.0);
    let faint_ink = colour(palette.faint_ink);
    painter.text(number_end, Align2::RIGHT_CENTER, line.step, FONT, faint_ink);
    let start = number_end + vec2(2.0 * NUMBER_MARGIN, 0.0);
    let written = painter.text(
        start,
        Align2::LEFT_CENTER,
        &line.text,
        FONT,
        colour(palette.ink),
    );

    let is_clicked = response.clicked();
    if written.right() > rect.right() {
        response.on_hover_text(text(&line.text));
    }
    is_clicked
}
