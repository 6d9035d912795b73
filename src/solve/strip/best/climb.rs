//! A local search on the order of the items, which tries to get them all under a lid.

use std::cmp::Reverse;

use rand::Rng;

use super::skyline::{Gap, Skyline};
use super::{Found, Placed, height};
use crate::solve::search::{Incumbent, Lane};
use crate::solve::strip::{Instance, Piece, bounds};

/// Orders to start from: large items first, by one measure or another.
const MEASURES: [fn(&Piece) -> i128; 5] = [
    |piece| (piece.width + piece.height).into(),
    |piece| piece.area(),
    |piece| piece.height.into(),
    |piece| piece.width.into(),
    |piece| piece.width.max(piece.height).into(),
];

pub fn round(instance: &Instance, best: &Incumbent<Found>, lane: &mut Lane, round: usize) {
    let step = bounds::height_step(&instance.pieces);
    let mut filler = Filler { instance, best, skyline: Skyline::default(), waiting: Vec::new(), placed: Vec::new() };
    let mut order = instance.pieces.clone();
    order.sort_by_key(|piece| Reverse(MEASURES[round % MEASURES.len()](piece)));
    // A tight lid guides the filling better than a loose one, but may be out of reach. So the rounds vary it.
    let (bound, highest) = (best.bound() as i64, best.value() as i64 - step);
    let steps = (highest - bound).max(0) / step;
    let mut lid = highest - step * if round.is_multiple_of(2) { 0 } else { lane.random.random_range(0..=steps) };
    let (mut left_out, mut idle) = (i128::MAX, 0);

    while idle < patience(order.len(), round) {
        if !lane.iterate() {
            return;
        }
        let (a, b) = (lane.random.random_range(0..order.len()), lane.random.random_range(0..order.len()));
        let (a, b) = if left_out == i128::MAX { (a, a) } else { (a, b) };
        order.swap(a, b);
        idle += 1;
        match filler.fill(&order, lid, left_out) {
            None => order.swap(a, b),
            Some(area) if area < left_out => (left_out, idle) = (area, 0),
            Some(_) => {}
        }
        if left_out == 0 {
            best.offer(height(&filler.placed), || Found { placed: filler.placed.clone(), by: "the skyline search" });
        }
        if best.value() <= lid.into() {
            (lid, left_out) = (best.value() as i64 - step, i128::MAX);
        }
    }
}

/// Swaps without gain after which a round ends. Early rounds are short, so that every start gets a turn.
fn patience(items: usize, round: usize) -> usize {
    (round * round + 1).min(40) * items.clamp(20, 100) / if items > 1000 { 20 } else { 1 }
}

struct Filler<'a> {
    instance: &'a Instance,
    best: &'a Incumbent<'a, Found>,
    skyline: Skyline,
    waiting: Vec<Piece>,
    placed: Vec<Placed>,
}

impl Filler<'_> {
    /// Fills the strips up to the lid, and returns the area that is left out. Gives up once that must exceed `limit`.
    fn fill(&mut self, order: &[Piece], lid: i64, limit: i128) -> Option<i128> {
        self.skyline.reset(self.instance);
        self.placed.clear();
        self.waiting.clear();
        self.waiting.extend(order);
        let mut left_out: i128 = order.iter().map(|piece| piece.area()).sum();
        let mut room = i128::from(self.instance.width) * self.instance.strips as i128 * i128::from(lid);

        while let Some(gap) = self.skyline.lowest(lid).filter(|_| left_out > 0) {
            if left_out - room > limit || (self.placed.len() % 256 == 255 && self.best.is_over()) {
                return None;
            }
            if let Some((index, piece)) = snuggest(&self.waiting, gap, lid - gap.y) {
                self.waiting.remove(index);
                self.placed.push(self.skyline.put(gap, piece));
                (left_out, room) = (left_out - piece.area(), room - piece.area());
            } else {
                room -= self.skyline.abandon(gap);
            }
        }
        (left_out <= limit).then_some(left_out)
    }
}

/// The piece that matches most sides of the gap; of several, the first.
fn snuggest(waiting: &[Piece], gap: Gap, headroom: i64) -> Option<(usize, Piece)> {
    let perfect = if gap.left == gap.right { 5 } else { 4 };
    let (mut best, mut best_score) = (None, 0);
    for (index, piece) in waiting.iter().enumerate() {
        for piece in piece.orientations().filter(|piece| piece.width <= gap.width && piece.height <= headroom) {
            let level = u8::from(piece.height == gap.left) + u8::from(piece.height == gap.right);
            let score = if piece.width == gap.width { 3 + level } else { 1 + level.min(1) };
            if score > best_score {
                (best, best_score) = (Some((index, piece)), score);
            }
        }
        if best_score == perfect {
            break;
        }
    }
    best
}
