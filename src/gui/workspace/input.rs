//! The left panel: the container, the algorithm and the items.

use egui::{Align, Button, CollapsingHeader, Layout, RichText, Ui, ViewportCommand};

use super::{Wish, Workspace, profile};
use crate::gui::document::Document;
use crate::gui::theme;
use crate::gui::widgets::table::Signs;
use crate::gui::widgets::{form, picker};
use crate::io::settings::{self, Group, Setting};
use crate::model::{Place, ProblemKind, words};
use crate::solve::Feature;

impl Workspace {
    pub(super) fn input(&mut self, ui: &mut Ui, document: &mut Document) {
        let (job, faults) = (document.job(), &self.solver.faults);
        let of_group = |group: Group| -> Vec<&'static Setting> {
            settings::of(job.kind)
                .iter()
                .copied()
                .filter(|setting| setting.group == group && job.uses(setting))
                .collect()
        };
        let (profile, of_problem, of_search) =
            (profile(job.kind), of_group(Group::Problem), of_group(Group::Only(Feature::Search)));

        theme::heading(ui, profile.container_heading);
        form::show(ui, document, faults, &of_problem);
        theme::heading(ui, "Algorithm");
        picker::show(ui, document, faults);
        if !of_search.is_empty() {
            let has_fault = of_search.iter().any(|setting| faults.at(Place::Setting(setting.key)).is_some());
            let header = CollapsingHeader::new("Search limits").open(has_fault.then_some(true));
            header.show_unindented(ui, |ui| form::show(ui, document, faults, &of_search));
        }
        ui.separator();
        self.item_table(ui, document, profile.items_heading);
    }

    fn item_table(&mut self, ui: &mut Ui, document: &mut Document, heading: &str) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            ui.label(theme::heading_text(heading));
            ui.label(RichText::new(words::counted(document.job().items().rows.len(), "row")).small().weak());
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let button = |ui: &mut Ui, name, help| {
                    ui.add(Button::new(name).frame_when_inactive(false)).on_hover_text(help).clicked()
                };
                if document.job().kind == ProblemKind::Filters {
                    self.catalogue_menu(ui, document);
                    if button(ui, "Export…", "Write the catalogue as CSV") {
                        self.wishes.push(Wish::ExportTable);
                    }
                } else if button(ui, "Generate…", "Make a random list from a seed") {
                    self.wishes.push(Wish::Generate);
                }
                if button(ui, "Import…", "Read the rows from a file") {
                    self.wishes.push(Wish::Import);
                }
                if button(ui, "Paste", "Add the rows that were copied from a spreadsheet (Ctrl+V)") {
                    ui.ctx().send_viewport_cmd(ViewportCommand::RequestPaste);
                }
            });
        });
        self.items.toolbar(ui, document);

        let left_out = |row: usize| {
            let unplaced = &self.solver.current()?.solution.layout.unplaced;
            let index = unplaced.binary_search_by_key(&row, |left| left.item).ok()?;
            Some(format!("Left out: {}", unplaced[index].reason))
        };
        let signs = Signs { faults: &self.solver.faults, pointed_at: self.pointed_at, left_out: &left_out };
        self.items.show(ui, document, &signs, ui.available_height() - 6.0);
    }
}
