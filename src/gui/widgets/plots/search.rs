//! The plot of a search's progress over time.

use egui::Ui;
use egui_plot::LineStyle;

use super::{caption, cursor_line, line, pressed_x, show};
use crate::engine::Improvement;
use crate::gui::theme::{self, colour};
use crate::model::words;
use crate::problems::Solution;

const HEIGHT: f32 = 92.0;

/// The best result and the bound of a search, up to `seconds`. Returns the time on which the user
/// presses.
///
/// Once it has `finished`, the caption has the solution's exact figures. Until then it has the
/// plot's, which have been through floats and are rounded.
pub fn convergence(
    ui: &mut Ui,
    improvements: &[Improvement],
    seconds: f64,
    finished: Option<&Solution>,
    cursor: Option<f64>,
) -> Option<f64> {
    let latest = improvements.last()?;
    let figures = match finished {
        Some(solution) => format!("{} / {}", solution.objective, solution.bound),
        None => {
            let objective = words::decimal(latest.objective);
            let bound = words::decimal(latest.bound);
            format!("{objective} / {bound}")
        }
    };
    caption(ui, "Best so far and bound, by seconds", &figures);

    let end = seconds.max(latest.seconds);
    let bound = staircase(improvements, end, |improvement| improvement.bound);
    let best = staircase(improvements, end, |improvement| improvement.objective);
    let palette = theme::palette(ui);
    show(ui, "Best so far against the bound", HEIGHT, true, |plot| {
        plot.line(line("Bound", bound, colour(palette.bound)).style(LineStyle::dashed_dense()));
        plot.line(line("Best", best, colour(palette.free_space)));
        if let Some(seconds) = cursor {
            plot.vline(cursor_line("On show", seconds, palette));
        }
        pressed_x(plot)
    })
}

/// The corners of a line that holds each value until the next one, and the last until `end`.
fn staircase(
    improvements: &[Improvement],
    end: f64,
    value: fn(&Improvement) -> f64,
) -> Vec<[f64; 2]> {
    let mut corners = Vec::with_capacity(2 * improvements.len());
    for (index, improvement) in improvements.iter().enumerate() {
        let until = improvements.get(index + 1).map_or(end, |next| next.seconds);
        corners.push([improvement.seconds, value(improvement)]);
        corners.push([until, value(improvement)]);
    }
    corners
}

#[cfg(test)]
mod tests {
    use egui_kittest::Harness;
    use egui_kittest::kittest::Queryable;

    use super::*;

    #[test]
    fn a_running_search_shows_its_latest_figures_without_float_noise() {
        let first = Improvement {
            seconds: 0.01,
            objective: 30_000_000.0,
            bound: 33_081_184.999_821,
        };
        let latest = Improvement {
            seconds: 0.5,
            objective: 31_887_995.000_008,
            ..first
        };
        let harness = Harness::new_ui(|ui| {
            convergence(ui, &[first, latest], 1.0, None, None);
        });
        assert!(harness.query_by_label("31887995 / 33081185").is_some());
    }
}
