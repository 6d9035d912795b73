//! The filter algorithms against brute force.

mod air;

use std::cmp::Reverse;
use std::collections::BTreeSet;

use proptest::prelude::*;
use rand::Rng;
use rand::seq::index;
use rand_chacha::ChaCha8Rng;

use super::Reach;
use super::instance::{AXES, HEIGHT, WIDTH};
use crate::engine::{Budget, Control, Options};
use crate::model::{Filter, Item, Length, Quantity};
use crate::problems::filters::task::{Duct, Minimize};
use crate::problems::{Problem, Task, solve};
use crate::testing;

/// A small catalogue with holes in it, under a random choice of every option.
pub fn random_problem(seed: u64) -> Problem {
    let random = &mut testing::random(seed);
    let items = random_catalogue(random);
    let duct = random_duct(random);
    Problem {
        gap: random.random_range(0..3).into(),
        margin: random.random_range(0..2).into(),
        ..Problem::new(duct, items)
    }
}

fn random_catalogue(random: &mut ChaCha8Rng) -> Vec<Item> {
    let widths = random_sides(random);
    let heights = random_sides(random);
    let has_frames = random.random_bool(0.3);
    let mut items = Vec::new();
    for &width in &widths {
        for &height in &heights {
            // The first size is always there and switched on, so that the problem is valid.
            let is_first = items.is_empty();
            let is_listed = is_first || random.random_bool(0.55);
            if is_listed {
                let item = random_filter(random, [width, height], has_frames);
                let is_enabled = is_first || random.random_bool(0.9);
                items.push(if is_enabled { item } else { item.times(0) });
            }
        }
    }
    items
}

/// Four different lengths from 4 to 11.
fn random_sides(random: &mut ChaCha8Rng) -> Vec<i32> {
    let sample = index::sample(random, 8, 4);
    sample.into_iter().map(|side| side as i32 + 4).collect()
}

fn random_filter(random: &mut ChaCha8Rng, cell: [i32; 2], has_frame: bool) -> Item {
    let mut filter = Filter {
        cost: Some(random.random_range(0..20).into()),
        ..Filter::default()
    };
    let mut size = cell;
    if has_frame {
        filter.frame = Some(cell.into());
        size = cell.map(|side| side - 1);
    }
    Item::new(size).with_filter(filter)
}

fn random_duct(random: &mut ChaCha8Rng) -> Duct {
    let counts_filters = random.random();
    Duct {
        minimize: if counts_filters {
            Minimize::Count
        } else {
            Minimize::Cost
        },
        full_rows: random.random(),
        full_columns: random.random(),
        centred: random.random(),
        ..Duct::new(
            random.random_range(6..27),
            random.random_range(6..27),
            random.random_range(0..=100),
        )
    }
}

fn duct(problem: &Problem) -> &Duct {
    let Task::Filters(duct) = &problem.task else {
        panic!("not a filter problem")
    };
    duct
}

/// Every length and cost of a random problem is a whole number.
fn whole(length: Length) -> i64 {
    length.to_f64() as i64
}

fn duct_area(duct: &Duct) -> i64 {
    whole(duct.size[WIDTH]) * whole(duct.size[HEIGHT])
}

/// What a bank is judged by. The default is that of no bank at all.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Score {
    value: i64,
    area: i64,
}

impl Score {
    fn of(objective: &Quantity, columns: &[Length], rows: &[Length]) -> Self {
        let width = whole(columns.iter().copied().sum());
        let height = whole(rows.iter().copied().sum());
        Self {
            value: objective.to_f64() as i64,
            area: width * height,
        }
    }
}

/// The banks of a problem, straight from the definition. Its tiers are lists of lengths.
struct BruteForce<'a> {
    problem: &'a Problem,
    duct: &'a Duct,
    /// The widths and the heights that are on offer.
    sides: [BTreeSet<i64>; 2],
}

