//! What an experiment is to try.

use super::Distribution;
use crate::engine::program::Program;
use crate::job::settings::PROGRAM_ALGORITHM;
use crate::model::{limits, words};
use crate::problems::{Algorithm, ProblemKind};

/// The problems that have experiments.
pub const PROBLEMS: [ProblemKind; 2] = [ProblemKind::Strip, ProblemKind::Cut];

/// Longer lists show a trend better, but each thread holds one in memory.
pub const MOST_ITEMS: u32 = 1_000_000;

/// More repetitions narrow the bands, but only by their square root.
pub const MOST_REPETITIONS: u32 = 10_000;

/// Which algorithms run on which random lists. Strips are 1 wide, and bars 1 long.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    pub problem: ProblemKind,
    pub algorithms: Vec<&'static str>,
    /// The user's own, which runs if its id is among the algorithms.
    pub program: Option<Program>,
    pub distribution: Distribution,
    /// The least and the greatest number of items, N.
    pub items: [u32; 2],
    pub strips: u32,
    /// How many lists of each length are drawn.
    pub repetitions: u32,
    pub seed: u64,
}

impl Default for Plan {
    /// Lazarev and Kuzyurin's result, against the shelves that it improved on.
    fn default() -> Self {
        Self {
            problem: ProblemKind::Strip,
            algorithms: vec!["trushnikov", "shelf-average"],
            program: None,
            distribution: Distribution::Uniform,
            items: [100, 100_000],
            strips: 1,
            repetitions: 20,
            seed: 0,
        }
    }
}

impl Plan {
    /// The survey's remark that sorting makes first and best fit almost always nearly optimal.
    pub fn for_bars() -> Self {
        Self {
            problem: ProblemKind::Cut,
            algorithms: vec!["nf", "ff", "bf", "ffd", "bfd"],
            ..Self::default()
        }
    }

    pub fn algorithms_on_offer(&self) -> impl Iterator<Item = &'static Algorithm> + use<> {
        Algorithm::all_for(self.problem)
    }

    /// The first thing that is wrong with it, as an option's name and a cause.
    pub fn fault(&self) -> Option<(&'static str, String)> {
        let up_to = |most: u32| format!("must be from 1 to {}", words::grouped(most));
        let [fewest_items, most_items] = self.items;
        let has_strips = self.problem == ProblemKind::Strip;
        if self.algorithms.is_empty() {
            return Some(("algorithms", "choose at least one".into()));
        }
        if self.algorithms.contains(&PROGRAM_ALGORITHM) && self.program.is_none() {
            return Some(("algorithms", "there is no program of yours to run".into()));
        }
        if !(1..=most_items).contains(&fewest_items) {
            return Some(("from", up_to(most_items)));
        }
        if most_items > MOST_ITEMS {
            return Some(("to", up_to(MOST_ITEMS)));
        }
        if !(1..=limits::STRIPS).contains(&self.strips) {
            return Some(("strips", up_to(limits::STRIPS)));
        }
        if self.strips != 1 && !has_strips {
            return Some(("strips", "bars have none".into()));
        }
        if !(1..=MOST_REPETITIONS).contains(&self.repetitions) {
            return Some(("repetitions", up_to(MOST_REPETITIONS)));
        }
        if self.distribution == Distribution::Squares && !has_strips {
            return Some(("distribution", "pieces of a bar are no squares".into()));
        }
        None
    }

    /// The lengths of the lists: the two ends, and between them 1 and 3 times each power of ten.
    /// Those lie about evenly on a logarithmic axis.
    pub fn sizes(&self) -> Vec<u32> {
        let [least, most] = self.items;
        let mut sizes = vec![least];
        for exponent in 0..=MOST_ITEMS.ilog10() {
            let power = 10_u32.pow(exponent);
            for size in [power, 3 * power] {
                if least < size && size < most {
                    sizes.push(size);
                }
            }
        }
        if most > least {
            sizes.push(most);
        }
        sizes
    }

    /// The share of the work that a trial on that many items is.
    pub(super) fn share(&self, items: u32) -> f64 {
        let all_sizes: f64 = self.sizes().into_iter().map(f64::from).sum();
        f64::from(items) / all_sizes / f64::from(self.repetitions) / self.algorithms.len() as f64
    }
}
