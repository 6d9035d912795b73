//! Layouts that other programs made: read, checked, and turned into a job and a replay.

mod audit;
mod json;
mod packingsolver;
mod positions;
mod replay;

use std::path::Path;

use self::audit::Claims;
use super::{FileError, files};
use crate::job::Job;
use crate::model::{Layout, Length, Unit};
use crate::problems::{Problem, ProblemKind, Solved};

/// A result from any program.
#[derive(Debug, Default)]
pub struct Foreign {
    pub layout: Layout,
    gap: Length,
    margin: Length,
    /// The unit that it states.
    pub unit: Option<Unit>,
    /// The id of the problem that it says it answers, which need not be one of ours.
    problem_id: Option<String>,
    /// The problem itself, if the result brings its job.
    problem: Option<Problem>,
    claims: Claims,
    /// The parts of the file that could not be read, as clauses.
    unread: Vec<String>,
    /// The name of each placement. Most are empty.
    names: Vec<String>,
}

impl Foreign {
    /// Reads a result that brings its containers: one in JSON, or a solution of PackingSolver.
    pub fn read(text: &str) -> Result<Self, String> {
        if !is_json(text) && packingsolver::is_solution(text) {
            packingsolver::read(text)
        } else {
            Self::parse(text)
        }
    }

    pub fn has_job(&self) -> bool {
        self.problem.is_some()
    }

    /// Holds the layout to another gap or margin than its own.
    pub fn respace(&mut self, gap: Option<Length>, margin: Option<Length>) {
        self.gap = gap.unwrap_or(self.gap);
        self.margin = margin.unwrap_or(self.margin);
        if let Some(problem) = &mut self.problem {
            problem.gap = gap.unwrap_or(problem.gap);
            problem.margin = margin.unwrap_or(problem.margin);
        }
    }

    fn kind(&self) -> Option<ProblemKind> {
        self.problem_id.as_deref().and_then(ProblemKind::from_id)
    }
}

/// Whether a text is a layout, and not a list of items.
pub fn is_layout(text: &str) -> bool {
    is_json(text) || packingsolver::is_solution(text) || positions::has_positions(text)
}

/// A job for the layout's items and container, and the layout as a replay. `open` is the job that
/// the user has open: it gives what the file does not say.
pub fn load(path: &Path, open: &Job) -> Result<(Job, Solved), FileError> {
    let text = files::read_text(path)?;
    let foreign = if is_json(&text) || packingsolver::is_solution(&text) {
        Foreign::read(&text)
    } else {
        positions::read(&text, open)
    };
    foreign
        .and_then(|foreign| foreign.into_replay(open))
        .map_err(|cause| FileError::new(path, cause))
}

fn is_json(text: &str) -> bool {
    text.trim_start().starts_with('{')
}
