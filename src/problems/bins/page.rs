//! The Containers tab of the window.

use super::settings::BIN;
use crate::problems::shared::page::{DEBUGGER_PAGES, LayerSwitch, Page, PageLayout, example};

pub static PAGE: PageLayout = PageLayout {
    tab: "Containers",
    container_heading: "Bin",
    items_heading: "Items",
    input_width: 446.0,
    layers: &[
        LayerSwitch::LABELS,
        LayerSwitch::FREE_SPACES,
        LayerSwitch::LEVELS,
    ],
    pages: DEBUGGER_PAGES,
    opening_page: Page::Steps,
    opening_example: example!("Panels on sheets", "sheets.ron"),
    other_examples: &[
        example!("Potential containers in space", "boxes.ron"),
        example!(
            "One shipping container, as full as possible",
            "shipping-container.ron"
        ),
        example!("A genetic search over placement strings", "genetic.ron"),
        example!("Four dimensions", "four-dimensions.ron"),
        example!("The most squares in a rectangle", "most-squares.ron"),
    ],
    container_sides: |job| job.value(&BIN).unwrap_or_default().to_vec(),
};
