//! The one word that stands beside a result, in the window, the terminal and exports alike.

use super::problem::Problem;
use super::solution::Solution;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Proven best, and fine in every other respect. Nothing else is shown in green.
    Optimal,
    /// Proven best for the list as it was read, which may not be the list that was meant.
    OptimalAsRead,
    /// Nothing is wrong with it, but a better one may exist.
    Open,
    /// Proven best for the other items, while some fit no container at all.
    OptimalForWhatFits,
    /// Items are left out that should not be.
    Incomplete,
    /// It does less than the task demands, in the problem's own words.
    MissesDemand(&'static str),
    /// It is what was asked and is unfit for use all the same, in the problem's own words.
    Unfit(&'static str),
    /// Another program's layout breaks a rule.
    Invalid,
}

impl Verdict {
    pub fn of(problem: &Problem, solution: &Solution) -> Self {
        if let Some(objection) = problem.task.interface().objection(problem, solution) {
            return objection;
        }
        let misses_items = solution
            .layout
            .unplaced
            .iter()
            .any(|left| problem.misses(left));
        match (misses_items, solution.is_final()) {
            (false, true) => Self::Optimal,
            (false, false) => Self::Open,
            (true, true) => Self::OptimalForWhatFits,
            (true, false) => Self::Incomplete,
        }
    }

    pub fn words(self) -> &'static str {
        match self {
            Self::Optimal => "optimal",
            Self::OptimalAsRead => "best for the list as read",
            Self::Open => "",
            Self::OptimalForWhatFits => "best for what fits",
            Self::Incomplete => "incomplete",
            Self::MissesDemand(words) | Self::Unfit(words) => words,
            Self::Invalid => "not valid",
        }
    }

    /// Whether the user must see to something before using the result.
    pub fn is_alarming(self) -> bool {
        !matches!(self, Self::Optimal | Self::OptimalAsRead | Self::Open)
    }
}
