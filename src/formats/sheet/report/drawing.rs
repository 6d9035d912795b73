//! The report's drawing: a plan with close-ups of its bins, or rows of bars.

use std::mem;

use super::pages::{MARGIN, PALETTE, Pages, TEXT_SIZE, plain};
use crate::drawing::{Area, Block, Moment, Padding, Rect, Role, Scene, View, draw};
use crate::problems::Solved;

/// A drawing's words are made for a screen, and are this much smaller on paper.
const REDUCTION: f32 = 0.72;

/// Even the flattest plan is given this height.
const LEAST_PLAN_HEIGHT: f32 = 90.0;

/// A plan shrinks to fit the rest of the page if at least this height is left. More gives larger
/// plans, and more pages that are half empty.
const SHRUNK_PLAN_HEIGHT: f32 = 380.0;

const SPACE_BELOW_PLAN: f32 = 8.0;

/// In a plan of more bins than this they are too small to cut by, and each gets a close-up.
const MOST_LEGIBLE_BINS: usize = 6;

/// Nobody prints more close-ups, or more pages of bars. The other formats hold everything.
const MOST_CLOSE_UPS: usize = 120;
const MOST_PAGES_OF_BARS: usize = 100;

const CLOSE_UPS_PER_ROW: usize = 2;

/// The space around a close-up before its reduction: left, bottom, right, and top for the caption.
const CLOSE_UP_PADDING: Padding = Padding {
    left: 6.0,
    bottom: 6.0,
    right: 6.0,
    top: 22.0,
};

/// What a close-up's caption adds to its height, and how far from its left edge it starts.
const CAPTION_HEIGHT: f32 = 20.0;
const CAPTION_INDENT: f32 = 4.0;

/// The limits of a close-up's height. Two rows of the tallest fit on a page.
const LEAST_CLOSE_UP_HEIGHT: f32 = 60.0;
const GREATEST_CLOSE_UP_HEIGHT: f32 = 340.0;

const SPACE_BELOW_CLOSE_UPS: f32 = 4.0;

/// Bars start on a new page unless this many rows of them fit.
const FEWEST_ROWS_OF_BARS: f32 = 2.0;

pub fn print(solved: &Solved, moment: Moment, pages: &mut Pages) {
    let mut drawing = Drawing {
        solved,
        scene: solved.scene(moment),
        pages,
    };
    if let Some(row_height) = drawing.scene.row_height {
        drawing.print_bars(row_height);
    } else {
        drawing.print_plan();
        drawing.print_close_ups();
    }
}

/// A scene on its way onto the pages. To print a part of it, the scene is narrowed to that part.
struct Drawing<'a> {
    solved: &'a Solved,
    scene: Scene,
    pages: &'a mut Pages,
}

