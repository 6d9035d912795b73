//! The free spaces of a row of strips or bins, kept in step with the board.

use super::{Change, Frame, Levels, Space, Store};
use crate::engine::{Board, MarkKind};
use crate::model::{Cuboid, Placement, words};

/// A free space, and the way round in which an item goes into it.
#[derive(Clone, Copy)]
pub struct Spot<const D: usize> {
    pub space: Space<D>,
    /// The item's size, that way round.
    pub size: [i64; D],
    /// How many spaces were tried before this one, and are too small.
    pub passed: usize,
    /// Whether the user chose it.
    pub is_detour: bool,
}

impl<const D: usize> Spot<D> {
    fn new(space: Space<D>, size: [i64; D]) -> Self {
        Self {
            space,
            size,
            passed: 0,
            is_detour: false,
        }
    }

    /// The box that the item takes, in the low corner of the space.
    pub fn taken(&self) -> Space<D> {
        Space::new(self.space.low, self.size)
    }

    /// The end of a sentence that says why the item went here. `first` is what that sentence
    /// calls the first space.
    pub fn reason(&self, first: &str) -> String {
        if self.is_detour {
            return ", as you chose".into();
        }
        match self.passed {
            0 => format!(", {first}"),
            1 => "; the one free space before that is too small".into(),
            passed => {
                let passed = words::grouped(passed as u64);
                format!("; the {passed} free spaces before that are too small")
            }
        }
    }
}

/// The free spaces of all open containers. Whatever happens to them is drawn on the board.
pub struct FreeSpaces<const D: usize, S = Levels<D>> {
    pub frame: Frame<D>,
    store: S,
    change: Change<D>,
    /// How many containers are open.
    containers: usize,
}

impl<const D: usize, S: Store<D>> FreeSpaces<D, S> {
    pub fn new(frame: Frame<D>) -> Self {
        Self {
            frame,
            store: S::default(),
            change: Change::default(),
            containers: 0,
        }
    }

    /// Adds the free space of the next container.
    pub fn open(&mut self, board: &mut Board, size: [i64; D]) {
        let mut space = self.frame.within(self.containers, [0; D], size);
        space.mark = self.frame.mark(board, &space);
        self.store.insert(space);
        self.store.finish_item();
        self.containers += 1;
    }

    /// The first place for an item that can lie in those ways. On a tie, the earlier way wins.
    pub fn first(&mut self, sizes: impl IntoIterator<Item = [i64; D]>) -> Option<Spot<D>> {
        let mut first: Option<Spot<D>> = None;
        let mut fewest_passed = usize::MAX;
        for size in sizes {
            let Some((space, passed)) = self.store.first_holding(&size) else {
                continue;
            };
            // A space counts as too small only if it holds the item in none of its ways.
            fewest_passed = fewest_passed.min(passed);
            if first.is_none_or(|first| space.low < first.space.low) {
                first = Some(Spot::new(space, size));
            }
        }
        Some(Spot {
            passed: fewest_passed,
            ..first?
        })
    }

    /// The place in a container that scores least. On a tie, the first wins.
    pub fn least<Score: PartialOrd>(
        &self,
        container: usize,
        sizes: &[[i64; D]],
        score: impl Fn(&Spot<D>) -> Score,
    ) -> Option<Spot<D>> {
        let mut best_spot = None;
        let mut best_score = None;
        let region = self.frame.whole(container);
        self.store.each_within(&region, &mut |&space| {
            for &size in sizes.iter().filter(|size| space.holds(size)) {
                let spot = Spot::new(space, size);
                let score = score(&spot);
                if best_score.as_ref().is_none_or(|best| score < *best) {
                    best_spot = Some(spot);
                    best_score = Some(score);
                }
            }
        });
        best_spot
    }

    /// The place that the user has chosen for the next item, if there is one and it is free.
    pub fn detour(&self, board: &mut Board, sizes: &[[i64; D]]) -> Option<Spot<D>> {
        let (container, position) = board.detour()?;
        if container >= self.containers {
            return None;
        }
        let position = self.frame.ordered(&position, 0);
        let corner = self.frame.within(container, position, [1; D]).low;
        let is_elsewhere = |spot: &Spot<D>| spot.space.low != corner;
        // As `false` is less than `true`, a spot at the corner wins if there is one.
        let spot = self.least(container, sizes, is_elsewhere)?;
        if is_elsewhere(&spot) {
            return None;
        }
        board.take_detour();
        Some(Spot {
            is_detour: true,
            ..spot
        })
    }

    /// Puts an item into the corner of its space.
    pub fn fill(&mut self, board: &mut Board, item: usize, spot: &Spot<D>) {
        self.flash_refusals(board, spot.passed);
        self.frame.flash(board, MarkKind::Chosen, &spot.space);
        self.frame.place(board, item, &spot.taken());
        self.occupy(board, spot.taken());
    }

    /// Puts an item where the user has pinned it, in a container that is open. Returns its box.
    pub fn pin(&mut self, board: &mut Board, placement: Placement) -> Space<D> {
        let taken = self.frame.space_of(board, &placement);
        board.put(placement);
        board.take_detour();
        self.frame.mark_as(board, MarkKind::Pinned, &taken);
        self.occupy(board, taken);
        taken
    }

    /// Shows the first `passed` spaces as refused, or as many of the last of them as are drawn.
    fn flash_refusals(&self, board: &mut Board, passed: usize) {
        let count = passed.min(board.refusals_to_draw());
        if count == 0 {
            return;
        }
        let drawn = passed - count..passed;
        let mut index = 0;
        self.store.each_within(&self.everywhere(), &mut |space| {
            if drawn.contains(&index) {
                self.frame.flash(board, MarkKind::Refused, space);
            }
            index += 1;
        });
    }

    /// Each free space as the user knows it, with the index of its container, in load order.
    pub fn cuboids(&self, board: &Board) -> Vec<(usize, Cuboid)> {
        let mut cuboids = Vec::new();
        self.store.each_within(&self.everywhere(), &mut |space| {
            cuboids.push((
                self.frame.container_of(space),
                self.frame.cuboid(board, space),
            ));
        });
        cuboids
    }

    /// Drops every free space, as if the open containers were full.
    pub fn forget(&mut self, board: &mut Board) {
        let store = std::mem::take(&mut self.store);
        store.each_within(&self.everywhere(), &mut |space| {
            board.trace.unmark(space.mark)
        });
    }

    /// A box around all the containers.
    fn everywhere(&self) -> Space<D> {
        Space {
            high: self.frame.whole(self.containers).high,
            ..self.frame.whole(0)
        }
    }

    /// Takes a box out of the free spaces.
    pub fn occupy(&mut self, board: &mut Board, item: Space<D>) {
        let mark = |space: &Space<D>| self.frame.mark(board, space);
        self.change.occupy(&mut self.store, item, &[1; D], mark);
        for space in &self.change.split {
            board.trace.unmark(space.mark);
        }
        for piece in self.change.nested.iter().take(board.refusals_to_draw()) {
            self.frame.flash(board, MarkKind::Nested, piece);
        }
    }
}
