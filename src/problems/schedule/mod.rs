//! Scheduling on equal machines, to the least makespan.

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
    measures: &[Measure::HighestTop],
    may_maximize: false,
    catalogues: None,
    command: CommandHelp {
        about: "Share jobs among equal machines, to the least makespan",
        table: "A table with the column length, and perhaps name and count",
    },
    report_title: "Schedule",
    page: &page::PAGE,
};
