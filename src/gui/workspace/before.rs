//! After a pin or a what-if: the result before, against the result after.

use std::sync::Arc;

use egui::Ui;

use super::Workspace;
use crate::gui::document::Document;
use crate::gui::solver::Solver;
use crate::gui::widgets::elements::{bar, note, switch};
use crate::job::{Edit, Job, settings};
use crate::model::words;
use crate::problems::Solved;

/// The open job's result without its pins and what-ifs.
#[derive(Default)]
pub struct Before {
    /// The revision of the open job that `job` was last compared with.
    revision: Option<u64>,
    job: Option<Job>,
    solved: Option<Arc<Solved>>,
    /// It is needed only if the job has been edited since the user last saw it without them.
    solver: Option<Solver>,
    pub is_beside: bool,
}

fn is_by_hand(job: &Job) -> bool {
    !job.pins().is_empty() || what_ifs(job) > 0
}

/// The what-ifs that count. An algorithm that takes none leaves them unread.
fn what_ifs(job: &Job) -> usize {
    let detours = job.value(&settings::WHAT_IF).unwrap_or_default();
    if job.uses(&settings::WHAT_IF) {
        detours.len()
    } else {
        0
    }
}

fn hands_off() -> Vec<Edit> {
    vec![
        Edit::setting(&settings::PINS, ""),
        Edit::setting(&settings::WHAT_IF, ""),
    ]
}

impl Before {
    pub fn solved(&self) -> Option<&Arc<Solved>> {
        self.solved.as_ref()
    }

    pub fn is_settled(&self) -> bool {
        let mut solver = self.solver.iter();
        solver.all(|solver| solver.running().is_none())
    }

    /// `own` is the workspace's solver.
    pub fn update(&mut self, context: &egui::Context, document: &Document, own: &Solver) {
        if !document.job().form.has(&settings::PINS) {
            return;
        }
        if self.revision.replace(document.revision()) != Some(document.revision()) {
            self.forget_if_edited(document.job());
        }
        if !is_by_hand(document.job()) {
            self.solved = own.current().cloned();
            self.solver = None;
            self.is_beside = false;
        } else if self.solved.is_none() || !self.is_settled() {
            let solver = self.solver.get_or_insert_default();
            solver.update_variant(context, document, hands_off);
            self.solved = solver.current().cloned();
        }
    }

    fn forget_if_edited(&mut self, open: &Job) {
        let mut job = open.clone();
        for edit in hands_off() {
            job.apply(edit);
        }
        if self.job.as_ref() != Some(&job) {
            self.job = Some(job);
            self.solved = None;
        }
    }
}

impl Workspace {
    pub(super) fn before_bar(&mut self, ui: &mut Ui, document: &Document) {
        let job = document.job();
        if !is_by_hand(job) || !self.solver.faults.list.is_empty() {
            return;
        }
        let objective = |solved: Option<&Arc<Solved>>| match solved {
            Some(solved) => solved.with_unit(&solved.solution.objective),
            None => "…".to_owned(),
        };
        let before = objective(self.before.solved());
        let after = objective(self.solver.current());
        let name = self
            .solver
            .solved
            .as_ref()
            .map_or("Result", |solved| solved.objective_name());
        let algorithm = job.text(&settings::ALGORITHM);
        let deeds = deeds(job);
        let text = format!("{name} with {algorithm}: {before} before your {deeds}, {after} after.");

        bar(ui, &text, |ui| {
            switch(ui, &mut self.before.is_beside, "Show both")
                .on_hover_text("The layout before, beside this one");
            note(ui, "No guarantee");
        });
    }
}

/// What the user has done by hand, as in "2 pins and 1 what-if".
fn deeds(job: &Job) -> String {
    let counts = [(job.pins().len(), "pin"), (what_ifs(job), "what-if")];
    let deeds = counts.into_iter().filter(|&(count, _)| count > 0);
    words::listed(
        deeds.map(|(count, noun)| words::counted(count, noun)),
        "and",
    )
}
