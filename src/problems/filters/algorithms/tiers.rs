//! The search tier by tier.
//!
//! V. V. Osokin, R. F. Alimov and T. R. Sytdykov, "1D packing and 2D tiling with rectangles in
//! industry" (in Russian).
//!
//! One recursion builds every horizontal tier, which is a row of filters. The heights that the
//! catalogue has with all its widths decide which vertical tiers suit it, and a second recursion
//! builds those. Many horizontal tiers allow the same heights, so the vertical tiers are cached.
//!
//! The paper caches one vertical tier for each set of heights, the last that it found, and so can
//! miss the optimum. Here the cache keeps every tier that could be best.

use std::collections::HashMap;
use std::rc::Rc;

use super::Method;
use super::front::Fronts;
use super::instance::{HEIGHT, Instance, WIDTH, area};
use super::nodes::{CutShort, Nodes};
use super::tier_steps::{ADD_HEIGHT, ADD_WIDTH, FIND_HEIGHTS, KEEP, Steps};
use crate::engine::{Board, Line};
use crate::job::Feature;
use crate::problems::{Algorithm, Guarantee};

pub const TIERS: Algorithm = Algorithm {
    id: "tiers",
    name: "Tier by tier",
    idea: "Builds every row of filters, and for each the columns that the catalogue can complete \
           it with.",
    source: "Osokin, Alimov and Sytdykov",
    guarantee: Some(Guarantee::in_words("exact if it finishes").exact()),
    promise: |_| None,
    online: false,
    features: &[Feature::SEARCH, Feature::TREE],
    pseudocode: &[
        (Line::START, "for each height in the catalogue:"),
        (ADD_WIDTH, "  add a width to the horizontal tier,"),
        (Line::UNNAMED, "    no wider than the last; recurse"),
        (FIND_HEIGHTS, "  find the heights that have its widths"),
        (Line::UNNAMED, "  unless they are in the cache:"),
        (ADD_HEIGHT, "    add a height to the vertical tier"),
        (KEEP, "  keep the bank if it is the best so far"),
        (Line::LAY_OUT, "lay out the best bank"),
    ],
    method: &Method(search),
};

/// Beyond this many words in the cache the search is cut short, so that memory stays bounded.
const MOST_CACHED_WORDS: usize = 20_000_000;

/// About how many words of memory a vertical tier takes, beside one for each of its rows.
const WORDS_PER_TIER: usize = 8;

/// The rows of a bank.
struct VerticalTier {
    rows: Vec<usize>,
    used: i64,
    covered: i64,
    /// The widths that a further column could have. It is left empty unless columns must be full.
    widths: Rc<[usize]>,
}

struct Search<'a, 'b> {
    instance: &'a Instance<'a>,
    fronts: &'a mut Fronts,
    steps: Steps<'a, 'b>,
    nodes: Nodes<'b>,
    /// The horizontal tier that is being built.
    columns: Vec<usize>,
    /// The vertical tier that is being built.
    rows: Vec<usize>,
    /// The vertical tiers, by the heights that they were made from.
    cache: HashMap<Vec<usize>, Rc<[VerticalTier]>>,
    cached_words: usize,
}

fn search(instance: &Instance, fronts: &mut Fronts, board: &mut Board) -> Result<(), CutShort> {
    let mut search = Search {
        instance,
        fronts,
        nodes: Nodes::new(board.budget),
        steps: Steps::new(instance, board),
        columns: Vec::new(),
        rows: Vec::new(),
        cache: HashMap::new(),
        cached_words: 0,
    };
    let mut heights = 0..instance.sides[HEIGHT].len();
    let outcome = heights.try_for_each(|height| search.widen(height, 0));
    search.steps.remove_outline();
    outcome
}

impl Search<'_, '_> {
    /// The paper's `RecursiveGoWidth`: tries the horizontal tier, which takes up `used`, and all
    /// that start with it. Their filters have that height.
    fn widen(&mut self, height: usize, used: i64) -> Result<(), CutShort> {
        self.nodes.visit(1)?;
        let instance = self.instance;
        // The order of the columns does not matter, so only the descending one is built.
        let widest = self.columns.last().copied().unwrap_or(0);
        for width in widest..instance.sides[WIDTH].len() {
            let is_in_catalogue = instance.cell(WIDTH, width, height).is_some();
            if is_in_catalogue && instance.fits_after(WIDTH, used, width) {
                self.columns.push(width);
                self.steps.width_added(&self.columns, height);
                self.widen(height, used + instance.pitch(WIDTH, width))?;
                self.columns.pop();
            }
        }
        if self.columns.is_empty() {
            return Ok(());
        }
        let vertical_tiers = self.vertical_tiers(height)?;
        self.try_banks(used, &vertical_tiers)
    }

