//! Branch and bound, from V. V. Osokin, R. F. Alimov and T. R. Sytdykov, "1D packing and 2D tiling
//! with rectangles in industry" (in Russian).
//!
//! Best fit decreasing gives a first plan. A depth-first search then fills one bar after another in
//! every way, and goes back whenever it would need as many bars as the best plan. The paper skips
//! a piece as long as one that it has tried, which here comes from working on kinds.

use super::Method;
use super::instance::{Material, ONLY_SUPPLY, Piece, Supply, shown_cost};
use super::order::{Order, Pattern, Plan};
use super::saw::Saw;
use crate::engine::fit::{BestFit, Fit};
use crate::engine::search::Incumbent;
use crate::engine::{BranchEnd, Effort, Line};
use crate::job::Feature;
use crate::model::words;
use crate::problems::cut::bounds::{self, Bound};
use crate::problems::cut::settings::NODES;
use crate::problems::{Algorithm, Guarantee, Halt, Promise};

const KEEP: Line = Line("keep");
const GO_BACK: Line = Line("go back");
const CUT: Line = Line("cut");
const OPEN: Line = Line("open");

const NO_FEWER_BARS: BranchEnd = BranchEnd::Cut {
    number: 0,
    reason: "no fewer bars than the best",
};

/// The nodes that can be watched one by one. More show more of the search, in a longer recording.
const MOST_WATCHED_NODES: u64 = 1500;

/// Reading the clock costs more than a node. Reading it less often makes the search stop later.
const NODES_BETWEEN_CLOCK_READINGS: u64 = 256;

pub const BRANCH: Algorithm = Algorithm {
    id: "branch",
    name: "Branch and bound",
    idea: "Starts from best fit decreasing, then fills one bar after another in every way, until \
           it has tried all or meets its node limit.",
    source: "Osokin, Alimov and Sytdykov",
    guarantee: Some(Guarantee::formula("11/9 OPT + 4; exact if it finishes").exact()),
    promise: |_| Promise::new("11/9 OPT + 4", 11.0 / 9.0, 4.0),
    online: false,
    features: &[Feature::SEARCH, Feature::TREE, NODES.feature()],
    pseudocode: &[
        (Line::START, "best = best fit decreasing"),
        (Line::UNNAMED, "search:"),
        (KEEP, "  if all is cut: keep it as the best"),
        (GO_BACK, "  if as many bars as the best: go back"),
        (Line::UNNAMED, "  for each length that fits the bar:"),
        (CUT, "    cut it, and search on"),
        (OPEN, "  if none fits: start a bar, search on"),
        (Line::LAY_OUT, "lay out the best plan"),
    ],
    method: &Method(search),
};

fn search(material: &Material, saw: &mut Saw) -> Result<Option<Bound>, Halt> {
    let order = Order::of(material);
    let supply = material.only_supply();
    let first = best_fit_decreasing(&order);
    let bars = words::counted(first.len(), "bar");
    let how = format!("for which best fit decreasing needs {bars}");
    saw.announce(Line::START, &how);

    let budget = saw.budget.clone();
    let first_cost = order.cost(&first);
    let bound = bounds::quick(&order).value;
    let best = Incumbent::new(&budget, first, first_cost, bound, shown_cost);
    let effort = if first_cost <= bound {
        Effort {
            finished: true,
            nodes: 0,
        }
    } else {
        Tree::new(material, &order, &best, saw).explore()
    };
    let cost = best.value();
    if effort.finished {
        best.raise_bound(cost);
    }

    // The search takes no notice of the stock's count. Each entry of its plan is one bar.
    let mut plan = best.into_best();
    let has_enough_bars = plan.len() <= supply.count as usize;
    plan.truncate(supply.count as usize);
    saw.clear();
    saw.keep_history_of_plans(&order);
    saw.board.step(Line::LAY_OUT, |_| closing_sentence(effort));
    saw.lay_out(&order, &plan)?;
    saw.board.note_search(effort.finished, effort.nodes);
    let is_proven = effort.finished && has_enough_bars;
    Ok(is_proven.then_some(Bound::new(cost, "the search finished")))
}

