//! The most that a catalogue can cover, for every duct up to some size at once.
//!
//! The tiers are listed once, for the largest duct. A smaller duct then takes from each family the
//! tier that covers most of those that fit it.

use super::instance::{AXES, HEIGHT, Instance, WIDTH, area, percent_of};
use super::nodes::{CutShort, Nodes};
use super::tier_lists::{Family, TierLists};
use crate::engine::Budget;
use crate::model::Length;
use crate::problems::Problem;
use crate::problems::filters::task::{Duct, Minimize};

/// What a catalogue can cover of any duct up to some size.
///
/// Whether a bank must be full makes no difference here: the bank that covers most always is.
pub struct Reach {
    stages: Vec<StageReach>,
    /// The coverage that is asked for, in millionths of a percent.
    demand: i64,
}

/// What the sizes of one stage can cover.
struct StageReach {
    /// For each axis and family, the sides of a duct at which it can cover more, in order.
    gains: [Vec<Vec<Gain>>; 2],
    /// For each family of columns, the families of rows that it can be crossed with.
    crossings: Vec<Vec<usize>>,
}

/// A tier that covers more than any of its family that fits a smaller duct.
struct Gain {
    /// The side of the duct that it fills exactly.
    duct_side: i64,
    covered: i64,
}

/// What can be covered of one side of a duct.
pub struct Cover {
    pub side: Length,
    /// For each stage and family of columns: of a width, what it covers; of a height, what the best
    /// rows that suit it cover.
    covered: Vec<Vec<i64>>,
}

impl Reach {
    /// `None` if the budget ends first.
    pub fn new(
        problem: &Problem,
        duct: &Duct,
        largest: [Length; 2],
        budget: &Budget,
    ) -> Option<Self> {
        // Costs and flows do not matter here, and counting keeps far fewer tiers.
        let duct = Duct {
            minimize: Minimize::Count,
            within_limits: false,
            ..duct.with_size(largest)
        };
        let mut nodes = Nodes::new(budget);
        let mut stages = Vec::new();
        for stage in duct.stages_in(&problem.items) {
            let instance = Instance::new(problem, &duct, &stage);
            stages.push(StageReach::new(&instance, &mut nodes)?);
        }
        Some(Self {
            stages,
            demand: duct.coverage.millionths(),
        })
    }

    /// The sides along an axis that some bank fills exactly, in order.
    pub fn snug_sides(&self, axis: usize) -> Vec<Length> {
        let families = self.stages.iter().flat_map(|stage| &stage.gains[axis]);
        let mut sides: Vec<_> = families
            .flatten()
            .map(|gain| Length::from_millionths(gain.duct_side))
            .collect();
        sides.sort_unstable();
        sides.dedup();
        sides
    }

    /// The half of the work for a duct that depends on one side only, so that ducts can share it.
    pub fn cover(&self, axis: usize, side: Length) -> Cover {
        let stages = self.stages.iter();
        let covered = stages.map(|stage| stage.cover(axis, side)).collect();
        Cover { side, covered }
    }

    /// The best coverage of a duct's worst stage as a share of 1, and whether that is enough.
    pub fn coverage(&self, width: &Cover, height: &Cover) -> (f64, bool) {
        let most_of_stage = |(columns, rows): (&Vec<i64>, &Vec<i64>)| {
            let areas = columns
                .iter()
                .zip(rows)
                .map(|(&wide, &high)| area(wide, high));
            areas.max().unwrap_or(0)
        };
        let stages = width.covered.iter().zip(&height.covered);
        let covered = stages.map(most_of_stage).min().unwrap_or(0);
        let whole = area(width.side.millionths(), height.side.millionths());
        let covers_enough = covered >= percent_of(whole, self.demand).max(1);
        (covered as f64 / whole as f64, covers_enough)
    }
}

impl StageReach {
    fn new(instance: &Instance, nodes: &mut Nodes) -> Option<Self> {
        let lists = AXES.map(|axis| TierLists::new(instance, axis, nodes));
        let crossings = crossings(instance, &lists, nodes).ok()?;
        if !lists.iter().all(|list| list.is_complete) {
            return None;
        }
        let gains = lists.map(|list| {
            let families = list.families.iter();
            families.map(|family| gains(instance, family)).collect()
        });
        Some(Self { gains, crossings })
    }

    fn cover(&self, axis: usize, side: Length) -> Vec<i64> {
        let by_family: Vec<_> = self.gains[axis]
            .iter()
            .map(|gains| most_covered(gains, side))
            .collect();
        if axis == WIDTH {
            return by_family;
        }
        let by_best_rows = |families: &Vec<usize>| {
            let covered = families.iter().map(|&family| by_family[family]);
            covered.max().unwrap_or(0)
        };
        self.crossings.iter().map(by_best_rows).collect()
    }
}

/// For each family of columns, the families of rows that it can be crossed with.
fn crossings(
    instance: &Instance,
    lists: &[TierLists; 2],
    nodes: &mut Nodes,
) -> Result<Vec<Vec<usize>>, CutShort> {
    let heights: Vec<_> = lists[HEIGHT]
        .families
        .iter()
        .map(|rows| rows.possible_sides(instance, HEIGHT))
        .collect();
    let mut crossings = Vec::new();
    for columns in &lists[WIDTH].families {
        nodes.visit(heights.len())?;
        let suitable = (0..heights.len()).filter(|&rows| columns.crosses_all(&heights[rows]));
        crossings.push(suitable.collect());
    }
    Ok(crossings)
}

fn gains(instance: &Instance, family: &Family) -> Vec<Gain> {
    let mut gains = Vec::new();
    let mut most = 0;
    for tier in &family.tiers {
        if tier.covered > most {
            most = tier.covered;
            gains.push(Gain {
                duct_side: tier.used - instance.gap + 2 * instance.margin,
                covered: tier.covered,
            });
        }
    }
    gains
}

/// The most that a family covers of a duct's side.
fn most_covered(gains: &[Gain], side: Length) -> i64 {
    let fitting = gains.partition_point(|gain| gain.duct_side <= side.millionths());
    gains[..fitting].last().map_or(0, |gain| gain.covered)
}
