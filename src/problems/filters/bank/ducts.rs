//! The ducts near a given one: how well each can be covered, and the nearest that meet the demand.

use std::cmp::Ordering;
use std::time::Duration;

use super::{AreaNeeded, Fitness};
use crate::engine::{Budget, Control};
use crate::model::{Length, round_step};
use crate::problems::filters::algorithms::{Cover, Reach};
use crate::problems::filters::task::{Duct, on_offer};
use crate::problems::{Problem, Solved};

/// The survey is an aid, and must not hold up the bank for longer than this.
const TIME: Duration = Duration::from_millis(250);

/// The map has at most this many ducts on each side of the given one. More make it finer, and
/// slower.
const STEPS_EACH_WAY: i64 = 30;

/// A suggested side is rounded to a power of ten that goes at least this often into a step of the
/// map. More brings it nearer to the given duct, and gives it more digits.
const GRAINS_IN_A_STEP: i64 = 20;

/// How many snug sides on each side of the given one are paired, in the search for the nearest
/// duct. More look farther, and the time grows with their square.
const MOST_SNUG_SIDES: usize = 60;

/// For an airflow, ducts are tried whose sides are up to this multiple of the given ones. One that
/// is larger still is no longer near.
const MOST_GROWTH: f64 = 3.0;

/// More suggestions than this would not fit on a line.
const MOST_SUGGESTIONS: usize = 3;

/// What the catalogue could do in ducts of about the given size.
#[derive(Debug)]
pub struct Survey {
    /// From one width or height of the map to the next.
    pub step: Length,
    /// Row by row from the least height.
    pub map: Vec<Nearby>,
    /// If the duct does not meet the demand, the nearest that do: with another width, another
    /// height, or both.
    pub nearest: Vec<Nearby>,
}

/// One duct of a survey.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nearby {
    pub size: [Length; 2],
    /// The most that can be covered, as a share of 1.
    pub coverage: f64,
    pub covers_enough: bool,
}

impl Survey {
    /// The survey that was made with a solution, if one was.
    pub fn of(solved: &Solved) -> Option<&Self> {
        solved.analysis.get()
    }

    /// The ducts to suggest with a solution. There are none without a survey.
    pub fn nearest_of(solved: &Solved) -> &[Nearby] {
        Self::of(solved).map_or(&[], |survey| &survey.nearest)
    }

    /// `None` if the catalogue is too rich to survey quickly.
    pub fn around(problem: &Problem, duct: &Duct, control: Control) -> Option<Self> {
        let radius = radius(problem)?;
        let (step, _) = round_step(radius.to_f64() / STEPS_EACH_WAY as f64);
        let step = Length::nearest(step).max(Length::from_millionths(1));

        let needed = duct
            .binding_airflow()
            .map(|_| AreaNeeded::of(problem, duct));
        let growth = needed.as_ref().map_or(1.0, |needed| growth(duct, needed));
        let grown = |side: Length| Length::nearest(side.to_f64() * growth);
        let largest = duct.size.map(|side| grown(side) + radius + step);
        let budget = Budget::new(Some(TIME), None, control.clone());
        let reach = Reach::new(problem, duct, largest, &budget)?;
        let [widths, heights] = [0, 1].map(|axis| {
            let sides = multiples_near(duct.size[axis], radius, step);
            covers(&reach, axis, sides)
        });
        let meets_demand = |other: &Nearby| match needed.as_ref().map(|need| need.fitness(other)) {
            None => other.covers_enough,
            Some(Fitness::InDoubt) if !budget.is_out_of_time() => {
                Fitness::by_solving(problem, duct, other.size, &control) == Fitness::Fit
            }
            Some(fitness) => fitness == Fitness::Fit,
        };
        Some(Self {
            step,
            map: all_pairs(&reach, &widths, &heights).collect(),
            nearest: nearest(&reach, duct, grain(step), &meets_demand),
        })
    }
}

