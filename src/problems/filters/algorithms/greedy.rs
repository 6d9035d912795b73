//! Banks that are made without a search, for when a search is cut short.

use std::iter;

use super::front::Grid;
use super::instance::{AXES, Instance, other_axis};

/// For each cell, the full bank that starts from it and always adds the longest side that fits.
pub fn greedy_grids(instance: &Instance) -> impl Iterator<Item = Grid> {
    instance.cells().map(|(first, _)| grow(instance, first))
}

/// Adds columns to the cell with those sides, and then rows.
fn grow(instance: &Instance, first: [usize; 2]) -> Grid {
    let mut tiers = first.map(|side| vec![side]);
    for axis in AXES {
        let partners = instance.partners(other_axis(axis), &tiers[other_axis(axis)]);
        let tier = &mut tiers[axis];
        let mut remaining = instance.capacity[axis] - instance.used(axis, tier);
        for side in partners {
            let pitch = instance.pitch(axis, side);
            tier.extend(iter::repeat_n(side, (remaining / pitch) as usize));
            remaining %= pitch;
        }
        tier.sort_unstable();
    }
    instance.grid(tiers)
}
