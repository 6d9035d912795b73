//! The ducts that are worth considering for an airflow. The algorithm is our own.
//!
//! Banks of a single size bound the area of the best bank, and so the sides that are worth listing.
//! The tiers up to those sides are then crossed as in [`super::best`], but only where their bank
//! has an area between the least that takes the air and that bound.

use std::collections::BTreeMap;

use super::finished::{FinishedFamily, finish};
use super::instance::{AXES, HEIGHT, Instance, WIDTH, area, other_axis};
use super::nodes::{CutShort, Nodes};
use super::result::FoundDuct;
use super::tier_lists::TierLists;
use super::uniform::{Snug, greatest_useful_area, uniform_banks};
use crate::engine::Budget;
use crate::model::Length;
use crate::problems::Problem;
use crate::problems::filters::task::{Duct, Stage};

/// The share of the budget that finding may take. The rest is for the banks of the duct it finds.
const SHARE_OF_BUDGET: f64 = 0.5;

/// Ducts somewhat larger than the best one are looked at, since one may be of a better shape. For
/// n filters, the area may be greater by this share over √n, which is about one more row. More
/// finds further ducts, and takes longer.
const SLACK: f64 = 0.9;

/// A duct whose objective is more than this many times the best is not worth considering.
const WORST_RATIO: i64 = 2;

/// The banks that were found are thinned out whenever there are this many, to bound the memory.
const MOST_UNTHINNED: usize = 1_000_000;

/// What the search for a duct has come to.
pub struct Found {
    /// That of the best duct or, if none takes the air, of one that shows as much.
    pub size: [Length; 2],
    /// The best first: by objective, then the smaller, then the squarer, then the lower.
    pub ducts: Vec<FoundDuct>,
    pub is_proven: bool,
}

pub fn find(problem: &Problem, duct: &Duct, stages: &[Stage], budget: &Budget) -> Found {
    let budget = budget.share(SHARE_OF_BUDGET);
    let mut search = Search {
        problem,
        largest: duct.with_size(duct.largest_size(problem.input())),
        nodes: Nodes::new(&budget),
        is_proven: true,
    };
    let mut banks = search.banks_of(&stages[0]);
    for stage in &stages[1..] {
        let next = search.banks_of(stage);
        banks = search.one_behind_another(&banks, &next);
    }
    let ducts: Vec<_> = worth_considering(banks).iter().map(found_duct).collect();
    Found {
        size: match ducts.first() {
            Some(best) => best.size,
            None => size_to_show(problem, duct),
        },
        ducts,
        is_proven: search.is_proven,
    }
}

struct Search<'a> {
    problem: &'a Problem,
    /// The task for the largest duct that is allowed.
    largest: Duct,
    nodes: Nodes<'a>,
    is_proven: bool,
}

impl Search<'_> {
    /// A stage's banks that no other beats in width, height and value, from the least value.
    fn banks_of(&mut self, stage: &Stage) -> Vec<Snug> {
        let whole = Instance::new(self.problem, &self.largest, stage);
        if whole.cells().next().is_none() {
            return Vec::new();
        }
        let mut banks = uniform_banks(&whole);
        let best = banks.iter().min_by_key(|bank| (bank.value, bank.area()));
        let slack = best.map_or(0.0, |best| SLACK / (best.sums.count as f64).sqrt());
        let most_area = greatest_useful_area(&whole, best) * (1.0 + slack);
        let size = AXES.map(|axis| longest_side(&whole, axis, most_area));
        let duct = self.largest.with_size(size);
        let mut instance = Instance::new(self.problem, &duct, stage);
        instance.greatest_value = best.map_or(i64::MAX, |best| best.value * WORST_RATIO);
        let outcome = self.add_banks(&instance, most_area as i128, &mut banks);
        self.is_proven &= outcome.is_ok();
        thinned(banks)
    }

    /// Adds the banks within their limits that cover no more than that area, and may be of use.
    fn add_banks(
        &mut self,
        instance: &Instance,
        most_area: i128,
        banks: &mut Vec<Snug>,
    ) -> Result<(), CutShort> {
        let lists = AXES.map(|axis| TierLists::new(instance, axis, &mut self.nodes));
        if !lists.iter().all(|list| list.is_complete) {
            return Err(CutShort);
        }
        let [column_families, mut row_families] = lists.each_ref().map(finish);
        for rows in &mut row_families {
            rows.tiers.sort_by_key(|tier| tier.covered);
            self.nodes.visit(column_families.len())?;
            for columns in rows.suitable_columns(instance, &column_families) {
                self.cross(instance, [columns, rows], most_area, banks)?;
            }
        }
        Ok(())
    }

    /// The columns must be in the order of the width that they use, and the rows in that of what
    /// they cover.
    fn cross(
        &mut self,
        instance: &Instance,
        [columns, rows]: [&FinishedFamily; 2],
        most_area: i128,
        banks: &mut Vec<Snug>,
    ) -> Result<(), CutShort> {
        let limits = instance.limits;
        // For each tier of rows, what a bank must be below to beat the narrower ones.
        let mut values_to_beat = vec![instance.greatest_value.saturating_add(1); rows.tiers.len()];
        for columns in &columns.tiers {
            let covering_less_than = |bound: i128| {
                let tiers = &rows.tiers;
                tiers.partition_point(|rows| area(columns.covered, rows.covered) < bound)
            };
            let suitable = covering_less_than(limits.least_area)..covering_less_than(most_area + 1);
            self.nodes.visit(1 + suitable.len())?;
            if suitable.is_empty() {
                continue;
            }
            let row_sums = instance.row_sums(&columns.sides);
            for index in suitable {
                let rows = &rows.tiers[index];
                let sums = rows.sums(&row_sums);
                if sums.rated < limits.least_rated {
                    continue;
                }
                let covered = area(columns.covered, rows.covered);
                let bank = Snug::new(instance, [columns.used, rows.used], covered, sums);
                if bank.value < values_to_beat[index] {
                    values_to_beat[index] = bank.value;
                    banks.push(bank);
                }
            }
            keep_in_bounds(banks);
        }
        Ok(())
    }

    /// The ducts that hold a bank of each list. Both lists, and the result, start at the least
    /// value.
    fn one_behind_another(&mut self, earlier: &[Snug], later: &[Snug]) -> Vec<Snug> {
        let mut ducts = Vec::new();
        for first in earlier {
            for second in later {
                let both = Snug {
                    size: AXES.map(|axis| first.size[axis].max(second.size[axis])),
                    covered: first.covered.min(second.covered),
                    value: first.value + second.value,
                    sums: first.sums + second.sums,
                };
                let are_best = both.value == earlier[0].value + later[0].value;
                let larger_area = first.area().max(second.area());
                // Two banks of unlike shapes waste their duct, and are kept only for the optimum.
                if are_best || both.area() == larger_area {
                    ducts.push(both);
                }
            }
            keep_in_bounds(&mut ducts);
            if self.nodes.visit(later.len()).is_err() {
                self.is_proven = false;
                break;
            }
        }
        thinned(ducts)
    }
}

