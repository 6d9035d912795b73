//! Runs an algorithm, and holds its result against the verifier.

use std::fmt;
use std::panic::RefUnwindSafe;

use super::algorithm::Algorithm;
use super::error::{Error, Halt};
use super::problem::Problem;
use super::program;
use super::solution::{Answer, Solution};
use super::verify::{objective, verify};
use crate::engine::{Board, Budget, Options, Recording, Trace};
use crate::job::settings;
use crate::model::{Fault, Layout};
use crate::problems::ProblemKind;

/// The code of an algorithm, joined to what its problem does before and after it.
///
/// Each problem has one such type, its `Method`, which wraps a plain function.
pub trait Solver: fmt::Debug + Sync + RefUnwindSafe {
    fn problem(&self) -> ProblemKind;

    /// Solves a problem that has no faults, and is of the solver's own kind.
    fn solve(&self, problem: &Problem, board: Board) -> Result<Answer, Halt>;
}

/// Solves a problem with the algorithm of that id, and verifies the layout.
///
/// ```
/// use orthopack::{Item, Options, Problem, Strip, solve};
///
/// let problem = Problem::new(Strip::new(10), [Item::new([4, 3]).times(3), Item::new([6, 3])]);
/// let solution = solve(&problem, "best", &Options::default())?;
/// assert_eq!(solution.objective.to_string(), "6");
/// assert!(solution.is_optimal());
/// # Ok::<(), orthopack::Error>(())
/// ```
pub fn solve(problem: &Problem, algorithm: &str, options: &Options) -> Result<Solution, Error> {
    let algorithm = Algorithm::find(problem.kind(), algorithm)?;
    run(problem, algorithm, options, &mut Trace::default())
        .map_err(|halt| halt.into_error(algorithm.id))
}

/// Like [`solve`], and keeps every step.
pub fn watch(
    problem: &Problem,
    algorithm: &str,
    options: &Options,
) -> Result<(Solution, Recording), Error> {
    let algorithm = Algorithm::find(problem.kind(), algorithm)?;
    let mut trace = Trace::watching();
    let solution = run(problem, algorithm, options, &mut trace)
        .map_err(|halt| halt.into_error(algorithm.id))?;
    Ok((solution, trace.into_recording().unwrap_or_default()))
}

/// The way that every solution takes: checks, the algorithm, and the verifier.
pub fn run(
    problem: &Problem,
    algorithm: &'static Algorithm,
    options: &Options,
    trace: &mut Trace,
) -> Result<Solution, Halt> {
    let faults = problem.faults_with(options);
    if !faults.is_empty() {
        return Err(Error::Invalid(faults).into());
    }
    algorithm.accept(problem, options)?;
    if algorithm.is_program() {
        return program::run(problem, options, trace);
    }

    let mut budget = Budget::new(options.time, options.iterations, options.control.clone());
    if trace.is_watching() {
        budget = budget.keeping_results(problem.input().copies());
    }
    let board = Board::new(
        problem.input(),
        problem.task.interface(),
        options,
        &budget,
        trace,
    );
    let answer = algorithm.method.solve(problem, board)?;
    let solution = Solution::new(problem, algorithm, answer, options, budget.elapsed());

    if let Some(fault) = missed_detour(options, &solution.layout) {
        return Err(Error::Invalid(vec![fault]).into());
    }
    let lost_pin = || problem.lost_pin(&options.pins, &solution.layout);
    match flaw(problem, &solution).or_else(lost_pin) {
        Some(detail) => Err(Error::Unsound {
            algorithm: algorithm.id(),
            detail,
        }
        .into()),
        None => Ok(solution),
    }
}

/// A detour that the layout does not show, because there was no such place for the item.
fn missed_detour(options: &Options, layout: &Layout) -> Option<Fault> {
    let detour = options
        .detours
        .iter()
        .find(|detour| !detour.is_taken_in(layout))?;
    let message = format!(
        "no free space at {} holds placement {}",
        detour.position.as_point(),
        detour.placement + 1
    );
    Some(Fault::new(settings::WHAT_IF.place(), message))
}

/// The first thing that the verifier holds against a solution: against its layout, or against what
/// it says of that.
pub fn flaw(problem: &Problem, solution: &Solution) -> Option<String> {
    let Solution { layout, bound, .. } = solution;
    if let Some(violation) = verify(problem, layout).first() {
        return Some(violation.describe(layout).to_string());
    }

    let task = problem.task.interface();
    let measured = objective(problem, layout);
    if measured != solution.objective {
        let truth = task.measure().describe(&measured);
        return Some(format!(
            "its objective is {}, but {truth}",
            solution.objective
        ));
    }

    let is_beyond = if problem.maximizes() {
        *bound < measured
    } else {
        *bound > measured
    };
    if is_beyond {
        return Some(format!(
            "its bound {bound} is beyond its objective {measured}"
        ));
    }

    if solution.meets_demand() != task.meets_demand(problem.input(), layout) {
        return Some("it is mistaken about whether the demand is met".into());
    }
    None
}