fn on_offer(problem: &Problem) -> impl Iterator<Item = &Item> {
    problem.items.iter().filter(|item| item.count > 0)
}

fn cell_size(item: &Item) -> [i64; 2] {
    AXES.map(|axis| whole(item.footprint()[axis]))
}

fn with_side(tier: &[i64], side: i64) -> Vec<i64> {
    [tier, &[side]].concat()
}

impl<'a> BruteForce<'a> {
    fn new(problem: &'a Problem) -> Self {
        let sizes = || on_offer(problem).map(cell_size);
        Self {
            problem,
            duct: duct(problem),
            sides: AXES.map(|axis| sizes().map(|size| size[axis]).collect()),
        }
    }

    fn fits(&self, axis: usize, tier: &[i64]) -> bool {
        let gaps = whole(self.problem.gap) * (tier.len() as i64 - 1);
        let available = whole(self.duct.size[axis]) - 2 * whole(self.problem.margin);
        tier.iter().sum::<i64>() + gaps <= available
    }

    /// Every tier that fits and is longer than `start`, with its sides in ascending order.
    fn tiers(&self, axis: usize, start: &[i64]) -> Vec<Vec<i64>> {
        let shortest = start.last().copied().unwrap_or(0);
        let mut tiers = Vec::new();
        for &side in self.sides[axis].range(shortest..) {
            let tier = with_side(start, side);
            if self.fits(axis, &tier) {
                tiers.extend(self.tiers(axis, &tier));
                tiers.push(tier);
            }
        }
        tiers
    }

    /// `None` if the bank does not fit, or the catalogue lacks one of its filters.
    fn value(&self, columns: &[i64], rows: &[i64]) -> Option<i64> {
        if !self.fits(WIDTH, columns) || !self.fits(HEIGHT, rows) {
            return None;
        }
        let mut value = 0;
        for &width in columns {
            for &height in rows {
                let item =
                    on_offer(self.problem).find(|item| cell_size(item) == [width, height])?;
                value += match self.duct.minimize {
                    Minimize::Count => 1,
                    _ => whole(item.filter().cost.unwrap().0),
                };
            }
        }
        Some(value)
    }

    fn is_full_enough(&self, columns: &[i64], rows: &[i64]) -> bool {
        let takes_column = |&width: &i64| self.value(&with_side(columns, width), rows).is_some();
        let takes_row = |&height: &i64| self.value(columns, &with_side(rows, height)).is_some();
        let lacks_column = self.duct.full_columns && self.sides[WIDTH].iter().any(takes_column);
        let lacks_row = self.duct.full_rows && self.sides[HEIGHT].iter().any(takes_row);
        !lacks_column && !lacks_row
    }

    /// The columns and the rows of every bank that is allowed.
    fn all_grids(&self) -> Vec<[Vec<i64>; 2]> {
        let [all_columns, all_rows] = AXES.map(|axis| self.tiers(axis, &[]));
        let mut grids = Vec::new();
        for columns in &all_columns {
            for rows in &all_rows {
                if self.value(columns, rows).is_some() && self.is_full_enough(columns, rows) {
                    grids.push([columns.clone(), rows.clone()]);
                }
            }
        }
        grids
    }

    fn all_banks(&self) -> Vec<Score> {
        let score = |[columns, rows]: &[Vec<i64>; 2]| Score {
            value: self.value(columns, rows).unwrap(),
            area: columns.iter().sum::<i64>() * rows.iter().sum::<i64>(),
        };
        self.all_grids().iter().map(score).collect()
    }
}

/// The objective and area of the right answer, and whether it meets the demand.
pub fn by_brute_force(problem: &Problem) -> (i64, i64, bool) {
    let duct = duct(problem);
    let banks = BruteForce::new(problem).all_banks();
    let cheapest_with_enough = banks
        .iter()
        .filter(|bank| bank.area * 100 >= whole(duct.coverage.0) * duct_area(duct))
        .min_by_key(|bank| (bank.value, Reverse(bank.area)));
    let largest = banks
        .iter()
        .min_by_key(|bank| (Reverse(bank.area), bank.value));
    let chosen = cheapest_with_enough.or(largest);
    let Score { value, area } = chosen.copied().unwrap_or_default();
    (value, area, cheapest_with_enough.is_some())
}