/// By how much a side must change for a bank to gain or lose its largest cell.
pub(super) fn radius(problem: &Problem) -> Option<Length> {
    let cells = on_offer(&problem.items).map(|(_, item)| item.footprint());
    let cell_sides = cells.flat_map(|cell| cell.iter().copied());
    Some(cell_sides.max()? + problem.gap + problem.margin * 2)
}

/// The factor by which one side alone would have to grow for the air.
fn growth(duct: &Duct, needed: &AreaNeeded) -> f64 {
    let [width, height] = duct.size.map(Length::to_f64);
    (needed.at_worst / (width * height)).clamp(1.0, MOST_GROWTH)
}

impl Nearby {
    fn with_sides(reach: &Reach, width: &Cover, height: &Cover) -> Self {
        let (coverage, covers_enough) = reach.coverage(width, height);
        Self {
            size: [width.side, height.side],
            coverage,
            covers_enough,
        }
    }

    pub(super) fn of_size(reach: &Reach, [width, height]: [Length; 2]) -> Self {
        Self::with_sides(reach, &reach.cover(0, width), &reach.cover(1, height))
    }

    /// The difference in width plus that in height, in millionths.
    fn distance_from(&self, duct: &Duct) -> i64 {
        (0..2)
            .map(|axis| (self.size[axis] - duct.size[axis]).millionths().abs())
            .sum()
    }

    /// Whether each of its sides is on the way from the duct's to the other's.
    fn lies_between(&self, duct: &Duct, other: &Self) -> bool {
        (0..2).all(|axis| {
            let [from, to] = [duct.size[axis], other.size[axis]];
            (from.min(to)..=from.max(to)).contains(&self.size[axis])
        })
    }

    /// Whether it is narrower or wider, and whether it is lower or taller.
    fn direction_from(&self, duct: &Duct) -> [Ordering; 2] {
        [0, 1].map(|axis| self.size[axis].cmp(&duct.size[axis]))
    }
}

/// The positive multiples of `step` from about `side - radius` to about `side + radius`.
fn multiples_near(side: Length, radius: Length, step: Length) -> impl Iterator<Item = Length> {
    let first = (side - radius).millionths() / step.millionths();
    let last = (side + radius).millionths() / step.millionths();
    (first.max(1)..=last).map(move |index| step * index)
}

/// What a suggested side is a multiple of, unless a bank fills it exactly.
fn grain(step: Length) -> Length {
    let coarsest = (step.millionths() / GRAINS_IN_A_STEP).max(1);
    Length::from_millionths(10_i64.pow(coarsest.ilog10()))
}

fn covers(reach: &Reach, axis: usize, sides: impl Iterator<Item = Length>) -> Vec<Cover> {
    sides.map(|side| reach.cover(axis, side)).collect()
}

/// The duct of each width with each height, row by row.
fn all_pairs(reach: &Reach, widths: &[Cover], heights: &[Cover]) -> impl Iterator<Item = Nearby> {
    heights.iter().flat_map(move |height| {
        widths
            .iter()
            .map(move |width| Nearby::with_sides(reach, width, height))
    })
}

/// The nearest ducts that meet the demand, if the given one does not.
///
/// Coverage peaks at a snug side, one that a bank fills exactly, and falls from there as the duct
/// grows. So a duct that meets the demand has snug sides, or lies just beyond them.
fn nearest(
    reach: &Reach,
    duct: &Duct,
    grain: Length,
    meets_demand: &dyn Fn(&Nearby) -> bool,
) -> Vec<Nearby> {
    if meets_demand(&Nearby::of_size(reach, duct.size)) {
        return Vec::new();
    }
    let [widths, heights] = [0, 1].map(|axis| sides_to_try(reach, axis, duct.size[axis]));
    let mut candidates: Vec<Nearby> = all_pairs(reach, &widths, &heights)
        .filter(|candidate| candidate.covers_enough && duct.allows(candidate.size))
        .collect();
    candidates.sort_by_key(|candidate| candidate.distance_from(duct));

    // One duct in each direction gives the designer a real choice.
    let mut directions = Vec::new();
    let mut nearest = Vec::new();
    for candidate in candidates {
        let direction = candidate.direction_from(duct);
        // For the air, any larger duct would do too, and saying so helps nobody.
        let is_beyond = |nearer: &Nearby| {
            duct.binding_airflow().is_some() && nearer.lies_between(duct, &candidate)
        };
        let is_new = !directions.contains(&direction) && !nearest.iter().any(is_beyond);
        if is_new && meets_demand(&candidate) {
            directions.push(direction);
            let grown = grown_towards(duct, candidate, reach, grain);
            nearest.push(if meets_demand(&grown) {
                grown
            } else {
                candidate
            });
        }
    }
    nearest.sort_by_key(|other| (other.distance_from(duct), other.size));
    nearest.dedup();
    nearest.truncate(MOST_SUGGESTIONS);
    nearest
}

