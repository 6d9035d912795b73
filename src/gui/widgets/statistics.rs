//! The figures of a solution, and the pseudocode of its algorithm.

use egui::accesskit::Role;
use egui::{Frame, Label, Margin, RichText, TextStyle, Ui, WidgetInfo};

use super::{outlined_frame, text_width};
use crate::drawing::Figure;
use crate::gui::theme::{self, colour};
use crate::problems::Solved;

const OBJECTIVE_FONT_SIZE: f32 = 26.0;

/// The width of the column that holds the names of the figures.
const NAME_WIDTH: f32 = 86.0;
const FIGURE_HEIGHT: f32 = 16.0;
const FIGURE_SPACING: f32 = 3.0;

/// How strongly a badge is tinted with the colour of its text.
const BADGE_TINT: f32 = 0.15;

/// The opacity of the marker behind the current line of the pseudocode.
const MARKER_OPACITY: u8 = 110;

/// The objective in large type, and under it a line for each other figure.
pub fn figures(ui: &mut Ui, figures: &[Figure]) {
    let Some((objective, others)) = figures.split_first() else {
        return;
    };
    theme::heading(ui, &objective.name);
    ui.horizontal_wrapped(|ui| {
        ui.label(RichText::new(&objective.value).size(OBJECTIVE_FONT_SIZE));
        if !objective.remark.is_empty() {
            remark_badge(ui, objective);
        }
    });
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = FIGURE_HEIGHT;
        ui.spacing_mut().item_spacing.y = FIGURE_SPACING;
        for figure in others {
            figure_line(ui, figure);
        }
    });
}

fn remark_badge(ui: &mut Ui, figure: &Figure) {
    let palette = theme::palette(ui);
    let ink = if figure.is_alarming {
        colour(palette.wrong)
    } else if figure.is_in_doubt {
        ui.visuals().warn_fg_color
    } else {
        colour(palette.bound)
    };
    let remark = Label::new(RichText::new(&figure.remark).color(ink)).extend();
    Frame::new()
        .fill(ink.gamma_multiply(BADGE_TINT))
        .corner_radius(9)
        .inner_margin(Margin::symmetric(8, 2))
        .show(ui, |ui| ui.add(remark));
}

/// A name and, in a column beside it, the value and its remark.
fn figure_line(ui: &mut Ui, figure: &Figure) {
    ui.horizontal_top(|ui| {
        let name = ui.label(RichText::new(&figure.name).weak());
        ui.add_space((NAME_WIDTH - name.rect.width()).max(0.0));
        value_and_remark(ui, figure);
    });
}

/// Sets the two side by side if they fit, and otherwise one above the other.
fn value_and_remark(ui: &mut Ui, figure: &Figure) {
    let ink = if figure.is_alarming {
        ui.visuals().error_fg_color
    } else {
        ui.visuals().text_color()
    };
    if figure.value.is_empty() {
        ui.add(Label::new(RichText::new(&figure.remark).color(ink)).wrap());
        return;
    }
    let both = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.add(Label::new(RichText::new(&figure.value).color(ink)).wrap());
        ui.add(Label::new(RichText::new(&figure.remark).small().weak()).wrap());
    };
    let value_width = text_width(ui, &figure.value, &TextStyle::Body.resolve(ui.style()));
    let remark_width = text_width(ui, &figure.remark, &TextStyle::Small.resolve(ui.style()));
    if value_width + remark_width + ui.spacing().item_spacing.x < ui.available_width() {
        ui.horizontal(both);
    } else {
        ui.vertical(both);
    }
}

/// The pseudocode, with the line of this step marked.
pub fn pseudocode(ui: &mut Ui, solved: &Solved, step: usize) {
    let algorithm = &solved.solution.algorithm;
    let recording = solved.recording.as_ref();
    let current = recording.and_then(|recording| algorithm.line_index(recording.line(step)));
    let frame = outlined_frame(ui, colour(theme::palette(ui).paper)).inner_margin(3);
    frame.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (index, &(_, text)) in algorithm.pseudocode.iter().enumerate() {
            pseudocode_line(ui, text, current == Some(index));
        }
    });
}

fn pseudocode_line(ui: &mut Ui, text: &str, is_current: bool) {
    let opacity = if is_current { MARKER_OPACITY } else { 0 };
    let marker = Frame::new()
        .fill(colour(theme::palette(ui).current.with_opacity(opacity)))
        .corner_radius(2)
        .inner_margin(Margin::symmetric(3, 1));
    marker.show(ui, |ui| {
        ui.set_width(ui.available_width());
        let label = ui.add(Label::new(RichText::new(text).monospace()).truncate());
        if is_current {
            label.widget_info(|| {
                let announcement = format!("This step: {}", text.trim());
                WidgetInfo::labeled(Role::Status, true, announcement)
            });
        }
    });
}

/// The colours of the algorithm's classes, if it has any.
pub fn legend(ui: &mut Ui, solved: &Solved) {
    ui.horizontal_wrapped(|ui| {
        let Some(recording) = &solved.recording else {
            return;
        };
        for (class, name) in recording.legend.iter().enumerate() {
            let text = RichText::new(format!(" {name} "))
                .small()
                .color(ui.visuals().text_color())
                .background_color(colour(theme::palette(ui).item(class)));
            ui.add(Label::new(text).extend());
        }
    });
}
