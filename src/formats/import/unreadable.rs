//! Why a table cannot be read.

use std::fmt;

use super::Column;
use crate::model::words;

/// What is wrong with a table, and how the user can put it right.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unreadable {
    pub cause: String,
    /// The option that would settle it.
    pub option: Option<Remedy>,
}

/// What the user can state about a table that leaves it open. It prints as command-line options.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// What each column holds.
    Columns,
    /// Likewise, with a list that would do.
    ColumnsSuchAs(Vec<Column>),
    /// The line of the header, from 1.
    HeaderRow(usize),
    /// The instance or sheet, from 1.
    Instance(usize),
    DecimalSign,
    Separator,
}

impl fmt::Display for Remedy {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Columns => write!(formatter, "--columns"),
            Self::ColumnsSuchAs(columns) => {
                let mut names: Vec<_> = columns.iter().map(Column::to_string).collect();
                // Columns that are not named are skipped, so one skip at the end says enough.
                let last_used = columns.iter().rposition(|&column| column != Column::Unused);
                names.truncate(last_used.map_or(0, |index| index + 1) + 1);
                write!(formatter, "--columns {}", names.join(","))
            }
            Self::HeaderRow(line) => write!(formatter, "--header-row {line}"),
            Self::Instance(number) => write!(formatter, "--instance {number}"),
            Self::DecimalSign => write!(formatter, "--decimal point or --decimal comma"),
            Self::Separator => write!(formatter, "--separator comma or --separator space"),
        }
    }
}

impl Unreadable {
    pub(super) fn settled_by(cause: String, option: Remedy) -> Self {
        Self {
            cause,
            option: Some(option),
        }
    }

    /// Whether naming the columns would settle it.
    pub fn asks_for_columns(&self) -> bool {
        matches!(
            self.option,
            Some(Remedy::Columns | Remedy::ColumnsSuchAs(_))
        )
    }

    pub(super) fn in_row(self, line: usize) -> Self {
        Self {
            cause: format!("row {line}: {}", self.cause),
            ..self
        }
    }

    pub(super) fn in_sheet(self, name: &str) -> Self {
        Self {
            cause: format!("sheet {}: {}", words::quoted(name), self.cause),
            ..self
        }
    }
}

impl From<String> for Unreadable {
    fn from(cause: String) -> Self {
        Self {
            cause,
            option: None,
        }
    }
}

impl fmt::Display for Unreadable {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.cause)?;
        if let Some(option) = &self.option {
            write!(formatter, "; settle it with {option}")?;
        }
        Ok(())
    }
}

/// What is wrong with one cell of a row.
pub struct BadCell {
    /// The index of the cell, from 0.
    pub column: usize,
    pub cause: String,
}

impl BadCell {
    pub fn in_row(self, line: usize) -> Unreadable {
        format!("row {line}, column {}: {}", self.column + 1, self.cause).into()
    }
}
