//! From a job's table of units to a request for each.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::{Order, OrderedUnit};
use crate::engine::{Control, Options};
use crate::job::paperwork::{NAME, usual_name};
use crate::job::{Edit, Job, Reader, Row, RowReader, Setting, Table, values};
use crate::model::{Amount, Fault, Field, Length, Place, TableKind, limits, words};
use crate::problems::filters::bank::Design;
use crate::problems::filters::settings::{
    AIRFLOW, COVERAGE, DUCT, FIND_DUCT, MARGIN, MAX_HEIGHT, MAX_WIDTH, STAGES, WITHIN_LIMITS,
};
use crate::problems::{Error, Request};

/// The columns whose text stands for that of a setting. An empty cell stands for the setting's
/// default, and not for the job's value, which changes with every duct that is sized.
const OVERRIDES: [(Field, &Setting); 2] = [(Field::Coverage, &COVERAGE), (Field::Stages, &STAGES)];

/// The units of a job, read without fault.
pub struct OrderRequest {
    /// Each with its count. There is at least one.
    units: Vec<(Request, u32)>,
    warnings: Vec<String>,
}

/// A row of the table.
struct Entry {
    name: String,
    size: [Length; 2],
    airflow: Option<Amount>,
    count: u32,
    /// The texts of its [`OVERRIDES`].
    overrides: [String; 2],
}

impl Entry {
    fn read(row: &mut RowReader) -> Self {
        Self {
            name: row.text(Field::Name).to_owned(),
            size: [Field::Width, Field::Height].map(|side| row.length(side)),
            airflow: row.optional(Field::Airflow, values::airflow),
            count: row.value(Field::Count, copies).unwrap_or(1),
            overrides: OVERRIDES.map(|(field, _)| row.text(field).to_owned()),
        }
    }

    fn name_if_unnamed(&mut self, row: usize) {
        if self.name.is_empty() {
            self.name = usual_name(row);
        }
    }

    /// The edits that make a job this unit's. Every unit is sized within its limits.
    fn edits(&self) -> Vec<Edit> {
        let airflow = self.airflow.map(|flow| AIRFLOW.text(&flow));
        let mut edits = vec![
            Edit::setting(&NAME, &self.name),
            Edit::value(&DUCT, &self.size),
            Edit::setting(&AIRFLOW, airflow.unwrap_or_default()),
            Edit::value(&WITHIN_LIMITS, &true),
            Edit::setting(&FIND_DUCT, ""),
        ];
        for ((_, setting), text) in OVERRIDES.into_iter().zip(&self.overrides) {
            edits.push(Edit::setting(setting, text));
        }
        edits
    }

    /// The column that gave the setting at a place, if one did.
    fn column_for(&self, place: Place, margin: Length) -> Option<Field> {
        let [width, height] = self.size;
        let is_all_margin = width.min(height) <= margin * 2;
        if place == DUCT.place() || (place == MARGIN.place() && is_all_margin) {
            // A side is at fault for being too short, or else for being too long.
            let is_height = if is_all_margin {
                height < width
            } else {
                height > width
            };
            return Some(if is_height {
                Field::Height
            } else {
                Field::Width
            });
        }
        if place == AIRFLOW.place() {
            return Some(Field::Airflow);
        }
        let mut overrides = OVERRIDES.into_iter();
        let given = overrides.find(|(_, setting)| place == setting.place());
        given.map(|(field, _)| field)
    }
}

fn copies(text: &str) -> values::Read<u32> {
    match values::count(text)? {
        0 => Err("must be at least 1".into()),
        count => Ok(count),
    }
}

impl OrderRequest {
    /// Reads a job's units, or says what is wrong with them or with what they share.
    pub fn of(job: &Job) -> Result<Self, Vec<Fault>> {
        let entries = read_entries(job)?;
        let mut shared = job.clone();
        shared.apply(job.replacing(TableKind::Units, Vec::new()));
        shared.apply(Edit::setting(&MAX_WIDTH, ""));
        shared.apply(Edit::setting(&MAX_HEIGHT, ""));
        let warnings = std::mem::take(&mut shared.warnings);

        let margin = job.value(&MARGIN).unwrap_or_default();
        let mut units = Vec::new();
        let mut faults = Vec::new();
        for (row, entry) in entries.iter().enumerate() {
            let mut own = shared.clone();
            for edit in entry.edits() {
                own.apply(edit);
            }
            match own.request() {
                Ok(request) => units.push((request, entry.count)),
                Err(found) => faults.extend(
                    found
                        .into_iter()
                        .map(|fault| located(fault, row, entry, margin)),
                ),
            }
        }
        // A fault in the catalogue is found again with every unit.
        let mut places = HashSet::new();
        faults.retain(|fault| places.insert(fault.place));
        if faults.is_empty() {
            Ok(Self { units, warnings })
        } else {
            Err(faults)
        }
    }

    /// The job's limits on a search, which are also those for the cutting plan.
    pub fn options(&self) -> Options {
        self.units[0].0.options.clone()
    }

    /// Sizes every unit. The order has no cutting plan yet.
    pub fn solve(self, control: &Control) -> Result<Order, Error> {
        let mut units = Vec::new();
        for (mut request, count) in self.units {
            if control.is_stopped() {
                return Err(Error::Stopped);
            }
            request.options.control = control.clone();
            let solved = Arc::new(request.solve()?);
            units.push(OrderedUnit { solved, count });
        }
        Ok(Order {
            units,
            plan: None,
            warnings: self.warnings,
        })
    }
}

