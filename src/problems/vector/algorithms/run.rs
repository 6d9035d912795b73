//! What happens before and after any vector packing algorithm.

use super::Run;
use super::event::{Event, events};
use super::instance::Instance;
use super::packing::{Packed, Packing, bin_count};
use crate::engine::{Board, Line, Stopped};
use crate::model::{
    Container, Coordinates, Cuboid, Length, Placement, Unplaced, WhyUnplaced, words,
};
use crate::problems::vector::bounds::lower_bound;
use crate::problems::vector::task::Vector;
use crate::problems::{Answer, Facts, Problem};

/// The line that puts an item in a bin which is in use.
pub const JOIN: Line = Line("join");
/// The line that puts an item in an empty bin.
pub const START_BIN: Line = Line("start bin");
/// The line that takes an item out of its bin.
pub const LEAVE: Line = Line("leave");

pub fn solve(
    problem: &Problem,
    task: &Vector,
    method: Run,
    mut board: Board,
) -> Result<Answer, Stopped> {
    let instance = Instance::new(problem, task);
    let outcome = method(&instance, &board)?;
    board.keep_history(|board, earlier| {
        lay_out(&instance, earlier, board);
    });
    let fill = lay_out(&instance, &outcome.packing, &mut board);

    let mut layout = board.into_layout();
    for &item in &instance.oversized {
        layout.unplaced.push(Unplaced {
            item,
            count: problem.items[item].count,
            reason: WhyUnplaced::LargerThanBin,
        });
    }

    let mut bound = lower_bound(&instance);
    bound.raise(outcome.proven_bins, "a full search");
    // The guarantees that can be checked on one input are for a single resource.
    let facts = (task.capacity.len() == 1).then(Facts::default);
    let bins = bin_count(&outcome.packing);
    Ok(Answer {
        facts,
        fill: Some(fill),
        ..Answer::new(layout, bins, bound.bins, bound.reason)
    })
}

/// Puts a packing on the board, one event a step. Returns the bins' mean fill at the fullest
/// moment.
fn lay_out(instance: &Instance, packing: &Packing, board: &mut Board) -> f64 {
    let capacity = &instance.task.capacity;
    board.step(Line::START, |_| {
        let items = words::counted(packing.len(), "item");
        format!("{items} to place, in bins of {capacity}.")
    });

    let mut playback = Playback::new(instance);
    for event in events(instance.problem, packing.iter().map(|packed| packed.item)) {
        playback.show(event, packing[event.index], board);
    }

    // Items that are always there come first, so the last one tells whether any come and go.
    let has_stays = packing
        .last()
        .is_some_and(|packed| instance.arrival(packed.item).is_some());
    let bins = playback.bins.len();
    if has_stays {
        board.note_packed(playback.most_packed);
        board.step(Line::START, |_| {
            let bins = words::counted(bins, "bin");
            format!("This is the first moment with {bins} in use, the most at once.")
        });
    }
    playback.most_packed / bins.max(1) as f64
}

/// What a bin holds at one moment.
struct Bin {
    load: Coordinates,
    items: i64,
}

/// The state of the bins while a packing's events are shown.
struct Playback<'a> {
    instance: &'a Instance<'a>,
    bins: Vec<Bin>,
    bins_in_use: usize,
    /// The number of bins that the items present would fill, as a mean over the resources.
    packed: f64,
    most_packed: f64,
}

impl<'a> Playback<'a> {
    fn new(instance: &'a Instance<'a>) -> Self {
        Self {
            instance,
            bins: Vec::new(),
            bins_in_use: 0,
            packed: 0.0,
            most_packed: 0.0,
        }
    }

    /// Lets a copy arrive or leave, as one step.
    fn show(&mut self, event: Event, Packed { item, bin }: Packed, board: &mut Board) {
        let row = &self.instance.problem.items[item];
        if bin == self.bins.len() {
            self.open_bin(board);
        }
        if event.sign == Event::ARRIVES {
            let cuboid = Cuboid::new(self.bins[bin].load.clone(), row.size.clone());
            board.put(Placement::new(item, bin, cuboid));
        }
        let (line, verb) = if event.sign == Event::LEAVES {
            (LEAVE, "leaves")
        } else if self.bins[bin].items == 0 {
            (START_BIN, "starts")
        } else {
            (JOIN, "joins")
        };

        self.count(item, bin, event.sign);
        board.note_packed(self.packed);
        board.step(line, |_| {
            let what = format!("{} ({}) {verb} bin {}", row.title(item), row.size, bin + 1);
            match event.time {
                Some(time) => format!("Time {time}: {what}; {} in use.", self.bins_in_use),
                None => format!("{what}, which then holds {}.", self.bins[bin].load),
            }
        });
    }

    fn open_bin(&mut self, board: &mut Board) {
        let capacity = &self.instance.task.capacity;
        board.open(Container::new(capacity.clone()));
        self.bins.push(Bin {
            load: capacity.iter().map(|_| Length::ZERO).collect(),
            items: 0,
        });
    }

    /// Adds an item to a bin and to the totals, or takes it away, by the sign of its event.
    fn count(&mut self, item: usize, bin: usize, sign: i64) {
        let instance = self.instance;
        let bin = &mut self.bins[bin];
        for (load, &size) in bin.load.iter_mut().zip(instance.size(item).iter()) {
            *load += size * sign;
        }
        if bin.items == 0 {
            self.bins_in_use += 1;
        }
        bin.items += sign;
        if bin.items == 0 {
            self.bins_in_use -= 1;
        }

        let resources = instance.task.capacity.len() as f64;
        self.packed += sign as f64 * instance.shares(item).sum::<f64>() / resources;
        self.most_packed = self.most_packed.max(self.packed);
    }
}
