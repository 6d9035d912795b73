//! Small pieces of interface that several pages use.

use egui::{Align, Button, Label, Layout, Response, RichText, Ui};

use super::label_with_button;

/// The height of a progress bar, in points.
pub const PROGRESS_BAR_HEIGHT: f32 = 8.0;

/// The radius of the dot that stands for the current answer in a plot, in points.
pub const ANSWER_RADIUS: f32 = 4.5;

const TAB_HEIGHT: f32 = 22.0;

/// A remark in small, faint type.
pub fn note(ui: &mut Ui, text: impl Into<String>) {
    ui.label(RichText::new(text).small().weak());
}

/// A button that shows its frame only under the pointer. Returns whether it was clicked.
pub fn flat_button(ui: &mut Ui, name: &str, help: &str) -> bool {
    let button = Button::new(name).frame_when_inactive(false);
    ui.add(button).on_hover_text(help).clicked()
}

/// A button that stays down until it is clicked again.
pub fn switch(ui: &mut Ui, is_on: &mut bool, name: &str) -> Response {
    let response = ui.add(Button::new(name).selected(*is_on));
    if response.clicked() {
        *is_on = !*is_on;
    }
    response
}

/// Fills the rest of a line from its right end, so what is added first stands last.
pub fn from_the_right<R>(ui: &mut Ui, content: impl FnOnce(&mut Ui) -> R) -> R {
    let layout = Layout::right_to_left(Align::Center);
    ui.with_layout(layout, content).inner
}

/// A line above the canvas that tells what is on show. `controls` fills its right end.
pub fn bar<R>(ui: &mut Ui, text: &str, controls: impl FnOnce(&mut Ui) -> R) -> R {
    ui.add_space(4.0);
    let label = Label::new(RichText::new(text).strong()).truncate();
    label_with_button(ui, label, controls)
}

/// A row of tabs of equal width. Returns the one that was clicked.
pub fn tabs<T: Copy + PartialEq>(ui: &mut Ui, tabs: &[(T, &str)], open: Option<T>) -> Option<T> {
    let mut clicked = None;
    ui.add_space(4.0);
    ui.columns(tabs.len(), |columns| {
        for (ui, &(tab, name)) in columns.iter_mut().zip(tabs) {
            let size = [ui.available_width(), TAB_HEIGHT];
            let button = Button::new(name).selected(Some(tab) == open);
            if ui.add_sized(size, button).clicked() {
                clicked = Some(tab);
            }
        }
    });
    clicked
}
