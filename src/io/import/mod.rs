//! The one reader of users' tables: for files, for the clipboard and for the command line.

mod benchmark;
mod delimited;
#[cfg(test)]
mod tests;

use std::path::Path;

use super::settings::{self, Setting};
use super::{Edit, FileError, Job, Row, Table, files};
use crate::model::{Field, ProblemKind, TableKind, limits, words};

pub use delimited::grid;

/// Rows for a table, still as text.
#[derive(Debug, Default)]
pub struct Import {
    pub rows: Vec<Row>,
    /// The line of the text that each row came from, from 1.
    pub lines: Vec<usize>,
    /// What a benchmark file says of its container.
    pub settings: Vec<(&'static Setting, String)>,
    /// Likewise of its bars: their length.
    pub stock: Option<String>,
    /// The names of all instances of the file, if it is a benchmark.
    pub instances: Vec<String>,
    /// What was passed over.
    pub notes: Vec<String>,
}

impl Import {
    /// Reads a table or a benchmark, told apart by content. `instance` counts from 1.
    pub fn parse(text: &str, problem: ProblemKind, table: &Table, instance: usize) -> Result<Self, String> {
        let is_linear = table.sides().count() == 1;
        let instances = benchmark::read(text, is_linear).filter(|_| problem != ProblemKind::Filters).transpose()?;
        let count = instances.as_ref().map_or(1, Vec::len);
        if !(1..=count).contains(&instance) {
            return Err(format!("it holds {}, so there is no instance {instance}", words::counted(count, "instance")));
        }
        let Some(instances) = instances else { return delimited::read(text, table) };
        let name = |(number, instance): (usize, &benchmark::Instance)| {
            format!("{number}: {} ({})", instance.name, words::counted(instance.items.len(), "row")).replace(":  ", " ")
        };
        Ok(Self {
            instances: (1..).zip(&instances).map(name).collect(),
            ..Self::of(&instances[instance - 1], problem, table)?
        })
    }

    fn of(instance: &benchmark::Instance, problem: ProblemKind, table: &Table) -> Result<Self, String> {
        let (mut import, sides) = (Self::default(), table.sides().collect::<Vec<_>>());
        if let Some(entry) = instance.items.first().filter(|entry| entry.sides.len() != sides.len()) {
            return Err(format!(
                "its items have {}, and this problem's have {}",
                words::counted(entry.sides.len(), "side"),
                sides.len()
            ));
        }
        match (problem, instance.container.first().map(|&side| side.to_owned())) {
            (ProblemKind::Cut, length) => import.stock = length,
            (ProblemKind::Strip, Some(width)) => import.settings.push((&settings::WIDTH, width)),
            _ => {}
        }
        for entry in &instance.items {
            let cell = |field| match field {
                Field::Name => entry.name,
                Field::Count => entry.count,
                Field::Rotate => &entry.rotate,
                _ => sides.iter().position(|&side| side == field).map_or("", |axis| entry.sides[axis]),
            };
            import.push(entry.line, table.row_from(cell))?;
        }
        Ok(import)
    }

    /// Reads the items of a job from a file.
    pub fn load(path: &Path, job: &Job, instance: usize) -> Result<Self, FileError> {
        Self::parse(&files::read_text(path)?, job.kind, job.items(), instance)
            .map_err(|cause| FileError::new(path, cause))
    }

    /// The edits that put this in the place of a job's items.
    pub fn replacing(&self, job: &Job) -> Vec<Edit> {
        let rows = job.replacing(TableKind::Items, self.rows.clone());
        let stock = self.stock.as_ref().map(|length| {
            let bar = job.table(TableKind::Stock).row_from(|field| if field == Field::Length { length } else { "" });
            job.replacing(TableKind::Stock, vec![bar])
        });
        self.settings.iter().map(|(setting, text)| Edit::setting(setting, text)).chain(stock).chain([rows]).collect()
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
