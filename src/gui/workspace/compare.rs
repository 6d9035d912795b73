//! Two runs side by side on one timeline, over the ranking of all algorithms.

use egui::text::LayoutJob;
use egui::{Button, Frame, Label, Margin, Panel, TextStyle, Ui};

use super::Workspace;
use super::ranking::{Click, Ranking};
use crate::drawing::Layers;
use crate::engine::Control;
use crate::gui::document::Document;
use crate::gui::solver::Solver;
use crate::gui::theme;
use crate::gui::widgets::canvas::{Canvas, Picture};
use crate::gui::widgets::elements::note;
use crate::job::{Edit, Group, Job, settings};
use crate::problems::shared::compare::first_difference;
use crate::problems::{Algorithm, Solved};

/// A caption always takes this many lines, so that both canvases have the same height.
const CAPTION_LINES: usize = 2;

/// The runs that the workspace's own is compared with.
#[derive(Default)]
pub struct Comparison {
    rival: Option<Rival>,
    ranking: Option<Ranking>,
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
    canvas: Canvas,
}

impl Rival {
    /// A rival that keeps the job's algorithm and parameters.
    fn pinned_to(job: &Job) -> Self {
        let settings = job.form.settings.iter();
        let pinned = settings
            .filter(|setting| setting.group != Group::Problem)
            .map(|setting| Edit::setting(setting, job.typed(setting)))
            .collect();
        Self {
            pinned,
            solver: Solver::default(),
            canvas: Canvas::default(),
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
    /// If there is a rival, gives it the right half of the stage, and captions both halves.
    pub(super) fn side_by_side(&mut self, ui: &mut Ui, layers: Layers) {
        if self.comparison.rival.is_none() {
            return;
        }
        let Some(own) = self.solver.solved.clone() else {
            return;
        };
        Panel::right("rival")
            .exact_size(ui.available_width() / 2.0)
            .resizable(false)
            .frame(Frame::new().fill(ui.visuals().panel_fill))
            .show(ui, |ui| self.rival_half(ui, &own, layers));
        captions(ui, &own, self.step());
    }

    fn rival_half(&mut self, ui: &mut Ui, own: &Solved, layers: Layers) {
        let own_step = self.step();
        let Some(rival) = &mut self.comparison.rival else {
            return;
        };
        if let Some(fault) = rival.solver.faults.list.first() {
            caption(ui, &fault.to_string());
            return;
        }
        let Some(solved) = &rival.solver.solved else {
            caption(ui, "Solving…");
            return;
        };
        let step = matching_step(own, own_step, solved);
        captions(ui, solved, step);
        let picture = Picture {
            solved,
            step,
            layers,
            selection: &self.items.selection,
            hovered: self.items.hovered.or(self.hovered_on_canvas),
            lit: None,
            faded: !rival.solver.is_current,
        };
        // Both halves are seen from the same side, whichever of them the user turns.
        rival.canvas.look = self.canvas.look;
        rival.canvas.show(ui, &picture);
        self.canvas.look = rival.canvas.look;
    }

    pub(super) fn compare_page(&mut self, ui: &mut Ui, solved: &Solved, document: &Document) {
        theme::heading(ui, "Side by side");
        if let Some(rival) = &self.comparison.rival {
            let theirs = rival.solver.current().cloned();
            self.rival_controls(ui, solved, theirs.as_deref());
        } else {
            if ui.button("Pin these settings").clicked() {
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
                self.comparison.rival = None;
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
        match ranking.show(ui) {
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

/// The step of `theirs` at which it has placed as many items as `own` has at `step`.
fn matching_step(own: &Solved, step: usize, theirs: &Solved) -> usize {
    let end = theirs.last_step();
    let Some(recording) = &own.recording else {
        return end;
    };
    if step >= own.last_step() || theirs.recording.is_none() {
        return end;
    }
    let made_so_far = recording.final_steps().take_while(|&made| made <= step);
    match made_so_far.count() {
        0 => 0,
        placed => step_of_placement(theirs, placed - 1).unwrap_or(end),
    }
}

/// The words above one half of the stage: how its run ended, and what it does in that step.
fn captions(ui: &mut Ui, solved: &Solved, step: usize) {
    caption(ui, &solved.headline());
    match &solved.recording {
        Some(recording) => caption(ui, recording.sentence(step)),
        None => caption(ui, ""),
    }
}

fn caption(ui: &mut Ui, text: &str) {
    let frame = Frame::new().inner_margin(Margin::symmetric(8, 1));
    frame.show(ui, |ui| {
        let line_height = ui.text_style_height(&TextStyle::Small).ceil();
        ui.set_min_height(CAPTION_LINES as f32 * line_height);
        let font = TextStyle::Small.resolve(ui.style());
        let ink = ui.visuals().text_color();
        let mut paragraph = LayoutJob::simple(text.to_owned(), font, ink, ui.available_width());
        paragraph.wrap.max_rows = CAPTION_LINES;
        ui.add(Label::new(ui.painter().layout_job(paragraph)));
    });
}
