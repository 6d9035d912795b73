//! A job's settings as fields, two to a line.

use egui::{
    Align, ComboBox, Id, Layout, Response, RichText, StrokeKind, TextEdit, TextStyle, Ui, vec2,
};

use super::{CORNER_RADIUS, field, text_width};
use crate::gui::document::Document;
use crate::gui::solver::Faults;
use crate::gui::theme;
use crate::job::values::is_on;
use crate::job::{Edit, Entry, Job, Kind, Setting, settings};
use crate::model::{Unit, words};

/// The space between the two settings of a line.
const COLUMN_GAP: f32 = 12.0;

/// A label takes this share of its setting's width, within these limits.
const LABEL_SHARE: f32 = 0.3;
const LEAST_LABEL_WIDTH: f32 = 64.0;
const GREATEST_LABEL_WIDTH: f32 = 72.0;

/// The space between a label and its field.
const LABEL_GAP: f32 = 4.0;

/// The space at a field's ends and before its unit.
const FIELD_MARGINS: f32 = 14.0;

/// The id of a setting's text field, by which it can be given the focus.
pub fn field_id(key: &str) -> Id {
    Id::unique(("setting", key))
}

/// Shows the settings, and edits the document as the user changes them. A newly picked unit is
/// returned instead, since changing it is more than an edit of one setting.
pub fn show(
    ui: &mut Ui,
    document: &mut Document,
    faults: &Faults,
    settings: &[&'static Setting],
) -> Option<Unit> {
    let mut picked_unit = None;
    let width = (ui.available_width() - COLUMN_GAP) / 2.0;
    let size = vec2(width, ui.spacing().interact_size.y);
    let layout = Layout::left_to_right(Align::Center);
    for pair in settings.chunks(2) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = COLUMN_GAP;
            for setting in pair {
                let is_wrong = faults.at(setting.place()).is_some();
                let shown = ui.allocate_ui_with_layout(size, layout, |ui| {
                    ui.set_width(width);
                    ui.spacing_mut().item_spacing.x = LABEL_GAP;
                    control(ui, document, setting, is_wrong)
                });
                let Some(picked) = shown.inner else {
                    continue;
                };
                if setting.key == settings::UNIT.key {
                    picked_unit = Unit::from_symbol(picked);
                } else {
                    document.edit([Edit::setting(setting, picked)]);
                }
            }
        });
        for setting in pair {
            if let Some(message) = faults.at(setting.place()) {
                error_message(ui, &format!("{}: {message}", setting.label));
            }
        }
    }
    picked_unit
}

/// A message about the field above it.
pub fn error_message(ui: &mut Ui, message: &str) {
    let text = RichText::new(words::capitalised(message)).small();
    ui.label(text.color(ui.visuals().error_fg_color));
}

/// The widget that suits a setting, with its label. Returns the value that was picked from a list
/// or switched to. Typing edits the document at once.
fn control(
    ui: &mut Ui,
    document: &mut Document,
    setting: &Setting,
    is_wrong: bool,
) -> Option<&'static str> {
    match setting.kind {
        Kind::Switch => switch(ui, document.job(), setting),
        Kind::Choice(choices) => {
            let label = label(ui, setting);
            choice_list(ui, document.job(), setting, &choices(), label)
        }
        _ => {
            let label = label(ui, setting);
            text_field(ui, document, setting, is_wrong).labelled_by(label);
            None
        }
    }
}

/// Adds a setting's label, padded so that the fields line up, and returns its id.
pub fn label(ui: &mut Ui, setting: &Setting) -> Id {
    let width = ui.available_width() * LABEL_SHARE;
    let width = width.clamp(LEAST_LABEL_WIDTH, GREATEST_LABEL_WIDTH);
    let label = ui.label(setting.label).on_hover_text(setting.help);
    ui.add_space((width - label.rect.width()).max(0.0));
    label.id
}

fn switch(ui: &mut Ui, job: &Job, setting: &Setting) -> Option<&'static str> {
    let mut is_ticked = is_on(&job.text(setting));
    let checkbox = ui.checkbox(&mut is_ticked, setting.label);
    if !checkbox.on_hover_text(setting.help).changed() {
        return None;
    }
    Some(if is_ticked { "yes" } else { "no" })
}

/// Each of the `choices` is a key and the words for it. Returns the key that was newly picked.
fn choice_list(
    ui: &mut Ui,
    job: &Job,
    setting: &Setting,
    choices: &[(&'static str, &str)],
    label: Id,
) -> Option<&'static str> {
    let current = job.text(setting);
    let current_words = match choices.iter().find(|&&(key, _)| key == current) {
        Some(&(_, words)) => words,
        None => &current,
    };
    let picker = ComboBox::from_id_salt(setting.key)
        .width(ui.available_width())
        .truncate()
        .selected_text(current_words);
    let mut picked = None;
    let list = picker.show_ui(ui, |ui| {
        for &(key, words) in choices {
            let is_current = key == current;
            if ui.selectable_label(is_current, words).clicked() && !is_current {
                picked = Some(key);
            }
        }
    });
    list.response.labelled_by(label);
    picked
}

fn text_field(ui: &mut Ui, document: &mut Document, setting: &Setting, is_wrong: bool) -> Response {
    let job = document.job();
    let id = field_id(setting.key);
    let unit = job.unit();
    let entry = Entry::of_setting(setting);
    let shown = field::shown_text(ui, id, job.typed(setting), entry, unit);

    let symbol = unit_symbol(setting, unit, &shown);
    let symbol_width = text_width(ui, symbol, &TextStyle::Small.resolve(ui.style()));
    let inner_width = ui.available_width() - FIELD_MARGINS - symbol_width;
    let usual_font = TextStyle::Body.resolve(ui.style());

    let mut text = shown.clone();
    let editor = TextEdit::singleline(&mut text)
        .id(id)
        .font(field::font_that_fits(ui, &shown, usual_font, inner_width))
        .hint_text(entry.shown(&setting.default_text(unit), unit))
        .margin(vec2(5.0, 3.0))
        .suffix(RichText::new(symbol).small().weak())
        .desired_width(ui.available_width());
    let response = ui.add(editor);
    paint_outline(ui, &response, is_wrong);
    field::select_on_arrival(ui, &response, &text);
    if text != shown {
        let kept = field::kept_text(ui, id, text, entry, unit);
        document.edit_in_gesture(id, [Edit::setting(setting, kept)]);
    }
    response
}

/// What stands at the right end of a setting's field, unless its text names a unit of its own.
fn unit_symbol(setting: &Setting, unit: Unit, text: &str) -> &'static str {
    let entry = Entry::of_setting(setting);
    match setting.kind {
        Kind::Number(symbol) => symbol,
        Kind::Seconds => "s",
        _ if entry.names_unit(text) => "",
        _ => entry.symbol(unit).unwrap_or_default(),
    }
}

/// A field with the focus keeps the outline that egui gives it, unless it is wrong.
fn paint_outline(ui: &Ui, response: &Response, is_wrong: bool) {
    let stroke = if is_wrong {
        field::error_outline(ui)
    } else if response.has_focus() {
        return;
    } else {
        theme::rule(ui)
    };
    ui.painter()
        .rect_stroke(response.rect, CORNER_RADIUS, stroke, StrokeKind::Inside);
}
