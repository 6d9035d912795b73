//! Filter banks: a grid of catalogue filters that covers enough of a duct.

pub mod algorithms;
pub mod bank;
pub mod bounds;
pub mod catalogues;
mod check;
pub mod order;
mod page;
pub mod report;
pub mod scene;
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
    measures: &[Measure::Placements, Measure::Cost],
    may_maximize: false,
    catalogues: Some(&catalogues::CATALOGUES),
    command: CommandHelp {
        about: "Cover a duct with a bank of filters",
        table: "A catalogue with the columns width and height, and perhaps name, cost, airflow, \
                pressure_drop, final_drop, class, frame_width, frame_height and enabled",
    },
    report_title: "Filter bank",
    page: &page::PAGE,
};
