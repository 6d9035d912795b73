//! What filters add up to, and the pressure that the air loses in them.

use std::iter::Sum;
use std::ops::{Add, Mul};

use crate::model::{Amount, Item, Length};

/// Flows are in m³/h, and velocities in m/s.
pub const SECONDS_IN_AN_HOUR: f64 = 3600.0;

/// A velocity or a load is within its limit up to this multiple of it. Units are converted to six
/// decimals, and 2,000 cfm on 4 ft² must not count as more than 500 fpm.
pub const ALLOWANCE: f64 = 1.0 + 1e-6;

/// Pressure drop rises with this power of the flow. It is a common model, not a measurement.
const EXPONENT: f64 = 1.2;

/// What the filters of a bank add up to. What a catalogue leaves out counts as 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sums {
    pub count: i64,
    /// In millionths, as are the rest.
    pub cost: i64,
    /// The rated flow in m³/h.
    pub rated: i64,
    /// The flow in m³/h that a drop of 1 Pa drives through them. The filters stand side by side, so
    /// they share one drop and their conductances add up.
    pub conductance: i64,
}

impl Sums {
    pub fn of(item: &Item) -> Self {
        let filter = item.filter();
        let millionths = |amount: Option<Amount>| amount.map_or(0, Amount::millionths);
        let conductance = match (filter.airflow, filter.pressure_drop) {
            (Some(flow), Some(drop)) => flow.to_f64() / drop.to_f64().powf(1.0 / EXPONENT),
            _ => 0.0,
        };
        Self {
            count: 1,
            cost: millionths(filter.cost),
            rated: millionths(filter.airflow),
            conductance: Length::nearest(conductance).millionths(),
        }
    }

    /// The drop in Pa across the clean filters, at a flow in m³/h.
    pub fn clean_drop(&self, flow: f64) -> f64 {
        let conductance = Length::from_millionths(self.conductance.max(1)).to_f64();
        (flow / conductance).powf(EXPONENT)
    }
}

impl Add for Sums {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            cost: self.cost + other.cost,
            rated: self.rated + other.rated,
            conductance: self.conductance + other.conductance,
        }
    }
}

impl Mul<i64> for Sums {
    type Output = Self;

    fn mul(self, times: i64) -> Self {
        Self {
            count: self.count * times,
            cost: self.cost * times,
            rated: self.rated * times,
            conductance: self.conductance * times,
        }
    }
}

impl Sum for Sums {
    fn sum<I: Iterator<Item = Self>>(sums: I) -> Self {
        sums.fold(Self::default(), Add::add)
    }
}

/// The pressure drops of one bank, or of several in a row, in Pa.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Drops {
    pub clean: f64,
    /// The drop at which the filters are changed.
    pub at_change: f64,
}

impl Drops {
    /// The drop that the fan is sized on, and that the energy is worked out from.
    pub fn design(self) -> f64 {
        self.clean.midpoint(self.at_change)
    }
}

impl Sum for Drops {
    fn sum<I: Iterator<Item = Self>>(stages: I) -> Self {
        stages.fold(Self::default(), |sum, stage| Self {
            clean: sum.clean + stage.clean,
            at_change: sum.at_change + stage.at_change,
        })
    }
}
