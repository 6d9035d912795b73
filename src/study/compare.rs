//! Every algorithm on one problem, and the step at which two runs part.

use crate::model::{Layout, Problem};
use crate::solve::{Algorithm, Error, Options, Solution, solve};

pub struct Entrant {
    pub algorithm: &'static Algorithm,
    /// The solution without its layout, or why the algorithm does not take part.
    pub outcome: Result<Solution, Error>,
    /// The copies that it leaves out, where that is a failure.
    pub left_out: u64,
}

/// The best comes first, and of equals the quickest. Each search gets the whole of the options' limits.
pub fn ranking(problem: &Problem, options: &Options) -> Vec<Entrant> {
    let enter = |algorithm: &'static Algorithm| {
        let mut outcome = solve(problem, algorithm.id(), &Options { detours: Vec::new(), ..options.clone() });
        let layout = outcome.as_mut().map(|solution| std::mem::take(&mut solution.layout)).unwrap_or_default();
        let left_out =
            if problem.maximizes() { 0 } else { layout.unplaced.iter().map(|left| u64::from(left.count)).sum() };
        Entrant { algorithm, outcome, left_out }
    };
    let mut entrants: Vec<_> = Algorithm::all_for(problem.kind()).map(enter).collect();
    entrants.sort_by(|a, b| match (&a.outcome, &b.outcome) {
        (Ok(one), Ok(other)) => {
            let by_objective = one.objective.cmp(&other.objective);
            let by_objective = if problem.maximizes() { by_objective.reverse() } else { by_objective };
            a.left_out.cmp(&b.left_out).then(by_objective).then(one.elapsed.cmp(&other.elapsed))
        }
        (one, other) => one.is_err().cmp(&other.is_err()),
    });
    entrants
}

/// The index of the first placement that differs in container, place or size.
pub fn first_difference(one: &Layout, other: &Layout) -> Option<usize> {
    let place = |layout: &Layout, index: usize| {
        layout.placements.get(index).map(|placement| (placement.container, placement.cuboid.clone()))
    };
    (0..one.placements.len().max(other.placements.len())).find(|&index| place(one, index) != place(other, index))
}
