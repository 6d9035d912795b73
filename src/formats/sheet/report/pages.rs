//! Pages that are filled from the top down. Lengths are in points.

use std::mem;

use crate::drawing::{Align, Magnified, Palette, Pen, Rect, Surface, Text};
use crate::formats::sheet::Sheet;
use crate::model::words;

pub const PALETTE: &Palette = &Palette::PRINT;

/// The blank border on all four sides of a page.
pub const MARGIN: f32 = 42.0;

/// The size of ordinary text.
pub const TEXT_SIZE: f32 = 9.0;

/// The height of a row of figures, or of the list.
pub const ROW_HEIGHT: f32 = 13.0;

/// The width of the rule under a heading.
pub const HEAVY_RULE: f32 = 0.8;

/// From one line of a paragraph to the next, as a multiple of the text's size.
const LINE_PITCH: f32 = 1.5;

/// From the top of a line to the middle of its text, as a share of the text's size.
const TEXT_MIDDLE: f32 = 0.7;

/// The side of a box to tick, and the width of the column that it stands in.
const TICK_BOX: f32 = 8.0;
pub const TICK_COLUMN: f32 = 16.0;

const FOOTER_SIZE: f32 = 8.0;

/// From the middle of the footer to the bottom of the page.
const FOOTER_HEIGHT: f32 = 26.0;

/// The pages so far, and the place where printing goes on.
pub struct Pages {
    full: Vec<Sheet>,
    current: Sheet,
    /// How far down the current page is filled.
    y: f32,
    /// The blank at the bottom of each page.
    bottom_margin: f32,
}

/// Text in the report's ink that starts at its point.
pub fn plain(size: f32) -> Text {
    Text::new(size, PALETTE.ink, Align::Start)
}

impl Pages {
    pub fn new(size: [f32; 2]) -> Self {
        Self {
            full: Vec::new(),
            current: Sheet::new("", size),
            y: MARGIN,
            bottom_margin: MARGIN,
        }
    }

    /// Pages that leave that much blank at the bottom.
    pub fn with_bottom_margin(self, bottom_margin: f32) -> Self {
        Self {
            bottom_margin,
            ..self
        }
    }

    /// The number of pages so far, the current one included.
    pub fn count(&self) -> usize {
        self.full.len() + 1
    }

    pub fn into_sheets(self) -> Vec<Sheet> {
        let mut sheets = self.full;
        sheets.push(self.current);
        sheets
    }

    /// Gives every page a footer with the headline and its number.
    pub fn finish(self, headline: &str) -> Vec<Sheet> {
        let [width, height] = self.current.size;
        let mut sheets = self.into_sheets();
        let count = sheets.len();
        let y = height - FOOTER_HEIGHT;
        let style = |align| Text::new(FOOTER_SIZE, PALETTE.faint_ink, align);
        for (index, sheet) in sheets.iter_mut().enumerate() {
            let number = format!("Page {} of {count}", index + 1);
            sheet.text([MARGIN, y], headline, style(Align::Start));
            sheet.text([width - MARGIN, y], &number, style(Align::End));
        }
        sheets
    }

    /// The width between the margins.
    pub fn available_width(&self) -> f32 {
        let [width, _] = self.current.size;
        width - 2.0 * MARGIN
    }

    /// The height from the current line to the bottom margin.
    pub fn available_height(&self) -> f32 {
        let [_, height] = self.current.size;
        height - self.bottom_margin - self.y
    }

    /// The width of a text of the ordinary size.
    pub fn text_width(&self, text: &str) -> f32 {
        self.current.text_width(text, TEXT_SIZE)
    }

    pub fn move_down(&mut self, distance: f32) {
        self.y += distance;
    }

    pub fn turn_page(&mut self) {
        let blank = Sheet::new("", self.current.size);
        self.full.push(mem::replace(&mut self.current, blank));
        self.y = MARGIN;
    }

    /// Turns the page if less than that height is left on it.
    pub fn require(&mut self, height: f32) {
        if height > self.available_height() {
            self.turn_page();
        }
    }

    /// Prints a text in as many lines as it takes, and moves below it.
    pub fn paragraph(&mut self, text: &str, size: f32) {
        let width = self.available_width();
        let line_height = LINE_PITCH * size;
        for line in self.current.wrapped(text, size, width) {
            self.require(line_height);
            self.cell(MARGIN, width, &line, plain(size));
            self.move_down(line_height);
        }
    }

    /// Says how many things were left out, if there are more than the `most` that are printed.
    pub fn note_omitted(&mut self, count: usize, most: usize, noun: &str) {
        if count > most {
            let omitted = words::counted(count - most, noun);
            let note = format!("Not printed: {omitted} more. The xlsx export lists more.");
            self.paragraph(&note, TEXT_SIZE);
        }
    }

    /// Prints a text in the current line, cut to a width.
    pub fn cell(&mut self, x: f32, width: f32, text: &str, style: Text) {
        let text = self.current.shortened_to_fit(text, style.size, width);
        let y = self.y + style.size * TEXT_MIDDLE;
        self.current.text([x, y], &text, style);
    }

    /// Draws a box to tick at the margin of the current line.
    pub fn tick_box(&mut self) {
        let top = self.y + (TEXT_SIZE * TEXT_MIDDLE - TICK_BOX / 2.0);
        let place = Rect {
            left: MARGIN,
            top,
            right: MARGIN + TICK_BOX,
            bottom: top + TICK_BOX,
        };
        self.current.rect(place, PALETTE.paper, PALETTE.ink);
    }

    /// Draws a line from margin to margin.
    pub fn rule(&mut self, line_width: f32) {
        let [width, _] = self.current.size;
        let pen = Pen::solid(PALETTE.faint_ink, line_width);
        self.current
            .line([MARGIN, self.y], [width - MARGIN, self.y], pen);
    }

    /// The page as a surface at another scale, with its origin at `left` on the current line.
    pub fn surface(&mut self, left: f32, factor: f32) -> Magnified<'_, Sheet> {
        Magnified {
            surface: &mut self.current,
            origin: [left, self.y],
            factor,
        }
    }
}
