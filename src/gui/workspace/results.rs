//! The right panel: figures, the pseudocode and the plots.

use egui::{RichText, ScrollArea, Ui};

use super::Workspace;
use crate::gui::theme;
use crate::gui::widgets::{plots, statistics};
use crate::solve::Feature;

impl Workspace {
    pub(super) fn results(&mut self, ui: &mut Ui) {
        let Some(solved) = self.solver.solved.clone() else {
            theme::heading(ui, "Result");
            ui.label(RichText::new("There is no layout yet.").weak());
            return ui.take_available_space();
        };
        if self.is_outdated() {
            ui.disable();
        }
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let (step, solution) = (self.step(), &solved.solution);
            statistics::figures(ui, &solved);
            if solution.algorithm.has(Feature::Search) {
                theme::heading(ui, "Search");
                match self.solver.running().filter(|_| self.solver.is_current) {
                    Some(running) => {
                        let improvements = running.control.improvements().clone();
                        plots::convergence(ui, &improvements, running.since.elapsed().as_secs_f64());
                    }
                    None => plots::convergence(ui, &solution.improvements, solution.elapsed.as_secs_f64()),
                }
            }
            theme::heading(ui, "This step");
            statistics::pseudocode(ui, &solved, step);
            theme::heading(ui, "Over the steps");
            if let Some(step) = plots::over_steps(ui, &solved, step) {
                self.timeline.seek(step, solved.last_step());
            }
        });
    }
}
