//! What the text fields of forms and the cells of tables have in common.

use egui::text::{CCursor, CCursorRange};
use egui::{FontId, Id, Response, Stroke, TextEdit, Ui};

use super::text_width;
use crate::job::Entry;
use crate::model::Unit;

/// A smaller font would fit longer numbers, but could hardly be read.
const SMALLEST_FONT_SIZE: f32 = 9.5;

/// The width of the outline of a field that is wrong or is being edited.
pub const OUTLINE_WIDTH: f32 = 1.5;

/// The outline of a field whose text is wrong.
pub fn error_outline(ui: &Ui) -> Stroke {
    Stroke::new(OUTLINE_WIDTH, ui.visuals().error_fg_color)
}

/// A number that is cut off reads as another number, so a long one is set smaller.
pub fn font_that_fits(ui: &Ui, text: &str, usual: FontId, available_width: f32) -> FontId {
    let usual_width = text_width(ui, text, &usual).max(1.0);
    let exact_size = usual.size * (available_width / usual_width).min(1.0);
    // Every size takes up space in the font's texture, so sizes go by half points.
    let rounded_size = (exact_size * 2.0).floor() / 2.0;
    FontId {
        size: rounded_size.max(SMALLEST_FONT_SIZE),
        ..usual
    }
}

/// Selects all of a field that has just been reached, by a key or a plain click, so that typing
/// replaces it.
pub fn select_on_arrival(ui: &Ui, field: &Response, text: &str) {
    // The focus comes with the press, but only the release tells a click from a drag over part of
    // the text. A flag in egui's memory bridges the frames between the two.
    let flag = field.id.with("arriving");
    let awaits_release = field.has_focus() && ui.data(|data| data.get_temp::<()>(flag).is_some());
    if !field.gained_focus() && !awaits_release {
        return;
    }
    if ui.input(|input| input.pointer.any_down()) {
        ui.data_mut(|data| data.insert_temp(flag, ()));
        return;
    }
    ui.data_mut(|data| data.remove::<()>(flag));
    let came_by_key = !ui.input(|input| input.pointer.any_released());
    if field.clicked() || came_by_key {
        select_all(ui, field.id, text);
    }
}

pub fn select_all(ui: &Ui, field: Id, text: &str) {
    let start = CCursor::new(0);
    let end = CCursor::new(text.chars().count());
    let everything = CCursorRange::two(start, end);
    let mut state = TextEdit::load_state(ui.ctx(), field).unwrap_or_default();
    state.cursor.set_char_range(Some(everything));
    state.store(ui.ctx(), field);
}

/// What the user has typed last, and what the job has kept of it.
#[derive(Clone)]
struct Typing {
    typed: String,
    kept: String,
}

/// What a field shows for the text that the job holds. While the user types, it is what they typed.
pub fn shown_text(ui: &Ui, field: Id, kept: &str, entry: Entry, unit: Unit) -> String {
    if let Some(typing) = ui.data(|data| data.get_temp::<Typing>(typing_id(field))) {
        if typing.kept == kept && ui.memory(|memory| memory.has_focus(field)) {
            return typing.typed;
        }
        ui.data_mut(|data| data.remove::<Typing>(typing_id(field)));
    }
    entry.shown(kept, unit)
}

/// What the job keeps of a text that was typed. Both are remembered, for [`shown_text`].
pub fn kept_text(ui: &Ui, field: Id, typed: String, entry: Entry, unit: Unit) -> String {
    let kept = entry.kept(&typed, unit);
    let typing = Typing {
        typed,
        kept: kept.clone(),
    };
    ui.data_mut(|data| data.insert_temp(typing_id(field), typing));
    kept
}

/// Where egui's memory keeps the text that was last typed into a field.
fn typing_id(field: Id) -> Id {
    field.with("typing")
}
