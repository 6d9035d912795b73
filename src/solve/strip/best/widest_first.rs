//! Fills the lowest gap with the widest item that fits. On long lists this wastes next to nothing.

use std::collections::BTreeSet;

use super::Placed;
use super::skyline::Skyline;
use crate::solve::spaces::ENDLESS;
use crate::solve::strip::Instance;
use crate::trace::{Budget, Stopped};

pub fn pack(instance: &Instance, budget: &Budget) -> Result<Vec<Placed>, Stopped> {
    let keys =
        |index: usize| instance.pieces[index].orientations().map(move |piece| (piece.width, piece.height, index));
    let mut waiting: BTreeSet<_> = (0..instance.pieces.len()).flat_map(keys).collect();
    let (mut skyline, mut placed) = (Skyline::default(), Vec::with_capacity(instance.pieces.len()));
    skyline.reset(instance);

    while let Some(gap) = skyline.lowest(ENDLESS).filter(|_| !waiting.is_empty()) {
        if placed.len().is_multiple_of(64) && budget.is_out_of_time() {
            return Err(Stopped);
        }
        let Some(&(width, _, index)) = waiting.range(..(gap.width + 1, 0, 0)).next_back() else {
            skyline.abandon(gap);
            continue;
        };
        for key in keys(index) {
            waiting.remove(&key);
        }
        let piece = instance.pieces[index];
        placed.push(skyline.put(gap, if piece.width == width { piece } else { piece.turned() }));
    }
    Ok(placed)
}
