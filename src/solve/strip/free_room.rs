//! The potential containers of the strips, kept in step with the board.

use super::{Instance, Piece};
use crate::solve::board::Board;
use crate::solve::spaces::{ENDLESS, Space, Spaces};
use crate::trace::{MarkId, MarkKind};

/// The spaces have y as their first axis, so that their order is lowest, then leftmost.
pub struct FreeRoom<'a> {
    instance: &'a Instance,
    spaces: Spaces<2>,
}

/// A free space that holds a piece.
#[derive(Clone, Copy)]
pub struct Spot {
    pub piece: Piece,
    space: Space<2>,
    /// How many spaces come before it.
    pub passed: usize,
}

impl<'a> FreeRoom<'a> {
    pub fn new(instance: &'a Instance, board: &mut Board) -> Self {
        let mut spaces = Spaces::default();
        for strip in 0..instance.strips {
            let space = Space::new([0, instance.left_edge(strip)], [ENDLESS, instance.width]);
            spaces.insert(Space { mark: mark(instance, board, &space), ..space });
        }
        Self { instance, spaces }
    }

    /// The lowest place for the piece, and of those the leftmost.
    pub fn lowest(&mut self, piece: Piece) -> Spot {
        let spot = |piece: Piece| {
            let (space, passed) = self.spaces.first_holding(&[piece.height, piece.width])?;
            Some(Spot { piece, space, passed })
        };
        let lowest = piece.orientations().filter_map(spot).min_by_key(|spot| spot.space.low);
        lowest.expect("the room above all items holds any piece")
    }

    /// Puts a piece into the corner of its space.
    pub fn fill(&mut self, board: &mut Board, spot: Spot) {
        let refusals = spot.passed.min(board.refusals_to_draw());
        if refusals > 0 {
            for space in self.spaces.iter().take(spot.passed).skip(spot.passed - refusals) {
                flash(self.instance, board, MarkKind::Refused, space);
            }
        }
        flash(self.instance, board, MarkKind::Chosen, &spot.space);
        let [y, x] = spot.space.low;
        let (strip, x) = self.instance.locate(x);
        spot.piece.place(board, strip, x, y);
        self.occupy(board, strip, [x, y], [spot.piece.width, spot.piece.height]);
    }

    /// Takes a rectangle out of the free room.
    pub fn occupy(&mut self, board: &mut Board, strip: usize, [x, y]: [i64; 2], [width, height]: [i64; 2]) {
        let item = Space::new([y, self.instance.left_edge(strip) + x], [height, width]);
        let change = self.spaces.occupy(item, |space| mark(self.instance, board, space));
        change.split.iter().for_each(|space| board.trace.unmark(space.mark));
    }
}

fn on_board(instance: &Instance, space: &Space<2>) -> (usize, [i64; 2], [i64; 2]) {
    let ((strip, x), [height, width]) = (instance.locate(space.low[1]), space.size());
    (strip, [x, space.low[0]], [width, height])
}

fn mark(instance: &Instance, board: &mut Board, space: &Space<2>) -> MarkId {
    if !board.trace.is_watching() {
        return MarkId::default();
    }
    let (strip, position, size) = on_board(instance, space);
    board.mark(MarkKind::FreeSpace, strip, &position, &size)
}

fn flash(instance: &Instance, board: &mut Board, kind: MarkKind, space: &Space<2>) {
    let (strip, position, size) = on_board(instance, space);
    board.flash(kind, strip, &position, &size);
}
