//! The Experiments workspace: the plan on the left, its figure in the middle, its table on the
//! right.

mod chart;
mod plan_form;
mod table;

use std::sync::mpsc;
use std::thread;

use egui::{CentralPanel, Margin, Panel, ScrollArea, Ui};

use super::background::{Poll, Stoppable};
use super::document::Document;
use super::shell_request::ShellRequest;
use super::theme;
use crate::engine::{Control, Options};
use crate::teaching::experiment::{Measure, Plan, Results, Trial};

/// A plan that is run again whenever it is edited, and its results so far.
pub struct Experiments {
    pub plan: Plan,
    pub measure: Measure,
    /// The results of the plan that was started last.
    results: Option<Results>,
    running: Option<Stoppable<Trial>>,
    /// What this frame has asked of the shell so far.
    requests: Vec<ShellRequest>,
}

impl Default for Experiments {
    fn default() -> Self {
        Self {
            plan: Plan::default(),
            measure: Measure::Waste,
            results: None,
            running: None,
            requests: Vec::new(),
        }
    }
}

impl Experiments {
    /// Whether the work on the plan as it stands has ended.
    pub fn is_settled(&self) -> bool {
        self.running.is_none() && self.is_plan_started()
    }

    #[cfg(test)]
    pub fn results(&self) -> Option<&Results> {
        self.results.as_ref()
    }

    /// Draws one frame.
    pub fn show(&mut self, ui: &mut Ui, document: &Document) -> Vec<ShellRequest> {
        let side_frame = theme::panel_frame(ui, Margin::symmetric(10, 4));
        Panel::left("plan")
            .frame(side_frame)
            .default_size(300.0)
            .size_range(270.0..=420.0)
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| plan_form::show(ui, &mut self.plan, document))
            });
        self.update(ui.ctx());
        Panel::right("outcome")
            .frame(side_frame)
            .default_size(350.0)
            .size_range(300.0..=560.0)
            .show(ui, |ui| self.table(ui));
        CentralPanel::no_frame()
            .frame(theme::paper_frame(ui))
            .show(ui, |ui| self.chart(ui));
        std::mem::take(&mut self.requests)
    }

    fn is_plan_started(&self) -> bool {
        self.results
            .as_ref()
            .is_some_and(|results| results.plan == self.plan)
    }

    /// Starts again if the plan has changed, and takes in the trials that have ended.
    fn update(&mut self, context: &egui::Context) {
        if !self.is_plan_started() {
            self.start(context);
        }
        let Some(results) = &mut self.results else {
            return;
        };
        while let Some(running) = &self.running {
            match running.task.poll() {
                Poll::Ready(trial) => results.add(trial),
                Poll::Waiting => break,
                Poll::Ended => self.running = None,
            }
        }
    }

    fn start(&mut self, context: &egui::Context) {
        self.results = Some(Results::new(self.plan.clone()));
        self.running = None;
        if self.plan.fault().is_none() {
            let plan = self.plan.clone();
            self.running = Some(Stoppable::start(context, move |control, report| {
                run(&plan, &control, report);
            }));
        }
    }
}

/// Runs a plan on all threads. Only this thread may call `report`, so the trials come to it through
/// a channel.
fn run(plan: &Plan, control: &Control, report: &dyn Fn(Trial)) {
    let threads = Options::default().thread_count();
    let (sender, trials) = mpsc::channel();
    thread::scope(|scope| {
        scope.spawn(move || {
            plan.run(threads, control, &|trial| {
                let _ = sender.send(trial);
            });
        });
        for trial in trials {
            report(trial);
        }
    });
}
