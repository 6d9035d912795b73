//! The columns that the user has chosen for a header, kept for the next table that has it.

use serde::{Deserialize, Serialize};

use crate::formats::import::{Column, Reading};
use crate::problems::ProblemKind;

/// The headers that are remembered. The one that was used longest ago goes first.
const MOST_MAPPINGS: usize = 100;

/// The newest comes first.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Mappings(Vec<Mapping>);

/// The fields are stored under their names, so renaming one loses what users have chosen.
#[derive(Clone, Serialize, Deserialize)]
pub struct Mapping {
    problem: String,
    titles: Vec<String>,
    /// By the names that `--columns` takes.
    columns: Vec<String>,
    unchecked_columns: Vec<usize>,
}

impl Mappings {
    pub fn get(&self, problem: ProblemKind, titles: &[String]) -> Option<&Mapping> {
        self.0
            .iter()
            .find(|mapping| mapping.is_for(problem, titles))
    }

    /// Remembers the columns of a reading. One that leaves them to the importer makes it forget.
    pub fn set(&mut self, problem: ProblemKind, titles: &[String], reading: &Reading) {
        self.0.retain(|mapping| !mapping.is_for(problem, titles));
        if let Some(columns) = &reading.columns
            && !titles.is_empty()
        {
            let mapping = Mapping {
                problem: problem.id().into(),
                titles: titles.to_vec(),
                columns: columns.iter().map(Column::to_string).collect(),
                unchecked_columns: reading.unchecked_columns.clone(),
            };
            self.0.insert(0, mapping);
            self.0.truncate(MOST_MAPPINGS);
        }
    }
}

impl Mapping {
    fn is_for(&self, problem: ProblemKind, titles: &[String]) -> bool {
        self.problem == problem.id() && self.titles == titles
    }

    /// Returns whether that could be done, which takes all its columns to be among the `known`.
    pub fn put_into(&self, reading: &mut Reading, known: &[Column]) -> bool {
        let columns = self.columns.iter().map(|name| Column::named(name, known));
        reading.columns = columns.collect();
        reading.unchecked_columns = self.unchecked_columns.clone();
        reading.columns.is_some()
    }
}
