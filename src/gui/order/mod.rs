//! The Order tab: the units of the Filters job on the left, a drawing in the middle, and what is to
//! be bought and cut on the right.

mod input;
mod results;
mod stage;
mod worked;

use egui::{CentralPanel, Frame, Panel, Ui};

use self::results::Page;
use self::worked::Worked;
use super::document::Document;
use super::shell_request::ShellRequest;
use super::solver::Solver;
use super::theme::SIDE_PANEL_MARGIN;
use super::widgets::banner::Headroom;
use super::widgets::canvas::Canvas;
use super::widgets::sections::Sections;
use super::widgets::table::TableView;
use crate::drawing::Layers;
use crate::formats::delimited::Dialect;
use crate::model::TableKind;

const INPUT_WIDTH: f32 = 530.0;
const RESULTS_WIDTH: f32 = 360.0;

/// How much narrower or wider a side panel can be dragged, in points.
const PANEL_PLAY: f32 = 120.0;

/// All that the window remembers about the order, apart from its units, which are the job's.
pub struct OrderTab {
    pub solver: Solver<Worked>,
    pub units: TableView,
    sections: Sections,
    canvas: Canvas,
    headroom: Headroom,
    page: Page,
    /// What is to be asked of the shell at the end of this frame.
    requests: Vec<ShellRequest>,
}

impl Default for OrderTab {
    fn default() -> Self {
        Self {
            solver: Solver::default(),
            units: TableView::new(TableKind::Units),
            sections: Sections::default(),
            canvas: Canvas::default(),
            headroom: Headroom::default(),
            page: Page::Purchase,
            requests: Vec::new(),
        }
    }
}

impl OrderTab {
    /// Shows one frame, and returns what the shell is asked to do. The open job must be of filters.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        document: &mut Document,
        layers: &mut Layers,
        dialect: Dialect,
    ) -> Vec<ShellRequest> {
        self.follow(ui, document);
        self.units.catch_up(document);
        let pasted = self.units.listen(ui, document, dialect);
        self.requests.extend(pasted);

        let frame = Frame::new().fill(ui.visuals().panel_fill);
        let side_panel = |panel: Panel, width: f32| {
            panel
                .frame(frame.inner_margin(SIDE_PANEL_MARGIN))
                .default_size(width)
                .size_range(width - PANEL_PLAY..=width + PANEL_PLAY)
        };
        side_panel(Panel::left("units"), INPUT_WIDTH).show(ui, |ui| self.input(ui, document));
        side_panel(Panel::right("order"), RESULTS_WIDTH).show(ui, |ui| self.results(ui));
        CentralPanel::no_frame()
            .frame(frame)
            .show(ui, |ui| self.stage(ui, document, layers));

        // An edit in this frame is solved at once, not at the next move of the mouse.
        self.follow(ui, document);
        std::mem::take(&mut self.requests)
    }

    fn follow(&mut self, ui: &Ui, document: &Document) {
        let job = document.job();
        self.solver.update(ui.ctx(), document);
        if job.unit_count() == 0 {
            self.solver.solved = None;
        }
    }

    /// The first unit that is selected, or else the first of all.
    fn row_on_show(&self) -> usize {
        self.units.selection.rows().next().unwrap_or(0)
    }
}
