//! Holds a result against its own layout and, if it brings its job, against that.

use super::Foreign;
use crate::model::{Item, Layout, Measure, Quantity, Violation, verify_geometry};
use crate::problems::shared::verify::{is_partial, objective};
use crate::problems::vector::task::Vector;
use crate::problems::{Problem, ProblemKind, verify};

/// Lengths are rounded to millionths as they are read, so a script's figure may be off by half of
/// one. A wider tolerance would let a wrong last digit pass.
const ROUNDING: f64 = 0.6e-6;

/// The share by which a figure may be off once it has been through a float.
const FLOAT_NOISE: f64 = 1e-14;

/// The share by which an area or a volume may be off when its sides were rounded.
const ROUNDED_SIDES: f64 = 1e-6;

/// What a result says of its layout.
#[derive(Debug, Default)]
pub struct Claims {
    pub objective: Option<Number>,
    pub bound: Option<Number>,
    pub optimal: Option<bool>,
    pub meets_demand: Option<bool>,
}

/// A number, and how the file writes it.
#[derive(Debug)]
pub struct Number {
    pub value: f64,
    pub text: String,
}

impl Number {
    /// Whether it differs from another by no more than rounding, or than a share of the other.
    fn is_near(&self, other: f64, share: f64) -> bool {
        (self.value - other).abs() <= ROUNDING.max(share * other.abs())
    }

    /// Two volumes may differ in digits that a float lacks, so their texts are compared.
    fn is_same(&self, other: &Self) -> bool {
        self.text.trim_end_matches(".0") == other.text.trim_end_matches(".0")
    }
}

/// What is wrong with a result, and what is left open.
#[derive(Debug, Default)]
pub struct Audit {
    pub violations: Vec<Violation>,
    /// What the result says of itself that its layout contradicts, as clauses.
    pub false_claims: Vec<String>,
    /// What could not be checked, and why, as clauses.
    pub unchecked: Vec<String>,
}

impl Foreign {
    /// Checks the layout, and then what the result claims of it.
    pub fn audit(&self) -> Audit {
        let mut audit = Audit {
            unchecked: self.unread.clone(),
            ..Audit::default()
        };
        if let Some(problem) = &self.problem {
            self.check_against(problem, &self.layout, &mut audit);
        } else if self.kind() == Some(ProblemKind::Vector) {
            let clause = "the result has no job to give times, so all items count as there at once";
            audit.unchecked.push(clause.into());
            let (problem, layout) = self.assumed_vector_problem();
            self.check_against(&problem, &layout, &mut audit);
        } else {
            audit.violations = verify_geometry(&self.layout, self.gap, self.margin);
            if self.layout.malformed().is_empty() {
                self.check_objective_without_job(&mut audit);
            }
        }
        self.check_bound(&mut audit);
        self.check_optimal(&mut audit);
        audit
    }

    /// A vector result has no geometry to check, so without its job a problem is assumed: each
    /// placement is an item of its own that never leaves.
    fn assumed_vector_problem(&self) -> (Problem, Layout) {
        let containers = self.layout.containers.clone();
        let capacity = containers.first().map(|bin| bin.size.clone());
        let mut placements = self.layout.placements.clone();
        let mut items = Vec::new();
        for (index, placement) in placements.iter_mut().enumerate() {
            placement.item = index;
            items.push(Item::new(placement.cuboid.size.clone()));
        }
        let problem = Problem::new(Vector::new(capacity.unwrap_or_default()), items);
        (problem, Layout::new(containers, placements))
    }

    /// Checks the layout, the objective and the demand against a problem.
    fn check_against(&self, problem: &Problem, layout: &Layout, audit: &mut Audit) {
        audit.violations = verify(problem, layout);
        if !can_be_measured(problem, layout) {
            return;
        }
        let task = problem.task.interface();
        let measured = objective(problem, layout);
        if let Some(claimed) = &self.claims.objective
            && !claimed.is_near(measured.to_f64(), FLOAT_NOISE)
        {
            let clause = wrong_objective(claimed, task.measure(), &measured);
            audit.false_claims.push(clause);
        }
        if let Some(claimed) = self.claims.meets_demand
            && let Some(is_met) = task.meets_demand(problem.input(), layout)
            && claimed != is_met
        {
            audit.false_claims.push(format!(
                "meets_demand is {claimed}, which the bank contradicts"
            ));
        }
    }

