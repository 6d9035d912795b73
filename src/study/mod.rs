//! Inputs made on purpose, and what can be learned from a solution.

pub mod adversary;
pub mod bad_list;
pub mod bank;
pub mod compare;
pub mod cutting;
pub mod experiment;
mod generate;
mod verdict;
pub mod worst_cases;

pub use generate::{Generator, Shape};
pub use verdict::Verdict;
