//! What is asked.

use crate::model::{Field, Input, Item, Length, Unit, Unplaced, WhyUnplaced};
use crate::problems::{ProblemKind, Task};

/// Items, and what is to be done with them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// The container and the aim.
    pub task: Task,
    /// The items, in the order in which list algorithms take them.
    pub items: Vec<Item>,
    /// The unit of every length.
    pub unit: Unit,
    /// The least distance between two items.
    pub gap: Length,
    /// The least distance between an item and a wall.
    pub margin: Length,
    /// Whether items turn by 90°, where an item does not say.
    pub rotate: bool,
}

impl Problem {
    /// A problem in millimetres, with no gap, no margin and no turning.
    pub fn new(task: impl Into<Task>, items: impl IntoIterator<Item = Item>) -> Self {
        Self {
            task: task.into(),
            items: items.into_iter().collect(),
            unit: Unit::default(),
            gap: Length::ZERO,
            margin: Length::ZERO,
            rotate: false,
        }
    }

    /// Which problem this is.
    pub fn kind(&self) -> ProblemKind {
        self.task.kind()
    }

    /// All of it but the task.
    pub(crate) fn input(&self) -> Input<'_> {
        Input {
            items: &self.items,
            axes: self.dimensions(),
            unit: self.unit,
            gap: self.gap,
            margin: self.margin,
            rotate: self.rotate,
        }
    }

    pub(crate) fn dimensions(&self) -> usize {
        self.task.interface().dimensions()
    }

    /// The columns that hold an item's sides.
    pub(crate) fn sides(&self) -> Vec<Field> {
        self.kind().form().side_columns(self.dimensions())
    }

    /// Whether more is better. The bound is then an upper one, and leaving items out is no failure.
    pub(crate) fn maximizes(&self) -> bool {
        self.task.interface().maximizes()
    }

    /// Whether leaving those copies out is a failure, and not the problem itself.
    pub(crate) fn misses(&self, left: &Unplaced) -> bool {
        !self.maximizes() || left.reason == WhyUnplaced::NoStock
    }
}
