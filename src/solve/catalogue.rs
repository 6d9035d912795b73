//! The one list of algorithms. The picker, the help, the docs' table and the property tests all read it.

use super::{Algorithm, filters, strip};

static CATALOGUE: &[Algorithm] = &[
    filters::best::BEST,
    filters::tiers::TIERS,
    strip::best::BEST,
    strip::levels::NFDH,
    strip::levels::FFDH,
    strip::levels::BFDH,
    strip::bottom_left::IN_LIST_ORDER,
    strip::bottom_left::BY_DECREASING_WIDTH,
];

/// Every algorithm of every problem.
pub fn algorithms() -> &'static [Algorithm] {
    CATALOGUE
}
