//! Bottom-left.
//!
//! B. S. Baker, E. G. Coffman and R. L. Rivest, "Orthogonal packings in two dimensions", SIAM
//! Journal on Computing 9(4), 1980. <https://doi.org/10.1137/0209064>
//!
//! Each item goes to the lowest free place, holes included, and of those to the leftmost. To find
//! that place, we keep the maximal empty rectangles sorted by their corners, and take the first
//! that holds the item.

use smallvec::SmallVec;

use super::{Instance, Method, Piece};
use crate::engine::{Board, Line};
use crate::job::Feature;
use crate::problems::strip::settings::STRIPS;
use crate::problems::{Algorithm, Guarantee, Halt, Promise};

const PUT: Line = Line("put");

pub const IN_LIST_ORDER: Algorithm = Algorithm {
    id: "bl",
    name: "Bottom-left",
    idea: "Puts each item, in list order, at the lowest free place, holes included, and of those \
           at the leftmost.",
    source: "Baker, Coffman and Rivest 1980",
    guarantee: None,
    promise: |_| None,
    online: true,
    features: &[
        Feature::TURNING,
        STRIPS.feature(),
        Feature::DETOURS,
        Feature::PINS,
    ],
    pseudocode: &[
        (Line::START, "take the items in list order"),
        (Line::UNNAMED, "for each item:"),
        (Line::UNNAMED, "  go through the free spaces by y, then x"),
        (PUT, "  put it in the first that holds it"),
        (Line::UNNAMED, "  split the spaces that it overlaps"),
    ],
    method: &Method(in_list_order),
};

pub const BY_DECREASING_WIDTH: Algorithm = Algorithm {
    id: "bl-dw",
    name: "Bottom-left, decreasing width",
    idea: "Puts each item, widest first, at the lowest free place, holes included, and of those \
           at the leftmost.",
    guarantee: Some(Guarantee::formula("3 OPT; 2 OPT for squares")),
    promise: |facts| {
        if facts.all_squares {
            Promise::new("2 OPT", 2.0, 0.0)
        } else {
            Promise::new("3 OPT", 3.0, 0.0)
        }
    },
    online: false,
    pseudocode: &[
        (Line::START, "sort the items by decreasing width"),
        (Line::UNNAMED, "for each item:"),
        (Line::UNNAMED, "  go through the free spaces by y, then x"),
        (PUT, "  put it in the first that holds it"),
        (Line::UNNAMED, "  split the spaces that it overlaps"),
    ],
    method: &Method(by_decreasing_width),
    ..IN_LIST_ORDER
};

fn in_list_order(instance: &Instance, board: &mut Board) -> Result<(), Halt> {
    pack(instance, board, &instance.pieces, "in list order")
}

pub(super) fn by_decreasing_width(instance: &Instance, board: &mut Board) -> Result<(), Halt> {
    let pieces = instance.by_decreasing(|piece| piece.width);
    pack(instance, board, &pieces, "sorted by decreasing width")
}

/// An order that has no catalogue entry, but is one of the quick passes of `best`.
pub(super) fn by_decreasing_height(instance: &Instance, board: &mut Board) -> Result<(), Halt> {
    let pieces = instance.by_decreasing(|piece| (piece.height, piece.width));
    pack(instance, board, &pieces, "sorted by decreasing height")
}

/// Places the pieces as they come. `order` tells the user how they were sorted.
pub(super) fn pack(
    instance: &Instance,
    board: &mut Board,
    pieces: &[Piece],
    order: &str,
) -> Result<(), Halt> {
    let mut spaces = instance.free_spaces(board);
    instance.announce(board, order);
    for piece in pieces {
        board.proceed()?;
        // The free spaces have y before x.
        let sizes: SmallVec<[[i64; 2]; 2]> = piece
            .orientations()
            .map(|piece| [piece.height, piece.width])
            .collect();
        let spot = match spaces.detour(board, &sizes) {
            Some(chosen_by_user) => chosen_by_user,
            None => spaces
                .first(sizes.iter().copied())
                .expect("the space above all items holds any piece"),
        };
        spaces.fill(board, piece.item as usize, &spot);
        board.step(PUT, |board| {
            format!(
                "{} goes to {}{}.",
                board.last_item(),
                board.last_position().as_point(),
                spot.reason("the lowest free space")
            )
        });
    }
    Ok(())
}
