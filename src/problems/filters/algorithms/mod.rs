//! Filter banks: a grid of catalogue filters that covers enough of a duct.
//!
//! A grid is a *tier* of widths, which are its columns, and a tier of heights, which are its rows.
//! The catalogue must have a filter for every crossing of the two. A grid's *value* is whatever
//! is to be least. Each stage of a duct is a grid of its own.

mod best;
mod finder;
mod finished;
mod front;
mod greedy;
mod instance;
mod limits;
mod nodes;
mod reach;
mod result;
mod run;
#[cfg(test)]
pub mod tests;
mod tier_lists;
mod tier_steps;
mod tiers;
mod uniform;

use self::front::Fronts;
pub(super) use self::instance::{Cell, HEIGHT, Instance, WIDTH};
use self::nodes::CutShort;
pub use self::reach::{Cover, Reach};
pub use self::result::{Bank, Demand, FoundDuct, FrontPoint};
use crate::engine::Board;
use crate::problems::{Algorithm, Answer, Halt, Problem, ProblemKind, Solver, Task};

/// Offers banks to the front. It fails if the budget ends first.
type Run = fn(&Instance, &mut Fronts, &mut Board) -> Result<(), CutShort>;

/// The algorithms, in the order in which they are offered.
pub fn all() -> Vec<Algorithm> {
    vec![best::BEST, tiers::TIERS]
}

/// The code of one algorithm.
#[derive(Debug)]
pub struct Method(Run);

impl Solver for Method {
    fn problem(&self) -> ProblemKind {
        ProblemKind::Filters
    }

    fn solve(&self, problem: &Problem, board: Board) -> Result<Answer, Halt> {
        let Task::Filters(task) = &problem.task else {
            unreachable!("an algorithm is found by its problem");
        };
        Ok(run::solve(problem, task, self.0, board))
    }
}
