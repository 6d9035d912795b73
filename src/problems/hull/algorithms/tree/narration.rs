//! The steps that show the tree search to somebody who watches.

use super::rules::Rule;
use super::{Equation, Support, Tree};
use crate::engine::plane::{self, Placed};
use crate::engine::{BranchEnd, Line, MarkKind};
use crate::model::{Length, Placement, words};
use crate::problems::hull::algorithms::run::HULL;

pub const CHOOSE_LEFT: Line = Line("choose left");
pub const CHOOSE_BOTTOM: Line = Line("choose bottom");

/// After this many nodes, only better layouts get a step. More would fill memory with steps that
/// nobody reads.
const MOST_WATCHED_NODES: u64 = 4000;

impl Tree<'_, '_> {
    /// Whether the node that was counted last gets a step.
    pub(super) fn is_node_watched(&self) -> bool {
        self.nodes <= MOST_WATCHED_NODES && self.board.trace.is_watching()
    }

    /// Makes the step for a node, and adds the node to the picture of the tree.
    pub(super) fn narrate_node(&mut self, shape: usize, equation: Equation, cut: Option<Rule>) {
        self.draw_node(shape, equation, cut);
        let text = self.equation_text(shape, equation);
        // Each rectangle on the path has taken two levels.
        let depth = match equation {
            Equation::Left(_) => 2 * self.path.len(),
            Equation::Bottom(..) => 2 * self.path.len() + 1,
        };
        self.board
            .trace
            .node(depth, &text, cut.map(Rule::branch_end));

        let item = self.item_number(shape);
        match (cut, equation) {
            (Some(rule), _) => self.board.step(rule.line(), |_| {
                let number = rule.number();
                let reason = rule.reason();
                format!("{text}: rule {number} ends this branch, as {reason}.")
            }),
            (None, Equation::Left(_)) => self.board.step(CHOOSE_LEFT, |_| {
                format!("{text}: the left side of item {item} is chosen.")
            }),
            (None, Equation::Bottom(..)) => self.board.step(CHOOSE_BOTTOM, |_| {
                format!("{text}: the bottom of item {item} is chosen.")
            }),
        }
    }

    /// Makes the step for a leaf that is the best so far.
    pub(super) fn narrate_best(&mut self, reach: [i64; 2]) {
        if self.is_node_watched() {
            self.board.trace.end_branch(BranchEnd::Best);
        }
        self.show_path(None);
        let [width, height] = reach.map(|side| Length::from_millionths(side + self.instance.rim));
        let nodes = words::grouped(self.nodes);
        self.board.step(Line::LAY_OUT, |_| {
            format!("After {nodes} nodes, the best hull so far is {width}×{height}.")
        });
    }

    fn draw_node(&mut self, shape: usize, equation: Equation, cut: Option<Rule>) {
        match equation {
            // With only its x known, the rectangle lies somewhere in an upright band.
            Equation::Left(support) => {
                let [width, height] = self.instance.shapes[shape].size;
                let [_, top] = plane::reach(&self.path);
                let corner = [self.far_edge(support, 0), 0];
                let band = [width, top + height];
                self.show_path(None);
                self.board.flash(MarkKind::Chosen, HULL, &corner, &band);
            }
            Equation::Bottom(_, [corner, size]) if cut.is_some() => {
                self.show_path(None);
                self.board.flash(MarkKind::Refused, HULL, &corner, &size);
            }
            Equation::Bottom(_, place) => self.show_path(Some((shape, place))),
        }
    }

    /// Makes the board show the path, and perhaps one more rectangle.
    fn show_path(&mut self, last: Option<Placed>) {
        let placed = self.path.iter().chain(&last);
        let placements = placed.map(|(shape, [corner, size])| {
            let cuboid = self.board.cuboid(corner, size);
            Placement::new(self.instance.items[*shape], HULL, cuboid)
        });
        self.board.rearrange(placements.collect());
    }

    /// An equation in symbols, such as `x3 = x1 + w1`.
    fn equation_text(&self, shape: usize, equation: Equation) -> String {
        let (support, coordinate, side) = match equation {
            Equation::Left(support) => (support, "x", "w"),
            Equation::Bottom(support, _) => (support, "y", "h"),
        };
        let item = self.item_number(shape);
        match support {
            Support::Wall => format!("{coordinate}{item} = 0"),
            Support::Placed(position) => {
                let (other_shape, _) = self.path[position];
                let other = self.item_number(other_shape);
                format!("{coordinate}{item} = {coordinate}{other} + {side}{other}")
            }
        }
    }

    /// The row of a shape's item, from 1.
    fn item_number(&self, shape: usize) -> usize {
        self.instance.items[shape] + 1
    }
}