fn compare_searches_with_brute_force(seed: u64) {
    let problem = random_problem(seed);
    let (value, area, meets_demand) = by_brute_force(&problem);
    let mut front = BruteForce::new(&problem).all_banks();
    front.sort_by_key(|bank| (bank.value, Reverse(bank.area)));
    front.dedup_by(|later, kept| later.area <= kept.area);

    for algorithm in ["best", "tiers"] {
        let solution = solve(&problem, algorithm, &Options::repeatable(u64::MAX)).unwrap();
        let bank = solution.bank.as_ref().unwrap();
        assert!(bank.is_proven, "{algorithm}");
        assert!(solution.is_optimal(), "{algorithm}");
        let score = Score::of(&solution.objective, &bank.columns, &bank.rows);
        assert_eq!(score, Score { value, area }, "{algorithm}");
        assert_eq!(bank.meets_demand, meets_demand, "{algorithm}");

        let found_front: Vec<_> = bank
            .front
            .iter()
            .map(|point| Score::of(&point.objective, &point.columns, &point.rows))
            .collect();
        assert_eq!(found_front, front, "{algorithm}");
    }
}

fn compare_reach_with_brute_force(seed: u64) {
    let problem = random_problem(seed);
    let duct = duct(&problem);
    let budget = Budget::new(None, None, Control::default());
    let reach = Reach::new(&problem, duct, [40, 31].map(Length::from), &budget).unwrap();
    let [width, height] = AXES.map(|axis| reach.cover(axis, duct.size[axis]));
    let (share, meets_demand) = reach.coverage(&width, &height);

    let banks = BruteForce::new(&problem).all_banks();
    let most_area = banks.iter().map(|bank| bank.area).max().unwrap_or(0);
    assert_eq!((share * duct_area(duct) as f64).round() as i64, most_area);
    let (_, _, can_be_met) = by_brute_force(&problem);
    assert_eq!(meets_demand, can_be_met);
}

fn check_searches_without_a_budget(seed: u64) {
    let problem = random_problem(seed);
    let (optimum, _, can_be_met) = by_brute_force(&problem);
    for algorithm in ["best", "tiers"] {
        let solution = solve(&problem, algorithm, &Options::repeatable(0)).unwrap();
        if !solution.layout.placements.is_empty() {
            assert!(!solution.bank.as_ref().unwrap().is_proven, "{algorithm}");
        }
        if can_be_met {
            assert!(solution.bound.to_f64() <= optimum as f64, "{algorithm}");
        }
    }
}

proptest! {
    #![proptest_config(testing::seeded(400))]

    #[test]
    fn both_searches_and_their_fronts_equal_brute_force(seed: u64) {
        compare_searches_with_brute_force(seed);
    }

    #[test]
    fn the_reach_of_a_larger_duct_gives_the_best_coverage_of_this_one(seed: u64) {
        compare_reach_with_brute_force(seed);
    }

    #[test]
    fn a_search_that_is_cut_short_says_so_and_keeps_its_bound_true(seed: u64) {
        check_searches_without_a_budget(seed);
    }
}

#[test]
fn a_bank_that_misses_the_demand_is_optimal_only_with_a_proof() {
    let problem = Problem::new(Duct::new(10, 10, 90), [Item::new([6, 6])]);
    let finished = solve(&problem, "best", &Options::repeatable(u64::MAX)).unwrap();
    assert!(finished.is_optimal());
    let cut_short = solve(&problem, "best", &Options::repeatable(0)).unwrap();
    assert!(!cut_short.is_optimal());
}
