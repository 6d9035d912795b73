//! What an algorithm from outside works with.

use std::fmt;

use super::FreeSpace;
use crate::engine::{Board, Budget, Control, Line, Options, Recording, Trace};
use crate::model::{Container, Cuboid, Layout, Length, Placement, Violation, limits};
use crate::problems::shared::definition::EqualContainers;
use crate::problems::shared::outside::{Author, PUT, assess, finished};
use crate::problems::shared::replay::where_the_last_item_is;
use crate::problems::shared::tracker::{Tracker, tracker};
use crate::problems::{Error, Problem, Solution, verify};

/// The layout that an algorithm of your own builds, with its free spaces kept up to date.
///
/// This algorithm puts each item into the first free space that holds it:
///
/// ```
/// use orthopack::{Cuboid, Item, Placement, Problem, Run, Strip};
///
/// let problem = Problem::new(Strip::new(10), [Item::new([6, 2]), Item::new([4, 5])]);
/// let run = Run::own(problem, |packer| {
///     for (row, item) in packer.problem().items.iter().enumerate() {
///         let spaces = packer.free_spaces();
///         if let Some(space) = spaces.iter().find(|space| space.holds(&item.size)) {
///             let cuboid = Cuboid::new(space.cuboid.position.clone(), item.size.clone());
///             packer.place(Placement::new(row, space.container, cuboid))?;
///         }
///     }
///     Ok(())
/// })?;
/// assert_eq!(run.solution().objective.to_string(), "5");
/// # Ok::<(), orthopack::Error>(())
/// ```
pub struct Packer<'a> {
    problem: &'a Problem,
    board: Board<'a>,
    tracker: Box<dyn Tracker>,
    container: Container,
    most_containers: usize,
}

impl<'a> Packer<'a> {
    /// The problem to solve.
    pub fn problem(&self) -> &'a Problem {
        self.problem
    }

    /// The containers and the placements so far. A strip gets its height when the algorithm ends.
    pub fn layout(&self) -> &Layout {
        self.board.layout()
    }

    /// The largest boxes of free room, which are also called potential containers.
    ///
    /// In strips they come lowest first and then leftmost. In bins they come bin by bin, and within
    /// a bin in its [load direction](crate::Bins::direction).
    pub fn free_spaces(&self) -> Vec<FreeSpace> {
        let cuboids = self.tracker.free_spaces(&self.board).into_iter();
        cuboids
            .filter_map(|(container, cuboid)| FreeSpace::usable(container, cuboid))
            .collect()
    }

    /// Opens a further bin, and returns its index.
    ///
    /// It gives `None` at the problem's limit on bins, and once there are as many bins as copies
    /// of items. Strips are all open from the start.
    pub fn open_container(&mut self) -> Option<usize> {
        let index = self.layout().containers.len();
        if index >= self.most_containers {
            return None;
        }
        self.tracker.open(&mut self.board, self.container.clone());
        Some(index)
    }

    /// Places one copy of an item, as one step. It need not lie in the corner of a free space.
    ///
    /// This fails only for a placement that cannot be drawn, such as one in a container that is
    /// not open. Overlaps and the other rules are checked when the algorithm ends.
    pub fn place(&mut self, placement: Placement) -> Result<(), Error> {
        self.put(placement)?;
        self.board.step(PUT, where_the_last_item_is);
        Ok(())
    }

    /// Likewise, with your own sentence for the step.
    pub fn place_saying(
        &mut self,
        placement: Placement,
        sentence: impl fmt::Display,
    ) -> Result<(), Error> {
        self.put(placement)?;
        self.board.step(PUT, |_| sentence.to_string());
        Ok(())
    }

    fn put(&mut self, placement: Placement) -> Result<(), Error> {
        let Some(violation) = self.hopeless(&placement) else {
            self.tracker.put(&mut self.board, placement);
            return Ok(());
        };
        let mut layout = self.layout().clone();
        layout.placements.push(placement);
        Err(rejection(layout, vec![violation]))
    }

    /// What is so wrong with a placement that the free spaces cannot be computed with it.
    fn hopeless(&self, placement: &Placement) -> Option<Violation> {
        let Cuboid { position, size } = &placement.cuboid;
        let index = self.layout().placements.len();
        let axes = self.problem.dimensions();
        let farthest = Length::ONE * limits::TOTAL_LENGTH;
        let is_well_formed = placement.item < self.problem.items.len()
            && placement.container < self.layout().containers.len()
            && position.len() == axes
            && size.len() == axes
            && size.iter().all(|&side| side > Length::ZERO);
        if !is_well_formed {
            Some(Violation::Malformed(index))
        } else if size.iter().any(|&side| side > Length::LIMIT) {
            Some(Violation::WrongSize(index))
        } else if position
            .iter()
            .any(|at| !(-farthest..=farthest).contains(at))
        {
            Some(Violation::Outside(index))
        } else {
            None
        }
    }
}

impl Packer<'_> {
    /// Checks the problem, runs the algorithm, and verifies what it has made.
    pub(super) fn run(
        problem: &Problem,
        algorithm: impl FnOnce(&mut Packer) -> Result<(), Error>,
    ) -> Result<(Solution, Recording), Error> {
        let faults = problem.faults();
        if !faults.is_empty() {
            return Err(Error::Invalid(faults));
        }
        let task = problem.task.interface();
        let Some(containers) = task.equal_containers() else {
            let kind = problem.kind().id();
            return Err(Error::Unsupported(format!(
                "a {kind} problem takes no algorithm of your own"
            )));
        };

        let options = Options::default();
        let budget = Budget::new(None, None, Control::default());
        let mut trace = Trace::watching();
        let board = Board::new(problem.input(), task, &options, &budget, &mut trace);
        let mut packer = Packer::new(problem, containers, board);
        algorithm(&mut packer)?;
        let elapsed = budget.elapsed();

        let layout = finished(problem, packer.board.into_layout());
        let violations = verify(problem, &layout);
        if !violations.is_empty() {
            return Err(rejection(layout, violations));
        }
        let solution = assess(problem, layout, Author::Caller, elapsed);
        Ok((solution, trace.into_recording().unwrap_or_default()))
    }

    fn new<'a>(problem: &'a Problem, containers: EqualContainers, board: Board<'a>) -> Packer<'a> {
        let mut packer = Packer {
            problem,
            tracker: tracker(problem.task.interface(), &board, &containers.size),
            board,
            container: containers.one(),
            most_containers: containers.usable(problem.input().copies()),
        };
        for _ in 0..containers.given {
            packer.open_container();
        }
        packer
            .board
            .step(Line::START, |_| "Nothing is placed yet.".into());
        packer
    }
}

impl fmt::Debug for Packer<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Packer")
            .field("layout", self.layout())
            .finish_non_exhaustive()
    }
}

fn rejection(layout: Layout, violations: Vec<Violation>) -> Error {
    let detail = violations[0].describe(&layout).to_string();
    Error::Rejected {
        violations,
        layout: Box::new(layout),
        detail,
    }
}
