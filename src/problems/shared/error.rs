//! Why there is no solution.

use super::program::Cause;
use super::solution::Solution;
use crate::engine::Stopped;
use crate::model::{Fault, Layout, Violation};

/// Why [`solve`](crate::solve) gave no solution.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The problem or the options make no sense, or are past a limit.
    #[error("{}", .0.iter().map(Fault::to_string).collect::<Vec<_>>().join("\n"))]
    Invalid(Vec<Fault>),
    /// The problem has no algorithm of that id.
    #[error("{0}")]
    UnknownAlgorithm(String),
    /// The algorithm cannot honour something that is asked.
    #[error("{0}")]
    Unsupported(String),
    /// [`Control::stop`](crate::Control::stop) came before there was a layout.
    #[error("stopped before there was a layout")]
    Stopped,
    /// The verifier refused the result. This is a bug in orthopack.
    #[error("{algorithm} gave a wrong result, which is a bug in orthopack: {detail}")]
    #[non_exhaustive]
    Unsound {
        /// The algorithm's id.
        algorithm: &'static str,
        /// The first thing that is wrong.
        detail: String,
    },
    /// The verifier refused the layout of an algorithm of your own; see
    /// [`Run::own`](crate::Run::own).
    #[error("the layout is not valid: {detail}")]
    #[non_exhaustive]
    Rejected {
        /// The rules that it breaks, up to a thousand.
        violations: Vec<Violation>,
        /// The layout as far as it came, which the violations' indices refer to.
        layout: Box<Layout>,
        /// The first violation in words.
        detail: String,
    },
    /// The user's program went wrong. Only the window and the command line run one.
    #[doc(hidden)]
    #[error("{0}")]
    Program(String),
}

impl From<Stopped> for Error {
    fn from(Stopped: Stopped) -> Self {
        Self::Stopped
    }
}

/// Why a run gave no solution. The ranking shows a refusal's cause alone, and everybody else gets
/// an [`Error`].
#[derive(Debug)]
pub enum Halt {
    Refused(Refusal),
    Failed(Error),
    /// The user's program went wrong, and this is how far it came.
    Faulty(Box<Solution>),
}

/// An algorithm's reason for not taking a job.
#[derive(Debug)]
pub struct Refusal {
    /// A clause that follows the algorithm's id, as in "cannot turn items".
    pub cause: String,
    /// The option that asks for what it cannot do.
    pub option: Option<&'static str>,
    /// What the user can do about it, as in "choose best".
    pub advice: Option<String>,
}

impl Refusal {
    pub fn new(cause: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            option: None,
            advice: None,
        }
    }

    pub fn advising(self, advice: impl Into<String>) -> Self {
        Self {
            advice: Some(advice.into()),
            ..self
        }
    }

    /// The error of the algorithm with that id.
    pub fn into_error(self, algorithm: &str) -> Error {
        let mut message = format!("{algorithm} {}", self.cause);
        if let Some(option) = self.option {
            message += &format!(" (\"{option}\")");
        }
        if let Some(advice) = self.advice {
            message += &format!("; {advice}");
        }
        Error::Unsupported(message)
    }
}

impl Halt {
    /// The error of the algorithm with that id.
    pub fn into_error(self, algorithm: &str) -> Error {
        match self {
            Self::Refused(refusal) => refusal.into_error(algorithm),
            Self::Failed(error) => error,
            Self::Faulty(solution) => match &solution.program_faults()[0] {
                fault if fault.cause == Cause::Stopped => Error::Stopped,
                fault => Error::Program(fault.with_step()),
            },
        }
    }
}

impl From<Refusal> for Halt {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl From<Stopped> for Halt {
    fn from(stopped: Stopped) -> Self {
        Self::Failed(stopped.into())
    }
}
