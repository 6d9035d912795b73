//! Potential containers (Chekanin and Chekanin): the maximal free boxes of a container, in any number of dimensions.
//!
//! Axes come in load-direction order, so the first space in lexicographic order is the one to fill first.

mod summary;
#[cfg(test)]
mod tests;
mod tree;

use self::tree::Tree;
use crate::model::Length;
use crate::trace::MarkId;

/// The top of a strip: twice what the items can add up to.
pub const ENDLESS: i64 = 4_000_000_000_000_000_000;

/// Whether a side of a free space reaches the open top of a strip.
pub fn is_endless(side: Length) -> bool {
    side.millionths() > ENDLESS / 4
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Space<const D: usize> {
    pub low: [i64; D],
    pub high: [i64; D],
    pub mark: MarkId,
}

impl<const D: usize> Space<D> {
    pub fn new(low: [i64; D], size: [i64; D]) -> Self {
        Self { low, high: std::array::from_fn(|axis| low[axis] + size[axis]), mark: MarkId::default() }
    }

    pub fn size(&self) -> [i64; D] {
        std::array::from_fn(|axis| self.high[axis] - self.low[axis])
    }

    pub fn holds(&self, size: &[i64; D]) -> bool {
        at_least(&self.size(), size)
    }

    fn key(&self) -> ([i64; D], [i64; D]) {
        (self.low, self.high)
    }

    fn contains(&self, other: &Self) -> bool {
        at_least(&other.low, &self.low) && at_least(&self.high, &other.high)
    }

    fn overlaps(&self, other: &Self) -> bool {
        (0..D).all(|axis| self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis])
    }

    fn touches(&self, other: &Self) -> bool {
        at_least(&other.high, &self.low) && at_least(&self.high, &other.low)
    }

    /// What is left on each side of an item that overlaps this space: at most 2D boxes.
    fn split(self, item: Self) -> impl Iterator<Item = Self> {
        (0..D).flat_map(move |axis| {
            let (mut before, mut after) = (self, self);
            before.high[axis] = item.low[axis];
            after.low[axis] = item.high[axis];
            [before, after].into_iter().filter(move |piece| piece.low[axis] < piece.high[axis])
        })
    }
}

fn at_least<const D: usize>(a: &[i64; D], b: &[i64; D]) -> bool {
    // No early exit: for a few axes the branches cost more than the comparisons.
    (0..D).fold(true, |all, axis| all & (a[axis] >= b[axis]))
}

/// What the last item did to the free spaces.
#[derive(Default)]
pub struct Change<const D: usize> {
    /// The spaces that it overlapped, which are gone.
    pub split: Vec<Space<D>>,
    /// Their pieces that are maximal.
    pub born: Vec<Space<D>>,
    /// Their pieces that lie inside another space.
    pub nested: Vec<Space<D>>,
    /// The spaces that only touch it.
    neighbours: Vec<Space<D>>,
    pieces: Vec<Space<D>>,
}

/// The free spaces, in load order.
#[derive(Default)]
pub struct Spaces<const D: usize> {
    tree: Tree<D>,
    change: Change<D>,
}

impl<const D: usize> Spaces<D> {
    pub fn insert(&mut self, space: Space<D>) {
        self.tree.insert(space);
    }

    /// The first space that holds an item of that size, and how many come before it.
    pub fn first_holding(&mut self, size: &[i64; D]) -> Option<(Space<D>, usize)> {
        self.tree.first_holding(size)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Space<D>> {
        self.tree.iter()
    }

    /// Takes an item's box out of the free room. `mark` is asked for the mark of each new space.
    pub fn occupy(&mut self, item: Space<D>, mut mark: impl FnMut(&Space<D>) -> MarkId) -> &Change<D> {
        let Change { split, born, nested, neighbours, pieces } = &mut self.change;
        for list in [&mut *split, born, nested, neighbours, pieces] {
            list.clear();
        }
        self.tree.remove_overlapping(&item, split, neighbours);
        pieces.extend(split.iter().flat_map(|space| space.split(item)));

        // Every piece touches the item, so an old space that contains one touches the item too.
        for (index, piece) in pieces.iter().enumerate() {
            let in_earlier = pieces[..index].iter().any(|other| other.contains(piece));
            let in_later = || pieces[index + 1..].iter().any(|other| other.contains(piece) && !piece.contains(other));
            if in_earlier || in_later() || neighbours.iter().any(|other| other.contains(piece)) {
                nested.push(*piece);
            } else {
                let space = Space { mark: mark(piece), ..*piece };
                self.tree.insert(space);
                born.push(space);
            }
        }
        &self.change
    }
}
