//! An order: several units from one catalogue, with one purchase list and one cutting plan.

mod lists;
mod onward;
mod units;

use std::sync::Arc;

pub use self::units::{OrderRequest, free_name};
use super::bank::{Design, Part, UsedFilter};
use crate::engine::Options;
use crate::job::paperwork::Paperwork;
use crate::job::settings::DEFAULT_ALGORITHM;
use crate::model::{Item, Length, Unit};
use crate::problems::cut::task::{Cut, Stock};
use crate::problems::{Algorithm, Error, Problem, ProblemKind, Request, Solved};

/// A rest is kept as an offcut from this part of a bar on: 300 mm of 6 m, or 1 ft of 20.
const OFFCUTS_IN_A_BAR: i64 = 20;

/// Units that are sized, and the plan for their frames once it has been made.
#[derive(Clone)]
pub struct Order {
    /// There is at least one.
    pub units: Vec<OrderedUnit>,
    /// `None` before [`Order::with_plan`], and for units without frames.
    pub plan: Option<Arc<Solved>>,
    /// What was in doubt when the units or the catalogue were read.
    pub warnings: Vec<String>,
}

/// One row of an order.
#[derive(Clone)]
pub struct OrderedUnit {
    pub solved: Arc<Solved>,
    /// How many are built.
    pub count: u32,
}

/// The parts with one mark, in all copies of their unit.
pub struct MarkedPart {
    /// `AHU-2/T3`.
    pub mark: String,
    pub part: Part,
    pub count: usize,
}

impl OrderedUnit {
    pub fn name(&self) -> &str {
        &self.solved.paperwork.name
    }

    pub fn design(&self) -> Design<'_> {
        Design::of(&self.solved).expect("every unit of an order is a filter bank")
    }
}

impl Order {
    /// The order of a lone design. `None` if the solution is of another problem.
    pub fn of_one(solved: &Solved) -> Option<Self> {
        Design::of(solved)?;
        let mut solved = solved.without_steps();
        let warnings = std::mem::take(&mut solved.warnings);
        let unit = OrderedUnit {
            solved: Arc::new(solved),
            count: 1,
        };
        Some(Self {
            units: vec![unit],
            plan: None,
            warnings,
        })
    }

    /// The unit of its lengths.
    pub fn unit(&self) -> Unit {
        self.units[0].solved.problem.unit
    }

    pub fn paperwork(&self) -> &Paperwork {
        &self.units[0].solved.paperwork
    }

    /// The filters of all units and their copies, in the catalogue's order.
    pub fn purchase(&self) -> Vec<UsedFilter<'_>> {
        let mut filters: Vec<UsedFilter> = Vec::new();
        for unit in &self.units {
            for mut filter in unit.design().filters() {
                filter.count *= unit.count as usize;
                match filters.binary_search_by_key(&filter.row, |known| known.row) {
                    Ok(index) => filters[index].count += filter.count,
                    Err(index) => filters.insert(index, filter),
                }
            }
        }
        filters
    }

    /// What all the filters cost, if the catalogue has a price for each.
    pub fn cost(&self) -> Option<f64> {
        self.purchase().iter().map(cost_of).sum()
    }

    /// The profiles and the plates, one unit after another.
    pub fn parts(&self) -> Vec<MarkedPart> {
        let mut parts = Vec::new();
        for unit in &self.units {
            for (part, count) in unit.design().counted_parts() {
                parts.push(MarkedPart {
                    mark: format!("{}/{}", unit.name(), part.mark()),
                    part,
                    count: count * unit.count as usize,
                });
            }
        }
        parts
    }

    pub fn profiles(&self) -> Vec<MarkedPart> {
        let mut parts = self.parts();
        parts.retain(|marked| !marked.part.is_plate());
        parts
    }

    pub fn plates(&self) -> Vec<MarkedPart> {
        let mut parts = self.parts();
        parts.retain(|marked| marked.part.is_plate());
        parts
    }

    /// Cuts the profiles of all frames from the fewest bars.
    pub fn with_plan(self, options: Options) -> Result<Self, Error> {
        let problem = self.cutting_problem();
        if problem.items.is_empty() {
            return Ok(self);
        }
        let request = Request {
            problem,
            algorithm: Algorithm::find(ProblemKind::Cut, DEFAULT_ALGORITHM)?,
            options,
            warnings: Vec::new(),
            paperwork: self.paperwork().clone(),
        };
        let plan = request.solve().map_err(|error| match error {
            // Its faults are about rows that the user has never seen.
            Error::Invalid(faults) => {
                let cause = &faults[0].message;
                Error::Unsupported(format!(
                    "the frames cannot be planned: a piece's count {cause}"
                ))
            }
            error => error,
        })?;
        let plan = Some(Arc::new(plan));
        Ok(Self { plan, ..self })
    }

    /// Each piece is named by its mark.
    fn cutting_problem(&self) -> Problem {
        let saw = self.paperwork().saw;
        let material = &self.paperwork().profile_type;
        let cut = Cut {
            least_offcut: Length::from_millionths(saw.bar.millionths() / OFFCUTS_IN_A_BAR),
            ..Cut::new([Stock::new(saw.bar)])
        };
        let profiles = self.profiles().into_iter();
        Problem {
            unit: self.unit(),
            gap: saw.kerf,
            margin: saw.trim,
            ..Problem::new(
                cut,
                profiles.map(|marked| marked.into_item().of_material(material)),
            )
        }
    }

    /// What was asked and is not done, as sentences.
    pub fn shortfalls(&self) -> Vec<String> {
        let mut sentences = Vec::new();
        for unit in &self.units {
            let shortfalls = unit.solved.shortfalls();
            sentences.extend(shortfalls.map(|missed| self.about(unit, &missed.sentence)));
        }
        let uncut = self.plan.iter().flat_map(|plan| plan.shortfalls());
        sentences.extend(uncut.map(|missed| format!("In the cutting plan: {}", missed.sentence)));
        sentences
    }

    /// The warnings, the shortfalls and the cautions, for a reader who has only a report.
    pub fn reservations(&self) -> Vec<String> {
        let mut sentences = self.warnings.clone();
        sentences.extend(self.shortfalls());
        sentences.extend(self.cautions());
        sentences
    }

    /// What is done as it was asked, and is unfit for use all the same.
    pub fn cautions(&self) -> Vec<String> {
        let mut sentences = Vec::new();
        for unit in &self.units {
            if unit.design().duct.airflow.is_none() {
                let sentence = "No airflow is given, so the bank is sized by its coverage alone.";
                sentences.push(self.about(unit, sentence));
            }
            let cautions = unit.solved.cautions().into_iter();
            sentences.extend(cautions.map(|caution| self.about(unit, &caution.sentence)));
        }
        sentences
    }

    /// A sentence with its unit's name before it, unless there is no other unit.
    fn about(&self, unit: &OrderedUnit, sentence: &str) -> String {
        match self.units.len() {
            1 => sentence.to_owned(),
            _ => format!("{}: {sentence}", unit.name()),
        }
    }
}

/// What filters cost together. An order may have so many that a [`Length`] could not hold it.
fn cost_of(filter: &UsedFilter) -> Option<f64> {
    let price = filter.item.filter().cost?;
    Some(price.to_f64() * filter.count as f64)
}

impl MarkedPart {
    fn into_item(self) -> Item {
        // A count beyond `u32` is over the limit on items, and is refused as that.
        let count = u32::try_from(self.count).unwrap_or(u32::MAX);
        Item::new(self.part.size()).named(self.mark).times(count)
    }
}
