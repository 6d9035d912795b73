//! The debugger: running until something happens, the free spaces of a step, and steering the run.

mod spaces;
mod string;
mod tree;

use std::sync::Arc;

use egui::{Button, CollapsingHeader, Color32, DragValue, Id, Ui};

use super::{Workspace, history};
use crate::drawing::Subject;
use crate::engine::Detour;
use crate::gui::document::Document;
use crate::gui::theme::{self, colour};
use crate::gui::widgets::elements::note;
use crate::gui::widgets::form;
use crate::job::{Edit, Feature, Group, Job, Setting, settings};
use crate::model::words;
use crate::problems::Solved;
use crate::problems::shared::page::Page;
use crate::problems::shared::step::SpaceRow;

/// What the Debug page remembers. A free space is known by its index among the recording's marks.
#[derive(Default)]
pub struct Debugger {
    /// The free space that the pointer is over in the table or the tree.
    pub lit: Option<usize>,
    /// The free space that the pointer is over on the canvas.
    hovered_on_canvas: Option<usize>,
    /// The row to run to, from 0.
    target_row: usize,
    spaces: Option<CachedSpaces>,
}

/// The free spaces of one step, which are too costly to list in every frame.
struct CachedSpaces {
    solved: Arc<Solved>,
    step: usize,
    rows: Vec<SpaceRow>,
}

impl Debugger {
    /// Takes note of what the pointer is over on the canvas.
    pub fn point_at(&mut self, ui: &Ui, subject: Option<Subject>) {
        let mark = match subject {
            Some(Subject::Mark(index)) => Some(index as usize),
            _ => None,
        };
        if self.hovered_on_canvas != mark {
            self.hovered_on_canvas = mark;
            ui.ctx().request_repaint();
        }
    }

    fn spaces_in(&mut self, solved: &Arc<Solved>, step: usize) -> &[SpaceRow] {
        self.spaces
            .take_if(|cached| !Arc::ptr_eq(&cached.solved, solved) || cached.step != step);
        let cached = self.spaces.get_or_insert_with(|| CachedSpaces {
            solved: solved.clone(),
            step,
            rows: solved.spaces_in(step),
        });
        &cached.rows
    }
}

/// Whether it is the Debug page that writes one of a job's settings.
pub fn writes(job: &Job, setting: &Setting) -> bool {
    let pages = job.kind().page().pages;
    let has_debug_page = pages.iter().any(|&(page, _)| page == Page::Debug);
    has_debug_page && matches!(setting.group, Group::Debugger(_))
}

impl Workspace {
    pub(super) fn debug_page(
        &mut self,
        ui: &mut Ui,
        solved: &Arc<Solved>,
        document: &mut Document,
    ) {
        let step = self.step();
        history::no_why_note(ui, solved, document);
        self.run_until_section(ui, solved, step);
        self.free_spaces_section(ui, solved, step, document);
        if !document.job().typed(&settings::PINS).is_empty() {
            form::show(ui, document, &self.solver.faults, &[&settings::PINS]);
        }
        if string::belongs_to(document.job()) && self.watched.is_none() {
            theme::heading(ui, "Placement string");
            self.hovered_in_results = string::show(ui, solved, step, document);
        }
    }

    fn run_until_section(&mut self, ui: &mut Ui, solved: &Solved, step: usize) {
        // From the end, a run starts over.
        let from = if step == solved.last_step() { 0 } else { step };
        theme::heading(ui, "Run until");
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            let item = ui
                .button("Item")
                .on_hover_text("The next copy of the item in this row");
            row_picker(ui, &mut self.debugger.target_row, solved);
            let new_container = ui.add_enabled(
                solved.solution.layout.containers.len() > 1,
                Button::new(format!("A new {}", container_noun(solved))),
            );
            let rise = ui.button("It gets higher");

            if item.clicked() {
                let row = self.debugger.target_row;
                let next = solved.next_step_of_item(from, row);
                let next_or_first = next.or_else(|| solved.next_step_of_item(0, row));
                self.go_to_step_or_end(next_or_first, solved);
            } else if new_container.clicked() {
                self.go_to_step_or_end(solved.next_new_container(from), solved);
            } else if rise.clicked() {
                self.go_to_step_or_end(solved.next_rise(from), solved);
            }
        });
    }

    fn free_spaces_section(
        &mut self,
        ui: &mut Ui,
        solved: &Arc<Solved>,
        step: usize,
        document: &mut Document,
    ) {
        // The table is drawn before the tree, so both highlight what was lit in the last frame.
        let lit_id = Id::unique("lit free space");
        let lit_before: Option<usize> = ui.data(|data| data.get_temp(lit_id)).flatten();
        let highlighted = lit_before.or(self.debugger.hovered_on_canvas);
        let can_steer = solved.solution.algorithm.has(Feature::DETOURS) && self.solver.is_current;
        let rows = self.debugger.spaces_in(solved, step);

        theme::heading(ui, "Free spaces in this step");
        let in_table = spaces::show(ui, solved, rows, highlighted, can_steer);
        if let Some(space) = in_table.tried
            && let Some((placement, _)) = solved.placed_in(step)
        {
            add_detour(document, placement, space);
        }
        if can_steer {
            take_back_button(ui, document);
        } else {
            note(
                ui,
                "To try another place for an item, choose a built-in algorithm that places one \
                 item at a time.",
            );
        }
        let in_tree = CollapsingHeader::new("Multilevel structure")
            .show_unindented(ui, |ui| tree::show(ui, solved, rows, highlighted));

        let lit = in_table.hovered.or(in_tree.body_returned.flatten());
        self.debugger.lit = lit;
        if lit != lit_before {
            ui.data_mut(|data| data.insert_temp(lit_id, lit));
            ui.ctx().request_repaint();
        }
    }
}

/// A field for a row of the items, which the user counts from 1.
fn row_picker(ui: &mut Ui, row: &mut usize, solved: &Solved) {
    let mut number = *row + 1;
    let field = DragValue::new(&mut number).range(1..=solved.problem.items.len());
    ui.add(field).accessible_name("Row to run to");
    *row = number - 1;
}

/// What the problem calls one of its containers, as in "bin".
fn container_noun(solved: &Solved) -> String {
    let page = solved.problem.kind().page();
    page.container_heading.to_lowercase()
}

fn detours(job: &Job) -> Vec<Detour> {
    job.value(&settings::WHAT_IF).unwrap_or_default()
}

/// Sends one placement to another free space.
fn add_detour(document: &mut Document, placement: usize, space: &SpaceRow) {
    let mut detours = detours(document.job());
    // Later choices were made for a layout that this one changes.
    detours.retain(|detour| detour.placement < placement);
    let corner = space.mark.cuboid.position.clone();
    detours.push(Detour::new(placement, space.mark.container, corner));
    document.edit([Edit::value(&settings::WHAT_IF, &detours)]);
}

fn take_back_button(ui: &mut Ui, document: &mut Document) {
    let count = detours(document.job()).len();
    if count == 0 {
        return;
    }
    let name = format!("Take back {}", words::counted(count, "what-if"));
    if ui.button(name).clicked() {
        document.edit([Edit::setting(&settings::WHAT_IF, "")]);
    }
}

/// The colour over the line of a highlighted free space, in the table and in the tree.
fn highlight(ui: &Ui) -> Color32 {
    colour(theme::palette(ui).free_space.with_opacity(45))
}
