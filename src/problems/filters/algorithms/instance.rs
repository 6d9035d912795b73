//! A catalogue as a table of widths by heights, in millionths.
//!
//! A *side* is an index into the widths or the heights, and a *tier* is a list of sides.

use std::cmp::Reverse;

use super::front::{Grid, Tiers};
use super::limits::Limits;
use super::result::Demand;
use crate::engine::Board;
use crate::model::{Cuboid, Item, Length, Placement, Quantity, words};
use crate::problems::Problem;
use crate::problems::filters::task::{Duct, Minimize, Stage, Sums};

/// The axis of the widths, whose tier is a bank's columns.
pub const WIDTH: usize = 0;
/// The axis of the heights, whose tier is a bank's rows.
pub const HEIGHT: usize = 1;
pub const AXES: [usize; 2] = [WIDTH, HEIGHT];

pub fn other_axis(axis: usize) -> usize {
    1 - axis
}

/// A duct, and the filters of one stage that fit it.
pub struct Instance<'a> {
    pub duct: &'a Duct,
    pub stage: &'a Stage<'a>,
    /// The distinct widths and heights of the cells that fit the duct, longest first.
    pub sides: [Vec<i64>; 2],
    /// What the sides of a tier, with a gap after each, may add up to.
    pub capacity: [i64; 2],
    pub gap: i64,
    pub margin: i64,
    /// The least area that meets the demand.
    pub demand: i128,
    pub limits: Limits,
    /// How many of a cell's burdens decide among banks. With none, only the number of cells does.
    pub burdens: usize,
    /// A tier is of no use if a single row or column of it has a greater count or cost than this.
    pub greatest_value: i64,
    /// By width, then height.
    cells: Vec<Option<Cell>>,
}

/// The filter that goes where a width and a height cross.
#[derive(Clone, Copy)]
pub struct Cell {
    item: usize,
    pub sums: Sums,
    /// What it adds to the count or the cost, and then the rest of [`Duct::burdens`].
    pub burdens: [i64; 3],
}

impl<'a> Instance<'a> {
    pub fn new(problem: &Problem, duct: &'a Duct, stage: &'a Stage<'a>) -> Self {
        let gap = problem.gap.millionths();
        let margin = problem.margin.millionths();
        let size = duct.size.map(Length::millionths);
        let capacity = size.map(|side| side - 2 * margin + gap);

        let fits = |item: &Item| {
            AXES.iter()
                .all(|&axis| cell_side(item, axis) + gap <= capacity[axis])
        };
        let mut usable = stage.filters.clone();
        usable.retain(|(_, item)| fits(item));
        let limits = Limits::new(problem, duct, stage);
        let burdens = match duct.minimize {
            Minimize::LifeCost => 3,
            _ if limits.least_rated > 0 => 2,
            Minimize::Cost => 1,
            Minimize::Count => 0,
        };
        let sides = AXES.map(|axis| distinct_sides(&usable, axis));
        Self {
            duct,
            stage,
            limits,
            burdens,
            greatest_value: i64::MAX,
            cells: tabulate(usable, &sides, duct),
            sides,
            capacity,
            gap,
            margin,
            demand: percent_of(area(size[WIDTH], size[HEIGHT]), duct.coverage.millionths()),
        }
    }

    /// The cell where side `own` of `axis` crosses side `other` of the other axis.
    pub fn cell(&self, axis: usize, own: usize, other: usize) -> Option<Cell> {
        let heights = self.sides[HEIGHT].len();
        if axis == WIDTH {
            self.cells[own * heights + other]
        } else {
            self.cells[other * heights + own]
        }
    }

    /// Every cell, with its width and height as sides.
    pub fn cells(&self) -> impl Iterator<Item = ([usize; 2], Cell)> {
        let heights = self.sides[HEIGHT].len();
        self.cells
            .iter()
            .enumerate()
            .filter_map(move |(index, &cell)| Some(([index / heights, index % heights], cell?)))
    }

    /// The sides of the other axis that the catalogue has with every side of a tier, longest first.
    pub fn partners(&self, axis: usize, tier: &[usize]) -> Vec<usize> {
        let crosses_all = |&other: &usize| {
            tier.iter()
                .all(|&own| self.cell(axis, own, other).is_some())
        };
        let others = 0..self.sides[other_axis(axis)].len();
        others.filter(crosses_all).collect()
    }

