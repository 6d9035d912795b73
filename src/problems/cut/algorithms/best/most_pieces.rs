//! The most pieces in a fixed number of bars.
//!
//! Some optimal answer cuts the shortest pieces. So this bisects their number, and asks the search
//! for the fewest bars whether that many fit.

use crate::engine::Line;
use crate::engine::fit::{FirstFit, Fit};
use crate::engine::search::Incumbent;
use crate::problems::cut::algorithms::instance::{Material, ONLY_SUPPLY, Supply};
use crate::problems::cut::algorithms::saw::Saw;
use crate::problems::cut::algorithms::{FewestBars, fewest_bars};
use crate::problems::cut::bounds::{self, Bound};

/// Cuts as many pieces as it can, and returns a bound on their number.
pub fn cut(material: &Material, saw: &mut Saw) -> Bound {
    let pieces = material.increasing();
    let lengths: Vec<_> = pieces.iter().map(|piece| piece.size).collect();
    let supply = material.only_supply();
    let most_bars = supply.count as usize;
    let quick = bounds::most_pieces(material);

    // A search makes its value small, so the value is the number of pieces that are left out.
    let total = pieces.len() as i128;
    let first = first_fit(&lengths, supply);
    let first_count: usize = first.iter().map(Vec::len).sum();
    let best = Incumbent::new(
        saw.board.budget,
        first,
        total - first_count as i128,
        total - quick.value,
        |left_out| (total - left_out) as f64,
    );
    let options = saw.board.options;
    best.bisect(|left_out, budget| {
        let shortest = &lengths[..(total - left_out) as usize];
        let FewestBars {
            bars,
            needed: bars_needed,
            ..
        } = fewest_bars(shortest, supply.capacity, budget, options, Some(most_bars));
        if bars.len() <= most_bars {
            best.offer(left_out, || bars);
        }
        bars_needed > most_bars
    });
    let proven = total - best.bound();

    let lay_out = |saw: &mut Saw, bars: &Vec<Vec<usize>>| {
        for indices in bars {
            let Some(bar) = saw.open(ONLY_SUPPLY) else {
                break;
            };
            for &index in indices {
                saw.lay_out_piece(bar, pieces[index]);
            }
        }
    };
    saw.keep_history(lay_out);
    saw.announce(Line::LAY_OUT, "as many as the bars hold");
    lay_out(saw, &best.into_best());
    if proven < quick.value {
        Bound::new(proven, "one more needs another bar")
    } else {
        quick
    }
}

/// The indices of the lengths on each bar, up to the first length that finds no bar.
fn first_fit(lengths: &[i64], supply: Supply) -> Vec<Vec<usize>> {
    let mut rule = FirstFit::default();
    let mut bars = Vec::new();
    let mut remaining = Vec::new();
    for (index, &length) in lengths.iter().enumerate() {
        let bar = rule.choose(length).unwrap_or(bars.len());
        if bar == supply.count as usize {
            break;
        }
        if bar == bars.len() {
            bars.push(Vec::new());
            remaining.push(supply.capacity);
        }
        bars[bar].push(index);
        remaining[bar] -= length;
        rule.set_remaining(bar, remaining[bar]);
    }
    bars
}
