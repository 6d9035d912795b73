//! Plots of a recording, which follow the timeline.

use egui::Ui;
use egui_plot::{HLine, LineStyle};

use super::{caption, cursor_line, line, pressed_x, show};
use crate::drawing::Palette;
use crate::engine::{Measures, Recording};
use crate::gui::theme::{self, colour};
use crate::model::{Length, words};
use crate::problems::Solved;

/// A plot is a few hundred points wide, so more samples would take time and show nothing more.
const MOST_SAMPLES: usize = 300;

/// The plots over the steps share the available height, each within these limits.
const MIN_PLOT_HEIGHT: f32 = 56.0;
const MAX_PLOT_HEIGHT: f32 = 120.0;

/// The height that a caption takes with the space around it.
const CAPTION_ALLOWANCE: f32 = 26.0;

const GAUGES_HEIGHT: f32 = 110.0;

/// One measure that is plotted over the steps.
struct Series {
    name: &'static str,
    /// Its value at the current step, for the caption.
    current: String,
    measure: fn(Measures) -> f64,
    bound: Option<f64>,
}

/// Shows the plots with a cursor at `step`, and returns the step that the user drags it to.
pub fn over_steps(ui: &mut Ui, solved: &Solved, step: usize) -> Option<usize> {
    let recording = solved.recording.as_ref()?;
    let all_series = all_series(solved, recording, step);
    let height_each = ui.available_height() / all_series.len() as f32;
    let height = (height_each - CAPTION_ALLOWANCE).clamp(MIN_PLOT_HEIGHT, MAX_PLOT_HEIGHT);
    let palette = theme::palette(ui);
    let mut sought = None;
    for series in &all_series {
        caption(ui, series.name, &series.current);
        let name = format!("{} over the steps", series.name);
        let points = sampled(recording, series.measure);
        let pressed = show(ui, &name, height, false, |plot| {
            plot.line(line(series.name, points, colour(palette.free_space)));
            if let Some(bound) = series.bound {
                plot.hline(bound_line("Bound", bound, palette));
            }
            plot.vline(cursor_line("This step", step as f64, palette));
            pressed_x(plot).map(|step| step.round().max(0.0) as usize)
        });
        sought = sought.or(pressed);
    }
    sought
}

fn all_series(solved: &Solved, recording: &Recording, step: usize) -> Vec<Series> {
    let current = recording.measures(step);
    let objective = Series {
        name: solved.objective_name(),
        current: solved.with_unit(&Length::nearest(current.objective).into()),
        measure: |measures| measures.objective,
        bound: Some(solved.solution.bound.to_f64()),
    };
    let waste = Series {
        name: "Waste",
        current: words::percent(current.waste.into()),
        measure: |measures| f64::from(measures.waste) * 100.0,
        bound: None,
    };
    let mut all = vec![objective, waste];
    if recording.has_free_spaces() {
        all.push(Series {
            name: "Free spaces",
            current: words::grouped(current.free_spaces),
            measure: |measures| measures.free_spaces.into(),
            bound: None,
        });
    }
    all
}

/// A measure at evenly spread steps, from the first to the last.
fn sampled(recording: &Recording, measure: fn(Measures) -> f64) -> Vec<[f64; 2]> {
    let last = recording.last_step();
    let samples = last.clamp(1, MOST_SAMPLES);
    (0..=samples)
        .map(|sample| sample * last / samples)
        .map(|step| [step as f64, measure(recording.measures(step))])
        .collect()
}

fn bound_line(name: &str, value: f64, palette: &Palette) -> HLine {
    HLine::new(name, value)
        .color(colour(palette.bound))
        .style(LineStyle::dashed_dense())
}

/// How full the algorithm's own containers are, if it has any.
pub fn gauges(ui: &mut Ui, solved: &Solved, step: usize) {
    const NAME: &str = "Each container's fill in %, narrowest first";
    let Some(recording) = &solved.recording else {
        return;
    };
    let fills = recording.gauges(step);
    if fills.is_empty() {
        return;
    }
    let mean = fills.iter().sum::<f32>() / fills.len() as f32;
    caption(ui, NAME, &words::percent(mean.into()));

    // Each container is a level stretch of the line, centred on its number.
    let mut points = Vec::with_capacity(2 * fills.len());
    for (index, &fill) in fills.iter().enumerate() {
        let number = (index + 1) as f64;
        let percent = f64::from(fill) * 100.0;
        points.push([number - 0.5, percent]);
        points.push([number + 0.5, percent]);
    }
    let palette = theme::palette(ui);
    show(ui, NAME, GAUGES_HEIGHT, true, |plot| {
        plot.hline(bound_line("Full", 100.0, palette));
        plot.hline(HLine::new("Empty", 0.0).color(colour(palette.faint_ink)));
        plot.line(line("Fill", points, colour(palette.free_space)));
    });
}
