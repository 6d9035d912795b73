//! The cheapest plan that we can find in the time, with a proof where there is one to be had.
//!
//! This algorithm is our own. It borrows Gilmore and Gomory's column generation (`relaxation.rs`)
//! and Martello and Toth's bound L2 (`bounds.rs`). Starting from first fit decreasing, [`search`]
//! takes turns at three methods: [`exhaust`], [`exchange`] and [`dive`]. Then [`tidy`] picks, among
//! equally cheap plans, one that suits a workshop. With a limit on the bars, [`most_pieces`] asks
//! the same search how many pieces fit.

mod dive;
mod exchange;
mod exhaust;
mod most_pieces;
mod search;
mod tidy;

pub use self::search::cheapest;
use super::Method;
use super::instance::Material;
use super::order::Order;
use super::saw::Saw;
use crate::engine::Line;
use crate::job::Feature;
use crate::model::words;
use crate::problems::cut::bounds::Bound;
use crate::problems::cut::settings::{MAX_BARS, MIXED_STOCK};
use crate::problems::{Algorithm, Guarantee, Halt, Promise};

pub const BEST: Algorithm = Algorithm {
    id: "best",
    name: "Best found",
    idea: "Searches for the cheapest plan until it meets a proven bound or runs out of time, then \
           gathers the rests into long offcuts.",
    source: "orthopack, after Gilmore and Gomory 1961, and Martello and Toth 1990",
    guarantee: Some(Guarantee::in_words("never more than ffd")),
    promise: |_| Promise::new("11/9 OPT + 6/9", 11.0 / 9.0, 6.0 / 9.0),
    online: false,
    features: &[MAX_BARS.feature(), Feature::SEARCH, MIXED_STOCK],
    pseudocode: &[
        (Line::START, "start from first fit decreasing"),
        (Line::UNNAMED, "bound by L2, then column generation"),
        (Line::UNNAMED, "until the bound or the time is reached:"),
        (Line::UNNAMED, "  fix patterns of the fractional plan"),
        (Line::UNNAMED, "  drop a bar; trade its pieces in"),
        (Line::UNNAMED, "  try every plan, if they are few"),
        (Line::UNNAMED, "gather the rests into long offcuts"),
        (Line::LAY_OUT, "lay out the best plan"),
    ],
    method: &Method(cut),
};

fn cut(material: &Material, saw: &mut Saw) -> Result<Option<Bound>, Halt> {
    if saw.task.most_bars.is_some() {
        return Ok(Some(most_pieces::cut(material, saw)));
    }
    let order = Order::of(material);
    let (mut plan, bound) = cheapest(&order, &saw.budget, saw.board.options, None);
    saw.keep_history_of_plans(&order);
    if !saw.budget.is_stopped() {
        let least_offcut = saw.board.side(saw.task.least_offcut);
        plan = tidy::tidied(material, &order, plan, least_offcut);
    }
    let patterns = words::counted(plan.len(), "pattern");
    saw.announce(Line::LAY_OUT, &format!("in {patterns}"));
    saw.lay_out(&order, &plan)?;
    Ok(bound)
}
