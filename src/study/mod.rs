//! Inputs made on purpose.

mod generate;

pub use generate::{Generator, Shape};
