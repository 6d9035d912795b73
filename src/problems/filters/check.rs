//! Whether a duct and its catalogue make sense.

use std::collections::HashMap;

use super::settings::running::{
    ENERGY_PRICE, FAN_EFFICIENCY, FIRST_CHANGE, HOURS, LATER_CHANGE, YEARS,
};
use super::settings::{
    AIRFLOW, COVERAGE, DUCT, MAX_HEIGHT, MAX_WIDTH, PROFILE, STAGES, VELOCITY_LIMIT,
};
use super::task::{Duct, Minimize, Running, Stage, Sums, classes, on_offer};
use crate::model::{Amount, Field, Input, Item, Length, Place, TableKind, limits, words};
use crate::problems::shared::check::{Check, Checked};

const MOST_YEARS: u32 = 100;
const MOST_MONTHS: u32 = 12 * MOST_YEARS;
const HOURS_IN_A_LEAP_YEAR: i32 = 8784;

impl Checked for Duct {
    fn check(&self, check: &mut Check) {
        if !self.finds_size {
            check.container(&DUCT, &self.size);
        }
        for (setting, side) in [&MAX_WIDTH, &MAX_HEIGHT].into_iter().zip(self.max_size) {
            if let Some(side) = side {
                check.container(setting, &[side]);
            }
        }
        let percentages = Amount::from(0)..=Amount::from(100);
        if !percentages.contains(&self.coverage) {
            check.fault(
                COVERAGE.place(),
                format!("must be from 0 to 100 percent, but is {}", self.coverage),
            );
        }
        check_airflow(self, check);
        check.positive(VELOCITY_LIMIT.place(), self.velocity_limit.0);
        check.not_negative(PROFILE.place(), self.profile_width);
        check_running(&self.running, check);
        if self.stages.len() > limits::STAGES {
            let message = format!("there can be {} at most", limits::STAGES);
            check.fault(STAGES.place(), message);
        }
    }

    fn check_items(&self, check: &mut Check) {
        let items = check.input.items;
        if items.len() > limits::CATALOGUE {
            let limit = words::grouped(limits::CATALOGUE as u64);
            let message = format!("the catalogue is over the limit of {limit} sizes");
            return check.fault(Place::Table(TableKind::Items), message);
        }
        // An item with other than two sides has been reported already.
        if items.iter().any(|item| item.size.len() != 2) || self.stages.len() > limits::STAGES {
            return;
        }
        for (row, item) in items.iter().enumerate() {
            check_filter(check, row, item);
        }
        let stages = self.stages_in(items);
        for stage in &stages {
            if stage.filters.is_empty() && check.input.copies() > 0 {
                let name = &self.stages[stage.index];
                check.fault(STAGES.place(), no_such_class(name, items));
            }
            check_sizes_differ(stage, check);
            check_ratings(self, stage, check);
        }
        if check.is_clean() {
            check_largest_bank(self, check);
        }
        for stage in &stages {
            if check.is_clean() {
                check_shared_frames(self, stage, check);
            }
        }
    }
}

fn check_airflow(duct: &Duct, check: &mut Check) {
    let purpose = if duct.finds_size {
        Some("to find a duct")
    } else if duct.minimize == Minimize::LifeCost {
        Some("to work out the cost over the years")
    } else {
        None
    };
    match (duct.airflow, purpose) {
        (Some(Amount(airflow)), Some(_)) => check.positive(AIRFLOW.place(), airflow),
        (Some(Amount(airflow)), None) => check.not_negative(AIRFLOW.place(), airflow),
        (None, Some(purpose)) => check.fault(AIRFLOW.place(), format!("it is needed {purpose}")),
        (None, None) => {}
    }
}

fn check_running(running: &Running, check: &mut Check) {
    check.within(&YEARS, running.years, 1..=MOST_YEARS);
    check.within(
        &HOURS,
        running.hours,
        0.into()..=HOURS_IN_A_LEAP_YEAR.into(),
    );
    check.not_negative(ENERGY_PRICE.place(), running.energy_price.0);
    check.within(
        &FAN_EFFICIENCY,
        running.fan_efficiency,
        2.into()..=100.into(),
    );
    check.within(&FIRST_CHANGE, running.first_change, 1..=MOST_MONTHS);
    check.within(&LATER_CHANGE, running.later_change, 1..=MOST_MONTHS);
}

fn no_such_class(name: &str, items: &[Item]) -> String {
    let mut known = classes(items);
    known.retain(|class| !class.is_empty());
    let offer = if known.is_empty() {
        "the catalogue gives no classes".to_owned()
    } else {
        let known = words::listed(known.into_iter().map(words::quoted), "and");
        format!("those in use are of {known}")
    };
    format!("no size is of the class {}; {offer}", words::quoted(name))
}

fn check_sizes_differ(stage: &Stage, check: &mut Check) {
    let mut row_of_size = HashMap::new();
    for &(row, item) in &stage.filters {
        if let Some(earlier) = row_of_size.insert(&item.size, row) {
            let other = check.input.items[earlier].mention(earlier);
            let message = format!("the size {} comes twice; {other} has it too", item.size);
            check.fault(Place::item(row, Field::Width), message);
        }
    }
}