impl Drawing<'_> {
    /// Prints the whole scene at once.
    fn print_plan(&mut self) {
        let full_height = self.printed_height(self.scene.bounds.height());
        let wanted_height = full_height.max(LEAST_PLAN_HEIGHT);
        self.pages.require(wanted_height.min(SHRUNK_PLAN_HEIGHT));
        let height = wanted_height.min(self.pages.available_height());
        self.draw(MARGIN, self.pages.available_width(), height);
        self.pages.move_down(height + SPACE_BELOW_PLAN);
    }

    /// Prints each bin on its own, if the plan is flat and has many.
    fn print_close_ups(&mut self) {
        let bins = bins(&self.scene);
        if bins.len() <= MOST_LEGIBLE_BINS || !self.scene.faces.is_empty() {
            return;
        }
        let blocks = mem::take(&mut self.scene.blocks);
        self.scene.padding = CLOSE_UP_PADDING;
        self.scene.dimensions.clear();
        self.scene.guides.clear();

        let width = self.pages.available_width() / CLOSE_UPS_PER_ROW as f32;
        let height = close_up_height(bins[0], width);
        let labels = self.solved.task().container_labels(self.solved);
        let printed = &bins[..bins.len().min(MOST_CLOSE_UPS)];
        for (row, bins_in_row) in printed.chunks(CLOSE_UPS_PER_ROW).enumerate() {
            self.pages.require(height);
            for (column, &bin) in bins_in_row.iter().enumerate() {
                let left = MARGIN + width * column as f32;
                let index = row * CLOSE_UPS_PER_ROW + column;
                let label = labels.get(index).copied().unwrap_or_default();
                let caption = format!("Bin {}  {label}", index + 1);
                self.pages.cell(
                    left + CAPTION_INDENT,
                    width,
                    caption.trim_end(),
                    plain(TEXT_SIZE),
                );
                self.scene.bounds = bin;
                self.scene.blocks = blocks_within(&blocks, bin);
                self.draw(left, width, height);
            }
            self.pages.move_down(height + SPACE_BELOW_CLOSE_UPS);
        }
        self.pages
            .note_omitted(bins.len(), MOST_CLOSE_UPS, "close-up");
    }

    /// Prints rows of bars, page after page, with no row divided.
    fn print_bars(&mut self, row_height: f64) {
        let blocks = mem::take(&mut self.scene.blocks);
        let whole = self.scene.bounds;
        let padding = self.printed_height(0.0);
        let printed_row_height = self.printed_height(row_height) - padding;
        let mut top = whole.top;
        for _ in 0..MOST_PAGES_OF_BARS {
            self.pages
                .require(padding + FEWEST_ROWS_OF_BARS * printed_row_height);
            let rows = (self.pages.available_height() - padding) / printed_row_height;
            let lowest = top - f64::from(rows) * row_height;
            let bottom = if lowest > whole.bottom {
                page_break(&blocks, lowest)
            } else {
                whole.bottom
            };
            self.print_band(&blocks, top, bottom);
            if bottom <= whole.bottom {
                return;
            }
            top = bottom;
        }
        let note = "The other bars are not drawn. The xlsx export lists everything.";
        self.pages.paragraph(note, TEXT_SIZE);
    }

    /// Prints the blocks between two levels, with the words that stand beside them.
    fn print_band(&mut self, blocks: &[Block], top: f64, bottom: f64) {
        let band = Area {
            left: f64::MIN,
            bottom,
            right: f64::MAX,
            top,
        };
        self.scene.bounds.top = top;
        self.scene.bounds.bottom = bottom;
        self.scene.blocks = blocks_within(blocks, band);
        let height = self.printed_height(band.height());
        self.draw(MARGIN, self.pages.available_width(), height);
        self.pages.move_down(height);
    }

    /// The points that so much of the scene's height takes at the page's width, with its padding.
    fn printed_height(&self, height: f64) -> f32 {
        let Padding {
            left,
            bottom,
            right,
            top,
        } = self.scene.padding.times(REDUCTION);
        let inner_width = self.pages.available_width() - left - right;
        let aspect = (height / self.scene.bounds.width()) as f32;
        inner_width * aspect + bottom + top
    }

    /// Draws the scene into a part of the page, from the current line down.
    fn draw(&mut self, left: f32, width: f32, height: f32) {
        print_scene(self.solved, &self.scene, left, [width, height], self.pages);
    }
}

/// Draws a scene into a part of the page of that size, from the current line down.
pub fn print_scene(solved: &Solved, scene: &Scene, left: f32, size: [f32; 2], pages: &mut Pages) {
    let [width, height] = size;
    let before_reduction = Rect {
        left: 0.0,
        top: 0.0,
        right: width / REDUCTION,
        bottom: height / REDUCTION,
    };
    let view = View::fit(scene, before_reduction);
    let mut surface = pages.surface(left, REDUCTION);
    draw(solved, scene, &view, PALETTE, &mut surface);
}

fn bins(scene: &Scene) -> Vec<Area> {
    let bins = scene.blocks.iter().filter(|block| block.role == Role::Box);
    bins.map(|block| block.area).collect()
}

/// The height that suits a close-up of that width.
fn close_up_height(bin: Area, width: f32) -> f32 {
    let aspect = (bin.height() / bin.width()) as f32;
    (width * aspect + CAPTION_HEIGHT).clamp(LEAST_CLOSE_UP_HEIGHT, GREATEST_CLOSE_UP_HEIGHT)
}

/// Where a page ends that can reach down to `lowest`: above every block that it would divide.
fn page_break(blocks: &[Block], lowest: f64) -> f64 {
    blocks
        .iter()
        .map(|block| block.area)
        .filter(|area| area.bottom < lowest && lowest < area.top)
        .map(|divided| divided.top)
        .fold(lowest, f64::max)
}

/// The blocks whose centres lie in an area.
fn blocks_within(blocks: &[Block], area: Area) -> Vec<Block> {
    blocks
        .iter()
        .filter(|block| area.contains(block.area.centre()))
        .copied()
        .collect()
}
