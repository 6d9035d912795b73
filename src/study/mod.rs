//! Inputs made on purpose, and what can be learned from a solution.

pub mod bank;
pub mod compare;
pub mod cutting;
mod generate;

pub use generate::{Generator, Shape};
