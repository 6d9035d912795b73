use proptest::prelude::*;

use crate::model::{Item, Length, Problem, Strip, WhyUnplaced};
use crate::solve::{Options, Solution, solve};

fn strip(width: i32, sizes: &[(i32, i32)]) -> Problem {
    Problem::new(Strip::new(width), sizes.iter().map(|&(width, height)| Item::new([width, height])))
}

fn solved(problem: &Problem, algorithm: &str) -> Solution {
    solve(problem, algorithm, &Options::repeatable(200)).unwrap()
}

fn corners(solution: &Solution) -> Vec<(i32, i32)> {
    let positions = solution.layout.placements.iter().map(|placement| &placement.cuboid.position);
    positions.map(|position| (position[0].to_f64() as i32, position[1].to_f64() as i32)).collect()
}

/// Bottom-left by trying every grid point in turn.
fn bottom_left_on_a_grid(width: i32, sizes: &[(i32, i32)]) -> Vec<(i32, i32)> {
    let mut placed: Vec<(i32, i32)> = Vec::new();
    for &(w, h) in sizes {
        let clear = |&(x, y): &(i32, i32)| {
            placed.iter().zip(sizes).all(|(&(a, b), &(c, d))| x + w <= a || a + c <= x || y + h <= b || b + d <= y)
        };
        placed.push((0..).flat_map(|y| (0..=width - w).map(move |x| (x, y))).find(clear).unwrap());
    }
    placed
}

#[test]
fn the_level_rules_choose_different_levels() {
    let problem = strip(10, &[(6, 5), (7, 4), (8, 3), (3, 2)]);
    let last_corner = |algorithm| corners(&solved(&problem, algorithm))[3];
    assert_eq!([last_corner("nfdh"), last_corner("ffdh"), last_corner("bfdh")], [(0, 12), (6, 0), (7, 5)]);
}

#[test]
fn next_fit_doubles_the_height_on_its_worst_case() {
    let k = 10;
    let problem = strip(2 * k, &[(k, 1), (1, 1)].repeat(2 * k as usize));
    assert_eq!(solved(&problem, "nfdh").objective.to_string(), "20");
    assert_eq!(solved(&problem, "best").objective.to_string(), "11");
}

#[test]
fn first_fit_needs_five_thirds_of_the_optimum_on_three_widths() {
    let items = [[61, 1002], [141, 1001], [211, 1000]].map(|size| Item::new(size).times(600));
    let ratio = solved(&Problem::new(Strip::new(420), items), "ffdh").objective.to_f64() / 601_200.0;
    assert!((1.66..1.67).contains(&ratio), "{ratio}");
}

#[test]
fn each_bound_is_the_strongest_somewhere() {
    let bound = |sizes| {
        let solution = solved(&strip(10, sizes), "nfdh");
        (solution.bound.to_string(), solution.bound_reason)
    };
    assert_eq!(bound(&[(4, 2), (4, 2), (3, 2), (3, 1)]), ("3".into(), "the items' area"));
    assert_eq!(bound(&[(1, 9), (4, 2)]), ("9".into(), "the tallest item"));
    assert_eq!(bound(&[(6, 4), (6, 5), (5, 2), (1, 1)]), ("10".into(), "the wide items, stacked"));
}

#[test]
fn an_item_too_wide_is_listed_unless_it_may_turn() {
    let mut problem = strip(10, &[(12, 3), (5, 5)]);
    let solution = solved(&problem, "bl");
    assert_eq!(
        (solution.layout.unplaced[0].item, solution.layout.unplaced[0].reason),
        (0, WhyUnplaced::WiderThanStrip)
    );
    assert_eq!(solution.objective.to_string(), "5");
    problem.rotate = true;
    assert_eq!(solved(&problem, "bl").objective.to_string(), "12");
}

#[test]
fn a_list_of_which_nothing_fits_has_no_height() {
    for algorithm in ["best", "nfdh", "bl"] {
        let solution = solved(&strip(1, &[(2, 2)]), algorithm);
        assert_eq!((solution.objective.to_string(), solution.layout.unplaced.len()), ("0".into(), 1));
    }
}

#[test]
fn a_gap_lies_between_items_and_a_margin_at_the_walls() {
    let mut problem = strip(100, &[(45, 45); 4]);
    (problem.gap, problem.margin) = (Length::from(6), Length::from(2));
    let solution = solved(&problem, "ffdh");
    assert_eq!(corners(&solution), [(2, 2), (53, 2), (2, 53), (53, 53)]);
    assert_eq!(solution.layout.containers[0].size, [100, 100].into());
    assert!(solution.is_optimal() && solution.promise.is_none());
}

proptest! {
    #![proptest_config(crate::testing::seeded(100))]

    #[test]
    fn bottom_left_equals_a_search_of_every_point(mut sizes in prop::collection::vec((1..=12, 1..=9), 1..60)) {
        let problem = strip(16, &sizes);
        prop_assert_eq!(corners(&solved(&problem, "bl")), bottom_left_on_a_grid(16, &sizes));
        sizes.sort_by_key(|&(width, _)| -width);
        prop_assert_eq!(corners(&solved(&problem, "bl-dw")), bottom_left_on_a_grid(16, &sizes));
    }

    #[test]
    fn best_is_never_higher_than_first_fit(sizes in prop::collection::vec((1..=20, 1..=20), 1..30)) {
        let problem = strip(20, &sizes);
        prop_assert!(solved(&problem, "best").objective <= solved(&problem, "ffdh").objective);
    }
}
