//! How to solve.

use std::num::NonZero;
use std::time::Duration;

use crate::model::{Fault, Place, limits};
use crate::trace::Control;

/// The limits of a search, and the parameters of algorithms.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// How long a search may run; 2 s by default. It ends earlier once it has a proof.
    pub time: Option<Duration>,
    /// How many steps a search may take. It then runs on one thread, so that without
    /// [`time`](Self::time) the same seed gives the same layout.
    pub iterations: Option<u64>,
    /// The seed of a search's random choices.
    pub seed: u64,
    /// The most threads that a search uses; by default, one for each core.
    pub threads: Option<usize>,
    /// The accuracy ε of an approximation scheme, from 0.1 to 1; 0.25 by default.
    pub epsilon: f64,
    /// For `rff`: one in this many pieces of type III joins a bar of type I; from 6, the default, to 9.
    pub period: u32,
    /// For `branch`: the most nodes that it visits for each material; a million by default.
    pub nodes: u64,
    /// Follows and stops the solver from another thread.
    pub control: Control,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            time: Some(Duration::from_secs(2)),
            iterations: None,
            seed: 0,
            threads: None,
            epsilon: 0.25,
            period: 6,
            nodes: 1_000_000,
            control: Control::default(),
        }
    }
}

impl Options {
    /// Options under which a search takes that many steps and gives the same layout on every machine.
    pub fn repeatable(iterations: u64) -> Self {
        Self { time: None, iterations: Some(iterations), ..Self::default() }
    }

    pub(super) fn thread_count(&self) -> usize {
        self.threads.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, NonZero::get))
    }

    pub(crate) fn faults(&self) -> Vec<Fault> {
        let checks = [
            (
                "threads",
                self.threads.is_none_or(|threads| (1..=limits::THREADS).contains(&threads)),
                format!("from 1 to {}", limits::THREADS),
            ),
            ("epsilon", (0.1..=1.0).contains(&self.epsilon), "from 0.1 to 1".into()),
            ("period", (6..=9).contains(&self.period), "from 6 to 9".into()),
        ];
        let wrong = checks.into_iter().filter(|(_, holds, _)| !holds);
        wrong.map(|(key, _, range)| Fault::new(Place::Setting(key), format!("must be {range}"))).collect()
    }
}
