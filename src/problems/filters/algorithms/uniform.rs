//! Banks of one size of filter, and what they tell of how large the best bank for an airflow can
//! be.

use super::instance::{AXES, Cell, HEIGHT, Instance, WIDTH, area};
use crate::problems::filters::task::{Minimize, Sums};

/// A bank that saves energy is tried at these multiples of the least that takes the air.
const OVERSIZES: [f64; 9] = [1.0, 1.4, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 6.0];

/// Areas are tried in steps of this factor. Finer steps bound the search more closely.
const AREA_STEP: f64 = 1.02;

/// A bound may be above the best value by this many millionths and still allow it, since costs over
/// the years are rounded to cents and bounds come from floats.
const ROUNDING: i64 = 20_000;

/// A bank within its limits, known by the duct that it fills exactly.
#[derive(Clone, Copy)]
pub struct Snug {
    pub size: [i64; 2],
    /// What its cells cover. Of several banks in one duct, it is the least.
    pub covered: i128,
    pub value: i64,
    pub sums: Sums,
}

impl Snug {
    /// `used` is what its columns and its rows take up, with a gap after each.
    pub fn new(instance: &Instance, used: [i64; 2], covered: i128, sums: Sums) -> Self {
        Self {
            covered,
            size: used.map(|used| used - instance.gap + 2 * instance.margin),
            value: instance.value(&sums),
            sums,
        }
    }

    pub fn area(&self) -> i128 {
        area(self.size[WIDTH], self.size[HEIGHT])
    }
}

/// For each size and each number of rows, the narrowest bank of that size that takes the air.
pub fn uniform_banks(instance: &Instance) -> Vec<Snug> {
    let oversizes = match instance.duct.minimize {
        Minimize::LifeCost => &OVERSIZES[..],
        _ => &OVERSIZES[..1],
    };
    let mut banks = Vec::new();
    for (sides, cell) in instance.cells() {
        let pitches = AXES.map(|axis| instance.pitch(axis, sides[axis]));
        let most = AXES.map(|axis| instance.capacity[axis] / pitches[axis]);
        for oversize in oversizes {
            let filters = (fewest_filters(instance, sides, cell) * oversize).ceil();
            for rows in 1..=most[HEIGHT].min(filters as i64) {
                let columns = (filters / rows as f64).ceil() as i64;
                if columns <= most[WIDTH] {
                    let used = [columns * pitches[WIDTH], rows * pitches[HEIGHT]];
                    let count = columns * rows;
                    let covered = cell_area(instance, sides) as i128 * i128::from(count);
                    banks.push(Snug::new(instance, used, covered, cell.sums * count));
                }
            }
        }
    }
    banks
}

fn cell_area(instance: &Instance, [width, height]: [usize; 2]) -> f64 {
    area(instance.sides[WIDTH][width], instance.sides[HEIGHT][height]) as f64
}

/// How many filters of one size take the air.
fn fewest_filters(instance: &Instance, sides: [usize; 2], cell: Cell) -> f64 {
    let limits = instance.limits;
    let for_velocity = limits.least_area as f64 / cell_area(instance, sides);
    let for_load = limits.least_rated as f64 / cell.sums.rated.max(1) as f64;
    for_velocity.max(for_load).ceil().max(1.0)
}

/// An area that no bank covers more of, if it is as good as the best that is known.
pub fn greatest_useful_area(instance: &Instance, best: Option<&Snug>) -> f64 {
    let whole = area(instance.capacity[WIDTH], instance.capacity[HEIGHT]) as f64;
    let Some(best) = best else {
        return whole;
    };
    // Nothing is better than free, and a larger duct loses the tie.
    if best.value == 0 {
        return best.area() as f64;
    }
    let densities = |share: fn(&Sums) -> i64| {
        let density = move |(sides, cell): ([usize; 2], Cell)| {
            share(&cell.sums) as f64 / cell_area(instance, sides)
        };
        instance.cells().map(density)
    };
    let least_count = densities(|sums| sums.count).fold(f64::INFINITY, f64::min);
    let least_cost = densities(|sums| sums.cost).fold(f64::INFINITY, f64::min);
    let most_conductance = densities(|sums| sums.conductance).fold(0.0, f64::max);
    // Whether a bank from that area up may be as good, if it has no more than that conductance.
    let may_match = |area: f64, conductance: f64| {
        let at_best = Sums {
            count: ((area * least_count) as i64).max(1),
            cost: (area * least_cost) as i64,
            rated: 0,
            conductance: conductance.ceil() as i64,
        };
        instance.value(&at_best) <= best.value + ROUNDING
    };

    let mut area = instance.limits.least_area.max(1) as f64;
    let mut greatest = area;
    while area < whole && may_match(area, f64::INFINITY) {
        let next = area * AREA_STEP;
        if may_match(area, next * most_conductance) {
            greatest = next;
        }
        area = next;
    }
    greatest
}
