//! What floats over the canvas: progress, and what is wrong.

use egui::{Color32, Frame, Label, Margin, ProgressBar, Rect, Stroke, Ui, UiBuilder, Vec2, vec2};

use super::elements::PROGRESS_BAR_HEIGHT;
use super::{Workspace, debug, filters};
use crate::gui::document::Document;
use crate::gui::theme;
use crate::gui::widgets::{form, label_with_button};
use crate::job::{Edit, Job, Setting};
use crate::model::{Fault, Place, TableKind, words};
use crate::problems::Solved;

/// The banners keep clear of the rulers at the left and at the bottom of the canvas.
const TOP_LEFT_INSET: Vec2 = vec2(32.0, 8.0);
const BOTTOM_RIGHT_INSET: Vec2 = vec2(10.0, 32.0);

const PROGRESS_BANNER_HEIGHT: f32 = 34.0;

impl Workspace {
    pub(super) fn banners(&mut self, ui: &mut Ui, document: &mut Document, canvas: Rect) {
        let area = Rect {
            min: canvas.min + TOP_LEFT_INSET,
            max: canvas.max - BOTTOM_RIGHT_INSET,
        };
        let ui = &mut ui.new_child(UiBuilder::new().max_rect(area));
        ui.spacing_mut().item_spacing.y = 6.0;
        self.trouble_banner(ui, document);
        warning_banner(ui, document);
        if self.is_slow() {
            let bottom = area.with_min_y(area.bottom() - PROGRESS_BANNER_HEIGHT);
            self.progress_banner(&mut ui.new_child(UiBuilder::new().max_rect(bottom)));
        }
    }

    /// Tells of the first thing that stands between the user and a good layout, if anything does.
    fn trouble_banner(&mut self, ui: &mut Ui, document: &mut Document) {
        if document.job().items().rows.is_empty() {
            let text = "The list is empty. Add a row, paste rows from a spreadsheet, or drop a \
                        file here.";
            banner(ui, Tone::Plain, text, None);
        } else if !self.solver.faults.list.is_empty() {
            self.fault_banner(ui, document);
        } else if let Some(failure) = &self.solver.failure {
            if banner(ui, Tone::Plain, failure, Some("Solve again")) {
                self.solver.restart();
            }
        } else if !self.is_outdated()
            && let Some(solved) = self.solver.solved.clone()
        {
            self.shortfall_banner(ui, &solved, document);
        }
    }

    /// The first mistake in the job.
    fn fault_banner(&mut self, ui: &mut Ui, document: &mut Document) {
        let Some((first, others)) = self.solver.faults.list.split_first() else {
            return;
        };
        let job = document.job();
        let place = first.place;
        let text = and_more(&fault_sentence(job, first), others.len());
        // What the debugger wrote has no field to go to.
        if let Some(setting) = setting_at(job, place)
            && debug::writes(job, setting)
        {
            if banner(ui, Tone::Alarming, &text, Some("Clear it")) {
                document.edit([Edit::setting(setting, "")]);
            }
        } else if banner(ui, Tone::Alarming, &text, Some("Show")) {
            self.go_to_place(ui, place);
        }
    }

