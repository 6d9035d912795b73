//! Layouts that other programs made: read, checked, and turned into a job and a replay.

mod json;
mod positions;

use std::collections::HashSet;
use std::path::Path;

use super::{Edit, FileError, Job, files, settings};
use crate::model::{Coordinates, Field, Layout, Length, Placement, ProblemKind, Violation, verify_geometry};
use crate::scene::Solved;
use crate::solve::replay;

/// A result from any program.
#[derive(Debug)]
pub struct Foreign {
    pub layout: Layout,
    pub gap: Length,
    pub margin: Length,
    /// What the result says of itself that its own layout contradicts.
    pub false_claims: Vec<String>,
    /// The problem that it says it answers.
    pub problem: Option<String>,
    /// The name of each placement; most have none.
    pub names: Vec<String>,
}

/// Whether a text is a layout, and not a list of items.
pub fn is_layout(text: &str) -> bool {
    text.trim_start().starts_with('{') || positions::has_positions(text)
}

/// A job for the layout's items and container, and the layout as a replay. `open` is the job that the user has open: it
/// gives what the file does not say.
pub fn load(path: &Path, open: &Job) -> Result<(Job, Solved), FileError> {
    let text = files::read_text(path)?;
    let foreign = if text.trim_start().starts_with('{') { Foreign::parse(&text) } else { positions::read(&text, open) };
    foreign.and_then(|foreign| foreign.replay(open)).map_err(|cause| FileError::new(path, cause))
}

impl Foreign {
    fn replay(mut self, open: &Job) -> Result<(Job, Solved), String> {
        let size = self.layout.containers.first().ok_or("it has no container")?.size.clone();
        if let Some(index) =
            self.layout.containers.iter().position(|other| other.size.is_empty() || other.size.len() != size.len())
        {
            return Err(format!("container {index} has no sides, or another number of them than the first"));
        }
        // What cannot be drawn is named instead.
        let malformed = self.layout.malformed();
        let mut remarks: Vec<_> = malformed
            .iter()
            .map(|&index| format!("Not shown: {}.", Violation::Malformed(index).describe(&self.layout)))
            .collect();
        remarks.extend(self.false_claims.iter().map(|claim| format!("The file contradicts itself: {claim}.")));
        let malformed: HashSet<_> = malformed.into_iter().collect();
        let placements = std::mem::take(&mut self.layout.placements).into_iter().zip(&self.names).enumerate();
        let placements: Vec<_> =
            placements.filter(|(index, _)| !malformed.contains(index)).map(|(_, named)| named).collect();

        let is_strip = self.problem.as_deref().map_or(open.kind == ProblemKind::Strip, |problem| problem == "strip");
        let is_strip =
            is_strip && size.len() == 2 && self.layout.containers.iter().all(|other| other.size[0] == size[0]);
        let job = self.job(if is_strip { ProblemKind::Strip } else { ProblemKind::Bins }, open, &placements);
        let problem = job.request().map_err(|faults| faults[0].to_string())?.problem;
        let placements = placements.into_iter().zip(0..).map(|((placement, _), item)| Placement { item, ..placement });
        let layout = Layout::new(self.layout.containers, placements.collect());
        let (solution, recording) = replay(&problem, &layout);
        let mut solved = Solved::new(problem, solution, Some(recording));
        (solved.violations, solved.remarks) = (verify_geometry(&layout, self.gap, self.margin), remarks);
        Ok((job, solved))
    }

    /// One row for each placement, in the file's order, so that a list algorithm meets the items as the script did.
    fn job(&self, kind: ProblemKind, open: &Job, placements: &[(Placement, &String)]) -> Job {
        let (mut job, containers) = (Job::new(kind), &self.layout.containers);
        let largest: Coordinates = (0..containers[0].size.len())
            .filter_map(|axis| containers.iter().map(|other| other.size[axis]).max())
            .collect();
        let sides = kind.sides(largest.len());
        let mut table = job.items().with_sides(&sides, "");
        let cell =
            |(placement, name): &(Placement, &String), field: Field| match sides.iter().position(|&side| side == field)
            {
                Some(axis) => placement.cuboid.size[axis].to_string(),
                None if field == Field::Name => (*name).clone(),
                None => String::new(),
            };
        table.rows = placements.iter().map(|named| table.row_from(|field| cell(named, field))).collect();
        let container = match kind {
            ProblemKind::Strip => {
                vec![(&settings::WIDTH, largest[0].to_string()), (&settings::STRIPS, containers.len().to_string())]
            }
            _ => vec![(&settings::BIN, largest.to_string())],
        };
        let spacing = [(&settings::GAP, self.gap), (&settings::MARGIN, self.margin)]
            .map(|(setting, length)| (setting, length.to_string()));
        let algorithm = (&settings::ALGORITHM, if kind == ProblemKind::Strip { "bl" } else { "pc" }.into());
        for (setting, text) in container
            .into_iter()
            .chain(spacing)
            .chain([algorithm, (&settings::UNIT, open.typed(&settings::UNIT).into())])
        {
            job.apply(Edit::setting(setting, text));
        }
        job.apply(Edit::Items(table));
        job
    }
}
