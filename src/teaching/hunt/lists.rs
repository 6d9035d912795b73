//! Random lists, and awkward ones: with ties, exact fits, slivers and full widths.

use rand::Rng;
use rand::seq::{IndexedRandom, SliceRandom};
use rand_chacha::ChaCha8Rng;

use crate::model::{Coordinates, Item, Length};
use crate::problems::Problem;

/// The first lists have up to this many rows, and each later one may have one more.
const FIRST_ROWS: usize = 4;

/// Longer lists find rarer faults, but take longer to run and to shrink.
const MOST_ROWS: usize = 60;

/// Sides are whole numbers if the container's is at least this, as a program may count on that.
const LEAST_SIDE_FOR_WHOLE_NUMBERS: i32 = 4;

/// A side has at least this many grains, unless that would make them fractions.
const LEAST_GRAINS: i64 = 100;

/// How often a row has several copies.
const CHANCE_OF_COPIES: f64 = 0.15;
const MOST_COPIES: u32 = 3;

/// The different lengths that a list with ties has along each axis.
const TIED_LENGTHS: usize = 3;

/// An exact fit is of up to this many parts.
const MOST_PARTS: usize = 4;

/// How the sides of one list are drawn along one axis.
#[derive(Clone, Copy)]
enum Style {
    Any,
    /// Up to half the container's, so that items share it.
    Small,
    /// Few lengths, which repeat.
    Ties,
    /// Runs of lengths that just fill the container's.
    ExactFits,
    /// Slivers, full sides, halves, and what just misses them.
    Extremes,
}

const STYLES: [Style; 5] = [
    Style::Any,
    Style::Small,
    Style::Ties,
    Style::ExactFits,
    Style::Extremes,
];

/// The container that lists are drawn for.
pub struct Room {
    /// The problem without its items.
    pub empty_problem: Problem,
    /// What an item can take up. A strip counts as high as it is wide.
    pub sides: Coordinates,
    material: String,
}

impl Room {
    /// The room for the first item's material.
    pub fn of(problem: &Problem) -> Option<Self> {
        let task = problem.task.interface();
        let material = problem.items.first()?.material();
        let mut sides = task.containers_for(material).first()?.size.clone();
        if task.has_open_top() {
            sides[1] = sides[0];
        }
        for side in sides.iter_mut() {
            *side = *side - problem.margin * 2;
        }
        let mut empty_problem = problem.clone();
        empty_problem.items = Vec::new();
        let has_room = sides.iter().all(|&side| side > Length::ZERO);
        has_room.then(|| Self {
            empty_problem,
            sides,
            material: material.to_owned(),
        })
    }

    pub fn smallest_item(&self) -> Item {
        self.item((0..self.sides.len()).map(|axis| self.grain(axis)).collect())
    }

    fn item(&self, size: Coordinates) -> Item {
        Item::new(size).of_material(&self.material)
    }

    /// The power of ten of which random sides are multiples.
    fn grain(&self, axis: usize) -> Length {
        let side = self.sides[axis];
        let grain = 10_i64.pow((side.millionths() / LEAST_GRAINS).max(1).ilog10());
        let grain = Length::from_millionths(grain);
        if side >= LEAST_SIDE_FOR_WHOLE_NUMBERS.into() {
            grain.max(Length::ONE)
        } else {
            grain
        }
    }

    /// The list to try after that many. If there is one to start from, every other is like it.
    pub fn next_list(&self, start: &[Item], tried: usize, random: &mut ChaCha8Rng) -> Vec<Item> {
        if !start.is_empty() && tried.is_multiple_of(2) {
            return self.varied(start, random);
        }
        let rows = random.random_range(1..=(FIRST_ROWS + tried).min(MOST_ROWS));
        let mut items = self.list(rows, random);
        for item in &mut items {
            if random.random_bool(CHANCE_OF_COPIES) {
                item.count = random.random_range(2..=MOST_COPIES);
            }
        }
        items
    }

    /// That many single items, with a style of their own along each axis.
    pub fn list(&self, rows: usize, random: &mut ChaCha8Rng) -> Vec<Item> {
        let columns: Vec<_> = (0..self.sides.len())
            .map(|axis| self.lengths(axis, rows, random))
            .collect();
        let size = |row: usize| columns.iter().map(|column| column[row]).collect();
        (0..rows).map(|row| self.item(size(row))).collect()
    }

    /// The list with one side drawn anew, and perhaps in another order.
    pub fn varied(&self, items: &[Item], random: &mut ChaCha8Rng) -> Vec<Item> {
        let mut items = items.to_vec();
        let row = random.random_range(0..items.len());
        let axis = random.random_range(0..self.sides.len());
        items[row].size[axis] = self.lengths(axis, 1, random)[0];
        if random.random() {
            items.shuffle(random);
        }
        items
    }

    fn lengths(&self, axis: usize, count: usize, random: &mut ChaCha8Rng) -> Vec<Length> {
        let side = self.sides[axis];
        let grain = self.grain(axis);
        let up_to = |most: Length, random: &mut ChaCha8Rng| {
            let grains = (most.millionths() / grain.millionths()).max(1);
            grain * random.random_range(1..=grains)
        };
        let half = self.half(axis);
        let pool = match STYLES[random.random_range(0..STYLES.len())] {
            Style::Any => return (0..count).map(|_| up_to(side, random)).collect(),
            Style::Small => return (0..count).map(|_| up_to(half, random)).collect(),
            Style::ExactFits => return self.exact_fits(axis, count, |most| up_to(most, random)),
            Style::Ties => (0..TIED_LENGTHS).map(|_| up_to(side, random)).collect(),
            Style::Extremes => vec![grain, half, half + grain, side - grain, side],
        };
        let draw = |_| {
            pool.choose(random)
                .map_or(side, |&length| length.clamp(grain, side))
        };
        (0..count).map(draw).collect()
    }

    /// The longest multiple of the grain of which two fit side by side.
    fn half(&self, axis: usize) -> Length {
        let grain = self.grain(axis);
        let for_two = self.sides[axis] - self.empty_problem.gap;
        grain * (for_two.millionths() / 2 / grain.millionths())
    }

    /// `up_to` draws a length that is no longer than the one that it is given.
    fn exact_fits(
        &self,
        axis: usize,
        count: usize,
        mut up_to: impl FnMut(Length) -> Length,
    ) -> Vec<Length> {
        let gap = self.empty_problem.gap;
        let grain = self.grain(axis);
        let mut lengths = Vec::new();
        while lengths.len() < count {
            let mut rest = self.sides[axis];
            for _ in 1..MOST_PARTS {
                let part = up_to(rest);
                if rest - part - gap < grain {
                    break;
                }
                lengths.push(part);
                rest = rest - part - gap;
            }
            lengths.push(rest);
        }
        lengths.truncate(count);
        lengths
    }
}
