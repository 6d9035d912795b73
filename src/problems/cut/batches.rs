//! A cutting plan as the workshop sees it: patterns, saw cuts, offcuts and scrap.

use std::collections::HashMap;

use super::task::Cut;
use crate::model::{Container, Layout, Length};
use crate::problems::{Problem, Solved};

/// Bars that are all cut alike.
#[derive(Debug)]
pub struct Batch {
    /// The first of them, as an index of the layout's containers.
    pub container: usize,
    /// The number of the first, from 1, when bars are counted batch by batch.
    pub number: usize,
    /// How many there are.
    pub bars: usize,
    /// The first bar's placements, from its start.
    pub placements: Vec<usize>,
    pub rest: Rest,
    /// The saw cuts in one bar.
    pub cuts: usize,
}

impl Batch {
    /// The material of its pieces; it may be empty.
    pub fn material<'a>(&self, problem: &'a Problem, layout: &Layout) -> &'a str {
        match self.placements.first() {
            Some(&first) => problem.items[layout.placements[first].item].material(),
            None => "",
        }
    }
}

/// What is left of a bar after its last kerf and before its far trim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rest {
    pub start: Length,
    pub length: Length,
    /// Whether it is long enough to keep.
    pub is_offcut: bool,
}

impl Rest {
    /// `end` is where the last piece ends, if there is one.
    pub fn of(problem: &Problem, cut: &Cut, bar: &Container, end: Option<Length>) -> Self {
        let start = end.map_or(problem.margin, |end| end + problem.gap);
        let length = (bar.size[0] - problem.margin - start).max(Length::ZERO);
        Self {
            start,
            length,
            is_offcut: length > Length::ZERO && length >= cut.least_offcut,
        }
    }
}

/// The batches, in the order of their first bars.
pub fn batches(problem: &Problem, cut: &Cut, layout: &Layout) -> Vec<Batch> {
    let mut batches: Vec<Batch> = Vec::new();
    let mut batch_of_pattern = HashMap::new();
    for (container, placements) in placements_by_bar(layout).into_iter().enumerate() {
        let bar = &layout.containers[container];
        let items: Vec<usize> = placements
            .iter()
            .map(|&index| layout.placements[index].item)
            .collect();
        let end = placements
            .last()
            .map(|&index| layout.placements[index].cuboid.end(0));
        let pattern = (bar.stock, items, end);
        let batch = *batch_of_pattern.entry(pattern).or_insert(batches.len());
        if let Some(known) = batches.get_mut(batch) {
            known.bars += 1;
            continue;
        }
        batches.push(Batch {
            container,
            number: 0,
            bars: 1,
            rest: Rest::of(problem, cut, bar, end),
            cuts: saw_cuts(problem, bar, placements.len(), end),
            placements,
        });
    }

    let mut next_number = 1;
    for batch in &mut batches {
        batch.number = next_number;
        next_number += batch.bars;
    }
    batches
}

/// The batches of a solution, which were worked out when it was made.
pub fn batches_of(solved: &Solved) -> &[Batch] {
    solved.analysis.get::<Vec<_>>().map_or(&[], Vec::as_slice)
}

/// For each bar, the indices of its placements, from its start.
fn placements_by_bar(layout: &Layout) -> Vec<Vec<usize>> {
    let mut bars = vec![Vec::new(); layout.containers.len()];
    for (index, placement) in layout.placements.iter().enumerate() {
        bars[placement.container].push(index);
    }
    // The user's program need not fill a bar from its start.
    for bar in &mut bars {
        bar.sort_by_key(|&index| layout.placements[index].cuboid.position[0]);
    }
    bars
}

/// The saw cuts in a bar with that many pieces, the last of which ends at `end`.
fn saw_cuts(problem: &Problem, bar: &Container, pieces: usize, end: Option<Length>) -> usize {
    let mut cuts = pieces;
    // A trim needs a cut before the first piece.
    if problem.margin > Length::ZERO {
        cuts += 1;
    }
    // A piece that ends with the bar needs no cut there.
    if end == Some(bar.size[0]) {
        cuts -= 1;
    }
    cuts
}
