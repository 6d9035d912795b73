//! The smallest hull that we can find in the time, with a proof for short lists.
//!
//! The algorithm is our own. It borrows the exact test of boxes by rising area from E. Huang and
//! R. E. Korf, "Optimal rectangle packing: an absolute placement approach", Journal of Artificial
//! Intelligence Research 46, 2013. <https://doi.org/10.1613/jair.3735>
//!
//! It starts from quick fillings of a few [`widths`]. Then each thread of the [`search`] takes
//! turns at a [`race`] of skyline searches, at exact tests of [`boxes`], and at [`anneal`]ing.
//! Where the limits may not hold every shape, [`overflow`] first decides which to keep.

mod anneal;
mod boxes;
mod overflow;
mod race;
mod search;
mod widths;

pub(super) use self::overflow::is_possible as may_overflow;
use self::search::Aim;
use super::run::Outcome;
use super::{Findings, Instance, Method};
use crate::engine::{Board, Line};
use crate::job::Feature;
use crate::problems::hull::settings::HULL_LIMITS;
use crate::problems::{Algorithm, Guarantee, Halt};

pub const BEST: Algorithm = Algorithm {
    id: "best",
    name: "Best found",
    idea: "Races a skyline search over promising widths and, for a short list, rules out the \
           smaller boxes one by one.",
    source: "orthopack, after Huang and Korf 2013",
    guarantee: Some(Guarantee::in_words("exact if it finishes").exact()),
    promise: |_| None,
    online: false,
    features: &[Feature::SEARCH, Feature::TURNING, HULL_LIMITS],
    pseudocode: &[
        (Line::START, "fill a few widths, widest item first"),
        (Line::UNNAMED, "until the bound or the time is reached:"),
        (Line::UNNAMED, "  pick boxes just smaller than the best"),
        (Line::UNNAMED, "  search each; go on with the better half"),
        (Line::UNNAMED, "  for a short list, by rising area:"),
        (Line::UNNAMED, "    choose every x, then every y"),
        (Line::UNNAMED, "    a box that fails raises the bound"),
        (Line::LAY_OUT, "lay out the best layout found"),
    ],
    method: &Method(run),
};

fn run(instance: &Instance, board: &mut Board, findings: &mut Findings) -> Result<Outcome, Halt> {
    let budget = board.budget;
    let options = board.options;
    if may_overflow(instance) {
        return overflow::search_within_limits(instance, budget, options, findings);
    }
    let aim = Aim::Smallest;
    Ok(search::improve(instance, aim, budget, options, findings))
}
