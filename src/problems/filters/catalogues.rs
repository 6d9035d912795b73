//! The filter catalogues that are built in. Sizes and ratings vary by maker, and the prices are
//! examples.

use super::bank::UsedFilter;
use super::settings::{GAP, MARGIN, PROFILE};
use crate::job::Edit;
use crate::model::{Item, Unit};
use crate::problems::shared::definition::{Catalogue, Catalogues};

pub static CATALOGUES: Catalogues = Catalogues {
    all: &[BAG, HEPA, US],
    usual: &BAG,
};

const BAG: Catalogue = Catalogue {
    id: "bag",
    name: "Metric bag filters",
    unit: Unit::Millimetre,
    text: include_str!("../../../assets/catalogues/bag.csv"),
};

const HEPA: Catalogue = Catalogue {
    id: "hepa",
    name: "HEPA filters",
    unit: Unit::Millimetre,
    text: include_str!("../../../assets/catalogues/hepa.csv"),
};

const US: Catalogue = Catalogue {
    id: "us",
    name: "US sizes in inches",
    unit: Unit::Inch,
    text: include_str!("../../../assets/catalogues/us.csv"),
};

/// Where a catalogue's lines have the price. They start with the name.
const PRICE_COLUMN: usize = 5;

/// Whether any of those filters still has the name and the price of a built-in one.
pub fn have_example_prices(filters: &[UsedFilter]) -> bool {
    filters.iter().any(|filter| has_example_price(filter.item))
}

fn has_example_price(item: &Item) -> bool {
    let is_alike = |line: &str| {
        let cells: Vec<_> = line.split(',').collect();
        cells[0] == item.name && cells[PRICE_COLUMN].parse().ok() == item.filter().cost
    };
    let mut lines = CATALOGUES
        .all
        .iter()
        .flat_map(|own| own.text.lines().skip(1));
    lines.any(is_alike)
}

/// A frame in round numbers that leaves the built-in filters in that unit free. US holding frames
/// are riveted edge to edge, and stiffened by flat bars that meet the air edge on.
pub fn usual_frame(unit: Unit) -> [Edit; 3] {
    let [profile, gap, margin] = if unit.is_us() {
        ["1/4", "", ""]
    } else {
        ["25", "10", "20"]
    };
    [
        Edit::setting(&PROFILE, profile),
        Edit::setting(&GAP, gap),
        Edit::setting(&MARGIN, margin),
    ]
}