/// The snug sides around the given one, and then that side itself.
fn sides_to_try(reach: &Reach, axis: usize, given: Length) -> Vec<Cover> {
    let snug = reach.snug_sides(axis);
    let middle = snug.partition_point(|&side| side < given);
    let start = middle.saturating_sub(MOST_SNUG_SIDES);
    let end = snug.len().min(middle + MOST_SNUG_SIDES);
    covers(reach, axis, snug[start..end].iter().copied().chain([given]))
}

/// Lengthens each side of `other` that is shorter than the duct's, as far as its coverage allows.
fn grown_towards(duct: &Duct, mut other: Nearby, reach: &Reach, grain: Length) -> Nearby {
    for axis in 0..2 {
        let side = other.size[axis];
        let given = duct.size[axis];
        if side >= given {
            continue;
        }
        let longest_covered = side.to_f64() * other.coverage * 100.0 / duct.coverage.to_f64();
        let grains = (longest_covered.min(given.to_f64()) / grain.to_f64()) as i64;
        let mut size = other.size;
        size[axis] = (grain * grains).max(side);
        let grown = Nearby::of_size(reach, size);
        if grown.covers_enough && duct.allows(size) {
            other = grown;
        }
    }
    other
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Options;
    use crate::model::Item;
    use crate::problems::solve;

    fn problem_of(duct: Duct) -> Problem {
        let catalogue = [[592, 592], [490, 592], [287, 592], [592, 287]].map(Item::new);
        Problem::new(duct, catalogue)
    }

    fn solver_meets_demand([width, height]: [Length; 2]) -> bool {
        let problem = problem_of(Duct::new(width, height, 95));
        let solution = solve(&problem, "best", &Options::repeatable(u64::MAX)).unwrap();
        solution.bank.unwrap().meets_demand
    }

    #[test]
    fn the_ducts_on_offer_take_the_air_even_if_they_are_off_the_map() {
        let duct = Duct {
            airflow: Some(30_000.into()),
            within_limits: true,
            ..Duct::new(1200, 1200, 80)
        };
        let survey = Survey::around(&problem_of(duct.clone()), &duct, Control::default()).unwrap();
        assert!(survey.nearest.len() >= 2);
        for other in survey.nearest {
            let problem = problem_of(duct.with_size(other.size));
            let solution = solve(&problem, "best", &Options::repeatable(u64::MAX)).unwrap();
            assert!(solution.bank.unwrap().meets_demand, "{other:?}");
        }
    }

    #[test]
    fn the_ducts_on_offer_meet_the_demand_and_the_map_agrees_with_the_solver() {
        let duct = Duct::new(1000, 700, 95);
        let survey = Survey::around(&problem_of(duct.clone()), &duct, Control::default()).unwrap();
        assert!(!solver_meets_demand(duct.size));

        let sizes: Vec<_> = survey.nearest.iter().map(|other| other.size).collect();
        assert_eq!(sizes.len(), 3);
        assert!(sizes.contains(&[1000, 610].map(Length::from)), "{sizes:?}");
        for size in sizes {
            assert!(solver_meets_demand(size), "{size:?}");
        }
        for other in survey.map.iter().step_by(7) {
            let expected = solver_meets_demand(other.size);
            assert_eq!(other.covers_enough, expected, "{other:?}");
        }
    }
}
