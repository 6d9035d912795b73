//! The one list of algorithms. The picker, the help, the docs' table and the property tests all read it.

use super::{Algorithm, bins, cut, filters, hull, schedule, strip};

static CATALOGUE: &[Algorithm] = &[
    filters::best::BEST,
    filters::tiers::TIERS,
    cut::best::BEST,
    cut::fits::NEXT_FIT,
    cut::fits::FIRST_FIT,
    cut::fits::BEST_FIT,
    cut::refined::REFINED_FIRST_FIT,
    cut::fits::NEXT_FIT_DECREASING,
    cut::fits::FIRST_FIT_DECREASING,
    cut::fits::BEST_FIT_DECREASING,
    cut::grouping::GROUPING,
    cut::branch::BRANCH,
    strip::best::BEST,
    strip::levels::NFDH,
    strip::levels::FFDH,
    strip::levels::BFDH,
    strip::bottom_left::IN_LIST_ORDER,
    strip::bottom_left::BY_DECREASING_WIDTH,
    strip::shelves::NEXT_FIT_SHELVES,
    strip::shelves::FIRST_FIT_SHELVES,
    strip::splitting::SPLIT,
    strip::sleator::SLEATOR,
    strip::split_fit::SPLIT_FIT,
    strip::mixed::MIXED,
    strip::up_down::UP_DOWN,
    strip::steinberg::STEINBERG,
    strip::trushnikov::TRUSHNIKOV,
    strip::shelves::EVEN_SHELVES,
    bins::best::BEST,
    bins::decoder::MULTILEVEL,
    bins::decoder::FLAT_LIST,
    bins::genetic::GENETIC,
    bins::hybrid::HYBRID_FIRST_FIT,
    hull::best::BEST,
    hull::tree::TREE,
    schedule::best::BEST,
    schedule::list::LIST,
    schedule::list::LONGEST_FIRST,
    schedule::multifit::MULTIFIT,
    schedule::sahni::SAHNI,
    schedule::leung::LEUNG,
];

/// Every algorithm of every problem.
pub fn algorithms() -> &'static [Algorithm] {
    CATALOGUE
}
