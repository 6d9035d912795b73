//! Plays back another program's layout, with the free spaces that it left.

use std::time::Duration;

use super::outside::{Author, PUT, assess};
use super::problem::Problem;
use super::solution::Solution;
use super::tracker::{Tracker, tracker};
use crate::engine::{Board, Budget, Control, Line, Options, Recording, Trace};
use crate::model::{Container, Layout, Length};

/// The layout need not be valid, but each placement must name an item and a container, and have
/// their axes.
pub fn replay(problem: &Problem, layout: &Layout) -> (Solution, Recording) {
    let task = problem.task.interface();
    let options = Options::default();
    let budget = Budget::new(None, None, Control::default());
    let mut trace = Trace::watching();
    let mut board = Board::new(problem.input(), task, &options, &budget, &mut trace);
    let mut tracker = tracker(
        task,
        &board,
        &largest_sides(&layout.containers, task.dimensions()),
    );

    // A container opens with its first item, unless it has no top or nothing is placed at all.
    if task.has_open_top() || layout.placements.is_empty() {
        open(&layout.containers, &mut *tracker, &mut board);
    }
    board.step(Line::START, |_| {
        "The placements follow in the order of the file.".into()
    });
    for (index, placement) in layout.placements.iter().enumerate() {
        let is_last = index + 1 == layout.placements.len();
        let needed = if is_last {
            layout.containers.len()
        } else {
            placement.container + 1
        };
        open(&layout.containers[..needed], &mut *tracker, &mut board);
        tracker.put(&mut board, placement.clone());
        board.step(PUT, where_the_last_item_is);
    }

    let solution = assess(problem, board.into_layout(), Author::File, Duration::ZERO);
    (solution, trace.into_recording().unwrap_or_default())
}

/// The sentence of a step whose reasons are not known.
pub fn where_the_last_item_is(board: &Board) -> String {
    format!(
        "{} is at {}.",
        board.last_item(),
        board.last_position().as_point()
    )
}

/// Opens those of the containers that are not open yet.
pub fn open(containers: &[Container], tracker: &mut dyn Tracker, board: &mut Board) {
    for container in containers.iter().skip(board.layout().containers.len()) {
        tracker.open(board, container.clone());
    }
}

/// Along each axis, the longest side of any container.
pub fn largest_sides(containers: &[Container], axes: usize) -> Vec<Length> {
    let longest = |axis: usize| {
        containers
            .iter()
            .map(|container| container.size[axis])
            .max()
    };
    (0..axes)
        .map(|axis| longest(axis).unwrap_or_default())
        .collect()
}
