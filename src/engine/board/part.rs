//! Some rows of a job, solved in containers of their own as if they were all there is.

use std::mem;

use super::Board;
use crate::engine::{Budget, Detour, Options, Pin};
use crate::model::{Input, Layout, Placement};

/// Where a board's items and containers stand in the whole job. The default is the whole itself.
#[derive(Clone, Copy, Default)]
pub struct Part<'a> {
    /// For each of its items, the row of the job, in ascending order.
    rows: Option<&'a [usize]>,
    pub containers_before: usize,
    pub placements_before: usize,
}

impl Part<'_> {
    pub fn row(self, item: usize) -> usize {
        self.rows.map_or(item, |rows| rows[item])
    }

    pub fn container(self, container: usize) -> usize {
        self.containers_before + container
    }

    pub fn placement(self, placement: &Placement) -> Placement {
        Placement::new(
            self.row(placement.item),
            self.container(placement.container),
            placement.cuboid.clone(),
        )
    }

    /// Adds a layout of this part to that of the parts before it.
    fn add(self, own: Layout, whole: &mut Layout) {
        whole.containers.extend(own.containers);
        for placement in &own.placements {
            whole.placements.push(self.placement(placement));
        }
    }

    /// The options of the whole job, with its rows, placements and containers counted as here.
    fn options(self, whole: &Options) -> Options {
        let item_of = |row: &usize| self.rows?.binary_search(row).ok();
        let own_detour = |detour: &Detour| {
            Some(Detour::new(
                detour.placement.checked_sub(self.placements_before)?,
                detour.container.checked_sub(self.containers_before)?,
                detour.position.clone(),
            ))
        };
        let own_pin = |pin: &Pin| {
            Some(Pin {
                item: item_of(&pin.item)?,
                ..pin.clone()
            })
        };
        Options {
            pins: whole.pins.iter().filter_map(own_pin).collect(),
            string: whole.string.iter().filter_map(item_of).collect(),
            detours: whole.detours.iter().filter_map(own_detour).collect(),
            ..whole.clone()
        }
    }
}

impl Board<'_> {
    /// Gives `work` an empty board with only those rows, and adds what it lays out to this one.
    /// Whoever watches sees the rows and the containers under their numbers in the whole job.
    pub fn solve_part<T>(
        &mut self,
        rows: &[usize],
        budget: &Budget,
        work: impl FnOnce(&mut Board) -> T,
    ) -> T {
        let part = Part {
            rows: Some(rows),
            containers_before: self.layout.containers.len(),
            placements_before: self.layout.placements.len(),
        };
        let items: Vec<_> = rows
            .iter()
            .map(|&row| self.input.items[row].clone())
            .collect();
        let input = Input {
            items: &items,
            ..self.input
        };
        let options = part.options(self.options);
        let mut board = Board {
            part,
            totals: self.totals,
            ..Board::new(input, self.meter, &options, budget, self.trace)
        };
        let earlier_before = board.trace.earlier_layouts().len();
        let outcome = work(&mut board);
        for earlier in &mut board.trace.earlier_layouts()[earlier_before..] {
            let own = mem::replace(&mut earlier.layout, self.layout.clone());
            part.add(own, &mut earlier.layout);
        }

        self.totals = board.totals;
        self.has_taken_detours |= board.has_taken_detours;
        part.add(board.layout, &mut self.layout);
        outcome
    }

    /// The number by which the user knows a container.
    pub fn container_number(&self, container: usize) -> usize {
        self.part.container(container) + 1
    }
}
