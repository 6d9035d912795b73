//! Inputs made on purpose, and what can be learned from a solution.

pub mod bank;
pub mod cutting;
mod generate;

pub use generate::{Generator, Shape};
