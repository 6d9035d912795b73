//! Keeps the free spaces of a layout whose placements somebody else chooses.

use super::definition::Interface;
use crate::engine::Board;
use crate::engine::spaces::{ENDLESS, Frame, FreeSpaces};
use crate::model::{Container, Cuboid, Length, Placement, limits};

/// The vertical axis, along which a container may have no top.
const UP: usize = 1;

/// Opens containers and places items on a board, and keeps the free spaces in step with that.
pub trait Tracker {
    fn open(&mut self, board: &mut Board, container: Container);

    /// The placement may overlap others or stick out, but must name an item and an open container,
    /// and have their axes.
    fn put(&mut self, board: &mut Board, placement: Placement);

    /// Each free space with the index of its container, in load order.
    fn free_spaces(&self, board: &Board) -> Vec<(usize, Cuboid)>;

    /// Gives up the free spaces of the containers that are open.
    fn forget(&mut self, board: &mut Board);
}

/// A tracker for containers that are no larger than `largest` along any axis.
pub fn tracker(task: &dyn Interface, board: &Board, largest: &[Length]) -> Box<dyn Tracker> {
    match task.dimensions() {
        1 | 2 => Box::new(InAxes::<2>::new(task, board, largest)),
        3 => Box::new(InAxes::<3>::new(task, board, largest)),
        _ => Box::new(InAxes::<{ limits::DIMENSIONS }>::new(task, board, largest)),
    }
}

/// A tracker for problems with up to `D` axes.
struct InAxes<const D: usize> {
    spaces: FreeSpaces<D>,
    has_open_top: bool,
}

impl<const D: usize> InAxes<D> {
    fn new(task: &dyn Interface, board: &Board, largest: &[Length]) -> Self {
        let has_open_top = task.has_open_top();
        // Containers stand in a row along the first axis in load order, unless that has no end.
        let row_axis = if has_open_top { 1 } else { 0 };
        let frame = Frame::new(
            task.load_axes(),
            &inner_size(board, largest, has_open_top),
            row_axis,
        );
        Self {
            spaces: FreeSpaces::new(frame),
            has_open_top,
        }
    }
}

/// A container's size in solver coordinates. Margins that use up a side leave a sliver of it.
fn inner_size(board: &Board, size: &[Length], has_open_top: bool) -> Vec<i64> {
    let mut inner: Vec<_> = size
        .iter()
        .map(|&side| board.inner_side(side).max(1))
        .collect();
    if has_open_top {
        inner[UP] = ENDLESS;
    }
    inner
}

impl<const D: usize> Tracker for InAxes<D> {
    fn open(&mut self, board: &mut Board, container: Container) {
        let inner = inner_size(board, &container.size, self.has_open_top);
        board.open(container);
        self.spaces
            .open(board, self.spaces.frame.ordered(&inner, 1));
    }

    fn put(&mut self, board: &mut Board, placement: Placement) {
        let mut taken = self.spaces.frame.space_of(board, &placement);
        let container = self.spaces.frame.whole(placement.container);
        board.put(placement);
        // What sticks out must not reach into the next container.
        for axis in 0..D {
            taken.low[axis] = taken.low[axis].max(container.low[axis]);
            taken.high[axis] = taken.high[axis].min(container.high[axis]);
        }
        if taken.holds(&[1; D]) {
            self.spaces.occupy(board, taken);
        }
    }

    fn free_spaces(&self, board: &Board) -> Vec<(usize, Cuboid)> {
        self.spaces.cuboids(board)
    }

    fn forget(&mut self, board: &mut Board) {
        self.spaces.forget(board);
    }
}
