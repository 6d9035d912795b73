//! Pins, and what a search shows of its way.

use rand::Rng;
use rand::seq::IndexedRandom;

use crate::engine::{BranchEnd, Options, Pin};
use crate::formats::Project;
use crate::job::{Edit, Feature, Job, settings};
use crate::model::{Item, Length, Placement};
use crate::problems::bins::task::Bins;
use crate::problems::strip::task::Strip;
use crate::problems::{Algorithm, Error, Problem, ProblemKind, Solved, Task, solve};

fn random_problem(seed: u64) -> Problem {
    let random = &mut crate::testing::random(seed);
    let two_strips = Strip {
        count: 2,
        ..Strip::new(14)
    };
    let tasks: [Task; 3] = [
        Strip::new(14).into(),
        two_strips.into(),
        Bins::new([14, 12]).into(),
    ];
    let mut problem = Problem::new(tasks[seed as usize % 3].clone(), []);
    problem.gap = random.random_range(0..2).into();
    problem.margin = random.random_range(0..2).into();
    problem.rotate = random.random();
    let has_materials = problem.kind() == ProblemKind::Bins && random.random();
    for row in 0..random.random_range(1..8) {
        let item = Item::new([random.random_range(1..9), random.random_range(1..9)]);
        let material = if has_materials && row % 2 == 1 {
            "oak"
        } else {
            ""
        };
        let item = item.of_material(material).times(random.random_range(1..4));
        problem.items.push(item);
    }
    problem
}

/// Pins at random places, of which those that clash are passed over.
fn random_pins(problem: &Problem, seed: u64) -> Vec<Pin> {
    let random = &mut crate::testing::random(seed);
    let mut pins = Vec::new();
    for _ in 0..8 {
        pins.push(Pin {
            item: random.random_range(0..problem.items.len()),
            container: *[0, 0, 1, 3].choose(random).unwrap(),
            position: [random.random_range(0..9), random.random_range(0..9)].into(),
            is_turned: random.random_bool(0.3),
        });
        if problem.fault_of_pins(&pins).is_some() {
            pins.pop();
        }
    }
    pins
}

/// The verifier sees to the rest of each layout.
#[test]
fn every_algorithm_keeps_the_pins_without_a_guarantee_or_says_that_it_cannot() {
    let mut kept = 0;
    for seed in 0..150 {
        let problem = random_problem(seed);
        let options = Options {
            pins: random_pins(&problem, seed),
            ..Options::repeatable(20)
        };
        for algorithm in Algorithm::all_for(problem.kind()).filter(|_| !options.pins.is_empty()) {
            let solution = match solve(&problem, algorithm.id(), &options) {
                Err(Error::Unsupported(_)) if !algorithm.has(Feature::PINS) => continue,
                outcome => outcome.unwrap_or_else(|error| panic!("seed {seed}: {error}")),
            };
            assert!(solution.promise.is_none());
            assert_eq!(solution.layout.unplaced, []);
            for pin in &options.pins {
                let wanted = pin.placement(&problem.items);
                let is_pin = |placed: &Placement| {
                    placed.item == wanted.item && placed.cuboid == wanted.cuboid
                };
                assert!(solution.layout.placements.iter().any(is_pin), "seed {seed}");
                kept += 1;
            }
        }
    }
    assert!(kept > 500, "{kept}");
}

#[test]
fn the_rest_is_packed_under_a_pin_whose_top_is_then_the_bound() {
    let problem = Problem::new(Strip::new(10), [Item::new([10, 2]).times(3)]);
    let mut job = Job::of(&problem, "best");
    job.apply(Edit::setting(&settings::PINS, "1:1:0x7"));
    let solution = job.request().unwrap().solve().unwrap().solution;
    let placements = solution.layout.placements.iter();
    let bottoms: Vec<_> = placements.map(|placed| placed.cuboid.position[1]).collect();
    assert_eq!(bottoms, [7, 0, 2].map(Length::from));
    assert_eq!(solution.objective.to_string(), "9");
    assert!(solution.is_optimal());
}

#[test]
fn a_pin_that_cannot_stand_is_named_with_its_cause() {
    let problem = Problem::new(Strip::new(10), [Item::new([4, 3]).times(2)]);
    for (pins, cause) in [
        ("2:1:0x0", "no row 2"),
        ("1:2:0x0", "no container 2"),
        ("1:1:7x0", "sticks out"),
        ("1:1:0x0,1:1:3x2", "overlaps item 1 at (0, 0)"),
        ("1:1:0x0,1:1:4x0,1:1:0x3", "its count of 2"),
        ("1:1:0x0:turned", "may not lie"),
        ("1:1:0", "an x and a y"),
        ("1:1:0x0:up", "is not a row"),
    ] {
        let mut job = Job::of(&problem, "bl");
        job.apply(Edit::setting(&settings::PINS, pins));
        let faults = job.request().unwrap_err();
        assert_eq!(faults[0].place, settings::PINS.place());
        assert!(faults[0].message.contains(cause), "{}", faults[0]);
    }
}

/// Each example, watched under each search that takes it.
fn searches_on_examples(feature: Feature) -> Vec<Solved> {
    let mut runs = Vec::new();
    for kind in ProblemKind::ALL {
        for example in kind.page().examples() {
            let job = Project::parse(example.text).unwrap().open_job().clone();
            for algorithm in Algorithm::all_for(kind).filter(|algorithm| algorithm.has(feature)) {
                let mut request = job.request().unwrap();
                request.algorithm = algorithm;
                request.options = Options::repeatable(300);
                runs.extend(request.watch().ok());
            }
        }
    }
    runs
}

#[test]
fn each_layout_that_a_search_has_had_is_valid_and_the_last_is_as_good_as_its_result() {
    let mut improved = 0;
    for solved in searches_on_examples(Feature::SEARCH) {
        let name = solved.headline();
        if solved.solution.improvements.is_empty() {
            continue;
        }
        let count = solved.earlier_layouts().len();
        let earlier = |index| solved.earlier(index).unwrap_or_else(|| panic!("{name}"));
        let objectives: Vec<_> = (0..count)
            .map(|index| earlier(index).solution.objective)
            .collect();
        assert_eq!(
            objectives.last(),
            Some(&solved.solution.objective),
            "{name}"
        );
        improved += usize::from(objectives[0] != solved.solution.objective);
    }
    assert!(improved >= 5, "{improved}");
}

#[test]
fn every_tree_search_records_a_tree_with_the_ends_of_its_branches() {
    let mut with_cuts = Vec::new();
    for solved in searches_on_examples(Feature::TREE) {
        let nodes = &solved.recording.as_ref().unwrap().nodes;
        for pair in nodes.windows(2) {
            assert!(pair[0].step < pair[1].step);
            let is_child = pair[1].depth > pair[0].depth;
            assert!(pair[1].depth <= pair[0].depth + 1, "{pair:?}");
            assert!(!is_child || pair[0].end.is_none(), "{pair:?}");
        }
        if nodes
            .iter()
            .any(|node| matches!(node.end, Some(BranchEnd::Cut { .. })))
        {
            with_cuts.push(solved.solution.algorithm.id());
        }
    }
    with_cuts.dedup();
    assert_eq!(with_cuts, ["tiers", "branch", "tree"]);
}