    /// Whether a tier is refused if the catalogue could add to it.
    pub fn must_be_full(&self, axis: usize) -> bool {
        if axis == WIDTH {
            self.duct.full_columns
        } else {
            self.duct.full_rows
        }
    }

    /// The length that a side takes up, with the gap after it.
    pub fn pitch(&self, axis: usize, side: usize) -> i64 {
        self.sides[axis][side] + self.gap
    }

    /// The length that a tier takes up, with its gaps.
    pub fn used(&self, axis: usize, tier: &[usize]) -> i64 {
        tier.iter().map(|&side| self.pitch(axis, side)).sum()
    }

    /// The length that a tier covers, without its gaps.
    pub fn covered(&self, axis: usize, tier: &[usize]) -> i64 {
        tier.iter().map(|&side| self.sides[axis][side]).sum()
    }

    /// Whether a side can be added to a tier that takes up `used`.
    pub fn fits_after(&self, axis: usize, used: i64, side: usize) -> bool {
        used + self.pitch(axis, side) <= self.capacity[axis]
    }

    /// Whether a tier that takes up `used` is full enough. `allowed` has the sides that the other
    /// tier would let it add, longest first.
    pub fn may_end(&self, axis: usize, used: i64, allowed: &[usize]) -> bool {
        if !self.must_be_full(axis) {
            return true;
        }
        let shortest = allowed.last();
        shortest.is_none_or(|&side| !self.fits_after(axis, used, side))
    }

    /// For each height, what one row of it adds up to in a bank with these columns.
    pub fn row_sums(&self, columns: &[usize]) -> Vec<Sums> {
        let row_sum = |height| {
            columns
                .iter()
                .filter_map(|&width| self.cell(WIDTH, width, height))
                .map(|cell| cell.sums)
                .sum()
        };
        (0..self.sides[HEIGHT].len()).map(row_sum).collect()
    }

    /// The objective of a bank, in millionths.
    pub fn value(&self, sums: &Sums) -> i64 {
        match self.duct.minimize {
            Minimize::Count => sums.count * Length::ONE.millionths(),
            Minimize::Cost => sums.cost,
            Minimize::LifeCost => self.duct.life_cost(self.stage, sums).millionths(),
        }
    }

    /// The grid with those tiers.
    pub fn grid(&self, tiers: Tiers) -> Grid {
        let [columns, rows] = &tiers;
        let row_sums = self.row_sums(columns);
        let sums = rows.iter().map(|&row| row_sums[row]).sum();
        Grid {
            value: self.value(&sums),
            area: area(self.covered(WIDTH, columns), self.covered(HEIGHT, rows)),
            sums,
            tiers,
        }
    }

    /// The demands that a grid does not meet. One with no filters does not even cover 0 %.
    pub fn failures(&self, grid: &Grid) -> Vec<Demand> {
        let demands = [
            (Demand::Coverage, grid.area >= self.demand.max(1)),
            (Demand::Velocity, grid.area >= self.limits.least_area),
            (Demand::Load, grid.sums.rated >= self.limits.least_rated),
        ];
        let failed = demands.into_iter().filter(|&(_, is_met)| !is_met);
        failed.map(|(demand, _)| demand).collect()
    }

    /// Puts those filters on the board in the place of this stage's.
    pub fn show(&self, filters: Vec<Placement>, board: &mut Board) {
        let mut placements = board.layout().placements.clone();
        placements.retain(|placement| placement.container < self.stage.index);
        placements.extend(filters);
        board.rearrange(placements);
    }

    /// A value as the user knows it.
    pub fn objective(&self, value: i64) -> Quantity {
        Length::from_millionths(value).into()
    }

    /// An area as a percentage of the duct's.
    pub fn coverage(&self, covered: i128) -> f64 {
        let [width, height] = self.duct.size.map(Length::millionths);
        (100 * covered) as f64 / area(width, height) as f64
    }

    /// The sides of a tier as the user knows them.
    pub fn lengths(&self, axis: usize, tier: &[usize]) -> impl Iterator<Item = Length> {
        tier.iter()
            .map(move |&side| Length::from_millionths(self.sides[axis][side]))
    }

