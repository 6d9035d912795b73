//! The bar of a lesson's own controls.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::Arc;

use egui::containers::menu::MenuButton;
use egui::{Align, Button, ComboBox, DragValue, Layout, ProgressBar, Slider, Ui};

use super::Lecture;
use super::choice::Target;
use crate::engine::program::Program;
use crate::formats::Project;
use crate::formats::export::SHEET_EXTENSIONS;
use crate::gui::shell_request::{ShellRequest, Writer, format_name};
use crate::gui::theme;
use crate::gui::widgets::picker;
use crate::job::{Job, settings};
use crate::model::words;
use crate::problems::{Algorithm, ProblemKind};
use crate::teaching::adversary::{Adversary, Game};
use crate::teaching::bad_list;
use crate::teaching::export::{export_lesson, slide_count};
use crate::teaching::lecture::Lesson;
use crate::teaching::lecture::map::Topic;
use crate::teaching::worst_cases::Family;

/// The bar has the width for this many containers' buttons. The newest containers get them.
const MOST_MOVE_BUTTONS: usize = 7;

/// The lengths of a bad list. The optimum of a longer one takes too long to find at every change.
const BAD_LIST_ITEMS: RangeInclusive<usize> = 3..=12;

/// What the player is called when no algorithm plays.
const THE_CLASS: &str = "the class";

impl Lecture {
    pub(super) fn controls(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.present_button(ui);
                self.keep_menu(ui);
                self.progress(ui);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    self.topic_controls(ui);
                });
            });
        });
    }

    fn present_button(&mut self, ui: &mut Ui) {
        let help = "Full screen (F5). Page Down and Page Up step, M is the map, Esc ends it";
        if ui.button("Present").on_hover_text(help).clicked() {
            self.present(ui.ctx(), true);
        }
    }

    fn keep_menu(&mut self, ui: &mut Ui) {
        let Some(lesson) = self.lesson().cloned() else {
            return;
        };
        MenuButton::new("Keep…").ui(ui, |ui| {
            self.slide_entries(ui, &lesson);
            ui.separator();
            ui.add_enabled_ui(lesson.source.is_some(), |ui| self.job_entries(ui, &lesson));
        });
    }

    fn slide_entries(&mut self, ui: &mut Ui, lesson: &Arc<Lesson>) {
        for extension in SHEET_EXTENSIONS {
            let name = format!("Slides as {}…", format_name(extension));
            if ui.button(name).clicked() {
                let writer = slide_writer(lesson.clone(), extension);
                self.requests.push(ShellRequest::Write(writer));
            }
        }
    }

    fn job_entries(&mut self, ui: &mut Ui, lesson: &Lesson) {
        if ui.button("Save as a Project…").clicked()
            && let Some(job) = self.job_behind(lesson)
        {
            self.requests.push(ShellRequest::Write(project_writer(job)));
        }
        if ui.button("Open in Its Workspace").clicked()
            && let Some(job) = self.job_behind(lesson)
        {
            self.requests.push(ShellRequest::Open(job));
        }
    }

    /// The job that gives a lesson's layout, if there is one.
    fn job_behind(&self, lesson: &Lesson) -> Option<Job> {
        let (problem, algorithm) = lesson.source.as_ref()?;
        let mut job = Job::of(problem, algorithm);
        let program = self.programs.get(&job.kind());
        job.set_optional(
            &settings::PROGRAM,
            program.map(|program| program.command.clone()),
        );
        Some(job)
    }

    fn progress(&self, ui: &mut Ui) {
        let Some(control) = self.slow_work() else {
            return;
        };
        let bar = ProgressBar::new(control.progress())
            .desired_width(80.0)
            .desired_height(8.0);
        let response = ui.add(bar);
        let label = ui.label("Packing");
        response.labelled_by(label.id);
    }

    fn topic_controls(&mut self, ui: &mut Ui) {
        match self.choice.topic {
            Topic::WorstCase(id) => self.size_slider(ui, id),
            Topic::Proof(proof) => {
                let tab = proof.about().problem.page().tab;
                ui.weak(format!(
                    "On the list of the {tab} workspace, without spacing or turning."
                ));
            }
            Topic::Adversary(adversary) => {
                player_list(ui, adversary, &mut self.choice.player);
                if let Some(game) = self.choice.class_game() {
                    self.undo_buttons(ui, &game);
                    self.move_buttons(ui, &game);
                }
            }
            Topic::BadList => self.bad_list_controls(ui),
            _ => {}
        }
    }

    /// Chooses among the members of a family of worst cases, if it has several.
    fn size_slider(&mut self, ui: &mut Ui, family_id: &str) {
        if let Some(family) = Family::find(family_id)
            && family.sizes.start() < family.sizes.end()
        {
            let label = ui.label("Size");
            ui.spacing_mut().slider_width = 200.0;
            let slider = Slider::new(&mut self.choice.size, family.sizes.clone());
            ui.add(slider).labelled_by(label.id);
            ui.weak(family.size_name);
        }
    }

    fn undo_buttons(&mut self, ui: &mut Ui, game: &Game) {
        let has_begun = !game.moves.is_empty();
        if ui
            .add_enabled(has_begun, Button::new("Take back"))
            .clicked()
        {
            self.choice.moves.pop();
        }
        if ui
            .add_enabled(has_begun, Button::new("Start again"))
            .clicked()
        {
            self.choice.moves.clear();
        }
    }

    /// Offers the containers that the adversary's next item may go in.
    fn move_buttons(&mut self, ui: &mut Ui, game: &Game) {
        let options = game.options();
        let first_shown = options.len().saturating_sub(MOST_MOVE_BUTTONS);
        let in_use = game.layout().containers.len();
        for &container in &options[first_shown..] {
            let is_new = game.adversary.problem() == ProblemKind::Cut && container == in_use;
            let name = if is_new {
                "a new bin".into()
            } else {
                (container + 1).to_string()
            };
            let button = ui
                .button(&name)
                .accessible_name(format!("Put it in {name}"));
            if button.clicked() {
                self.choice.play(container);
            }
        }
    }

    fn bad_list_controls(&mut self, ui: &mut Ui) {
        let search = &mut self.choice.bad_list;
        target_list(ui, &mut search.target, &self.programs);
        let label = ui.label("Items");
        let items = DragValue::new(&mut search.items).range(BAD_LIST_ITEMS);
        ui.add(items).labelled_by(label.id);
        if let Some(running) = &self.running {
            if ui.button("Stop").clicked() {
                running.control.stop();
            }
            let lists = words::grouped(search.changes());
            ui.weak(format!("searching… It ends after {lists} lists."));
        } else if ui.button("Search again").clicked() {
            search.seed += 1;
        }
    }
}