fn closing_sentence(effort: Effort) -> String {
    let nodes = words::counted(effort.nodes as usize, "node");
    if !effort.finished {
        format!("The search was cut short after {nodes}, so there may be a better plan.")
    } else if effort.nodes == 0 {
        "That meets the lower bound, so there is nothing to search for.".into()
    } else {
        format!("The search finished after {nodes}, so the best plan is optimal.")
    }
}

/// The first plan, with an entry for each bar.
fn best_fit_decreasing(order: &Order) -> Plan {
    struct Bar {
        remaining: i64,
        kinds: Vec<usize>,
    }

    let mut best_fit = BestFit::default();
    let mut bars = Vec::new();
    for (kind, &size) in order.sizes.iter().enumerate() {
        for _ in 0..order.counts[kind] {
            let index = best_fit.choose(size).unwrap_or(bars.len());
            if index == bars.len() {
                bars.push(Bar {
                    remaining: order.supplies[ONLY_SUPPLY].capacity,
                    kinds: Vec::new(),
                });
            }
            let bar = &mut bars[index];
            bar.remaining -= size;
            bar.kinds.push(kind);
            best_fit.set_remaining(index, bar.remaining);
        }
    }
    bars.into_iter()
        .map(|bar| Pattern::of(ONLY_SUPPLY, bar.kinds).times(1))
        .collect()
}

/// A piece that the search has cut.
#[derive(Clone, Copy)]
struct Choice {
    kind: usize,
    bar: usize,
    /// What is left of the bar after it.
    remaining: i64,
    starts_bar: bool,
}

/// The depth-first search. It keeps its own stack, as it goes as deep as there are pieces.
struct Tree<'t, 's, 'a> {
    order: &'t Order,
    supply: Supply,
    best: &'t Incumbent<'t, Plan>,
    saw: &'t mut Saw<'s, 'a>,
    /// Every piece, longest first.
    pieces: Vec<Piece>,
    /// Where each kind starts among those.
    first_ranks: Vec<usize>,
    /// The choices that lead to the current node.
    path: Vec<Choice>,
    /// How many pieces of each kind are not on the path.
    uncut: Vec<u32>,
    /// The number of bars in the best plan.
    fewest_bars: usize,
    nodes: u64,
    node_limit: u64,
    /// Up to this many nodes, the path is cut on the board too.
    watched_nodes: u64,
}

impl<'t, 's, 'a> Tree<'t, 's, 'a> {
    fn new(
        material: &Material,
        order: &'t Order,
        best: &'t Incumbent<'t, Plan>,
        saw: &'t mut Saw<'s, 'a>,
    ) -> Self {
        let supply = order.supplies[ONLY_SUPPLY];
        let fewest_bars = best.read(Vec::len);
        // The board cannot show more bars than the stock has.
        let is_shown = saw.board.trace.is_watching() && fewest_bars <= supply.count as usize;
        Self {
            order,
            supply,
            best,
            pieces: material.decreasing(),
            first_ranks: order.first_ranks(),
            path: Vec::new(),
            uncut: order.counts.clone(),
            fewest_bars,
            nodes: 0,
            node_limit: saw.board.options.nodes,
            watched_nodes: if is_shown { MOST_WATCHED_NODES } else { 0 },
            saw,
        }
    }

    fn explore(mut self) -> Effort {
        // The first kind to try next. It is 0 at a new node, and more after going back.
        let mut first_kind = 0;
        let finished = loop {
            if let Some(choice) = self.next_choice(first_kind) {
                if !self.may_visit_node() {
                    break false;
                }
                self.go_down(choice);
                first_kind = 0;
                continue;
            }
            if self.path.len() == self.pieces.len() && self.bar_count() < self.fewest_bars {
                self.keep_as_best();
                if self.best.value() <= self.best.bound() {
                    break true;
                }
            } else if first_kind == 0 && self.is_watched() {
                self.show_dead_end();
            }
            let Some(undone) = self.go_back() else {
                break true;
            };
            // The longest piece must go somewhere, so a new bar has no other start to try.
            first_kind = if undone.starts_bar {
                self.uncut.len()
            } else {
                undone.kind + 1
            };
        };
        Effort {
            finished,
            nodes: self.nodes,
        }
    }

    fn bar_count(&self) -> usize {
        self.path.last().map_or(0, |last| last.bar + 1)
    }

