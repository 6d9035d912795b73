//! Two runs side by side on one timeline, over the ranking of all algorithms.

mod halves;

use egui::{Button, Ui};

use super::Workspace;
use super::ranking::{Click, Ranking};
use crate::engine::Control;
use crate::gui::document::Document;
use crate::gui::solver::Solver;
use crate::gui::theme;
use crate::gui::widgets::canvas::Canvas;
use crate::gui::widgets::elements::note;
use crate::job::{Edit, Group, Job, settings};
use crate::problems::shared::compare::first_difference;
use crate::problems::{Algorithm, Solved};

/// The runs that the workspace's own is compared with.
#[derive(Default)]
pub struct Comparison {
    rival: Option<Rival>,
    ranking: Option<Ranking>,
    /// The half of the stage that shows the second run.
    pub canvas: Canvas,
}

impl Comparison {
    /// The handles of the work that is going on.
    pub fn controls(&self) -> impl Iterator<Item = &Control> {
        let ranking = self.ranking.as_ref().and_then(Ranking::control);
        let rival = self.rival.as_ref().and_then(Rival::control);
        ranking.into_iter().chain(rival)
    }

    /// Shows another algorithm's run on the same job beside the workspace's own.
    pub fn set_beside(&mut self, job: &Job, algorithm: &Algorithm) {
        self.rival = Some(Rival::pinned_to(job).with_algorithm(algorithm));
    }

    pub fn close(&mut self) {
        self.rival = None;
    }

    /// Follows the edits of the job, and takes up the results that have come in.
    pub fn update(&mut self, context: &egui::Context, document: &Document) {
        if let Some(rival) = &mut self.rival {
            rival.update(context, document);
        }
        self.ranking
            .take_if(|ranking| ranking.revision != document.revision());
        if let Some(ranking) = &mut self.ranking {
            ranking.update();
        }
    }
}

/// The second run. It follows the list and the container, and keeps its own algorithm and that
/// one's settings.
struct Rival {
    /// The edits that turn the open job into the rival's.
    pinned: Vec<Edit>,
    solver: Solver,
}

impl Rival {
    /// A rival that keeps the job's algorithm and parameters.
    fn pinned_to(job: &Job) -> Self {
        let settings = job.form.settings.iter();
        let pinned = settings
            .filter(|setting| !matches!(setting.group, Group::Problem | Group::Canvas))
            .map(|setting| Edit::setting(setting, job.typed(setting)))
            .collect();
        Self {
            pinned,
            solver: Solver::default(),
        }
    }

    /// Gives it another algorithm. Places that were chosen by hand for the first do not apply.
    fn with_algorithm(mut self, algorithm: &Algorithm) -> Self {
        self.pinned.extend([
            Edit::setting(&settings::ALGORITHM, algorithm.id()),
            Edit::setting(&settings::WHAT_IF, ""),
        ]);
        self
    }

    fn control(&self) -> Option<&Control> {
        self.solver.running().map(|running| &running.control)
    }

    fn update(&mut self, context: &egui::Context, document: &Document) {
        let pinned = || self.pinned.clone();
        self.solver.update_variant(context, document, pinned);
    }
}

impl Workspace {
    pub(super) fn compare_page(&mut self, ui: &mut Ui, solved: &Solved, document: &Document) {
        theme::heading(ui, "Side by side");
        if let Some(rival) = &self.comparison.rival {
            let theirs = rival.solver.current().cloned();
            self.rival_controls(ui, solved, theirs.as_deref());
        } else {
            if ui.button("Keep this run beside").clicked() {
                self.comparison.rival = Some(Rival::pinned_to(document.job()));
            }
            let advice = "Then change the algorithm or its settings. Or click a row below.";
            note(ui, advice);
        }
        self.ranking_section(ui, document);
    }

    /// `theirs` is the rival's solution, once it has one for the job as it stands.
    fn rival_controls(&mut self, ui: &mut Ui, own: &Solved, theirs: Option<&Solved>) {
        let difference = theirs
            .and_then(|theirs| first_difference(&own.solution.layout, &theirs.solution.layout));
        ui.horizontal(|ui| {
            let button = Button::new("Go to the first difference");
            let go = ui.add_enabled(difference.is_some(), button);
            if go.clicked() {
                let step = difference.and_then(|index| step_of_placement(own, index));
                self.go_to_step_or_end(step, own);
            }
            let close = ui.button("Close").accessible_name("Close the comparison");
            if close.clicked() {
                self.comparison.close();
            }
        });
        if theirs.is_some() && difference.is_none() {
            ui.weak("The two layouts are the same.");
        }
    }

    fn ranking_section(&mut self, ui: &mut Ui, document: &Document) {
        let job = document.job();
        let revision = document.revision();
        // The ranking waits for the main search, which would otherwise lose half its time.
        let is_solved = self.solver.is_settled(revision) && self.solver.is_current;
        if is_solved && self.comparison.ranking.is_none() {
            self.comparison.ranking = Some(Ranking::start(ui.ctx(), document));
        }
        let Some(ranking) = &self.comparison.ranking else {
            theme::heading(ui, "All algorithms");
            note(ui, "They run once the chosen one is done.");
            return;
        };
        let rival = self.comparison.rival.as_ref();
        let theirs = rival.and_then(|rival| rival.solver.solved.as_ref());
        let theirs = theirs.map(|theirs| theirs.solution.algorithm);
        let on_show = [job.algorithm(), theirs].map(|algorithm| algorithm.map(Algorithm::id));
        match ranking.show(ui, on_show) {
            Some(Click::Algorithm(algorithm)) => self.comparison.set_beside(job, algorithm),
            Some(Click::RunAgain) => {
                self.comparison.ranking = None;
                ui.ctx().request_repaint();
            }
            None => {}
        }
    }
}

/// The step that made one of the final layout's placements.
fn step_of_placement(solved: &Solved, index: usize) -> Option<usize> {
    solved.recording.as_ref()?.final_steps().nth(index)
}
