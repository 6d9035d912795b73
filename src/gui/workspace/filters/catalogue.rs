//! Putting a built-in catalogue in the place of the job's.

use egui::containers::menu::MenuButton;
use egui::{Button, Label, Ui};

use crate::gui::document::Document;
use crate::gui::shell_request::ShellRequest;
use crate::gui::theme;
use crate::gui::widgets::label_with_button;
use crate::gui::workspace::Workspace;
use crate::job::Edit;
use crate::job::paperwork::{BAR, KERF, TRIM};
use crate::problems::filters::catalogues::{CATALOGUES, usual_frame};
use crate::problems::filters::settings::STAGES;
use crate::problems::shared::definition::Catalogue;

impl Workspace {
    pub(in crate::gui::workspace) fn catalogue_menu(
        &mut self,
        ui: &mut Ui,
        document: &mut Document,
    ) {
        let button = Button::new("Built in…").frame_when_inactive(false);
        MenuButton::from_button(button).ui(ui, |ui| {
            ui.label(theme::heading_text("With example prices"));
            for catalogue in CATALOGUES.all {
                if ui.button(catalogue.name).clicked() {
                    let is_abroad = catalogue.unit.is_us() != document.job().unit().is_us();
                    self.use_catalogue(document, catalogue, is_abroad);
                }
            }
        });
    }

    /// After a change between metric and US units, offers the sizes that are sold in the new ones.
    pub(in crate::gui::workspace) fn offer_catalogue(
        &mut self,
        ui: &mut Ui,
        document: &mut Document,
    ) {
        if !document.job().form.is_catalogue {
            return;
        }
        let catalogue = CATALOGUES.suiting(document.job().unit());
        let label = Label::new("These are still the same filters, only measured in another unit.");
        let name = format!("Switch to {}", catalogue.name);
        ui.add_space(4.0);
        if label_with_button(ui, label.wrap(), |ui| ui.button(name)).clicked() {
            self.use_catalogue(document, catalogue, true);
        }
    }

    /// Filters from abroad come with their own frame and bars, in round numbers.
    fn use_catalogue(&mut self, document: &mut Document, catalogue: &Catalogue, is_abroad: bool) {
        let conversion = catalogue.put_into(document.job());
        let mut status = "The prices are examples.".to_owned();
        let mut edits = vec![Edit::setting(&STAGES, "")];
        if is_abroad {
            edits.extend(usual_frame(catalogue.unit));
            edits.extend([&BAR, &KERF, &TRIM].map(|setting| Edit::setting(setting, "")));
            status.insert_str(0, "The frame is reset to suit them. ");
        }
        for caveat in conversion.caveats() {
            status += &format!(" {caveat}");
        }
        edits.insert(0, Edit::Replace(conversion.job));
        document.edit(edits);
        self.start_over();
        self.requests.push(ShellRequest::Say(Ok(status)));
    }
}
