//! Small plots for the side panels, and the look that they share.

mod search;
mod steps;

use std::ops::RangeInclusive;

use egui::accesskit::Role;
use egui::{Align, Color32, FontId, Layout, TextStyle, Ui, Vec2, WidgetInfo, vec2};
use egui_plot::{AxisHints, GridInput, GridMark, Line, Plot, PlotUi, VLine};

pub use self::search::convergence;
pub use self::steps::{gauges, over_steps};
use super::text_width;
use crate::drawing::Palette;
use crate::gui::theme;
use crate::model::{Length, round_step};

const LINE_WIDTH: f32 = 1.5;
const CAPTION_HEIGHT: f32 = 14.0;
const TICK_FONT: FontId = FontId::proportional(10.5);

/// The least width of the y axis, which lines up plots that stand above one another.
const Y_AXIS_WIDTH: f32 = 42.0;

/// The space around the data, as a share of its extent.
const MARGIN_SHARE: Vec2 = vec2(0.03, 0.1);

/// The most parts that ticks divide an axis into. More are easier to read off, and more crowded.
const MOST_INTERVALS: f64 = 6.0;

/// A low plot gets fewer ticks, so that they stay about this far apart.
const LEAST_TICK_DISTANCE: f32 = 20.0;

/// This limit only matters when an axis is so short that floats cannot tell its ticks apart.
const MOST_TICKS: usize = 20;

/// The distances over which egui fades crowded labels out. These are so small that it never does.
const LABEL_FADING: RangeInclusive<f32> = 1.0..=2.0;

/// Shows a plot with all its data in view. It leaves the wheel to the panel around it.
pub fn show<R>(
    ui: &mut Ui,
    name: &str,
    height: f32,
    has_x_axis: bool,
    content: impl FnOnce(&mut PlotUi) -> R,
) -> R {
    let x_axis = styled_axis(ui, AxisHints::new_x());
    let y_axis = styled_axis(ui, AxisHints::new_y().min_thickness(Y_AXIS_WIDTH));
    let y_intervals = f64::from(height / LEAST_TICK_DISTANCE).min(MOST_INTERVALS);
    let plot = Plot::new(name)
        .height(height)
        .show_x(false)
        .show_y(false)
        .show_crosshair(false)
        .allow_zoom(false)
        .allow_drag(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .custom_x_axes(vec![x_axis])
        .custom_y_axes(vec![y_axis])
        .x_grid_spacer(|input| round_ticks(input, MOST_INTERVALS))
        .y_grid_spacer(move |input| round_ticks(input, y_intervals))
        .set_margin_fraction(MARGIN_SHARE)
        .show_axes([has_x_axis, true])
        .show_grid([has_x_axis, true])
        .grid_color(theme::rule(ui).color);
    let shown = plot.show(ui, content);
    let description = || WidgetInfo::labeled(Role::Figure, true, name);
    shown.response.widget_info(description);
    shown.inner
}

/// Gives an axis small, faint numbers without float noise.
fn styled_axis(ui: &Ui, axis: AxisHints<'static>) -> AxisHints<'static> {
    axis.label_spacing(LABEL_FADING)
        .tick_label_font(TICK_FONT)
        .tick_label_color(ui.visuals().weak_text_color())
        .formatter(|mark, _| Length::nearest(mark.value).to_string())
}

/// Ticks at round numbers, which divide an axis into `most_intervals` parts or fewer.
fn round_ticks(input: GridInput, most_intervals: f64) -> Vec<GridMark> {
    let (from, to) = input.bounds;
    let (step_size, _) = round_step((to - from) / most_intervals);
    let first = (from / step_size).ceil() as i64;
    let last = (to / step_size).floor() as i64;
    let mark = |index| GridMark {
        value: index as f64 * step_size,
        step_size,
    };
    (first..=last).take(MOST_TICKS).map(mark).collect()
}

/// A line through points, in the style of all plots.
pub fn line(name: &str, points: Vec<[f64; 2]>, colour: Color32) -> Line<'static> {
    // A band would fill in the risers of a staircase.
    Line::new(name, points)
        .color(colour)
        .width(LINE_WIDTH)
        .allow_band(false)
}

/// The upright line at the moment that is on show.
fn cursor_line(name: &str, x: f64, palette: &Palette) -> VLine {
    let accent = theme::colour(palette.accent);
    VLine::new(name, x).color(accent).width(LINE_WIDTH)
}

/// The x under the pointer, while the user presses on the plot.
fn pressed_x(plot: &PlotUi) -> Option<f64> {
    let response = plot.response();
    if !response.is_pointer_button_down_on() && !response.clicked() {
        return None;
    }
    Some(plot.pointer_coordinate()?.x)
}

/// A plot's name and, to its right, a value. That goes on the next line if the two do not fit.
pub fn caption(ui: &mut Ui, name: &str, value: &str) {
    let font = TextStyle::Small.resolve(ui.style());
    let name_width = text_width(ui, name, &font);
    let value_width = text_width(ui, value, &font);
    let needed_width = name_width + ui.spacing().item_spacing.x + value_width;
    let fits_one_line = needed_width <= ui.available_width();
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = CAPTION_HEIGHT;
        if !fits_one_line {
            ui.small(name);
        }
        ui.horizontal(|ui| {
            if fits_one_line {
                ui.small(name);
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.small(value));
        });
    });
}
