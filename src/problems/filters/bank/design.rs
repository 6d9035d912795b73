//! A solution as the banks that are built from it.

use super::Airflow;
use crate::model::{Item, Layout, Length, Placement};
use crate::problems::filters::task::{Duct, Stage, Sums};
use crate::problems::{Problem, Solved, Task};

/// A duct with the bank of each stage.
pub struct Design<'a> {
    pub problem: &'a Problem,
    pub duct: &'a Duct,
    /// The size that was given or found.
    pub size: [Length; 2],
    /// In the order in which the air meets them.
    pub banks: Vec<Built<'a>>,
}

/// The bank of one stage.
pub struct Built<'a> {
    pub problem: &'a Problem,
    pub duct: &'a Duct,
    pub size: [Length; 2],
    pub stage: Stage<'a>,
    /// From its lower left corner to its upper right one, row by row.
    pub placements: &'a [Placement],
}

/// A filter of the catalogue, and how many of it there are.
pub struct UsedFilter<'a> {
    pub row: usize,
    pub item: &'a Item,
    pub count: usize,
}

/// What the banks cost over the years.
#[derive(Clone, Copy)]
pub struct Lifetime {
    /// For the filters of every change.
    pub filters: f64,
    /// For those and the energy.
    pub total: f64,
}

impl<'a> Design<'a> {
    /// The layout must be a solver's, which places one stage after another.
    pub fn new(problem: &'a Problem, duct: &'a Duct, layout: &'a Layout) -> Self {
        let size = [0, 1].map(|axis| layout.containers[0].size[axis]);
        let placements = &layout.placements;
        let start_of = |index| placements.partition_point(|filter| filter.container < index);
        let build = |stage: Stage<'a>| Built {
            problem,
            duct,
            size,
            placements: &placements[start_of(stage.index)..start_of(stage.index + 1)],
            stage,
        };
        let stages = duct.stages_in(&problem.items).into_iter();
        Self {
            problem,
            duct,
            size,
            banks: stages.map(build).collect(),
        }
    }

    /// `None` if the solution is of another problem.
    pub fn of(solved: &'a Solved) -> Option<Self> {
        match &solved.problem.task {
            Task::Filters(duct) => Some(Self::new(&solved.problem, duct, &solved.solution.layout)),
            _ => None,
        }
    }

    /// The filters of all stages, one stage after another.
    pub fn filters(&self) -> Vec<UsedFilter<'a>> {
        self.banks.iter().flat_map(Built::filters).collect()
    }

    /// The class of each stage, as the catalogue writes it.
    pub fn classes(&self) -> Vec<String> {
        let stages = self.banks.iter().map(|bank| &bank.stage);
        stages.map(|stage| stage.class.to_owned()).collect()
    }

    /// The percentage of the duct that the cells of its worst stage cover.
    pub fn least_coverage(&self) -> f64 {
        let covered = |bank: &Built| {
            let cells = bank.placements.iter();
            cells.map(|cell| cell.cuboid.size.volume()).sum::<f64>()
        };
        let least = self.banks.iter().map(covered).fold(f64::INFINITY, f64::min);
        100.0 * least / (self.size[0].to_f64() * self.size[1].to_f64())
    }

    /// What one set of all the filters costs, if the catalogue has a price for each.
    pub fn cost(&self) -> Option<Length> {
        self.filters().iter().map(UsedFilter::cost).sum()
    }

    /// `None` without an airflow, or if a stage has no filters.
    pub fn airflow(&self) -> Option<Airflow> {
        let stages: Option<Vec<_>> = self.banks.iter().map(Airflow::through).collect();
        stages?.into_iter().reduce(Airflow::followed_by)
    }

    /// `None` unless the energy and every price are known.
    pub fn lifetime(&self) -> Option<Lifetime> {
        self.airflow()?.energy?;
        self.cost()?;
        let mut filters = 0.0;
        let mut total = Length::ZERO;
        for bank in &self.banks {
            let sums = bank.sums();
            let sets = self.duct.running.sets(&bank.stage);
            filters += Length::from_millionths(sums.cost).to_f64() * f64::from(sets);
            total += self.duct.life_cost(&bank.stage, &sums);
        }
        let total = total.to_f64();
        Some(Lifetime { filters, total })
    }

    /// What a sentence about one bank starts with. A lone bank needs no name.
    pub fn prefix_for(&self, bank: &Built) -> String {
        match self.banks.len() {
            1 => String::new(),
            _ => format!("{}: ", bank.title()),
        }
    }
}

impl<'a> Built<'a> {
    /// Its filters, in the catalogue's order.
    pub fn filters(&self) -> Vec<UsedFilter<'a>> {
        let items = &self.problem.items;
        let mut counts = vec![0; items.len()];
        for placement in self.placements {
            counts[placement.item] += 1;
        }
        let mut used = Vec::new();
        for (row, (item, count)) in items.iter().zip(counts).enumerate() {
            if count > 0 {
                used.push(UsedFilter { row, item, count });
            }
        }
        used
    }

    pub fn sums(&self) -> Sums {
        let filters = self.filters().into_iter();
        filters
            .map(|filter| Sums::of(filter.item) * filter.count as i64)
            .sum()
    }

    /// `Stage 1, Coarse 60%`.
    pub fn title(&self) -> String {
        let number = self.stage.index + 1;
        match self.stage.class {
            "" => format!("Stage {number}"),
            class => format!("Stage {number}, {class}"),
        }
    }
}

impl UsedFilter<'_> {
    /// What they cost together, if the catalogue has their price.
    pub fn cost(&self) -> Option<Length> {
        let price = self.item.filter().cost?.0;
        Some(price * self.count as i64)
    }
}
