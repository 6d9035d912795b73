//! Scales along the left and bottom edges of the canvas.

use crate::drawing::{Align, Palette, Pen, Surface, Text, View};
use crate::model::{Length, round_step};

/// The space that a ruler takes beside the drawing.
pub const THICKNESS: f32 = 22.0;

/// The least distance between two numbers, in points.
const NUMBER_SPACING: f64 = 70.0;

/// The distance from the drawing to the middle of a number.
const NUMBER_OFFSET: f32 = 13.0;
const FONT_SIZE: f32 = 10.5;

const NUMBERED_TICK_LENGTH: f32 = 6.0;
const PLAIN_TICK_LENGTH: f32 = 3.0;
const TICK_OPACITY: u8 = 140;

/// Far from the origin and zoomed right in, floats cannot tell the ticks apart, and there would be
/// no end to them. No screen has space for this many.
const MOST_TICKS: usize = 2000;

/// The edge of the drawing that a ruler lies along.
#[derive(Clone, Copy, PartialEq)]
enum Edge {
    Bottom,
    Left,
}

impl Edge {
    /// Whether a number that reaches so far from its middle ends before the ruler does. At its
    /// other end, a ruler has the corner to spare.
    fn has_room(self, view: &View, [x, y]: [f32; 2], reach: f32) -> bool {
        match self {
            Self::Bottom => x + reach <= view.frame.right,
            Self::Left => y - reach >= view.frame.top,
        }
    }

    /// The point that is `distance` outside the drawing, level with a coordinate of the scene.
    fn point(self, view: &View, coordinate: f64, distance: f32) -> [f32; 2] {
        let [x, y] = view.point([coordinate, coordinate]);
        match self {
            Self::Bottom => [x, view.frame.bottom + distance],
            Self::Left => [view.frame.left - distance, y],
        }
    }
}

/// Draws a ruler for each of the `axes` that has one.
pub fn draw(view: &View, axes: [bool; 2], palette: &Palette, surface: &mut impl Surface) {
    let [has_x_ruler, has_y_ruler] = axes;
    if has_x_ruler {
        draw_ruler(view, Edge::Bottom, palette, surface);
    }
    if has_y_ruler {
        draw_ruler(view, Edge::Left, palette, surface);
    }
}

fn draw_ruler(view: &View, edge: Edge, palette: &Palette, surface: &mut impl Surface) {
    let pen = Pen::solid(palette.faint_ink.with_opacity(TICK_OPACITY), 1.0);
    let style = Text {
        upward: edge == Edge::Left,
        ..Text::new(FONT_SIZE, palette.faint_ink, Align::Middle)
    };
    let visible = view.visible();
    let range = match edge {
        Edge::Bottom => visible.left..visible.right,
        Edge::Left => visible.bottom..visible.top,
    };
    let (number_step, ticks_per_number) = round_step(NUMBER_SPACING / view.scale);
    let tick_step = number_step / ticks_per_number as f64;
    let first = (range.start / tick_step).ceil().max(0.0) as i64;
    let last = (range.end / tick_step).floor() as i64;
    for index in (first..=last).take(MOST_TICKS) {
        let coordinate = index as f64 * tick_step;
        let outside = |distance| edge.point(view, coordinate, distance);
        if index % ticks_per_number == 0 {
            surface.line(outside(0.0), outside(NUMBERED_TICK_LENGTH), pen);
            let number = Length::nearest(coordinate).to_string();
            let middle = outside(NUMBER_OFFSET);
            let reach = surface.text_width(&number, FONT_SIZE) / 2.0;
            if edge.has_room(view, middle, reach) {
                surface.text(middle, &number, style);
            }
        } else {
            surface.line(outside(0.0), outside(PLAIN_TICK_LENGTH), pen);
        }
    }
}
