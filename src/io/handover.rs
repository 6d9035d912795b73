//! From one workspace to the next: a filter bank's frame as pieces to cut.

use super::{Edit, Job, settings};
use crate::model::{Field, TableKind, Task, Unit};
use crate::scene::Solved;
use crate::study::bank::frame;

/// The edits that put the frame's profiles in the place of a cutting job's pieces, and bring that job to their unit.
pub fn frame_to_cut(bank: &Solved, job: &Job) -> Vec<Edit> {
    let Task::Filters(duct) = &bank.problem.task else { return Vec::new() };
    let mut members: Vec<_> =
        frame(&bank.problem, duct, &bank.solution.layout).iter().map(|member| (member.length, member.name)).collect();
    members.sort_by(|a, b| b.cmp(a));
    // The frame is of one profile: that of the first stock.
    let stock = job.table(TableKind::Stock);
    let material = if stock.rows.is_empty() { "" } else { stock.cell(0, Field::Material) };
    let rows = members.chunk_by(PartialEq::eq).map(|same| {
        job.items().row_from(|field| match field {
            Field::Name => same[0].1.to_owned(),
            Field::Length => same[0].0.to_string(),
            Field::Count => same.len().to_string(),
            _ => material.to_owned(),
        })
    });
    let mut edits = job.converted_to(bank.problem.unit);
    edits.push(job.replacing(TableKind::Items, rows.collect()));
    edits
}

impl Job {
    /// The edits that change the unit and keep the lengths, to a hundredth where the new unit cannot hold them.
    pub fn converted_to(&self, to: Unit) -> Vec<Edit> {
        let from = self.unit();
        let converted = |text: &str| {
            let sides = super::values::size(text, from)
                .map(|size| size.iter().map(|&side| from.nearest(side, to).to_string()).collect::<Vec<_>>());
            sides.map_or_else(|_| text.to_owned(), |sides| sides.join("×"))
        };
        let mut edits = vec![Edit::setting(&settings::UNIT, to.symbol())];
        if from != to {
            let lengths = settings::of(self.kind).iter().filter(|setting| setting.is_in_units());
            edits.extend(lengths.map(|setting| Edit::setting(setting, converted(self.typed(setting)))));
            for (&kind, table) in &self.tables {
                let row = |row| {
                    table.row_from(|field| {
                        if field.is_length() {
                            converted(table.cell(row, field))
                        } else {
                            table.cell(row, field).to_owned()
                        }
                    })
                };
                edits.push(self.replacing(kind, (0..table.rows.len()).map(row).collect()));
            }
        }
        edits
    }
}
