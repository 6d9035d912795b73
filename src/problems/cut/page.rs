//! The Profiles tab of the window.

use crate::job::{Job, values};
use crate::model::{Field, Length, TableKind};
use crate::problems::shared::page::{LayerSwitch, Page, PageLayout, USUAL_INPUT_WIDTH, example};

pub static PAGE: PageLayout = PageLayout {
    tab: "Profiles",
    container_heading: "Saw",
    items_heading: "Pieces",
    input_width: USUAL_INPUT_WIDTH,
    layers: &[LayerSwitch::LABELS],
    pages: &[
        (Page::List, "Cut list"),
        (Page::Steps, "Steps"),
        (Page::Compare, "Compare"),
        (Page::Hunt, "Hunt"),
    ],
    opening_page: Page::List,
    opening_example: example!("The frame of an air-handling unit", "unit-frame.ron"),
    other_examples: &[
        example!("Mixed stock and offcuts on hand", "mixed-stock.ron"),
        example!("Branch and bound, node by node", "branch.ron"),
        example!("The most pieces from four bars", "most-pieces.ron"),
    ],
    container_sides: first_bar,
};

fn first_bar(job: &Job) -> Vec<Length> {
    let stock = job.table(TableKind::Stock);
    if stock.rows.is_empty() {
        return Vec::new();
    }
    let length = values::length(stock.cell(0, Field::Length), job.unit());
    length.into_iter().collect()
}
