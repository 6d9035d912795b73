//! The result of a filter algorithm, as the library's users see it.

use crate::model::{Length, Quantity};

/// The grid of a filter bank, and the alternatives to it. Of several stages, it is the last.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bank {
    /// The cells' widths, from the left.
    pub columns: Vec<Length>,
    /// The cells' heights, from the bottom.
    pub rows: Vec<Length>,
    /// The share of the duct that the cells cover, in percent.
    pub coverage: f64,
    /// Whether it covers enough, keeps within its limits if it must, and so do the stages before
    /// it. Where a stage does not, no bank that was found covers more.
    pub meets_demand: bool,
    /// Whether the search finished, so that the bank and the front are exact.
    pub is_proven: bool,
    /// The banks that no other beats in both objective and coverage, from the least of both. If
    /// the bank must keep within its limits, so do these.
    pub front: Vec<FrontPoint>,
    /// The stages that the air meets before this one, in order.
    pub earlier_stages: Vec<Self>,
    /// Its own part of the objective.
    pub(crate) objective: Quantity,
    /// The demands that this stage does not meet.
    pub(crate) failures: Vec<Demand>,
    /// The banks that only the limits keep off the front.
    pub(crate) refused: Vec<FrontPoint>,
}

impl Bank {
    /// Every stage, in the order in which the air meets them.
    pub(crate) fn stages(&self) -> impl Iterator<Item = &Self> {
        self.earlier_stages.iter().chain([self])
    }
}

/// What is asked of a bank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Demand {
    Coverage,
    Velocity,
    Load,
}

impl Demand {
    /// Its name in the JSON result.
    pub fn key(self) -> &'static str {
        match self {
            Self::Coverage => "coverage",
            Self::Velocity => "velocity",
            Self::Load => "load",
        }
    }

    /// What is said of a bank that fails it.
    pub const fn failure(self) -> &'static str {
        match self {
            Self::Coverage => "covers too little",
            Self::Velocity => "air too fast",
            Self::Load => "overloaded",
        }
    }
}

/// A duct with one side more than this many times the other is slender.
const SLENDER_RATIO: i64 = 3;

/// A duct that is worth considering for an airflow, with the best banks that it takes.
#[derive(Clone, Copy, Debug)]
pub struct FoundDuct {
    pub size: [Length; 2],
    pub objective: Length,
    /// That of the stage that covers least, in percent.
    pub coverage: f64,
    pub filters: i64,
    /// A filter without a price counts as free.
    pub cost: Length,
}

impl FoundDuct {
    pub fn is_slender(&self) -> bool {
        let [width, height] = self.size;
        width.max(height) > width.min(height) * SLENDER_RATIO
    }
}

/// One bank of the Pareto front.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FrontPoint {
    /// Its count or cost, for this stage alone.
    pub objective: Quantity,
    /// The share of the duct that it covers, in percent.
    pub coverage: f64,
    /// The cells' widths.
    pub columns: Vec<Length>,
    /// The cells' heights.
    pub rows: Vec<Length>,
    pub(crate) failures: Vec<Demand>,
}
