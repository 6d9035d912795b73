//! What the trials of an experiment add up to.

use std::collections::{BTreeMap, BTreeSet};

use super::trial::{Measurement, TrialKey};
use super::{Measure, Plan, Trial};

/// A smaller mean is taken for a rounded 0, which has no logarithm.
const LEAST_FITTED_MEAN: f64 = 1e-9;

/// The trials of a plan that have ended so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Results {
    pub plan: Plan,
    /// Sums run in the order of the keys, so they do not depend on the order of arrival.
    measurements: BTreeMap<TrialKey, Measurement>,
    /// Why some trials have no result.
    pub refusals: BTreeSet<String>,
    /// The share of the work that is done, from 0 to 1.
    pub progress: f32,
}

/// One algorithm's mean over the lists of one length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub items: u32,
    pub trials: usize,
    pub mean: f64,
    /// Half the width of the mean's 95 % confidence interval; 0 for one trial.
    pub margin: f64,
}

impl Results {
    pub fn new(plan: Plan) -> Self {
        Self {
            plan,
            measurements: BTreeMap::new(),
            refusals: BTreeSet::new(),
            progress: 0.0,
        }
    }

    pub fn add(&mut self, trial: Trial) {
        self.progress += self.plan.share(trial.key.items) as f32;
        match trial.outcome {
            Ok(measurement) => {
                self.measurements.insert(trial.key, measurement);
            }
            Err(cause) => {
                self.refusals.extend(cause);
            }
        }
    }

    /// The points of one of the plan's algorithms, for the lengths at which it has a result.
    pub fn curve(&self, algorithm: usize, measure: Measure) -> Vec<Point> {
        let point = |items: u32| {
            let key = |repetition| TrialKey {
                algorithm,
                items,
                repetition,
            };
            let values = self
                .measurements
                .range(key(0)..=key(u32::MAX))
                .map(|(_, measurement)| measurement.of(measure));
            Point::of(items, values)
        };
        self.plan.sizes().into_iter().filter_map(point).collect()
    }
}

impl Point {
    /// The summary of some values, if there are any.
    fn of(items: u32, values: impl Iterator<Item = f64> + Clone) -> Option<Self> {
        let trials = values.clone().count();
        if trials == 0 {
            return None;
        }
        let mean = values.clone().sum::<f64>() / trials as f64;
        let degrees_of_freedom = (trials - 1).max(1);
        let squares: f64 = values.map(|value| (value - mean).powi(2)).sum();
        let variance = squares / degrees_of_freedom as f64;
        let standard_error = (variance / trials as f64).sqrt();
        Some(Self {
            items,
            trials,
            mean,
            margin: student_t(degrees_of_freedom) * standard_error,
        })
    }
}

/// The 97.5th percentile of Student's t: from a table, and then from its expansion.
fn student_t(degrees_of_freedom: usize) -> f64 {
    match degrees_of_freedom {
        1 => 12.706,
        2 => 4.303,
        3 => 3.182,
        4 => 2.776,
        _ => {
            let inverse = 1.0 / degrees_of_freedom as f64;
            1.96 + 2.372 * inverse + 2.823 * inverse.powi(2) + 2.556 * inverse.powi(3)
        }
    }
}

/// The slope of the least-squares line through the points on logarithmic axes.
pub fn exponent(points: &[Point]) -> Option<f64> {
    let (log_items, log_means): (Vec<_>, Vec<_>) = points
        .iter()
        .filter(|point| point.mean > LEAST_FITTED_MEAN)
        .map(|point| (f64::from(point.items).ln(), point.mean.ln()))
        .unzip();
    if log_items.len() < 2 {
        return None;
    }
    Some(co_moment(&log_items, &log_means) / co_moment(&log_items, &log_items))
}

/// The sum of the products of two series' deviations from their means.
fn co_moment(first: &[f64], second: &[f64]) -> f64 {
    let mean = |values: &[f64]| values.iter().sum::<f64>() / values.len() as f64;
    let first_mean = mean(first);
    let second_mean = mean(second);
    first
        .iter()
        .zip(second)
        .map(|(first, second)| (first - first_mean) * (second - second_mean))
        .sum()
}