    /// The first thing that was asked and that the layout does not do.
    fn shortfall_banner(&mut self, ui: &mut Ui, solved: &Solved, document: &mut Document) {
        let Some(shortfall) = solved.shortfalls().next() else {
            return;
        };
        let Some(row) = shortfall.row else {
            frame(ui, Tone::Alarming).show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.label(shortfall.sentence);
                filters::suggestions(ui, solved, document);
            });
            return;
        };
        let total = solved.solution.layout.unplaced.len()
            + solved.violations.len()
            + solved.broken_rules.len()
            + solved.remarks.len();
        let text = and_more(&shortfall.sentence, total - 1);
        if banner(ui, Tone::Alarming, &text, Some("Show")) {
            self.go_to_item(ui, solved, row);
        }
    }

    fn progress_banner(&self, ui: &mut Ui) {
        let Some(running) = self.solver.running() else {
            return;
        };
        let activity = if self.solver.is_current {
            "Improving"
        } else {
            "Solving"
        };
        frame(ui, Tone::Plain).show(ui, |ui| {
            ui.horizontal(|ui| {
                let label = ui.label(activity);
                let bar = ProgressBar::new(running.control.progress())
                    .desired_width(110.0)
                    .desired_height(PROGRESS_BAR_HEIGHT);
                ui.add(bar).labelled_by(label.id);
                let stop = ui.button("Stop");
                if stop.on_hover_text("Keep the best layout so far").clicked() {
                    running.control.stop();
                }
            });
        });
    }

    /// Goes to the step that placed an item if the layout is invalid, and else to the item's row.
    fn go_to_item(&mut self, ui: &Ui, solved: &Solved, row: usize) {
        if !solved.violations.is_empty()
            && let Some(step) = solved.next_step_of_item(0, row)
        {
            self.go_to_step(step, solved);
        } else {
            let first_side = solved.problem.sides()[0];
            self.go_to_place(ui, Place::item(row, first_side));
        }
    }

    /// Moves the focus to a field or a cell of the left panel.
    fn go_to_place(&mut self, ui: &Ui, place: Place) {
        match place {
            Place::Setting(key) => {
                ui.memory_mut(|memory| memory.request_focus(form::field_id(key)));
            }
            Place::Cell { table, row, field } => {
                if table != TableKind::Stock {
                    self.items.focus = Some((row, field));
                } else if let Some(stock) = &mut self.stock {
                    stock.focus = Some((row, field));
                }
            }
            Place::Table(_) => self.items.reveal = Some(0),
        }
    }
}

/// The first thing that was in doubt when the list was read. It stays on every report until the
/// user has checked it.
fn warning_banner(ui: &mut Ui, document: &mut Document) {
    let Some((first, others)) = document.job().warnings.split_first() else {
        return;
    };
    let text = and_more(first, others.len());
    if banner(ui, Tone::Doubtful, &text, Some("That is right")) {
        document.edit([Edit::Warnings(others.to_vec())]);
    }
}

fn setting_at(job: &Job, place: Place) -> Option<&'static Setting> {
    match place {
        Place::Setting(key) => job.form.setting(key),
        _ => None,
    }
}

/// A fault in the window's words, which call a setting by its label and not by its option.
fn fault_sentence(job: &Job, fault: &Fault) -> String {
    let text = match setting_at(job, fault.place) {
        Some(setting) => format!("{}: {}", setting.label, fault.message),
        None => fault.to_string(),
    };
    format!("{}.", words::capitalised(&text))
}

fn and_more(sentence: &str, more: usize) -> String {
    if more == 0 {
        sentence.to_owned()
    } else {
        format!("{sentence} And {} more.", words::grouped(more as u64))
    }
}

/// What the colour of a banner's edge says.
#[derive(Clone, Copy)]
enum Tone {
    Plain,
    Doubtful,
    Alarming,
}

impl Tone {
    fn colour(self, ui: &Ui) -> Color32 {
        match self {
            Self::Plain => theme::rule(ui).color,
            Self::Doubtful => ui.visuals().warn_fg_color,
            Self::Alarming => ui.visuals().error_fg_color,
        }
    }
}

fn frame(ui: &Ui, tone: Tone) -> Frame {
    Frame::new()
        .fill(ui.visuals().panel_fill)
        .stroke(Stroke::new(1.0, tone.colour(ui)))
        .corner_radius(6)
        .inner_margin(Margin::symmetric(10, 5))
}

/// Returns whether the button was clicked.
fn banner(ui: &mut Ui, tone: Tone, text: &str, button: Option<&str>) -> bool {
    let content = |ui: &mut Ui| {
        label_with_button(ui, Label::new(text).wrap(), |ui| match button {
            Some(name) => ui.button(name).clicked(),
            None => false,
        })
    };
    frame(ui, tone).show(ui, content).inner
}
