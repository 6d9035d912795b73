//! What a solver returns.

use std::time::Duration;

use super::algorithm::Facts;
use super::{Algorithm, Options, Promise};
use crate::model::{Layout, Quantity};
use crate::trace::Improvement;

/// A verified layout, and what is known about its quality.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The algorithm that made it.
    pub algorithm: &'static Algorithm,
    /// Where the items are.
    pub layout: Layout,
    /// The value of the layout: for a strip, the height of the highest top.
    pub objective: Quantity,
    /// A proven limit on the optimum, for the items that are placed.
    pub bound: Quantity,
    /// The solving time, without the verifier's.
    pub elapsed: Duration,
    /// The share of the containers that the items take up.
    pub(crate) fill: f64,
    /// The argument that gives the bound.
    pub(crate) bound_reason: &'static str,
    /// The algorithm's guarantee, if it applies to this problem.
    pub(crate) promise: Option<Promise>,
    pub(crate) improvements: Vec<Improvement>,
}

/// What a problem's folder hands back.
pub(super) struct Answer {
    pub layout: Layout,
    pub objective: Quantity,
    pub bound: Quantity,
    pub bound_reason: &'static str,
    /// `None` when the problem is not the plain one for which guarantees are published.
    pub facts: Option<Facts>,
}

impl Solution {
    pub(super) fn new(algorithm: &'static Algorithm, answer: Answer, options: &Options, elapsed: Duration) -> Self {
        let Answer { layout, objective, bound, bound_reason, facts } = answer;
        let promise = facts.and_then(|facts| (algorithm.promise)(&facts));
        let improvements = options.control.improvements().clone();
        Self { algorithm, fill: layout.fill(), layout, objective, bound, elapsed, bound_reason, promise, improvements }
    }

    /// Whether the objective has reached the bound, which proves that no layout is better.
    pub fn is_optimal(&self) -> bool {
        self.objective == self.bound
    }

    /// How far the objective is from the bound, as a share of the bound.
    pub(crate) fn gap(&self) -> f64 {
        let (objective, bound) = (self.objective.to_f64(), self.bound.to_f64());
        if bound > 0.0 { (objective - bound).abs() / bound } else { 0.0 }
    }
}