/// Checks that each size has the figures that the choice of a bank rests on.
fn check_ratings(duct: &Duct, stage: &Stage, check: &mut Check) {
    let needs_cost = duct.minimize != Minimize::Count;
    let needs_energy = duct.minimize == Minimize::LifeCost;
    let needs_load = duct.binding_airflow().is_some() && stage.has_ratings();
    for &(row, item) in &stage.filters {
        let filter = item.filter();
        let mut lacks = |field, message| check.fault(Place::item(row, field), message);
        if needs_cost && filter.cost.is_none() {
            lacks(
                Field::Cost,
                "a cost is needed here, to find the cheapest bank",
            );
        }
        if needs_load && filter.airflow.is_none() {
            let message = "a rated flow is needed here, to keep the bank within its limits";
            lacks(Field::Airflow, message);
        } else if needs_energy && filter.airflow.is_none() {
            let message = "a rated flow is needed here, to work out the energy";
            lacks(Field::Airflow, message);
        }
        if needs_energy && filter.pressure_drop.is_none() {
            let message = "a clean drop is needed here, to work out the energy";
            lacks(Field::PressureDrop, message);
        }
    }
}

/// A frame takes one kind of filter. Of two for the same frame, one must be at least as good in
/// every respect that counts, or the best bank might need both.
fn check_shared_frames(duct: &Duct, stage: &Stage, check: &mut Check) {
    let mut filters = stage.filters.clone();
    filters.sort_by_cached_key(|(_, item)| duct.burdens(item));
    let mut best_of_frame = HashMap::new();
    for (row, item) in filters {
        let &mut (best_row, best) = best_of_frame.entry(item.footprint()).or_insert((row, item));
        let mut burdens = duct.burdens(best).into_iter().zip(duct.burdens(item));
        if burdens.any(|(best, other)| best > other) {
            let other = best.mention(best_row);
            let message = format!(
                "{other} fits the same frame, and neither is better in every respect; switch one \
                 of them off"
            );
            check.fault(Place::item(row, Field::FrameWidth), message);
        }
    }
}

fn check_filter(check: &mut Check, row: usize, item: &Item) {
    let filter = item.filter();
    if let Some(frame) = &filter.frame {
        check_frame(check, row, frame, &item.size);
    }
    if let Some(Amount(cost)) = filter.cost {
        check.not_negative(Place::item(row, Field::Cost), cost);
    }
    if let Some(Amount(airflow)) = filter.airflow {
        check.positive(Place::item(row, Field::Airflow), airflow);
    }
    if let Some(Amount(drop)) = filter.pressure_drop {
        check.positive(Place::item(row, Field::PressureDrop), drop);
    }
    if let Some(Amount(drop)) = filter.final_drop {
        check.positive(Place::item(row, Field::FinalDrop), drop);
    }
}

fn check_frame(check: &mut Check, row: usize, frame: &[Length], filter: &[Length]) {
    if frame.len() != 2 {
        return check.fault(Place::item(row, Field::FrameWidth), "a frame has two sides");
    }
    for (axis, field) in [Field::FrameWidth, Field::FrameHeight]
        .into_iter()
        .enumerate()
    {
        let place = Place::item(row, field);
        if frame[axis] < filter[axis] {
            check.fault(
                place,
                format!(
                    "{} is less than the filter's own {}",
                    frame[axis], filter[axis]
                ),
            );
        } else if frame[axis] > filter[axis] {
            check.positive(place, frame[axis]);
        }
    }
}

/// Checks that a bank of the smallest filters has neither too many of them nor too great a sum.
fn check_largest_bank(duct: &Duct, check: &mut Check) {
    let Input {
        items, gap, margin, ..
    } = check.input;
    let size = duct.largest_size(check.input);
    let mut cells = duct.stages.len().max(1) as u64;
    for (axis, field, noun) in [(0, Field::Width, "columns"), (1, Field::Height, "rows")] {
        let Some((row, smallest)) = on_offer(items).min_by_key(|(_, item)| item.footprint()[axis])
        else {
            return;
        };
        let pitch = smallest.footprint()[axis] + gap;
        let most = ((size[axis] - margin * 2 + gap).millionths() / pitch.millionths()) as u64;
        if most > limits::TIER as u64 {
            let most = words::grouped(most);
            let limit = words::grouped(limits::TIER as u64);
            let message = format!("the duct takes {most} such {noun}, over the limit of {limit}");
            return check.fault(Place::item(row, field), message);
        }
        cells *= most;
    }
    let mut check_sum = |field, subject, share: fn(Sums) -> i64| {
        let shares = on_offer(items).map(|(row, item)| (share(Sums::of(item)), row));
        if let Some((greatest, row)) = shares.max() {
            let greatest = Length::from_millionths(greatest);
            check.sum(Place::item(row, field), greatest, cells, subject);
        }
    };
    check_sum(Field::Cost, "a bank's costs could", |sums| sums.cost);
    check_sum(Field::Airflow, "a bank's flows could", |sums| {
        sums.rated.max(sums.conductance)
    });
}
