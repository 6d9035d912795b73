//! What somebody who watches sees of the search in [`super::tiers`].

use super::front::Grid;
use super::instance::{AXES, HEIGHT, Instance, WIDTH};
use crate::engine::{Board, BranchEnd, Line, MarkId, MarkKind};
use crate::model::words;

pub const ADD_WIDTH: Line = Line("add width");
pub const FIND_HEIGHTS: Line = Line("find heights");
pub const ADD_HEIGHT: Line = Line("add height");
pub const KEEP: Line = Line("keep");

const CACHED: BranchEnd = BranchEnd::Cut {
    number: 0,
    reason: "its rows are in the cache",
};
const NO_ROOM: BranchEnd = BranchEnd::Cut {
    number: 1,
    reason: "no further row fits",
};

/// After this many steps only the better banks are recorded. More would show more of a long
/// search, in a recording too long to watch.
const MOST_DETAILED_STEPS: usize = 3000;

/// After this many steps nothing more of the search is recorded.
const MOST_STEPS: usize = 2 * MOST_DETAILED_STEPS;

/// A recorded step holds its filters, so steps with larger banks than this are not recorded.
const MOST_FILTERS_SHOWN: usize = 400;

/// Records the steps of the search. It does nothing unless somebody watches.
pub struct Steps<'a, 'b> {
    instance: &'a Instance<'a>,
    board: &'a mut Board<'b>,
    /// The outline of the best bank so far.
    outline: Option<MarkId>,
}

impl<'a, 'b> Steps<'a, 'b> {
    pub fn new(instance: &'a Instance<'a>, board: &'a mut Board<'b>) -> Self {
        Self {
            instance,
            board,
            outline: None,
        }
    }

    /// The horizontal tier, whose filters have that height, has grown.
    pub fn width_added(&mut self, columns: &[usize], height: usize) {
        if !self.is_recording(MOST_DETAILED_STEPS, columns.len()) {
            return;
        }
        self.draw_tiers(columns, &[height]);
        let widths = self.as_sum(WIDTH, columns);
        let label = format!("widths {widths}");
        self.board.trace.node(columns.len() - 1, &label, None);
        self.detailed_step(ADD_WIDTH, format!("The horizontal tier grows to {widths}."));
    }

    /// The horizontal tier, whose filters have that height, can be had in all of `heights`.
    pub fn heights_found(
        &mut self,
        columns: &[usize],
        height: usize,
        heights: &[usize],
        is_cached: bool,
    ) {
        if !self.is_recording(MOST_DETAILED_STEPS, columns.len()) {
            return;
        }
        self.draw_tiers(columns, &[height]);
        let has_next_row = self.draw_next_rows(columns, &[], heights);

        let widths = self.as_sum(WIDTH, columns);
        let lengths = self.instance.lengths(HEIGHT, heights);
        let choice = words::listed(lengths.map(|length| length.to_string()), "or");
        let remark = if is_cached {
            "; those vertical tiers are in the cache"
        } else {
            ""
        };
        let end = if is_cached {
            Some(CACHED)
        } else {
            (!has_next_row).then_some(NO_ROOM)
        };
        let label = format!("rows of {choice}");
        self.board.trace.node(columns.len(), &label, end);
        let sentence = format!("With the widths {widths}, a row can be {choice} high{remark}.");
        self.detailed_step(FIND_HEIGHTS, sentence);
    }

    /// The vertical tier, which is made from `heights`, has grown.
    pub fn height_added(&mut self, columns: &[usize], rows: &[usize], heights: &[usize]) {
        if !self.is_recording(MOST_DETAILED_STEPS, columns.len() * rows.len()) {
            return;
        }
        self.draw_tiers(columns, rows);
        let has_next_row = self.draw_next_rows(columns, rows, heights);
        let sum = self.as_sum(HEIGHT, rows);
        let end = (!has_next_row).then_some(NO_ROOM);
        let depth = columns.len() + rows.len();
        self.board.trace.node(depth, &format!("heights {sum}"), end);
        let remark = if has_next_row {
            ""
        } else {
            ", and no further row fits"
        };
        self.detailed_step(
            ADD_HEIGHT,
            format!("The vertical tier grows to {sum}{remark}."),
        );
    }

    /// Shows a better bank, whose outline stays until the next. In the tree it stands at that
    /// depth, below its horizontal tier.
    pub fn best_found(&mut self, best: &Grid, depth: usize) {
        let filters = best.tiers[WIDTH].len() * best.tiers[HEIGHT].len();
        if !self.is_recording(MOST_STEPS, filters) {
            return;
        }
        let instance = self.instance;
        instance.show(instance.placements_in_corner(&best.tiers), self.board);
        let size = AXES.map(|axis| instance.used(axis, &best.tiers[axis]));
        let outline = self
            .board
            .mark(MarkKind::Best, instance.stage.index, &[0, 0], &size);
        self.remove_outline();
        self.outline = Some(outline);

        if self.is_recording(MOST_DETAILED_STEPS, filters) {
            let label = instance.describe(best);
            self.board.trace.node(depth, &label, Some(BranchEnd::Best));
        }
        let verdict = if instance.failures(best).is_empty() {
            "The best so far"
        } else {
            "Not enough, but the most so far"
        };
        self.board
            .step(KEEP, |_| format!("{verdict}: {}.", instance.describe(best)));
    }

    pub fn remove_outline(&mut self) {
        if let Some(outline) = self.outline {
            self.board.trace.unmark(outline);
        }
        self.outline = None;
    }

    fn is_recording(&self, most_steps: usize, filters: usize) -> bool {
        self.board.trace.is_watching()
            && self.board.trace.steps() < most_steps
            && filters <= MOST_FILTERS_SHOWN
    }

    /// Draws the two tiers as an L: the bottom row and the left column of their bank.
    fn draw_tiers(&mut self, columns: &[usize], rows: &[usize]) {
        let tiers = [columns.to_vec(), rows.to_vec()];
        let mut filters = self.instance.placements_in_corner(&tiers);
        let upper_rows = filters.split_off(columns.len());
        filters.extend(upper_rows.into_iter().step_by(columns.len()));
        self.instance.show(filters, self.board);
    }

    /// Draws those of `heights` that the search could put on top of `rows`. Returns whether there
    /// are any.
    fn draw_next_rows(&mut self, columns: &[usize], rows: &[usize], heights: &[usize]) -> bool {
        let mut has_any = false;
        let instance = self.instance;
        let width = instance.used(WIDTH, columns);
        let top = instance.used(HEIGHT, rows);
        let tallest = rows.last().copied().unwrap_or(0);
        for &height in heights {
            if height >= tallest && instance.fits_after(HEIGHT, top, height) {
                let size = [width, instance.pitch(HEIGHT, height)];
                self.board
                    .flash(MarkKind::Candidate, instance.stage.index, &[0, top], &size);
                has_any = true;
            }
        }
        has_any
    }

    /// Closes a step, and says so if it is the last of the detailed ones.
    fn detailed_step(&mut self, line: Line, mut sentence: String) {
        if self.board.trace.steps() + 1 == MOST_DETAILED_STEPS {
            sentence += " From here on, only better banks are shown.";
        }
        self.board.step(line, |_| sentence);
    }

    /// A tier in words: `592 + 592 + 287`.
    fn as_sum(&self, axis: usize, tier: &[usize]) -> String {
        let lengths = self.instance.lengths(axis, tier);
        let terms: Vec<_> = lengths.map(|length| length.to_string()).collect();
        terms.join(" + ")
    }
}
