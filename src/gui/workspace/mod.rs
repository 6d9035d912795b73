//! One problem's page: input on the left, the canvas in the middle, results on the right, the timeline below.

mod banner;
mod input;
mod results;
mod stage;

use egui::{CentralPanel, Frame, Margin, Panel, Ui};

use super::document::Document;
use super::solver::Solver;
use super::widgets::canvas::{Canvas, LayerSwitch};
use super::widgets::table::TableView;
use super::widgets::timeline::Timeline;
use crate::model::{ProblemKind, TableKind};
use crate::scene::Layers;

/// What sets one problem's page apart, where data can say it.
pub struct Profile {
    pub tab: &'static str,
    container_heading: &'static str,
    items_heading: &'static str,
    layers: &'static [LayerSwitch],
}

const LABELS: LayerSwitch = ("Labels", "Names and sizes, where they fit", |layers| &mut layers.labels);
const FREE_SPACES: LayerSwitch = (
    "Free spaces",
    "The room that the algorithm can still use. Dashed: where this step's item went. Hatched: too small for it",
    |layers| &mut layers.free_spaces,
);

pub fn profile(kind: ProblemKind) -> &'static Profile {
    match kind {
        ProblemKind::Strip => &Profile {
            tab: "Strip",
            container_heading: "Strip",
            items_heading: "Items",
            layers: &[
                LABELS,
                FREE_SPACES,
                ("Levels", "The levels of a level algorithm", |layers| &mut layers.levels),
                ("Bound", "No layout can be lower than this line", |layers| &mut layers.bound),
                ("Guarantee", "The most that the algorithm may need, where its guarantee applies", |layers| {
                    &mut layers.guarantee
                }),
            ],
        },
    }
}

/// What a workspace asks of the shell.
pub enum Wish {
    Import,
    Generate,
    /// Tell the user that something was done, or why it was not.
    Say(Result<String, String>),
}

pub struct Workspace {
    pub solver: Solver,
    pub items: TableView,
    pub canvas: Canvas,
    pub timeline: Timeline,
    /// The row that the pointer is over on the canvas.
    pointed_at: Option<usize>,
    wishes: Vec<Wish>,
}

impl Default for Workspace {
    fn default() -> Self {
        let (solver, canvas, timeline, wishes) = Default::default();
        Self { solver, items: TableView::new(TableKind::Items), canvas, timeline, pointed_at: None, wishes }
    }
}

impl Workspace {
    /// The step that is shown.
    pub fn step(&self) -> usize {
        self.timeline.step(self.solver.solved.as_ref().map_or(0, |solved| solved.last_step()))
    }

    /// Forgets what belonged to the list before, when the whole list is new.
    pub fn start_over(&mut self) {
        self.canvas.fit();
        self.timeline = Timeline::default();
        self.items.selection.clear();
        self.items.reveal = Some(0);
    }

    pub fn show(&mut self, ui: &mut Ui, document: &mut Document, layers: &mut Layers) -> Vec<Wish> {
        self.solver.update(ui.ctx(), document.job(), document.revision());
        self.items.catch_up(document);
        self.wishes.extend(self.items.listen(ui, document).map(Wish::Say));

        let padded = |x, y| Frame::new().fill(ui.visuals().panel_fill).inner_margin(Margin::symmetric(x, y));
        let (below, side, bare) = (padded(10, 8), padded(10, 4), padded(0, 0));
        Panel::bottom("timeline").frame(below).resizable(false).show(ui, |ui| {
            self.timeline.show(ui, self.solver.solved.as_ref().and_then(|solved| solved.recording.as_ref()));
        });
        Panel::left("input")
            .frame(side)
            .default_size(348.0)
            .size_range(320.0..=640.0)
            .show(ui, |ui| self.input(ui, document));
        Panel::right("results")
            .frame(side)
            .default_size(312.0)
            .size_range(240.0..=520.0)
            .show(ui, |ui| self.results(ui));
        CentralPanel::no_frame().frame(bare).show(ui, |ui| self.stage(ui, document, layers));

        // An edit in this frame is solved at once, not at the next move of the mouse.
        self.solver.update(ui.ctx(), document.job(), document.revision());
        std::mem::take(&mut self.wishes)
    }
}
