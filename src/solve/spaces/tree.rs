//! An ordered set of spaces: a B-tree whose nodes know where their spaces lie and how large they are.

use super::Space;
use super::summary::Front;

const LEAF_SIZE: usize = 32;
const BRANCH_SIZE: usize = 12;

pub struct Tree<const D: usize> {
    content: Content<D>,
    len: usize,
    /// No greater than the key of any space here, and greater than those of earlier nodes.
    first_key: ([i64; D], [i64; D]),
    bounds: Space<D>,
    /// May still hold the sizes of spaces that are gone; a search that it misleads repairs it.
    front: Front<D>,
}

enum Content<const D: usize> {
    Leaf(Vec<Space<D>>),
    Branch(Vec<Tree<D>>),
}

impl<const D: usize> Default for Tree<D> {
    fn default() -> Self {
        Self::new(Content::Leaf(Vec::new()))
    }
}

impl<const D: usize> Tree<D> {
    fn new(content: Content<D>) -> Self {
        let first_key = match &content {
            Content::Leaf(spaces) => spaces.first().map_or(([0; D], [0; D]), Space::key),
            Content::Branch(children) => children[0].first_key,
        };
        let mut tree = Self { content, len: 0, first_key, bounds: nowhere(), front: Front::default() };
        tree.measure();
        tree.repair_front();
        tree
    }

    pub fn iter(&self) -> Box<dyn Iterator<Item = &Space<D>> + '_> {
        match &self.content {
            Content::Leaf(spaces) => Box::new(spaces.iter()),
            Content::Branch(children) => Box::new(children.iter().flat_map(Self::iter)),
        }
    }

    pub fn insert(&mut self, space: Space<D>) {
        if self.len == 0 {
            *self = Self::default();
        }
        if let Some(sibling) = self.insert_below(space) {
            let first = std::mem::take(self);
            *self = Self::new(Content::Branch(vec![first, sibling]));
        }
    }

    /// Returns the later half of this node if it grew too large.
    fn insert_below(&mut self, space: Space<D>) -> Option<Self> {
        self.len += 1;
        self.first_key = self.first_key.min(space.key());
        self.bounds = enclose(self.bounds, &space);
        self.front.add(space.size());
        let later_half = match &mut self.content {
            Content::Leaf(spaces) => {
                spaces.insert(spaces.partition_point(|other| other.key() < space.key()), space);
                (spaces.len() > LEAF_SIZE).then(|| Content::Leaf(spaces.split_off(LEAF_SIZE / 2)))
            }
            Content::Branch(children) => {
                let index = children.partition_point(|child| child.first_key <= space.key()).saturating_sub(1);
                let sibling = children[index].insert_below(space)?;
                children.insert(index + 1, sibling);
                (children.len() > BRANCH_SIZE).then(|| Content::Branch(children.split_off(BRANCH_SIZE / 2)))
            }
        }?;
        self.measure();
        Some(Self::new(later_half))
    }

    pub fn first_holding(&mut self, size: &[i64; D]) -> Option<(Space<D>, usize)> {
        if !self.front.admits(size) {
            return None;
        }
        let found = match &mut self.content {
            Content::Leaf(spaces) => {
                spaces.iter().position(|space| space.holds(size)).map(|index| (spaces[index], index))
            }
            Content::Branch(children) => {
                let mut passed = 0;
                children.iter_mut().find_map(|child| {
                    let found = child.first_holding(size).map(|(space, before)| (space, passed + before));
                    passed += child.len;
                    found
                })
            }
        };
        if found.is_none() {
            self.repair_front();
        }
        found
    }

    /// Moves the spaces that overlap `item` to `removed`, and copies those that only touch it to `touching`.
    pub fn remove_overlapping(&mut self, item: &Space<D>, removed: &mut Vec<Space<D>>, touching: &mut Vec<Space<D>>) {
        if !self.bounds.touches(item) {
            return;
        }
        let before = removed.len();
        match &mut self.content {
            Content::Leaf(spaces) => spaces.retain(|space| {
                if !space.touches(item) {
                    return true;
                }
                let overlaps = space.overlaps(item);
                if overlaps { &mut *removed } else { &mut *touching }.push(*space);
                !overlaps
            }),
            Content::Branch(children) => children.retain_mut(|child| {
                child.remove_overlapping(item, removed, touching);
                child.len > 0
            }),
        }
        if removed.len() > before {
            self.measure();
        }
    }

    fn measure(&mut self) {
        (self.len, self.bounds) = match &self.content {
            Content::Leaf(spaces) => (spaces.len(), spaces.iter().fold(nowhere(), enclose)),
            Content::Branch(children) => (
                children.iter().map(|child| child.len).sum(),
                children.iter().map(|child| &child.bounds).fold(nowhere(), enclose),
            ),
        };
    }

    fn repair_front(&mut self) {
        self.front.clear();
        // Later spaces tend to be larger, and a large one that comes first keeps the front short.
        match &self.content {
            Content::Leaf(spaces) => spaces.iter().rev().for_each(|space| self.front.add(space.size())),
            Content::Branch(children) => {
                children.iter().rev().flat_map(|child| child.front.sizes()).for_each(|&size| self.front.add(size));
            }
        }
    }
}

fn nowhere<const D: usize>() -> Space<D> {
    Space { low: [i64::MAX; D], high: [i64::MIN; D], mark: Default::default() }
}

fn enclose<const D: usize>(mut bounds: Space<D>, space: &Space<D>) -> Space<D> {
    for axis in 0..D {
        bounds.low[axis] = bounds.low[axis].min(space.low[axis]);
        bounds.high[axis] = bounds.high[axis].max(space.high[axis]);
    }
    bounds
}
