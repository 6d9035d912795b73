//! Hands on the canvas, for strips and flat bins: drawing an item, resizing one, and pinning one.

mod bar;
mod board;
mod moving;
mod sizing;

use egui::{
    Align2, CursorIcon, FontId, Id, Key, PointerButton, Pos2, Rect, Response, Sense, Stroke,
    StrokeKind, Ui, vec2,
};

use self::board::Board;
use self::moving::Move;
use self::sizing::{Drawing, Resize};
use super::Workspace;
use crate::drawing::View;
use crate::gui::document::Document;
use crate::gui::theme::{self, colour};
use crate::gui::widgets::pressed;
use crate::problems::Solved;

/// An item must be this large on the screen to be taken, in points. A drag on smaller ones pans.
const LEAST_ITEM_SIDE: f32 = 4.0;

/// How far inside an item its edge can be taken, in points. A small item gives less.
const EDGE_REACH: f32 = 8.0;
const MOST_EDGE_SHARE: f32 = 0.2;

const GHOST_OPACITY: u8 = 110;
const CAPTION_FONT: FontId = FontId::proportional(12.0);

#[derive(Default)]
pub struct Hands {
    /// Whether every drag draws, even over other items.
    is_drawing: bool,
    drag: Option<Drag>,
}

/// A drag that is under way.
struct Drag {
    gesture: Gesture,
    /// The view stays as it was, or the layout would move away under the pointer.
    view: View,
}

enum Gesture {
    Draw(Drawing),
    Resize(Resize),
    Move(Move),
}

/// What a drag from some point would take.
#[derive(Clone, Copy)]
enum Grip {
    /// Free room in that container.
    Room(usize),
    /// The edge of a placement, by its index in the recording.
    Edge(usize, Edge),
    Item(usize),
}

#[derive(Clone, Copy)]
struct Edge {
    axis: usize,
    /// Whether it is the right or the top one.
    is_far: bool,
}

/// What is painted under the pointer during a drag.
struct Ghost {
    rect: Option<Rect>,
    is_refused: bool,
    caption: String,
}

impl Grip {
    fn cursor(self) -> CursorIcon {
        match self {
            Self::Room(_) => CursorIcon::Crosshair,
            Self::Edge(_, Edge { axis: 0, .. }) => CursorIcon::ResizeHorizontal,
            Self::Edge(..) => CursorIcon::ResizeVertical,
            Self::Item(_) => CursorIcon::Grab,
        }
    }
}

impl Hands {
    pub fn held_view(&self) -> Option<View> {
        self.drag.as_ref().map(|drag| drag.view)
    }

    fn grip(&self, board: &Board, pointer: Pos2) -> Option<Grip> {
        if self.is_drawing {
            return board.nearest_container(pointer).map(Grip::Room);
        }
        let Some((index, rect)) = board.item_at(pointer) else {
            return board.container_at(pointer).map(Grip::Room);
        };
        if rect.width().min(rect.height()) < LEAST_ITEM_SIDE {
            return None;
        }
        Some(match edge_at(rect, pointer) {
            Some(edge) => Grip::Edge(index, edge),
            None => Grip::Item(index),
        })
    }
}

fn edge_at(rect: Rect, pointer: Pos2) -> Option<Edge> {
    let distances = [
        (0, false, pointer.x - rect.left()),
        (0, true, rect.right() - pointer.x),
        (1, false, rect.bottom() - pointer.y),
        (1, true, pointer.y - rect.top()),
    ];
    let reach = |axis: usize| EDGE_REACH.min(rect.size()[axis] * MOST_EDGE_SHARE);
    let mut distances = distances.into_iter();
    let (axis, is_far, _) = distances.find(|&(axis, _, distance)| distance <= reach(axis))?;
    Some(Edge { axis, is_far })
}

impl Workspace {
    /// Whether the layout on show is the open job's own, so that a drag can edit that job.
    fn is_layout_editable(&self, solved: &Solved) -> bool {
        solved.problem.takes_pins()
            && self.solver.is_current
            && self.watched.is_none()
            && self.history.shown().is_none()
    }

