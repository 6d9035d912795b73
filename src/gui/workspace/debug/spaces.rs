//! The table of a step's free spaces.

use egui::accesskit::Role;
use egui::{
    Align2, Button, Color32, FontId, Frame, Rangef, Rect, RichText, ScrollArea, Sense, Ui,
    UiBuilder, WidgetInfo, vec2,
};

use super::highlight;
use crate::gui::theme::{self, colour};
use crate::problems::Solved;
use crate::problems::shared::step::{Fate, SpaceRow, size_in_words};

const FONT: FontId = FontId::proportional(12.0);
const ROW_HEIGHT: f32 = 19.0;

/// The table is this high in every step, so that what lies below it stays in place.
const BODY_HEIGHT: f32 = 11.0 * ROW_HEIGHT;

const WHAT_IF_WIDTH: f32 = 56.0;

// Each column's extent, in shares of the table's width.
const PLACE_COLUMN: Rangef = column(0.01, 0.36);
const SIZE_COLUMN: Rangef = column(0.37, 0.67);
const FATE_COLUMN: Rangef = column(0.68, 1.0);

const fn column(min: f32, max: f32) -> Rangef {
    Rangef { min, max }
}

/// What the user does in the table.
#[derive(Default)]
pub struct Interaction<'a> {
    /// The free space that the pointer is over.
    pub hovered: Option<usize>,
    /// The free space in which the user wants to try this step's item.
    pub tried: Option<&'a SpaceRow>,
}

/// With `can_steer`, each space that would have held the step's item has a button to try it.
pub fn show<'a>(
    ui: &mut Ui,
    solved: &Solved,
    rows: &'a [SpaceRow],
    highlighted: Option<usize>,
    can_steer: bool,
) -> Interaction<'a> {
    let names_container = solved.solution.layout.containers.len() > 1;
    let sheet = Frame::new()
        .fill(ui.visuals().extreme_bg_color)
        .stroke(theme::rule(ui))
        .corner_radius(4)
        .inner_margin(2);
    let body = ScrollArea::vertical()
        .id_salt("spaces")
        .auto_shrink(false)
        .min_scrolled_height(BODY_HEIGHT)
        .max_height(BODY_HEIGHT);
    let mut interaction = Interaction::default();
    sheet.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        header(ui, names_container);
        body.show_rows(ui, ROW_HEIGHT, rows.len(), |ui, visible| {
            for row in &rows[visible] {
                let place = place_in_words(row, names_container);
                let rect = space_line(ui, row, &place);
                if interaction.hovered.is_none() && ui.rect_contains_pointer(rect) {
                    interaction.hovered = Some(row.index);
                }
                if highlighted == Some(row.index) {
                    ui.painter().rect_filled(rect, 2, highlight(ui));
                }
                if can_steer && row.is_alternative {
                    let is_clicked = what_if_button(ui, rect, row, &place);
                    if is_clicked {
                        interaction.tried = Some(row);
                    }
                }
            }
        });
    });
    interaction
}

fn header(ui: &mut Ui, names_container: bool) {
    let ink = ui.visuals().weak_text_color();
    let line = Line {
        place: if names_container {
            "Container: corner"
        } else {
            "Corner"
        },
        size: "Size",
        fate: "In this step",
        ink,
        fate_ink: ink,
    };
    let rect = line.show(ui);
    ui.painter()
        .hline(rect.x_range(), rect.bottom(), theme::rule(ui));
}

fn place_in_words(row: &SpaceRow, names_container: bool) -> String {
    let corner = row.mark.cuboid.position.as_point();
    if names_container {
        format!("{}: {corner}", row.mark.container + 1)
    } else {
        corner.to_string()
    }
}

/// Returns the area that the line takes.
fn space_line(ui: &mut Ui, row: &SpaceRow, place: &str) -> Rect {
    let palette = theme::palette(ui);
    let fate_ink = match row.fate {
        Fate::Chosen => palette.accent,
        Fate::Born => palette.free_space,
        _ => palette.faint_ink,
    };
    let line = Line {
        place,
        size: &size_in_words(&row.mark.cuboid),
        fate: &row.words,
        ink: colour(palette.ink),
        fate_ink: colour(fate_ink),
    };
    line.show(ui)
}

/// A button over the right end of a line. Returns whether it was clicked.
fn what_if_button(ui: &mut Ui, line: Rect, row: &SpaceRow, place: &str) -> bool {
    let area = line.with_min_x(line.right() - WHAT_IF_WIDTH);
    let mut cell = ui.new_child(UiBuilder::new().max_rect(area).id_salt(row.index));
    cell.add(Button::new(RichText::new("What if").small()).small())
        .accessible_name(format!("What if at {place}"))
        .on_hover_text("Put this step's item here, and let the algorithm go on")
        .clicked()
}

/// The texts of one line of the table.
struct Line<'a> {
    place: &'a str,
    size: &'a str,
    fate: &'a str,
    ink: Color32,
    fate_ink: Color32,
}

impl Line<'_> {
    /// Returns the area that it takes.
    fn show(&self, ui: &mut Ui) -> Rect {
        let size = vec2(ui.available_width(), ROW_HEIGHT);
        let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
        response.widget_info(|| {
            let label = [self.place, self.size, self.fate].join(", ");
            WidgetInfo::labeled(Role::Row, true, label)
        });
        write_cell(ui, rect, PLACE_COLUMN, self.place, self.ink);
        write_cell(ui, rect, SIZE_COLUMN, self.size, self.ink);
        write_cell(ui, rect, FATE_COLUMN, self.fate, self.fate_ink);
        rect
    }
}

/// Writes a text, cut off at the end of its column.
fn write_cell(ui: &Ui, line: Rect, column: Rangef, text: &str, ink: Color32) {
    let x_at = |share| line.lerp_inside(vec2(share, 0.0)).x;
    let cell = Rect::from_x_y_ranges(x_at(column.min)..=x_at(column.max), line.y_range());
    ui.painter_at(cell)
        .text(cell.left_center(), Align2::LEFT_CENTER, text, FONT, ink);
}