impl Job {
    /// The edit that gives each unit the job's coverage and stages, where it has none of its own.
    pub fn filling_in_units(&self) -> Edit {
        let units = self.table(TableKind::Units);
        let filled = |row| {
            units.row_from(|field| {
                let own = units.cell(row, field);
                match OVERRIDES.into_iter().find(|&(column, _)| column == field) {
                    Some((_, setting)) if own.trim().is_empty() => self.typed(setting),
                    _ => own,
                }
            })
        };
        self.replacing(
            TableKind::Units,
            (0..units.rows.len()).map(filled).collect(),
        )
    }

    /// The row with which an order gets the design that this job has come to.
    pub fn row_of_unit(&self, design: &Design, name: &str) -> Row {
        let coverage = match design.duct.finds_size {
            true => self.coverage_for(design.least_coverage()),
            false => design.duct.coverage,
        };
        self.table(TableKind::Units).row_from(|field| match field {
            Field::Name => name.to_owned(),
            Field::Width => design.size[0].to_string(),
            Field::Height => design.size[1].to_string(),
            Field::Airflow => self.typed(&AIRFLOW).to_owned(),
            Field::Coverage => coverage.to_string(),
            Field::Stages => STAGES.text(&design.classes()),
            _ => String::new(),
        })
    }

    /// The job's own demand on the coverage or, if a bank of that percentage fails it, one that it
    /// meets.
    pub fn coverage_for(&self, percentage: f64) -> Amount {
        let reached = Amount::from(percentage as i32);
        self.value(&COVERAGE)
            .map_or(reached, |asked| asked.min(reached))
    }

    /// The edits that put a unit of the order in the place of the job's own duct. `None` if its row
    /// has a mistake.
    pub fn edits_to_open_unit(&self, row: usize) -> Option<Vec<Edit>> {
        let mut reader = Reader::new(self, &[]);
        let mut entry = reader
            .rows(TableKind::Units, Entry::read)
            .into_iter()
            .nth(row)?;
        let is_own =
            |fault: &Fault| matches!(fault.place, Place::Cell { row: at, .. } if at == row);
        if reader.into_faults().iter().any(is_own) {
            return None;
        }
        entry.name_if_unnamed(row);
        let typed_airflow = self.table(TableKind::Units).cell(row, Field::Airflow);
        let mut edits = entry.edits();
        edits.push(Edit::setting(&AIRFLOW, typed_airflow));
        Some(edits)
    }
}

fn read_entries(job: &Job) -> Result<Vec<Entry>, Vec<Fault>> {
    let table_fault = |message: String| vec![Fault::new(Place::Table(TableKind::Units), message)];
    match job.unit_count() {
        0 => return Err(table_fault("the order has no units".into())),
        1..=limits::UNITS => {}
        _ => {
            let limit = words::grouped(limits::UNITS as u64);
            return Err(table_fault(format!(
                "the order is over the limit of {limit} units"
            )));
        }
    }
    let mut reader = Reader::new(job, &[]);
    let mut entries = reader.rows(TableKind::Units, Entry::read);
    let mut faults = reader.into_faults();
    let mut row_of_name = HashMap::new();
    for (row, entry) in entries.iter_mut().enumerate() {
        entry.name_if_unnamed(row);
        if row_of_name.insert(entry.name.clone(), row).is_some() {
            let name = words::quoted(&entry.name);
            let message = format!("{name} comes twice, and a piece's mark must tell its unit");
            faults.push(Fault::new(cell(row, Field::Name), message));
        }
    }
    if faults.is_empty() {
        Ok(entries)
    } else {
        Err(faults)
    }
}

fn cell(row: usize, field: Field) -> Place {
    Place::Cell {
        table: TableKind::Units,
        row,
        field,
    }
}

/// Moves a fault from a setting to the cell that gave it.
fn located(mut fault: Fault, row: usize, entry: &Entry, margin: Length) -> Fault {
    if let Some(field) = entry.column_for(fault.place, margin) {
        fault.place = cell(row, field);
    }
    fault
}

/// The wanted name if no unit has it, and else the next with a higher number at its end.
pub fn free_name(units: &Table, wanted: &str) -> String {
    let taken: HashSet<_> = (0..units.rows.len())
        .map(|row| match units.cell(row, Field::Name).trim() {
            "" => usual_name(row),
            name => name.to_owned(),
        })
        .collect();
    let first = usual_name(0);
    let wanted = if wanted.trim().is_empty() {
        &first
    } else {
        wanted.trim()
    };
    if !taken.contains(wanted) {
        return wanted.to_owned();
    }
    let stem = wanted.trim_end_matches(|character: char| character.is_ascii_digit());
    let digits = &wanted[stem.len()..];
    let separator = if digits.is_empty() { "-" } else { "" };
    let mut number = u64::from(digits.parse().unwrap_or(1_u32));
    loop {
        number += 1;
        let name = format!("{stem}{separator}{number:0width$}", width = digits.len());
        if !taken.contains(&name) {
            return name;
        }
    }
}
