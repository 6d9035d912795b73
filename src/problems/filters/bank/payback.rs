//! Larger banks than the chosen one, which cost more to buy and take less energy.

use std::time::Duration;

use super::ducts::radius;
use super::fitness::solve_exactly;
use super::{Design, Nearby};
use crate::engine::{Budget, Control};
use crate::model::{Amount, Length};
use crate::problems::filters::algorithms::Reach;
use crate::problems::filters::task::Duct;

/// The time for all alternatives. Those that are not reached by then are left out.
const TIME: Duration = Duration::from_secs(2);

/// How many larger widths are tried, and likewise heights. The time grows with its square.
const LARGER_SIDES: usize = 5;

/// A side grows by no more than this many of the largest cell.
const MOST_MORE_CELLS: i64 = 2;

/// A design, by what it costs to buy and to run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Alternative {
    pub size: [Length; 2],
    /// The coverage to ask for, so that the duct gets this design.
    pub coverage: Amount,
    pub filters: usize,
    /// For one set of filters.
    pub purchase: f64,
    /// In kWh a year.
    pub energy: f64,
    /// For the filters and the energy, over the years.
    pub life_cost: f64,
}

impl Alternative {
    /// `None` unless its prices and its energy are known.
    pub fn of(design: &Design) -> Option<Self> {
        Some(Self {
            size: design.size,
            coverage: design.duct.coverage,
            filters: design.banks.iter().map(|bank| bank.placements.len()).sum(),
            purchase: design.cost()?.to_f64(),
            energy: design.airflow()?.energy?,
            life_cost: design.lifetime()?.total,
        })
    }
}

/// The fullest banks of this duct and of larger ones that no other beats in purchase and energy,
/// from the cheapest to buy. Each takes the air, and less energy than the design.
pub fn alternatives(design: &Design, control: &Control) -> Option<Vec<Alternative>> {
    let problem = design.problem;
    let own = Alternative::of(design)?;
    let duct = design.duct.with_size(design.size);
    let reach_of_side = radius(problem)? * MOST_MORE_CELLS;
    let largest = [0, 1].map(|axis| {
        let side = design.size[axis] + reach_of_side;
        duct.max_size[axis].map_or(side, |most| side.min(most).max(design.size[axis]))
    });
    let budget = Budget::new(Some(TIME), None, control.clone());
    let reach = Reach::new(problem, &duct, largest, &budget)?;
    let [widths, heights] = [0, 1].map(|axis| sides_to_try(&reach, axis, design.size[axis]));

    let mut found = Vec::new();
    for &width in &widths {
        for &height in heights.iter().take_while(|_| !budget.is_out_of_time()) {
            let size = [width, height];
            let most_percent = Nearby::of_size(&reach, size).coverage * 100.0;
            let duct = Duct {
                coverage: (most_percent as i32).into(),
                ..duct.with_size(size)
            };
            if let Some((problem, solution)) = solve_exactly(problem, &duct, control) {
                let design = Design::new(&problem, &duct, &solution.layout);
                let is_fit = design.airflow().is_some_and(|air| air.failure().is_none());
                found.extend(Alternative::of(&design).filter(|_| is_fit));
            }
        }
    }
    Some(unbeaten(found, own))
}

/// The given side, and some of the larger ones that a bank fills exactly.
fn sides_to_try(reach: &Reach, axis: usize, given: Length) -> Vec<Length> {
    let mut larger = reach.snug_sides(axis);
    larger.retain(|&side| side > given);
    let step = larger.len().div_ceil(LARGER_SIDES).max(1);
    let mut sides = vec![given];
    sides.extend(larger.into_iter().step_by(step));
    sides
}

fn unbeaten(mut found: Vec<Alternative>, own: Alternative) -> Vec<Alternative> {
    found.sort_by(|one, other| {
        let by_purchase = one.purchase.total_cmp(&other.purchase);
        by_purchase.then(one.energy.total_cmp(&other.energy))
    });
    let mut least_energy = own.energy;
    found.retain(|other| {
        let saves_more = other.energy < least_energy;
        least_energy = least_energy.min(other.energy);
        saves_more
    });
    found
}
