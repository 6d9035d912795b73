//! A copy of an item that the user has put in its place.

use crate::model::{Coordinates, Cuboid, Item, Placement};

/// A flat item that stays where it is, while an algorithm packs the rest around it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pin {
    /// The item's row.
    pub item: usize,
    /// The index of its container, among those of its own material.
    pub container: usize,
    pub position: Coordinates,
    pub is_turned: bool,
}

impl Pin {
    /// The pin must name one of the items.
    pub fn placement(&self, items: &[Item]) -> Placement {
        let mut size = items[self.item].size.clone();
        if self.is_turned {
            size.reverse();
        }
        let cuboid = Cuboid::new(self.position.clone(), size);
        Placement::new(self.item, self.container, cuboid)
    }
}
