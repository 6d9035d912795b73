//! The Filters tab of the window.

use crate::problems::shared::page::{LayerSwitch, Page, PageLayout, WIDE_INPUT_WIDTH, example};

pub static PAGE: PageLayout = PageLayout {
    tab: "Filters",
    container_heading: "Duct",
    items_heading: "Catalogue",
    input_width: WIDE_INPUT_WIDTH,
    layers: &[LayerSwitch::LABELS, DIMENSIONS, FRAME],
    pages: &[
        (Page::Choices, "Choices"),
        (Page::Costs, "Costs"),
        (Page::List, "Parts"),
        (Page::Steps, "Steps"),
    ],
    opening_page: Page::Choices,
    opening_example: example!("Bag filters for an air-handling unit", "bag-filters.ron"),
    other_examples: &[
        example!("The cheapest bank, in inches", "us-filters.ron"),
        example!("A duct for an airflow, with two stages", "find-duct.ron"),
        example!("An order of three units", "order.ron"),
        example!("The paper's search, tier by tier", "tiers.ron"),
    ],
    container_sides: |_| Vec::new(),
};

const DIMENSIONS: LayerSwitch = LayerSwitch {
    name: "Dimensions",
    help: "The sizes of the duct, the cells and the plates",
    flag: |layers| &mut layers.dimensions,
};

const FRAME: LayerSwitch = LayerSwitch {
    name: "Frame",
    help: "The profiles of the frame, with their marks",
    flag: |layers| &mut layers.frame,
};
