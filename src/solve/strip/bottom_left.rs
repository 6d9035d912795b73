//! Bottom-left: each item goes to the lowest free place, holes included, and of those to the leftmost.

use super::free_room::FreeRoom;
use super::{Instance, Piece};
use crate::model::words;
use crate::solve::algorithm::{Algorithm, Feature, Method, Promise};
use crate::solve::board::Board;
use crate::trace::Stopped;

pub const IN_LIST_ORDER: Algorithm = Algorithm {
    id: "bl",
    name: "Bottom-left",
    idea: "Puts each item, in list order, at the lowest free place, holes included, and of those at the leftmost.",
    source: "Baker, Coffman and Rivest 1980",
    guarantee: None,
    promise: |_| None,
    online: true,
    features: &[Feature::Turning, Feature::SeveralStrips],
    pseudocode: &[
        "take the items in list order",
        "for each item:",
        "  go through the free spaces by y, then x",
        "  put it in the first that holds it",
        "  split the spaces that it overlaps",
    ],
    method: Method::Strip(|instance, board| pack(instance, board, &instance.pieces, "in list order")),
};

pub const BY_DECREASING_WIDTH: Algorithm = Algorithm {
    id: "bl-dw",
    name: "Bottom-left, decreasing width",
    idea: "Puts each item, widest first, at the lowest free place, holes included, and of those at the leftmost.",
    guarantee: Some("3 OPT; 2 OPT for squares"),
    promise: |facts| if facts.all_squares { Promise::new("2 OPT", 2.0, 0.0) } else { Promise::new("3 OPT", 3.0, 0.0) },
    online: false,
    pseudocode: &[
        "sort the items by decreasing width",
        "for each item:",
        "  go through the free spaces by y, then x",
        "  put it in the first that holds it",
        "  split the spaces that it overlaps",
    ],
    method: Method::Strip(|instance, board| {
        pack(instance, board, &instance.by_decreasing(|piece| piece.width), "sorted by decreasing width")
    }),
    ..IN_LIST_ORDER
};

const ORDER: u8 = 0;
const PUT: u8 = 3;

pub(super) fn pack(instance: &Instance, board: &mut Board, pieces: &[Piece], order: &str) -> Result<(), Stopped> {
    let mut free_room = FreeRoom::new(instance, board);
    board.step(ORDER, |_| format!("{} to place, {order}.", words::counted(pieces.len(), "item")));
    for &piece in pieces {
        board.proceed()?;
        let spot = free_room.lowest(piece);
        free_room.fill(board, spot);
        board.step(PUT, |board| {
            let why = match spot.passed {
                0 => ", the lowest free space".into(),
                1 => "; the one free space before that is too small".into(),
                passed => format!("; the {} free spaces before that are too small", words::grouped(passed as u64)),
            };
            format!("{} goes to {}{why}.", board.last_item(), board.last_position().as_point())
        });
    }
    Ok(())
}
