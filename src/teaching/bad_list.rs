//! A search for a short list on which an algorithm does badly.
//!
//! It changes a random list a little at a time, and keeps each change that does not lower the
//! ratio. Every ratio is against a proven optimum.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::engine::program::Program;
use crate::engine::{Control, Options};
use crate::model::{Coordinates, Item, Length, words};
use crate::problems::cut::task::{Cut, Stock};
use crate::problems::schedule::algorithms::sahni::SAHNI;
use crate::problems::schedule::task::Schedule;
use crate::problems::strip::task::Strip;
use crate::problems::{Algorithm, Error, Problem, ProblemKind, Solution, Task, solve};

/// The problems that it can search.
pub const PROBLEMS: [ProblemKind; 3] =
    [ProblemKind::Strip, ProblemKind::Cut, ProblemKind::Schedule];

/// The container's side, and the longest that an item may have. A longer one allows ratios nearer
/// the limit, but there are more lists to try.
const SIDE: i32 = 24;

/// More machines allow worse ratios, but only on longer lists.
const MACHINES: u32 = 3;

/// Sahni's scheme works on this many machines alone.
const SAHNI_MACHINES: u32 = 2;

/// The changes without gain after which the search starts from a new list. More get further with
/// each list, but leave time for fewer.
const PATIENCE: u32 = 1500;

/// The most edits in one change. More get out of a dead end, but are seldom all harmless.
const MOST_EDITS: i32 = 2;

/// The most that a nudge adds to a side or takes from it. More moves faster, but less finely.
const LONGEST_NUDGE: i32 = 2;

/// The effort of the algorithm under attack, if it is a search. More slows every change.
const OWN_ITERATIONS: u64 = 1000;

/// The effort to prove an optimum. More passes over fewer lists, but slows every promising change.
const PROOF_ITERATIONS: u64 = 3000;

/// What can happen to an item of the list.
#[derive(Clone, Copy)]
enum Edit {
    /// It changes places with another item.
    Swap,
    /// One of its sides becomes that of another item.
    CopySide,
    /// One of its sides is drawn anew.
    RedrawSide,
    /// One of its sides grows or shrinks a little.
    NudgeSide,
}

/// Each entry is equally likely, so a nudge is twice as likely as any other edit.
const EDITS: [Edit; 5] = [
    Edit::Swap,
    Edit::CopySide,
    Edit::RedrawSide,
    Edit::NudgeSide,
    Edit::NudgeSide,
];

/// Tries that many changes, unless it is stopped. Reports each list that is worse than all before
/// it, with its ratio. It ends with an error at the first list on which the user's program fails.
pub fn search(
    (algorithm, program): (&Algorithm, Option<&Program>),
    item_count: usize,
    changes: u32,
    seed: u64,
    control: &Control,
    mut report: impl FnMut(&Problem, f64),
) -> Result<(), Error> {
    let options = Options {
        program: program.cloned(),
        control: control.clone(),
        ..Options::repeatable(OWN_ITERATIONS)
    };
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let mut current = Problem::new(task_for(algorithm), []);
    let mut current_ratio = 0.0;
    let mut worst_ratio = 0.0;
    // Starting out of patience draws the first list.
    let mut changes_without_gain = PATIENCE;

    for _ in 0..changes {
        if control.is_stopped() {
            break;
        }
        let mut changed = current.clone();
        if changes_without_gain >= PATIENCE {
            changed.items = random_items(current.kind(), item_count, random);
            current_ratio = 0.0;
            changes_without_gain = 0;
        }
        for _ in 0..random.random_range(1..=MOST_EDITS) {
            edit(&mut changed.items, random);
        }
        changes_without_gain += 1;

        let own = match solve(&changed, algorithm.id, &options) {
            Ok(solution) => solution,
            Err(Error::Program(fault)) => return Err(failure_on(&changed, &fault)),
            Err(_) => continue,
        };
        let Some(ratio) = proven_ratio(&own, &changed, current_ratio) else {
            continue;
        };
        if ratio > current_ratio {
            changes_without_gain = 0;
        }
        current = changed;
        current_ratio = ratio;
        if ratio > worst_ratio {
            worst_ratio = ratio;
            report(&current, ratio);
        }
    }
    Ok(())
}

fn failure_on(problem: &Problem, fault: &str) -> Error {
    let sizes = problem.items.iter().map(|item| item.size.to_string());
    let sizes = words::listed(sizes, "and");
    let tab = problem.kind().page().tab;
    Error::Program(format!(
        "Your program fails on {sizes}, in a container of {SIDE}.\n{fault}\n\
         To see such a list, go to the {tab} tab and press Hunt."
    ))
}

fn task_for(algorithm: &Algorithm) -> Task {
    match algorithm.problem() {
        ProblemKind::Cut => Cut::new([Stock::new(SIDE)]).into(),
        ProblemKind::Schedule if algorithm.id == SAHNI.id => Schedule::new(SAHNI_MACHINES).into(),
        ProblemKind::Schedule => Schedule::new(MACHINES).into(),
        _ => Strip::new(SIDE).into(),
    }
}

/// A list to start from. Its items are small enough to share a container.
fn random_items(problem: ProblemKind, count: usize, random: &mut ChaCha8Rng) -> Vec<Item> {
    let axes = if problem == ProblemKind::Strip { 2 } else { 1 };
    let mut items = Vec::new();
    for _ in 0..count {
        let size: Coordinates = (0..axes)
            .map(|_| Length::from(random.random_range(1..=SIDE / 2)))
            .collect();
        items.push(Item::new(size));
    }
    items
}

/// Makes a random edit to a random item.
fn edit(items: &mut [Item], random: &mut ChaCha8Rng) {
    let one = random.random_range(0..items.len());
    let other = random.random_range(0..items.len());
    let axis = random.random_range(0..items[one].size.len());
    match EDITS[random.random_range(0..EDITS.len())] {
        Edit::Swap => items.swap(one, other),
        Edit::CopySide => items[one].size[axis] = items[other].size[axis],
        Edit::RedrawSide => items[one].size[axis] = random.random_range(1..=SIDE).into(),
        Edit::NudgeSide => {
            let side = items[one].size[axis].to_f64() as i32;
            let nudge = random.random_range(-LONGEST_NUDGE..=LONGEST_NUDGE);
            items[one].size[axis] = (side + nudge).clamp(1, SIDE).into();
        }
    }
}

/// The ratio, if it is at least `least` and the optimum can be proven quickly.
fn proven_ratio(own: &Solution, problem: &Problem, least: f64) -> Option<f64> {
    let objective = own.objective.to_f64();
    // The bound spares most lists the exact search.
    if objective / own.bound.to_f64() < least {
        return None;
    }
    let best = solve(problem, "best", &Options::repeatable(PROOF_ITERATIONS)).ok()?;
    let ratio = objective / best.objective.to_f64();
    (best.is_optimal() && ratio >= least).then_some(ratio)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_the_worst_case_of_list_scheduling() {
        let algorithm = Algorithm::find(ProblemKind::Schedule, "list").unwrap();
        let mut ratios = Vec::new();
        let report = |_: &Problem, ratio| ratios.push(ratio);
        search((algorithm, None), 5, 6000, 1, &Control::default(), report).unwrap();
        let worst = *ratios.last().unwrap();
        assert!(ratios.is_sorted(), "{ratios:?}");
        assert!(worst >= 1.6, "{ratios:?}");
        assert!(worst <= 5.0 / 3.0 + 1e-9, "{ratios:?}");
    }
}
