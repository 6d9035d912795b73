//! Purchase against energy: whether a larger bank pays.

use std::sync::Arc;

use egui::Ui;

use super::dots::{Dot, Dots};
use super::found::choice;
use super::resize;
use crate::gui::background::{Poll, Stoppable};
use crate::gui::document::Document;
use crate::gui::shell_request::ShellRequest;
use crate::gui::theme::{self, colour};
use crate::gui::widgets::elements::note;
use crate::gui::widgets::plots;
use crate::gui::workspace::Workspace;
use crate::job::Edit;
use crate::model::words;
use crate::problems::Solved;
use crate::problems::filters::bank::{Alternative, Design, alternatives};
use crate::problems::filters::settings::COVERAGE;

const PLOT_HEIGHT: f32 = 150.0;

/// The larger banks, which are worked out in the background while their page is open.
#[derive(Default)]
pub struct Costs {
    /// The solution that they are larger than.
    solved: Option<Arc<Solved>>,
    working: Option<Stoppable<Vec<Alternative>>>,
    larger: Vec<Alternative>,
}

impl Costs {
    pub fn is_settled(&self) -> bool {
        self.working.is_none()
    }

    pub fn update(&mut self) {
        match self.working.as_ref().map(|working| working.task.poll()) {
            Some(Poll::Ready(larger)) => self.larger = larger,
            Some(Poll::Ended) => self.working = None,
            Some(Poll::Waiting) | None => {}
        }
    }

    fn follow(&mut self, ui: &Ui, solved: &Arc<Solved>) {
        if self
            .solved
            .as_ref()
            .is_some_and(|own| Arc::ptr_eq(own, solved))
        {
            return;
        }
        let for_worker = solved.clone();
        let working = Stoppable::start(ui.ctx(), move |control, report| {
            let larger = Design::of(&for_worker).and_then(|design| alternatives(&design, &control));
            report(larger.unwrap_or_default());
        });
        *self = Self {
            solved: Some(solved.clone()),
            working: Some(working),
            larger: Vec::new(),
        };
    }
}

impl Workspace {
    pub(in crate::gui::workspace) fn costs_page(
        &mut self,
        ui: &mut Ui,
        solved: &Arc<Solved>,
        document: &mut Document,
    ) {
        let Some(design) = Design::of(solved) else {
            return;
        };
        let Some(own) = Alternative::of(&design) else {
            let needs = "Running costs need an airflow, and for each filter a price, a rated flow \
                         and a clean drop.";
            return note(ui, needs);
        };
        let costs = &mut self.choices.costs;
        costs.follow(ui, solved);
        let page = Page {
            solved,
            design: &design,
            own,
            larger: &costs.larger,
        };
        let plotted = page.plot(ui);
        note(ui, page.assumptions());
        if costs.is_settled() && page.larger.is_empty() {
            note(ui, "No larger bank was found within reach.");
        }
        if let Some(index) = plotted.or(page.list(ui)) {
            let taken = page.larger[index];
            let mut edits = resize(taken.size).to_vec();
            edits.push(Edit::value(&COVERAGE, &taken.coverage));
            document.edit(edits);
            let status = format!("Cover is now {} %, to fill this duct", taken.coverage);
            self.requests.push(ShellRequest::Say(Ok(status)));
        }
    }
}

/// A design beside the larger ones. Its parts return the index of the one that was clicked.
struct Page<'a> {
    solved: &'a Solved,
    design: &'a Design<'a>,
    own: Alternative,
    larger: &'a [Alternative],
}

impl Page<'_> {
    fn plot(&self, ui: &mut Ui) -> Option<usize> {
        let palette = theme::palette(ui);
        let name = format!(
            "kWh a year against purchase in {}",
            self.solved.paperwork.currency
        );
        plots::caption(ui, &name, "green: pays");
        let position = |bank: &Alternative| [bank.purchase, bank.energy];
        let dot = |bank: &Alternative| {
            let pays = bank.life_cost < self.own.life_cost;
            Dot {
                at: position(bank),
                colour: colour(if pays {
                    palette.bound
                } else {
                    palette.faint_ink
                }),
            }
        };
        let dots = Dots {
            name: &name,
            height: PLOT_HEIGHT,
            dots: self.larger.iter().map(dot).collect(),
            chosen: position(&self.own),
        };
        let pointed = dots.show(ui, |_| {})?;
        let bank = &self.larger[pointed.index];
        pointed.offer(format!("{}: {}", self.size(bank), self.summary(bank)))
    }

    fn list(&self, ui: &mut Ui) -> Option<usize> {
        let mut clicked = None;
        for (index, bank) in self.larger.iter().enumerate() {
            if choice(ui, &self.size(bank), &self.summary(bank)) {
                clicked = Some(index);
            }
        }
        clicked
    }

    fn size(&self, bank: &Alternative) -> String {
        self.solved.problem.unit.shown_size(&bank.size)
    }

    /// `16 filters, saves 2,100 EUR`.
    fn summary(&self, bank: &Alternative) -> String {
        let filters = words::counted(bank.filters, "filter");
        let saving = (self.own.life_cost - bank.life_cost).round();
        let verb = if saving >= 0.0 { "saves" } else { "loses" };
        format!(
            "{filters}, {verb} {}",
            self.solved.paperwork.money(saving.abs())
        )
    }

    fn assumptions(&self) -> String {
        let running = &self.design.duct.running;
        let years = words::counted(running.years as usize, "year");
        let price = format!(
            "{} {} a kWh",
            running.shown_price(),
            self.solved.paperwork.currency
        );
        let mut changes = format!("new filters every {} months", running.first_change);
        if self.design.banks.len() > 1 {
            changes += &format!(" ({} from stage 2 on)", running.later_change);
        }
        format!(
            "Over {years} of {} h, at {price}, with a fan of {} % and {changes}. The duct's own \
             price is not counted.",
            running.hours, running.fan_efficiency
        )
    }
}
