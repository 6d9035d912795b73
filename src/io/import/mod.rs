//! The one reader of users' tables: for files, for the clipboard and for the command line.

mod benchmark;
mod delimited;
#[cfg(test)]
mod tests;

use std::path::Path;

use super::settings::{self, Setting};
use super::{Edit, FileError, Job, Row, Table, files};
use crate::model::{Field, ProblemKind, TableKind, limits, words};

pub use delimited::{cells, grid};

/// Rows for a table, still as text.
#[derive(Debug, Default)]
pub struct Import {
    /// The columns of the rows.
    pub fields: Vec<Field>,
    pub rows: Vec<Row>,
    /// The line of the text that each row came from, from 1.
    pub lines: Vec<usize>,
    /// What a benchmark file says of its container.
    pub settings: Vec<(&'static Setting, String)>,
    /// Likewise of its bars: their length.
    pub stock: Option<String>,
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
        let Some(instances) = instances else { return delimited::read(text, problem, table) };
        let mut import = Self::of(&instances[instance - 1], problem, table)?;
        import.notes.extend((count > 1).then(|| {
            format!("this is instance {instance} of {count} {}", instances[instance - 1].name).trim_end().to_owned()
        }));
        Ok(import)
    }

    fn of(instance: &benchmark::Instance, problem: ProblemKind, table: &Table) -> Result<Self, String> {
        let axes = instance.items.first().map(|entry| entry.sides.len()).filter(|_| problem.has_any_axes());
        let table = &table
            .without_rows()
            .with_sides(&axes.map_or_else(|| table.sides().collect(), |axes| problem.sides(axes)), "");
        let (mut import, sides) =
            (Self { fields: table.fields.clone(), ..Self::default() }, table.sides().collect::<Vec<_>>());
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
            (ProblemKind::Bins, _) if instance.container.len() == sides.len() => {
                import.settings.push((&settings::BIN, instance.container.join("×")));
            }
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
        let rows = Edit::Items(Table { fields: self.fields.clone(), rows: self.rows.clone() });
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
