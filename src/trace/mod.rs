//! What an algorithm reports while it works, the replay of that, and the budget that stops it.

mod budget;
mod history;
mod recording;

pub use budget::{Budget, Control, Improvement, Stopped};
pub use recording::{Mark, MarkId, MarkKind, Measures, Node, Recording, Trace};
