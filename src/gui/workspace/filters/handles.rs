//! The duct's edges and corners, by which it is dragged to size.

use std::array;

use egui::accesskit::Role;
use egui::{
    Align2, CursorIcon, Id, Painter, Pos2, Rect, Response, Sense, Stroke, StrokeKind, Ui, Vec2,
    WidgetInfo, pos2,
};

use super::resize;
use crate::drawing::{Palette, View};
use crate::gui::document::Document;
use crate::gui::theme::{self, colour};
use crate::gui::widgets::canvas::Canvas;
use crate::model::{Length, round_step};
use crate::problems::Solved;
use crate::problems::filters::bank::Design;

/// How far from an edge it can be caught, in points.
const REACH: f32 = 7.0;

/// The side of a corner's knob, and the thickness of an edge's, in points.
const KNOB_THICKNESS: f32 = 7.0;

/// How much longer than thick an edge's knob is, in points.
const KNOB_EXTRA_LENGTH: f32 = 20.0;

/// A side is not dragged shorter than this many steps, so that its grips stay apart.
const LEAST_STEPS: f64 = 10.0;

/// Corners come last, so that they lie on top of the edges.
const GRIPS: [Grip; 8] = [
    Grip::new(Align2::LEFT_CENTER, "left edge"),
    Grip::new(Align2::RIGHT_CENTER, "right edge"),
    Grip::new(Align2::CENTER_TOP, "top edge"),
    Grip::new(Align2::CENTER_BOTTOM, "bottom edge"),
    Grip::new(Align2::LEFT_TOP, "top left corner"),
    Grip::new(Align2::RIGHT_TOP, "top right corner"),
    Grip::new(Align2::LEFT_BOTTOM, "bottom left corner"),
    Grip::new(Align2::RIGHT_BOTTOM, "bottom right corner"),
];

/// The grips around a duct. They do nothing for a solution that has none.
#[derive(Default)]
pub struct Handles {
    drag: Option<Drag>,
}

impl Handles {
    /// While the duct is dragged, keeps the scale, and keeps the other edges in their place.
    pub fn hold_view(&self, canvas: &mut Canvas, solved: &Solved) {
        if let Some(duct) = Design::of(solved) {
            canvas.held = self.drag.as_ref().map(|drag| drag.view_for(duct.size));
        }
    }

    /// `solved` is the solution on show, whose duct may lag behind the drag.
    pub fn show(&mut self, ui: &Ui, view: View, solved: &Solved, document: &mut Document) {
        let Some(duct) = Design::of(solved) else {
            return;
        };
        let canvas = Rect::from_min_max(
            pos2(view.frame.left, view.frame.top),
            pos2(view.frame.right, view.frame.bottom),
        );
        let outline = Rect::from_two_pos(
            view.point([0.0, 0.0]).into(),
            view.point(duct.size.map(Length::to_f64)).into(),
        );
        let painter = ui.painter_at(canvas);
        let mut is_held = false;
        for grip in GRIPS {
            let response = grip.interact(ui, outline, canvas);
            if response.dragged()
                && let Some(pointer) = response.interact_pointer_pos()
            {
                is_held = true;
                let drag = self
                    .drag
                    .get_or_insert_with(|| Drag::start(grip, pointer, duct.size, view));
                let size = drag.size_at(pointer);
                if size != drag.latest_size {
                    drag.latest_size = size;
                    document.edit_in_gesture(response.id, resize(size));
                }
            }
            let is_active = response.hovered() || response.dragged();
            grip.paint(&painter, theme::palette(ui), outline, is_active);
        }
        if !is_held && self.drag.is_some() {
            self.drag = None;
            // The canvas was drawn with the view still held.
            ui.ctx().request_repaint();
        }
    }
}

/// One edge or corner of the duct.
#[derive(Clone, Copy)]
struct Grip {
    position: Align2,
    name: &'static str,
}

impl Grip {
    const fn new(position: Align2, name: &'static str) -> Self {
        Self { position, name }
    }

    /// The direction on the screen that leads away from the duct. Each part is -1, 0 or 1.
    fn outwards(self) -> Vec2 {
        self.position.to_sign()
    }

