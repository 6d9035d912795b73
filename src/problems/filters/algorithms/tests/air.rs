//! Sizing for the air against brute force: within limits, over the years, in stages, and with the
//! duct to be found.
//!
//! Lengths are whole metres and the velocity limit is 1 m/s, so a square metre takes 3600 m³/h.

use std::cmp::Reverse;

use proptest::prelude::*;
use rand::Rng;

use super::{BruteForce, cell_size, duct, random_problem, whole};
use crate::engine::Options;
use crate::model::{Amount, Filter, Item, Length, Unit};
use crate::problems::filters::algorithms::FoundDuct;
use crate::problems::filters::task::{Duct, Minimize, Running};
use crate::problems::{Problem, Solution, Solved, solve};
use crate::testing;

const FLOW_PER_SQUARE_METRE: i64 = 3600;
const CLASSES: [&str; 2] = ["Coarse", "Fine"];

/// Brute force looks for a duct within this, where the problem has no limit.
const BOX: i32 = 30;

/// A problem with a catalogue of one or two classes, whose ratings lie around the velocity limit.
fn problem_with_air(seed: u64) -> Problem {
    let random = &mut testing::random(!seed);
    let stages = &CLASSES[..random.random_range(1..=2)];
    let mut items = Vec::new();
    for (index, class) in stages.iter().enumerate() {
        for item in random_problem(seed.wrapping_add(index as u64)).items {
            let [width, height] = cell_size(&item);
            let rated = width * height * random.random_range(2400..4800);
            let filter = Filter {
                cost: Some(random.random_range(1..20).into()),
                airflow: Some((rated as i32).into()),
                pressure_drop: Some(random.random_range(20..120).into()),
                class: (*class).to_owned(),
                ..item.filter().clone()
            };
            items.push(item.with_filter(filter));
        }
    }
    let plain = random_problem(seed);
    let [width, height] = duct(&plain).size.map(whole);
    let flow = width * height * random.random_range(200..3600);
    let duct = Duct {
        airflow: Some((flow as i32).into()),
        velocity_limit: 1.into(),
        within_limits: true,
        coverage: random.random_range(0..80).into(),
        minimize: [Minimize::Count, Minimize::Cost, Minimize::LifeCost][random.random_range(0..3)],
        stages: stages.iter().map(|&class| class.to_owned()).collect(),
        running: Running {
            energy_price: Amount(Length::nearest(0.0002)),
            ..Running::default()
        },
        ..duct(&plain).clone()
    };
    Problem {
        task: duct.into(),
        items,
        unit: Unit::Metre,
        ..plain
    }
}

/// A bank, straight from the definitions.
#[derive(Clone, Copy, Debug)]
struct Tried {
    /// The duct that it fills exactly.
    size: [i64; 2],
    area: i64,
    cents: i64,
    takes_the_air: bool,
}

/// Every bank of one stage.
fn all_banks(problem: &Problem, stage: usize) -> Vec<Tried> {
    let mut alone = problem.clone();
    alone
        .items
        .retain(|item| item.count > 0 && item.filter().class == CLASSES[stage]);
    let flow = whole(duct(problem).airflow.unwrap().0);
    let [gap, margin] = [problem.gap, problem.margin].map(whole);
    let mut banks = Vec::new();
    for tiers in BruteForce::new(&alone).all_grids() {
        let mut filters = Vec::new();
        for &width in &tiers[0] {
            for &height in &tiers[1] {
                filters.extend(
                    alone
                        .items
                        .iter()
                        .find(|item| cell_size(item) == [width, height]),
                );
            }
        }
        let covered = tiers.each_ref().map(|tier| tier.iter().sum::<i64>());
        let area = covered[0] * covered[1];
        let rated = filters
            .iter()
            .map(|item| whole(item.filter().airflow.unwrap().0));
        banks.push(Tried {
            size: [0, 1]
                .map(|axis| covered[axis] + gap * (tiers[axis].len() as i64 - 1) + 2 * margin),
            area,
            cents: (objective(duct(problem), stage, &filters) * 100.0).round() as i64,
            takes_the_air: flow <= area * FLOW_PER_SQUARE_METRE && flow <= rated.sum(),
        });
    }
    banks
}

fn objective(duct: &Duct, stage: usize, filters: &[&Item]) -> f64 {
    let sum = |figure: fn(&Filter) -> f64| -> f64 {
        filters.iter().map(|item| figure(item.filter())).sum()
    };
    let cost = sum(|filter| filter.cost.unwrap().to_f64());
    if duct.minimize != Minimize::LifeCost {
        let is_count = duct.minimize == Minimize::Count;
        return if is_count { filters.len() as f64 } else { cost };
    }
    let flow = duct.airflow.unwrap().to_f64();
    let conductance = sum(|filter| {
        filter.airflow.unwrap().to_f64() / filter.pressure_drop.unwrap().to_f64().powf(1.0 / 1.2)
    });
    let clean = (flow / conductance).powf(1.2);
    let at_change = (3.0 * clean).min(clean + [50.0, 100.0][stage]);
    let energy = flow / 3600.0 * (clean + at_change) / 2.0 * 6000.0 / (1000.0 * 0.5);
    cost * [10.0, 5.0][stage] + 10.0 * energy * duct.running.energy_price.to_f64()
}

