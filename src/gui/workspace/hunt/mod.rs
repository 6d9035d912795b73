//! Runs a hunt for a small list on which the algorithm fails or loses, and opens that list.

mod page;

use std::cell::Cell;
use std::time::{Duration, Instant};

use egui::Ui;

use super::Workspace;
use crate::engine::Control;
use crate::gui::background::{Poll, Stoppable};
use crate::gui::document::Document;
use crate::gui::widgets::elements::bar;
use crate::job::{Edit, Job, Row, settings};
use crate::model::{TableKind, words};
use crate::problems::shared::page::Page;
use crate::problems::{Algorithm, Error};
use crate::teaching::hunt::{self, Failure, Finding, Hunt, Progress};

/// How often a hunt tells how far it has come. It may try a hundred thousand lists a second.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

/// What the page remembers.
pub struct Hunter {
    rival: Option<&'static Algorithm>,
    starts_from_list: bool,
    seconds: u64,
    /// Each hunt draws other lists than the one before.
    seed: u64,
    running: Option<Running>,
    outcome: Option<Outcome>,
    /// The list that was open before a hunt replaced it, until it is brought back.
    own_list: Option<OwnList>,
}

struct Running {
    /// The revision of the job that is hunted. An edit ends the hunt.
    revision: u64,
    work: Stoppable<News>,
    activity: String,
}

/// What came of the last hunt. It holds only until the job or the program changes.
struct Outcome {
    revision: u64,
    words: Result<String, String>,
    has_shrunk_fully: bool,
}

enum News {
    Activity(String),
    /// The summary, and how far the hunt came.
    Over(Result<(String, Box<Progress>), Error>),
}

struct OwnList {
    rows: Vec<Row>,
    /// The rows that have taken their place.
    found: Vec<Row>,
    /// Whether the program had a fault on those, and did not just lose.
    had_fault: bool,
}

impl Default for Hunter {
    fn default() -> Self {
        Self {
            rival: None,
            starts_from_list: true,
            seconds: hunt::USUAL_TIME.as_secs(),
            seed: 0,
            running: None,
            outcome: None,
            own_list: None,
        }
    }
}

impl Hunter {
    pub fn control(&self) -> Option<&Control> {
        self.running.as_ref().map(|running| &running.work.control)
    }

    /// Whether the open list is what a hunt has left, so that there is no more to shrink.
    pub fn is_shrunk(&self, document: &Document) -> bool {
        self.outcome(document)
            .is_some_and(|outcome| outcome.has_shrunk_fully)
    }

    fn outcome(&self, document: &Document) -> Option<&Outcome> {
        let outcome = self.outcome.as_ref();
        outcome.filter(|outcome| outcome.revision == document.revision())
    }

    /// Hunts for the fault that the open list shows.
    pub fn shrink_open_list(&mut self, context: &egui::Context, document: &Document) {
        self.rival = None;
        self.starts_from_list = true;
        self.start(context, document);
    }

    fn start(&mut self, context: &egui::Context, document: &Document) {
        let job = document.job().clone();
        let program = document.program();
        let Self {
            rival,
            starts_from_list,
            seconds,
            seed,
            ..
        } = *self;
        let work = Stoppable::start(context, move |control, report| {
            let outcome = Hunt::of(&job, program, starts_from_list).and_then(|mut hunt| {
                hunt.rival = rival;
                hunt.time = Duration::from_secs(seconds);
                hunt.seed = seed;
                let progress = hunt.run(&control, &now_and_then(report))?;
                Ok((progress.summary(&hunt), Box::new(progress)))
            });
            report(News::Over(outcome));
        });
        self.seed += 1;
        self.outcome = None;
        self.running = Some(Running {
            revision: document.revision(),
            work,
            activity: "Starting".into(),
        });
    }
}

/// Passes a hunt's progress on, but not more often than it can be read.
fn now_and_then(report: &dyn Fn(News)) -> impl Fn(&Progress) {
    let due = Cell::new(Instant::now());
    move |progress| {
        if Instant::now() < due.get() {
            return;
        }
        due.set(Instant::now() + PROGRESS_INTERVAL);
        report(News::Activity(match &progress.finding {
            Some(finding) => {
                let items = words::counted(finding.problem.input().copies(), "item");
                format!("Found one. Shrinking it: {items} so far")
            }
            None => format!("Tried {}", words::counted(progress.lists_tried, "list")),
        }));
    }
}