    /// The problem's name alone leaves open what is counted, so any of its objectives will do.
    fn check_objective_without_job(&self, audit: &mut Audit) {
        let Some(claimed) = &self.claims.objective else {
            return;
        };
        let Some(kind) = self.kind() else {
            let clause = "the objective is not checked, as the result names no known problem";
            audit.unchecked.push(clause.into());
            return;
        };
        let mut first_contradiction = None;
        for &measure in kind.definition().measures {
            let Some(value) = measure.of_layout(&self.layout) else {
                continue;
            };
            if claimed.is_near(value.to_f64(), tolerance(measure)) {
                return;
            }
            if first_contradiction.is_none() {
                first_contradiction = Some(wrong_objective(claimed, measure, &value));
            }
        }
        if self.may_count_cost(kind) {
            let clause =
                "the objective is not checked: it may be a cost, and the result has no job";
            audit.unchecked.push(clause.into());
        } else if let Some(clause) = first_contradiction {
            audit.false_claims.push(clause);
        }
    }

    /// Where a problem has stock, a result that counts costs says which stock it takes.
    fn may_count_cost(&self, kind: ProblemKind) -> bool {
        let has_costs = kind.definition().measures.contains(&Measure::Cost);
        let names_stock = self.layout.containers.iter().any(|bar| bar.stock.is_some());
        has_costs && (names_stock || !kind.form().has_stock())
    }

    /// Whether a greater objective is better. `None` if the result leaves that open.
    fn maximizes(&self) -> Option<bool> {
        if let Some(problem) = &self.problem {
            Some(problem.maximizes())
        } else if self.kind()?.definition().may_maximize {
            None
        } else {
            Some(false)
        }
    }

    /// No layout can be better than a true bound.
    fn check_bound(&self, audit: &mut Audit) {
        let Claims {
            objective: Some(objective),
            bound: Some(bound),
            ..
        } = &self.claims
        else {
            return;
        };
        let Some(maximizes) = self.maximizes() else {
            return;
        };
        let is_upper_bound = bound.value > objective.value;
        if !bound.is_near(objective.value, FLOAT_NOISE) && is_upper_bound != maximizes {
            audit.false_claims.push(format!(
                "the bound is {}, but the layout reaches {}",
                bound.text, objective.text
            ));
        }
    }

    /// A result is optimal just if it reaches its bound and does all that was asked.
    fn check_optimal(&self, audit: &mut Audit) {
        let Claims {
            objective: Some(objective),
            bound: Some(bound),
            optimal: Some(optimal),
            meets_demand,
        } = &self.claims
        else {
            return;
        };
        let is_contradicted = if *optimal {
            !objective.is_near(bound.value, FLOAT_NOISE)
        } else {
            let is_complete = self.layout.unplaced.is_empty() && *meets_demand != Some(false);
            is_complete && objective.is_same(bound)
        };
        if is_contradicted {
            audit.false_claims.push(format!(
                "optimal is {optimal}, but the objective is {} and the bound {}",
                objective.text, bound.text
            ));
        } else if *optimal {
            self.check_optimum_is_complete(audit);
        }
    }

    /// An optimal layout may leave out only what no layout could hold.
    fn check_optimum_is_complete(&self, audit: &mut Audit) {
        match &self.problem {
            Some(problem) if is_partial(problem, &self.layout) => {
                let clause =
                    "optimal is true, but an item is left out that another layout might hold";
                audit.false_claims.push(clause.into());
            }
            None if !self.layout.unplaced.is_empty() => {
                let clause =
                    "optimal is not checked: items are left out, and the result has no job";
                audit.unchecked.push(clause.into());
            }
            _ => {}
        }
    }
}

/// The share by which a claimed objective may be off, where only the layout is known.
fn tolerance(measure: Measure) -> f64 {
    match measure {
        Measure::Packed | Measure::Enclosed => ROUNDED_SIDES,
        _ => FLOAT_NOISE,
    }
}

/// Whether every placement names an item and a container, and has the axes to be measured along.
fn can_be_measured(problem: &Problem, layout: &Layout) -> bool {
    layout.placements.iter().all(|placement| {
        placement.item < problem.items.len()
            && placement.container < layout.containers.len()
            && placement.cuboid.position.len() == problem.dimensions()
            && placement.cuboid.size.len() == problem.dimensions()
    })
}

fn wrong_objective(claimed: &Number, measure: Measure, value: &Quantity) -> String {
    let measured = measure.describe(value);
    format!("the objective is {}, but {measured}", claimed.text)
}
