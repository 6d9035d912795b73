//! The layouts that a search had before its last.

use std::time::Duration;

use super::attachment::Attachment;
use super::outside::finished;
use super::solution::Solution;
use super::solved::Solved;
use super::verify::{is_partial, objective, verify};
use crate::engine::EarlierLayout;

impl Solved {
    /// What the search had on its way, oldest first.
    pub fn earlier_layouts(&self) -> &[EarlierLayout] {
        self.recording
            .as_ref()
            .map_or(&[], |recording| &recording.earlier_layouts)
    }

    /// One of those as a solution of its own, if it passes the verifier.
    pub fn earlier(&self, index: usize) -> Option<Self> {
        let problem = &self.problem;
        let earlier = self.earlier_layouts().get(index)?;
        let layout = finished(problem, earlier.layout.clone());
        if !verify(problem, &layout).is_empty() {
            return None;
        }
        let solution = Solution {
            objective: objective(problem, &layout),
            is_partial: is_partial(problem, &layout),
            fill: layout.fill(),
            layout,
            elapsed: Duration::from_secs_f64(earlier.seconds),
            promise: None,
            effort: None,
            findings: Attachment::default(),
            ..self.solution.clone()
        };
        Some(Self {
            paperwork: self.paperwork.clone(),
            ..Self::new(problem.clone(), solution, None)
        })
    }
}