fn solved(problem: &Problem, algorithm: &str) -> Solution {
    let solution = solve(problem, algorithm, &Options::repeatable(u64::MAX)).unwrap();
    assert!(solution.is_final(), "{algorithm}");
    solution
}

/// Two roundings to the cent may fall on either side.
#[track_caller]
fn assert_same_cents(found: f64, cents: i64) {
    assert!(
        (found * 100.0 - cents as f64).abs() < 2.5,
        "{found} for {cents} cents"
    );
}

fn compare_sizing(seed: u64) {
    let problem = problem_with_air(seed);
    let duct = duct(&problem);
    let asked = whole(duct.coverage.0) * whole(duct.size[0]) * whole(duct.size[1]);
    for algorithm in ["best", "tiers"] {
        let bank = solved(&problem, algorithm).bank.unwrap();
        let mut can_all_be_met = true;
        for (index, stage) in bank.stages().enumerate() {
            let banks = all_banks(&problem, index);
            let mut front = banks.clone();
            front.retain(|bank| bank.takes_the_air);
            front.sort_by_key(|bank| (bank.cents, Reverse(bank.area)));
            front.dedup_by(|later, kept| later.area <= kept.area);
            assert_eq!(stage.front.len(), front.len(), "{algorithm}");

            let best = front.iter().find(|bank| bank.area * 100 >= asked);
            let largest = banks
                .iter()
                .min_by_key(|bank| (Reverse(bank.area), bank.cents));
            let (cents, area) = best
                .or(largest)
                .map_or((0, 0), |bank| (bank.cents, bank.area));
            let [width, height] =
                [&stage.columns, &stage.rows].map(|tier| tier.iter().copied().sum());
            assert_same_cents(stage.objective.to_f64(), cents);
            assert_eq!(whole(width) * whole(height), area, "{algorithm}");
            assert_eq!(stage.failures.is_empty(), best.is_some(), "{algorithm}");
            can_all_be_met &= best.is_some();
        }
        assert_eq!(bank.meets_demand, can_all_be_met, "{algorithm}");
    }
}

/// The least objective and then the least area of a duct within that size, if any takes the air.
fn best_duct_within(problem: &Problem, size: [Length; 2]) -> Option<(i64, i64)> {
    let boxed = Duct {
        size,
        full_rows: false,
        full_columns: false,
        ..duct(problem).clone()
    };
    let stages = boxed.stages.len();
    let problem = Problem {
        task: boxed.into(),
        ..problem.clone()
    };
    let mut cents = 0;
    let mut ducts = vec![[0, 0]];
    for stage in 0..stages {
        let mut banks = all_banks(&problem, stage);
        banks.retain(|bank| bank.takes_the_air);
        let least = banks.iter().map(|bank| bank.cents).min()?;
        banks.retain(|bank| bank.cents == least);
        cents += least;
        let with_bank = |[width, height]: [i64; 2]| {
            let sizes = banks.iter().map(|bank| bank.size);
            sizes.map(move |[wide, high]| [width.max(wide), height.max(high)])
        };
        ducts = ducts.into_iter().flat_map(with_bank).collect();
    }
    Some((
        cents,
        ducts.iter().map(|[width, height]| width * height).min()?,
    ))
}

fn compare_finding(seed: u64, has_limit: [bool; 2]) {
    let given = problem_with_air(seed);
    let size = duct(&given).size;
    let finding = Duct {
        finds_size: true,
        max_size: [0, 1].map(|axis| has_limit[axis].then_some(size[axis])),
        ..duct(&given).clone()
    };
    let searched = finding.max_size.map(|most| most.unwrap_or(BOX.into()));
    let problem = Problem {
        task: finding.into(),
        ..given.clone()
    };
    let expected = best_duct_within(&given, searched);
    let solved = Solved::new(problem.clone(), solved(&problem, "best"), None);
    let solution = &solved.solution;
    let Some(first) = FoundDuct::all_of(&solved).first() else {
        assert_eq!((expected, solution.meets_demand()), (None, Some(false)));
        return;
    };
    assert_eq!(solution.meets_demand(), Some(true));
    assert_eq!(*solution.layout.containers[0].size, first.size);
    assert_eq!(solution.objective, first.objective.into());

    let objective = solution.objective.to_f64();
    let area = whole(first.size[0]) * whole(first.size[1]);
    if (0..2).all(|axis| first.size[axis] <= searched[axis]) {
        let (cents, least_area) = expected.unwrap();
        assert_same_cents(objective, cents);
        assert_eq!(area, least_area);
    } else if let Some((cents, _)) = expected {
        assert!(objective * 100.0 <= cents as f64 + 2.0);
    }
}

proptest! {
    #![proptest_config(testing::seeded(300))]

    #[test]
    fn within_limits_both_searches_and_their_fronts_equal_brute_force(seed: u64) {
        compare_sizing(seed);
    }

    #[test]
    fn the_duct_that_is_found_is_the_smallest_of_least_objective(seed: u64, has_limit: [bool; 2]) {
        compare_finding(seed, has_limit);
    }
}
