//! Whether the bank that a duct gets is fit for use: it covers enough, and takes the air within its
//! limits.

use std::time::Duration;

use super::airflow::rated_flow;
use super::{Design, Nearby};
use crate::engine::{Control, Options};
use crate::job::settings::DEFAULT_ALGORITHM;
use crate::model::{Item, Length};
use crate::problems::filters::algorithms::Demand;
use crate::problems::filters::task::{ALLOWANCE, Duct, SECONDS_IN_AN_HOUR};
use crate::problems::{Problem, Solution, solve};

/// The time for the bank of one duct. Without a proof by then, the duct stays in doubt.
const TIME_FOR_A_DUCT: Duration = Duration::from_millis(500);

/// Nearer to a limit than this share, floats must not decide.
const SAFETY: f64 = 1e-9;

/// What is known of the bank that some duct would get.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fitness {
    /// The first demand that it fails, of the coverage, the velocity and the load.
    Fails(Demand),
    /// Some banks that cover enough may take the air, and others not. Only solving tells which the
    /// duct gets, and not even that if a filter's rating is missing.
    InDoubt,
    Fit,
}

impl Fitness {
    /// Solves the problem for a duct of another size.
    pub fn by_solving(
        problem: &Problem,
        duct: &Duct,
        size: [Length; 2],
        control: &Control,
    ) -> Self {
        let duct = duct.with_size(size);
        let Some((problem, solution)) = solve_exactly(problem, &duct, control) else {
            return Self::InDoubt;
        };
        let mut stages = solution.bank.iter().flat_map(|bank| bank.stages());
        if stages.any(|stage| stage.failures.contains(&Demand::Coverage)) {
            return Self::Fails(Demand::Coverage);
        }
        match Design::new(&problem, &duct, &solution.layout).airflow() {
            Some(airflow) if airflow.is_too_fast => Self::Fails(Demand::Velocity),
            Some(airflow) if airflow.is_overloaded() => Self::Fails(Demand::Load),
            Some(airflow) if airflow.lacks_a_rating => Self::InDoubt,
            _ => Self::Fit,
        }
    }
}

/// The same catalogue in another duct, if that is solved with a proof in a short time.
pub(super) fn solve_exactly(
    problem: &Problem,
    duct: &Duct,
    control: &Control,
) -> Option<(Problem, Solution)> {
    let problem = Problem {
        task: duct.clone().into(),
        ..problem.clone()
    };
    let options = Options {
        time: Some(TIME_FOR_A_DUCT),
        control: control.clone(),
        ..Options::default()
    };
    let solution = solve(&problem, DEFAULT_ALGORITHM, &options).ok()?;
    solution.is_final().then_some((problem, solution))
}

/// The face area that the air needs, in square units.
pub struct AreaNeeded {
    /// To keep to the limit on the velocity.
    for_velocity: f64,
    /// To keep to that and to the ratings of the catalogue's least capable filters.
    pub(super) at_worst: f64,
    /// The share of a duct that its bank covers at least, unless it is sized for the air.
    asked: Option<f64>,
}

impl AreaNeeded {
    pub fn of(problem: &Problem, duct: &Duct) -> Self {
        let flow = duct.airflow.unwrap_or_default().to_f64() / ALLOWANCE;
        let square_metres = problem.unit.metres().powi(2);
        let by_velocity = duct.velocity_limit.to_f64() * SECONDS_IN_AN_HOUR * square_metres;
        let mut least_capacity = by_velocity;
        for stage in duct.stages_in(&problem.items) {
            if flow > 0.0 && stage.has_ratings() {
                least_capacity = stage.items().map(capacity).fold(least_capacity, f64::min);
            }
        }
        let is_sized_for_air = duct.binding_airflow().is_some();
        Self {
            for_velocity: flow / by_velocity * (1.0 - SAFETY),
            at_worst: flow / least_capacity * (1.0 + SAFETY),
            asked: (!is_sized_for_air).then(|| duct.coverage.to_f64() / 100.0),
        }
    }

    /// What can be told without solving.
    pub fn fitness(&self, duct: &Nearby) -> Fitness {
        let [width, height] = duct.size.map(Length::to_f64);
        let area = width * height;
        if !duct.covers_enough {
            Fitness::Fails(Demand::Coverage)
        } else if area * self.asked.unwrap_or(duct.coverage) >= self.at_worst {
            Fitness::Fit
        } else if area * duct.coverage < self.for_velocity {
            Fitness::Fails(Demand::Velocity)
        } else {
            Fitness::InDoubt
        }
    }
}

/// The rated flow in m³/h for each square unit of a filter's cell. No area is enough to vouch for a
/// filter whose rating is missing.
fn capacity(filter: &Item) -> f64 {
    rated_flow(filter).unwrap_or(0.0) / filter.footprint().volume()
}

#[cfg(test)]
mod tests {
    use super::Fitness::{Fails, Fit, InDoubt};
    use super::*;
    use crate::model::Filter;
    use crate::problems::filters::bank::Survey;

    fn rated_filter(size: [i32; 2], flow: i32) -> Item {
        Item::new(size).with_filter(Filter {
            airflow: Some(flow.into()),
            ..Filter::default()
        })
    }

    #[test]
    fn what_is_told_without_solving_is_what_solving_finds() {
        compare_with_solving(false);
        compare_with_solving(true);
    }

    fn compare_with_solving(within_limits: bool) {
        let catalogue = [
            rated_filter([592, 592], 3400),
            rated_filter([287, 592], 1300),
            rated_filter([592, 287], 1700),
        ];
        let duct = Duct {
            airflow: Some(16_000.into()),
            within_limits,
            ..Duct::new(1700, 1400, 75)
        };
        let problem = Problem::new(duct.clone(), catalogue);
        let survey = Survey::around(&problem, &duct, Control::default()).unwrap();
        let needed = AreaNeeded::of(&problem, &duct);
        let mut seen = Vec::new();
        for other in survey.map.iter().step_by(3) {
            let quick = needed.fitness(other);
            let solved = Fitness::by_solving(&problem, &duct, other.size, &Control::default());
            if quick != InDoubt {
                assert_eq!(quick, solved, "{other:?}");
            }
            seen.push((quick, solved));
        }
        assert!(seen.contains(&(Fit, Fit)));
        assert!(seen.contains(&(Fails(Demand::Velocity), Fails(Demand::Velocity))));
        assert!(seen.contains(&(InDoubt, Fit)));
        assert!(seen.contains(&(InDoubt, Fails(Demand::Load))));
    }
}
