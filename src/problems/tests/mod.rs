//! Tests that go through every problem.

mod algorithms;
mod conversion;
#[cfg(unix)]
pub mod programs;
mod samples;
mod steering;
pub mod verifier;
