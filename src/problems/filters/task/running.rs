//! What a bank costs to run.

use super::air::{SECONDS_IN_AN_HOUR, Sums};
use super::{Duct, Stage};
use crate::model::{Amount, Length};

const MONTHS_IN_A_YEAR: u32 = 12;
const WATTS_IN_A_KILOWATT: f64 = 1000.0;

/// A stage's cost over the years counts as no more than this, so that their sum cannot overflow.
const GREATEST_COST: f64 = 1e11;

/// The assumptions behind the energy and the cost over the years.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Running {
    /// The years over which costs are added up.
    pub years: u32,
    /// The hours a year for which the fan runs.
    pub hours: Amount,
    /// The price of a kWh.
    pub energy_price: Amount,
    /// The share of the fan's power that reaches the air, in percent.
    pub fan_efficiency: Amount,
    /// The months between two changes of the first stage's filters.
    pub first_change: u32,
    /// Likewise, for each later stage.
    pub later_change: u32,
}

impl Default for Running {
    /// The hours and the efficiency are those at which Eurovent 4/21 rates filters.
    fn default() -> Self {
        Self {
            years: 10,
            hours: 6000.into(),
            energy_price: Amount(Length::nearest(0.2)),
            fan_efficiency: 50.into(),
            first_change: 12,
            later_change: 24,
        }
    }
}

impl Running {
    /// The price of a kWh, with cents at least.
    pub(crate) fn shown_price(&self) -> String {
        let with_cents = format!("{:.2}", self.energy_price.to_f64());
        if with_cents.parse() == Ok(self.energy_price) {
            with_cents
        } else {
            self.energy_price.to_string()
        }
    }

    /// The kWh a year that drive a flow in m³/h against a drop in Pa.
    pub(crate) fn energy(&self, flow: f64, drop: f64) -> f64 {
        let air_power = flow / SECONDS_IN_AN_HOUR * drop / WATTS_IN_A_KILOWATT;
        air_power * self.hours.to_f64() / (self.fan_efficiency.to_f64() / 100.0)
    }

    /// What that many kWh a year cost over all the years.
    pub(crate) fn energy_cost(&self, energy: f64) -> f64 {
        energy * self.energy_price.to_f64() * f64::from(self.years)
    }

    /// How many sets of filters a stage uses up, the first one included.
    pub(crate) fn sets(&self, stage: &Stage) -> u32 {
        let months = if stage.index == 0 {
            self.first_change
        } else {
            self.later_change
        };
        (self.years * MONTHS_IN_A_YEAR).div_ceil(months)
    }
}

impl Duct {
    /// What a stage's filters and their energy cost over the years, to the cent. It never falls as
    /// the filters' cost rises, and never rises with their conductance.
    pub(crate) fn life_cost(&self, stage: &Stage, sums: &Sums) -> Length {
        if sums.count == 0 {
            return Length::ZERO;
        }
        let running = &self.running;
        let flow = self.airflow.unwrap_or_default().to_f64();
        let drop = stage.drops(sums.clean_drop(flow)).design();
        let energy = running.energy_cost(running.energy(flow, drop));
        let filters = Length::from_millionths(sums.cost).to_f64() * f64::from(running.sets(stage));
        let cents = ((filters + energy).min(GREATEST_COST) * 100.0).round() as i64;
        Length::from_millionths(cents * (Length::ONE.millionths() / 100))
    }
}
