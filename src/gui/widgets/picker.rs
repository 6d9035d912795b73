//! The algorithm picker.

use egui::{Button, ComboBox, RichText, TextWrapMode, Ui, vec2};

use super::form;
use crate::gui::document::Document;
use crate::gui::solver::Faults;
use crate::job::Edit;
use crate::job::settings::ALGORITHM;
use crate::problems::Algorithm;

/// The height at which the open list starts to scroll.
pub const LIST_HEIGHT: f32 = 480.0;

/// Explains the letters in a guarantee that is a formula.
const SYMBOLS_HELP: &str =
    "OPT is the optimum. In a strip, h is the height of the tallest item, and W the width.";

/// A list of the problem's algorithms, and under it a description of the chosen one.
pub fn show(ui: &mut Ui, document: &mut Document, faults: &Faults) {
    let kind = document.job().kind();
    let chosen = document.job().algorithm();
    let chosen_title = match chosen {
        Some(algorithm) => title(algorithm),
        None => document.job().text(&ALGORITHM),
    };
    let picker = ComboBox::from_id_salt("algorithm")
        .width(ui.available_width())
        .height(LIST_HEIGHT)
        .truncate()
        .selected_text(chosen_title);
    let list = picker.show_ui(ui, |ui| {
        // The user's program comes first, where no scrolling hides it.
        let with_program = true;
        for algorithm in Algorithm::offered_for(kind, with_program) {
            let is_chosen = chosen.is_some_and(|chosen| chosen.id() == algorithm.id());
            let entry = ui
                .selectable_label(is_chosen, title(algorithm))
                .on_hover_ui(|ui| describe(ui, algorithm));
            if entry.clicked() && !is_chosen {
                document.edit([Edit::value(&ALGORITHM, &algorithm.id().to_owned())]);
            }
        }
    });
    list.response.accessible_name(ALGORITHM.label);
    if let Some(message) = faults.at(ALGORITHM.place()) {
        form::error_message(ui, message);
    }
    if let Some(algorithm) = chosen {
        describe(ui, algorithm);
    }
}

/// A button for each of some algorithms. Returns the one that was clicked.
pub fn buttons(
    ui: &mut Ui,
    algorithms: impl Iterator<Item = &'static Algorithm>,
) -> Option<&'static Algorithm> {
    let mut clicked = None;
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(4.0, 3.0);
        for algorithm in algorithms {
            let button = ui
                .add(
                    Button::new(algorithm.name())
                        .small()
                        .wrap_mode(TextWrapMode::Extend),
                )
                .accessible_name(format!("Use {}", algorithm.id()))
                .on_hover_ui(|ui| describe(ui, algorithm));
            if button.clicked() {
                clicked = Some(algorithm);
            }
        }
    });
    clicked
}

pub fn title(algorithm: &Algorithm) -> String {
    if algorithm.is_program() {
        return format!("{}…", algorithm.name());
    }
    format!("{} ({})", algorithm.name(), algorithm.id())
}

/// An algorithm's idea, guarantee and source.
fn describe(ui: &mut Ui, algorithm: &Algorithm) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        ui.label(algorithm.idea());
        if !algorithm.is_program() {
            guarantee_line(ui, algorithm);
            ui.label(RichText::new(algorithm.source()).small().weak());
        }
    });
}

fn guarantee_line(ui: &mut Ui, algorithm: &Algorithm) {
    let mut text = format!("Guarantee: {}.", algorithm.guarantee().unwrap_or("none"));
    if algorithm.is_online() {
        text.push_str(" Works online.");
    }
    let label = ui.label(RichText::new(text).small());
    if let Some(guarantee) = algorithm.guarantee
        && guarantee.is_formula
    {
        label.on_hover_text(SYMBOLS_HELP);
    }
}
