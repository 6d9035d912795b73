//! The one reader of users' tables: for files, for the clipboard and for the command line.

mod benchmark;
mod delimited;
#[cfg(test)]
mod tests;

use std::path::Path;

use super::settings::Setting;
use super::{Edit, FileError, Job, Row, Table, files};
use crate::model::{ProblemKind, TableKind, limits, words};

pub use delimited::grid;

/// Rows for a table, still as text.
#[derive(Debug, Default)]
pub struct Import {
    pub rows: Vec<Row>,
    /// The line of the text that each row came from, from 1.
    pub lines: Vec<usize>,
    /// What a benchmark file says of its container.
    pub settings: Vec<(&'static Setting, String)>,
    /// What was passed over.
    pub notes: Vec<String>,
}

impl Import {
    /// Reads a table or a benchmark, told apart by content. `instance` counts from 1.
    pub fn parse(text: &str, problem: ProblemKind, table: &Table, instance: usize) -> Result<Self, String> {
        let mut instances = match benchmark::read(text, problem, table) {
            Some(instances) => instances?,
            None => vec![delimited::read(text, table)?],
        };
        if (1..=instances.len()).contains(&instance) {
            Ok(instances.swap_remove(instance - 1))
        } else {
            Err(format!("it holds {}, so there is no instance {instance}", words::counted(instances.len(), "instance")))
        }
    }

    /// Reads the items of a job from a file.
    pub fn load(path: &Path, job: &Job, instance: usize) -> Result<Self, FileError> {
        Self::parse(&files::read_text(path)?, job.kind, job.items(), instance)
            .map_err(|cause| FileError::new(path, cause))
    }

    /// The edits that put this in the place of a job's items.
    pub fn replacing(&self, job: &Job) -> Vec<Edit> {
        let rows = Edit::Rows { table: TableKind::Items, range: 0..job.items().rows.len(), rows: self.rows.clone() };
        self.settings.iter().map(|(setting, text)| Edit::setting(setting, text)).chain([rows]).collect()
    }

    /// `Pasted 3 rows; the column "colour" is not used`.
    pub fn summary(&self, verb: &str) -> String {
        let rows = format!("{verb} {}", words::counted(self.rows.len(), "row"));
        [&rows].into_iter().chain(&self.notes).cloned().collect::<Vec<_>>().join("; ")
    }

    fn push(&mut self, line: usize, row: Row) -> Result<(), String> {
        if self.rows.len() as u64 == limits::ITEMS {
            return Err(format!("row {line} is over the limit of {} items", words::grouped(limits::ITEMS)));
        }
        self.rows.push(row);
        self.lines.push(line);
        Ok(())
    }
}
