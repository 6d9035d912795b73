//! The filter problem: a duct to be covered by a grid of catalogue filters.

mod air;
mod running;
mod stage;

pub use self::air::{ALLOWANCE, Drops, SECONDS_IN_AN_HOUR, Sums};
pub use self::running::Running;
pub use self::stage::{Stage, classes, on_offer};
use crate::model::{Amount, Input, Item, Length, limits};
use crate::problems::Question;

/// 500 feet a minute in m/s: the face velocity that filters are commonly rated at.
const USUAL_VELOCITY_LIMIT: Amount = Amount(Length::from_millionths(2_540_000));

/// A duct, and what its filter bank must do. The problem's items are the catalogue: any number of
/// each may be used, and a count of 0 switches a size off.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Duct {
    /// The inner width and height.
    pub size: [Length; 2],
    /// The least share of the duct that the filters' cells must cover, in percent.
    pub coverage: Amount,
    /// What is to be least. A tie goes to the greater coverage.
    pub minimize: Minimize,
    /// Whether to refuse a bank to which the catalogue could add a row.
    pub full_rows: bool,
    /// Whether to refuse a bank to which the catalogue could add a column.
    pub full_columns: bool,
    /// Whether the bank sits in the middle of the duct, and not in its lower left corner.
    pub centred: bool,
    /// The air that goes through, in m³/h. Unless the bank must keep within its limits, it is only
    /// checked.
    pub airflow: Option<Amount>,
    /// The greatest face velocity, on the area of the cells, in m/s.
    pub velocity_limit: Amount,
    /// The width of the profiles that the bank's frame is made of.
    pub profile_width: Length,
    /// Whether a bank meets the demand only if it keeps to the velocity limit and its rated flow.
    pub within_limits: bool,
    /// Whether the size is to be found: that of the best bank within its limits, with its margins.
    /// The size, the coverage and the fullness then have no part. The layout's containers tell
    /// what was found.
    pub finds_size: bool,
    /// The greatest width and height of a duct that is found, or suggested in the place of this
    /// one.
    pub max_size: [Option<Length>; 2],
    /// The class of each bank, in the order in which the air meets them. Each bank is a container
    /// of the layout. With no class there is one bank.
    pub stages: Vec<String>,
    /// What the energy and the cost over the years rest on.
    pub running: Running,
}

impl Duct {
    /// A duct of that size, to be covered to `coverage` percent by the fewest filters.
    pub fn new(
        width: impl Into<Length>,
        height: impl Into<Length>,
        coverage: impl Into<Amount>,
    ) -> Self {
        Self {
            size: [width.into(), height.into()],
            coverage: coverage.into(),
            minimize: Minimize::Count,
            full_rows: false,
            full_columns: false,
            centred: true,
            airflow: None,
            velocity_limit: USUAL_VELOCITY_LIMIT,
            profile_width: Length::ZERO,
            within_limits: false,
            finds_size: false,
            max_size: [None; 2],
            stages: Vec::new(),
            running: Running::default(),
        }
    }

    /// The airflow in m³/h, if the bank must keep within its limits at one.
    pub(crate) fn binding_airflow(&self) -> Option<f64> {
        let flow = self.airflow?.to_f64();
        (self.within_limits || self.finds_size).then_some(flow)
    }

    /// What a filter adds to a bank, in the respects that decide among banks. Less is better in
    /// each, and one that does not count is 0.
    pub(crate) fn burdens(&self, filter: &Item) -> [i64; 3] {
        let sums = Sums::of(filter);
        let if_so = |counts: bool, burden: i64| if counts { burden } else { 0 };
        [
            if_so(self.minimize != Minimize::Count, sums.cost),
            if_so(self.binding_airflow().is_some(), -sums.rated),
            if_so(self.minimize == Minimize::LifeCost, -sums.conductance),
        ]
    }

    /// The same task for a duct of a given size. One that was found was made for its banks, so it
    /// stays without a demand on their coverage or their fullness.
    pub(crate) fn with_size(&self, size: [Length; 2]) -> Self {
        let mut duct = self.clone();
        duct.size = size;
        if self.finds_size {
            duct.finds_size = false;
            duct.within_limits = true;
            duct.coverage = Amount::default();
            duct.full_rows = false;
            duct.full_columns = false;
        }
        duct
    }

    /// Whether a size keeps to the greatest width and height.
    pub(crate) fn allows(&self, size: [Length; 2]) -> bool {
        (0..2).all(|axis| self.max_size[axis].is_none_or(|most| size[axis] <= most))
    }

    /// The given size or, for one that is to be found, the largest that it may be.
    pub(crate) fn largest_size(&self, input: Input) -> [Length; 2] {
        if !self.finds_size {
            return self.size;
        }
        [0, 1].map(|axis| {
            let sides = on_offer(input.items).map(|(_, item)| item.footprint()[axis]);
            let pitch = sides.min().unwrap_or_default() + input.gap;
            let most = (pitch * limits::TIER - input.gap + input.margin * 2).min(Length::LIMIT);
            self.max_size[axis].map_or(most, |given| given.min(most))
        })
    }
}

/// The objective of a filter bank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Minimize {
    /// The number of filters.
    #[default]
    Count,
    /// The sum of their costs.
    Cost,
    /// What the filters of every change and the fan's energy cost over the years of [`Running`].
    LifeCost,
}

impl Question for Duct {
    fn dimensions(&self) -> usize {
        2
    }
}
