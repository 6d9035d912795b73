//! The user's own program as an algorithm. `docs/programs.md` has the protocol.
//!
//! The program first runs to its end, and its steps are played on the board afterwards. So its time
//! is its own, and does not include ours for the free spaces.

mod faults;
mod hearing;
mod log;
mod playback;
mod protocol;
#[cfg(test)]
mod tests;

use std::mem;

use self::faults::of_layout;
pub use self::faults::{Cause, ProgramFault};
use self::hearing::Hearing;
pub use self::log::{Log, LogLine};
use super::attachment::Attachment;
use super::error::{Halt, Refusal};
use super::outside::{Author, assess};
use super::problem::Problem;
use super::solution::Solution;
use super::verify::verify;
use crate::engine::program::Order;
use crate::engine::{Board, Budget, Options, Trace};
use crate::model::Violation;

/// A program in Python for the user to start from, for items with that many sides.
pub fn starter(axes: usize) -> &'static str {
    if axes == 2 {
        include_str!("../../../../assets/starters/rectangles.py")
    } else {
        include_str!("../../../../assets/starters/any_axes.py")
    }
}

/// What is known of a program's run, besides its layout.
#[derive(Debug)]
pub struct Transcript {
    /// What ended the run comes first, and the others follow by their steps.
    pub faults: Vec<ProgramFault>,
    /// What the verifier has found.
    pub violations: Vec<Violation>,
    pub log: Log,
}

impl Solution {
    /// How the user's program has run, if this is its layout.
    pub(crate) fn transcript(&self) -> Option<&Transcript> {
        self.findings.get()
    }

    /// What the user's program has done wrong. Any other solution has no such faults.
    pub(crate) fn program_faults(&self) -> &[ProgramFault] {
        self.transcript()
            .map_or(&[], |transcript| &transcript.faults)
    }
}

/// Runs the options' program on a problem that has no faults. If the program goes wrong, the error
/// holds its layout as far as it came.
pub fn run(problem: &Problem, options: &Options, trace: &mut Trace) -> Result<Solution, Halt> {
    let Some(program) = &options.program else {
        let refusal = Refusal::new("is only run when you ask for it");
        return Err(refusal.advising("give its command with --program").into());
    };
    let budget = Budget::new(Some(program.time), None, options.control.clone());
    let order = if trace.is_watching() {
        Order::Exact
    } else {
        Order::Rough
    };
    let heard = Hearing::of(program, problem, order, &budget);
    let elapsed = budget.elapsed();

    let task = problem.task.interface();
    let board = Board::new(problem.input(), task, options, &budget, trace);
    let mut layout = playback::play(problem, &heard, board);
    let violations = verify(problem, &layout);
    let transcript = Transcript {
        faults: of_layout(problem, &layout, &violations, &heard),
        violations,
        log: heard.log,
    };

    if transcript.faults.is_empty() {
        let mut solution = assess(problem, layout, Author::Program, elapsed);
        solution.findings = Attachment::new(transcript);
        return Ok(solution);
    }

    // The bound is for the whole list, however little of it the program has placed.
    let unplaced = mem::take(&mut layout.unplaced);
    let mut solution = assess(problem, layout, Author::Program, elapsed);
    solution.layout.unplaced = unplaced;
    solution.findings = Attachment::new(transcript);
    // Whatever its objective, such a layout must never count as optimal.
    solution.is_partial = true;
    Err(Halt::Faulty(Box::new(solution)))
}
