//! Plays a program's steps on the board, with the free spaces that they leave.

use super::hearing::Hearing;
use super::protocol::Step;
use crate::engine::{Board, Line, Mark, MarkKind};
use crate::model::{Layout, words};
use crate::problems::Problem;
use crate::problems::shared::outside::{PUT, finished};
use crate::problems::shared::replay::{largest_sides, open, where_the_last_item_is};
use crate::problems::shared::tracker::{Tracker, tracker};

/// A longer sentence has no room under the timeline.
const LONGEST_SENTENCE: usize = 500;

/// After this many marks, the steps come without free spaces. Items that are strewn about can make
/// so many that they would fill the memory.
const MOST_MARKS: usize = 4_000_000;

/// A longer run comes without its free spaces once it is stopped, so that Stop is prompt.
const MOST_STEPS_WITH_SPACES_AFTER_STOP: usize = 10_000;

/// Returns the layout as far as the program came.
pub fn play(problem: &Problem, heard: &Hearing, mut board: Board) -> Layout {
    if board.trace.is_watching() {
        play_watched(problem, heard, &mut board);
    }
    let placements = heard.steps.iter().filter_map(|step| step.placement.clone());
    let layout = Layout::new(heard.containers.clone(), placements.collect());
    finished(problem, layout)
}

fn play_watched(problem: &Problem, heard: &Hearing, board: &mut Board) {
    let task = problem.task.interface();
    let largest = largest_sides(&heard.containers, task.dimensions());
    let mut tracker = tracker(task, board, &largest);
    if task.has_open_top() {
        open(&heard.containers, &mut *tracker, board);
    }
    board.step(Line::START, |board| {
        let items = words::counted(board.input.copies(), "item");
        format!("{items} to place, by your program.")
    });
    let is_long = heard.steps.len() > MOST_STEPS_WITH_SPACES_AFTER_STOP;
    for step in &heard.steps {
        if board.trace.marks() > MOST_MARKS || (is_long && board.budget.is_stopped()) {
            tracker.forget(board);
        }
        play_step(step, heard, &mut *tracker, board);
    }
    board.step(Line::LAY_OUT, |_| match &heard.breakdown {
        Some(fault) => fault.sentence.clone(),
        None => "The program has ended.".into(),
    });
}

fn play_step(step: &Step, heard: &Hearing, tracker: &mut dyn Tracker, board: &mut Board) {
    if let Some(placement) = &step.placement {
        open(&heard.containers[..=placement.container], tracker, board);
        tracker.put(board, placement.clone());
    }
    for mark in &step.marks {
        // A container that never gets an item is not drawn, and so neither are its marks.
        if let Some(needed) = heard.containers.get(..=mark.container) {
            open(needed, tracker, board);
            board.trace.flash(|| Mark {
                kind: MarkKind::Own,
                container: mark.container,
                cuboid: mark.cuboid.clone(),
            });
        }
    }
    board.step(PUT, |board| sentence(step, board));
}

fn sentence(step: &Step, board: &Board) -> String {
    let own = step.sentence.as_deref().unwrap_or_default();
    let own = words::shortened(own, LONGEST_SENTENCE);
    match (&step.placement, own.is_empty()) {
        (Some(_), true) => where_the_last_item_is(board),
        (Some(_), false) => {
            let position = board.last_position();
            format!("{} at {}: {own}", board.last_item(), position.as_point())
        }
        (None, true) => "The program places nothing in this step.".into(),
        (None, false) => own,
    }
}
