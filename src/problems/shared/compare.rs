//! Every algorithm on one problem, and the step at which two runs part.

use std::cmp::Ordering;

use super::algorithm::Algorithm;
use super::error::{Error, Halt};
use super::problem::Problem;
use super::solution::Solution;
use super::solve::run;
use super::verdict::Verdict;
use crate::drawing::List;
use crate::engine::program::Program;
use crate::engine::{Options, Trace};
use crate::job::Feature;
use crate::model::{Layout, words};
use crate::problems::ProblemKind;

/// One algorithm in a ranking, with how it did.
pub struct Entrant {
    pub algorithm: &'static Algorithm,
    /// The solution without its layout, or why the algorithm does not take part.
    pub outcome: Result<Solution, Error>,
    pub verdict: Verdict,
    /// The copies that it leaves out, where that is a failure.
    pub left_out: u64,
    /// Whether the user ended it early.
    pub was_stopped: bool,
    maximizes: bool,
    /// If it has no solution: the cause in a few words, without any advice.
    refusal: Option<String>,
}

impl Entrant {
    /// Runs one algorithm. Places that were chosen by hand for another run do not apply.
    pub fn run(problem: &Problem, algorithm: &'static Algorithm, options: &Options) -> Self {
        let options = &Options {
            detours: Vec::new(),
            ..options.clone()
        };
        let mut solution = match run(problem, algorithm, options, &mut Trace::default()) {
            Ok(solution) => solution,
            Err(Halt::Failed(error)) => return Self::refused(algorithm, error),
            Err(Halt::Faulty(solution)) => {
                let cause = solution.program_faults()[0].cause;
                let error = Halt::Faulty(solution).into_error(algorithm.id());
                return Self {
                    refusal: Some(cause.deed().into()),
                    ..Self::refused(algorithm, error)
                };
            }
            Err(Halt::Refused(refusal)) => {
                return Self {
                    refusal: Some(refusal.cause.clone()),
                    ..Self::refused(algorithm, refusal.into_error(algorithm.id()))
                };
            }
        };
        let verdict = Verdict::of(problem, &solution);
        let layout = std::mem::take(&mut solution.layout);
        let missed = layout.unplaced.iter().filter(|left| problem.misses(left));
        Self {
            algorithm,
            outcome: Ok(solution),
            verdict,
            left_out: missed.map(|left| u64::from(left.count)).sum(),
            was_stopped: options.control.is_stopped(),
            maximizes: problem.maximizes(),
            refusal: None,
        }
    }

    pub fn refused(algorithm: &'static Algorithm, error: Error) -> Self {
        Self {
            algorithm,
            outcome: Err(error),
            verdict: Verdict::Open,
            left_out: 0,
            was_stopped: false,
            maximizes: false,
            refusal: None,
        }
    }

    /// Whether it is the user's program, and went wrong.
    pub fn has_failed(&self) -> bool {
        matches!(self.outcome, Err(Error::Program(_)))
    }

    /// How far it falls short of the job. Objectives compare only between entrants that are equal
    /// in this.
    pub fn shortfall(&self) -> (u64, bool) {
        (
            self.left_out,
            matches!(self.verdict, Verdict::MissesDemand(_)),
        )
    }

    /// What stands beside its name in the ranking.
    fn remark(&self) -> String {
        match &self.outcome {
            Err(error) => self.refusal.clone().unwrap_or_else(|| error.to_string()),
            Ok(_) if self.left_out > 0 => format!("leaves out {}", words::grouped(self.left_out)),
            Ok(_) if self.was_stopped && self.verdict == Verdict::Open => "stopped".into(),
            Ok(_) => self.verdict.words().into(),
        }
    }

    /// The better comes first.
    pub fn rank(&self, other: &Self) -> Ordering {
        let (Ok(own), Ok(theirs)) = (&self.outcome, &other.outcome) else {
            return self.outcome.is_err().cmp(&other.outcome.is_err());
        };
        let by_objective = if self.maximizes {
            theirs.objective.cmp(&own.objective)
        } else {
            own.objective.cmp(&theirs.objective)
        };
        self.shortfall().cmp(&other.shortfall()).then(by_objective)
    }
}

/// A problem's algorithms and the user's program, if there is one. The searches come last, since
/// they take longest.
pub fn running_order(problem: ProblemKind, program: Option<&Program>) -> Vec<&'static Algorithm> {
    let mut algorithms: Vec<_> = Algorithm::offered_for(problem, program.is_some()).collect();
    algorithms.sort_by_key(|algorithm| algorithm.has(Feature::SEARCH));
    algorithms
}

/// The best comes first; equals stay in running order. Each search gets the whole of the options'
/// limits.
pub fn ranking(problem: &Problem, options: &Options) -> Vec<Entrant> {
    let algorithms = running_order(problem.kind(), options.program.as_ref()).into_iter();
    let mut entrants: Vec<_> = algorithms
        .map(|algorithm| Entrant::run(problem, algorithm, options))
        .collect();
    entrants.sort_by(Entrant::rank);
    entrants
}

/// The index of the first placement that differs in container, place or size.
pub fn first_difference(one: &Layout, other: &Layout) -> Option<usize> {
    let place = |layout: &Layout, index: usize| {
        layout
            .placements
            .get(index)
            .map(|placement| (placement.container, placement.cuboid.clone()))
    };
    (0..one.placements.len().max(other.placements.len()))
        .find(|&index| place(one, index) != place(other, index))
}

/// The entrants as a table, in the order given.
pub fn ranking_list(entrants: &[Entrant]) -> List {
    let mut list = List::new(
        "Ranking",
        &["Algorithm", "Remark", "Objective", "Gap", "Time"],
        2,
    );
    for entrant in entrants {
        let [objective, gap, time] = match &entrant.outcome {
            Ok(solution) => [
                solution.objective.to_string(),
                words::percent(solution.gap()),
                words::duration(solution.elapsed.as_secs_f64()),
            ],
            Err(_) => Default::default(),
        };
        list.add(
            None,
            [
                entrant.algorithm.id().to_owned(),
                entrant.remark(),
                objective,
                gap,
                time,
            ],
        );
    }
    list
}
