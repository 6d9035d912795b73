//! The tree of touching equations, with its four cutting rules.
//!
//! A. V. Babkina, N. Yu. Gulyaeva and A. V. Kartashov, "The search for the rectangular hull of
//! least area for a set of oriented rectangles" (in Russian), National Aerospace University,
//! Kharkiv.
//!
//! Some least hull has every rectangle pushed left and down, until it touches a wall or another
//! rectangle. So a layout follows from two equations for each rectangle. An odd level of the tree
//! says what a rectangle's left side touches, and the even level below it what its bottom touches.
//! The search goes depth first, and the [`rules`] end branches that cannot give a better layout.

mod narration;
mod rules;

use std::iter::once;

use smallvec::SmallVec;

use self::narration::{CHOOSE_BOTTOM, CHOOSE_LEFT};
pub use self::rules::Rule;
use self::rules::collide;
use super::run::{Best, HULL, Outcome, start_from};
use super::{Findings, Instance, Method};
use crate::engine::plane::{self, Placed, Rectangle, Shape};
use crate::engine::{Board, Line, MarkId, MarkKind};
use crate::job::Feature;
use crate::problems::hull::settings::WITHOUT_RULES;
use crate::problems::{Algorithm, Guarantee, Halt, Refusal};

pub const TREE: Algorithm = Algorithm {
    id: "tree",
    name: "Tree of touching equations",
    idea: "Tries every order of the rectangles, and for each every choice of what its left side \
           and its bottom touch.",
    source: "Babkina, Gulyaeva and Kartashov",
    guarantee: Some(Guarantee::in_words("exact if it finishes").exact()),
    promise: |_| None,
    online: false,
    features: &[Feature::SEARCH, Feature::TREE, WITHOUT_RULES.feature()],
    pseudocode: &[
        (Line::START, "for each rectangle that is left:"),
        (CHOOSE_LEFT, "  choose what its left side touches"),
        (CHOOSE_BOTTOM, "  choose what its bottom touches"),
        (Rule::Overlap.line(), "    rule 1: it overlaps another"),
        (
            Rule::Loose.line(),
            "    rule 2: it does not really touch them",
        ),
        (
            Rule::Repeat.line(),
            "    rule 3: this point has been reached",
        ),
        (
            Rule::TooLarge.line(),
            "    rule 4: the hull is no better already",
        ),
        (Line::LAY_OUT, "keep the best; in the end, lay it out"),
    ],
    method: &Method(search),
};

/// The tree has (n!)² leaves, so longer lists are hopeless. Each rectangle also needs a bit of
/// [`Tree::used`].
const MOST_RECTANGLES: usize = 30;

/// Reading the clock costs more than a node, but reading it seldom delays the end.
const NODES_BETWEEN_CHECKS: u64 = 4096;

/// The corners that a rectangle has been tried at. Few nodes have more than fit without the heap.
type Corners = SmallVec<[[i64; 2]; 16]>;

/// What a side of a rectangle touches.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Support {
    Wall,
    /// The rectangle at this position in the path.
    Placed(usize),
}

/// What a node of the tree says of its rectangle.
#[derive(Clone, Copy)]
enum Equation {
    /// Its left side touches this, which gives its x.
    Left(Support),
    /// Its bottom touches this, which completes its place.
    Bottom(Support, Rectangle),
}

/// A rectangle with both equations chosen, before the rules have judged it.
struct Candidate {
    shape: usize,
    left: Support,
    below: Support,
    place: Rectangle,
    /// The reach of the path with this rectangle.
    reach: [i64; 2],
}

/// The search has had to end before the tree did.
struct OutOfBudget;

/// The state of the search.
struct Tree<'t, 'a> {
    instance: &'t Instance,
    board: &'t mut Board<'a>,
    best: &'t Best<'a>,
    /// The value of `best`, which every node reads and so should not need its lock.
    best_area: i128,
    best_outline: MarkId,
    /// The rectangles that have their places at the current node.
    path: Vec<Placed>,
    /// It has a bit for each shape on the path.
    used: u32,
    /// For each rule: whether it is on.
    rules: [bool; Rule::COUNT],
    /// For each rule: how many branches it has ended.
    cuts: [u64; Rule::COUNT],
    nodes: u64,
}

fn search(
    instance: &Instance,
    board: &mut Board,
    findings: &mut Findings,
) -> Result<Outcome, Halt> {
    if instance.shapes.len() > MOST_RECTANGLES {
        let refusal = Refusal::new(format!("takes at most {MOST_RECTANGLES} rectangles"));
        return Err(refusal.advising("choose best").into());
    }
    let row = in_one_row(&instance.shapes);
    let best_outline = board.mark(MarkKind::Best, HULL, &[0, 0], &plane::reach(&row));
    let best = start_from(row, instance, board.budget);
    board.step(Line::START, |_| {
        "The first hull to beat has all rectangles in one row.".into()
    });

    let mut tree = Tree {
        instance,
        rules: board.options.rules,
        board,
        best: &best,
        best_area: best.value(),
        best_outline,
        path: Vec::new(),
        used: 0,
        cuts: [0; Rule::COUNT],
        nodes: 0,
    };
    let finished = tree.grow([0, 0]).is_ok();
    findings.cuts = tree.cuts.into();
    tree.board.trace.unmark(tree.best_outline);
    tree.board.note_search(finished, tree.nodes);
    if finished {
        best.raise_bound(best.value());
    }
    Ok(best.into())
}

