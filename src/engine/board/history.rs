//! Turns the results that a search has had on its way into layouts.

use std::convert::Infallible;

use super::Board;
use crate::engine::{EarlierLayout, Line};
use crate::model::Coordinates;

impl Board<'_> {
    /// Records the results that a search has had so far, if somebody watches. `lay_out` puts one on
    /// a copy of this board.
    pub fn keep_history<T: 'static>(&mut self, lay_out: impl Fn(&mut Board, &T)) {
        for (seconds, result) in self.budget.take_results() {
            let is_timed = false;
            let Ok(layout) = self.trial::<Infallible>(is_timed, |board| {
                board.layout.clone_from(&self.layout);
                board.finish_at_line(Line::LAY_OUT);
                lay_out(board, &result);
                Ok(())
            });
            self.trace.keep_earlier(EarlierLayout { seconds, layout });
        }
    }

    /// Gives every container that size, which only the finished layout tells. No step shows it.
    pub fn resize_containers(&mut self, size: &Coordinates) {
        for container in &mut self.layout.containers {
            container.size.clone_from(size);
        }
    }
}
