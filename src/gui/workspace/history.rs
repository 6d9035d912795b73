//! A search's way: the plot of its progress, the layouts that it had, and its tree.

use std::sync::Arc;

use egui::{Button, RichText, Ui};

use super::Workspace;
use crate::gui::document::Document;
use crate::gui::theme;
use crate::gui::widgets::elements::{bar, note};
use crate::gui::widgets::{picker, plots, search_tree};
use crate::job::{Edit, Feature, settings};
use crate::model::words;
use crate::problems::{Algorithm, Solved};

/// More algorithms on offer than this would push the page out of sight.
const MOST_OFFERED: usize = 3;

/// What stands under the timeline while an earlier layout is on show.
pub const NO_STEPS: &str =
    "An earlier layout of the search is on show. The steps are the result's.";

/// The earlier layout that stands in for the result, if one does.
#[derive(Default)]
pub struct History(Option<Earlier>);

struct Earlier {
    /// The result that it led to.
    result: Arc<Solved>,
    index: usize,
    solved: Arc<Solved>,
}

impl History {
    pub fn shown(&self) -> Option<&Arc<Solved>> {
        self.0.as_ref().map(|earlier| &earlier.solved)
    }

    fn show(&mut self, result: &Arc<Solved>, index: usize) {
        if self.0.as_ref().is_some_and(|shown| shown.index == index) {
            return;
        }
        self.0 = result.earlier(index).map(|solved| Earlier {
            result: result.clone(),
            index,
            solved: Arc::new(solved),
        });
    }
}

impl Earlier {
    fn seconds(&self) -> f64 {
        self.result.earlier_layouts()[self.index].seconds
    }
}

impl Workspace {
    /// A new result, or a step of the timeline, ends the look back.
    pub(super) fn leave_outdated_history(&mut self) {
        let step = self.step();
        let result = self.solver.current();
        self.history.0.take_if(|earlier| {
            let is_same = result.is_some_and(|result| Arc::ptr_eq(result, &earlier.result));
            !is_same || step < earlier.result.last_step()
        });
    }

    /// Plots how a search has improved its layout, and keeps up with one that is still running.
    pub(super) fn convergence(&mut self, ui: &mut Ui, solved: &Arc<Solved>) {
        let solution = &solved.solution;
        if !solution.algorithm.has(Feature::SEARCH) || solution.improvements.is_empty() {
            return;
        }
        theme::heading(ui, "Search");
        if self.solver.is_current
            && let Some(running) = self.solver.running()
        {
            let improvements = running.control.improvements();
            let seconds = running.since.elapsed().as_secs_f64();
            plots::convergence(ui, &improvements, seconds, None, None);
            return;
        }
        let seconds = solution.elapsed.as_secs_f64();
        let cursor = self.history.0.as_ref().map(Earlier::seconds);
        let pressed =
            plots::convergence(ui, &solution.improvements, seconds, Some(solution), cursor);

        let layouts = solved.earlier_layouts();
        let mut wanted = pressed.map(|seconds| {
            let found_by_then = layouts.partition_point(|layout| layout.seconds <= seconds);
            found_by_then.saturating_sub(1)
        });
        if layouts.len() > 1 {
            ui.horizontal(|ui| {
                if ui.small_button("First layout").clicked() {
                    wanted = Some(0);
                }
                note(ui, "or click the plot, for the layout then");
            });
        }
        if let Some(index) = wanted {
            self.go_to_step(solved.last_step(), solved);
            self.history.show(solved, index);
        }
    }

    /// Says which earlier layout is on show, and leads to the others.
    pub(super) fn history_bar(&mut self, ui: &mut Ui) {
        let Some(earlier) = &self.history.0 else {
            return;
        };
        let result = earlier.result.clone();
        let index = earlier.index;
        let count = result.earlier_layouts().len();
        let solved = &earlier.solved;
        let text = format!(
            "Layout {} of {count}, found after {}: {} {}",
            index + 1,
            words::duration(earlier.seconds()),
            solved.objective_name().to_lowercase(),
            solved.with_unit(&solved.solution.objective),
        );
        bar(ui, &text, |ui| {
            ui.spacing_mut().item_spacing.x = 3.0;
            if ui
                .button("Result")
                .accessible_name("Back to the result")
                .clicked()
            {
                self.history.0 = None;
            }
            if ui
                .add_enabled(index + 1 < count, Button::new("Later"))
                .clicked()
            {
                self.history.show(&result, index + 1);
            }
            if ui.add_enabled(index > 0, Button::new("Earlier")).clicked() {
                self.history.show(&result, index - 1);
            }
        });
    }

    /// The tree of a search that has one.
    pub(super) fn search_tree(&mut self, ui: &mut Ui, solved: &Solved) {
        let nodes = solved.nodes();
        if nodes.is_empty() {
            return;
        }
        theme::heading(ui, "Search tree");
        let current = (self.step() < solved.last_step()).then(|| self.step());
        if let Some(step) = search_tree::show(ui, nodes, current) {
            self.go_to_step(step, solved);
        }
        let drawn = words::counted(nodes.len(), "node");
        let is_part = solved
            .solution
            .effort
            .is_some_and(|effort| effort.nodes > nodes.len() as u64);
        let which = if is_part {
            format!("The first {drawn}")
        } else {
            drawn
        };
        note(
            ui,
            format!("{which}. Click a node, or a reason for its next one."),
        );
    }
}

/// If a layout has come from a search, says that its steps have no reasons, and offers algorithms
/// whose steps have.
pub fn no_why_note(ui: &mut Ui, solved: &Solved, document: &mut Document) {
    let has_reasons =
        |algorithm: &Algorithm| !algorithm.has(Feature::SEARCH) || algorithm.has(Feature::TREE);
    let chosen = solved.solution.algorithm;
    if has_reasons(chosen) {
        return;
    }
    let job = document.job();
    let mut needs = solved
        .problem
        .needs(&job.options_for(chosen).unwrap_or_default());
    needs.retain(|need| need.feature != Feature::DETOURS);
    let mut offered: Vec<_> = Algorithm::all_for(job.kind())
        .filter(|algorithm| has_reasons(algorithm))
        .filter(|algorithm| needs.iter().all(|need| algorithm.has(need.feature)))
        .collect();
    // Those that can be steered tell the most, and those that keep the free spaces come first.
    offered
        .sort_by_key(|algorithm| [Feature::PINS, Feature::DETOURS].map(|can| !algorithm.has(can)));
    offered.truncate(MOST_OFFERED);

    let offer = if offered.is_empty() {
        "No algorithm that gives reasons can take this job."
    } else {
        "These give a reason for each step:"
    };
    ui.add_space(4.0);
    ui.label(
        RichText::new(format!(
            "This layout came from a search, so its steps cannot say why. {offer}"
        ))
        .small(),
    );
    if let Some(algorithm) = picker::buttons(ui, offered.into_iter()) {
        document.edit([Edit::setting(&settings::ALGORITHM, algorithm.id())]);
    }
}
