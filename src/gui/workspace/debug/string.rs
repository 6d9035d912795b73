//! The placement string as a row of chips, which are dragged into another order.

use egui::accesskit::Role;
use egui::{
    Align2, CursorIcon, FontId, Key, Modifiers, Pos2, Response, Sense, Stroke, StrokeKind, Ui,
    Vec2, WidgetInfo, vec2,
};

use crate::gui::document::Document;
use crate::gui::theme::{self, colour};
use crate::gui::widgets::elements::note;
use crate::job::{Edit, Job, settings};
use crate::problems::Solved;
use crate::problems::bins::algorithms::decoder::MULTILEVEL;
use crate::problems::bins::settings::{DECODER, STRING};

/// A longer string is shown from its start; rows can be dragged in the table.
const MOST_CHIPS: usize = 300;

const CHIP_SIZE: Vec2 = vec2(25.0, 19.0);
const CHIP_SPACING: Vec2 = vec2(3.0, 1.0);
const FONT: FontId = FontId::proportional(11.5);

/// The algorithm that decodes an edited string, if the chosen one takes none.
const USUAL_DECODER: &str = MULTILEVEL.id;

/// A chip goes from one place of the string to another.
#[derive(Clone, Copy)]
struct Move {
    from: usize,
    to: usize,
}

/// Whether that job's problem has placement strings.
pub fn belongs_to(job: &Job) -> bool {
    job.form.has(&STRING)
}

/// Returns the row that the pointer is over.
pub fn show(ui: &mut Ui, solved: &Solved, step: usize, document: &mut Document) -> Option<usize> {
    let placements = solved.solution.layout.placements.iter().take(MOST_CHIPS);
    let string: Vec<_> = placements.map(|placement| placement.item).collect();
    let current_place = solved.placed_in(step).map(|(place, _)| place);

    let mut chips = Vec::new();
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = CHIP_SPACING;
        for (place, &item) in string.iter().enumerate() {
            chips.push(chip(ui, place, item, current_place == Some(place)));
        }
    });
    let hovered_place = chips.iter().position(Response::hovered);
    let hovered_row = hovered_place.map(|place| string[place]);

    let by_key = move_by_key(ui, &chips);
    let is_held = |chip: &Response| chip.dragged() || chip.drag_stopped();
    let moved = match chips.iter().position(is_held) {
        Some(from) => move_by_drag(ui, &chips, from),
        None => by_key,
    };
    if let Some(moved) = moved
        && moved.from != moved.to
    {
        document.edit(reordering(solved, string, moved));
    }

    if document.job().typed(&STRING).is_empty() {
        let advice =
            format!("Drag an item to another place, and {USUAL_DECODER} decodes the new string.");
        note(ui, advice);
    } else if ui.button("Back to the list's order").clicked() {
        document.edit([Edit::setting(&STRING, "")]);
    }
    hovered_row
}

fn chip(ui: &mut Ui, place: usize, item: usize, is_current: bool) -> Response {
    let palette = theme::palette(ui);
    let number = item + 1;
    let (rect, response) = ui.allocate_exact_size(CHIP_SIZE, Sense::click_and_drag());
    response.widget_info(|| {
        let label = format!("Place {} of the string: item {number}", place + 1);
        WidgetInfo::labeled(Role::ListItem, true, label)
    });
    let edge = if is_current || response.has_focus() {
        Stroke::new(2.0, colour(palette.accent))
    } else {
        Stroke::NONE
    };
    let fill = colour(palette.item(item));
    let ink = colour(palette.ink);
    let painter = ui.painter();
    painter.rect(rect, 3, fill, edge, StrokeKind::Inside);
    painter.text(rect.center(), Align2::CENTER_CENTER, number, FONT, ink);
    response.on_hover_cursor(CursorIcon::Grab)
}

/// Alt and an arrow key move the chip that has the focus by one place.
fn move_by_key(ui: &Ui, chips: &[Response]) -> Option<Move> {
    let from = chips.iter().position(Response::has_focus)?;
    let take_key = |key| ui.input_mut(|input| input.consume_key(Modifiers::ALT, key));
    let goes_left = take_key(Key::ArrowLeft);
    let goes_right = take_key(Key::ArrowRight);
    let to = if goes_left {
        from.saturating_sub(1)
    } else if goes_right {
        (from + 1).min(chips.len() - 1)
    } else {
        return None;
    };
    Some(Move { from, to })
}

/// Marks where the chip that is dragged would land. Returns the move once the chip is dropped.
fn move_by_drag(ui: &Ui, chips: &[Response], from: usize) -> Option<Move> {
    let to = nearest_chip(chips, chips[from].interact_pointer_pos()?)?;

    let target = chips[to].rect;
    let half_gap = CHIP_SPACING.x / 2.0;
    let x = if to <= from {
        target.left() - half_gap
    } else {
        target.right() + half_gap
    };
    let stroke = Stroke::new(2.5, colour(theme::palette(ui).ink));
    ui.painter().vline(x, target.y_range(), stroke);

    chips[from].drag_stopped().then_some(Move { from, to })
}

fn nearest_chip(chips: &[Response], pointer: Pos2) -> Option<usize> {
    let distance = |place: usize| chips[place].rect.distance_sq_to_pos(pointer);
    (0..chips.len()).min_by(|&one, &other| distance(one).total_cmp(&distance(other)))
}

/// The edits that have the string decoded with one chip moved.
fn reordering(solved: &Solved, mut string: Vec<usize>, moved: Move) -> Vec<Edit> {
    let item = string.remove(moved.from);
    string.insert(moved.to, item);
    let mut edits = vec![
        Edit::value(&STRING, &string),
        // Places that were chosen by hand belong to the order before.
        Edit::setting(&settings::WHAT_IF, ""),
    ];
    if !solved.solution.algorithm.has(DECODER) {
        edits.push(Edit::setting(&settings::ALGORITHM, USUAL_DECODER));
    }
    edits
}
