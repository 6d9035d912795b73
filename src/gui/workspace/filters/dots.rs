//! A plot of dots, each of which stands for a design that can be pointed at.

use egui::{Color32, CursorIcon, Response, Ui};
use egui_plot::{PlotPoint, PlotUi, Points};

use crate::gui::theme::{self, colour};
use crate::gui::widgets::elements::ANSWER_RADIUS;
use crate::gui::widgets::plots;

/// How near the pointer must be to a dot, in points.
const REACH: f32 = 24.0;

/// More dots than this are drawn smaller, so that they do not run together.
const MOST_LARGE_DOTS: usize = 60;
const LARGE_DOT_RADIUS: f32 = 2.8;
const SMALL_DOT_RADIUS: f32 = 1.5;

/// The radius of the ring around the dot that the pointer is near.
const RING_RADIUS: f32 = 6.0;

pub struct Dot {
    pub at: [f64; 2],
    pub colour: Color32,
}

pub struct Dots<'a> {
    pub name: &'a str,
    pub height: f32,
    pub dots: Vec<Dot>,
    /// Where the design is that is on show.
    pub chosen: [f64; 2],
}

/// The dot that the pointer is near.
pub struct Pointed {
    pub index: usize,
    response: Response,
}

impl Dots<'_> {
    /// `background` plots what lies behind the dots.
    pub fn show(&self, ui: &mut Ui, background: impl FnOnce(&mut PlotUi)) -> Option<Pointed> {
        let palette = theme::palette(ui);
        let radius = if self.dots.len() > MOST_LARGE_DOTS {
            SMALL_DOT_RADIUS
        } else {
            LARGE_DOT_RADIUS
        };
        plots::show(ui, self.name, self.height, true, |plot| {
            background(plot);
            for alike in self.dots.chunk_by(|one, next| one.colour == next.colour) {
                let places: Vec<_> = alike.iter().map(|dot| dot.at).collect();
                plot.points(
                    Points::new("Others", places)
                        .color(alike[0].colour)
                        .radius(radius),
                );
            }
            let chosen = Points::new("Chosen", self.chosen).color(colour(palette.accent));
            plot.points(chosen.radius(ANSWER_RADIUS));

            let index = self.near_pointer(plot)?;
            let ring = Points::new("Pointed at", self.dots[index].at).color(colour(palette.ink));
            plot.points(ring.radius(RING_RADIUS).filled(false));
            let response = plot.response().clone();
            Some(Pointed { index, response })
        })
    }

    /// The index of the nearest dot, if it is within reach.
    fn near_pointer(&self, plot: &PlotUi) -> Option<usize> {
        let pointer = plot.response().hover_pos()?;
        let mut nearest = None;
        let mut least_distance = REACH;
        for (index, dot) in self.dots.iter().enumerate() {
            let distance = pointer.distance(plot.screen_from_plot(PlotPoint::from(dot.at)));
            if distance < least_distance {
                nearest = Some(index);
                least_distance = distance;
            }
        }
        nearest
    }
}

impl Pointed {
    /// Tells of a dot that cannot be taken.
    pub fn explain(self, summary: String) {
        self.response.on_hover_text_at_pointer(summary);
    }

    /// Tells of a dot, and returns its index if it was clicked.
    pub fn offer(self, summary: String) -> Option<usize> {
        let response = self.response.on_hover_cursor(CursorIcon::PointingHand);
        let is_clicked = response.on_hover_text_at_pointer(summary).clicked();
        is_clicked.then_some(self.index)
    }
}
