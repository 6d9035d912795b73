//! Turns another program's layout into a job and a replay, so that the window can show it.

use std::collections::HashSet;
use std::mem;

use super::Foreign;
use super::audit::Audit;
use crate::job::{Edit, Job, Table, settings};
use crate::model::{Coordinates, Field, Layout, Placement, Violation, verify_geometry, words};
use crate::problems::bins::algorithms::decoder::MULTILEVEL;
use crate::problems::bins::settings::BIN;
use crate::problems::shared::replay::replay;
use crate::problems::strip::algorithms::bottom_left::IN_LIST_ORDER;
use crate::problems::strip::settings::{STRIPS, WIDTH};
use crate::problems::{ProblemKind, Solved};

impl Foreign {
    /// `open` is the job that the user has open, which gives what the file does not say.
    pub(super) fn into_replay(mut self, open: &Job) -> Result<(Job, Solved), String> {
        self.check_drawable()?;
        let audit = self.audit();
        let broken_rules = self.broken_rules(&audit);
        let remarks = self.remarks(&audit);

        self.keep_drawable_placements();
        let job = self.job(open);
        let request = job.request().map_err(|faults| faults[0].to_string())?;
        let layout = Layout::new(self.layout.containers, self.layout.placements);
        let (solution, recording) = replay(&request.problem, &layout);

        let mut solved = Solved::new(request.problem, solution, Some(recording));
        solved.violations = verify_geometry(&layout, self.gap, self.margin);
        solved.broken_rules = broken_rules;
        solved.remarks = remarks;
        Ok((job, solved))
    }

    /// Checks that there are containers to draw, all with the same axes.
    fn check_drawable(&self) -> Result<(), String> {
        if self.kind() == Some(ProblemKind::Vector) {
            let cause =
                "a vector result has loads and no positions to draw; orthopack verify checks it";
            return Err(cause.into());
        }
        if self.layout.containers.is_empty() {
            return Err("it has no container".into());
        }
        for (index, container) in self.layout.containers.iter().enumerate() {
            if container.size.is_empty() || container.size.len() != self.axes() {
                return Err(format!(
                    "container {index} has no sides, or another number of them than the first"
                ));
            }
        }
        Ok(())
    }

    fn axes(&self) -> usize {
        let first = self.layout.containers.first();
        first.map_or(0, |container| container.size.len())
    }

    /// A sentence for each violation that a drawing cannot show.
    fn broken_rules(&self, audit: &Audit) -> Vec<String> {
        let sentence = |violation: &Violation| {
            let opening = match violation {
                Violation::Outside(_) | Violation::TooClose(..) => return None,
                Violation::Malformed(_) => "Not shown:",
                _ => "Against the file's own job,",
            };
            Some(format!("{opening} {}.", violation.describe(&self.layout)))
        };
        audit.violations.iter().filter_map(sentence).collect()
    }

    /// What else is to be said of the file, as sentences.
    fn remarks(&self, audit: &Audit) -> Vec<String> {
        let mut remarks = Vec::new();
        for claim in &audit.false_claims {
            remarks.push(format!("The file contradicts itself: {claim}."));
        }
        for clause in &self.unread {
            remarks.push(format!("{}.", words::capitalised(clause)));
        }
        let unplaced = self.layout.unplaced.iter();
        let left_out: usize = unplaced.map(|unplaced| unplaced.count as usize).sum();
        if left_out > 0 {
            let items = words::counted(left_out, "item");
            remarks.push(format!(
                "The file leaves out {items}, which the table lacks too."
            ));
        }
        remarks
    }

    /// Drops the placements that are malformed, and makes each of the others an item of its own.
    fn keep_drawable_placements(&mut self) {
        let malformed: HashSet<_> = self.layout.malformed().into_iter().collect();
        let placements = mem::take(&mut self.layout.placements);
        let names = mem::take(&mut self.names);
        for (index, (placement, name)) in placements.into_iter().zip(names).enumerate() {
            if !malformed.contains(&index) {
                let item = self.layout.placements.len();
                self.layout.placements.push(Placement { item, ..placement });
                self.names.push(name);
            }
        }
    }

    /// A job that has these items and this container, and an algorithm that keeps their order.
    fn job(&self, open: &Job) -> Job {
        let size = self.largest_sides();
        let mut job;
        if self.is_strip(open) {
            let strips = self.layout.containers.len() as u32;
            job = Job::new(ProblemKind::Strip);
            job.apply(Edit::value(&WIDTH, &size[0]));
            job.apply(Edit::value(&STRIPS, &strips));
            job.apply(Edit::setting(&settings::ALGORITHM, IN_LIST_ORDER.id));
        } else {
            job = Job::new(ProblemKind::Bins);
            job.apply(Edit::value(&BIN, &size));
            job.apply(Edit::setting(&settings::ALGORITHM, MULTILEVEL.id));
        }
        let unit = match self.unit {
            Some(unit) => unit.symbol(),
            None => open.typed(&settings::UNIT),
        };
        job.apply(Edit::value(&settings::GAP, &self.gap));
        job.apply(Edit::value(&settings::MARGIN, &self.margin));
        job.apply(Edit::setting(&settings::UNIT, unit));
        job.apply(Edit::Items(self.items(&job)));
        job
    }

    /// Whether the containers are meant as strips, and can be: flat, and all of one width.
    fn is_strip(&self, open: &Job) -> bool {
        let kind = match self.problem_id {
            Some(_) => self.kind(),
            None => Some(open.kind()),
        };
        let mut neighbours = self.layout.containers.windows(2);
        kind == Some(ProblemKind::Strip)
            && self.axes() == 2
            && neighbours.all(|pair| pair[0].size[0] == pair[1].size[0])
    }

    /// The longest side that any container has along each axis.
    fn largest_sides(&self) -> Coordinates {
        let longest = |axis: usize| {
            let containers = self.layout.containers.iter();
            containers.map(|container| container.size[axis]).max()
        };
        (0..self.axes()).filter_map(longest).collect()
    }

    /// One row for each placement, in the file's order, so that a list algorithm meets the items
    /// as the other program did.
    fn items(&self, job: &Job) -> Table {
        let sides = job.form.side_columns(self.axes());
        let mut table = job.items().without_rows().with_sides(&sides, "");
        for (placement, name) in self.layout.placements.iter().zip(&self.names) {
            let cell = |field| match sides.iter().position(|&side| side == field) {
                Some(axis) => placement.cuboid.size[axis].to_string(),
                None if field == Field::Name => name.clone(),
                None => String::new(),
            };
            table.rows.push(table.row_from(cell));
        }
        table
    }
}
