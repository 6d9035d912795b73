//! The search when the user has pinned items. A skyline cannot reach under a pin, so this one
//! changes the order in which bottom-left takes the other items.

use rand::Rng;

use super::search::shown_height;
use crate::engine::search::Incumbent;
use crate::engine::{Board, Line};
use crate::model::Layout;
use crate::problems::Halt;
use crate::problems::strip::algorithms::{Instance, Piece, bottom_left};

const ORDER_IN_WORDS: &str = "around the pins, in the order that the search found";

pub fn pack(instance: &Instance, board: &mut Board) -> Result<(), Halt> {
    let order = best_order(instance, board)?;
    board.keep_history(|board, order: &Vec<Piece>| {
        // Nothing stops a pass that lays out a result.
        let _ = bottom_left::pack(instance, board, order, ORDER_IN_WORDS);
    });
    board.finish_at_line(Line::LAY_OUT);
    bottom_left::pack(instance, board, &order, ORDER_IN_WORDS)
}

fn best_order(instance: &Instance, board: &Board) -> Result<Vec<Piece>, Halt> {
    let height = |order: &[Piece], is_timed| -> Result<i128, Halt> {
        let pass = |board: &mut Board| bottom_left::pack(instance, board, order, "");
        Ok(height_of(&board.trial(is_timed, pass)?, board).into())
    };
    // The first order is packed whatever the time limit, so that there is a result.
    let first = instance.by_decreasing(|piece| (piece.height, piece.width));
    let first_height = height(&first, false)?;
    let bound = instance.bound.height.into();
    let best = Incumbent::new(
        board.budget,
        first,
        first_height,
        bound,
        shown_height(board),
    );
    for order in [
        instance.by_decreasing(|piece| piece.width),
        instance.by_decreasing(|piece| piece.area()),
    ] {
        if let Ok(height) = height(&order, true) {
            best.offer(height, || order);
        }
    }

    let count = instance.pieces.len();
    best.improve(board.options, |thread| {
        let mut order = best.read(Vec::clone);
        let mut current_height = best.value();
        while count > 1 && thread.iterate() {
            let one = thread.random.random_range(0..count);
            let other = thread.random.random_range(0..count);
            order.swap(one, other);
            match height(&order, true) {
                // Most swaps change nothing, and keeping those leads across the plateau.
                Ok(height) if height <= current_height => {
                    current_height = height;
                    best.offer(height, || order.clone());
                }
                _ => order.swap(one, other),
            }
        }
    });
    Ok(best.into_best())
}

/// In solver coordinates.
fn height_of(layout: &Layout, board: &Board) -> i64 {
    let tops = layout.placements.iter().map(|placement| {
        let ([_, y], [_, height]) = board.solver_box(&placement.cuboid);
        y + height
    });
    tops.max().unwrap_or(0)
}
