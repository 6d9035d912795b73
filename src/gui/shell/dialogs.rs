//! The dialogs, of which one at most is open.

use std::path::{Path, PathBuf};

use egui::{Align, Button, Frame, Id, Layout, Modal, Order, Ui, Vec2, vec2};

use super::chooser::{Purpose, Replacement};
use super::generate::GeneratorForm;
use super::path_form::PathForm;
use super::preview::Preview;
use super::saving::Leaving;
use super::{Workbench, help};
use crate::formats::files::short_name;
use crate::model::words;

const DIALOG_WIDTH: f32 = 460.0;
const SMALLEST_BUTTON: Vec2 = vec2(80.0, 26.0);

/// Files that would be replaced are named up to this number, and only counted beyond it.
const MOST_NAMED_FILES: usize = 4;

/// A dialog, with all that is needed to go on once it is answered.
pub enum Dialog {
    /// The project that is being left has unsaved work.
    Unsaved(Leaving),
    /// The project's file has been changed by somebody else.
    Changed(PathBuf, Option<Leaving>),
    /// The system's file dialog is open, and this one keeps the window from taking edits meanwhile.
    System(Purpose),
    Path(PathForm),
    Replace(Replacement),
    Generate(GeneratorForm),
    Preview(Box<Preview>),
    Keys,
}

/// What the user has said to a dialog in this frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    /// Nothing yet, so the dialog stays open.
    Pending,
    /// Go ahead with what the dialog proposes.
    Yes,
    /// Go ahead in the other way that the dialog offers.
    No,
    Cancel,
}

impl Workbench {
    pub(super) fn show_dialog(&mut self, context: &egui::Context) {
        let Some(mut dialog) = self.dialog.take() else {
            return;
        };
        let id = Id::unique(("dialog", std::mem::discriminant(&dialog)));
        let frame = Frame::popup(&context.global_style()).inner_margin(16);
        // In the foreground, a click that is over within one frame would raise the dialog above the
        // drop-down list that it opens.
        let area = Modal::default_area(id).order(Order::Middle);
        let modal = Modal::new(id)
            .area(area)
            .frame(frame)
            .show(context, |ui| self.dialog_content(ui, &mut dialog));
        // A stray click on this window must not give up the system's dialog.
        let is_dismissed = modal.should_close() && !matches!(dialog, Dialog::System(_));
        if is_dismissed {
            return;
        }
        match modal.inner {
            Answer::Pending => self.dialog = Some(dialog),
            Answer::Yes => self.answer_yes(context, dialog),
            Answer::No => self.answer_no(context, dialog),
            Answer::Cancel => {}
        }
    }

    fn dialog_content(&self, ui: &mut Ui, dialog: &mut Dialog) -> Answer {
        ui.set_width(DIALOG_WIDTH);
        ui.spacing_mut().item_spacing.y = 8.0;
        match dialog {
            Dialog::Unsaved(_) => ask_about_unsaved_work(ui, &self.document.name()),
            Dialog::Changed(path, _) => ask_about_changed_file(ui, path),
            Dialog::System(_) => point_to_system_dialog(ui),
            Dialog::Path(form) => form.show(ui),
            Dialog::Replace(replacement) => ask_about_replacing(ui, &replacement.files),
            Dialog::Generate(form) => form.show(ui),
            Dialog::Preview(preview) => preview.show(ui),
            Dialog::Keys => help::show(ui),
        }
    }

    fn answer_yes(&mut self, context: &egui::Context, dialog: Dialog) {
        match dialog {
            Dialog::Unsaved(leaving) => self.save_then(context, Some(leaving)),
            Dialog::Changed(_, then) => self.choose_path(context, Purpose::Save(then)),
            Dialog::Path(form) => {
                let path = form.path();
                self.take_path(context, form.purpose, &path);
            }
            Dialog::Replace(Replacement { purpose, path, .. }) => {
                self.fulfil(context, purpose, path)
            }
            Dialog::Generate(form) => {
                let edits = form.edits(self.document.job());
                self.replace_list(edits.unwrap_or_default());
            }
            Dialog::Preview(preview) => self.accept_preview(*preview),
            Dialog::System(_) | Dialog::Keys => {}
        }
    }

    fn answer_no(&mut self, context: &egui::Context, dialog: Dialog) {
        match dialog {
            Dialog::Unsaved(leaving) => self.leave_at_once(context, leaving),
            Dialog::Changed(path, then) => self.overwrite(context, &path, then),
            Dialog::System(purpose) => self.ask_for_typed_path(purpose),
            _ => {}
        }
    }
}

/// A row of buttons from the right: the action, and Cancel.
pub fn action_or_cancel(ui: &mut Ui, action: &str, is_possible: bool) -> Answer {
    let choices = [(action, Answer::Yes), ("Cancel", Answer::Cancel)];
    button_row(ui, &choices, is_possible)
}

/// A row of buttons from the right, all of them enabled.
pub fn answer_buttons(ui: &mut Ui, choices: &[(&str, Answer)]) -> Answer {
    button_row(ui, choices, true)
}

fn button_row(ui: &mut Ui, choices: &[(&str, Answer)], may_say_yes: bool) -> Answer {
    let mut given = Answer::Pending;
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            for &(name, answer) in choices {
                let is_yes = answer == Answer::Yes;
                let button = Button::new(name).selected(is_yes).min_size(SMALLEST_BUTTON);
                if ui.add_enabled(may_say_yes || !is_yes, button).clicked() {
                    given = answer;
                }
            }
        });
    });
    given
}

fn ask_about_unsaved_work(ui: &mut Ui, name: &str) -> Answer {
    ui.heading(format!("Save the changes to {name}?"));
    ui.label("They are lost if you discard them.");
    let choices = [
        ("Save", Answer::Yes),
        ("Cancel", Answer::Cancel),
        ("Discard", Answer::No),
    ];
    answer_buttons(ui, &choices)
}

fn ask_about_changed_file(ui: &mut Ui, path: &Path) -> Answer {
    ui.heading(format!("{} has changed on disk", short_name(path)));
    ui.label("Another window or program has written it since it was opened or saved here.");
    ui.label("Overwriting loses those changes. Saving under another name keeps both.");
    let choices = [
        ("Save As…", Answer::Yes),
        ("Cancel", Answer::Cancel),
        ("Overwrite", Answer::No),
    ];
    answer_buttons(ui, &choices)
}

fn point_to_system_dialog(ui: &mut Ui) -> Answer {
    ui.heading("Choose the file in the other window");
    ui.label("If you cannot find that window, the path can be typed here.");
    answer_buttons(ui, &[("Type the path instead", Answer::No)])
}

fn ask_about_replacing(ui: &mut Ui, files: &[PathBuf]) -> Answer {
    if let [file] = files {
        ui.heading(format!("Replace {}?", short_name(file)));
        ui.label("This file exists already:");
    } else {
        ui.heading(format!("Replace {}?", words::counted(files.len(), "file")));
        ui.label("These files exist already:");
    }
    for file in files.iter().take(MOST_NAMED_FILES) {
        ui.label(file.display().to_string());
    }
    if files.len() > MOST_NAMED_FILES {
        ui.label(format!("and {} more", files.len() - MOST_NAMED_FILES));
    }
    action_or_cancel(ui, "Replace", true)
}
