//! The Pareto front, on which a click takes a bank.

use egui::Ui;
use egui_plot::{HLine, LineStyle};

use super::dots::{Dot, Dots};
use crate::gui::theme::{self, colour};
use crate::gui::widgets::plots;
use crate::model::{Amount, Length, words};
use crate::problems::Solved;
use crate::problems::filters::algorithms::{Bank, Demand, FrontPoint};
use crate::problems::filters::task::Duct;

/// The decimal places that an [`Amount`] has.
const MOST_PLACES: i32 = 6;

/// Returns the coverage to ask for, if a bank was clicked.
pub fn show(ui: &mut Ui, solved: &Solved, duct: &Duct, bank: &Bank, height: f32) -> Option<Amount> {
    let palette = theme::palette(ui);
    let objective_name = solved.objective_name().to_lowercase();
    let name = format!("Coverage in % against {objective_name}");
    let hint = match (bank.is_proven, bank.refused.is_empty()) {
        (false, _) => "not proven",
        (true, true) => "click a bank",
        (true, false) => "red: beyond limits",
    };
    plots::caption(ui, &name, hint);

    let position = |point: &FrontPoint| [point.objective.to_f64(), point.coverage];
    let dot = |point, ink| Dot {
        at: position(point),
        colour: colour(ink),
    };
    let within = bank
        .front
        .iter()
        .map(|point| dot(point, palette.free_space));
    let refused = bank.refused.iter().map(|point| dot(point, palette.wrong));
    let dots = Dots {
        name: &name,
        height,
        dots: within.chain(refused).collect(),
        chosen: [bank.objective.to_f64(), bank.coverage],
    };
    let pointed = dots.show(ui, |plot| {
        let demand = HLine::new("Asked", duct.coverage.to_f64())
            .color(colour(palette.bound))
            .style(LineStyle::dashed_dense());
        plot.hline(demand);
        let corners: Vec<_> = bank.front.iter().map(position).collect();
        let faint = colour(palette.free_space.with_opacity(110));
        plot.line(plots::line("Front", staircase(&corners), faint));
    })?;

    let Some(point) = bank.front.get(pointed.index) else {
        let point = &bank.refused[pointed.index - bank.front.len()];
        pointed.explain(summary(solved, point));
        return None;
    };
    let index = pointed.offer(summary(solved, point))?;
    Some(demand_for(&bank.front, index))
}

/// The line through the dots. A coverage stays the best until the next bank can be afforded.
fn staircase(dots: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let mut corners: Vec<[f64; 2]> = Vec::new();
    for &[objective, coverage] in dots {
        if let Some(&[_, coverage_before]) = corners.last() {
            corners.push([objective, coverage_before]);
        }
        corners.push([objective, coverage]);
    }
    corners
}

/// The coverage is not told as a failure, since a click changes what is asked.
fn summary(solved: &Solved, point: &FrontPoint) -> String {
    let columns = point.columns.len();
    let rows = point.rows.len();
    let name = solved.objective_name().to_lowercase();
    let objective = solved.with_unit(&point.objective);
    let coverage = words::percent(point.coverage / 100.0);
    let mut summary = format!("{columns}×{rows}: {name} {objective}, covers {coverage}");
    for demand in point
        .failures
        .iter()
        .filter(|&&demand| demand != Demand::Coverage)
    {
        summary += &format!("; {}", demand.failure());
    }
    summary
}

/// The roundest demand that this bank meets and the one before it does not.
fn demand_for(front: &[FrontPoint], index: usize) -> Amount {
    let coverage = front[index].coverage;
    let coverage_before = front[..index].last().map_or(0.0, |point| point.coverage);
    let rounded_down = |places: i32| {
        let scale = 10_f64.powi(places);
        (coverage * scale).floor() / scale
    };
    let demand = (0..MOST_PLACES)
        .map(rounded_down)
        .find(|&demand| demand > coverage_before)
        .unwrap_or(rounded_down(MOST_PLACES));
    Amount(Length::nearest(demand))
}
