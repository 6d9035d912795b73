//! The best coverage of the ducts near this one, on which a click goes there.

use egui::{Color32, CursorIcon, Mesh, Rect, Shape, Stroke, StrokeKind, Ui};
use egui_plot::{PlotPoint, Points};

use crate::gui::theme::{self, colour};
use crate::gui::widgets::plots;
use crate::model::{Duct, Length, words};
use crate::study::bank::{Nearby, Survey};

/// Returns the duct that was clicked.
pub fn show(ui: &mut Ui, survey: &Survey, duct: &Duct, height: f32) -> Option<[Length; 2]> {
    const NAME: &str = "Best coverage by width and height";
    plots::caption(ui, NAME, "green is enough");
    let (palette, half, corners) =
        (theme::palette(ui), survey.step.to_f64() / 2.0, [survey.map.first()?, survey.map.last()?]);
    let (transform, response) = plots::show(ui, NAME, height, true, |plot| {
        let corners = corners.map(|corner| corner.size.map(Length::to_f64));
        plot.points(Points::new("Corners", corners.to_vec()).color(Color32::TRANSPARENT));
        plot.set_plot_bounds(egui_plot::PlotBounds::from_min_max(
            corners[0].map(|side| side - half),
            corners[1].map(|side| side + half),
        ));
        (*plot.transform(), plot.response().clone())
    });
    let cell = |size: [Length; 2]| {
        let corner = |shift: f64| {
            transform.position_from_point(&PlotPoint::new(size[0].to_f64() + shift, size[1].to_f64() + shift))
        };
        Rect::from_two_pos(corner(-half), corner(half))
    };

    // Two ramps, so that the edge between "enough" and "not enough" shows in any range of values.
    let (demand, worst) =
        (duct.coverage.to_f64() / 100.0, survey.map.iter().map(|other| other.coverage).fold(1.0, f64::min));
    let tint = |other: &Nearby| match other.meets_demand {
        true => colour(palette.paper)
            .lerp_to_gamma(colour(palette.bound), 0.3 + 0.7 * ramp(other.coverage, demand.max(worst), 1.0)),
        false => {
            colour(palette.paper).lerp_to_gamma(colour(palette.faint_ink), 0.22 * ramp(other.coverage, worst, demand))
        }
    };
    let (painter, mut mesh) = (ui.painter_at(transform.frame().shrink(1.0)), Mesh::default());
    survey.map.iter().for_each(|other| mesh.add_colored_rect(cell(other.size), tint(other)));
    painter.add(Shape::mesh(mesh));
    painter.circle(cell(duct.size).center(), 4.5, colour(palette.accent), Stroke::new(1.5, colour(palette.paper)));

    let pointer = response.hover_pos()?;
    let other = survey.map.iter().find(|other| cell(other.size).contains(pointer))?;
    painter.rect_stroke(cell(other.size), 0, Stroke::new(1.0, colour(palette.ink)), StrokeKind::Outside);
    let summary = format!("{}×{}: up to {}", other.size[0], other.size[1], words::percent(other.coverage));
    response.on_hover_cursor(CursorIcon::PointingHand).on_hover_text_at_pointer(summary).clicked().then_some(other.size)
}

fn ramp(value: f64, from: f64, to: f64) -> f32 {
    if to > from { ((value - from) / (to - from)).clamp(0.0, 1.0) as f32 } else { 1.0 }
}
