//! A solution in words, the same in the window, the terminal and exports.

use super::{Solved, cut, filters, strip};
use crate::model::{Length, Minimize, Quantity, Task, words};

/// One line of statistics.
pub struct Figure {
    pub name: String,
    pub value: String,
    /// A few words that go after the value.
    pub remark: String,
    /// Whether it is something that the user must see to.
    pub is_alarming: bool,
}

impl Figure {
    pub(super) fn new(name: impl Into<String>, value: impl Into<String>, remark: impl Into<String>) -> Self {
        Self { name: name.into(), value: value.into(), remark: remark.into(), is_alarming: false }
    }

    pub(super) fn alarming_if(self, is_alarming: bool) -> Self {
        Self { is_alarming, ..self }
    }
}

/// What goes to the workshop: placements, a bill of materials or a cut list.
pub struct List {
    pub title: &'static str,
    pub columns: Vec<&'static str>,
    /// The columns before this one hold words, and the rest numbers.
    pub first_number: usize,
    /// The columns that a narrow panel leaves out.
    pub minor_columns: &'static [usize],
    pub rows: Vec<ListRow>,
}

pub struct ListRow {
    /// The table's row that it is about.
    pub item: Option<usize>,
    pub cells: Vec<String>,
}

impl List {
    pub(super) fn new(title: &'static str, columns: &[&'static str], first_number: usize) -> Self {
        Self { title, columns: columns.to_vec(), first_number, minor_columns: &[], rows: Vec::new() }
    }

    pub(super) fn add(&mut self, item: Option<usize>, cells: impl IntoIterator<Item = String>) {
        self.rows.push(ListRow { item, cells: cells.into_iter().collect() });
    }
}

/// Something that was asked and is not done.
pub struct Shortfall {
    pub row: Option<usize>,
    pub sentence: String,
}

impl Solved {
    /// What the objective measures.
    pub fn objective_name(&self) -> &'static str {
        match &self.problem.task {
            Task::Filters(duct) if duct.minimize == Minimize::Count => "Filters",
            Task::Cut(cut) if cut.counts_bars() => "Bars",
            Task::Filters(_) | Task::Cut(_) => "Cost",
            Task::Strip(_) => "Height",
        }
    }

    /// A value of the objective, with its unit.
    pub fn with_unit(&self, value: &Quantity) -> String {
        match self.problem.task {
            Task::Filters(_) | Task::Cut(_) => value.to_string(),
            Task::Strip(_) => format!("{value} {}", self.problem.unit),
        }
    }

    /// The algorithm's guarantee and its value, where it applies. Until the optimum is known, the bound stands in
    /// for it, and the true value can only be higher.
    pub(super) fn guarantee(&self) -> Option<(f64, String)> {
        let promise = self.solution.promise.as_ref()?;
        let ceiling = promise.ceiling(self.solution.bound.to_f64());
        let relation = if self.solution.is_optimal() { "=" } else { "≥" };
        let hundredths = (ceiling * 100.0 + 1e-6).floor() / 100.0;
        let shown = Length::nearest(if ceiling < 1.0 { ceiling } else { hundredths });
        Some((ceiling, format!("{} {relation} {shown}", promise.formula)))
    }

    /// `optimal`, if the result is a proven answer to what was asked.
    fn verdict(&self) -> &'static str {
        let is_answer = self.solution.bank.as_ref().is_none_or(|bank| bank.meets_demand);
        if is_answer && self.solution.is_final() { "optimal" } else { "" }
    }

    /// The objective comes first.
    pub fn figures(&self) -> Vec<Figure> {
        let mut figures =
            vec![Figure::new(self.objective_name(), self.with_unit(&self.solution.objective), self.verdict())];
        figures.extend(match &self.problem.task {
            Task::Filters(duct) => filters::report::figures(self, duct),
            Task::Cut(task) => cut::report::figures(self, task),
            Task::Strip(_) => strip::report::figures(self),
        });
        figures.extend(self.solution.effort.map(|effort| {
            let end = if effort.finished { "finished" } else { "cut short" };
            Figure::new("Search", end, format!("after {}", words::counted(effort.nodes as usize, "node")))
        }));
        figures.push(Figure::new("Time", words::duration(self.solution.elapsed.as_secs_f64()), ""));
        figures.extend(self.guarantee().map(|(_, text)| Figure::new("Guarantee", "", text)));
        figures
    }

    /// The bound and the gap.
    pub(super) fn quality(&self) -> Vec<Figure> {
        let solution = &self.solution;
        vec![
            Figure::new("Lower bound", self.with_unit(&solution.bound), solution.bound_reason),
            Figure::new("Gap", words::percent(solution.gap()), "over the bound"),
        ]
    }

    pub(super) fn placed(&self, noun: &str) -> Figure {
        let layout = &self.solution.layout;
        let (placed, left_out) =
            (layout.placements.len(), layout.unplaced.iter().map(|left| left.count as usize).sum::<usize>());
        Figure::new("Placed", words::grouped(placed as u64), format!("of {}", words::counted(placed + left_out, noun)))
            .alarming_if(left_out > 0)
    }

    pub fn list(&self) -> List {
        match &self.problem.task {
            Task::Filters(duct) => filters::report::bill(self, duct),
            Task::Cut(_) => cut::report::list(self),
            Task::Strip(_) => strip::report::list(self),
        }
    }

    /// The result in one line.
    pub fn headline(&self) -> String {
        let solution = &self.solution;
        let mut parts =
            vec![format!("{} {}", self.objective_name().to_lowercase(), self.with_unit(&solution.objective))];
        match self.verdict() {
            "" if solution.is_optimal() => {}
            "" => parts.push(format!("bound {}", self.with_unit(&solution.bound))),
            verdict => parts.push(verdict.into()),
        }
        let fill = match self.problem.task {
            Task::Filters(_) => "coverage",
            Task::Cut(_) => "yield",
            _ => "fill",
        };
        format!("{}: {}, {fill} {}", solution.algorithm.name(), parts.join(", "), words::percent(solution.fill))
    }

    pub fn shortfalls(&self) -> impl Iterator<Item = Shortfall> {
        let left_out = self.solution.layout.unplaced.iter().map(|left| {
            let item = &self.problem.items[left.item];
            let copies = if item.count == 1 {
                String::new()
            } else {
                format!(", {}", words::counted(left.count as usize, "copy"))
            };
            let sentence = format!("{} ({}{copies}) is left out: {}.", item.title(left.item), item.size, left.reason);
            Shortfall { row: Some(left.item), sentence }
        });
        left_out.chain(filters::report::unmet_demand(self).map(|sentence| Shortfall { row: None, sentence }))
    }
}
