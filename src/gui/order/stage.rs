//! The middle: the selected unit or the cutting plan, and what is amiss.

use egui::{Frame, Margin, Ui};

use super::OrderTab;
use super::results::Page;
use crate::drawing::Layers;
use crate::gui::document::Document;
use crate::gui::shell_request::ShellRequest;
use crate::gui::widgets::banner::{
    Tone, and_more, banner, fault_sentence, over_canvas, warning_banner,
};
use crate::gui::widgets::canvas::Picture;
use crate::gui::widgets::table::Selection;
use crate::job::Section;
use crate::model::{Fault, Place, TableKind};
use crate::problems::ProblemKind;

impl OrderTab {
    pub(super) fn stage(&mut self, ui: &mut Ui, document: &mut Document, layers: &mut Layers) {
        ui.spacing_mut().item_spacing.y = 0.0;
        let worked = self.solver.solved.clone();
        let order = worked.as_ref().map(|worked| &worked.order);
        let plan = order
            .and_then(|order| order.plan.as_ref())
            .filter(|_| self.page == Page::Cuts);
        let unit = order.and_then(|order| order.units.get(self.row_on_show()));
        let shown = plan.or(unit.map(|unit| &unit.solved));

        let kind = shown.map_or(ProblemKind::Filters, |solved| solved.problem.kind());
        Frame::new()
            .inner_margin(Margin::symmetric(8, 5))
            .show(ui, |ui| {
                self.canvas.toolbar(ui, layers, kind.page().layers);
                ui.add_space(4.0);
                let name = unit.map_or("", |unit| unit.name());
                let title = if plan.is_some() { "All frames" } else { name };
                ui.add(egui::Label::new(title).truncate());
            });
        let area = ui.available_rect_before_wrap();
        self.headroom.leave(ui);
        if let Some(solved) = shown {
            let picture = Picture {
                solved,
                step: solved.last_step(),
                layers: Layers {
                    frame: layers.frame || self.page == Page::Pieces,
                    ..*layers
                },
                selection: &Selection::default(),
                hovered: None,
                lit: None,
                faded: self.solver.is_outdated(),
            };
            self.canvas.show(ui, &picture);
        }
        let ui = &mut over_canvas(ui, area);
        self.trouble_banner(ui, document);
        warning_banner(ui, document);
        if self.solver.current().is_some() {
            self.headroom.measure(ui);
        }
    }

    /// Tells of the first thing that stands between the user and a good order, if anything does.
    fn trouble_banner(&mut self, ui: &mut Ui, document: &Document) {
        let job = document.job();
        if job.unit_count() == 0 {
            let text = "The order is empty. Size a duct in Filters and press \"Add to order\" \
                        there, or add, paste or import units here.";
            banner(ui, Tone::Plain, text, None);
        } else if let Some((first, others)) = self.solver.faults.list.split_first() {
            let text = and_more(&fault_sentence(job, first), others.len());
            if banner(ui, Tone::Alarming, &text, Some("Show")) {
                self.go_to(document, &first.clone());
            }
        } else if let Some(failure) = &self.solver.failure {
            banner(ui, Tone::Alarming, failure, None);
        } else if let Some(worked) = self.solver.recent()
            && let Some((first, others)) = worked.troubles.split_first()
        {
            banner(ui, Tone::Alarming, &and_more(first, others.len()), None);
        }
    }

    /// Goes to a fault's cell, or to the Filters tab if that has its place. A wrong setting of this
    /// tab shows itself.
    fn go_to(&mut self, document: &Document, fault: &Fault) {
        let is_here = |key| {
            let setting = document.job().form.setting(key);
            setting.is_some_and(|setting| setting.section != Section::Main)
        };
        match fault.place {
            Place::Cell {
                table: TableKind::Units,
                row,
                field,
            } => self.units.focus = Some((row, field)),
            Place::Table(TableKind::Units) => {}
            Place::Setting(key) if is_here(key) => {}
            _ => self
                .requests
                .push(ShellRequest::TurnTo(ProblemKind::Filters)),
        }
    }
}
