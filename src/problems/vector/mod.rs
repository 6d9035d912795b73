//! Vector packing, with items that may come and go and may have colours.

pub mod algorithms;
pub mod bounds;
mod check;
mod page;
pub mod report;
mod scene;
pub mod settings;
pub mod task;
pub mod timeline;
mod verify;

use super::{CommandHelp, Definition};
use crate::job::settings::DEFAULT_ALGORITHM;
use crate::model::Measure;

pub static DEFINITION: Definition = Definition {
    form: &settings::FORM,
    algorithms: algorithms::all,
    quick_algorithm: DEFAULT_ALGORITHM,
    program_features: &[],
    measures: &[Measure::ContainersAtOnce],
    may_maximize: false,
    catalogues: None,
    command: CommandHelp {
        about: "Pack items that take several resources, come and go, or have colours",
        table: "A table with one column a resource, and perhaps name, count, colour, arrive \
                and leave",
    },
    report_title: "Packing plan",
    page: &page::PAGE,
};
