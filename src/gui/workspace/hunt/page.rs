//! The Hunt page: what to hunt for, how far it has come, and what it has found.

use std::ops::RangeInclusive;

use egui::{Button, ComboBox, DragValue, ProgressBar, Ui};

use super::{Hunter, PROGRESS_INTERVAL, Running};
use crate::gui::document::Document;
use crate::gui::theme;
use crate::gui::widgets::elements::{PROGRESS_BAR_HEIGHT, from_the_right, note};
use crate::gui::widgets::form::error_message;
use crate::gui::widgets::picker;
use crate::gui::workspace::Workspace;
use crate::problems::Algorithm;

/// The seconds that a hunt can be given.
const TIMES: RangeInclusive<u64> = 1..=3600;

impl Workspace {
    pub(in crate::gui::workspace) fn hunt_page(&mut self, ui: &mut Ui, document: &Document) {
        let hunter = &mut self.hunter;
        let Some(suspect) = document.job().algorithm() else {
            return;
        };
        theme::heading(ui, "Find the smallest list");
        ui.add_enabled_ui(hunter.running.is_none(), |ui| hunter.form(ui, suspect));
        if let Some(running) = &hunter.running {
            running.show(ui, hunter.seconds);
        } else {
            // Every layout of a built-in algorithm has passed the verifier.
            let has_aim = suspect.is_program() || hunter.rival.is_some();
            let start = ui
                .add_enabled(has_aim, Button::new("Start the hunt"))
                .on_disabled_hover_text("First choose an algorithm to lose to");
            if start.clicked() {
                hunter.start(ui.ctx(), document);
            }
        }
        match hunter.outcome(document).map(|outcome| &outcome.words) {
            Some(Ok(outcome)) => {
                ui.label(outcome);
            }
            Some(Err(error)) => error_message(ui, error),
            None => {}
        }
        note(
            ui,
            "It tries random and awkward lists in this container: ties, exact fits, slivers and \
             full widths. Then it removes items and rounds sizes for as long as the fault stays, \
             and opens what is left.",
        );
    }
}

impl Hunter {
    fn form(&mut self, ui: &mut Ui, suspect: &'static Algorithm) {
        self.rival.take_if(|rival| rival.id() == suspect.id());
        let (question, no_rival) = if suspect.is_program() {
            (
                "on which your program fails, or loses to".to_owned(),
                "nobody: faults only",
            )
        } else {
            (
                format!("on which {} loses to", suspect.id()),
                "choose an algorithm",
            )
        };
        ui.label(question);
        let list = ComboBox::from_id_salt("hunt rival")
            .width(ui.available_width())
            .height(picker::LIST_HEIGHT)
            .truncate()
            .selected_text(self.rival.map_or(no_rival.to_owned(), picker::title));
        let list = list.show_ui(ui, |ui| {
            if suspect.is_program()
                && ui
                    .selectable_label(self.rival.is_none(), no_rival)
                    .clicked()
            {
                self.rival = None;
            }
            for rival in Algorithm::all_for(suspect.problem()) {
                let is_chosen = self.rival.is_some_and(|chosen| chosen.id() == rival.id());
                if rival.id() != suspect.id()
                    && ui
                        .selectable_label(is_chosen, picker::title(rival))
                        .clicked()
                {
                    self.rival = Some(rival);
                }
            }
        });
        list.response.accessible_name("Rival");
        ui.checkbox(&mut self.starts_from_list, "Start from the open list");
        ui.horizontal(|ui| {
            let label = ui.label("Hunt for up to");
            let seconds = DragValue::new(&mut self.seconds).range(TIMES).suffix(" s");
            ui.add(seconds).labelled_by(label.id);
        });
    }
}

impl Running {
    fn show(&self, ui: &mut Ui, seconds: u64) {
        ui.horizontal(|ui| {
            from_the_right(ui, |ui| {
                let stop = ui
                    .button("Stop")
                    .accessible_name("Stop the hunt")
                    .on_hover_text("Keep the smallest list so far");
                if stop.clicked() {
                    self.work.control.stop();
                }
                let share = self.work.since.elapsed().as_secs_f32() / seconds as f32;
                let bar = ProgressBar::new(share).desired_height(PROGRESS_BAR_HEIGHT);
                ui.add(bar).accessible_name("Progress");
            });
        });
        ui.label(&self.activity);
        ui.ctx().request_repaint_after(PROGRESS_INTERVAL);
    }
}
