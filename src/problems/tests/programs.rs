//! What the tests of users' programs share, and the programs that come with the project.

use std::fs;
use std::time::Duration;

use rand::Rng;

use crate::engine::Options;
use crate::engine::program::Program;
use crate::job::Job;
use crate::job::settings::{PROGRAM, PROGRAM_ALGORITHM};
use crate::model::{Coordinates, Item};
use crate::problems::bins::task::Bins;
use crate::problems::cut::task::{Cut, Stock};
use crate::problems::shared::program::starter;
use crate::problems::strip::task::Strip;
use crate::problems::{Problem, Request, Solved, Task, solve};

/// Two steps that solve [`on_two_rectangles`].
pub const FIRST: &str = r#"{"item": 0, "position": [0, 0]}"#;
pub const SECOND: &str = r#"{"item": 0, "position": [4, 0]}"#;

/// No test waits for this limit, and no busy machine should reach it.
const AMPLE_TIME: Duration = Duration::from_secs(120);

const FIRST_FIT: &str = "perl examples/first_fit.pl";

pub fn on_two_rectangles() -> Problem {
    Problem::new(Strip::new(10), [Item::new([4, 3]).times(2)])
}

/// A command that prints those lines.
pub fn printing(lines: &[&str]) -> String {
    format!("printf '%s\\n' '{}'", lines.join("' '"))
}

pub fn program(command: &str) -> Program {
    Program::new(command, AMPLE_TIME)
}

pub fn request(problem: Problem, command: &str) -> Request {
    let mut request = Job::of(&problem, PROGRAM_ALGORITHM).request().unwrap();
    request.options.program = Some(program(command));
    request
}

/// Thirty rows of tenths, with a gap and a margin.
fn random_problem(task: Task, seed: u64) -> Problem {
    let random = &mut crate::testing::random(seed);
    let mut problem = Problem::new(task, []);
    problem.gap = "0.1".parse().unwrap();
    problem.margin = "0.2".parse().unwrap();
    for _ in 0..30 {
        let tenths = |_| {
            format!(
                "{}.{}",
                random.random_range(0..9),
                random.random_range(1..10)
            )
        };
        let sides = (0..problem.dimensions()).map(tenths);
        let size: Coordinates = sides.map(|side| side.parse().unwrap()).collect();
        problem
            .items
            .push(Item::new(size).times(random.random_range(0..4)));
    }
    problem
}

#[track_caller]
fn without_faults(problem: Problem, command: &str) -> Solved {
    let solved = request(problem, command).watch().unwrap();
    let transcript = solved.solution.transcript().unwrap();
    assert_eq!(transcript.faults, [], "{:?}", transcript.log);
    solved
}

#[test]
fn the_starter_packs_strips_bins_and_bars() {
    let one_bin = Bins {
        most: Some(1),
        ..Bins::new([10, 12])
    };
    let tasks: [Task; 6] = [
        Strip::new(6).into(),
        Bins::new([10, 6]).into(),
        Bins::new([7, 10, 8]).into(),
        Bins::new([10]).into(),
        one_bin.into(),
        Cut::new([Stock::new(10)]).into(),
    ];
    for (seed, task) in (0..).zip(tasks) {
        let mut problem = random_problem(task, seed);
        problem.rotate = problem.dimensions() > 1;
        let script = tempfile::NamedTempFile::new().unwrap();
        fs::write(&script, starter(problem.dimensions())).unwrap();
        let solved = without_faults(problem, &format!("python3 {}", script.path().display()));
        assert!(!solved.solution.layout.placements.is_empty());
    }
}

#[test]
fn the_example_in_perl_cuts_each_material_as_first_fit_decreasing_does() {
    let mut problem = random_problem(Cut::new([Stock::new(10)]).into(), 7);
    for item in problem.items.iter_mut().skip(20) {
        *item = item.clone().of_material("oak");
    }
    let built_in = solve(&problem, "ffd", &Options::default()).unwrap();
    let solved = without_faults(problem, FIRST_FIT);
    assert_eq!(solved.solution.layout, built_in.layout);
}

#[test]
fn stock_that_runs_out_is_no_fault_of_the_program() {
    let mut two_bars = Stock::new(10);
    two_bars.count = Some(2);
    let problem = Problem::new(Cut::new([two_bars]), [Item::new([6]).times(3)]);
    let solved = without_faults(problem, FIRST_FIT);
    assert_eq!(solved.solution.layout.left_out(), 1);
}

#[test]
fn a_job_that_names_a_program_does_not_run_it() {
    let mut job = Job::of(&on_two_rectangles(), PROGRAM_ALGORITHM);
    job.set(&PROGRAM, &printing(&[FIRST, SECOND]));
    let error = job.request().unwrap().solve().unwrap_err();
    assert!(error.to_string().contains("--program"), "{error}");
}
