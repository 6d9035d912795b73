//! Tiers that are ready to be crossed, and the pairs of families that suit each other.

use super::instance::{HEIGHT, Instance};
use super::tier_lists::{Family, Tier, TierLists};
use crate::problems::filters::task::Sums;

/// A family whose tiers are ready to be crossed.
pub struct FinishedFamily<'a> {
    pub family: &'a Family,
    pub tiers: Vec<FinishedTier>,
}

/// A tier with its sides written out.
pub struct FinishedTier {
    pub used: i64,
    pub covered: i64,
    pub sides: Vec<usize>,
    /// The same sides in short, which makes a bank quicker to add up.
    repeats: Vec<Repeat>,
}

/// A side, and how often a tier has it.
struct Repeat {
    side: usize,
    count: i64,
}

pub fn finish(list: &TierLists) -> Vec<FinishedFamily<'_>> {
    let mut finished = Vec::new();
    for family in &list.families {
        let tiers = family.tiers.iter();
        let tiers = tiers.map(|tier| finish_tier(list, tier)).collect();
        finished.push(FinishedFamily { family, tiers });
    }
    finished
}

fn finish_tier(list: &TierLists, tier: &Tier) -> FinishedTier {
    let sides = list.sides(tier);
    let repeats = sides
        .chunk_by(usize::eq)
        .map(|equal| Repeat {
            side: equal[0],
            count: equal.len() as i64,
        })
        .collect();
    FinishedTier {
        used: tier.used,
        covered: tier.covered,
        sides,
        repeats,
    }
}

impl FinishedTier {
    /// What a bank with these rows adds up to, given the sums of one row of each height.
    pub fn sums(&self, row_sums: &[Sums]) -> Sums {
        let repeats = self.repeats.iter();
        repeats
            .map(|repeat| row_sums[repeat.side] * repeat.count)
            .sum()
    }
}

impl FinishedFamily<'_> {
    /// Those of the families of columns that can be crossed with these rows.
    pub fn suitable_columns<'a>(
        &self,
        instance: &Instance,
        columns: &'a [FinishedFamily<'a>],
    ) -> impl Iterator<Item = &'a FinishedFamily<'a>> {
        let heights = self.family.possible_sides(instance, HEIGHT);
        let families = columns.iter();
        families.filter(move |columns| columns.family.crosses_all(&heights))
    }
}
