//! Cutting stock: pieces from the fewest or cheapest bars.

pub mod algorithms;
pub mod batches;
pub mod bounds;
mod check;
mod page;
pub mod report;
mod scene;
pub mod settings;
pub mod task;
mod verify;

use super::{CommandHelp, Definition};
use crate::job::Feature;
use crate::job::settings::DEFAULT_ALGORITHM;
use crate::model::Measure;

pub static DEFINITION: Definition = Definition {
    form: &settings::FORM,
    algorithms: algorithms::all,
    quick_algorithm: DEFAULT_ALGORITHM,
    program_features: &[
        Feature::PROGRAM,
        settings::MAX_BARS.feature(),
        settings::MIXED_STOCK,
    ],
    measures: &[
        Measure::ContainersInUse,
        Measure::Placements,
        Measure::Enclosed,
        Measure::Cost,
    ],
    may_maximize: true,
    catalogues: None,
    command: CommandHelp {
        about: "Cut pieces from the fewest or cheapest bars",
        table: "A table with the column length, and perhaps name, count and material",
    },
    report_title: "Cutting plan",
    page: &page::PAGE,
};
