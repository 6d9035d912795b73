//! What a solution leaves undone, as sentences.

use super::solved::Solved;
use super::verdict::Verdict;
use crate::model::{Placement, Unplaced, Violation, words};

/// Something that was asked and is not done.
pub struct Shortfall {
    /// The item's row that it is about, if it is about one.
    pub row: Option<usize>,
    pub sentence: String,
}

impl Solved {
    pub fn shortfalls(&self) -> impl Iterator<Item = Shortfall> {
        let misplaced = self
            .violations
            .iter()
            .filter_map(|violation| self.misplaced(violation));
        let unplaced = self.solution.layout.unplaced.iter();
        let missing = unplaced
            .filter(|left| self.problem.misses(left))
            .map(|left| self.missing(left));
        let unmet_demand = self.task().unmet_demand(self);
        let of_the_file = self.broken_rules.iter().chain(&self.remarks).cloned();
        let general = unmet_demand
            .into_iter()
            .chain(of_the_file)
            .map(|sentence| Shortfall {
                row: None,
                sentence,
            });
        misplaced.chain(missing).chain(general)
    }

    /// The warnings and then the shortfalls, for a reader who has only a report.
    pub fn reservations(&self) -> impl Iterator<Item = String> {
        let shortfalls = self.shortfalls().map(|shortfall| shortfall.sentence);
        self.warnings.iter().cloned().chain(shortfalls)
    }

    /// What is done as it was asked, and is unfit for use all the same.
    pub fn cautions(&self) -> Vec<String> {
        self.task().cautions(self)
    }

    /// What somebody who gets only the list or the drawing would not see, as a clause.
    pub fn flaw(&self) -> Option<String> {
        match self.verdict() {
            Verdict::Optimal | Verdict::OptimalAsRead | Verdict::Open => None,
            Verdict::Incomplete | Verdict::OptimalForWhatFits => Some(format!(
                "it lacks {} that found no place",
                words::counted(self.solution.layout.left_out(), "item")
            )),
            verdict => Some(format!("the result is marked \"{}\"", verdict.words())),
        }
    }

    fn missing(&self, left: &Unplaced) -> Shortfall {
        let item = &self.problem.items[left.item];
        let mut what = item.size.to_string();
        if item.count != 1 {
            what += &format!(", {}", words::counted(left.count as usize, "copy"));
        }
        let title = item.title(left.item);
        Shortfall {
            row: Some(left.item),
            sentence: format!("{title} ({what}) is left out: {}.", left.reason),
        }
    }

    /// An overlap or an overhang in another program's layout, with the items named.
    fn misplaced(&self, violation: &Violation) -> Option<Shortfall> {
        let placements = &self.solution.layout.placements;
        let (culprit, deed) = match *violation {
            Violation::Outside(index) => (&placements[index], "sticks out of its container".into()),
            Violation::TooClose(earlier, later) => {
                let overlap = placements[later]
                    .cuboid
                    .intersection(&placements[earlier].cuboid);
                let verb = match overlap {
                    Some(_) => "overlaps",
                    None => "is closer than the gap to",
                };
                (
                    &placements[later],
                    format!("{verb} {}", self.mention(&placements[earlier])),
                )
            }
            _ => return None,
        };
        Some(Shortfall {
            row: Some(culprit.item),
            sentence: format!("{} {deed}.", words::capitalised(&self.mention(culprit))),
        })
    }

    fn mention(&self, placement: &Placement) -> String {
        let item = self.problem.items[placement.item].mention(placement.item);
        format!("{item} at {}", placement.cuboid.position.as_point())
    }
}
