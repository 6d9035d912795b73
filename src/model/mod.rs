//! Lengths, items, problems, layouts, and the verifier. Nothing here solves or draws.

mod amount;
mod bins;
mod check;
mod duct;
mod fault;
mod geometry;
mod hull;
mod item;
mod layout;
mod length;
pub mod limits;
mod problem;
mod quantity;
mod stock;
mod unit;
mod vector;
mod verify;
pub(crate) mod words;

pub use amount::Amount;
pub use bins::Bins;
pub use duct::{Duct, Filter, Minimize};
pub use fault::{Fault, Field, Place, TableKind};
pub use geometry::{Coordinates, Cuboid};
pub use hull::Hull;
pub use item::{Item, Turning};
pub use layout::{Container, Layout, Placement, Unplaced, WhyUnplaced};
pub use length::{Length, ParseLengthError, round_step};
pub use problem::{Problem, ProblemKind, Schedule, Strip, Task};
pub use quantity::Quantity;
pub use stock::{Cut, Stock};
pub(crate) use unit::Rounding;
pub use unit::Unit;
pub use vector::Vector;
pub(crate) use verify::{Measure, covers_enough, is_partial, objective};
pub use verify::{Violation, verify, verify_geometry};
