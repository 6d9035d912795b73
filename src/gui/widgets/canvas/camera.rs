//! Which part of the scene the canvas shows.

use egui::{Key, Modifiers, Pos2, Response, Ui};

use super::look::is_orbiting;
use crate::drawing::{Area, Rect, Scene, View};
use crate::gui::widgets::{keys_are_free, pressed, pressed_with};

/// The points of scrolling that zoom by a factor of e. Fewer zoom faster, and more zoom finer.
const WHEEL_TRAVEL: f32 = 250.0;

/// The factor by which one key press zooms. Two presses about double the scale.
const KEY_ZOOM: f64 = 1.4;

/// The points by which one key press pans. More get there sooner, and fewer aim better.
const KEY_PAN: f32 = 80.0;

/// The points by which a list of rows may be scrolled past its ends.
const OVERSCROLL: f64 = 16.0;

/// How the view is chosen.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Camera {
    /// Stays fitted to the whole scene as the layout and the window change.
    #[default]
    Whole,
    /// Stays fitted to the scene's width.
    FullWidth,
    /// Stays where the user has put it.
    Moved(View),
}

impl Camera {
    pub fn view(self, scene: &Scene, frame: Rect) -> View {
        match self {
            Self::Whole => View::fit(scene, frame),
            Self::FullWidth => View::fit_width(scene, frame),
            Self::Moved(view) => View { frame, ..view },
        }
    }

    /// Zooms and pans by the wheel, a drag and the keys.
    pub fn steer(
        &mut self,
        ui: &Ui,
        response: &Response,
        scene: &Scene,
        frame: Rect,
        is_drag_taken: bool,
    ) {
        let before = self.view(scene, frame);
        let mut view = before;
        if let Some(pointer) = response.hover_pos() {
            steer_by_wheel(&mut view, ui, scene, pointer);
        }
        let turns_boxes = !scene.faces.is_empty() && is_orbiting(ui, response);
        if !turns_boxes && !is_drag_taken {
            view.pan(response.drag_delta().into());
        }
        if keys_are_free(ui) {
            steer_by_keys(&mut view, ui);
        }
        if view != before {
            *self = Self::Moved(view);
        }
    }

    /// Brings the current step's block into view if it is out of sight. The block is centred, but
    /// only along the axes on which it has to be.
    pub fn follow_step(&mut self, scene: &Scene, frame: Rect) {
        // A fitted plan shows everything, whereas a fitted list of rows shows only its top.
        if *self == Self::Whole && scene.row_height.is_none() {
            return;
        }
        let Some(current) = scene.current() else {
            return;
        };
        let mut view = self.view(scene, frame);
        let visible = view.visible();
        if current.area.meets(&visible) {
            return;
        }
        let [x, y] = current.area.centre();
        if !(visible.left..visible.right).contains(&x) {
            view.centre[0] = x;
        }
        if !(visible.bottom..visible.top).contains(&y) {
            view.centre[1] = y;
        }
        *self = Self::Moved(view);
    }
}

/// The wheel scrolls a list of rows, and zooms a plan. A pinch zooms both.
fn steer_by_wheel(view: &mut View, ui: &Ui, scene: &Scene, pointer: Pos2) {
    let mut zoom = ui.input(|input| input.zoom_delta());
    let mut scroll = ui.input(|input| input.smooth_scroll_delta());
    if scene.row_height.is_none() {
        zoom *= (scroll.y / WHEEL_TRAVEL).exp();
        scroll.y = 0.0;
    }
    if zoom != 1.0 {
        view.zoom(f64::from(zoom), pointer.into());
    }
    view.pan(scroll.into());
    if scroll.y != 0.0 {
        stop_at_ends(view, &scene.bounds);
    }
}

/// Moves back a view that has been scrolled past the rows. If they do not fill it, they stay at
/// its top.
fn stop_at_ends(view: &mut View, bounds: &Area) {
    let visible = view.visible();
    let margin = OVERSCROLL / view.scale;
    let needed_rise = (bounds.bottom - margin - visible.bottom).max(0.0);
    let allowed_rise = bounds.top + margin - visible.top;
    view.centre[1] += needed_rise.min(allowed_rise);
}

fn steer_by_keys(view: &mut View, ui: &Ui) {
    let zooms = [
        (Key::Plus, KEY_ZOOM),
        (Key::Equals, KEY_ZOOM),
        (Key::Minus, 1.0 / KEY_ZOOM),
    ];
    for (key, factor) in zooms {
        if pressed(ui, key) {
            view.zoom(factor, view.frame.centre());
        }
    }
    let pans = [
        (Key::ArrowLeft, [KEY_PAN, 0.0]),
        (Key::ArrowRight, [-KEY_PAN, 0.0]),
        (Key::ArrowUp, [0.0, KEY_PAN]),
        (Key::ArrowDown, [0.0, -KEY_PAN]),
    ];
    for (key, shift) in pans {
        if pressed_with(ui, Modifiers::COMMAND, key) {
            view.pan(shift);
        }
    }
}
