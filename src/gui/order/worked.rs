//! An order as its tab shows it.

use crate::drawing::{Figure, List};
use crate::engine::Options;
use crate::gui::solver::{DRAFT_TIME, Outcome, Work};
use crate::problems::Error;
use crate::problems::filters::order::{Order, OrderRequest};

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
    fn of(order: Order) -> Self {
        Self {
            figures: order.figures(),
            purchase: order.purchase_list().for_people(),
            pieces: order.piece_list().for_people(),
            cuts: order.plan.as_ref().map(|plan| plan.list().for_people()),
            plates: order.plate_list().for_people(),
            troubles: [order.shortfalls(), order.cautions()].concat(),
            order,
        }
    }
}

impl Outcome for Worked {
    /// The draft has a brief cutting plan. It is the answer if that plan is the best already.
    fn solve(work: Work, report_draft: &dyn Fn(Self)) -> Result<Self, Error> {
        let request = OrderRequest::of(&work.job).map_err(Error::Invalid)?;
        let options = Options {
            control: work.control,
            ..request.options()
        };
        let order = request.solve(&options.control)?;
        let brief = Options {
            time: Some(DRAFT_TIME),
            ..options.clone()
        };
        let draft = Self::of(order.clone().with_plan(brief)?);
        let mut plans = draft.order.plan.iter();
        // A limit in steps asks for the same plan on every run, which a timed draft does not give.
        if plans.all(|plan| plan.solution.is_final()) && options.iterations.is_none() {
            return Ok(draft);
        }
        report_draft(draft);
        Ok(Self::of(order.with_plan(options)?))
    }
}