    /// The vertical tiers that suit the horizontal tier, which is drawn with that height.
    fn vertical_tiers(&mut self, height: usize) -> Result<Rc<[VerticalTier]>, CutShort> {
        let heights = self.instance.partners(WIDTH, &self.columns);
        let cached = self.cache.get(&heights).cloned();
        self.steps
            .heights_found(&self.columns, height, &heights, cached.is_some());
        if let Some(tiers) = cached {
            return Ok(tiers);
        }

        let mut tiers = Vec::new();
        self.heighten(&heights, 0, &mut tiers)?;
        if self.instance.burdens == 0 {
            keep_tallest(&mut tiers);
        }
        let tiers: Rc<[VerticalTier]> = tiers.into();
        self.cache.insert(heights, Rc::clone(&tiers));
        Ok(tiers)
    }

    /// The paper's `RecursiveGoHeight`: adds to `found` the vertical tier, which takes up `used`,
    /// and all that start with it.
    fn heighten(
        &mut self,
        heights: &[usize],
        used: i64,
        found: &mut Vec<VerticalTier>,
    ) -> Result<(), CutShort> {
        self.nodes.visit(1)?;
        let instance = self.instance;
        let tallest = self.rows.last().copied().unwrap_or(0);
        for &height in heights {
            if height >= tallest && instance.fits_after(HEIGHT, used, height) {
                self.rows.push(height);
                self.steps.height_added(&self.columns, &self.rows, heights);
                self.heighten(heights, used + instance.pitch(HEIGHT, height), found)?;
                self.rows.pop();
            }
        }
        if !self.rows.is_empty() && instance.may_end(HEIGHT, used, heights) {
            found.push(self.vertical_tier(used));
            self.cached_words += self.rows.len() + WORDS_PER_TIER;
        }
        if self.cached_words > MOST_CACHED_WORDS {
            return Err(CutShort);
        }
        Ok(())
    }

    /// A copy of the vertical tier that is being built.
    fn vertical_tier(&self, used: i64) -> VerticalTier {
        let widths = if self.instance.must_be_full(WIDTH) {
            self.instance.partners(HEIGHT, &self.rows).into()
        } else {
            Rc::default()
        };
        VerticalTier {
            rows: self.rows.clone(),
            used,
            covered: self.instance.covered(HEIGHT, &self.rows),
            widths,
        }
    }

    /// The paper's `UpdateBestCovering`, for the horizontal tier with each vertical one.
    fn try_banks(&mut self, used: i64, vertical_tiers: &[VerticalTier]) -> Result<(), CutShort> {
        self.nodes.visit(vertical_tiers.len())?;
        let instance = self.instance;
        let row_sums = instance.row_sums(&self.columns);
        let covered_width = instance.covered(WIDTH, &self.columns);
        for tier in vertical_tiers {
            if !instance.may_end(WIDTH, used, &tier.widths) {
                continue;
            }
            let sums = tier.rows.iter().map(|&row| row_sums[row]).sum();
            let area = area(covered_width, tier.covered);
            let tiers = || [self.columns.clone(), tier.rows.clone()];
            let is_kept = self.fronts.offer(instance, sums, area, tiers);
            if is_kept
                && let Some(best) = self.fronts.chosen(instance.demand)
                && best.area == area
                && best.sums == sums
            {
                self.steps.best_found(best, self.columns.len());
            }
        }
        Ok(())
    }
}

/// When nothing but their number decides, only the tallest can be best of the tiers that have as
/// many rows and allow the same widths.
fn keep_tallest(tiers: &mut Vec<VerticalTier>) {
    tiers.sort_by(|one, other| {
        let by_rows = one.rows.len().cmp(&other.rows.len());
        by_rows
            .then_with(|| one.widths.cmp(&other.widths))
            .then(other.used.cmp(&one.used))
    });
    tiers
        .dedup_by(|later, kept| later.rows.len() == kept.rows.len() && later.widths == kept.widths);
}
