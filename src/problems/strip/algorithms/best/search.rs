//! The two searches for a lower layout: a local one over orders of the items, and an exact one.

use rand::Rng;

use super::tuning;
use crate::engine::Board;
use crate::engine::plane::{self, Decision, OrderSearch, Placed, Shape};
use crate::engine::search::{Incumbent, SearchThread};
use crate::problems::strip::algorithms::Instance;
use crate::problems::strip::algorithms::instance::{MILLIONTHS_PER_UNIT, highest_top};
use crate::problems::strip::bounds;

/// A layout, with all strips side by side.
#[derive(Clone)]
pub struct Found {
    pub placed: Vec<Placed>,
    /// What found it, in words for the user.
    pub finder: &'static str,
}

/// What the threads of the search share.
pub struct Search<'a> {
    pub instance: &'a Instance,
    /// The pieces as the engine's searches take them, in the same order.
    pub shapes: Vec<Shape>,
    /// The lowest layout so far, and the highest bound.
    pub best: Incumbent<'a, Found>,
}

impl<'a> Search<'a> {
    /// A search that has to beat the `first` layout.
    pub fn new<'board: 'a>(instance: &'a Instance, board: &Board<'board>, first: Found) -> Self {
        let shown = shown_height(board);
        let height = height_of(&first.placed);
        let bound = instance.bound.height;
        let best = Incumbent::new(board.budget, first, height.into(), bound.into(), shown);

        let shapes = instance.pieces.iter().map(|piece| Shape {
            size: [piece.width, piece.height],
            turns: piece.turns,
        });
        Self {
            instance,
            shapes: shapes.collect(),
            best,
        }
    }

    /// Keeps the layout if it is the lowest so far.
    pub fn offer(&self, placed: &[Placed], finder: &'static str) {
        self.best.offer(height_of(placed).into(), || Found {
            placed: placed.to_vec(),
            finder,
        });
    }

    /// Does one thread's work, round after round, until the bound or the budget is reached.
    pub fn run(&self, thread: &mut SearchThread) {
        let searches_exactly = thread.index == 0
            && self.instance.strips == 1
            && self.shapes.len() <= tuning::MOST_ITEMS_SOLVED_EXACTLY;
        let mut round = 0;
        while !self.best.is_over() {
            self.search_orders(thread, round);
            if searches_exactly && round.is_multiple_of(tuning::ROUNDS_PER_EXACT_TURN) {
                self.search_exactly(thread, tuning::exact_allowance(round));
            }
            let may_go_on = thread.iterate();
            if !may_go_on {
                return;
            }
            round += 1;
        }
    }

    fn best_height(&self) -> i64 {
        self.best.value() as i64
    }

    /// Looks for an order in which all pieces fit under a lid, and lowers the lid each time that it
    /// finds one.
    fn search_orders(&self, thread: &mut SearchThread, round: usize) {
        let width = self.instance.width;
        let strips = self.instance.strips;
        let step = bounds::height_step(&self.instance.pieces);
        let lid = self.choose_lid(thread, round, step);
        let patience = tuning::patience(round, self.shapes.len());

        // Filling from the side is another search, and for some lists the easier one.
        let is_sideways = strips == 1 && tuning::is_sideways(round, thread.index);
        let orient = |[x, y]: [i64; 2]| if is_sideways { [y, x] } else { [x, y] };
        let mut shapes = self.shapes.clone();
        for shape in &mut shapes {
            shape.size = orient(shape.size);
        }

        let style = tuning::style(round, thread.index);
        let mut orders = OrderSearch::new(&shapes, orient([width, lid]), strips, style);
        loop {
            let all_fit = orders.run(thread, patience);
            if !all_fit {
                return;
            }
            let upright: Vec<_> = orders
                .placed
                .iter()
                .map(|&(shape, rectangle)| (shape, rectangle.map(orient)))
                .collect();
            self.offer(&upright, "the skyline search");
            orders.resize(orient([width, self.best_height() - step]));
        }
    }

    /// The height to aim for in this round, a whole number of steps below the best.
    ///
    /// A tight lid guides the filling better than a loose one, but may be out of reach. So every
    /// other round takes the loosest, and the rounds between draw one at random down to the bound.
    fn choose_lid(&self, thread: &mut SearchThread, round: usize, step: i64) -> i64 {
        let loosest = self.best_height() - step;
        if round.is_multiple_of(2) {
            return loosest;
        }
        let steps_to_bound = (loosest - self.best.bound() as i64).max(0) / step;
        loosest - step * thread.random.random_range(0..=steps_to_bound)
    }

    /// Asks again and again whether any layout is lower than the best, until the answer is no or
    /// the allowance of iterations is spent.
    fn search_exactly(&self, thread: &mut SearchThread, mut allowance: u64) {
        loop {
            let may_go_on = thread.iterate();
            if !may_go_on {
                return;
            }
            let height = self.best_height();
            let mut proceed = || {
                if allowance == 0 {
                    return false;
                }
                allowance -= 1;
                thread.iterate()
            };
            let just_lower = [self.instance.width, height - 1];
            match plane::fit(&self.shapes, just_lower, &mut proceed) {
                Decision::Fits(rectangles) => {
                    self.offer(&plane::from_the_bottom(rectangles), "the exact search");
                }
                Decision::Impossible => {
                    self.best.raise_bound(height.into());
                    return;
                }
                Decision::Unknown => return,
            }
        }
    }
}

/// Turns a height in solver coordinates into the user's.
pub fn shown_height(board: &Board) -> impl Fn(i128) -> f64 + use<> {
    // The two differ by a constant, which any height but 0 shows.
    let offset = highest_top(board, 1).to_f64() - 1.0 / MILLIONTHS_PER_UNIT;
    move |height| height as f64 / MILLIONTHS_PER_UNIT + offset
}

fn height_of(placed: &[Placed]) -> i64 {
    let [_, height] = plane::reach(placed);
    height
}
