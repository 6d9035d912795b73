//! The user's own program in a workspace: its command, the question before it runs, its faults and
//! its log.

mod command;
mod log;

use egui::{Button, CollapsingHeader, Label, RichText, ScrollArea, Ui};

pub use self::command::permission_banner;
pub use self::log::LogView;
use super::Workspace;
use crate::gui::document::Document;
use crate::gui::theme;
use crate::gui::widgets::banner::{Tone, and_more, frame};
use crate::gui::widgets::elements::note;
use crate::model::words;
use crate::problems::Solved;
use crate::problems::shared::page::Page;
use crate::problems::shared::program::{Cause, ProgramFault, Transcript};

/// The lines of the log that a banner quotes. More would take the drawing's room.
const LOG_LINES_IN_BANNER: usize = 5;

/// The faults that the list has a row for. All are laid out in every frame.
const MOST_LISTED_FAULTS: usize = 100;

/// The height at which the list of faults starts to scroll, in points.
const FAULTS_HEIGHT: f32 = 170.0;

impl Workspace {
    /// The first fault of a program, with the end of its log if it broke down. Returns whether
    /// there is one.
    pub(super) fn program_fault_banner(
        &mut self,
        ui: &mut Ui,
        solved: &Solved,
        document: &Document,
    ) -> bool {
        let Some(transcript) = solved.solution.transcript() else {
            return false;
        };
        let Some((first, others)) = transcript.faults.split_first() else {
            return false;
        };
        frame(ui, Tone::Alarming).show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 3.0;
            ui.label(and_more(&first.with_step(), others.len()));
            let log_end = transcript.log.end(LOG_LINES_IN_BANNER);
            if first.cause.ends_the_run() && !log_end.is_empty() {
                note(ui, "The end of its log (standard error):");
                for line in log_end {
                    ui.add(Label::new(log::text(&line.text)).truncate());
                }
            }
            ui.horizontal(|ui| self.fault_buttons(ui, solved, first, document));
        });
        true
    }

    fn fault_buttons(
        &mut self,
        ui: &mut Ui,
        solved: &Solved,
        fault: &ProgramFault,
        document: &Document,
    ) {
        if ui.button("Go to this step").clicked() {
            self.go_to_step(fault.step, solved);
            self.page = Some(Page::Steps);
        }
        if fault.cause == Cause::Stopped {
            if ui.button("Run again").clicked() {
                self.solver.restart();
            }
            return;
        }
        if self.hunter.is_shrunk(document) {
            return;
        }
        let is_idle = self.hunter.control().is_none();
        let shrink = ui
            .add_enabled(is_idle, Button::new("Find the smallest list that shows it"))
            .on_hover_text("Remove items and round sizes for as long as this fault stays");
        if shrink.clicked() {
            self.shrink_open_list(ui, document);
        }
    }

    /// What stands on the Steps page in the place of an algorithm's pseudocode.
    pub(super) fn program_sections(&mut self, ui: &mut Ui, solved: &Solved, run: &Transcript) {
        let step = self.step();
        let clicked_fault = fault_list(ui, &run.faults, step);
        theme::heading(ui, "Log");
        let clicked_line = self.log.show(ui, run, step);
        CollapsingHeader::new("What it reads and prints").show_unindented(ui, |ui| {
            command::protocol(ui, solved.problem.kind(), solved.problem.dimensions())
        });
        if let Some(step) = clicked_fault.or(clicked_line) {
            self.go_to_step(step, solved);
        }
    }
}

/// Whether the open job's algorithm is a program that the user has not asked to run.
pub fn awaits_permission(document: &Document) -> bool {
    document.job().has_program_chosen() && document.program().is_none()
}

/// Returns the step of the fault that was clicked.
fn fault_list(ui: &mut Ui, faults: &[ProgramFault], step: usize) -> Option<usize> {
    if faults.is_empty() {
        return None;
    }
    theme::heading(ui, "Faults");
    let mut clicked = None;
    let list = ScrollArea::vertical()
        .id_salt("faults")
        .max_height(FAULTS_HEIGHT);
    list.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        for fault in faults.iter().take(MOST_LISTED_FAULTS) {
            let text = RichText::new(fault.with_step()).small();
            let row = Button::selectable(fault.step == step, text)
                .frame_when_inactive(true)
                .wrap()
                .min_size(egui::vec2(ui.available_width(), 0.0));
            if ui.add(row).on_hover_text("Go to this step").clicked() {
                clicked = Some(fault.step);
            }
        }
        if let Some(more @ 1..) = faults.len().checked_sub(MOST_LISTED_FAULTS) {
            note(ui, format!("and {} more", words::grouped(more as u64)));
        }
    });
    clicked
}
