//! The board, as the algorithms for one material see it: bars that are filled from their start.

use std::ops::Range;

use super::instance::{Material, Piece};
use super::order::{Order, Plan, PlanEntry};
use crate::engine::{Board, Budget, Line, MarkKind, Stopped};
use crate::model::{Container, Placement, words};
use crate::problems::cut::task::Cut;

/// Above this many pieces, a finished plan is laid out a pattern at a time. Single steps are easier
/// to follow, but nobody watches thousands of them.
const MOST_SINGLE_STEPS: usize = 2000;

/// Cuts the pieces of one material. It counts that material's bars from 0.
pub struct Saw<'s, 'a> {
    pub task: &'s Cut,
    pub board: &'s mut Board<'a>,
    /// This material's share of the time.
    pub budget: Budget,
    material: &'s Material<'s>,
    /// How many containers on the board belong to earlier materials.
    earlier_bars: usize,
    /// How many placements on the board belong to earlier materials.
    earlier_pieces: usize,
    bars: Vec<Bar>,
    /// How many bars of each supply are in use.
    taken: Vec<u32>,
}

/// A bar that is in use.
struct Bar {
    supply: usize,
    /// The total size of its pieces.
    used: i64,
}

impl<'s, 'a> Saw<'s, 'a> {
    pub fn new(
        task: &'s Cut,
        board: &'s mut Board<'a>,
        material: &'s Material,
        budget: Budget,
    ) -> Self {
        Self {
            earlier_bars: board.layout().containers.len(),
            earlier_pieces: board.layout().placements.len(),
            task,
            board,
            budget,
            material,
            bars: Vec::new(),
            taken: vec![0; material.supplies.len()],
        }
    }

    pub fn bar_count(&self) -> usize {
        self.bars.len()
    }

    /// What the bars in use cost.
    pub fn cost(&self) -> i128 {
        self.bars
            .iter()
            .map(|bar| i128::from(self.material.supplies[bar.supply].cost))
            .sum()
    }

    /// The pieces of this material that have been cut.
    pub fn placements(&self) -> &[Placement] {
        &self.board.layout().placements[self.earlier_pieces..]
    }

    /// A bar's number on the drawing, from 1.
    pub fn number(&self, bar: usize) -> usize {
        self.container(bar) + 1
    }

    /// The indices that those bars have among all materials' bars.
    pub fn containers(&self, bars: Range<usize>) -> Range<usize> {
        self.container(bars.start)..self.container(bars.end)
    }

    fn container(&self, bar: usize) -> usize {
        self.earlier_bars + bar
    }

    /// What is left of a bar.
    pub fn remaining(&self, bar: usize) -> i64 {
        let Bar { supply, used } = self.bars[bar];
        self.material.supplies[supply].capacity - used
    }

    /// The step that opens a material: `12 pieces of "P30" to cut, in list order.`
    pub fn announce(&mut self, line: Line, how: &str) {
        let Material { name, rows, .. } = self.material;
        self.board.step(line, |_| {
            let count = rows.iter().map(|row| row.count as usize).sum();
            let pieces = words::counted(count, "piece");
            if name.is_empty() {
                format!("{pieces} to cut, {how}.")
            } else {
                format!("{pieces} of {} to cut, {how}.", words::quoted(name))
            }
        });
    }

    /// Takes a new bar, unless that supply has run out.
    pub fn open(&mut self, supply: usize) -> Option<usize> {
        let offered = self.material.supplies[supply];
        if self.taken[supply] >= offered.count {
            return None;
        }
        let length = self.board.length(offered.capacity) + self.board.input.margin * 2;
        self.board.open(Container {
            stock: Some(offered.stock_row),
            ..Container::new([length])
        });
        self.taken[supply] += 1;
        self.bars.push(Bar { supply, used: 0 });
        Some(self.bars.len() - 1)
    }

    /// Cuts the piece from what is left of the bar.
    pub fn cut(&mut self, bar: usize, piece: Piece) {
        let container = self.container(bar);
        let position = self.bars[bar].used;
        self.board
            .place(piece.item as usize, container, &[position], &[piece.size]);
        self.bars[bar].used += piece.size;
    }

    /// Takes back the last piece, and its bar if that is then empty.
    pub fn undo(&mut self) {
        let Some(last) = self.placements().last() else {
            return;
        };
        let bar = last.container - self.earlier_bars;
        let size = self.board.side(last.cuboid.size[0]);
        self.bars[bar].used -= size;
        if let Some(empty) = self.bars.pop_if(|bar| bar.used == 0) {
            self.taken[empty.supply] -= 1;
        }
        let containers = self.earlier_bars + self.bars.len();
        let placements = self.board.layout().placements.len() - 1;
        self.board.take_back(containers, placements);
    }

    /// Takes back all the pieces and bars of this material.
    pub fn clear(&mut self) {
        self.bars.clear();
        self.taken.fill(0);
        self.board.take_back(self.earlier_bars, self.earlier_pieces);
    }

    /// Marks the rests of those bars that are too short for the piece.
    pub fn draw_refusals(&mut self, tried: Range<usize>, piece: Piece) {
        for bar in tried.rev().take(self.board.refusals_to_draw()) {
            let remaining = self.remaining(bar);
            if remaining > 0 && remaining < piece.size {
                let container = self.container(bar);
                let position = self.bars[bar].used;
                self.board
                    .flash(MarkKind::Refused, container, &[position], &[remaining]);
            }
        }
    }

    /// Cuts a piece of a search's result, as a step of its own.
    pub fn lay_out_piece(&mut self, bar: usize, piece: Piece) {
        self.cut(bar, piece);
        let number = self.number(bar);
        self.board.step(Line::LAY_OUT, |board| {
            format!("{} is cut from bar {number}.", board.last_item())
        });
    }

    /// Records the plans that a search has had, while none of this material's bars is in use.
    pub fn keep_history<T: 'static>(&mut self, lay_out: impl Fn(&mut Saw, &T)) {
        self.board.keep_history(|board, earlier| {
            let mut saw = Saw::new(self.task, board, self.material, self.budget.clone());
            lay_out(&mut saw, earlier);
        });
    }

    /// Likewise, for a search that keeps plans of that order.
    pub fn keep_history_of_plans(&mut self, order: &Order) {
        self.keep_history(|saw, plan| {
            // A plan that needs more bars than there are is shown as far as they go.
            let _ = saw.lay_out(order, plan);
        });
    }

    /// Cuts a search's plan. The copies of equally long rows are taken in list order.
    pub fn lay_out(&mut self, order: &Order, plan: &Plan) -> Result<(), Stopped> {
        let pieces = self.material.decreasing();
        let shows_each_piece = pieces.len() <= MOST_SINGLE_STEPS;
        let mut next_rank = order.first_ranks();
        for PlanEntry { pattern, times } in plan {
            let first_number = self.number(self.bar_count());
            for _ in 0..*times {
                let bar = self.open(pattern.supply).ok_or(Stopped)?;
                for kind in pattern.kinds() {
                    let piece = pieces[next_rank[kind]];
                    next_rank[kind] += 1;
                    if shows_each_piece {
                        self.lay_out_piece(bar, piece);
                    } else {
                        self.cut(bar, piece);
                    }
                }
            }
            if !shows_each_piece {
                self.board.step(Line::LAY_OUT, |_| {
                    let bars = words::counted(*times as usize, "bar");
                    format!("One pattern fills {bars}, from bar {first_number} on.")
                });
            }
        }
        Ok(())
    }
}
