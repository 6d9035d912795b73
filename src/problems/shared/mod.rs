//! What every problem goes through: reading, checking, solving, verifying, drawing and reporting.

pub mod algorithm;
pub mod attachment;
pub mod check;
pub mod columns;
pub mod compare;
pub mod definition;
pub mod error;
pub mod guarantee;
mod job_of_problem;
pub mod json;
pub mod kinds;
mod labels;
pub mod outside;
pub mod page;
pub mod problem;
pub mod program;
pub mod replay;
pub mod report;
pub mod request;
pub mod shortfall;
pub mod solution;
pub mod solve;
pub mod solved;
pub mod step;
pub mod tracker;
pub mod verdict;
pub mod verify;
