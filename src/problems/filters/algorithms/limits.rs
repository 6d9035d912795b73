//! The air's limits, as what a bank must have at least.

use crate::model::Length;
use crate::problems::Problem;
use crate::problems::filters::task::{ALLOWANCE, Duct, SECONDS_IN_AN_HOUR, Stage, Sums};

/// Both are 0 unless the bank must keep within its limits.
#[derive(Clone, Copy, Default)]
pub struct Limits {
    /// The area that keeps the face velocity to its limit, in millionths squared.
    pub least_area: i128,
    /// The rated flow that keeps the load to 100 %, in millionths.
    pub least_rated: i64,
}

impl Limits {
    pub fn new(problem: &Problem, duct: &Duct, stage: &Stage) -> Self {
        let Some(flow) = duct.binding_airflow() else {
            return Self::default();
        };
        let flow = flow / ALLOWANCE;
        let one = Length::ONE.millionths() as f64;
        let square_metres = flow / SECONDS_IN_AN_HOUR / duct.velocity_limit.to_f64();
        let area = square_metres * (one / problem.unit.metres()).powi(2);
        let rated = if stage.has_ratings() { flow * one } else { 0.0 };
        Self {
            least_area: area.ceil() as i128,
            least_rated: rated.ceil() as i64,
        }
    }

    pub fn are_kept_by(&self, area: i128, sums: &Sums) -> bool {
        area >= self.least_area && sums.rated >= self.least_rated
    }
}
