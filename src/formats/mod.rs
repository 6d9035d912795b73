//! Files in and out: the tables that users bring, projects, results and exports.

pub mod catalogues;
pub mod delimited;
mod dxf;
pub mod export;
pub mod files;
pub mod foreign;
pub mod import;
pub mod order;
mod project;
pub mod result;
pub mod sheet;
mod xlsx;

pub use files::FileError;
pub use project::Project;