    /// The unit vector in which an edge runs. A corner has the zero vector.
    fn lengthwise(self) -> Vec2 {
        Vec2::splat(1.0) - self.outwards().abs()
    }

    fn cursor(self) -> CursorIcon {
        match self.position {
            Align2::LEFT_CENTER | Align2::RIGHT_CENTER => CursorIcon::ResizeHorizontal,
            Align2::LEFT_TOP | Align2::RIGHT_BOTTOM => CursorIcon::ResizeNwSe,
            Align2::RIGHT_TOP | Align2::LEFT_BOTTOM => CursorIcon::ResizeNeSw,
            _ => CursorIcon::ResizeVertical,
        }
    }

    /// An edge can be caught anywhere on its length, and not only by its knob.
    fn interact(self, ui: &Ui, outline: Rect, canvas: Rect) -> Response {
        let centre = self.position.pos_in_rect(&outline);
        let size = outline.size() * self.lengthwise() + Vec2::splat(2.0 * REACH);
        let area = Rect::from_center_size(centre, size).intersect(canvas);
        let response = ui
            .interact(area, Id::unique(("duct", self.name)), Sense::DRAG)
            .on_hover_and_drag_cursor(self.cursor());
        response.widget_info(|| {
            WidgetInfo::labeled(Role::Splitter, true, format!("The duct's {}", self.name))
        });
        response
    }

    /// Paints its knob, just outside the duct.
    fn paint(self, painter: &Painter, palette: &Palette, outline: Rect, is_active: bool) {
        let fill = if is_active {
            palette.current
        } else {
            palette.paper
        };
        let offset = self.outwards() * (KNOB_THICKNESS / 2.0);
        let centre = self.position.pos_in_rect(&outline) + offset;
        let size = Vec2::splat(KNOB_THICKNESS) + self.lengthwise() * KNOB_EXTRA_LENGTH;
        let knob = Rect::from_center_size(centre, size);
        let edge = Stroke::new(1.2, colour(palette.ink));
        painter.rect(knob, 3, colour(fill), edge, StrokeKind::Middle);
    }
}

/// A drag that is going on.
struct Drag {
    /// For each of the duct's axes: 1 if the far edge moves, -1 if the near one does, and else 0.
    direction: [f64; 2],
    start_pointer: Pos2,
    start_size: [Length; 2],
    start_view: View,
    /// The size that was last written into the job.
    latest_size: [Length; 2],
}

impl Drag {
    fn start(grip: Grip, pointer: Pos2, size: [Length; 2], view: View) -> Self {
        Self {
            direction: on_duct_axes(grip.outwards()),
            start_pointer: pointer,
            start_size: size,
            start_view: view,
            latest_size: size,
        }
    }

    /// The size for a position of the pointer, in round steps about as fine as the pointer moves.
    fn size_at(&self, pointer: Pos2) -> [Length; 2] {
        let moved = on_duct_axes(pointer - self.start_pointer);
        let scale = self.start_view.scale;
        let (step, _) = round_step(1.0 / scale);
        array::from_fn(|axis| {
            let side = self.start_size[axis];
            let growth = moved[axis] * self.direction[axis] / scale;
            // A side that is not dragged must not be rounded.
            if growth == 0.0 {
                return side;
            }
            let steps = ((side.to_f64() + growth) / step).round();
            Length::nearest(steps.max(LEAST_STEPS) * step)
        })
    }

    /// The view for a duct of that size. The near edges lie at the origin, so where one of them is
    /// dragged the view moves instead, and the far edge stays in its place on the screen.
    fn view_for(&self, size: [Length; 2]) -> View {
        let mut view = self.start_view;
        for (axis, centre) in view.centre.iter_mut().enumerate() {
            if self.direction[axis] < 0.0 {
                *centre += (size[axis] - self.start_size[axis]).to_f64();
            }
        }
        view
    }
}

/// The screen's y axis points down, and the duct's points up.
fn on_duct_axes(on_screen: Vec2) -> [f64; 2] {
    [f64::from(on_screen.x), f64::from(-on_screen.y)]
}
