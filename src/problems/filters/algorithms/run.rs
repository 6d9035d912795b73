//! What happens before and after any filter algorithm.

use super::front::{Fronts, Grid};
use super::greedy::greedy_grids;
use super::instance::{HEIGHT, Instance, WIDTH};
use super::result::{Bank, FrontPoint};
use super::{Run, finder};
use crate::engine::{Board, Line};
use crate::model::{Container, Length, words};
use crate::problems::filters::bounds::least_value;
use crate::problems::filters::task::{Duct, Minimize};
use crate::problems::shared::attachment::Attachment;
use crate::problems::{Answer, Problem};

/// A bank with more filters is laid out a row at a time, so that it does not take too long to
/// watch.
const MOST_SINGLE_STEPS: usize = 200;

/// What has come of one stage. Its value and its bound are in millionths.
struct SizedStage {
    bank: Bank,
    value: i64,
    bound: i64,
}

/// The stages share nothing but their duct, so the best bank of each makes the best of all.
pub fn solve(problem: &Problem, duct: &Duct, method: Run, mut board: Board) -> Answer {
    let stages = duct.stages_in(&problem.items);
    let found = duct
        .finds_size
        .then(|| finder::find(problem, duct, &stages, board.budget));
    let duct = duct.with_size(found.as_ref().map_or(duct.size, |found| found.size));
    for _ in &stages {
        board.open(Container::new(duct.size));
    }

    let mut banks = Vec::new();
    let mut value = 0;
    let mut bound = 0;
    for stage in &stages {
        let sized = size_stage(&Instance::new(problem, &duct, stage), method, &mut board);
        value += sized.value;
        bound += sized.bound;
        banks.push(sized.bank);
    }
    let mut bank = joined(banks);
    if found.as_ref().is_some_and(|found| !found.is_proven) {
        // What is known of this duct says nothing of those that were not tried.
        bank.is_proven = false;
        bound = 0;
    }

    let reason = if bank.is_proven {
        "the search finished"
    } else {
        "the area to cover"
    };
    let [objective, bound] = [value, bound].map(Length::from_millionths);
    Answer {
        bank: Some(bank),
        findings: found
            .map(|found| Attachment::new(found.ducts))
            .unwrap_or_default(),
        ..Answer::new(board.into_layout(), objective, bound, reason)
    }
}

fn size_stage(instance: &Instance, method: Run, board: &mut Board) -> SizedStage {
    board.step(Line::START, |_| introduction(instance));
    let mut fronts = Fronts::default();
    let is_proven = method(instance, &mut fronts, board).is_ok();
    if !is_proven {
        // A search that was cut short may have found nothing at all.
        for grid in greedy_grids(instance) {
            fronts.offer(instance, grid.sums, grid.area, || grid.tiers);
        }
    }
    let chosen = fronts.chosen(instance.demand).cloned().unwrap_or_default();
    lay_out(instance, &chosen, board);
    board.step(Line::LAY_OUT, |_| conclusion(instance, &chosen, is_proven));

    let bound = if is_proven {
        chosen.value
    } else {
        let needed = instance.demand.max(instance.limits.least_area);
        least_value(instance, needed.min(chosen.area)).min(chosen.value)
    };
    SizedStage {
        bank: bank(instance, &chosen, &fronts, is_proven),
        value: chosen.value,
        bound,
    }
}

/// The last stage's bank, which speaks for them all.
fn joined(mut stages: Vec<Bank>) -> Bank {
    let meets_demand = stages.iter().all(|stage| stage.meets_demand);
    let is_proven = stages.iter().all(|stage| stage.is_proven);
    let last = stages.pop().expect("a duct has at least one stage");
    Bank {
        meets_demand,
        is_proven,
        earlier_stages: stages,
        ..last
    }
}

fn introduction(instance: &Instance) -> String {
    let coverage = instance.duct.coverage;
    let sizes = words::counted(instance.cells().count(), "size");
    let source = match instance.stage.class {
        "" => "the catalogue".to_owned(),
        class => format!("the class {}", words::quoted(class)),
    };
    format!("The duct is to be covered to {coverage} %, and takes {sizes} of {source}.")
}

/// Replaces what the stage has on the board by a grid. The last filter's step is left open, for the
/// conclusion.
fn lay_out(instance: &Instance, grid: &Grid, board: &mut Board) {
    let placements = instance.placements(&grid.tiers);
    let filters = placements.len();
    let columns = grid.tiers[WIDTH].len();
    instance.show(Vec::new(), board);
    for (index, placement) in placements.into_iter().enumerate() {
        board.put(placement);
        if index + 1 == filters {
            break;
        }
        let row = index / columns + 1;
        let column = index % columns + 1;
        if filters <= MOST_SINGLE_STEPS {
            board.step(Line::LAY_OUT, |board| {
                let filter = board.last_item();
                format!("{filter} goes to column {column} of row {row}.")
            });
        } else if column == columns {
            board.step(Line::LAY_OUT, |_| {
                format!("Row {row} of the chosen bank is laid.")
            });
        }
    }
}

/// The sentence of the last step: what the bank is, and how good it is known to be.
fn conclusion(instance: &Instance, grid: &Grid, is_proven: bool) -> String {
    if grid.tiers.iter().any(Vec::is_empty) {
        return "No filter of the catalogue fits the duct.".into();
    }
    let verdict = if !is_proven {
        "The search was cut short, so there may be a better bank"
    } else if grid.area < instance.demand {
        "That is not enough, but no bank covers more"
    } else if !instance.failures(grid).is_empty() {
        "It does not take the air, but no bank covers more"
    } else {
        match instance.duct.minimize {
            Minimize::Count => "No bank that meets the demand has fewer filters",
            Minimize::Cost | Minimize::LifeCost => "No bank that meets the demand costs less",
        }
    };
    let mut description = instance.describe(grid);
    if instance.duct.stages.len() > 1 {
        description = format!("in stage {}, {description}", instance.stage.index + 1);
    }
    let description = words::capitalised(&description);
    format!("{description}. {verdict}.")
}

fn bank(instance: &Instance, chosen: &Grid, fronts: &Fronts, is_proven: bool) -> Bank {
    let point = |grid| front_point(instance, grid);
    let own = point(chosen);
    Bank {
        columns: own.columns,
        rows: own.rows,
        coverage: own.coverage,
        objective: own.objective,
        meets_demand: own.failures.is_empty(),
        failures: own.failures,
        is_proven,
        front: fronts.within_limits.grids().iter().map(point).collect(),
        refused: fronts.refused().map(point).collect(),
        earlier_stages: Vec::new(),
    }
}

fn front_point(instance: &Instance, grid: &Grid) -> FrontPoint {
    FrontPoint {
        objective: instance.objective(grid.value),
        coverage: instance.coverage(grid.area),
        columns: instance.lengths(WIDTH, &grid.tiers[WIDTH]).collect(),
        rows: instance.lengths(HEIGHT, &grid.tiers[HEIGHT]).collect(),
        failures: instance.failures(grid),
    }
}
