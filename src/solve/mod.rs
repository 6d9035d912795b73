//! The algorithms: a catalogue, the machinery that they share, and one folder a problem.

mod algorithm;
mod bins;
mod board;
mod catalogue;
mod cut;
mod error;
mod filters;
mod fit;
mod hull;
mod options;
mod plane;
mod replay;
mod schedule;
mod search;
mod solution;
mod spaces;
mod strip;
#[cfg(test)]
mod tests;
mod vector;

pub use algorithm::Algorithm;
pub(crate) use algorithm::{Feature, Promise};
pub use catalogue::algorithms;
pub use error::Error;
pub use filters::{Bank, FrontPoint};
pub(crate) use filters::{Cover, Reach};
pub use options::{Detour, ItemOrder, Options, SpaceRule};
pub(crate) use replay::{exhibit, replay};
pub use solution::Solution;
pub(crate) use spaces::is_endless;
pub(crate) use vector::{Event, events};

use self::algorithm::Method;
use self::board::Board;
use crate::model::{Measure, Problem, Task, covers_enough, objective, verify};
use crate::trace::{Budget, Recording, Trace};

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
    run(problem, algorithm, options, &mut Trace::default())
}

/// Like [`solve`], and keeps every step.
pub(crate) fn watch(problem: &Problem, algorithm: &str, options: &Options) -> Result<(Solution, Recording), Error> {
    let mut trace = Trace::watching();
    let solution = run(problem, algorithm, options, &mut trace)?;
    Ok((solution, trace.into_recording().unwrap_or_default()))
}

fn run(problem: &Problem, id: &str, options: &Options, trace: &mut Trace) -> Result<Solution, Error> {
    let algorithm = Algorithm::find(problem.kind(), id)?;
    let mut faults = problem.faults();
    faults.extend(options.faults(problem));
    if !faults.is_empty() {
        return Err(Error::Invalid(faults));
    }
    algorithm.accept(problem, options)?;

    let budget = Budget::new(options.time, options.iterations, options.control.clone());
    let board = Board::new(problem, options, &budget, trace);
    let answer = match (&problem.task, algorithm.method) {
        (Task::Strip(task), Method::Strip(method)) => strip::solve(task, method, board)?,
        (Task::Cut(task), Method::Cut(method)) => cut::solve(task, method, board)?,
        (Task::Bins(task), Method::Bins(method)) => bins::solve(task, method, board)?,
        (Task::Schedule(task), Method::Schedule(method)) => schedule::solve(task, method, board)?,
        (Task::Vector(task), Method::Vector(method)) => vector::solve(task, method, board)?,
        (Task::Hull(task), Method::Hull(method)) => hull::solve(task, method, board)?,
        (Task::Filters(task), Method::Filters(method)) => filters::solve(task, method, board),
        _ => unreachable!("the algorithm was found by its problem"),
    };
    let solution = Solution::new(problem, algorithm, answer, options, budget.elapsed());

    if let Some(fault) = options.missed_detour(&solution.layout) {
        return Err(Error::Invalid(vec![fault]));
    }
    match flaw(problem, &solution) {
        Some(detail) => Err(Error::Unsound { algorithm: algorithm.id(), detail }),
        None => Ok(solution),
    }
}

/// The first thing that the verifier holds against a solution: against its layout, or against what it says of that.
fn flaw(problem: &Problem, solution: &Solution) -> Option<String> {
    let Solution { layout, bound, .. } = solution;
    if let Some(violation) = verify(problem, layout).first() {
        return Some(violation.describe(layout).to_string());
    }
    let measured = objective(problem, layout);
    if measured != solution.objective {
        return Some(format!(
            "its objective is {}, but {}",
            solution.objective,
            Measure::of(problem).describe(&measured)
        ));
    }
    let is_beyond = if problem.maximizes() { *bound < measured } else { *bound > measured };
    if is_beyond {
        return Some(format!("its bound {bound} is beyond its objective {measured}"));
    }
    if let (Task::Filters(duct), Some(bank)) = (&problem.task, &solution.bank)
        && bank.meets_demand != covers_enough(duct, layout)
    {
        return Some("it is mistaken about whether the bank covers enough".into());
    }
    None
}
