//! What a program can do wrong, in words and with the step at which it shows.

use std::collections::{HashMap, HashSet};

use super::hearing::Hearing;
use crate::model::{Layout, Unplaced, Violation, WhyUnplaced, words};
use crate::problems::Problem;
use crate::problems::shared::shortfall::{mention, misplacement};

/// The kind of a fault. A list that is shrunk must keep to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Crash,
    GarbledLine,
    EndlessOutput,
    OutOfTime,
    /// The user has stopped it.
    Stopped,
    /// Two items overlap, or are closer than the gap.
    Overlap,
    Overhang,
    WrongSize,
    SurplusCopy,
    MissingCopy,
    /// A rule of the problem's own is broken.
    OtherRule,
}

impl Cause {
    /// Whether the program broke down, and did not just give a wrong layout.
    pub fn ends_the_run(self) -> bool {
        matches!(
            self,
            Self::Crash | Self::GarbledLine | Self::EndlessOutput | Self::OutOfTime | Self::Stopped
        )
    }

    /// What a program with this fault does, after "it".
    pub fn deed(self) -> &'static str {
        match self {
            Self::Crash => "crashes",
            Self::GarbledLine => "prints a garbled line",
            Self::EndlessOutput => "prints without end",
            Self::OutOfTime => "takes too long",
            Self::Stopped => "was stopped",
            Self::Overlap => "lets items overlap",
            Self::Overhang => "lets an item stick out",
            Self::WrongSize => "changes a size",
            Self::SurplusCopy => "places too many",
            Self::MissingCopy => "leaves items out",
            Self::OtherRule => "breaks a rule",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProgramFault {
    pub cause: Cause,
    pub step: usize,
    pub sentence: String,
}

impl ProgramFault {
    /// The sentence, with the step before it unless it names a line of the output itself.
    pub fn with_step(&self) -> String {
        if self.cause.ends_the_run() || self.cause == Cause::MissingCopy {
            return self.sentence.clone();
        }
        let step = words::grouped(self.step as u64);
        format!("Step {step}: {}", self.sentence)
    }
}

/// What ended the run, and then the faults of the layout by their steps.
pub fn of_layout(
    problem: &Problem,
    layout: &Layout,
    violations: &[Violation],
    heard: &Hearing,
) -> Vec<ProgramFault> {
    let judge = Judge::new(problem, layout, heard);
    let mut faults: Vec<_> = violations
        .iter()
        .map(|violation| judge.violation(violation))
        .collect();
    faults.sort_by_key(|fault| fault.step);
    match &heard.breakdown {
        // That it has not placed the rest goes without saying.
        Some(breakdown) => faults.insert(0, breakdown.clone()),
        None => faults.extend(
            layout
                .unplaced
                .iter()
                .filter_map(|left| judge.missing(left)),
        ),
    }
    faults
}

/// Puts the faults of one layout into words.
struct Judge<'a> {
    problem: &'a Problem,
    layout: &'a Layout,
    /// The step of each placement.
    steps: Vec<usize>,
    last_step: usize,
    /// The containers that hold each material.
    taken: HashMap<&'a str, HashSet<usize>>,
}

impl<'a> Judge<'a> {
    fn new(problem: &'a Problem, layout: &'a Layout, heard: &Hearing) -> Self {
        let placing = (1..)
            .zip(&heard.steps)
            .filter(|(_, step)| step.placement.is_some());
        let mut taken: HashMap<_, HashSet<_>> = HashMap::new();
        for placement in &layout.placements {
            let material = problem.items[placement.item].material();
            taken
                .entry(material)
                .or_default()
                .insert(placement.container);
        }
        Self {
            problem,
            layout,
            steps: placing.map(|(number, _)| number).collect(),
            last_step: heard.next_step(),
            taken,
        }
    }

    fn violation(&self, violation: &Violation) -> ProgramFault {
        let (cause, placement) = match *violation {
            Violation::TooClose(_, later) => (Cause::Overlap, Some(later)),
            Violation::Outside(index) => (Cause::Overhang, Some(index)),
            Violation::WrongSize(index) => (Cause::WrongSize, Some(index)),
            Violation::WrongCount(row) => (Cause::SurplusCopy, self.first_surplus_copy(row)),
            _ => (Cause::OtherRule, None),
        };
        let mut clause = self.clause(violation);
        if let Some(index) = placement.filter(|_| self.layout.containers.len() > 1) {
            let number = self.layout.placements[index].container + 1;
            clause = format!("in container {number}, {clause}");
        }
        ProgramFault {
            cause,
            step: placement.map_or(self.last_step, |index| self.steps[index]),
            sentence: format!("{}.", words::capitalised(&clause)),
        }
    }

    fn clause(&self, violation: &Violation) -> String {
        if let Some((_, clause)) = misplacement(self.problem, self.layout, violation) {
            return clause;
        }
        let items = &self.problem.items;
        match *violation {
            Violation::WrongSize(index) => {
                let placement = &self.layout.placements[index];
                format!(
                    "{} is placed as {}, which is not a way in which its {} may lie",
                    mention(self.problem, placement),
                    placement.cuboid.size,
                    items[placement.item].size
                )
            }
            Violation::WrongCount(row) => {
                let item = items[row].mention(row);
                format!(
                    "{item} is placed more often than its count of {}",
                    items[row].count
                )
            }
            Violation::WrongContainer(index) => {
                let mut placements = self.layout.placements.iter();
                let flaw = if placements.any(|placement| placement.container == index) {
                    "is one more than the stock has"
                } else {
                    "is skipped, and stays empty"
                };
                format!("container {} {flaw}", index + 1)
            }
            _ => violation.describe(self.layout).to_string(),
        }
    }

    /// The first placement of a row's item beyond its count.
    fn first_surplus_copy(&self, row: usize) -> Option<usize> {
        let placements = self.layout.placements.iter().enumerate();
        let mut copies = placements.filter(|(_, placement)| placement.item == row);
        let (index, _) = copies.nth(self.problem.items[row].count as usize)?;
        Some(index)
    }

    /// Whether the layout takes as many containers as the usual stock of a material has.
    fn has_run_out(&self, material: &str) -> bool {
        let task = self.problem.task.interface();
        let usual = task.containers_for(material).into_iter().next();
        let from_stock = usual.filter(|containers| containers.stock.is_some());
        let Some(on_hand) = from_stock.and_then(|containers| containers.most) else {
            return false;
        };
        self.taken.get(material).map_or(0, HashSet::len) >= on_hand as usize
    }

    /// Copies that are left out are a fault if the program could have opened a container for them.
    fn missing(&self, left: &Unplaced) -> Option<ProgramFault> {
        let item = &self.problem.items[left.item];
        let fits_alone = left.reason == WhyUnplaced::NoRoomLeft;
        if !fits_alone || self.problem.maximizes() || self.has_run_out(item.material()) {
            return None;
        }
        let title = item.title(left.item);
        let sentence = match item.count - left.count {
            0 => format!("{title} ({}) is never placed.", item.size),
            placed => format!(
                "{title} ({}) has {} copies, and the program places {placed}.",
                item.size, item.count
            ),
        };
        Some(ProgramFault {
            cause: Cause::MissingCopy,
            step: self.last_step,
            sentence,
        })
    }
}
