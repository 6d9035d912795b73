//! What a designer needs to know of a filter bank: its plates, its frame, its airflow, and the
//! ducts near it.

mod airflow;
mod clearance;
mod design;
mod ducts;
mod fitness;
mod parts;
mod payback;

pub use airflow::Airflow;
pub use clearance::room_for_frame;
pub use design::{Built, Design, UsedFilter};
pub use ducts::{Nearby, Survey};
pub use fitness::{AreaNeeded, Fitness};
pub use parts::{Part, PartKind};
pub use payback::{Alternative, alternatives};
