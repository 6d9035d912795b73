//! How hard a bank has to work.

use super::design::{Built, UsedFilter};
use crate::model::Item;
use crate::problems::filters::algorithms::Demand;
use crate::problems::filters::task::{ALLOWANCE, Drops, SECONDS_IN_AN_HOUR};

/// What the air does in a bank. Of several in a row, the drops and the energy add up, and the rest
/// is that of the bank that fares worst.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Airflow {
    /// The area of the cells, frames included, in m².
    pub face_area: f64,
    /// The velocity on that area, in m/s.
    pub face_velocity: f64,
    /// The velocity on the filters' own area.
    pub filter_velocity: f64,
    /// Whether the face velocity is over the duct's limit.
    pub is_too_fast: bool,
    /// The sum of the rated flows in m³/h, if every filter has one.
    pub rated: Option<f64>,
    /// Whether the catalogue has rated flows, but not for every filter of the bank.
    pub lacks_a_rating: bool,
    /// The flow as a share of the rated one.
    pub load: Option<f64>,
    /// An estimate, if every filter has a rated flow and a drop.
    pub drops: Option<Drops>,
    /// What the design drop takes, in kWh a year.
    pub energy: Option<f64>,
}

impl Airflow {
    /// `None` without an airflow or without filters.
    pub fn through(bank: &Built) -> Option<Self> {
        let duct = bank.duct;
        let flow = duct.airflow?.to_f64();
        let filters = bank.filters();
        let square_metres = bank.problem.unit.metres().powi(2);
        let face_area = total(&filters, |item| {
            Some(item.footprint().volume() * square_metres)
        })?;
        if face_area <= 0.0 {
            return None;
        }
        let filter_area = total(&filters, |item| Some(item.size.volume() * square_metres))?;
        let rated = total(&filters, rated_flow);
        let has_drop = |used: &UsedFilter| used.item.filter().pressure_drop.is_some();
        let drops = (rated.is_some() && filters.iter().all(has_drop))
            .then(|| bank.stage.drops(bank.sums().clean_drop(flow)));

        let flow_per_second = flow / SECONDS_IN_AN_HOUR;
        let face_velocity = flow_per_second / face_area;
        Some(Self {
            face_area,
            face_velocity,
            filter_velocity: flow_per_second / filter_area,
            is_too_fast: face_velocity > duct.velocity_limit.to_f64() * ALLOWANCE,
            rated,
            lacks_a_rating: rated.is_none() && bank.stage.has_ratings(),
            load: rated.map(|rated| flow / rated),
            drops,
            energy: drops.map(|drops| duct.running.energy(flow, drops.design())),
        })
    }

    /// The air's way through this bank and then through another.
    pub(super) fn followed_by(self, next: Self) -> Self {
        Self {
            face_area: self.face_area.min(next.face_area),
            face_velocity: self.face_velocity.max(next.face_velocity),
            filter_velocity: self.filter_velocity.max(next.filter_velocity),
            is_too_fast: self.is_too_fast || next.is_too_fast,
            rated: self.rated.into_iter().chain(next.rated).reduce(f64::min),
            lacks_a_rating: self.lacks_a_rating || next.lacks_a_rating,
            load: self.load.into_iter().chain(next.load).reduce(f64::max),
            drops: [self.drops, next.drops].into_iter().sum(),
            energy: [self.energy, next.energy].into_iter().sum(),
        }
    }

    pub fn is_overloaded(&self) -> bool {
        self.load.is_some_and(|load| load > ALLOWANCE)
    }

    /// The limit that it is beyond, the load first.
    pub fn failure(&self) -> Option<Demand> {
        if self.is_overloaded() {
            Some(Demand::Load)
        } else {
            self.is_too_fast.then_some(Demand::Velocity)
        }
    }
}

/// The sum of some measure over all the filters, if each of them has it.
fn total(filters: &[UsedFilter], measure: impl Fn(&Item) -> Option<f64>) -> Option<f64> {
    filters
        .iter()
        .map(|filter| Some(measure(filter.item)? * filter.count as f64))
        .sum()
}

/// In m³/h.
pub(super) fn rated_flow(item: &Item) -> Option<f64> {
    Some(item.filter().airflow?.to_f64())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Options;
    use crate::model::Filter;
    use crate::problems::filters::bank::Design;
    use crate::problems::filters::task::Duct;
    use crate::problems::{Problem, solve};

    fn through_two_filters(flow: i32) -> Airflow {
        let filter = Filter {
            frame: Some([610, 610].into()),
            airflow: Some(3400.into()),
            pressure_drop: Some(80.into()),
            ..Filter::default()
        };
        let duct = Duct {
            airflow: Some(flow.into()),
            ..Duct::new(1300, 700, 80)
        };
        let problem = Problem::new(duct.clone(), [Item::new([592, 592]).with_filter(filter)]);
        let solution = solve(&problem, "best", &Options::repeatable(u64::MAX)).unwrap();
        let design = Design::new(&problem, &duct, &solution.layout);
        design.airflow().unwrap()
    }

    #[test]
    fn the_rated_flow_gives_the_catalogue_figures() {
        let rated = through_two_filters(6800);
        assert_eq!(format!("{:.2}", rated.face_velocity), "2.54");
        assert_eq!(format!("{:.2}", rated.filter_velocity), "2.69");
        assert_eq!(format!("{:.1}", rated.drops.unwrap().clean), "80.0");
        assert_eq!(rated.load, Some(1.0));
        assert!(!rated.is_too_fast);
    }

    #[test]
    fn the_energy_is_that_of_the_mean_of_the_clean_and_the_final_drop() {
        // The clean drop of 80 Pa rises by 100 Pa, since that comes before three times 80.
        let rated = through_two_filters(6800);
        assert!((rated.drops.unwrap().design() - 130.0).abs() < 1e-4);
        // 30,000 m³/h at 130 Pa takes 13,000 kWh a year.
        assert!((rated.energy.unwrap() - 13_000.0 * 6800.0 / 30_000.0).abs() < 0.01);
        let light = through_two_filters(2000).drops.unwrap();
        assert_eq!(light.at_change, 3.0 * light.clean);
    }

    #[test]
    fn twice_the_flow_more_than_doubles_the_drop() {
        let doubled = through_two_filters(13_600);
        assert!(doubled.is_too_fast);
        assert!((doubled.drops.unwrap().clean - 183.8).abs() < 0.1);
    }
}