fn slide_writer(lesson: Arc<Lesson>, extension: &'static str) -> Writer {
    let sheets = slide_count(&lesson);
    let writer = Writer::new(extension, move |path, _| export_lesson(&lesson, path));
    Writer { sheets, ..writer }
}

fn project_writer(job: Job) -> Writer {
    Writer::new("ron", move |path, _| {
        Project::of(job).save(path)?;
        Ok(())
    })
}

/// Chooses who plays against the adversary: the class, or an online algorithm.
fn player_list(ui: &mut Ui, adversary: Adversary, player: &mut Option<&'static str>) {
    let label = ui.label("Player");
    let list = ComboBox::from_id_salt("player")
        .selected_text(player.unwrap_or(THE_CLASS))
        .show_ui(ui, |ui| {
            ui.selectable_value(player, None, THE_CLASS);
            for algorithm in Algorithm::all_for(adversary.problem()) {
                if algorithm.is_online() {
                    ui.selectable_value(player, Some(algorithm.id()), picker::title(algorithm));
                }
            }
        });
    list.response.labelled_by(label.id);
}

/// Chooses the algorithm that a bad list is sought for.
fn target_list(ui: &mut Ui, chosen: &mut Target, programs: &BTreeMap<ProblemKind, Program>) {
    let label = ui.label("Against");
    let list = ComboBox::from_id_salt("suspect")
        .height(480.0)
        .selected_text(chosen.algorithm)
        .show_ui(ui, |ui| {
            for problem in bad_list::PROBLEMS {
                targets_for(ui, problem, programs.contains_key(&problem), chosen);
            }
        });
    list.response.labelled_by(label.id);
}

fn targets_for(ui: &mut Ui, problem: ProblemKind, has_program: bool, chosen: &mut Target) {
    ui.label(theme::heading_text(problem.page().tab));
    for algorithm in Algorithm::offered_for(problem, has_program) {
        // An exact algorithm has no bad list, and the default one is what lists are measured by.
        let is_exact = algorithm
            .guarantee
            .is_some_and(|guarantee| guarantee.is_exact);
        if is_exact || algorithm.is_default() {
            continue;
        }
        let target = Target {
            problem,
            algorithm: algorithm.id(),
        };
        ui.selectable_value(chosen, target, picker::title(algorithm));
    }
}