    /// Follows the pointer over a canvas that has just been drawn.
    pub(super) fn use_hands(
        &mut self,
        ui: &Ui,
        response: &Response,
        solved: &Solved,
        document: &mut Document,
    ) {
        let board = Board::new(&self.canvas, solved, self.step());
        let mut grip = None;
        if let Some(board) = &board
            && self.hands.drag.is_none()
            && self.is_layout_editable(solved)
            && let Some(pointer) = aim(ui, response)
        {
            grip = self.hands.grip(board, pointer);
            if let Some(grip) = grip {
                ui.ctx().set_cursor_icon(grip.cursor());
                if response.drag_started_by(PointerButton::Primary) {
                    self.hands.drag = Some(Drag::start(grip, pointer, board, document));
                }
            }
        }
        if let Some(drag) = self.hands.drag.take()
            && let Some(board) = &board
        {
            let goes_on = drag.follow(ui, response, board, document);
            if goes_on {
                self.hands.drag = Some(drag);
            } else if matches!(drag.gesture, Gesture::Draw(_)) {
                self.hands.is_drawing = false;
                self.items.reveal = document.job().items().rows.len().checked_sub(1);
            }
        }
        // A drag that is given up must not pan for the rest of its way.
        if !response.dragged() || self.hands.drag.is_some() {
            self.canvas.is_drag_taken = grip.is_some() || self.hands.drag.is_some();
        }
    }
}

/// Where a drag has started or would start, unless Shift or another button makes it a pan.
fn aim(ui: &Ui, response: &Response) -> Option<Pos2> {
    ui.input(|input| {
        let pointer = &input.pointer;
        let is_other_button = pointer.any_down() && !pointer.primary_down();
        if input.modifiers.shift || is_other_button {
            return None;
        }
        if response.is_pointer_button_down_on() {
            pointer.press_origin()
        } else {
            pointer.hover_pos().filter(|_| response.hovered())
        }
    })
}

impl Drag {
    fn start(grip: Grip, origin: Pos2, board: &Board, document: &Document) -> Self {
        let gesture = match grip {
            Grip::Room(container) => Gesture::Draw(Drawing::new(container, origin)),
            Grip::Edge(index, edge) => {
                Gesture::Resize(Resize::new(board, index, edge, origin, document))
            }
            Grip::Item(index) => Gesture::Move(Move::new(board, index, origin, document.job())),
        };
        Self {
            gesture,
            view: board.view,
        }
    }

    /// Returns whether the drag goes on. Esc gives it up.
    fn follow(&self, ui: &Ui, response: &Response, board: &Board, document: &mut Document) -> bool {
        let is_given_up = pressed(ui, Key::Escape);
        let pointer = response.interact_pointer_pos().filter(|_| !is_given_up);
        let Some(pointer) = pointer else {
            if let Gesture::Resize(resize) = &self.gesture {
                resize.give_up(document);
            }
            return false;
        };
        let is_over = !response.dragged();
        let ghost = match &self.gesture {
            Gesture::Draw(drawing) => drawing.follow(pointer, board, is_over, document),
            Gesture::Resize(resize) => resize.follow(pointer, document),
            Gesture::Move(moving) => moving.follow(pointer, board, is_over, document),
        };
        ghost.paint(ui, response.rect, pointer);
        if is_over {
            ui.ctx().request_repaint();
        }
        !is_over
    }
}

impl Ghost {
    fn saying(caption: String) -> Self {
        Self {
            rect: None,
            is_refused: false,
            caption,
        }
    }

    fn paint(&self, ui: &Ui, canvas: Rect, pointer: Pos2) {
        let palette = theme::palette(ui);
        let painter = ui.painter_at(canvas);
        let tint = if self.is_refused {
            palette.wrong
        } else {
            palette.free_space
        };
        let stroke = Stroke::new(2.0, colour(tint));
        if let Some(rect) = self.rect {
            let fill = colour(tint.with_opacity(GHOST_OPACITY));
            painter.rect(rect, 0, fill, stroke, StrokeKind::Inside);
        }

        let ink = colour(palette.ink);
        let text = painter.layout_no_wrap(self.caption.clone(), CAPTION_FONT, ink);
        let anchor = self.rect.map_or(pointer, |rect| rect.center_top()) - vec2(0.0, 10.0);
        let wanted = Align2::CENTER_BOTTOM.anchor_size(anchor, text.size());
        let inside = canvas.shrink(6.0);
        let corner = wanted.min.min(inside.max - text.size()).max(inside.min);
        let plate = Rect::from_min_size(corner, text.size()).expand(4.0);
        painter.rect(plate, 4, colour(palette.paper), stroke, StrokeKind::Inside);
        painter.galley(corner, text, ink);
        // The caption is painted, and so has no name of its own for a screen reader.
        let id = Id::unique("drag caption");
        ui.interact(plate, id, Sense::hover())
            .accessible_name(&self.caption);
    }
}
