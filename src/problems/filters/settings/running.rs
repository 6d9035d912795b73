//! The settings that the energy and the cost over the years rest on.

use crate::job::values::Read;
use crate::job::{InJob, Job, Kind, Reader, Section, Syntax, Typed, syntax, values};
use crate::model::{Amount, Length};
use crate::problems::filters::task::Running;

pub const YEARS: Typed<u32> = Typed::new(
    "years",
    "Years",
    syntax::SMALL_WHOLE,
    "The years over which filters and energy are added up",
)
.by_default(|| Running::default().years)
.in_section(Section::RunningCosts);

pub const HOURS: Typed<Amount> = Typed::new(
    "hours",
    "Fan runs",
    syntax::amount("h/year"),
    "The hours a year for which the fan runs",
)
.by_default(|| Running::default().hours)
.in_section(Section::RunningCosts);

pub const ENERGY_PRICE: Typed<Amount> = Typed::new(
    "energy-price",
    "Energy",
    syntax::amount("per kWh"),
    "The price of a kWh; the default is an example",
)
.by_default(|| Running::default().energy_price)
.in_section(Section::RunningCosts);

const EFFICIENCY: Syntax<Amount> = Syntax {
    read: |text, _| efficiency(text),
    ..syntax::amount("%")
};

pub const FAN_EFFICIENCY: Typed<Amount> = Typed::new(
    "fan-efficiency",
    "Efficiency",
    EFFICIENCY,
    "The share of the fan's power that reaches the air, as 50 percent or as 0.5",
)
.by_default(|| Running::default().fan_efficiency)
.in_section(Section::RunningCosts);

const MONTHS: Syntax<u32> = Syntax {
    kind: Kind::Number("months a set"),
    ..syntax::SMALL_WHOLE
};

pub const FIRST_CHANGE: Typed<u32> = Typed::new(
    "change-months",
    "1st stage",
    MONTHS,
    "The months between two changes of the first stage's filters",
)
.by_default(|| Running::default().first_change)
.in_section(Section::RunningCosts);

pub const LATER_CHANGE: Typed<u32> = Typed::new(
    "later-change-months",
    "2nd stage",
    MONTHS,
    "The months between two changes of the filters of the second stage, and of later ones",
)
.by_default(|| Running::default().later_change)
.in_section(Section::RunningCosts);

/// A percentage. No fan is as poor as 1 %, so a number up to 1 is a share.
fn efficiency(text: &str) -> Read<Amount> {
    let Amount(number) = values::amount(text)?;
    let is_share = number <= Length::ONE;
    Ok(Amount(if is_share { number * 100 } else { number }))
}

impl InJob for Running {
    fn read(reader: &mut Reader) -> Self {
        Self {
            years: reader.value(&YEARS),
            hours: reader.value(&HOURS),
            energy_price: reader.value(&ENERGY_PRICE),
            fan_efficiency: reader.value(&FAN_EFFICIENCY),
            first_change: reader.value(&FIRST_CHANGE),
            later_change: reader.value(&LATER_CHANGE),
        }
    }

    fn write(&self, job: &mut Job) {
        job.set(&YEARS, &self.years);
        job.set(&HOURS, &self.hours);
        job.set(&ENERGY_PRICE, &self.energy_price);
        job.set(&FAN_EFFICIENCY, &self.fan_efficiency);
        job.set(&FIRST_CHANGE, &self.first_change);
        job.set(&LATER_CHANGE, &self.later_change);
    }
}
