//! Hybrid first fit.
//!
//! Source: F. R. K. Chung, M. R. Garey and D. S. Johnson, "On packing two-dimensional bins", SIAM
//! Journal on Algebraic and Discrete Methods 3(1), 1982.
//!
//! The items form levels by first fit decreasing height, and the levels go into bins by first fit
//! decreasing. Levels open from the tallest to the lowest, so each can be given its bin as soon as
//! it opens, and one pass does both.

use std::cmp::Reverse;

use super::instance::Rectangle;
use super::{Bound, Instance, Method, in_any_dimension};
use crate::engine::fit::{FirstFit, Fit, too_full};
use crate::engine::{Board, Line, MarkKind, Stopped};
use crate::model::words;
use crate::problems::{Algorithm, Guarantee, Promise};

const JOIN: Line = Line("join");
const OPEN: Line = Line("open");

pub const HYBRID_FIRST_FIT: Algorithm = Algorithm {
    id: "hff",
    name: "Hybrid first fit",
    idea: "Forms levels as ffdh does, and packs the levels into bins by first fit decreasing.",
    source: "Chung, Garey and Johnson 1982",
    guarantee: Some(Guarantee::formula("17/8 OPT + 5")),
    promise: |_| Promise::new("17/8 OPT + 5", 17.0 / 8.0, 5.0),
    online: false,
    features: &[],
    pseudocode: &[
        (Line::START, "sort the items by decreasing height"),
        (Line::UNNAMED, "for each item:"),
        (JOIN, "  put it on the first level with room"),
        (Line::UNNAMED, "  if there is none, open a level"),
        (OPEN, "    in the first bin with room for it"),
    ],
    method: in_any_dimension!(pack),
};

fn pack<const D: usize>(
    instance: &Instance<D>,
    board: &mut Board,
) -> Result<Option<Bound>, Stopped> {
    let size_of = |kind: u32| Rectangle::new(instance.kind(kind).first_size());
    let mut items = instance.copies();
    items.sort_by_key(|&kind| Reverse(size_of(kind).height));
    board.step(Line::START, |_| {
        let items = words::counted(items.len(), "item");
        format!("{items} to place, sorted by decreasing height.")
    });

    let mut packing = Packing::new(instance);
    for kind in items {
        board.proceed()?;
        let size = size_of(kind);
        if let Some(level) = packing.level_by_width.choose(size.width) {
            packing.put(board, level, kind, size);
            board.step(JOIN, |board| packing.describe(board, "fits", level));
        } else {
            let level = packing.open_level(board, size.height);
            packing.put(board, level, kind, size);
            board.step(OPEN, |board| packing.describe(board, "opens", level));
        }
    }
    Ok(None)
}

/// A row of items that stand on one line in a bin.
struct Level {
    bin: usize,
    floor: i64,
    used_width: i64,
}

/// The levels and bins so far.
struct Packing<'a, const D: usize> {
    instance: &'a Instance<'a, D>,
    bin_size: Rectangle,
    levels: Vec<Level>,
    /// For each bin, the height that its levels take.
    used_heights: Vec<i64>,
    /// Finds the first level that has enough width left.
    level_by_width: FirstFit,
    /// Finds the first bin that has enough height left.
    bin_by_height: FirstFit,
}

impl<'a, const D: usize> Packing<'a, D> {
    fn new(instance: &'a Instance<D>) -> Self {
        Self {
            instance,
            bin_size: Rectangle::new(instance.bin_size()),
            levels: Vec::new(),
            used_heights: Vec::new(),
            level_by_width: FirstFit::default(),
            bin_by_height: FirstFit::default(),
        }
    }

    /// Opens a level in the first bin that takes it, and returns the level's index.
    fn open_level(&mut self, board: &mut Board, height: i64) -> usize {
        let bin = match self.bin_by_height.choose(height) {
            Some(bin) => bin,
            None => {
                self.used_heights.push(0);
                self.instance.open_bin(board)
            }
        };
        let floor = self.used_heights[bin];
        self.used_heights[bin] += height;
        let remaining = self.bin_size.height - self.used_heights[bin];
        self.bin_by_height.set_remaining(bin, remaining);

        let index = self.levels.len();
        let mark = MarkKind::Level(index as u32);
        board.mark(mark, bin, &[0, floor], &[self.bin_size.width, height]);
        self.levels.push(Level {
            bin,
            floor,
            used_width: 0,
        });
        index
    }

    /// Puts an item at the right end of the level with that index.
    fn put(&mut self, board: &mut Board, index: usize, kind: u32, size: Rectangle) {
        let level = &mut self.levels[index];
        let corner = [level.used_width, level.floor];
        let sides = [size.width, size.height];
        board.place(kind as usize, level.bin, &corner, &sides);
        level.used_width += size.width;
        let remaining = self.bin_size.width - level.used_width;
        self.level_by_width.set_remaining(index, remaining);
    }

    /// Says where the last item went, and why no earlier level took it.
    fn describe(&self, board: &Board, verb: &str, level: usize) -> String {
        let item = board.last_item();
        let bin = board.container_number(self.levels[level].bin);
        let why = if level == 0 {
            String::new()
        } else {
            format!("; {}", too_full("level", 0..level))
        };
        format!("{item} {verb} level {}, in bin {bin}{why}.", level + 1)
    }
}
