//! What algorithms work with: the board, budgets, recordings, searches, free spaces, skylines,
//! linear programmes, and the process of a user's own program.

mod archive;
mod board;
mod budget;
pub mod fit;
mod history;
mod line;
mod meter;
mod options;
mod pin;
pub mod plane;
pub mod program;
mod recording;
pub mod search;
pub mod simplex;
pub mod spaces;

pub use board::{Board, Effort};
pub use budget::{Budget, Control, Improvement, Stopped};
pub use line::Line;
pub use meter::{Meter, Standing, Totals};
pub use options::{Detour, ItemOrder, Options, SpaceRule};
pub use pin::Pin;
pub use recording::{
    BranchEnd, EarlierLayout, Mark, MarkId, MarkKind, Measures, Node, Recording, Trace,
};
