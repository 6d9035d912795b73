//! The filter problem: a duct to be covered by a grid of catalogue filters.

use crate::model::{Amount, Length};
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
    /// The air that goes through, in m³/h. It does not change the bank.
    pub airflow: Option<Amount>,
    /// The face velocity above which to warn, in m/s.
    pub velocity_limit: Amount,
    /// The width of the profiles that the bank's frame is made of.
    pub profile_width: Length,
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
        }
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
}

impl Question for Duct {
    fn dimensions(&self) -> usize {
        2
    }
}
