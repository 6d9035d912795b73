//! Keeps an order in step with its job, on another thread.

use std::sync::Arc;
use std::time::Duration;

use crate::drawing::{Figure, List};
use crate::engine::{Control, Options};
use crate::gui::background::{Poll, Stoppable};
use crate::gui::solver::Faults;
use crate::job::Job;
use crate::model::words;
use crate::problems::Error;
use crate::problems::filters::order::{Order, OrderRequest};

/// The cutting plan first gets this long, so that it follows an edit at once.
const DRAFT_TIME: Duration = Duration::from_millis(25);

/// An order, and what is too costly to make of it in every frame.
pub struct Worked {
    pub order: Order,
    pub figures: Vec<Figure>,
    pub purchase: List,
    pub pieces: List,
    pub cuts: Option<List>,
    pub plates: List,
    /// The shortfalls and the cautions.
    pub troubles: Vec<String>,
}

impl Worked {
    fn of(order: Order) -> Arc<Self> {
        Arc::new(Self {
            figures: order.figures(),
            purchase: order.purchase_list().for_people(),
            pieces: order.piece_list().for_people(),
            cuts: order.plan.as_ref().map(|plan| plan.list().for_people()),
            plates: order.plate_list().for_people(),
            troubles: [order.shortfalls(), order.cautions()].concat(),
            order,
        })
    }
}

#[derive(Default)]
pub struct Worker {
    /// The revision of the job that was started last.
    revision: Option<u64>,
    running: Option<Stoppable<Result<Arc<Worked>, Error>>>,
    /// The last order. It stays while the job is wrong.
    pub worked: Option<Arc<Worked>>,
    /// Whether `worked` answers the job as it stands.
    is_current: bool,
    pub faults: Faults,
    /// Why there is no answer, when the job itself is not at fault.
    pub failure: Option<String>,
}

impl Worker {
    /// The order, if it answers the job as it stands.
    pub fn current(&self) -> Option<&Arc<Worked>> {
        self.worked.as_ref().filter(|_| self.is_current)
    }

    /// Whether the order on show belongs to an earlier job, and not just for a moment.
    pub fn is_outdated(&self) -> bool {
        let is_answer_near = self
            .running
            .as_ref()
            .is_some_and(|running| !running.is_slow());
        let has_faults = !self.faults.list.is_empty();
        !self.is_current && (has_faults || !is_answer_near)
    }

    pub fn is_settled(&self, revision: u64) -> bool {
        self.running.is_none() && self.revision == Some(revision)
    }

    /// Starts again if the job has changed, and takes in what has been found.
    pub fn update(&mut self, context: &egui::Context, job: &Job, revision: u64) {
        if self.revision != Some(revision) {
            let job = job.clone();
            self.running = Some(Stoppable::start(context, move |control, report| {
                let outcome = work(&job, control, &|draft| report(Ok(draft)));
                report(outcome);
            }));
            self.revision = Some(revision);
            self.is_current = false;
        }
        while let Some(running) = &self.running {
            match running.task.poll() {
                Poll::Ready(outcome) => self.accept(outcome),
                Poll::Waiting => break,
                Poll::Ended => self.running = None,
            }
        }
    }

    fn accept(&mut self, outcome: Result<Arc<Worked>, Error>) {
        self.faults = Faults::default();
        self.failure = None;
        self.is_current = outcome.is_ok();
        match outcome {
            Ok(worked) => self.worked = Some(worked),
            Err(Error::Invalid(faults)) => self.faults = Faults::new(faults),
            Err(error) => {
                self.failure = Some(format!("{}.", words::capitalised(&error.to_string())))
            }
        }
    }
}

/// Reports the order with a brief cutting plan, unless that is the best already.
fn work(job: &Job, control: Control, report: &dyn Fn(Arc<Worked>)) -> Result<Arc<Worked>, Error> {
    let request = OrderRequest::of(job).map_err(Error::Invalid)?;
    let options = Options {
        control,
        ..request.options()
    };
    let order = request.solve(&options.control)?;
    let brief = Options {
        time: Some(DRAFT_TIME),
        ..options.clone()
    };
    let draft = Worked::of(order.clone().with_plan(brief)?);
    let mut plans = draft.order.plan.iter();
    if plans.all(|plan| plan.solution.is_final()) {
        return Ok(draft);
    }
    report(draft);
    Ok(Worked::of(order.with_plan(options)?))
}
