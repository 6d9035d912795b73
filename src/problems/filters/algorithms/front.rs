//! The Pareto front of the objective against the covered area.

use super::instance::Instance;
use crate::problems::filters::task::Sums;

/// The columns and the rows of a grid, by axis. Each is a list of indices into the instance's
/// sides, longest first.
pub type Tiers = [Vec<usize>; 2];

/// A bank as the algorithms know it. The default one has no filters.
#[derive(Clone, Debug, Default)]
pub struct Grid {
    /// The objective, in millionths.
    pub value: i64,
    /// What the cells cover, in millionths squared.
    pub area: i128,
    pub sums: Sums,
    pub tiers: Tiers,
}

/// What a search has found. Without limits, every grid keeps within them.
#[derive(Default)]
pub struct Fronts {
    pub within_limits: Front,
    pub beyond_limits: Front,
}

impl Fronts {
    /// Offers a grid to the front that it belongs to, as [`Front::offer`] does.
    pub fn offer(
        &mut self,
        instance: &Instance,
        sums: Sums,
        area: i128,
        tiers: impl FnOnce() -> Tiers,
    ) -> bool {
        let front = if instance.limits.are_kept_by(area, &sums) {
            &mut self.within_limits
        } else {
            &mut self.beyond_limits
        };
        let value = instance.value(&sums);
        front.offer(value, area, || Grid {
            value,
            area,
            sums,
            tiers: tiers(),
        })
    }

    /// The best grid that meets every demand, or else the one that covers most.
    pub fn chosen(&self, demand: i128) -> Option<&Grid> {
        let within = &self.within_limits.grids;
        let too_small = within.partition_point(|grid| grid.area < demand);
        let largest = within
            .last()
            .into_iter()
            .chain(self.beyond_limits.grids.last());
        let covers_most = largest.min_by_key(|grid| (-grid.area, grid.value));
        within.get(too_small).or(covers_most)
    }

    /// The grids that only the limits keep off the front.
    pub fn refused(&self) -> impl Iterator<Item = &Grid> {
        let beyond = self.beyond_limits.grids.iter();
        beyond.filter(|grid| self.within_limits.area_for(grid.value) < grid.area)
    }
}

/// The grids that no other beats in both value and area.
#[derive(Default)]
pub struct Front {
    /// In order of value, each covering more than the one before.
    grids: Vec<Grid>,
}

impl Front {
    /// Keeps a grid unless another is as good in both respects, and says whether it did. Most are
    /// turned away, so `grid` is called only for one that is kept.
    fn offer(&mut self, value: i64, area: i128, grid: impl FnOnce() -> Grid) -> bool {
        if self.area_for(value) >= area {
            return false;
        }
        let start = self.grids.partition_point(|grid| grid.value < value);
        let beaten = self.grids[start..]
            .iter()
            .take_while(|grid| grid.area <= area)
            .count();
        self.grids.splice(start..start + beaten, [grid()]);
        true
    }

    pub fn grids(&self) -> &[Grid] {
        &self.grids
    }

    /// The most area that can be had for that value.
    fn area_for(&self, value: i64) -> i128 {
        let affordable = self.grids.partition_point(|grid| grid.value <= value);
        self.grids[..affordable].last().map_or(0, |grid| grid.area)
    }
}