fn in_one_row(shapes: &[Shape]) -> Vec<Placed> {
    let mut row = Vec::with_capacity(shapes.len());
    let mut x = 0;
    for (index, shape) in shapes.iter().enumerate() {
        row.push((index, [[x, 0], shape.size]));
        x += shape.size[0];
    }
    row
}

/// All that a side can touch, after that many rectangles have been placed.
fn supports(placed: usize) -> impl Iterator<Item = Support> {
    once(Support::Wall).chain((0..placed).map(Support::Placed))
}

impl Tree<'_, '_> {
    /// Searches the subtree under the path, which has that reach.
    fn grow(&mut self, reach: [i64; 2]) -> Result<(), OutOfBudget> {
        let shapes = self.instance.shapes.len();
        if self.path.len() == shapes {
            self.keep_if_best(reach);
            return Ok(());
        }
        for shape in 0..shapes {
            if self.is_waiting(shape) {
                self.choose_left(shape, reach)?;
            }
        }
        Ok(())
    }

    /// An odd level, which tries all that the shape's left side can touch.
    fn choose_left(&mut self, shape: usize, reach: [i64; 2]) -> Result<(), OutOfBudget> {
        let [width, height] = self.instance.shapes[shape].size;
        let has_twin = self.has_waiting_twin(shape);
        let mut tried = Corners::new();
        for left in supports(self.path.len()) {
            let x = self.far_edge(left, 0);
            let reach = [reach[0].max(x + width), reach[1].max(height)];
            let cut = self.rule_against_left(has_twin, reach);
            self.visit(shape, Equation::Left(left), cut)?;
            if cut.is_none() {
                self.choose_bottom(shape, left, reach, &mut tried)?;
            }
        }
        Ok(())
    }

    /// An even level, which tries all that the shape's bottom can touch.
    fn choose_bottom(
        &mut self,
        shape: usize,
        left: Support,
        reach: [i64; 2],
        tried: &mut Corners,
    ) -> Result<(), OutOfBudget> {
        let size = self.instance.shapes[shape].size;
        let x = self.far_edge(left, 0);
        for below in supports(self.path.len()) {
            // No rectangle can be touched on its right and on its top at once.
            if below == left && below != Support::Wall {
                continue;
            }
            let y = self.far_edge(below, 1);
            let candidate = Candidate {
                shape,
                left,
                below,
                place: [[x, y], size],
                reach: [reach[0], reach[1].max(y + size[1])],
            };
            let cut = self.rule_against(&candidate, tried);
            // A corner counts as reached only by equations that really hold there.
            if !matches!(cut, Some(Rule::Overlap | Rule::Loose)) {
                tried.push([x, y]);
            }
            self.visit(shape, Equation::Bottom(below, candidate.place), cut)?;
            if cut.is_none() {
                self.grow_with(&candidate)?;
            }
        }
        Ok(())
    }

    /// Searches the subtree in which the candidate has its place.
    fn grow_with(&mut self, candidate: &Candidate) -> Result<(), OutOfBudget> {
        let bit = 1 << candidate.shape;
        self.path.push((candidate.shape, candidate.place));
        self.used |= bit;
        self.grow(candidate.reach)?;
        self.used &= !bit;
        self.path.pop();
        Ok(())
    }

    /// Counts a node and the rule that cuts it, and shows it to whoever watches.
    fn visit(
        &mut self,
        shape: usize,
        equation: Equation,
        cut: Option<Rule>,
    ) -> Result<(), OutOfBudget> {
        let budget = self.board.budget;
        // A repeatable search must end at the very node that its limit names.
        let is_check_due =
            self.nodes.is_multiple_of(NODES_BETWEEN_CHECKS) || budget.is_repeatable();
        if is_check_due && !budget.allows(self.nodes) {
            return Err(OutOfBudget);
        }
        self.nodes += 1;
        if let Some(rule) = cut {
            self.cuts[rule.index()] += 1;
        }
        if self.is_node_watched() {
            self.narrate_node(shape, equation, cut);
        }
        Ok(())
    }

    /// At a leaf, takes the path as the best layout if it is.
    fn keep_if_best(&mut self, reach: [i64; 2]) {
        let area = self.instance.area(reach);
        // With rule 1 off, this is the only check for overlaps.
        if area >= self.best_area || has_overlap(&self.path) {
            return;
        }
        self.best.offer(area, || self.path.clone());
        self.best_area = area;
        self.board.trace.unmark(self.best_outline);
        self.best_outline = self.board.mark(MarkKind::Best, HULL, &[0, 0], &reach);
        if self.board.trace.is_watching() {
            self.narrate_best(reach);
        }
    }

    fn is_waiting(&self, shape: usize) -> bool {
        self.used & (1 << shape) == 0
    }

    /// The coordinate along an axis at which a rectangle starts if it touches the support.
    fn far_edge(&self, support: Support, axis: usize) -> i64 {
        match support {
            Support::Wall => 0,
            Support::Placed(position) => {
                let (_, [corner, size]) = &self.path[position];
                corner[axis] + size[axis]
            }
        }
    }
}

fn has_overlap(placed: &[Placed]) -> bool {
    placed.iter().enumerate().any(|(position, (_, place))| {
        let earlier = &placed[..position];
        earlier.iter().any(|(_, other)| collide(place, other))
    })
}