    /// A grid in words: `a bank of 4×3 filters, costing 420, covers 96.1 %`.
    pub fn describe(&self, grid: &Grid) -> String {
        let columns = grid.tiers[WIDTH].len();
        let rows = grid.tiers[HEIGHT].len();
        let cost = match self.duct.minimize {
            Minimize::Count => String::new(),
            Minimize::Cost => format!(", costing {},", self.objective(grid.value)),
            Minimize::LifeCost => {
                format!(", costing {} over the years,", self.objective(grid.value))
            }
        };
        let coverage = words::percent(self.coverage(grid.area) / 100.0);
        format!("a bank of {columns}×{rows} filters{cost} covers {coverage}")
    }

    /// The filters of a grid where the duct wants them, row by row from the bottom.
    pub fn placements(&self, tiers: &Tiers) -> Vec<Placement> {
        if !self.duct.centred {
            return self.placements_in_corner(tiers);
        }
        let unused = |axis: usize| self.capacity[axis] - self.used(axis, &tiers[axis]);
        self.placements_from(tiers, AXES.map(|axis| self.margin + unused(axis) / 2))
    }

    /// The filters of a grid in the duct's lower left corner, row by row from the bottom.
    pub fn placements_in_corner(&self, tiers: &Tiers) -> Vec<Placement> {
        self.placements_from(tiers, [self.margin; 2])
    }

    fn placements_from(&self, [columns, rows]: &Tiers, [left, bottom]: [i64; 2]) -> Vec<Placement> {
        let mut placements = Vec::new();
        let mut y = bottom;
        for &height in rows {
            let mut x = left;
            for &width in columns {
                if let Some(cell) = self.cell(WIDTH, width, height) {
                    let size = [self.sides[WIDTH][width], self.sides[HEIGHT][height]];
                    let cuboid = Cuboid::new(
                        [x, y].map(Length::from_millionths),
                        size.map(Length::from_millionths),
                    );
                    placements.push(Placement::new(cell.item, self.stage.index, cuboid));
                }
                x += self.pitch(WIDTH, width);
            }
            y += self.pitch(HEIGHT, height);
        }
        placements
    }
}

/// A side of the cell that a filter takes, which is its frame if it has one.
fn cell_side(item: &Item, axis: usize) -> i64 {
    item.footprint()[axis].millionths()
}

/// The lengths that the items' cells have on one axis, longest first.
fn distinct_sides(items: &[(usize, &Item)], axis: usize) -> Vec<i64> {
    let mut sides: Vec<_> = items
        .iter()
        .map(|(_, item)| cell_side(item, axis))
        .collect();
    sides.sort_by_key(|&side| Reverse(side));
    sides.dedup();
    sides
}

/// The table of cells, from items with their indices. Of two filters with the same frame, the
/// better takes the cell, or else the cheaper. One with no cost counts as the dearer.
fn tabulate(
    mut items: Vec<(usize, &Item)>,
    sides: &[Vec<i64>; 2],
    duct: &Duct,
) -> Vec<Option<Cell>> {
    items.sort_by_cached_key(|(_, item)| {
        let cost = item.filter().cost;
        (duct.burdens(item), cost.is_none(), cost)
    });

    let heights = sides[HEIGHT].len();
    let mut cells = vec![None; sides[WIDTH].len() * heights];
    for (index, item) in items {
        let [width, height] =
            AXES.map(|axis| sides[axis].partition_point(|&side| side > cell_side(item, axis)));
        let mut burdens = duct.burdens(item);
        if duct.minimize == Minimize::Count {
            burdens[0] = Length::ONE.millionths();
        }
        cells[width * heights + height].get_or_insert(Cell {
            item: index,
            sums: Sums::of(item),
            burdens,
        });
    }
    cells
}

pub fn area(width: i64, height: i64) -> i128 {
    i128::from(width) * i128::from(height)
}

/// A percentage, given in millionths, of an area, rounded up.
pub fn percent_of(area: i128, percent: i64) -> i128 {
    const HUNDRED_PERCENT: u128 = 100_000_000;
    let area = area as u128;
    let percent = percent as u128;
    // The plain product would overflow, so the area is divided first and its remainder apart.
    let of_quotient = area / HUNDRED_PERCENT * percent;
    let of_remainder = (area % HUNDRED_PERCENT * percent).div_ceil(HUNDRED_PERCENT);
    (of_quotient + of_remainder) as i128
}
