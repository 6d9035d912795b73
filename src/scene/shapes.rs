//! The shapes of a scene. World coordinates are in the problem's unit, with y up.

use crate::model::Cuboid;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Area {
    pub left: f64,
    pub bottom: f64,
    pub right: f64,
    pub top: f64,
}

impl Area {
    pub fn new([left, bottom]: [f64; 2], [width, height]: [f64; 2]) -> Self {
        Self { left, bottom, right: left + width, top: bottom + height }
    }

    /// A rectangle of a container whose origin is at `origin`.
    #[inline(always)]
    pub fn of(cuboid: &Cuboid, origin: [f64; 2]) -> Self {
        let (position, size) = (&*cuboid.position, &*cuboid.size);
        Self::new(
            [origin[0] + position[0].to_f64(), origin[1] + position[1].to_f64()],
            [size[0].to_f64(), size[1].to_f64()],
        )
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.top - self.bottom
    }

    pub fn centre(&self) -> [f64; 2] {
        [self.left.midpoint(self.right), self.bottom.midpoint(self.top)]
    }

    pub fn contains(&self, [x, y]: [f64; 2]) -> bool {
        // No early exit, here and below: over a long list, wrongly guessed branches cost more than comparisons.
        (self.left <= x) & (x < self.right) & (self.bottom <= y) & (y < self.top)
    }

    pub fn is_at_least(&self, side: f64) -> bool {
        (self.width() >= side) & (self.height() >= side)
    }

    pub fn meets(&self, other: &Self) -> bool {
        (self.left <= other.right)
            & (other.left <= self.right)
            & (self.bottom <= other.top)
            & (other.bottom <= self.top)
    }
}

/// A rectangle, and what it stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Block {
    pub area: Area,
    pub role: Role,
    pub subject: Subject,
}

/// How a block is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A container with no top.
    Strip,
    Item,
    /// The item that this step placed.
    Current,
    Level,
    FreeSpace,
    Chosen,
    Refused,
}

impl Role {
    /// Whether it is drawn over the layout, and is no part of it.
    pub fn is_overlay(self) -> bool {
        matches!(self, Self::Level | Self::FreeSpace | Self::Chosen | Self::Refused)
    }
}

/// What a block's label and tooltip are about. Words are made only for blocks that show them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Nothing,
    Placement { index: u32, item: u32 },
    Mark(u32),
}

impl Subject {
    pub fn item(self) -> Option<usize> {
        match self {
            Self::Placement { item, .. } => Some(item as usize),
            Self::Nothing | Self::Mark(_) => None,
        }
    }
}

/// A horizontal line across the containers, with words at its right end.
#[derive(Clone, Debug, PartialEq)]
pub struct Guide {
    pub y: f64,
    pub kind: GuideKind,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GuideKind {
    Objective,
    Bound,
    Guarantee,
}

/// A measured side of an area, drawn outside it.
#[derive(Clone, Debug, PartialEq)]
pub struct Dimension {
    pub of: Area,
    pub text: String,
}

/// Which of the optional shapes a scene has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(default)]
pub struct Layers {
    pub labels: bool,
    pub free_spaces: bool,
    pub levels: bool,
    pub bound: bool,
    pub guarantee: bool,
}

impl Default for Layers {
    fn default() -> Self {
        // The guarantee lies far above most layouts, and fitting it in would shrink them.
        Self { labels: true, free_spaces: true, levels: true, bound: true, guarantee: false }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// The same at every step, so that playing does not move the view.
    pub bounds: Area,
    /// Room for words around the bounds, in points: left, bottom, right, top.
    pub padding: [f32; 4],
    /// From back to front.
    pub blocks: Vec<Block>,
    pub guides: Vec<Guide>,
    pub dimensions: Vec<Dimension>,
    pub has_labels: bool,
}

impl Scene {
    pub(super) fn add(&mut self, area: Area, role: Role, subject: Subject) {
        self.blocks.push(Block { area, role, subject });
    }

    /// Whether there are too many blocks to draw each with care.
    pub fn is_crowded(&self) -> bool {
        self.blocks.len() > 8000
    }

    /// The item at a point or, failing that, the smallest free space.
    pub fn block_at(&self, point: [f64; 2]) -> Option<&Block> {
        let rank = |block: &Block| match block.role {
            Role::Item | Role::Current => Some(0.0),
            Role::FreeSpace => Some(block.area.width() * block.area.height()),
            Role::Strip | Role::Level | Role::Chosen | Role::Refused => None,
        };
        let hits = self.blocks.iter().filter(|block| block.area.contains(point));
        hits.filter_map(|block| Some((rank(block)?, block))).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, block)| block)
    }

    /// The item that this step placed.
    pub fn current(&self) -> Option<&Block> {
        self.blocks.iter().rev().find(|block| block.role == Role::Current)
    }
}
