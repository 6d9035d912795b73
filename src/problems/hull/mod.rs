//! The rectangle of least area around a set of rectangles.

pub mod algorithms;
pub mod bounds;
mod check;
mod page;
pub mod report;
mod scene;
pub mod settings;
pub mod task;
mod verify;

use super::{CommandHelp, Definition};
use crate::job::settings::DEFAULT_ALGORITHM;
use crate::model::Measure;

pub static DEFINITION: Definition = Definition {
    form: &settings::FORM,
    algorithms: algorithms::all,
    quick_algorithm: DEFAULT_ALGORITHM,
    program_features: &[],
    measures: &[Measure::Enclosed],
    may_maximize: false,
    catalogues: None,
    command: CommandHelp {
        about: "Enclose rectangles in the least area",
        table: "A table with the columns width and height, and perhaps name, count and rotate",
    },
    report_title: "Packing plan",
    page: &page::PAGE,
};
