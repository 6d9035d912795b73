//! The figures of a design, in the units that suit its job.

use super::objections::names_of_unrated;
use crate::drawing::Figure;
use crate::job::notation::Rate;
use crate::model::words;
use crate::problems::Solved;
use crate::problems::filters::algorithms::{Bank, Demand};
use crate::problems::filters::bank::{Airflow, Built, Design, UsedFilter};
use crate::problems::filters::catalogues::have_example_prices;
use crate::problems::filters::task::Minimize;

/// Two velocities that differ by less than this share are taken for the same.
const FLOAT_NOISE: f64 = 1e-9;

pub fn all(solved: &Solved, design: &Design) -> Vec<Figure> {
    let Some(bank) = &solved.solution.bank else {
        return Vec::new();
    };
    let unit = design.problem.unit;
    let mut figures = Vec::new();
    if design.duct.finds_size {
        let size = format!("{} {unit}", unit.shown_size(&design.size));
        let area = design.size[0].to_f64() * design.size[1].to_f64();
        figures.push(Figure::new("Duct", size, unit.shown_area(area)));
    }
    figures.push(coverage_figure(design, bank));
    for (built, stage) in design.banks.iter().zip(bank.stages()) {
        figures.push(grid_figure(design, built, stage));
    }
    figures.extend(purchase_figures(solved, design));
    if !bank.is_proven {
        let bound = solved.with_unit(&solved.solution.bound);
        let cut_short = Figure::new("Not proven", "", "the search was cut short");
        let bound = Figure::new("Lower bound", bound, solved.solution.bound_reason);
        figures.extend([cut_short, bound].map(Figure::about_solver));
    }
    if let Some(airflow) = design.airflow() {
        figures.extend(velocity_figures(design, &airflow));
        figures.push(load_figure(design, &airflow));
        figures.extend(energy_figures(design, &airflow));
        figures.extend(lifetime_figure(solved, design));
    } else if design.duct.airflow.is_none() && design.duct.within_limits {
        figures.push(Figure::new("Airflow", "not given", "so no limit applies"));
    }
    figures
}

/// What must be said beside a sum of those filters' prices.
pub fn price_remark(filters: &[UsedFilter]) -> &'static str {
    if have_example_prices(filters) {
        "example prices"
    } else {
        ""
    }
}

/// Of several stages, that of the one that covers least.
fn coverage_figure(design: &Design, bank: &Bank) -> Figure {
    let least = design.least_coverage();
    let mut remark = "of the duct".to_owned();
    if !design.duct.finds_size {
        remark += &format!("; {} % asked", design.duct.coverage);
    }
    let is_short = |stage: &Bank| stage.failures.contains(&Demand::Coverage);
    Figure::new("Coverage", words::percent(least / 100.0), remark)
        .alarming_if(bank.stages().any(is_short))
}

fn grid_figure(design: &Design, built: &Built, bank: &Bank) -> Figure {
    let [columns, rows] = [bank.columns.len(), bank.rows.len()];
    let class = built.stage.class;
    if design.banks.len() == 1 {
        let columns = words::counted(columns, "column");
        let rows = words::counted(rows, "row");
        return Figure::new("Grid", format!("{columns} by {rows}"), class);
    }
    let drops = Airflow::through(built).and_then(|airflow| airflow.drops);
    let remark = drops.map(|drops| {
        let clean = Rate::Pressure.shown(drops.clean, design.problem.unit);
        format!("{clean} clean")
    });
    let name = format!("Stage {}", built.stage.index + 1);
    let value = format!("{columns}×{rows} of {class}");
    Figure::new(name, value, remark.unwrap_or_default())
}

