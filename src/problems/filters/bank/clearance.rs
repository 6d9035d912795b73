//! Whether the frame leaves the filters free.
//!
//! The frame stands right behind the holding frames and the plates, which are fastened to it. A
//! profile shuts off its whole width. It may lie behind a gap, a plate or the rim of a holding
//! frame, but wherever it lies behind a filter, that part of the filter gets no air.

use super::design::{Built, Design};
use super::parts::half;
use crate::model::{Cuboid, Item, Length, Placement};

/// The parts of a bank's filters that lie before a profile.
#[derive(Default)]
pub struct Blockage {
    pub strips: Vec<Cuboid>,
    /// How many filters have such a strip.
    pub filters: usize,
    /// The width of the widest strip.
    pub widest: Length,
}

impl Built<'_> {
    pub fn blockage(&self) -> Blockage {
        let mut blockage = Blockage::default();
        let profile = self.duct.profile_width;
        if profile == Length::ZERO {
            return blockage;
        }
        let mut starts = [0, 1].map(|axis| self.profile_starts(axis));
        // Only a profile that is wider than a filter can be out of order.
        starts.iter_mut().for_each(|starts| starts.sort());
        for placement in self.placements {
            let filter = self.filter_in(placement);
            let strips_before = blockage.strips.len();
            for (axis, starts) in starts.iter().enumerate() {
                let [from, to] = [filter.position[axis], filter.end(axis)];
                let first = starts.partition_point(|&start| start + profile <= from);
                for &start in starts[first..].iter().take_while(|&&start| start < to) {
                    let mut strip = filter.clone();
                    strip.position[axis] = start.max(from);
                    strip.size[axis] = (start + profile).min(to) - start.max(from);
                    blockage.widest = blockage.widest.max(strip.size[axis]);
                    blockage.strips.push(strip);
                }
            }
            blockage.filters += usize::from(blockage.strips.len() > strips_before);
        }
        blockage
    }

    /// Where a filter sits in its holding frame.
    pub fn filter_in(&self, placement: &Placement) -> Cuboid {
        let item = &self.problem.items[placement.item];
        let position = [0, 1].map(|axis| placement.cuboid.position[axis] + rim(item, axis));
        Cuboid::new(position, item.size.clone())
    }
}

/// What a holding frame adds to its filter on each side.
fn rim(item: &Item, axis: usize) -> Length {
    half(item.footprint()[axis] - item.size[axis])
}

/// The gap and the margin nearest to the given ones at which the profiles close both, and lie
/// behind no filter that is on offer.
pub fn room_for_frame(design: &Design) -> [Length; 2] {
    let on_offer = design.banks.iter().flat_map(|bank| bank.stage.items());
    let rims = on_offer.flat_map(|item| [rim(item, 0), rim(item, 1)]);
    let rim = rims.min().unwrap_or_default();
    let profile = design.duct.profile_width;
    [
        design.problem.gap.clamp(profile - rim * 2, profile),
        design.problem.margin.clamp(profile - rim, profile),
    ]
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::engine::Options;
    use crate::problems::filters::algorithms::tests::random_problem;
    use crate::problems::{Problem, Solved, Task, solve};
    use crate::testing::seeded;

    fn solved(problem: Problem) -> Solved {
        let solution = solve(&problem, "best", &Options::repeatable(u64::MAX)).unwrap();
        Solved::new(problem, solution, None)
    }

    /// The number of filters that some profile overlaps, from every pair of the two.
    fn blocked_by_brute_force(design: &Design) -> usize {
        let bank = &design.banks[0];
        let mut members = design.parts();
        members.retain(|part| !part.is_plate());
        let is_blocked = |placement: &&Placement| {
            let filter = bank.filter_in(placement);
            let mut places = members.iter().map(|member| &member.place);
            places.any(|place| place.intersection(&filter).is_some())
        };
        bank.placements.iter().filter(is_blocked).count()
    }

    fn check_blockage_and_its_remedy(seed: u64, profile: Length) {
        let mut problem = random_problem(seed);
        if let Task::Filters(duct) = &mut problem.task {
            duct.profile_width = profile;
        }
        let before = solved(problem.clone());
        let design = Design::of(&before).unwrap();
        assert_eq!(
            design.banks[0].blockage().filters,
            blocked_by_brute_force(&design)
        );

        [problem.gap, problem.margin] = room_for_frame(&design);
        let after = solved(problem);
        assert_eq!(blocked_by_brute_force(&Design::of(&after).unwrap()), 0);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn blocked_filters_are_found_and_making_room_frees_them(seed: u64, halves in 1..5_i64) {
            check_blockage_and_its_remedy(seed, half(Length::ONE) * halves);
        }
    }
}
