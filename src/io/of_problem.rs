//! From a generated problem back to text, so that it can be saved and edited.

use super::{Edit, Job, settings};
use crate::model::{Field, Problem, TableKind, Task};

impl Job {
    /// It covers what generators make: one kind of container, no spacing and no turning.
    pub fn of(problem: &Problem, algorithm: &str) -> Self {
        let mut job = Self::new(problem.kind());
        let limit = |most: Option<u32>| most.map(|most| most.to_string()).unwrap_or_default();
        let given = match &problem.task {
            Task::Filters(duct) => vec![(&settings::DUCT, format!("{}×{}", duct.size[0], duct.size[1]))],
            Task::Strip(strip) => {
                vec![(&settings::WIDTH, strip.width.to_string()), (&settings::STRIPS, strip.count.to_string())]
            }
            Task::Hull(_) => Vec::new(),
            Task::Bins(bins) => vec![
                (&settings::BIN, bins.size.to_string()),
                (&settings::MAX_BINS, limit(bins.most)),
                (&settings::MAXIMIZE, if bins.counts_items { "count" } else { "" }.into()),
            ],
            Task::Vector(vector) => vec![
                (&settings::CAPACITY, vector.capacity.to_string()),
                (&settings::PER_COLOUR, limit(vector.per_colour)),
            ],
            Task::Schedule(schedule) => vec![(&settings::MACHINES, schedule.machines.to_string())],
            Task::Cut(cut) => {
                let bar = job
                    .table(TableKind::Stock)
                    .row_from(|field| if field.is_side() { cut.stock[0].length.to_string() } else { String::new() });
                job.apply(job.replacing(TableKind::Stock, vec![bar]));
                vec![(&settings::MAX_BARS, limit(cut.most_bars))]
            }
        };
        for (setting, text) in given
            .into_iter()
            .chain([(&settings::ALGORITHM, algorithm.into()), (&settings::UNIT, problem.unit.to_string())])
        {
            job.apply(Edit::setting(setting, if text == setting.default { String::new() } else { text }));
        }
        let sides = problem.sides();
        let mut table = job.items().with_sides(&sides, "");
        let rows = problem.items.iter().map(|item| {
            table.row_from(|field| match field {
                Field::Name => item.name.clone(),
                Field::Count => item.count.to_string(),
                Field::Colour => item.colour().into(),
                Field::Arrive | Field::Leave => {
                    item.stay().map(|stay| stay[usize::from(field == Field::Leave)].to_string()).unwrap_or_default()
                }
                _ => sides
                    .iter()
                    .position(|&side| side == field)
                    .map(|axis| item.size[axis].to_string())
                    .unwrap_or_default(),
            })
        });
        table.rows = rows.collect();
        job.apply(Edit::Items(table));
        job
    }

    /// The command that solves it, given the name of its table.
    pub fn command(&self, file: &str) -> String {
        let options = settings::of(self.kind).iter().filter(|setting| !self.typed(setting).is_empty());
        let options = options.map(|setting| format!(" --{} {}", setting.key, self.typed(setting).replace('×', "x")));
        let stock = self
            .tables
            .get(&TableKind::Stock)
            .into_iter()
            .flat_map(|stock| &stock.rows)
            .map(|bar| format!(" --stock {}", bar[0]));
        format!("orthopack {} {file}{}", self.kind.id(), stock.chain(options).collect::<String>())
    }
}