/// The longest side that a duct has, if its bank covers no more than that area.
fn longest_side(instance: &Instance, axis: usize, most_area: f64) -> Length {
    let shortest = |axis: usize| instance.sides[axis].last().copied().unwrap_or(1) as f64;
    let covered = most_area / shortest(other_axis(axis));
    let with_gaps = covered * (1.0 + instance.gap as f64 / shortest(axis));
    let side = with_gaps + 2.0 * instance.margin as f64;
    Length::from_millionths(side.ceil() as i64).min(instance.duct.size[axis])
}

fn keep_in_bounds(banks: &mut Vec<Snug>) {
    if banks.len() >= MOST_UNTHINNED {
        *banks = thinned(std::mem::take(banks));
    }
}

/// Drops each bank that another beats in width, height and value, and sorts the rest by value.
fn thinned(mut banks: Vec<Snug>) -> Vec<Snug> {
    banks.sort_unstable_by_key(|bank| (bank.value, bank.size, bank.sums.cost, bank.sums.count));
    // For each width that was kept, the least height. The heights fall as the widths rise.
    let mut staircase = BTreeMap::new();
    banks.retain(|bank| {
        let [width, height] = bank.size;
        let narrower = staircase.range(..=width).next_back();
        if narrower.is_some_and(|(_, &lower)| lower <= height) {
            return false;
        }
        while let Some((&wider, &higher)) = staircase.range(width..).next()
            && higher >= height
        {
            staircase.remove(&wider);
        }
        staircase.insert(width, height);
        true
    });
    banks
}

/// The ducts that no other of their shape beats in objective, area, filters and cost, the best
/// first. A slender one must hold its own against all shapes.
fn worth_considering(mut ducts: Vec<Snug>) -> Vec<Snug> {
    let longer_side = |duct: &Snug| duct.size[WIDTH].max(duct.size[HEIGHT]);
    ducts.sort_by_key(|duct| {
        (
            duct.value,
            duct.area(),
            longer_side(duct),
            duct.size[HEIGHT],
        )
    });
    let mut kept: Vec<Snug> = Vec::new();
    for duct in ducts {
        let beats_it = |other: &Snug| {
            other.area() <= duct.area()
                && other.sums.count <= duct.sums.count
                && other.sums.cost <= duct.sums.cost
                && (found_duct(&duct).is_slender() || shape(other) == shape(&duct))
        };
        if !kept.iter().rev().any(beats_it) {
            kept.push(duct);
        }
    }
    kept
}

/// The same for all ducts whose sides are nearest to 1:1, or to 2:1, 1:2, 4:1 and so on.
fn shape(duct: &Snug) -> i32 {
    let ratio = duct.size[WIDTH] as f64 / duct.size[HEIGHT] as f64;
    ratio.log2().round() as i32
}

fn found_duct(duct: &Snug) -> FoundDuct {
    FoundDuct {
        size: duct.size.map(Length::from_millionths),
        objective: Length::from_millionths(duct.value),
        coverage: 100.0 * duct.covered as f64 / duct.area() as f64,
        filters: duct.sums.count,
        cost: Length::from_millionths(duct.sums.cost),
    }
}

/// The duct at its limits. A side without one just holds the largest filter.
fn size_to_show(problem: &Problem, duct: &Duct) -> [Length; 2] {
    let largest = duct.largest_size(problem.input());
    AXES.map(|axis| {
        if duct.max_size[axis].is_some() {
            return largest[axis];
        }
        let sides = problem.items.iter().map(|item| item.footprint()[axis]);
        (sides.max().unwrap_or_default() + problem.margin * 2).min(largest[axis])
    })
}
