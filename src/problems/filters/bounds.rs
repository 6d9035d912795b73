//! Counts and costs that no bank can beat.

use super::algorithms::{Cell, HEIGHT, Instance, WIDTH};
use crate::engine::search::common_divisor;

/// The share that is taken off before rounding up, so that a float's error cannot carry a bound
/// past the truth. More would be safer, and lose a step from more bounds.
const ROUNDING_ALLOWANCE: f64 = 1e-12;

/// No bank covers that area for less: not even one made only of the filter that gives most area
/// for its count or its cost. A cost over the years includes that cost at least once.
pub(super) fn least_value(instance: &Instance, area: i128) -> i64 {
    // The value of every bank is a whole number of these steps.
    let step = common_divisor(instance.cells().map(|(_, cell)| cell.burdens[0])).max(1);
    let steps_with_only = |([width, height], cell): ([usize; 2], Cell)| {
        let width = instance.sides[WIDTH][width] as f64;
        let height = instance.sides[HEIGHT][height] as f64;
        let filters = area as f64 / width / height;
        filters * (cell.burdens[0] / step) as f64
    };
    let steps = instance.cells().map(steps_with_only);
    let fewest_steps = steps.min_by(f64::total_cmp).unwrap_or(0.0);
    (fewest_steps * (1.0 - ROUNDING_ALLOWANCE)).ceil() as i64 * step
}
