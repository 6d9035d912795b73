//! The ducts that were found for an airflow, of which a click takes one.

use egui::{Button, RichText, Ui};
use egui_plot::Points;

use super::dots::{Dot, Dots};
use super::resize;
use crate::gui::document::Document;
use crate::gui::theme::{self, colour};
use crate::gui::widgets::elements::{note, tabs};
use crate::gui::widgets::plots;
use crate::job::Edit;
use crate::problems::Solved;
use crate::problems::filters::algorithms::FoundDuct;
use crate::problems::filters::settings::{COVERAGE, MAX_HEIGHT, MAX_WIDTH, WITHIN_LIMITS};

const PLOT_HEIGHT: f32 = 130.0;

/// The list has this many of the best ducts. The plot has them all.
const MOST_LISTED: usize = 40;

/// What is plotted against the ducts' area.
#[derive(Clone, Copy, Default, PartialEq)]
enum Measure {
    #[default]
    Objective,
    Other,
}

#[derive(Default)]
pub struct Found {
    measure: Measure,
}

impl Found {
    pub fn show(&mut self, ui: &mut Ui, solved: &Solved, document: &mut Document) {
        let ducts = FoundDuct::all_of(solved);
        if ducts.is_empty() {
            return note(ui, "No duct within these limits takes the air.");
        }
        let plotted = self.plot(ui, solved, ducts);
        note(
            ui,
            "The best comes first. A click takes a duct, so that you can change it.",
        );
        let listed = list(ui, solved, ducts);
        let Some(duct) = plotted.or(listed).map(|index| ducts[index]) else {
            return;
        };
        let coverage = document.job().coverage_for(duct.coverage);
        let mut edits = resize(duct.size).to_vec();
        edits.push(Edit::value(&WITHIN_LIMITS, &true));
        edits.push(Edit::value(&COVERAGE, &coverage));
        document.edit(edits);
    }

    /// Returns the index of the duct that was clicked.
    fn plot(&mut self, ui: &mut Ui, solved: &Solved, ducts: &[FoundDuct]) -> Option<usize> {
        let is_money = solved.task().is_objective_money();
        let objective_name = solved.objective_name();
        let other_name = if is_money { "Filters" } else { "Price" };
        if FoundDuct::have_prices(solved) {
            let names = [objective_name, other_name].map(|name| format!("{name} by size"));
            let choices = [
                (Measure::Objective, &*names[0]),
                (Measure::Other, &names[1]),
            ];
            self.measure = tabs(ui, &choices, Some(self.measure)).unwrap_or(self.measure);
        } else {
            self.measure = Measure::Objective;
        }
        let unit = solved.problem.unit;
        let position = |duct: &FoundDuct| {
            let value = match self.measure {
                Measure::Objective => duct.objective.to_f64(),
                Measure::Other if is_money => duct.filters as f64,
                Measure::Other => duct.cost.to_f64(),
            };
            [unit.area_in_large_unit(duct.area()), value]
        };
        let plotted = match self.measure {
            Measure::Objective => objective_name,
            Measure::Other => other_name,
        };
        let name = format!("{plotted} against the duct's area in {}²", unit.large());
        plots::caption(ui, &name, "");
        let ink = colour(theme::palette(ui).free_space);
        let dot = |duct| Dot {
            at: position(duct),
            colour: ink,
        };
        let dots = Dots {
            name: &name,
            height: PLOT_HEIGHT,
            dots: ducts.iter().map(dot).collect(),
            chosen: position(&ducts[0]),
        };
        let pointed = dots.show(ui, |plot| {
            // From 0 up, ducts that hardly differ look alike, as they should.
            let floor = Points::new("Floor", [dots.chosen[0], 0.0]);
            plot.points(floor.radius(0.0));
        })?;
        let duct = &ducts[pointed.index];
        pointed.offer(format!(
            "{}: {}",
            unit.shown_size(&duct.size),
            duct.summary(solved)
        ))
    }
}

/// Where the best duct is slender, offers a limit on the sides that a squarer one keeps to.
pub fn offer_squarer(ui: &mut Ui, solved: &Solved, document: &mut Document) {
    let ducts = FoundDuct::all_of(solved);
    let squarer = ducts.iter().find(|duct| !duct.is_slender());
    let Some(squarer) = squarer.filter(|_| ducts[0].is_slender()) else {
        return;
    };
    let side = squarer.size[0].max(squarer.size[1]);
    ui.add_space(4.0);
    ui.horizontal_wrapped(|ui| {
        ui.colored_label(ui.visuals().warn_fg_color, "This duct is slender.");
        let words = format!("No side over {}", solved.problem.unit.shown(side));
        if ui.button(words).clicked() {
            let mut limits = vec![&MAX_WIDTH, &MAX_HEIGHT];
            limits.retain(|limit| document.job().value(limit).is_none_or(|given| given > side));
            document.edit(limits.into_iter().map(|limit| Edit::value(limit, &side)));
        }
    });
}

/// Returns the index of the duct that was clicked.
fn list(ui: &mut Ui, solved: &Solved, ducts: &[FoundDuct]) -> Option<usize> {
    let mut clicked = None;
    for (index, duct) in ducts.iter().enumerate().take(MOST_LISTED) {
        let size = solved.problem.unit.shown_size(&duct.size);
        if choice(ui, &size, &duct.summary(solved)) {
            clicked = Some(index);
        }
    }
    clicked
}

/// A button with a duct's size, and a few words beside it. Returns whether it was clicked.
pub fn choice(ui: &mut Ui, size: &str, summary: &str) -> bool {
    let line = ui.horizontal(|ui| {
        let button = ui.add(Button::new(size));
        ui.add(egui::Label::new(RichText::new(summary).small()).wrap());
        button.clicked()
    });
    line.inner
}
