//! The whole Pareto front, exactly.
//!
//! The algorithm is our own. It borrows the view of a bank as two tiers from Osokin, Alimov and
//! Sytdykov (see [`super::tiers`]), and the dropping of beaten partial solutions from the dynamic
//! programme for the knapsack problem.
//!
//! Each axis is listed by itself, keeping only the tiers that no other beats. That leaves so few
//! that every tier of columns can be crossed with every tier of rows that suits it.

use super::Method;
use super::finished::{FinishedFamily, FinishedTier, finish};
use super::front::Fronts;
use super::greedy::greedy_grids;
use super::instance::{AXES, HEIGHT, Instance, WIDTH, area};
use super::nodes::{CutShort, Nodes};
use super::tier_lists::TierLists;
use crate::engine::{Board, Line};
use crate::job::Feature;
use crate::problems::{Algorithm, Guarantee};

pub const BEST: Algorithm = Algorithm {
    id: "best",
    name: "Best bank",
    idea: "Lists the rows and columns that no others beat, and crosses them.",
    source: "orthopack",
    guarantee: Some(Guarantee::in_words("exact if it finishes").exact()),
    promise: |_| None,
    online: false,
    features: &[Feature::SEARCH],
    pseudocode: &[
        (Line::START, "keep the sizes that fit the duct"),
        (Line::UNNAMED, "for the widths, and for the heights:"),
        (Line::UNNAMED, "  list the tiers that fit, by knapsack"),
        (Line::UNNAMED, "  drop those that another beats"),
        (Line::UNNAMED, "for each two tiers that can be crossed:"),
        (Line::UNNAMED, "  keep their bank unless another"),
        (Line::UNNAMED, "    covers as much for no more"),
        (Line::LAY_OUT, "lay out the least that will do"),
    ],
    method: &Method(search),
};

/// For each axis, the share of the budget by which its listing must end. More would finish longer
/// lists, but leave less time to use the start of one that is too long.
const LISTING_DEADLINES: [f64; 2] = [0.25, 0.5];

/// The sieve tells at most this many ranges of values apart. More turn more banks away, but take
/// longer to bring up to date.
const SIEVE_RANGES: usize = 8192;

fn search(instance: &Instance, fronts: &mut Fronts, board: &mut Board) -> Result<(), CutShort> {
    let mut lists = AXES.map(|axis| {
        let budget = board.budget.share(LISTING_DEADLINES[axis]);
        TierLists::new(instance, axis, &mut Nodes::new(&budget))
    });
    let mut nodes = Nodes::new(board.budget);
    for axis in AXES {
        for family in &mut lists[axis].families {
            family.thin_out(instance.must_be_full(axis), &mut nodes)?;
        }
    }

    let [column_families, row_families] = lists.each_ref().map(finish);
    let sieve = Sieve::new(instance);
    let mut crossing = Crossing {
        instance,
        fronts,
        sieves: [sieve.clone(), sieve],
        nodes,
    };
    for rows in &row_families {
        crossing.nodes.visit(column_families.len())?;
        for columns in rows.suitable_columns(instance, &column_families) {
            crossing.cross_families(columns, rows)?;
        }
    }

    if lists.iter().all(|list| list.is_complete) {
        Ok(())
    } else {
        Err(CutShort)
    }
}

/// Makes banks of columns and rows, and offers them to the front.
struct Crossing<'a> {
    instance: &'a Instance<'a>,
    fronts: &'a mut Fronts,
    /// For the banks beyond the limits, and for those within them.
    sieves: [Sieve; 2],
    nodes: Nodes<'a>,
}

impl Crossing<'_> {
    /// Crosses the tiers of two families that suit each other, if they are full enough.
    fn cross_families(
        &mut self,
        columns: &FinishedFamily,
        rows: &FinishedFamily,
    ) -> Result<(), CutShort> {
        let instance = self.instance;
        let row_tiers: Vec<_> = rows
            .tiers
            .iter()
            .filter(|tier| instance.may_end(HEIGHT, tier.used, &columns.family.partners))
            .collect();
        for tier in &columns.tiers {
            if instance.may_end(WIDTH, tier.used, &rows.family.partners) {
                self.nodes.visit(row_tiers.len())?;
                self.cross(tier, &row_tiers);
            }
        }
        Ok(())
    }

    fn cross(&mut self, columns: &FinishedTier, row_tiers: &[&FinishedTier]) {
        let instance = self.instance;
        let row_sums = instance.row_sums(&columns.sides);
        for rows in row_tiers {
            let sums = rows.sums(&row_sums);
            let value = instance.value(&sums);
            let area = area(columns.covered, rows.covered);
            let is_within_limits = instance.limits.are_kept_by(area, &sums);
            let sieve = &mut self.sieves[usize::from(is_within_limits)];
            if !sieve.passes(value, area) {
                continue;
            }
            let tiers = || [columns.sides.clone(), rows.sides.clone()];
            let is_kept = self.fronts.offer(instance, sums, area, tiers);
            if is_kept {
                sieve.raise(value, area);
            }
        }
    }
}

/// A coarse copy of the front. It turns most banks away in one look-up, where the front needs a
/// binary search.
#[derive(Clone)]
struct Sieve {
    /// For each range of values, an area that can be had for any of them. The last has no end.
    areas: Vec<i128>,
    /// A range holds 2 to this power values, so that finding it needs no division.
    shift: u32,
}

impl Sieve {
    fn new(instance: &Instance) -> Self {
        // The greedy banks are full, so few banks of the front are dearer.
        let values = greedy_grids(instance).map(|grid| grid.value);
        let dearest = values.max().unwrap_or(0);
        Self {
            areas: vec![0; SIEVE_RANGES + 1],
            shift: (dearest / SIEVE_RANGES as i64).max(1).ilog2() + 1,
        }
    }

    fn range_of(&self, value: i64) -> usize {
        ((value >> self.shift) as usize).min(SIEVE_RANGES)
    }

    /// Whether the front might keep such a bank.
    fn passes(&self, value: i64, area: i128) -> bool {
        area > self.areas[self.range_of(value)]
    }

    /// Notes a bank of the front. Only the ranges above its own can all afford it.
    fn raise(&mut self, value: i64, area: i128) {
        let first_dearer = self.range_of(value) + 1;
        for known in &mut self.areas[first_dearer..] {
            if *known >= area {
                break;
            }
            *known = area;
        }
    }
}
