//! Text in and out: what users type, the files that they bring, projects, and exports.

pub mod catalogues;
mod conversion;
pub mod delimited;
mod dxf;
pub mod export;
pub mod files;
pub mod foreign;
pub mod handover;
pub mod import;
mod job;
mod of_problem;
mod project;
mod request;
pub mod result;
pub mod settings;
pub mod sheet;
pub mod spelling;
mod table;
pub mod values;
mod xlsx;

pub use conversion::{Conversion, Originals};
pub use files::FileError;
pub use job::{Edit, Job};
pub use project::Project;
pub use request::Request;
pub use table::{Row, Table};
