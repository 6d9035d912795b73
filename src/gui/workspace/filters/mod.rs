//! What the Filters workspace adds to the common page.

mod catalogue;
mod costs;
mod dots;
mod found;
mod handles;
mod map;
mod onward;
mod pareto;
mod stages;

use std::sync::Arc;

use egui::Ui;

pub use self::handles::Handles;
pub use self::onward::sharing_note;
use super::Workspace;
use crate::gui::document::Document;
use crate::gui::widgets::elements::tabs;
use crate::job::Edit;
use crate::model::{Length, words};
use crate::problems::Solved;
use crate::problems::filters::bank::{Design, Survey};
use crate::problems::filters::settings::{COVERAGE, DUCT, FIND_DUCT};

/// The height that each of the two plots leaves for the words around it, in points.
const WORDS_HEIGHT: f32 = 44.0;
const LEAST_PLOT_HEIGHT: f32 = 120.0;
const MOST_PLOT_HEIGHT: f32 = 260.0;

/// The height that the front gives up to the map, whose cells must be large enough to click.
const MAP_EXTRA_HEIGHT: f32 = 20.0;

/// What the pages of other ducts and banks keep from frame to frame.
#[derive(Default)]
pub struct Choices {
    pub map: map::Map,
    costs: costs::Costs,
    /// The stage whose front is shown.
    stage: usize,
    found: found::Found,
}

impl Choices {
    pub fn is_settled(&self) -> bool {
        self.map.is_settled() && self.costs.is_settled()
    }

    /// Takes up what has been worked out since the last frame.
    pub fn update(&mut self) {
        self.map.update();
        self.costs.update();
    }
}

/// The edits that give the duct a size, which then is no longer to be found.
fn resize(size: [Length; 2]) -> [Edit; 2] {
    [Edit::value(&DUCT, &size), Edit::setting(&FIND_DUCT, "")]
}

/// Buttons for the nearest ducts that meet the demand, and for finding one.
pub fn suggestions(ui: &mut Ui, solved: &Solved, document: &mut Document) {
    let Some(design) = Design::of(solved) else {
        return;
    };
    let nearest = Survey::nearest_of(solved);
    ui.horizontal_wrapped(|ui| {
        if !nearest.is_empty() {
            ui.label("The nearest ducts that would do:");
        }
        for nearby in nearest {
            let help = format!("Up to {} can be covered", words::percent(nearby.coverage));
            let size = solved.problem.unit.shown_size(&nearby.size);
            if ui.button(size).on_hover_text(help).clicked() {
                document.edit(resize(nearby.size));
            }
        }
        let can_find = design.duct.airflow.is_some() && !design.duct.finds_size;
        if can_find && ui.button("Find a duct").clicked() {
            document.edit([Edit::value(&FIND_DUCT, &true)]);
        }
    });
}

impl Workspace {
    /// The front of banks for this duct and the map of other ducts, or else the ducts that were
    /// found.
    pub(super) fn choices_page(
        &mut self,
        ui: &mut Ui,
        solved: &Arc<Solved>,
        document: &mut Document,
    ) {
        let (Some(design), Some(bank)) = (Design::of(solved), &solved.solution.bank) else {
            return;
        };
        let choices = &mut self.choices;
        let duct = design.duct;
        if duct.finds_size {
            return choices.found.show(ui, solved, document);
        }
        let stages: Vec<_> = bank.stages().collect();
        choices.stage = choices.stage.min(stages.len() - 1);
        if stages.len() > 1 {
            let names: Vec<_> = (1..=stages.len())
                .map(|number| format!("Front of stage {number}"))
                .collect();
            let names: Vec<_> = names.iter().map(String::as_str).enumerate().collect();
            choices.stage = tabs(ui, &names, Some(choices.stage)).unwrap_or(choices.stage);
        }
        let height = ui.available_height() / 2.0 - WORDS_HEIGHT;
        let height = height.clamp(LEAST_PLOT_HEIGHT, MOST_PLOT_HEIGHT);
        let stage = stages[choices.stage];
        if let Some(coverage) = pareto::show(ui, solved, duct, stage, height - MAP_EXTRA_HEIGHT) {
            document.edit([Edit::value(&COVERAGE, &coverage)]);
        }
        if let Some(size) = choices
            .map
            .show(ui, solved, duct, height + MAP_EXTRA_HEIGHT)
        {
            document.edit(resize(size));
        }
    }
}
