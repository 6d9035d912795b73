//! For short lists: asks whether any layout is lower than the best so far.

use super::{Found, Placed, height};
use crate::solve::plane::{self, Shape, Verdict};
use crate::solve::search::{Incumbent, Lane};
use crate::solve::strip::{Instance, Piece};

/// Beyond this, the time is better spent on the local search.
const MOST_ITEMS: usize = 20;

/// Takes up to `allowance` iterations, each of about a thousand nodes.
pub fn run(instance: &Instance, best: &Incumbent<Found>, lane: &mut Lane, mut allowance: u64) {
    let shapes = || {
        instance
            .pieces
            .iter()
            .map(|piece| Shape { size: [piece.width, piece.height], turns: piece.turns })
            .collect::<Vec<_>>()
    };
    while instance.strips == 1 && instance.pieces.len() <= MOST_ITEMS && lane.iterate() {
        let lid = best.value();
        let proceed = &mut || allowance.checked_sub(1).map(|left| allowance = left).is_some() && lane.iterate();
        match plane::fit(&shapes(), [instance.width, lid as i64 - 1], proceed) {
            Verdict::Fits(places) => {
                let placed = |(piece, [[x, y], [width, height]]): (&Piece, plane::Rectangle)| Placed {
                    piece: Piece { width, height, ..*piece },
                    x,
                    y,
                };
                let mut placed: Vec<_> = instance.pieces.iter().zip(places).map(placed).collect();
                placed.sort_by_key(|placed| (placed.y, placed.x));
                best.offer(height(&placed), || Found { placed, by: "the exact search" });
            }
            Verdict::Impossible => return best.raise_bound(lid),
            Verdict::Unknown => return,
        }
    }
}
