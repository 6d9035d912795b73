//! Turning boxes in space, cutting them open, and choosing the axes of a projection.

use std::f32::consts::FRAC_PI_2;

use egui::{ComboBox, PointerButton, Response, Slider, Ui};

use super::{Canvas, TOOLBAR_SPACING};
use crate::drawing::Look;

/// The points of dragging that turn the boxes by one radian. Fewer turn faster, and more finer.
const DRAG_PER_RADIAN: f32 = 150.0;

/// The slider takes the remaining width less a margin, within these limits.
const MIN_SLIDER_WIDTH: f32 = 40.0;
const MAX_SLIDER_WIDTH: f32 = 180.0;
const SLIDER_MARGIN: f32 = 8.0;

const AXIS_PICKER_WIDTH: f32 = 70.0;

/// Whether a drag turns the boxes. With Shift or another button it pans.
pub fn is_orbiting(ui: &Ui, response: &Response) -> bool {
    response.dragged_by(PointerButton::Primary) && !ui.input(|input| input.modifiers.shift)
}

impl Canvas {
    /// Turns the boxes by this frame's drag, but never upside down.
    pub(super) fn orbit(&mut self, ui: &Ui, response: &Response) {
        if is_orbiting(ui, response) {
            let turn = response.drag_delta() / DRAG_PER_RADIAN;
            self.look.yaw -= turn.x;
            self.look.pitch = (self.look.pitch + turn.y).clamp(-FRAC_PI_2, FRAC_PI_2);
        }
    }

    /// A second toolbar, for problems with more than two axes.
    pub fn look_bar(&mut self, ui: &mut Ui, axes: usize) {
        let look = &mut self.look;
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = TOOLBAR_SPACING;
            if axes == 3 {
                viewpoint_buttons(ui, look);
                ui.add_space(6.0);
                ui.toggle_value(&mut look.all_spaces, "All free spaces")
                    .on_hover_text("Not only those that this step has made or used");
                cut_slider(ui, look);
            } else {
                let [rightward, upward] = &mut look.axes;
                axis_picker(ui, "To the right", rightward, axes);
                axis_picker(ui, "Upward", upward, axes);
            }
        });
    }
}

fn viewpoint_buttons(ui: &mut Ui, look: &mut Look) {
    let usual = Look::default();
    let mut button = |name: &str, yaw: f32, pitch: f32| {
        let is_current = look.yaw == yaw && look.pitch == pitch;
        let response = ui
            .selectable_label(is_current, name)
            .on_hover_text("Or drag the drawing; with Shift, a drag pans");
        if response.clicked() {
            look.yaw = yaw;
            look.pitch = pitch;
        }
    };
    button("Corner", usual.yaw, usual.pitch);
    button("Front", 0.0, 0.0);
    button("Side", FRAC_PI_2, 0.0);
    button("Top", 0.0, FRAC_PI_2);
}

fn cut_slider(ui: &mut Ui, look: &mut Look) {
    let label = ui.label("Cut away");
    let remaining = ui.available_width() - SLIDER_MARGIN;
    ui.spacing_mut().slider_width = remaining.clamp(MIN_SLIDER_WIDTH, MAX_SLIDER_WIDTH);
    let slider = Slider::new(&mut look.cut, 0.0..=1.0).show_value(false);
    ui.add(slider).labelled_by(label.id);
}

fn axis_picker(ui: &mut Ui, name: &str, chosen: &mut usize, axes: usize) {
    let label = ui.label(name);
    // The choice may stem from a problem with more axes.
    *chosen = (*chosen).min(axes - 1);
    ComboBox::from_id_salt(name)
        .width(AXIS_PICKER_WIDTH)
        .show_index(ui, chosen, axes, |axis| format!("axis {}", axis + 1))
        .labelled_by(label.id);
    ui.add_space(8.0);
}
