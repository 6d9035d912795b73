//! Makes a list smaller and plainer for as long as its failure stays.
//!
//! The removal of ever shorter runs of rows is after A. Zeller and R. Hildebrandt, "Simplifying and
//! isolating failure-inducing input", IEEE Transactions on Software Engineering 28(2), 2002.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::iter;
use std::time::Instant;

use rand::Rng;

use super::{Chase, Finding};
use crate::model::{Item, Length};

/// In a list of up to this many items, each copy gets a row of its own, and any two are merged on
/// trial. The pairs grow with its square.
const MOST_ITEMS_ONE_BY_ONE: usize = 12;

/// Fresh lists may take this share of the hunt's time, which is the limit that a program meets.
const SHARE_FOR_FRESH_LISTS: f64 = 0.15;

pub struct Shrinker<'a, 'b> {
    chase: &'a mut Chase<'b>,
    smallest: Finding,
    /// The hashes of the lists that have been tried, since a program's run is dear.
    tried: HashSet<u64>,
}

impl<'a, 'b> Shrinker<'a, 'b> {
    pub fn new(chase: &'a mut Chase<'b>, first: Finding) -> Self {
        chase.progress.finding = Some(first.clone());
        Self {
            chase,
            smallest: first,
            tried: HashSet::new(),
        }
    }

    pub fn run(mut self) {
        while self.drop_items() || self.find_shorter_list() {}
        // Round sizes may make a further item needless.
        while self.round_sides() && self.drop_items() {}
    }

    fn items(&self) -> &[Item] {
        &self.smallest.problem.items
    }

    fn copies(&self) -> usize {
        self.smallest.problem.input().copies()
    }

    /// Takes that list in the place of the smallest, if it fails in the same way.
    fn keeps_failure(&mut self, items: Vec<Item>) -> bool {
        if items.is_empty() || self.chase.is_over() || !self.tried.insert(hash(&items)) {
            return false;
        }
        match self.chase.try_list(items) {
            Some(finding) if finding.failure == self.smallest.failure => {
                self.chase.progress.finding = Some(finding.clone());
                self.smallest = finding;
                true
            }
            _ => false,
        }
    }

    /// Returns whether the list has fewer items than before.
    fn drop_items(&mut self) -> bool {
        let before = self.copies();
        self.remove_rows();
        self.lower_counts();
        if self.copies() <= MOST_ITEMS_ONE_BY_ONE {
            self.give_each_copy_a_row();
            self.remove_rows();
            self.merge_a_pair();
        }
        self.copies() < before
    }

    fn remove_rows(&mut self) {
        let mut run = self.items().len().div_ceil(2);
        while run > 0 {
            let mut start = 0;
            while start < self.items().len() && !self.chase.is_over() {
                let items = self.items();
                let end = (start + run).min(items.len());
                let rest = [&items[..start], &items[end..]].concat();
                if !self.keeps_failure(rest) {
                    start = end;
                }
            }
            run /= 2;
        }
    }

    fn lower_counts(&mut self) {
        for row in 0..self.items().len() {
            let mut decrease = self.items()[row].count / 2;
            while decrease > 0 && !self.chase.is_over() {
                let mut items = self.items().to_vec();
                items[row].count -= decrease;
                if !self.keeps_failure(items) {
                    decrease /= 2;
                }
                decrease = decrease.min(self.items()[row].count - 1);
            }
        }
    }

    fn give_each_copy_a_row(&mut self) {
        if self.items().len() == self.copies() {
            return;
        }
        let copies = |item: &Item| iter::repeat_n(item.clone().times(1), item.count as usize);
        self.keeps_failure(self.items().iter().flat_map(copies).collect());
    }

    /// Puts one item in the place of two that could stand side by side. No item can be removed from
    /// a level that must be full, but it can be filled by fewer.
    fn merge_a_pair(&mut self) {
        let rows = self.items().len();
        for later in 1..rows {
            for earlier in (0..later).rev() {
                for axis in 0..self.smallest.problem.dimensions() {
                    if let Some(items) = self.merged(earlier, later, axis)
                        && self.keeps_failure(items)
                    {
                        return;
                    }
                }
            }
        }
    }

    fn merged(&self, earlier: usize, later: usize, along: usize) -> Option<Vec<Item>> {
        let mut items = self.items().to_vec();
        let other = items.remove(later);
        let size = &mut items[earlier].size;
        let joint = size[along] + self.smallest.problem.gap + other.size[along];
        for (side, &other_side) in size.iter_mut().zip(other.size.iter()) {
            *side = other_side.max(*side);
        }
        size[along] = joint;
        (joint <= self.chase.hunt.room.sides[along]).then_some(items)
    }

    /// Gets out of a dead end by lists with one item fewer: fresh ones, and some like this one.
    fn find_shorter_list(&mut self) -> bool {
        let hunt = self.chase.hunt;
        let rows = self.items().len().min(self.copies()) - 1;
        let end = Instant::now() + hunt.time.mul_f64(SHARE_FOR_FRESH_LISTS);
        for attempt in 0..hunt.fresh_lists {
            if rows == 0 || self.chase.is_over() || Instant::now() >= end {
                break;
            }
            let random = &mut self.chase.random;
            let items = if attempt.is_multiple_of(2) {
                let mut items = self.smallest.problem.items.clone();
                items.remove(random.random_range(0..items.len()));
                hunt.room.varied(&items, random)
            } else {
                hunt.room.list(rows, random)
            };
            if self.keeps_failure(items) {
                return true;
            }
        }
        false
    }

    /// Returns whether any side has become rounder.
    fn round_sides(&mut self) -> bool {
        let mut has_changed = false;
        for axis in 0..self.smallest.problem.dimensions() {
            for row in 0..self.items().len() {
                let side = self.items()[row].size[axis];
                let full = self.chase.hunt.room.sides[axis];
                has_changed |= rounder_lengths(side, full)
                    .into_iter()
                    .any(|rounder| self.keeps_failure_with(axis, side, rounder));
            }
        }
        has_changed
    }

    /// Equal sides change together, since the failure may need their tie.
    fn keeps_failure_with(&mut self, axis: usize, old: Length, new: Length) -> bool {
        if self.chase.is_over() {
            return false;
        }
        let mut items = self.items().to_vec();
        for item in items.iter_mut().filter(|item| item.size[axis] == old) {
            item.size[axis] = new;
        }
        self.keeps_failure(items)
    }
}

/// The lengths next to `side` that have fewer digits, the roundest first. None is over `full`,
/// which is as round as any.
fn rounder_lengths(side: Length, full: Length) -> Vec<Length> {
    let [side, full] = [side, full].map(Length::millionths);
    let powers = (0..=full.ilog10()).rev().map(|power| 10_i64.pow(power));
    let steps = powers.flat_map(|power| [5 * power, power]);
    let mut lengths = Vec::new();
    for step in steps.filter(|&step| 2 * step <= full) {
        if side == full || side % step == 0 {
            break;
        }
        let below = side / step * step;
        let mut neighbours = [below, (below + step).min(full)];
        neighbours.sort_by_key(|neighbour| neighbour.abs_diff(side));
        lengths.extend(neighbours.into_iter().filter(|&length| length > 0));
    }
    lengths.into_iter().map(Length::from_millionths).collect()
}

fn hash(items: &[Item]) -> u64 {
    let mut hasher = DefaultHasher::new();
    for item in items {
        (&item.size, item.count, item.turning, item.material()).hash(&mut hasher);
    }
    hasher.finish()
}