/// Whichever of the count and the cost is not the objective.
fn purchase_figures(solved: &Solved, design: &Design) -> Vec<Figure> {
    let filters = design.filters();
    let mut figures = Vec::new();
    if design.duct.minimize != Minimize::Count {
        let count = solved.solution.layout.placements.len().to_string();
        figures.push(Figure::new("Filters", count, ""));
    }
    if design.duct.minimize == Minimize::Cost && have_example_prices(&filters) {
        figures.push(Figure::new("Prices", "examples", ""));
    }
    if design.duct.minimize != Minimize::Cost
        && let Some(cost) = design.cost()
    {
        let cost = solved.paperwork.money(cost.to_f64());
        figures.push(Figure::new("Cost", cost, price_remark(&filters)));
    }
    figures
}

/// The flow, and how fast it passes the bank.
fn velocity_figures(design: &Design, airflow: &Airflow) -> Vec<Figure> {
    let unit = design.problem.unit;
    let velocity = |velocity| Rate::Velocity.shown(velocity, unit);
    let flow = design.duct.airflow.unwrap_or_default().to_f64();
    let has_frames = airflow.filter_velocity > airflow.face_velocity * (1.0 + FLOAT_NOISE);
    let cells = if has_frames { "frames" } else { "filters" };
    let face_area = unit.shown_area(airflow.face_area / unit.metres().powi(2));
    let face_velocity = velocity(airflow.face_velocity);
    let mut figures = vec![
        Figure::new("Airflow", Rate::Flow.shown(flow, unit), ""),
        Figure::new(
            "Face velocity",
            face_velocity,
            format!("on {face_area} of {cells}"),
        )
        .alarming_if(airflow.is_too_fast),
    ];
    if airflow.is_too_fast {
        let limit = velocity(design.duct.velocity_limit.to_f64());
        figures.push(Figure::new("", "", format!("over the limit of {limit}")).alarming_if(true));
    }
    if has_frames {
        let filter_velocity = velocity(airflow.filter_velocity);
        figures.push(Figure::new("", filter_velocity, "on the filters alone"));
    }
    figures
}

fn load_figure(design: &Design, airflow: &Airflow) -> Figure {
    let names = names_of_unrated(&design.filters());
    let known = airflow.load.zip(airflow.rated).filter(|_| names.is_empty());
    let Some((load, rated)) = known else {
        let cause = format!("no rated flow for {names}");
        return Figure::new("Load", "unknown", cause).alarming_if(airflow.lacks_a_rating);
    };
    let remark = format!("of {} rated", Rate::Flow.shown(rated, design.problem.unit));
    // What is only over by the rounding of units must not read as more than 100 %.
    let shown = if airflow.is_overloaded() {
        load
    } else {
        load.min(1.0)
    };
    Figure::new("Load", words::percent(shown), remark).alarming_if(airflow.is_overloaded())
}

/// The drops and the energy, with what they rest on.
fn energy_figures(design: &Design, airflow: &Airflow) -> Vec<Figure> {
    let Some((drops, energy)) = airflow.drops.zip(airflow.energy) else {
        return Vec::new();
    };
    let unit = design.problem.unit;
    let number = |drop| Rate::Pressure.shown_number(drop, unit);
    let ends = format!(
        "clean {}, final {}",
        number(drops.clean),
        number(drops.at_change)
    );
    let running = &design.duct.running;
    let assumed = format!("{} h, fan {} %", running.hours, running.fan_efficiency);
    vec![
        Figure::new(
            "Design drop",
            Rate::Pressure.shown(drops.design(), unit),
            ends,
        ),
        Figure::new(
            "Energy",
            format!("{} kWh/year", words::rounded(energy)),
            assumed,
        ),
    ]
}

fn lifetime_figure(solved: &Solved, design: &Design) -> Option<Figure> {
    let lifetime = design.lifetime()?;
    let running = &design.duct.running;
    let name = format!("In {}", words::counted(running.years as usize, "year"));
    let total = solved.paperwork.money(lifetime.total.round());
    let energy_share = 1.0 - lifetime.filters / lifetime.total.max(f64::MIN_POSITIVE);
    let percent = words::rounded(energy_share * 100.0);
    let remark = format!("{percent} % for energy, {}/kWh", running.shown_price());
    Some(Figure::new(name, total, remark))
}
