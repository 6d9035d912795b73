//! Layouts that no algorithm of the catalogue made: how they are measured, and what they are
//! called.

use std::sync::LazyLock;
use std::time::Duration;

use super::algorithm::Algorithm;
use super::error::{Error, Halt, Refusal};
use super::problem::Problem;
use super::solution::{Answer, Solution};
use super::solve::{Solver, solve};
use super::verify::{objective, verify};
use crate::engine::{Board, Line, Options};
use crate::job::settings::{DEFAULT_ALGORITHM, PROGRAM_ALGORITHM};
use crate::model::{Item, Layout, Quantity, Unplaced, WhyUnplaced};
use crate::problems::ProblemKind;

/// Who made a layout, if no algorithm of the catalogue did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Author {
    /// Another program, which wrote it to a file.
    File,
    /// A proof, which builds it by a rule.
    Construction,
    /// A program that calls the library.
    Caller,
    /// The user's program, which we run.
    Program,
}

/// The pseudocode line of every placement in such a layout.
pub const PUT: Line = Line("put");

impl Author {
    const ALL: [Self; 4] = [Self::File, Self::Construction, Self::Caller, Self::Program];

    /// What stands for it in a [`Solution`], in the place of an algorithm.
    pub(super) fn algorithm(self, problem: ProblemKind) -> &'static Algorithm {
        static METHODS: LazyLock<Vec<Unrunnable>> =
            LazyLock::new(|| ProblemKind::ALL.map(Unrunnable).into());
        static ENTRIES: LazyLock<Vec<(Author, Algorithm)>> = LazyLock::new(|| {
            let entries = |method| Author::ALL.map(|author| (author, author.entry(method)));
            METHODS.iter().flat_map(entries).collect()
        });
        let (_, algorithm) = ENTRIES
            .iter()
            .find(|(author, entry)| *author == self && entry.problem() == problem)
            .expect("there is an entry for each author and problem");
        algorithm
    }

    fn entry(self, method: &'static Unrunnable) -> Algorithm {
        let replay = Algorithm {
            id: "replay",
            name: "Your layout",
            idea: "Plays back a layout that another program made.",
            source: "",
            guarantee: None,
            promise: |_| None,
            online: false,
            features: &[],
            pseudocode: &[
                (Line::START, "for each placement of the file:"),
                (PUT, "  put the item where the file says"),
            ],
            method,
        };
        match self {
            Self::File => replay,
            Self::Construction => Algorithm {
                id: "constructed",
                name: "Constructed",
                ..replay
            },
            Self::Caller => Algorithm {
                id: "own",
                name: "Your algorithm",
                idea: "Places the items where the calling program says.",
                pseudocode: &[
                    (Line::START, "for each placement:"),
                    (PUT, "  put the item where the program says"),
                ],
                ..replay
            },
            Self::Program => Algorithm {
                id: PROGRAM_ALGORITHM,
                name: "Your program",
                idea: "Runs a program of your own, in any language. It reads the job as a line of \
                       JSON, and prints one for each step.",
                features: method.0.definition().program_features,
                pseudocode: &[
                    (Line::START, "give the job to the program"),
                    (PUT, "for each line that it prints: take the step"),
                    (Line::LAY_OUT, "check the layout"),
                ],
                ..replay
            },
        }
    }
}

/// The method of an entry that only puts a name to a layout.
#[derive(Debug)]
struct Unrunnable(ProblemKind);

impl Solver for Unrunnable {
    fn problem(&self) -> ProblemKind {
        self.0
    }

    fn solve(&self, _: &Problem, _: Board) -> Result<Answer, Halt> {
        Err(Refusal::new("only names a layout, and cannot be run").into())
    }
}

/// A constructed layout as a solution, once it has passed the verifier.
pub fn exhibit(problem: &Problem, layout: Layout) -> Result<Solution, Error> {
    match verify(problem, &layout).first() {
        Some(violation) => Err(Error::Unsound {
            algorithm: Author::Construction.algorithm(problem.kind()).id,
            detail: violation.describe(&layout).to_string(),
        }),
        None => Ok(assess(
            problem,
            layout,
            Author::Construction,
            Duration::ZERO,
        )),
    }
}

/// Gives open containers their height, and lists the copies that were not placed.
pub fn finished(problem: &Problem, mut layout: Layout) -> Layout {
    if problem.task.interface().has_open_top() {
        let height = layout.reach(1) + problem.margin;
        for container in &mut layout.containers {
            container.size[1] = height;
        }
    }
    let mut left: Vec<_> = problem.items.iter().map(|item| item.count).collect();
    for placement in &layout.placements {
        // A copy too many is for the verifier to find.
        left[placement.item] = left[placement.item].saturating_sub(1);
    }
    for (item, count) in left.into_iter().enumerate() {
        if count > 0 {
            let reason = why_left_out(problem, &problem.items[item]);
            layout.unplaced.push(Unplaced {
                item,
                count,
                reason,
            });
        }
    }
    layout
}

fn why_left_out(problem: &Problem, item: &Item) -> WhyUnplaced {
    let task = problem.task.interface();
    if task.fits_alone(problem.input(), item) {
        WhyUnplaced::NoRoomLeft
    } else {
        task.why_unfit(item)
    }
}

/// Measures a layout, and sets it against the bound that our own algorithms have.
pub fn assess(problem: &Problem, layout: Layout, author: Author, elapsed: Duration) -> Solution {
    let objective = objective(problem, &layout);
    let (bound, reason) = if layout.unplaced.is_empty() || problem.maximizes() {
        quick_bound(problem)
    } else {
        quick_bound(&without_unplaced(problem, &layout))
    };
    let answer = Answer::new(layout, objective, bound, reason);
    Solution::new(
        problem,
        author.algorithm(problem.kind()),
        answer,
        &Options::default(),
        elapsed,
    )
}

/// A bound that takes no search, and the argument for it.
fn quick_bound(problem: &Problem) -> (Quantity, &'static str) {
    let no_search = Options::repeatable(0);
    // The quick algorithm may refuse the problem, which the default one never does.
    let candidates = [
        problem.kind().definition().quick_algorithm,
        DEFAULT_ALGORITHM,
    ];
    match candidates
        .into_iter()
        .find_map(|id| solve(problem, id, &no_search).ok())
    {
        Some(solution) => (solution.bound, solution.bound_reason),
        None => (Quantity::default(), "none is known"),
    }
}

/// A solution's bound is for the items that it places, and this is the problem that has just those.
fn without_unplaced(problem: &Problem, layout: &Layout) -> Problem {
    let mut smaller = problem.clone();
    for left in &layout.unplaced {
        smaller.items[left.item].count -= left.count;
    }
    smaller
}
