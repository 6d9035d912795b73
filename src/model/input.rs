//! The part of a problem that does not depend on its task.

use super::{Item, Length, Turning, Unit};

/// The items of a problem, and the distances that they keep. It is all that the board and the
/// shared rules of the verifier need to know.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a> {
    pub items: &'a [Item],
    /// The number of sides that an item has.
    pub axes: usize,
    /// The unit of every length.
    pub unit: Unit,
    /// The least distance between two items.
    pub gap: Length,
    /// The least distance between an item and a wall.
    pub margin: Length,
    /// Whether items turn, where an item does not say.
    pub rotate: bool,
}

impl Input<'_> {
    pub fn turning(&self, item: &Item) -> Turning {
        let usual = if self.rotate {
            Turning::Yes
        } else {
            Turning::No
        };
        item.turning.unwrap_or(usual)
    }

    /// Whether the items that have copies are of more than one material.
    pub fn has_several_materials(&self) -> bool {
        let mut materials = self
            .items
            .iter()
            .filter(|item| item.count > 0)
            .map(Item::material);
        let first = materials.next();
        materials.any(|other| Some(other) != first)
    }

    /// The number of items, with every copy counted.
    pub fn copies(&self) -> usize {
        self.items.iter().map(|item| item.count as usize).sum()
    }
}
