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

    pub(super) fn faults(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        if self.threads.is_some_and(|threads| !(1..=limits::THREADS).contains(&threads)) {
            faults.push(Fault::new(Place::Setting("threads"), format!("must be from 1 to {}", limits::THREADS)));
        }
        faults
    }
}
