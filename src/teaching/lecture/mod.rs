//! Lessons: demonstrations that are worked out once, and then give a slide for each of their steps.
//!
//! Each kind of lesson has its constructor in a file of its own.

mod bad_list;
mod contest;
mod game;
mod hull;
pub mod map;
mod panel;
mod proofs;
mod sample;
mod slide;
mod tilted;
mod upright_bars;
mod worst_case;

use std::sync::Arc;

pub use self::proofs::Proof;
pub use self::sample::Sample;
pub use self::slide::{SLIDE, Slide};
use crate::engine::{Control, Options};
use crate::problems::shared::solve::watch;
use crate::problems::{Error, Problem, Solution, Solved};

/// The effort of an algorithm that searches. More finds better layouts, but keeps the class
/// waiting.
const ITERATIONS: u64 = 20_000;

// These are indices of the palette's line colours. The proofs' sentences call them by name.
const BLUE: u8 = 0;
const ORANGE: u8 = 1;
const GREEN: u8 = 2;

/// A demonstration that is ready to be shown.
pub struct Lesson {
    /// The list, and the id of the algorithm that runs on it.
    pub source: Option<(Problem, &'static str)>,
    pub last_step: usize,
    slide: Box<dyn Fn(usize) -> Slide + Send + Sync>,
}

impl Lesson {
    fn new(last_step: usize, slide: impl Fn(usize) -> Slide + Send + Sync + 'static) -> Self {
        Self {
            source: None,
            last_step,
            slide: Box::new(slide),
        }
    }

    fn with_source(self, problem: Problem, algorithm: &'static str) -> Self {
        Self {
            source: Some((problem, algorithm)),
            ..self
        }
    }

    /// A step beyond the last gives the last slide.
    pub fn slide(&self, step: usize) -> Slide {
        (self.slide)(step.min(self.last_step))
    }
}

/// Solves a problem, and records the steps.
fn watched(problem: Problem, algorithm: &str) -> Result<Arc<Solved>, Error> {
    watched_under(&Control::default(), problem, algorithm)
}

/// As [`watched`], for a list so long that the user may not want to wait.
fn watched_under(
    control: &Control,
    problem: Problem,
    algorithm: &str,
) -> Result<Arc<Solved>, Error> {
    let options = Options {
        control: control.clone(),
        ..Options::repeatable(ITERATIONS)
    };
    watched_with(problem, algorithm, options)
}

fn watched_with(problem: Problem, algorithm: &str, options: Options) -> Result<Arc<Solved>, Error> {
    let (solution, recording) = watch(&problem, algorithm, &options)?;
    Ok(Arc::new(Solved::new(problem, solution, Some(recording))))
}

/// A layout that is shown whole, without steps.
fn without_steps(problem: &Problem, solution: Solution) -> Arc<Solved> {
    Arc::new(Solved::new(problem.clone(), solution, None))
}
