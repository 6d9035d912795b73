//! From text to a problem.

use std::time::Duration;

use super::Job;
use super::settings::{self, Group, Kind, Setting};
use super::values::{self, Read};
use crate::model::{Fault, Field, Item, Place, Problem, ProblemKind, Strip, TableKind, Task, Unit, words};
use crate::scene::Solved;
use crate::solve::{self, Algorithm, Error, Options};

/// A job that has been read without fault.
#[derive(Debug)]
pub struct Request {
    pub problem: Problem,
    pub algorithm: &'static Algorithm,
    pub options: Options,
}

impl Request {
    pub fn solve(self) -> Result<Solved, Error> {
        let solution = solve::solve(&self.problem, self.algorithm.id(), &self.options)?;
        Ok(Solved { problem: self.problem, solution, recording: None })
    }

    /// Solves, and keeps every step.
    pub fn watch(self) -> Result<Solved, Error> {
        let (solution, recording) = solve::watch(&self.problem, self.algorithm.id(), &self.options)?;
        Ok(Solved { problem: self.problem, solution, recording: Some(recording) })
    }
}

impl Job {
    /// Reads the job, or says everything that is wrong with it: settings first, then row by row.
    pub fn request(&self) -> Result<Request, Vec<Fault>> {
        let mut reader = Reader { job: self, faults: Vec::new() };
        let algorithm = reader
            .setting(&settings::ALGORITHM, |id| Algorithm::find(self.kind, id).map_err(|error| error.to_string()));
        let (problem, options) = (reader.problem(), reader.options());

        // An unreadable text was read as 0, of which the model need not complain again.
        let unreadable: std::collections::HashSet<_> = reader.faults.iter().map(|fault| fault.place).collect();
        let mut faults = reader.faults;
        faults.extend(problem.faults().into_iter().filter(|fault| !unreadable.contains(&fault.place)));
        faults.sort_by_key(|fault| match fault.place {
            Place::Cell { table, row, .. } => Some((table, row)),
            Place::Table(table) => Some((table, 0)),
            Place::Setting(_) => None,
        });
        match algorithm {
            Some(algorithm) if faults.is_empty() => Ok(Request { problem, algorithm, options }),
            _ => Err(faults),
        }
    }

    /// Whether a setting has any effect with the algorithm that is chosen.
    pub fn uses(&self, setting: &Setting) -> bool {
        match setting.group {
            Group::Problem | Group::Algorithm => true,
            Group::Only(feature) => self.algorithm().is_some_and(|algorithm| algorithm.has(feature)),
        }
    }
}

struct Reader<'a> {
    job: &'a Job,
    faults: Vec<Fault>,
}

impl Reader<'_> {
    fn note<T>(&mut self, place: Place, read: Read<T>) -> Option<T> {
        read.map_err(|message| self.faults.push(Fault::new(place, message))).ok()
    }

    /// `None` if the setting is wrong, or is optional and not given, or is not used.
    fn setting<T>(&mut self, setting: &Setting, read: impl Fn(&str) -> Read<T>) -> Option<T> {
        let text = self.job.value(setting);
        let wanted = (setting.required || !text.is_empty()) && self.job.uses(setting);
        if wanted { self.note(Place::Setting(setting.key), read(text)) } else { None }
    }

    fn choice<T>(&mut self, setting: &Setting, find: impl Fn(&str) -> Option<T>) -> Option<T> {
        let choices = if let Kind::Choice(choices) = setting.kind { choices } else { &[] };
        let known = || words::listed(choices.iter().map(|&(value, _)| value), "or");
        self.setting(setting, |text| find(text).ok_or_else(|| format!("{} is not {}", words::quoted(text), known())))
    }

    fn cell<T: Default>(&mut self, table: TableKind, row: usize, field: Field, read: impl Fn(&str) -> Read<T>) -> T {
        self.note(Place::Cell { table, row, field }, read(self.job.table(table).cell(row, field))).unwrap_or_default()
    }

    fn problem(&mut self) -> Problem {
        let task = match self.job.kind {
            ProblemKind::Strip => Task::Strip(Strip {
                width: self.setting(&settings::WIDTH, values::length).unwrap_or_default(),
                count: self.setting(&settings::STRIPS, values::small_whole).unwrap_or(1),
            }),
        };
        Problem {
            task,
            unit: self.choice(&settings::UNIT, Unit::from_symbol).unwrap_or_default(),
            gap: self.setting(&settings::GAP, values::length).unwrap_or_default(),
            margin: self.setting(&settings::MARGIN, values::length).unwrap_or_default(),
            rotate: self.setting(&settings::ROTATE, values::switch).unwrap_or_default(),
            items: (0..self.job.items().rows.len()).map(|row| self.item(row)).collect(),
        }
    }

    fn item(&mut self, row: usize) -> Item {
        let table = self.job.items();
        Item {
            name: table.cell(row, Field::Name).trim().to_owned(),
            size: table.sides().map(|side| self.cell(TableKind::Items, row, side, values::length)).collect(),
            count: self.note(Place::item(row, Field::Count), values::count(table.cell(row, Field::Count))).unwrap_or(1),
            turning: self.cell(TableKind::Items, row, Field::Rotate, values::turning),
        }
    }

    fn options(&mut self) -> Options {
        let iterations = self.setting(&settings::ITERATIONS, values::whole);
        let timed = iterations.is_none() || !self.job.typed(&settings::TIME).trim().is_empty();
        Options {
            time: self.setting(&settings::TIME, values::number).filter(|_| timed).map(Duration::from_secs_f64),
            iterations,
            seed: self.setting(&settings::SEED, values::whole).unwrap_or_default(),
            threads: self.setting(&settings::THREADS, values::small_whole).map(|threads| threads as usize),
            ..Options::default()
        }
    }
}
