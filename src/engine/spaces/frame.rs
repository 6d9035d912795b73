//! The translation between the board's containers and the coordinates of the free spaces.

use std::array;

use smallvec::SmallVec;

use super::Space;
use crate::engine::{Board, MarkId, MarkKind};
use crate::model::{Cuboid, Placement};

/// The distance between two containers of the row, which keeps their spaces from touching.
const CONTAINER_GAP: i64 = 1;

/// One coordinate system for all containers, which stand in a row in it.
///
/// Its axes are in load order. If the problem has fewer than `D` axes, everything is 1 long on
/// the others.
#[derive(Clone)]
pub struct Frame<const D: usize> {
    /// The problem's axis for each of the frame's.
    pub axes: Vec<usize>,
    /// The size of the largest container.
    pub container_size: [i64; D],
    /// The axis on which the containers follow each other.
    row_axis: usize,
}

/// One value for each of the problem's axes.
type Sides = SmallVec<[i64; 3]>;

/// A box as the board takes it: on the problem's axes, from its container's corner.
struct BoardBox {
    container: usize,
    position: Sides,
    size: Sides,
}

impl<const D: usize> Frame<D> {
    /// `largest` is the size of the largest container, on the problem's axes.
    pub fn new(axes: Vec<usize>, largest: &[i64], row_axis: usize) -> Self {
        let mut frame = Self {
            axes,
            container_size: [0; D],
            row_axis,
        };
        frame.container_size = frame.ordered(largest, 1);
        frame
    }

    /// Puts values on the problem's axes into load order. Axes that it lacks get `missing`.
    pub fn ordered(&self, values: &[i64], missing: i64) -> [i64; D] {
        array::from_fn(|axis| match self.axes.get(axis) {
            Some(&problem_axis) => values[problem_axis],
            None => missing,
        })
    }

    /// The distance from one container's corner to the next one's.
    fn pitch(&self) -> i64 {
        self.container_size[self.row_axis] + CONTAINER_GAP
    }

    /// A box of a container, given from that container's corner.
    pub fn within(&self, container: usize, mut low: [i64; D], size: [i64; D]) -> Space<D> {
        low[self.row_axis] += container as i64 * self.pitch();
        Space::new(low, size)
    }

    /// The reverse of [`Self::within`]: the same box, given from its container's corner.
    pub fn relative_to(&self, container: usize, mut space: Space<D>) -> Space<D> {
        space.shift(self.row_axis, -(container as i64) * self.pitch());
        space
    }

    /// The box that is set aside for a container.
    pub fn whole(&self, container: usize) -> Space<D> {
        self.within(container, [0; D], self.container_size)
    }

    pub fn container_of(&self, space: &Space<D>) -> usize {
        (space.low[self.row_axis] / self.pitch()) as usize
    }

    /// The box that a placed item takes, with its share of the gaps.
    pub fn space_of(&self, board: &Board, placement: &Placement) -> Space<D> {
        let cuboid = &placement.cuboid;
        let position: Sides = cuboid
            .position
            .iter()
            .map(|&coordinate| (coordinate - board.input.margin).millionths())
            .collect();
        let size: Sides = cuboid.size.iter().map(|&side| board.side(side)).collect();
        let low = self.ordered(&position, 0);
        self.within(placement.container, low, self.ordered(&size, 1))
    }

    fn on_board(&self, space: &Space<D>) -> BoardBox {
        let container = self.container_of(space);
        let relative = self.relative_to(container, *space);
        let sides = space.size();
        let mut position = Sides::from_elem(0, self.axes.len());
        let mut size = position.clone();
        for (axis, &problem_axis) in self.axes.iter().enumerate() {
            position[problem_axis] = relative.low[axis];
            size[problem_axis] = sides[axis];
        }
        BoardBox {
            container,
            position,
            size,
        }
    }

    /// A box as the user knows it, from the corner of its container.
    pub(super) fn cuboid(&self, board: &Board, space: &Space<D>) -> Cuboid {
        let shown = self.on_board(space);
        board.cuboid(&shown.position, &shown.size)
    }

    /// Puts an item on the board, in that box.
    pub fn place(&self, board: &mut Board, item: usize, space: &Space<D>) {
        let target = self.on_board(space);
        board.place(item, target.container, &target.position, &target.size);
    }

    /// Shows a free space until its mark is removed.
    pub(super) fn mark(&self, board: &mut Board, space: &Space<D>) -> MarkId {
        self.mark_as(board, MarkKind::FreeSpace, space)
    }

    /// Shows any box until its mark is removed.
    pub(super) fn mark_as(&self, board: &mut Board, kind: MarkKind, space: &Space<D>) -> MarkId {
        if !board.trace.is_watching() {
            return MarkId::default();
        }
        let shown = self.on_board(space);
        board.mark(kind, shown.container, &shown.position, &shown.size)
    }

    /// Shows a box for the current step only.
    pub(super) fn flash(&self, board: &mut Board, kind: MarkKind, space: &Space<D>) {
        if board.trace.is_watching() {
            let shown = self.on_board(space);
            board.flash(kind, shown.container, &shown.position, &shown.size);
        }
    }
}
