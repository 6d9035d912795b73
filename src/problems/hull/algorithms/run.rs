//! What happens before and after any algorithm.

use super::best::may_overflow;
use super::instance::{INCOMPLETE, MILLION};
use super::{Findings, Instance, Run};
use crate::engine::plane::{self, Placed};
use crate::engine::search::Incumbent;
use crate::engine::{Board, Budget, Line};
use crate::model::{Container, Length, Quantity, Unplaced, WhyUnplaced};
use crate::problems::hull::bounds;
use crate::problems::hull::task::Hull;
use crate::problems::shared::attachment::Attachment;
use crate::problems::{Answer, Halt};

/// The index of the hull, which is the board's only container.
pub const HULL: usize = 0;

/// The best layout of a search that is under way, and its bound.
pub type Best<'a> = Incumbent<'a, Vec<Placed>>;

/// What an algorithm ends with.
#[derive(Default)]
pub struct Outcome {
    pub placed: Vec<Placed>,
    /// No layout of the same shapes has a hull with less area than this.
    pub bound: i128,
}

impl From<Best<'_>> for Outcome {
    fn from(best: Best) -> Self {
        let bound = best.bound();
        let placed = best.into_best();
        Self { placed, bound }
    }
}

/// Starts a search from a first layout.
pub fn start_from<'a>(first: Vec<Placed>, instance: &Instance, budget: &'a Budget) -> Best<'a> {
    let value = instance.value(&first);
    let bound = bounds::before_search(instance).min(value);
    Incumbent::new(budget, first, value, bound, shown_area)
}

/// A value in the user's square units. An incomplete layout has no area to show.
fn shown_area(value: i128) -> f64 {
    if value < INCOMPLETE {
        value as f64 / (MILLION * MILLION) as f64
    } else {
        0.0
    }
}

/// Runs an algorithm, lays out what it has found, and draws the hull around that.
pub fn solve(task: &Hull, run: Run, mut board: Board) -> Result<Answer, Halt> {
    let instance = Instance::new(task, &board);
    // The hull has no size until the layout is known.
    board.open(Container::new([0, 0]));
    let mut findings = Findings::default();
    let Outcome { placed, bound } = if instance.shapes.is_empty() {
        Outcome::default()
    } else {
        run(&instance, &mut board, &mut findings)?
    };
    // Where the limits may not hold every shape, the searches are on parts of the list.
    if !may_overflow(&instance) {
        board.keep_history(|board, earlier: &Vec<Placed>| {
            lay_out(&instance, earlier, board);
            board.resize_containers(
                &hull_of(&instance, earlier)
                    .map(Length::from_millionths)
                    .into(),
            );
        });
    }
    lay_out(&instance, &placed, &mut board);

    let hull = hull_of(&instance, &placed);
    let unplaced = unplaced(&instance, &placed, &board);
    let effort = board.effort();
    let mut layout = board.into_layout();
    layout.containers[HULL].size = hull.map(Length::from_millionths).into();
    layout.unplaced = unplaced;

    let area = Quantity::from_square_millionths(plane::area(hull));
    let bound = bounds::after_search(&instance, &placed, bound);
    let least_area = Quantity::from_square_millionths(bound.area);
    Ok(Answer {
        effort,
        findings: Attachment::new(findings),
        ..Answer::new(layout, area, least_area, bound.reason)
    })
}

fn hull_of(instance: &Instance, placed: &[Placed]) -> [i64; 2] {
    if placed.is_empty() {
        return [0, 0];
    }
    instance.hull(plane::reach(placed)).unwrap_or_default()
}

/// Clears what the search has left on the board, and places the shapes one by one.
fn lay_out(instance: &Instance, placed: &[Placed], board: &mut Board) {
    board.rearrange(Vec::new());
    board.step(Line::LAY_OUT, |_| {
        "The best layout found is laid out.".into()
    });
    for &(shape, [corner, size]) in placed {
        board.place(instance.items[shape], HULL, &corner, &size);
        board.step(Line::LAY_OUT, |board| {
            let position = board.last_position();
            format!("{} goes to {}.", board.last_item(), position.as_point())
        });
    }
}

/// The copies that a layout lacks, and why.
fn unplaced(instance: &Instance, placed: &[Placed], board: &Board) -> Vec<Unplaced> {
    let items = board.input.items;
    let mut missing: Vec<_> = items.iter().map(|item| item.count).collect();
    for &(shape, _) in placed {
        missing[instance.items[shape]] -= 1;
    }
    let mut unplaced = Vec::new();
    for (item, count) in missing.into_iter().enumerate() {
        if count == 0 {
            continue;
        }
        let reason = if instance.admits(&items[item], board) {
            WhyUnplaced::NoRoomLeft
        } else {
            WhyUnplaced::LargerThanHull
        };
        unplaced.push(Unplaced {
            item,
            count,
            reason,
        });
    }
    unplaced
}
