//! The left panel: the units, and the settings that all of them share.

use egui::{Button, Ui, ViewportCommand};

use super::OrderTab;
use crate::gui::document::Document;
use crate::gui::shell_request::ShellRequest;
use crate::gui::theme;
use crate::gui::widgets::elements::{flat_button, from_the_right, note};
use crate::gui::widgets::table::RowNotes;
use crate::job::Section;
use crate::job::paperwork::NAME;
use crate::model::words;

/// The height that the table leaves for the shared settings below it, in points.
const SETTINGS_HEIGHT: f32 = 250.0;

impl OrderTab {
    pub(super) fn input(&mut self, ui: &mut Ui, document: &mut Document) {
        self.heading(ui, document);
        self.units.toolbar(ui, document);
        let worked = self.solver.current().cloned();
        let trouble_with = |row: usize| {
            let verdict = worked.as_ref()?.order.units.get(row)?.solved.verdict();
            verdict
                .is_alarming()
                .then(|| words::capitalised(verdict.words()))
        };
        let notes = RowNotes {
            faults: &self.solver.faults,
            pointed_at: None,
            left_out: &trouble_with,
        };
        let height = ui.available_height() - SETTINGS_HEIGHT;
        self.units.show(ui, document, &notes, height);

        theme::heading(ui, "For all units");
        let shared = "Each bank is sized for its airflow. The catalogue, Max speed and Minimise are \
                      those of the Filters tab. Max width and Max height do not apply here.";
        note(ui, shared);
        let mut settings = document.job().form.settings.to_vec();
        settings.retain(|setting| setting.section != Section::Main && setting.key != NAME.key);
        self.sections
            .show(ui, document, &self.solver.faults, &settings);
    }

    fn heading(&mut self, ui: &mut Ui, document: &Document) {
        let job = document.job();
        let rows = job.unit_count();
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            ui.label(theme::heading_text("Units"));
            note(
                ui,
                format!("{}, in {}", words::counted(rows, "row"), job.unit()),
            );
            from_the_right(ui, |ui| {
                let help = "Add the rows of a table with name, width, height, airflow and count";
                if flat_button(ui, "Import…", help) {
                    self.requests.push(ShellRequest::Import);
                }
                let help = "Add the rows that were copied from a spreadsheet (Ctrl+V)";
                if flat_button(ui, "Paste", help) {
                    ui.ctx().send_viewport_cmd(ViewportCommand::RequestPaste);
                }
                let open = ui
                    .add_enabled(rows > 0, Button::new("Open in Filters"))
                    .on_hover_text("Drag the selected unit's duct, or find another for it");
                if open.clicked() {
                    self.requests
                        .push(ShellRequest::OpenUnit(self.row_on_show()));
                }
            });
        });
    }
}
