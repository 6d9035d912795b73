//! The drags that change the list: drawing a new item, and resizing one.

use egui::{Id, Pos2, Rect};

use super::board::{Board, Scale};
use super::{Edge, Ghost};
use crate::gui::document::Document;
use crate::job::{Edit, Row};
use crate::model::{Coordinates, Field, Length, TableKind, words};

/// A drag that is narrower or lower than this is a slip, and draws nothing. It is in points.
const LEAST_DRAWN_SIDE: f32 = 4.0;

pub struct Drawing {
    container: usize,
    origin: Pos2,
}

impl Drawing {
    pub fn new(container: usize, origin: Pos2) -> Self {
        Self { container, origin }
    }

    /// Adds a row once the drag `is_over`. The algorithm decides where its item goes.
    pub fn follow(
        &self,
        pointer: Pos2,
        board: &Board,
        is_over: bool,
        document: &mut Document,
    ) -> Ghost {
        let rect = Rect::from_two_pos(self.origin, pointer);
        if board.nearest_container(pointer).is_none() {
            return Ghost::saying(String::new());
        }
        let scale = board.scale();
        let drawn = scale.lengths(rect.right_top() - rect.left_bottom());
        let size = [0, 1].map(|axis| scale.side(axis, drawn[axis]).min(longest_side(board, axis)));
        if is_over && rect.size().min_elem() >= LEAST_DRAWN_SIDE {
            self.add_row(size, board, document);
        }
        let unit = board.solved.problem.unit;
        Ghost {
            rect: Some(rect),
            ..Ghost::saying(format!("A new item of {} {unit}", unit.shown_size(&size)))
        }
    }

    /// The item is of the material of the container that it was drawn in.
    fn add_row(&self, [width, height]: [Length; 2], board: &Board, document: &mut Document) {
        let labels = board.solved.task().container_labels(board.solved);
        let material = labels.get(self.container).copied().unwrap_or_default();
        let table = document.job().items();
        let row = table.row_from(|field| match field {
            Field::Width => width.to_string(),
            Field::Height => height.to_string(),
            Field::Material => material.to_owned(),
            _ => String::new(),
        });
        let end = table.rows.len();
        document.edit([Edit::Rows {
            table: TableKind::Items,
            range: end..end,
            rows: vec![row],
        }]);
    }
}

/// What fits the container along an axis.
fn longest_side(board: &Board, axis: usize) -> Length {
    if axis == 1 && board.has_open_top() {
        return Length::LIMIT;
    }
    board.container_size()[axis] - board.solved.problem.margin * 2
}

pub struct Resize {
    row: usize,
    copies: usize,
    /// The row's size before the drag.
    size: Coordinates,
    /// Which of the row's sides the edge ends. That is not the edge's axis if the item lies turned.
    side: usize,
    edge: Edge,
    longest: Length,
    origin: Pos2,
    scale: Scale,
    /// The row as it was typed.
    typed: Row,
}

impl Resize {
    pub fn new(board: &Board, index: usize, edge: Edge, origin: Pos2, document: &Document) -> Self {
        let placement = board.placement(index);
        let item = &board.solved.problem.items[placement.item];
        let is_turned = placement.cuboid.size != item.size;
        Self {
            row: placement.item,
            copies: item.count as usize,
            size: item.size.clone(),
            side: if is_turned { 1 - edge.axis } else { edge.axis },
            edge,
            longest: longest_side(board, edge.axis),
            origin,
            scale: board.scale(),
            typed: document.job().items().rows[placement.item].clone(),
        }
    }

    /// Edits the row at every move, so that the layout follows.
    pub fn follow(&self, pointer: Pos2, document: &mut Document) -> Ghost {
        let Edge { axis, is_far } = self.edge;
        let way = self.scale.lengths(pointer - self.origin)[axis];
        let growth = if is_far { way } else { -way };
        let mut size = self.size.clone();
        let side = &mut size[self.side];
        *side = self.scale.side(axis, *side + growth).min(self.longest);

        let table = document.job().items();
        if self.row < table.rows.len() {
            let field = [Field::Width, Field::Height][self.side];
            self.write(table.row_with(self.row, field, &side.to_string()), document);
        }
        let unit = document.job().unit();
        let mut caption = format!("{} {unit}", unit.shown_size(&size));
        if self.copies > 1 {
            caption += &format!(", all {}", words::counted(self.copies, "copy"));
        }
        Ghost::saying(caption)
    }

    pub fn give_up(&self, document: &mut Document) {
        self.write(self.typed.clone(), document);
    }

    fn write(&self, row: Row, document: &mut Document) {
        let rows = &document.job().items().rows;
        if rows.get(self.row).is_some_and(|old| *old != row) {
            let edit = Edit::Rows {
                table: TableKind::Items,
                range: self.row..self.row + 1,
                rows: vec![row],
            };
            document.edit_in_gesture(Id::unique("resize"), [edit]);
        }
    }
}
