//! What anytime searches share: the best result so far, and the threads that try to beat it.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::{Budget, Options};

/// How long each question of a bisection may take in its first sweep. A short time settles the
/// easy questions early, and a long one repeats less work on the hard ones.
const FIRST_QUESTION_TIME: Duration = Duration::from_millis(8);

/// How many times longer the questions of each further sweep may take. A small factor repeats more
/// work, and a large one may spend all the time on one question.
const QUESTION_TIME_GROWTH: u32 = 4;

/// The best result and the best bound that a search has so far, shared by its threads.
///
/// A lower value is better, and the search ends when the value meets the bound.
pub struct Incumbent<'a, T> {
    budget: &'a Budget,
    /// Turns a value into the objective as the user knows it.
    shown: Box<dyn Fn(i128) -> f64 + Sync + 'a>,
    state: Mutex<State<T>>,
    /// Whether nothing is left to find. It stands apart so that threads read it without the lock.
    settled: AtomicBool,
    /// If set, the only question is whether a result can be as low as this.
    enough: Option<i128>,
}

/// What the threads change, under one lock.
struct State<T> {
    /// The value of `best`.
    value: i128,
    /// No result has a lower value than this.
    bound: i128,
    best: T,
}

impl<'a, T: Clone + Send + 'static> Incumbent<'a, T> {
    /// Starts from a first result with its value, and reports them to the budget.
    pub fn new(
        budget: &'a Budget,
        first: T,
        value: i128,
        bound: i128,
        shown: impl Fn(i128) -> f64 + Sync + 'a,
    ) -> Self {
        budget.keep_result(&first);
        let state = Mutex::new(State {
            value,
            bound,
            best: first,
        });
        let incumbent = Self {
            budget,
            shown: Box::new(shown),
            state,
            settled: AtomicBool::new(false),
            enough: None,
        };
        incumbent.announce(&incumbent.state());
        incumbent
    }

    /// Ends the search as soon as it is known whether a result can be as low as `enough`.
    pub fn stopping_at(mut self, enough: Option<i128>) -> Self {
        self.enough = enough;
        self.settled.store(self.is_settled(&self.state()), Relaxed);
        self
    }

    /// The value of the best result so far.
    pub fn value(&self) -> i128 {
        self.state().value
    }

    /// The value below which there is known to be no result.
    pub fn bound(&self) -> i128 {
        self.state().bound
    }

    /// Keeps a result if it beats the best so far. Only then is `result` called.
    pub fn offer(&self, value: i128, result: impl FnOnce() -> T) {
        let mut state = self.state();
        if value < state.value {
            state.best = result();
            state.value = value;
            self.budget.keep_result(&state.best);
            self.announce(&state);
        }
    }

    /// Takes note of a proof that nothing is below `bound`.
    pub fn raise_bound(&self, bound: i128) {
        let mut state = self.state();
        let bound = bound.min(state.value);
        if bound > state.bound {
            state.bound = bound;
            self.announce(&state);
        }
    }

    /// Reads the best result so far.
    pub fn read<R>(&self, read: impl FnOnce(&T) -> R) -> R {
        read(&self.state().best)
    }

    /// Whether to drop the work in hand.
    pub fn is_over(&self) -> bool {
        self.settled.load(Relaxed) || self.budget.is_out_of_time()
    }

    /// Runs `work` on as many threads as the options allow, until each returns.
    pub fn improve(&self, options: &Options, work: impl Fn(&mut SearchThread) + Sync) {
        if self.is_over() {
            return;
        }
        // Threads learn from each other at moments that the scheduler picks, so a repeatable
        // search has just one.
        let threads = if self.budget.is_repeatable() {
            1
        } else {
            options.thread_count()
        };
        let run = |index: usize| work(&mut self.thread(index, options.seed));
        std::thread::scope(|scope| {
            for index in 1..threads {
                // A thread that cannot be had only makes the search slower.
                let _ = std::thread::Builder::new().spawn_scoped(scope, move || run(index));
            }
            run(0);
        });
    }

    /// Halves the range between the bound and the best value, by asking whether a target can be
    /// met. Questions that stay open get more time in the next sweep over the range.
    ///
    /// `attempt` offers what it finds, and returns whether it has proved the target out of reach.
    pub fn bisect(&self, attempt: impl Fn(i128, &Budget) -> bool) {
        // This sweep has given up on the targets below `low`, with or without a proof.
        let mut low = self.bound();
        let mut question_time = FIRST_QUESTION_TIME;
        while !self.is_over() {
            if low >= self.value() {
                // More time changes nothing for a search that counts its iterations.
                if self.budget.is_repeatable() {
                    return;
                }
                low = self.bound();
                question_time *= QUESTION_TIME_GROWTH;
            }
            let target = low + (self.value() - 1 - low) / 2;
            let is_out_of_reach = attempt(target, &self.budget.aside(question_time));
            if is_out_of_reach {
                self.raise_bound(target + 1);
            }
            if self.value() > target {
                low = target + 1;
            }
        }
    }

    pub fn into_best(self) -> T {
        self.state
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner)
            .best
    }

    /// Each thread draws from a stream of its own, so that no two do the same work.
    fn thread(&self, index: usize, seed: u64) -> SearchThread<'_> {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        random.set_stream(index as u64);
        SearchThread {
            index,
            random,
            iterations: 0,
            budget: self.budget,
            settled: &self.settled,
        }
    }

    fn state(&self) -> MutexGuard<'_, State<T>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn is_settled(&self, state: &State<T>) -> bool {
        let is_answered = |enough| state.value <= enough || state.bound > enough;
        state.value <= state.bound || self.enough.is_some_and(is_answered)
    }

    /// Tells the other threads and the user of a change.
    fn announce(&self, state: &State<T>) {
        self.settled.store(self.is_settled(state), Relaxed);
        let objective = (self.shown)(state.value);
        let bound = (self.shown)(state.bound);
        self.budget.report_improvement(objective, bound);
    }
}

/// The random numbers and the count of iterations of one thread of a search.
pub struct SearchThread<'a> {
    /// Which thread it is. Every search has thread 0.
    pub index: usize,
    pub random: ChaCha8Rng,
    iterations: u64,
    budget: &'a Budget,
    settled: &'a AtomicBool,
}

impl SearchThread<'_> {
    /// Whether to drop the work in hand.
    pub fn is_over(&self) -> bool {
        self.settled.load(Relaxed) || self.budget.is_out_of_time()
    }

    /// Counts one iteration, and says whether it may be made.
    pub fn iterate(&mut self) -> bool {
        let made = self.iterations;
        self.iterations += 1;
        !self.settled.load(Relaxed) && self.budget.allows(made)
    }
}

/// The greatest common divisor, by Euclid's algorithm. It is 0 for no numbers.
pub fn common_divisor(numbers: impl IntoIterator<Item = i64>) -> i64 {
    let mut divisor = 0;
    for mut number in numbers {
        while number != 0 {
            let remainder = divisor % number;
            divisor = number;
            number = remainder;
        }
    }
    divisor
}
