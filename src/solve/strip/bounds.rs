//! Lower bounds on the height.

use super::Piece;
use crate::solve::search::common_divisor;

#[derive(Clone, Copy, Debug)]
pub struct Bound {
    pub height: i64,
    pub reason: &'static str,
}

/// Pushed down and left, a packing has its edges at sums of sides. So its height is a multiple of this.
pub fn height_step(pieces: &[Piece]) -> i64 {
    common_divisor(pieces.iter().flat_map(|piece| piece.orientations()).map(|piece| piece.height)).max(1)
}

pub fn lower_bound(pieces: &[Piece], width: i64, strips: usize) -> Bound {
    let width_step =
        common_divisor(pieces.iter().flat_map(|piece| piece.orientations()).map(|piece| piece.width)).max(1);
    let usable_width = (width - width % width_step) as u128;
    let least = |piece: &Piece, measure: &dyn Fn(Piece) -> i64| piece.orientations().map(measure).min().unwrap_or(0);

    let area: i128 = pieces.iter().map(|piece| piece.area()).sum();
    let tallest = pieces.iter().map(|piece| least(piece, &|piece| piece.height)).max().unwrap_or(0);
    // A horizontal line crosses one item wider than half the strip, or two of exactly half.
    let halves =
        |piece: Piece| piece.height * (i64::from(2 * piece.width >= width) + i64::from(2 * piece.width > width));
    let stacked_halves: i64 = pieces.iter().map(|piece| least(piece, &halves)).sum();

    let bounds = [
        ((stacked_halves as u128).div_ceil(2 * strips as u128), "the wide items, stacked"),
        (tallest as u128, "the tallest item"),
        ((area as u128).div_ceil(usable_width * strips as u128), "the items' area"),
    ];
    let step = height_step(pieces) as u128;
    let rounded = bounds.map(|(height, reason)| Bound { height: height.next_multiple_of(step) as i64, reason });
    rounded.into_iter().max_by_key(|bound| bound.height).unwrap_or(rounded[0])
}
