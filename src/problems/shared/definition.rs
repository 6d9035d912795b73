//! The one interface between a problem and the command line, the files and the window.

use super::algorithm::Algorithm;
use super::check::Checked;
use super::page::PageLayout;
use super::report::Reported;
use super::solved::Drawn;
use crate::engine::Meter;
use crate::job::{Feature, Form, InJob};
use crate::model::{Container, Coordinates, Item, Length, Measure, Unit, Verifier, WhyUnplaced};
use crate::problems::ProblemKind;

/// What is known of a problem before there is a task. It is the `DEFINITION` of its folder.
pub struct Definition {
    /// Its settings and columns.
    pub form: &'static Form,
    /// Its algorithms, in the order in which they are offered.
    pub algorithms: fn() -> Vec<Algorithm>,
    /// The id of a fast algorithm whose bound is as good as any that comes without a search.
    pub quick_algorithm: &'static str,
    /// What the user's own program is trusted with, if its form has a setting for one.
    pub program_features: &'static [Feature],
    /// What the objective of a result may count, if the result does not bring its job. The
    /// likeliest comes first, since a wrong objective is held against that.
    pub measures: &'static [Measure],
    /// Whether some of its tasks ask for the most of something, and not for the least.
    pub may_maximize: bool,
    /// The lists of items that are built in, if its items are a catalogue.
    pub catalogues: Option<&'static Catalogues>,
    pub command: CommandHelp,
    /// The title of its printed report.
    pub report_title: &'static str,
    pub page: &'static PageLayout,
}

/// The words of a problem's command.
pub struct CommandHelp {
    /// What the command does.
    pub about: &'static str,
    /// What its input file holds.
    pub table: &'static str,
}

/// Lists of items that are built into the program.
pub struct Catalogues {
    pub all: &'static [Catalogue],
    /// The one that a job has unless the user gives another.
    pub usual: &'static Catalogue,
}

impl Catalogues {
    /// The first that is metric, or in inches, as that unit is.
    pub fn suiting(&self, unit: Unit) -> &'static Catalogue {
        let mut all = self.all.iter();
        let suitable = all.find(|catalogue| catalogue.unit.is_us() == unit.is_us());
        suitable.unwrap_or(self.usual)
    }
}

pub struct Catalogue {
    pub id: &'static str,
    pub name: &'static str,
    pub unit: Unit,
    /// Its table, as CSV.
    pub text: &'static str,
}

/// The shape of what a task asks.
pub trait Question {
    /// The number of sides that an item has.
    fn dimensions(&self) -> usize;

    /// Whether more is better. The bound is then an upper one, and leaving items out is no failure.
    fn maximizes(&self) -> bool {
        false
    }

    /// Whether the containers have no top, so that they all share one height.
    fn has_open_top(&self) -> bool {
        false
    }

    /// The axes in the order in which positions are compared.
    fn load_axes(&self) -> Vec<usize> {
        (0..self.dimensions()).rev().collect()
    }

    /// The containers that an algorithm from outside gets, if the task can be left to one.
    fn equal_containers(&self) -> Option<EqualContainers> {
        None
    }

    /// The kinds of container that the user's program may take for one material. The first is for a
    /// program that does not choose, and holds whatever any of them does.
    fn containers_for(&self, _material: &str) -> Vec<EqualContainers> {
        self.equal_containers().into_iter().collect()
    }

    /// Why an item is left out that fits none of those containers.
    fn why_unfit(&self, _item: &Item) -> WhyUnplaced {
        WhyUnplaced::LargerThanBin
    }
}

/// Containers of one size, into which items may go anywhere.
pub struct EqualContainers {
    /// The sides, margins included. An open top has a height of 0.
    pub size: Coordinates,
    /// How many are there from the start.
    pub given: u32,
    /// How many there may be in all.
    pub most: Option<u32>,
    /// The row of the stock that they come from.
    pub stock: Option<usize>,
    /// What one adds to the objective.
    pub cost: Length,
}

impl EqualContainers {
    /// How many a list of that many items can have. The problem's checks have made sure that sums
    /// over so many do not overflow.
    pub fn usable(&self, copies: usize) -> usize {
        let of_any_use = copies.max(self.given as usize);
        of_any_use.min(self.most.map_or(usize::MAX, |most| most as usize))
    }

    pub fn one(&self) -> Container {
        Container {
            stock: self.stock,
            ..Container::new(self.size.clone())
        }
    }
}

/// All that can be asked of a task. Each part has its file in the problem's folder:
///
/// | File | Trait |
/// | --- | --- |
/// | `task.rs` | [`Question`] |
/// | `settings.rs` | [`InJob`] |
/// | `check.rs` | [`Checked`] |
/// | `verify.rs` | [`Verifier`] |
/// | `scene.rs` | [`Drawn`] |
/// | `report.rs` | [`Reported`] and [`Meter`] |
pub trait Interface: Question + InJob + Checked + Verifier + Drawn + Reported + Meter {}

impl<T: Question + InJob + Checked + Verifier + Drawn + Reported + Meter> Interface for T {}

impl ProblemKind {
    pub(crate) fn from_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.id() == id)
    }

    pub(crate) fn form(self) -> &'static Form {
        self.definition().form
    }

    pub(crate) fn page(self) -> &'static PageLayout {
        self.definition().page
    }
}