impl Workspace {
    /// Takes in what the hunt has to tell, and opens the list that it ends with.
    pub(super) fn follow_hunt(&mut self, document: &mut Document) {
        let is_stale = |running: &mut Running| running.revision != document.revision();
        if self.hunter.running.take_if(is_stale).is_some() {
            self.hunter.outcome = Some(Outcome {
                revision: document.revision(),
                words: Ok("The hunt was ended, as the job has changed.".into()),
                has_shrunk_fully: false,
            });
        }
        while let Some(running) = &mut self.hunter.running {
            match running.work.task.poll() {
                Poll::Waiting => return,
                Poll::Ended => self.hunter.running = None,
                Poll::Ready(News::Activity(activity)) => running.activity = activity,
                Poll::Ready(News::Over(end)) => self.end_hunt(end, document),
            }
        }
    }

    fn end_hunt(&mut self, end: Result<(String, Box<Progress>), Error>, document: &mut Document) {
        self.hunter.running = None;
        let mut has_shrunk_fully = false;
        let words = match end {
            Ok((mut summary, progress)) => {
                if let Some(finding) = &progress.finding {
                    self.open_finding(finding, document);
                    summary += &format!(" {}", finding.sentence);
                    has_shrunk_fully = !progress.is_cut_short;
                }
                Ok(summary)
            }
            Err(error) => Err(error.to_string()),
        };
        self.hunter.outcome = Some(Outcome {
            revision: document.revision(),
            words,
            has_shrunk_fully,
        });
    }

    fn open_finding(&mut self, finding: &Finding, document: &mut Document) {
        let job = document.job();
        let rows = job.items().rows.clone();
        let found = Job::of(&finding.problem, settings::DEFAULT_ALGORITHM);
        let found = found.items().rows.clone();
        // After a second hunt, the user's own list is still the one from before the first.
        let earlier = self.hunter.own_list.take();
        let rows = match earlier {
            Some(earlier) if earlier.found == rows => earlier.rows,
            _ => rows,
        };
        self.replace_items(found.clone(), document);
        self.hunter.own_list = Some(OwnList {
            rows,
            found,
            had_fault: finding.failure != Failure::Loss,
        });
        if let Some(step) = finding.step {
            // The number of the last step is not known yet, and any later one will do.
            self.timeline.seek(step, step + 1);
        }
        if finding.failure == Failure::Loss
            && let Some(rival) = self.hunter.rival
        {
            self.comparison.set_beside(document.job(), rival);
        }
    }

    fn replace_items(&mut self, rows: Vec<Row>, document: &mut Document) {
        let job = document.job();
        let steering = job.steering().map(|setting| Edit::setting(setting, ""));
        let mut edits: Vec<_> = steering.collect();
        edits.push(job.replacing(TableKind::Items, rows));
        document.edit(edits);
        self.start_over();
    }

    /// While a list that was hunted is open, says so and offers the one from before.
    pub(super) fn hunt_bar(&mut self, ui: &mut Ui, document: &mut Document) {
        let is_open = |own: &&OwnList| own.found == document.job().items().rows;
        let Some(own) = self.hunter.own_list.as_ref().filter(is_open) else {
            return;
        };
        let solved = self.solver.current();
        let run = solved.and_then(|solved| solved.solution.transcript());
        let text = if own.had_fault && run.is_some_and(|run| run.faults.is_empty()) {
            "Your program now passes the list that the hunt found."
        } else {
            "This is the smallest list that the hunt found."
        };
        if bar(ui, text, |ui| ui.button("Back to my list")).clicked() {
            self.replace_items(own.rows.clone(), document);
            self.comparison.close();
        }
    }

    /// Turns to the page, and shrinks the list that is open.
    pub(super) fn shrink_open_list(&mut self, ui: &Ui, document: &Document) {
        self.page = Some(Page::Hunt);
        self.hunter.shrink_open_list(ui.ctx(), document);
    }
}
