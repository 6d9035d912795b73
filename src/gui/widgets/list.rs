//! A list for the workshop, of any length. Only the rows that are in view are drawn.

use egui::accesskit::Role;
use egui::{Align2, Color32, FontId, Rect, ScrollArea, Sense, Ui, WidgetInfo, vec2};

use super::outlined_frame;
use crate::drawing::List;
use crate::gui::theme::{self, colour};
use crate::model::words;

const ROW_HEIGHT: f32 = 19.0;
const FONT: FontId = FontId::proportional(12.5);

/// The space below a list that fills its panel, in points.
pub const SPACE_BELOW: f32 = 4.0;

/// The height that the frame's outline and margins take together.
const FRAME_HEIGHT: f32 = 6.0;

/// The space before the first column, which holds the item's colour.
const INDENT: f32 = 10.0;

/// The space after the last column.
const RIGHT_MARGIN: f32 = 4.0;

/// The width of a typical character, which saves laying out every cell to measure it.
const CHARACTER_WIDTH: f32 = 6.8;
const COLUMN_GAP: f32 = 10.0;

/// The width that the columns of words keep together, however much the numbers need.
const LEAST_WIDTH_OF_WORDS: f32 = 40.0;

/// The rows that decide the widths. More would fit a long list better, and slow every frame down.
const MEASURED_ROWS: usize = 200;

/// A longer text does not widen its column further, as that would squeeze the others.
const MOST_MEASURED_CHARACTERS: usize = 24;

/// A longer text is shortened, as laying out what cannot be seen only takes time.
const MOST_DRAWN_CHARACTERS: usize = 80;

/// Shows a list, and returns the table's row that the entry under the pointer is about.
pub fn show(ui: &mut Ui, list: &List, max_height: f32) -> Option<usize> {
    let frame = outlined_frame(ui, ui.visuals().extreme_bg_color).inner_margin(2);
    let shown = frame.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let columns = Columns::new(list, ui.available_width() - (INDENT + RIGHT_MARGIN));
        header(ui, list, &columns);
        body(ui, list, &columns, max_height - ROW_HEIGHT - FRAME_HEIGHT)
    });
    shown.inner
}

fn header(ui: &mut Ui, list: &List, columns: &Columns) {
    let rect = allocate_row(ui, &list.columns);
    columns.paint(ui, rect, &list.columns, ui.visuals().weak_text_color());
    ui.painter()
        .hline(rect.x_range(), rect.bottom(), theme::rule(ui));
}

/// The scrolling part of the list. It returns the same as [`show`].
fn body(ui: &mut Ui, list: &List, columns: &Columns, max_height: f32) -> Option<usize> {
    let mut hovered = None;
    let area = ScrollArea::vertical()
        .id_salt(list.title)
        .auto_shrink([false, true])
        .max_height(max_height);
    area.show_rows(ui, ROW_HEIGHT, list.rows.len(), |ui, in_view| {
        for entry in &list.rows[in_view] {
            let rect = allocate_row(ui, &entry.cells);
            if let Some(item) = entry.item {
                paint_swatch(ui, rect, item);
            }
            columns.paint(ui, rect, &entry.cells, ui.visuals().text_color());
            if hovered.is_none() && ui.rect_contains_pointer(rect) {
                hovered = entry.item;
            }
        }
    });
    hovered
}

/// Takes the space for a row, and tells screen readers what it says.
fn allocate_row(ui: &mut Ui, cells: &[impl AsRef<str>]) -> Rect {
    let size = vec2(ui.available_width(), ROW_HEIGHT);
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    response.widget_info(|| {
        let texts = cells.iter().map(AsRef::as_ref);
        let filled: Vec<_> = texts.filter(|text| !text.is_empty()).collect();
        WidgetInfo::labeled(Role::Row, true, filled.join(", "))
    });
    rect
}

/// Marks the start of a row with the colour of its item.
fn paint_swatch(ui: &Ui, row: Rect, item: usize) {
    let swatch = Rect::from_min_size(row.min + vec2(1.0, 3.0), vec2(5.0, ROW_HEIGHT - 6.0));
    let fill = colour(theme::palette(ui).item(item));
    ui.painter().rect_filled(swatch, 1, fill);
}

/// How the width of a row is shared among its cells.
struct Columns {
    /// A column that is left out has no width.
    widths: Vec<f32>,
    /// The columns before this one hold words, and the rest numbers.
    first_number: usize,
}

impl Columns {
    /// Numbers get the width that they need, and words share the rest.
    fn new(list: &List, available_width: f32) -> Self {
        let mut widths: Vec<_> = (0..list.columns.len())
            .map(|column| needed_width(list, column))
            .collect();
        let (of_words, of_numbers) = widths.split_at_mut(list.first_number);
        let remaining = available_width - of_numbers.iter().sum::<f32>();
        let stretch = remaining.max(LEAST_WIDTH_OF_WORDS) / of_words.iter().sum::<f32>();
        for width in of_words {
            *width *= stretch;
        }
        Self {
            widths,
            first_number: list.first_number,
        }
    }

    /// Writes the cells of one row, with words flush left and numbers flush right.
    fn paint(&self, ui: &Ui, row: Rect, cells: &[impl AsRef<str>], ink: Color32) {
        let mut left = row.left() + INDENT;
        for (column, (text, &width)) in cells.iter().zip(&self.widths).enumerate() {
            if width > 0.0 {
                let cell = Rect::from_x_y_ranges(left..=left + width, row.y_range());
                let text = words::shortened(text.as_ref(), MOST_DRAWN_CHARACTERS);
                let painter = ui.painter_at(cell);
                if column < self.first_number {
                    painter.text(cell.left_center(), Align2::LEFT_CENTER, text, FONT, ink);
                } else {
                    painter.text(cell.right_center(), Align2::RIGHT_CENTER, text, FONT, ink);
                }
                left += width;
            }
        }
    }
}

/// The width that a column needs, going by its title and its first rows.
fn needed_width(list: &List, column: usize) -> f32 {
    if list.minor_columns.contains(&column) {
        return 0.0;
    }
    let mut longest = list.columns[column].chars().count();
    for row in list.rows.iter().take(MEASURED_ROWS) {
        longest = longest.max(row.cells[column].chars().count());
    }
    longest.min(MOST_MEASURED_CHARACTERS) as f32 * CHARACTER_WIDTH + COLUMN_GAP
}
