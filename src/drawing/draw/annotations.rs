//! The guides, dimensions and axes around a layout.

use super::{DETAIL_SIZE, Drawing, LABEL_SIZE, LINE_HEIGHT, MEDIUM, THIN};
use crate::drawing::{Align, Axis, Dimension, GuideKind, Pen, Side, Surface, Text};

/// How far a guide reaches to the right of the scene.
const GUIDE_OVERHANG: f32 = 8.0;
/// How far to the right of the scene a guide's words begin.
const GUIDE_TEXT_OFFSET: f32 = 12.0;

/// How far the innermost dimension line stands from what it measures.
const DIMENSION_OFFSET: f32 = 16.0;
/// The distance between dimension lines, which leaves a line of text between them.
const TIER_SPACING: f32 = 25.0;
/// An extension line leads from what is measured to an end of the dimension line. It starts this
/// far from the former, and reaches that far past the latter.
const EXTENSION_GAP: f32 = 6.0;
const EXTENSION_OVERHANG: f32 = 4.0;
/// How far an oblique tick reaches from its middle, along each axis. A dimension that is no longer
/// than this has bare ends, as their marks would run together.
const TICK_REACH: f32 = 3.0;
/// From a dimension line to the middle of its figure.
const FIGURE_OFFSET: f32 = 11.0;
/// The least blank between the figures of neighbouring dimensions.
const FIGURE_GAP: f32 = 2.0;

/// How far an axis's arrow reaches past its container, and how far from there its name stands.
const ARROW_OVERHANG: f32 = 14.0;
const AXIS_NAME_OFFSET: f32 = 22.0;
const ARROW_HEAD_LENGTH: f32 = 7.0;
const ARROW_HEAD_REACH: f32 = 3.0;

impl<S: Surface> Drawing<'_, S> {
    /// Draws an axis, unless it points at the viewer. Items may stand before its edge, which is
    /// therefore dashed.
    pub(super) fn axis(&mut self, axis: &Axis) {
        let from = self.view.far_point(axis.from);
        let to = self.view.far_point(axis.to);
        let way = [to[0] - from[0], to[1] - from[1]];
        let length = way[0].hypot(way[1]);
        if length < ARROW_HEAD_LENGTH {
            return;
        }
        let [right, down] = way.map(|part| part / length);
        let past_end = |along: f32, across: f32| {
            [
                to[0] + right * along - down * across,
                to[1] + down * along + right * across,
            ]
        };
        let ink = self.palette.ink;
        let neck = ARROW_OVERHANG - ARROW_HEAD_LENGTH;
        let head = [
            past_end(ARROW_OVERHANG, 0.0),
            past_end(neck, ARROW_HEAD_REACH),
            past_end(neck, -ARROW_HEAD_REACH),
        ];
        self.surface.line(from, to, Pen::dashed(ink, THIN));
        self.surface
            .line(to, past_end(neck, 0.0), Pen::solid(ink, MEDIUM));
        self.surface.polygon(&head, ink);
        let style = Text::new(LABEL_SIZE, ink, Align::Middle);
        self.surface
            .text(past_end(AXIS_NAME_OFFSET, 0.0), &axis.name, style);
    }

    /// Draws the guides from the lowest up. Where lines coincide, their words step upward.
    pub(super) fn guides(&mut self) {
        let bounds = self.scene.bounds;
        let mut guides: Vec<_> = self.scene.guides.iter().collect();
        guides.sort_by(|one, other| one.y.total_cmp(&other.y));
        let mut text_y = f32::INFINITY;
        for guide in guides {
            let [left, y] = self.view.point([bounds.left, guide.y]);
            let [right, _] = self.view.point([bounds.right, guide.y]);
            let pen = match guide.kind {
                GuideKind::Objective => Pen::solid(self.palette.ink, THIN),
                GuideKind::Bound => Pen::dashed(self.palette.bound, MEDIUM),
                GuideKind::Guarantee => Pen::dashed(self.palette.guarantee, MEDIUM),
            };
            self.surface
                .line([left, y], [right + GUIDE_OVERHANG, y], pen);

            text_y = y.min(text_y - LINE_HEIGHT);
            let style = Text::new(LABEL_SIZE, pen.colour, Align::Start);
            self.surface
                .text([right + GUIDE_TEXT_OFFSET, text_y], &guide.text, style);
        }
    }

    /// Draws a line with an oblique tick at each end, as on a building plan, and the figure outside
    /// it. The figure of an inner tier is left out if it does not fit.
    pub(super) fn dimension(&mut self, dimension: &Dimension) {
        let rect = self.view.rect(&dimension.of);
        let [from, to] = match dimension.side {
            Side::Below => [rect.left, rect.right],
            Side::Left => [rect.top, rect.bottom],
        };
        // The point at a position on the measured side, and at a distance outside it.
        let at = |position: f32, distance: f32| match dimension.side {
            Side::Below => [position, rect.bottom + distance],
            Side::Left => [rect.left - distance, position],
        };
        let length = to - from;
        let offset = DIMENSION_OFFSET + f32::from(dimension.tier) * TIER_SPACING;
        let pen = Pen::solid(self.palette.faint_ink, THIN);
        let tick_pen = Pen::solid(self.palette.faint_ink, MEDIUM);

        self.surface.line(at(from, offset), at(to, offset), pen);
        if length > TICK_REACH {
            for end in [from, to] {
                let extension_end = at(end, offset + EXTENSION_OVERHANG);
                self.surface
                    .line(at(end, EXTENSION_GAP), extension_end, pen);
                let tick_start = at(end - TICK_REACH, offset + TICK_REACH);
                let tick_end = at(end + TICK_REACH, offset - TICK_REACH);
                self.surface.line(tick_start, tick_end, tick_pen);
            }
        }

        if let Some(size) = self.figure_size(dimension, length) {
            let style = Text {
                upward: dimension.side == Side::Left,
                ..Text::new(size, self.palette.ink, Align::Middle)
            };
            let middle = at(from.midpoint(to), offset + FIGURE_OFFSET);
            self.surface.text(middle, &dimension.text, style);
        }
    }

    /// The size of a dimension's figure, if it is written beside a line of that length.
    fn figure_size(&self, dimension: &Dimension, length: f32) -> Option<f32> {
        let outermost_tier = self.scene.dimensions.last().map(|last| last.tier);
        if outermost_tier == Some(dimension.tier) {
            return Some(LABEL_SIZE);
        }
        let fits = self.surface.text_width(&dimension.text, DETAIL_SIZE) + FIGURE_GAP <= length;
        fits.then_some(DETAIL_SIZE)
    }
}
