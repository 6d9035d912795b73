//! Giving the command, and agreeing to run it.

use std::path::PathBuf;

use egui::{Button, Key, Label, RichText, TextEdit, Ui};

use super::log;
use crate::formats::files;
use crate::gui::document::Document;
use crate::gui::shell_request::ShellRequest;
use crate::gui::widgets::banner::{Tone, frame};
use crate::gui::widgets::elements::{from_the_right, note};
use crate::gui::widgets::form;
use crate::gui::workspace::Workspace;
use crate::job::Edit;
use crate::job::settings::PROGRAM;
use crate::model::words;
use crate::problems::ProblemKind;

/// A longer command could hide its end below the window, and so is not offered to be run unread.
const LONGEST_SHOWN_COMMAND: usize = 600;

impl Workspace {
    /// The field for the command, and the ways to get one.
    pub(in crate::gui::workspace) fn command_section(
        &mut self,
        ui: &mut Ui,
        document: &mut Document,
    ) {
        ui.horizontal(|ui| command_line(ui, document));
        ui.horizontal(|ui| {
            let starter = ui
                .button("Write a Python starter…")
                .on_hover_text("Save a small heuristic that works, and run it");
            if starter.clicked() {
                self.requests.push(ShellRequest::WriteStarter);
            }
            let script = ui
                .button("Choose a script…")
                .on_hover_text("Run a script or an executable that you have");
            if script.clicked() {
                self.requests.push(ShellRequest::ChooseScript);
            }
        });
        if let Some(program) = document.program() {
            note(ui, when_it_runs(&program.scripts()));
        }
    }
}

fn command_line(ui: &mut Ui, document: &mut Document) {
    let label = ui.label(PROGRAM.label).on_hover_text(PROGRAM.help);
    from_the_right(ui, |ui| {
        let typed = document.job().typed(&PROGRAM).to_owned();
        let run = ui
            .add_enabled(!typed.trim().is_empty(), Button::new("Run"))
            .on_hover_text("Run the command now, and again after each edit of the list");

        let id = form::field_id(PROGRAM.key);
        let mut text = typed.clone();
        let editor = TextEdit::singleline(&mut text)
            .id(id)
            .hint_text("python3 my_heuristic.py")
            .desired_width(ui.available_width());
        let field = ui.add(editor).labelled_by(label.id);
        if !typed.is_empty() && !field.has_focus() {
            field.clone().on_hover_text(log::text(&typed));
        }
        if text != typed {
            document.edit_in_gesture(id, [Edit::setting(&PROGRAM, text)]);
        }
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if run.clicked() || is_entered {
            document.run_program();
        }
    });
}

fn when_it_runs(scripts: &[PathBuf]) -> String {
    if scripts.is_empty() {
        return "It runs again after each edit of the list.".into();
    }
    let names = words::listed(scripts.iter().map(|script| files::short_name(script)), "or");
    format!("It runs again after each edit of the list, and when you save {names}.")
}

/// A sample of the line that a program reads, and of one that it prints.
pub fn protocol(ui: &mut Ui, kind: ProblemKind, axes: usize) {
    let list = |number: &str, count: usize| vec![number; count].join(", ");
    let problem = kind.id();
    let container = list("100", if kind == ProblemKind::Strip { 1 } else { axes });
    let size = list("40", axes);
    let position = list("0", axes);
    let items = format!(r#"[{{"size": [{size}], "count": 2, "rotate": false}}]"#);
    let room = format!(r#""container": [{container}], "gap": 0, "margin": 0"#);
    let job = format!(r#"{{"problem": "{problem}", {room}, "items": {items}}}"#);
    let step = format!(r#"{{"item": 0, "position": [{position}]}}"#);

    note(ui, "It reads one line from standard input:");
    ui.label(log::text(&job));
    note(
        ui,
        "For each copy, it prints a line with its row. Rows count from 0 here, \
         and from 1 in the window:",
    );
    ui.label(log::text(&step));
    note(
        ui,
        "A line may also have \"container\" for its bin or bar, \"size\" after a turn, a \
         sentence in \"say\", and \"marks\", a list of boxes with a position and a size.",
    );
    note(
        ui,
        "It runs once for each material, and counts that one's containers from 0. \
         The rows of the others have a count of 0.",
    );
    if kind == ProblemKind::Cut {
        note(
            ui,
            "\"gap\" is the kerf, and \"margin\" the trim. Several kinds of bar come as a list in \
             \"stock\", and a line's \"stock\" chooses one by its index.",
        );
    }
}

/// Shows the whole command, and asks whether to run it.
pub fn permission_banner(ui: &mut Ui, document: &mut Document) {
    let command = document.job().text(&PROGRAM);
    if command.is_empty() {
        let text = "To run your own heuristic, give its command on the left. \
                    \"Write a Python starter…\" makes one that works.";
        frame(ui, Tone::Plain).show(ui, |ui| {
            ui.label(text);
            protocol(
                ui,
                document.job().kind(),
                document.job().items().sides().count(),
            );
        });
        return;
    }
    frame(ui, Tone::Doubtful).show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.spacing_mut().item_spacing.y = 4.0;
        ui.label("Run this command? It can do all that you can do on this computer.");
        // Line breaks are spelled out, or they could push a second command out of sight.
        let shown = command.replace(char::is_control, "¶");
        let shown = words::shortened(&shown, LONGEST_SHOWN_COMMAND);
        ui.add(Label::new(RichText::new(shown).monospace().strong()).wrap());
        note(
            ui,
            format!("It starts in {}.", document.program_folder().display()),
        );
        if command.chars().count() > LONGEST_SHOWN_COMMAND {
            ui.label(
                "It is too long to show here. Read all of it before you press Run on the left.",
            );
        } else if ui.button("Run it").clicked() {
            document.run_program();
        }
    });
}
