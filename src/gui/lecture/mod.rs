//! The Lecture workspace: topics on the left, a slide in the middle, and its steps below.

mod choice;
mod controls;
mod keys;
mod map;
mod stage;
pub(super) mod topics;

use std::collections::BTreeMap;
use std::sync::Arc;

use egui::{CentralPanel, Margin, Panel, Ui, ViewportCommand};

use self::choice::Choice;
use self::stage::ShownSlide;
use super::background::{NOTICEABLE_WAIT, Poll, Stoppable};
use super::shell_request::ShellRequest;
use super::theme;
use super::widgets::timeline::Timeline;
use crate::engine::Control;
use crate::engine::program::Program;
use crate::job::Job;
use crate::problems::{Error, ProblemKind};
use crate::teaching::lecture::Lesson;
use crate::teaching::lecture::map::Topic;

/// What the lecturer has chosen, and the lesson that is made of it in the background.
#[derive(Default)]
pub struct Lecture {
    choice: Choice,
    /// The choice that was started last.
    started: Option<Choice>,
    running: Option<Stoppable<Result<Lesson, Error>>>,
    /// The lesson that arrived last, or why it could not be made.
    lesson: Option<Result<Arc<Lesson>, String>>,
    shown: Option<ShownSlide>,
    pub timeline: Timeline,
    /// The programs that the user has run in the problems' workspaces.
    pub programs: BTreeMap<ProblemKind, Program>,
    /// Whether the slide has the whole screen.
    pub is_presenting: bool,
    /// What this frame has asked of the shell so far.
    requests: Vec<ShellRequest>,
}

impl Lecture {
    /// Whether the work on the choice as it stands has ended.
    pub fn is_settled(&self) -> bool {
        self.running.is_none() && self.is_choice_started()
    }

    pub fn lesson(&self) -> Option<&Arc<Lesson>> {
        self.lesson.as_ref()?.as_ref().ok()
    }

    pub fn turn_to(&mut self, topic: Topic) {
        self.choice.turn_to(topic);
        self.lesson = None;
        self.timeline = Timeline::default();
        if matches!(topic, Topic::Proof(_)) {
            // A proof opens at its first step. The number of its last is not known yet, and any
            // later one will do.
            self.timeline.seek(0, 1);
        }
    }

    /// Starts or ends the presentation.
    pub fn present(&mut self, context: &egui::Context, is_presenting: bool) {
        self.is_presenting = is_presenting;
        context.memory_mut(|memory| memory.stop_text_input());
        context.send_viewport_cmd(ViewportCommand::Fullscreen(is_presenting));
    }

    /// Draws one frame. `job_of` gives the job that is open in a problem's workspace.
    pub fn show(&mut self, ui: &mut Ui, job_of: &dyn Fn(ProblemKind) -> Job) -> Vec<ShellRequest> {
        self.update(ui.ctx(), job_of);
        self.obey_keys(ui);
        if !self.is_presenting {
            self.panels(ui);
        }
        CentralPanel::no_frame()
            .frame(theme::paper_frame(ui))
            .show(ui, |ui| {
                if self.choice.topic != Topic::Map {
                    self.stage(ui);
                } else if let Some(topic) = map::show(ui, self.is_presenting) {
                    self.turn_to(topic);
                }
            });
        // What was chosen in this frame starts without waiting for the next.
        self.update(ui.ctx(), job_of);
        std::mem::take(&mut self.requests)
    }

    /// All that surrounds the slide.
    fn panels(&mut self, ui: &mut Ui) {
        let last_step = self.last_step();
        Panel::bottom("timeline")
            .frame(theme::panel_frame(ui, Margin::symmetric(10, 8)))
            .resizable(false)
            .show(ui, |ui| self.timeline.controls(ui, last_step));
        Panel::left("topics")
            .frame(theme::panel_frame(ui, Margin::symmetric(10, 4)))
            .default_size(250.0)
            .size_range(220.0..=400.0)
            .show(ui, |ui| self.topic_list(ui));
        if self.choice.topic != Topic::Map {
            Panel::top("lesson")
                .frame(theme::panel_frame(ui, Margin::symmetric(8, 5)))
                .resizable(false)
                .show(ui, |ui| self.controls(ui));
        }
    }

    fn last_step(&self) -> usize {
        self.lesson().map_or(0, |lesson| lesson.last_step)
    }

    fn is_choice_started(&self) -> bool {
        self.started.as_ref() == Some(&self.choice)
    }

    /// The work on a worst case that takes a while, as one of thousands of items does. The slide is
    /// then out of date.
    fn slow_work(&self) -> Option<&Control> {
        let running = self.running.as_ref()?;
        let is_worst_case = matches!(self.choice.topic, Topic::WorstCase(_));
        (is_worst_case && running.is_slow()).then_some(&running.control)
    }

    /// Starts again if the choice has changed, and takes in the lessons that have arrived.
    fn update(&mut self, context: &egui::Context, job_of: &dyn Fn(ProblemKind) -> Job) {
        self.choice.job = self.choice.problem_of_proof().map(job_of);
        self.choice.bad_list.take_program_from(&self.programs);
        if !self.is_choice_started() {
            self.start(context);
        }
        while let Some(running) = &self.running {
            match running.task.poll() {
                Poll::Waiting => {
                    context.request_repaint_after(NOTICEABLE_WAIT);
                    break;
                }
                Poll::Ended | Poll::Ready(Err(Error::Stopped)) => self.running = None,
                Poll::Ready(lesson) => {
                    self.lesson = Some(lesson.map(Arc::new).map_err(|error| error.to_string()));
                    self.shown = None;
                }
            }
        }
    }

    fn start(&mut self, context: &egui::Context) {
        let choice = self.choice.clone();
        self.started = Some(choice.clone());
        self.running = Some(Stoppable::start(context, move |control, report| {
            choice.make_lessons(&control, report);
        }));
    }
}
