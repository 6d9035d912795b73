//! The figures of a solution in words, the same in the window, the terminal and exported drawings.

use super::Solved;
use crate::model::{Length, Quantity, Task, words};

/// One line of statistics.
pub struct Figure {
    pub name: &'static str,
    pub value: String,
    /// A few words that go after the value.
    pub remark: String,
}

impl Figure {
    fn new(name: &'static str, value: impl Into<String>, remark: impl Into<String>) -> Self {
        Self { name, value: value.into(), remark: remark.into() }
    }
}

impl Solved {
    /// What the objective measures.
    pub fn objective_name(&self) -> &'static str {
        match self.problem.task {
            Task::Strip(_) => "Height",
        }
    }

    /// A value of the objective, with its unit.
    pub fn with_unit(&self, value: &Quantity) -> String {
        match self.problem.task {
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
        let shown = Length::nearest(if ceiling < 10.0 { ceiling } else { hundredths });
        Some((ceiling, format!("{} {relation} {shown}", promise.formula)))
    }

    /// The objective comes first.
    pub fn figures(&self) -> Vec<Figure> {
        let solution = &self.solution;
        let verdict = if solution.is_optimal() { "optimal" } else { "" };
        let mut figures = vec![
            Figure::new(self.objective_name(), self.with_unit(&solution.objective), verdict),
            Figure::new("Lower bound", self.with_unit(&solution.bound), solution.bound_reason),
            Figure::new("Gap", words::percent(solution.gap()), "over the bound"),
            Figure::new("Fill", words::percent(solution.fill), ""),
            Figure::new("Placed", words::grouped(solution.layout.placements.len() as u64), self.of_all_copies()),
            Figure::new("Time", words::duration(solution.elapsed.as_secs_f64()), ""),
        ];
        figures.extend(self.guarantee().map(|(_, text)| Figure::new("Guarantee", "", text)));
        figures
    }

    fn of_all_copies(&self) -> String {
        let layout = &self.solution.layout;
        let left_out: usize = layout.unplaced.iter().map(|left| left.count as usize).sum();
        format!("of {}", words::counted(layout.placements.len() + left_out, "item"))
    }

    /// The result in one line.
    pub fn headline(&self) -> String {
        let solution = &self.solution;
        let quality =
            if solution.is_optimal() { "optimal".into() } else { format!("bound {}", self.with_unit(&solution.bound)) };
        let (name, objective) = (self.objective_name().to_lowercase(), self.with_unit(&solution.objective));
        format!("{}: {name} {objective}, {quality}, fill {}", solution.algorithm.name(), words::percent(solution.fill))
    }

    /// For each item with copies left out: its row, and a sentence that says why.
    pub fn shortfalls(&self) -> impl Iterator<Item = (usize, String)> {
        self.solution.layout.unplaced.iter().map(|left| {
            let item = &self.problem.items[left.item];
            let copies = if item.count == 1 {
                String::new()
            } else {
                format!(", {}", words::counted(left.count as usize, "copy"))
            };
            (left.item, format!("{} ({}{copies}) is left out: {}.", item.title(left.item), item.size, left.reason))
        })
    }
}
