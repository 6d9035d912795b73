//! The lowest layout that we can find in the time: quick passes first, then a local search on skylines.

mod climb;
mod exact;
mod skyline;
mod widest_first;

use super::{Instance, Piece, bottom_left, levels, top};
use crate::model::{Placement, words};
use crate::solve::Error;
use crate::solve::algorithm::{Algorithm, Feature, Method};
use crate::solve::board::Board;
use crate::solve::search::Incumbent;

pub const BEST: Algorithm = Algorithm {
    id: "best",
    name: "Best found",
    idea: "Takes the lowest of several quick passes, then searches for a lower layout until it meets the bound or runs out of time.",
    source: "orthopack, after Burke, Kendall and Whitwell 2004, and Wei, Oon, Zhu and Lim 2011",
    guarantee: Some("never higher than ffdh"),
    promise: levels::first_fit_promise,
    online: false,
    features: &[Feature::Search, Feature::Turning, Feature::SeveralStrips],
    pseudocode: &[
        "run the quick passes; keep the lowest",
        "until the bound or the time is reached:",
        "  set a lid below the best height",
        "  swap two items in the order",
        "  fill the lowest gap, again and again,",
        "    with the snuggest item",
        "  keep the swap unless less area fits",
        "  for a short list, try every layout",
        "lay out the best layout found",
    ],
    method: Method::Strip(search),
};

const LAY_OUT: u8 = 8;

/// Above this many items, showing the free spaces would make a stop feel slow.
const MOST_ITEMS_WITH_SPACES_AFTER_STOP: usize = 10_000;

/// A piece and its corner, with all strips side by side.
#[derive(Clone, Copy)]
struct Placed {
    piece: Piece,
    x: i64,
    y: i64,
}

/// A layout, and what found it.
struct Found {
    placed: Vec<Placed>,
    by: &'static str,
}

fn height(placed: &[Placed]) -> i128 {
    placed.iter().map(|placed| placed.y + placed.piece.height).max().unwrap_or(0).into()
}

fn search(instance: &Instance, board: &mut Board) -> Result<(), Error> {
    let trial = |timed, pass: &dyn Fn(&mut Board) -> Result<(), Error>| {
        let layout = board.trial(timed, pass)?;
        Ok(layout.placements.iter().map(|placement| read_back(instance, board, placement)).collect::<Vec<_>>())
    };
    let first = trial(false, &|board| levels::first_fit(instance, board))?;
    let (value, offset) = (height(&first), top(board, 1).to_f64() - 1e-6);
    let first = Found { placed: first, by: "first fit decreasing height" };
    let best =
        Incumbent::new(board.budget, first, value, instance.bound.height.into(), |height| height as f64 / 1e6 + offset);

    let by_height = |board: &mut Board| {
        bottom_left::pack(instance, board, &instance.by_decreasing(|piece| (piece.height, piece.width)), "")
    };
    let by_width =
        |board: &mut Board| bottom_left::pack(instance, board, &instance.by_decreasing(|piece| piece.width), "");
    type Pass<'a> = &'a dyn Fn() -> Result<Vec<Placed>, Error>;
    let passes: [(&str, Pass); 4] = [
        ("filling the lowest gap with the widest item", &|| Ok(widest_first::pack(instance, board.budget)?)),
        ("best fit decreasing height", &|| trial(true, &|board| levels::best_fit(instance, board))),
        ("bottom-left by decreasing height", &|| trial(true, &by_height)),
        ("bottom-left by decreasing width", &|| trial(true, &by_width)),
    ];
    for (by, pass) in passes {
        if !best.is_over()
            && let Ok(placed) = pass()
        {
            best.offer(height(&placed), || Found { placed, by });
        }
    }
    best.improve(board.options, |lane| {
        for round in lane.index.. {
            climb::round(instance, &best, lane, round);
            // The first thread gives the exact search ever longer turns.
            if lane.index == 0 && round % 2 == 0 {
                exact::run(instance, &best, lane, 30 << (2 * round).min(40));
            }
            if !lane.iterate() {
                return;
            }
        }
    });
    instance.proven.get_or_init(|| best.bound() as i64);

    lay_out(instance, board, &best.into_best());
    Ok(())
}

fn read_back(instance: &Instance, board: &Board, placement: &Placement) -> Placed {
    let ([x, y], [width, height]) = board.solver_box(&placement.cuboid);
    let piece = Piece { width, height, item: placement.item as u32, turns: false };
    Placed { piece, x: instance.left_edge(placement.container) + x, y }
}

/// Puts the result on the board, with the free spaces that each item leaves if somebody watches.
fn lay_out(instance: &Instance, board: &mut Board, found: &Found) {
    let hurried = board.budget.is_stopped() && found.placed.len() > MOST_ITEMS_WITH_SPACES_AFTER_STOP;
    let mut free_room = (board.trace.is_watching() && !hurried).then(|| instance.room(board));
    board.step(LAY_OUT, |_| {
        format!("{} to place. The lowest layout came from {}.", words::counted(found.placed.len(), "item"), found.by)
    });
    for &Placed { piece, x, y } in &found.placed {
        let (strip, x) = instance.locate(x);
        piece.place(board, strip, x, y);
        if let Some(free_room) = &mut free_room {
            free_room.occupy(board, free_room.frame.within(strip, [y, x], [piece.height, piece.width]));
        }
        board.step(LAY_OUT, |board| {
            format!("{} goes to {}, as found by {}.", board.last_item(), board.last_position().as_point(), found.by)
        });
    }
}