    fn is_watched(&self) -> bool {
        self.nodes <= self.watched_nodes
    }

    fn may_visit_node(&self) -> bool {
        if self.nodes >= self.node_limit {
            return false;
        }
        let budget = &self.saw.budget;
        let must_ask =
            self.nodes.is_multiple_of(NODES_BETWEEN_CLOCK_READINGS) || budget.is_repeatable();
        !must_ask || budget.allows(self.nodes)
    }

    /// The longest piece from `first_kind` on that fits the last bar. If none fits at a new node,
    /// the longest of all starts a bar, as long as that can still beat the best plan.
    fn next_choice(&self, first_kind: usize) -> Option<Choice> {
        let bars = self.bar_count();
        if bars >= self.fewest_bars {
            return None;
        }
        let sizes = &self.order.sizes;
        let remaining = self.path.last().map_or(0, |last| last.remaining);
        let first_fitting = sizes.partition_point(|&size| size > remaining);
        if let Some(kind) = self.first_uncut(first_kind.max(first_fitting)) {
            return Some(Choice {
                kind,
                bar: bars - 1,
                remaining: remaining - sizes[kind],
                starts_bar: false,
            });
        }
        if first_kind > 0 || bars + 1 >= self.fewest_bars {
            return None;
        }
        let kind = self.first_uncut(0)?;
        Some(Choice {
            kind,
            bar: bars,
            remaining: self.supply.capacity - sizes[kind],
            starts_bar: true,
        })
    }

    fn first_uncut(&self, first_kind: usize) -> Option<usize> {
        (first_kind..self.uncut.len()).find(|&kind| self.uncut[kind] > 0)
    }

    fn go_down(&mut self, choice: Choice) {
        self.nodes += 1;
        if self.is_watched() {
            self.show_choice(choice);
        }
        self.uncut[choice.kind] -= 1;
        self.path.push(choice);
    }

    /// Takes back the last choice. It is `None` at the root.
    fn go_back(&mut self) -> Option<Choice> {
        let last = self.path.pop()?;
        self.uncut[last.kind] += 1;
        if self.is_watched() {
            self.saw.undo();
        }
        Some(last)
    }

    fn keep_as_best(&mut self) {
        let bars = self.bar_count();
        self.fewest_bars = bars;
        let cost = bars as i128 * i128::from(self.supply.cost);
        self.best.offer(cost, || self.plan());
        if self.is_watched() {
            self.saw.board.trace.end_branch(BranchEnd::Best);
            self.saw.board.step(KEEP, |_| {
                let bars = words::counted(bars, "bar");
                format!("All is cut from {bars}, the best so far.")
            });
        }
    }

    /// The path as a plan, with an entry for each bar.
    fn plan(&self) -> Plan {
        self.path
            .chunk_by(|one, next| one.bar == next.bar)
            .map(|bar| {
                let kinds = bar.iter().map(|choice| choice.kind).collect();
                Pattern::of(ONLY_SUPPLY, kinds).times(1)
            })
            .collect()
    }

    fn show_choice(&mut self, choice: Choice) {
        let Choice { kind, bar, .. } = choice;
        let already_cut = self.order.counts[kind] - self.uncut[kind];
        let piece = self.pieces[self.first_ranks[kind] + already_cut as usize];
        let number = self.saw.number(bar);
        let length = self.saw.board.length(piece.size);
        let label = format!("{length} on bar {number}");
        self.saw.board.trace.node(self.path.len(), &label, None);
        if choice.starts_bar {
            self.saw.open(ONLY_SUPPLY);
            self.saw.cut(bar, piece);
            self.saw.board.step(OPEN, |board| {
                format!("{} starts bar {number}.", board.last_item())
            });
        } else {
            self.saw.cut(bar, piece);
            self.saw.board.step(CUT, |board| {
                format!("{} is tried on bar {number}.", board.last_item())
            });
        }
    }

    fn show_dead_end(&mut self) {
        let fewest = self.fewest_bars;
        self.saw.board.trace.end_branch(NO_FEWER_BARS);
        self.saw.board.step(GO_BACK, |_| {
            format!("A further bar would make {fewest}, no fewer than the best: go back.")
        });
    }
}
