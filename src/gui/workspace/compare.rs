//! Two runs side by side on one timeline, over the ranking of all algorithms.

use std::mem;
use std::sync::Arc;

use egui::text::LayoutJob;
use egui::{
    Align, Button, Frame, Label, Layout, Margin, Rect, TextStyle, Ui, UiBuilder, Vec2, vec2,
};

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

/// This keeps a button clear of the ruler below the drawing.
const CLOSE_BUTTON_INSET: Vec2 = vec2(8.0, 28.0);

/// The runs that the workspace's own is compared with.
#[derive(Default)]
pub struct Comparison {
    rival: Option<Rival>,
    ranking: Option<Ranking>,
    /// The right half of the stage.
    pub canvas: Canvas,
}

/// What the right half of the stage has to show.
enum Second {
    Solved {
        solved: Arc<Solved>,
        is_current: bool,
    },
    /// Why it has no layout.
    Waiting(String),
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
    /// If there is a second run, gives it the right half of the stage, and captions both halves.
    /// Returns the area below the captions, and the part of it that is left for the own run.
    pub(super) fn side_by_side(&mut self, ui: &mut Ui, layers: Layers) -> (Rect, Rect) {
        let whole = ui.available_rect_before_wrap();
        let own = self.solver.solved.clone();
        let (Some(own), Some(second)) = (own, self.second_run()) else {
            self.canvas.neighbour = None;
            return (whole, whole);
        };
        let (left, right) = whole.split_left_right_at_fraction(0.5);
        // Before stands to the left of after, and a rival to the right of the own run.
        let [own_rect, other_rect] = if self.before.is_beside {
            [right, left]
        } else {
            [left, right]
        };
        let mut half = |rect, name| ui.new_child(UiBuilder::new().max_rect(rect).id_salt(name));
        let own_half = &mut half(own_rect, "own captions");
        let other_half = &mut half(other_rect, "second run");

        let [own_title, other_title] = if self.before.is_beside {
            ["After. ", "Before. "]
        } else {
            ["", ""]
        };
        captions(own_half, own_title, &own, self.step());
        match second {
            Second::Waiting(reason) => {
                self.canvas.neighbour = None;
                caption(other_half, &reason);
            }
            Second::Solved { solved, is_current } => {
                let step = matching_step(&own, self.step(), &solved);
                captions(other_half, other_title, &solved, step);
                self.second_drawing(other_half, &solved, step, layers, is_current);
            }
        }
        ui.painter()
            .vline(right.left(), right.y_range(), theme::rule(ui));
        let below_captions = own_half.available_rect_before_wrap();
        self.close_button(ui, other_rect.with_min_y(below_captions.top()));
        (whole.with_min_y(below_captions.top()), below_captions)
    }

    /// A button in the lower right corner of the second run's half, clear of the banners.
    fn close_button(&mut self, ui: &mut Ui, half: Rect) {
        let corner = UiBuilder::new()
            .max_rect(half.shrink2(CLOSE_BUTTON_INSET))
            .layout(Layout::bottom_up(Align::Max));
        let close = ui.new_child(corner).button("Close this half");
        if close.clicked() && !mem::take(&mut self.before.is_beside) {
            self.comparison.close();
        }
    }

    fn second_run(&self) -> Option<Second> {
        let (solved, is_current) = if self.before.is_beside {
            (self.before.solved(), true)
        } else {
            let solver = &self.comparison.rival.as_ref()?.solver;
            if let Some(fault) = solver.faults.list.first() {
                return Some(Second::Waiting(fault.to_string()));
            }
            if let Some(failure) = &solver.failure {
                return Some(Second::Waiting(failure.clone()));
            }
            (solver.solved.as_ref(), solver.is_current)
        };
        Some(match solved.cloned() {
            Some(solved) => Second::Solved { solved, is_current },
            None => Second::Waiting("Solving…".into()),
        })
    }

    fn second_drawing(
        &mut self,
        ui: &mut Ui,
        solved: &Arc<Solved>,
        step: usize,
        layers: Layers,
        is_current: bool,
    ) {
        let picture = Picture {
            solved,
            step,
            layers,
            selection: &self.items.selection,
            hovered: self.items.hovered.or(self.hovered_on_canvas),
            lit: None,
            faded: !is_current,
        };
        self.headroom.leave(ui);
        // Both halves have one view, whichever of them the user moves.
        let canvas = &mut self.comparison.canvas;
        canvas.look_like(&self.canvas);
        let neighbours = [self.canvas.neighbour, canvas.neighbour];
        canvas.neighbour = self.canvas.as_neighbour();
        canvas.show(ui, &picture);
        self.canvas.look_like(canvas);
        self.canvas.neighbour = canvas.as_neighbour();
        // Each learns of the other's new scene a frame late.
        if neighbours != [self.canvas.neighbour, canvas.neighbour] {
            ui.ctx().request_repaint();
        }
    }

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
fn captions(ui: &mut Ui, title: &str, solved: &Solved, step: usize) {
    caption(ui, &format!("{title}{}", solved.headline()));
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
