//! Runs the trials of a plan.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;

use super::Plan;
use crate::engine::{Control, Options};
use crate::job::settings::PROGRAM_ALGORITHM;
use crate::model::words;
use crate::problems::{Error, Problem, solve};

/// A search's iterations times the square of the number of items, which is about what they cost.
/// More is fairer to searches on long lists, but slows the experiment.
const SEARCH_EFFORT: u64 = 10_000_000;

/// More iterations pack short lists a little better, but every repetition pays for them.
const MOST_ITERATIONS: u64 = 1000;

/// What a figure shows of the trials.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// The space up to the height, or in the bars, that holds no item.
    Waste,
    /// The objective over the lower bound, which is no less than the ratio to the optimum.
    Ratio,
}

/// Both measures of one layout.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Measurement {
    waste: f64,
    ratio: f64,
}

impl Measurement {
    pub fn of(self, measure: Measure) -> f64 {
        match measure {
            Measure::Waste => self.waste,
            Measure::Ratio => self.ratio,
        }
    }
}

/// One algorithm on one list.
pub struct Trial {
    pub(super) key: TrialKey,
    /// The error says why the algorithm gave no layout, unless another trial has said that.
    pub(super) outcome: Result<Measurement, Option<String>>,
}

/// Which of a plan's trials one is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TrialKey {
    /// An index into the plan's algorithms.
    pub algorithm: usize,
    /// The length of the list.
    pub items: u32,
    pub repetition: u32,
}

impl Plan {
    /// A search gets fewer iterations on a longer list, where each takes longer.
    pub fn iterations(items: u32) -> u64 {
        (SEARCH_EFFORT / u64::from(items).pow(2)).min(MOST_ITERATIONS)
    }

    /// Reports each trial as it ends, from any thread, shortest lists first.
    pub fn run(&self, threads: usize, control: &Control, report: &(dyn Fn(Trial) + Sync)) {
        let sizes = self.sizes();
        let repetitions = self.repetitions as usize;
        let next_list = AtomicUsize::new(0);
        let has_program_failed = AtomicBool::new(false);
        let work = || {
            while !control.is_stopped() {
                let list = next_list.fetch_add(1, Ordering::Relaxed);
                let Some(&items) = sizes.get(list / repetitions) else {
                    return;
                };
                let repetition = (list % repetitions) as u32;
                self.run_on_list(items, repetition, control, &has_program_failed, report);
            }
        };
        thread::scope(|scope| {
            for _ in 1..threads {
                // If the system refuses a thread, the others do its share.
                let _ = thread::Builder::new().spawn_scoped(scope, work);
            }
            work();
        });
    }

    /// Runs every algorithm on one list. A program that has failed gets no further list, since it
    /// might take its whole time limit for each.
    fn run_on_list(
        &self,
        items: u32,
        repetition: u32,
        control: &Control,
        has_program_failed: &AtomicBool,
        report: &dyn Fn(Trial),
    ) {
        let problem = self.list(items, repetition);
        let volume: f64 = problem.items.iter().map(|item| item.size.volume()).sum();
        let options = Options {
            control: control.clone(),
            program: self.program.clone(),
            ..Options::repeatable(Self::iterations(items))
        };
        for (algorithm, &id) in self.algorithms.iter().enumerate() {
            let outcome = if id == PROGRAM_ALGORITHM && has_program_failed.load(Ordering::Relaxed) {
                Err(None)
            } else {
                let measured = self.measure(&problem, volume, id, &options);
                measured.map_err(|error| explanation(error, items, has_program_failed))
            };
            // A search that was stopped has a result, but not the one that it would have had.
            if control.is_stopped() {
                return;
            }
            let key = TrialKey {
                algorithm,
                items,
                repetition,
            };
            report(Trial { key, outcome });
        }
    }

    /// Solves a problem whose items have that volume in all.
    fn measure(
        &self,
        problem: &Problem,
        volume: f64,
        algorithm: &str,
        options: &Options,
    ) -> Result<Measurement, Error> {
        let solution = solve(problem, algorithm, options)?;
        let objective = solution.objective.to_f64();
        Ok(Measurement {
            waste: (objective * f64::from(self.strips) - volume).max(0.0),
            ratio: objective / solution.bound.to_f64(),
        })
    }
}

/// Why there is no layout of a list with that many items. Of a program's failures, only the first
/// is told.
fn explanation(error: Error, items: u32, has_program_failed: &AtomicBool) -> Option<String> {
    let Error::Program(fault) = error else {
        return Some(error.to_string());
    };
    let is_first = !has_program_failed.swap(true, Ordering::Relaxed);
    let items = words::counted(items as usize, "item");
    let fault = fault.trim_end_matches('.');
    is_first.then(|| format!("Your program failed on {items}, and was not run again. {fault}"))
}
