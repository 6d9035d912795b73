//! The rules of a filter bank, and its objective.

use std::collections::{BTreeSet, HashSet};

use super::task::{ALLOWANCE, Duct, Minimize, SECONDS_IN_AN_HOUR, Stage, Sums};
use crate::model::{
    Amount, Input, Item, Layout, Length, Measure, Placement, Quantity, Verifier, Violation,
};

impl Verifier for Duct {
    fn check_rules(&self, input: Input, layout: &Layout, violations: &mut Vec<Violation>) {
        let stages = self.stages_in(input.items);
        let Some(size) = size_of_duct(self, layout, stages.len()) else {
            return violations.push(Violation::WrongContainer(0));
        };
        if violations.is_empty() {
            let duct = self.with_size(size);
            let violation = |stage| grid_violation(input, &duct, stage, layout);
            violations.extend(stages.iter().filter_map(violation));
        }
    }

    fn measure(&self) -> Measure {
        match self.minimize {
            Minimize::Count => Measure::Placements,
            Minimize::Cost | Minimize::LifeCost => Measure::Cost,
        }
    }

    fn objective(&self, input: Input, layout: &Layout) -> Quantity {
        match self.minimize {
            Minimize::Count => layout.placements.len().into(),
            Minimize::Cost => cost_of_filters(input, layout).into(),
            Minimize::LifeCost => life_cost(input, self, layout).into(),
        }
    }

    /// A bank leaves nothing out, since its items are only on offer.
    fn fits_alone(&self, _: Input, _: &Item) -> bool {
        true
    }

    /// Each bank must have a filter, cover the share of the duct that is asked for, and take the
    /// air if that is asked too.
    fn meets_demand(&self, input: Input, layout: &Layout) -> Option<bool> {
        let meets = |stage: &Stage| {
            let bank: Vec<_> = bank_of(stage, layout).collect();
            !bank.is_empty()
                && (self.finds_size || covers_enough(self, &bank))
                && takes_the_air(input, self, stage, &bank)
        };
        Some(self.stages_in(input.items).iter().all(meets))
    }
}

/// The size of the layout's containers, if each stage has one and that size is allowed.
fn size_of_duct(duct: &Duct, layout: &Layout, stages: usize) -> Option<[Length; 2]> {
    let containers = &layout.containers;
    let size: [Length; 2] = (*containers.first()?.size).try_into().ok()?;
    let is_allowed = if duct.finds_size {
        duct.allows(size)
    } else {
        size == duct.size
    };
    let are_alike = containers.iter().all(|container| *container.size == size);
    (is_allowed && are_alike && containers.len() == stages).then_some(size)
}

fn bank_of<'a>(stage: &Stage, layout: &'a Layout) -> impl Iterator<Item = &'a Placement> {
    let placements = layout.placements.iter();
    placements.filter(|placement| placement.container == stage.index)
}

fn covers_enough(duct: &Duct, bank: &[&Placement]) -> bool {
    const PERCENT: u64 = 100;
    let cells = bank
        .iter()
        .map(|placement| (&*placement.cuboid.size, PERCENT));
    let [width, height] = duct.size;
    let asked = Quantity::volume([(&[width, height, duct.coverage.0][..], 1)]);
    Quantity::volume(cells) >= asked
}

fn takes_the_air(input: Input, duct: &Duct, stage: &Stage, bank: &[&Placement]) -> bool {
    let Some(flow) = duct.binding_airflow() else {
        return true;
    };
    let cells = bank.iter().map(|placement| (&*placement.cuboid.size, 1));
    let square_metres = Quantity::volume(cells).to_f64() * input.unit.metres().powi(2);
    let velocity = flow / SECONDS_IN_AN_HOUR / square_metres;
    let rated: Length = bank
        .iter()
        .filter_map(|placement| input.items[placement.item].filter().airflow)
        .map(|Amount(rated)| rated)
        .sum();
    velocity <= duct.velocity_limit.to_f64() * ALLOWANCE
        && (!stage.has_ratings() || flow <= rated.to_f64() * ALLOWANCE)
}

fn life_cost(input: Input, duct: &Duct, layout: &Layout) -> Length {
    let of_stage = |stage: &Stage| {
        let filters = bank_of(stage, layout).map(|placement| &input.items[placement.item]);
        duct.life_cost(stage, &filters.map(Sums::of).sum())
    };
    duct.stages_in(input.items).iter().map(of_stage).sum()
}

fn cost_of_filters(input: Input, layout: &Layout) -> Length {
    layout
        .placements
        .iter()
        .filter_map(|placement| input.items[placement.item].filter().cost)
        .map(|Amount(cost)| cost)
        .sum()
}

/// The columns or the rows of a bank, each as its start and its side.
type Tracks = BTreeSet<(Length, Length)>;

/// What is wrong with a stage's bank as a grid, given that its geometry is sound.
fn grid_violation(input: Input, duct: &Duct, stage: &Stage, layout: &Layout) -> Option<Violation> {
    for (index, placement) in layout.placements.iter().enumerate() {
        if placement.container != stage.index || stage.offers(placement.item) {
            continue;
        }
        return Some(match input.items[placement.item].count {
            0 => Violation::WrongCount(placement.item),
            _ => Violation::WrongClass(index),
        });
    }
    let filters = bank_of(stage, layout).count();
    let tracks = [0, 1].map(|axis| tracks(bank_of(stage, layout), axis));
    // No two filters overlap, so this many of them are every crossing of a column and a row.
    if tracks[0].len() * tracks[1].len() != filters {
        return Some(Violation::NoGrid);
    }
    if filters == 0 {
        return None;
    }
    let lacks_column = duct.full_columns && can_add_track(input, duct, stage, 0, &tracks);
    let lacks_row = duct.full_rows && can_add_track(input, duct, stage, 1, &tracks);
    (lacks_column || lacks_row).then_some(Violation::NotFull)
}

fn tracks<'a>(bank: impl Iterator<Item = &'a Placement>, axis: usize) -> Tracks {
    let cells = bank.map(|placement| &placement.cuboid);
    cells
        .map(|cell| (cell.position[axis], cell.size[axis]))
        .collect()
}

/// Whether there is room for one more track along an axis, with a filter for each track that
/// crosses it.
fn can_add_track(
    input: Input,
    duct: &Duct,
    stage: &Stage,
    axis: usize,
    tracks: &[Tracks; 2],
) -> bool {
    let taken: Length = tracks[axis].iter().map(|&(_, side)| side + input.gap).sum();
    let remaining = duct.size[axis] - input.margin * 2 - taken;
    // Each cell on offer, as its side along the axis and its other side.
    let cells: HashSet<_> = stage
        .items()
        .filter(|item| item.size.len() == 2)
        .map(|item| (item.footprint()[axis], item.footprint()[1 - axis]))
        .collect();
    let can_fill = |side| {
        tracks[1 - axis]
            .iter()
            .all(|&(_, other)| cells.contains(&(side, other)))
    };
    cells
        .iter()
        .any(|&(side, _)| side <= remaining && can_fill(side))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Filter;
    use crate::problems::tests::verifier::Case;
    use crate::problems::{Problem, Task};

    /// Four filters of 2×2, which cost 7 each, in a duct of 6×4.
    fn bank() -> Case {
        let filter = Filter {
            cost: Some(7.into()),
            ..Filter::default()
        };
        let problem = Problem::new(Duct::new(6, 4, 50), [Item::new([2, 2]).with_filter(filter)]);
        Case::new(problem, &[[6, 4]])
            .place(0, 0, [0, 0])
            .place(0, 0, [2, 0])
            .place(0, 0, [0, 2])
            .place(0, 0, [2, 2])
    }

    fn duct(case: &mut Case) -> &mut Duct {
        let Task::Filters(duct) = &mut case.problem.task else {
            panic!("not a duct")
        };
        duct
    }

    #[test]
    fn a_size_that_is_switched_off_is_not_used() {
        bank().assert_found(
            |case| case.problem.items[0].count = 0,
            Violation::WrongCount(0),
        );
    }

    #[test]
    fn a_filter_is_of_its_stages_class() {
        let ask_for_another = |case: &mut Case| duct(case).stages = vec!["F7".into()];
        bank().assert_found(ask_for_another, Violation::WrongClass(0));
    }

    #[test]
    fn the_duct_keeps_its_size() {
        bank().assert_found(Case::widen_first_container, Violation::WrongContainer(0));
    }

    #[test]
    fn a_bank_is_a_grid_and_is_full_if_that_is_asked() {
        bank().assert_found(Case::lose_last_placement, Violation::NoGrid);
        bank().assert_found(|case| duct(case).full_columns = true, Violation::NotFull);
    }

    #[test]
    fn the_objective_is_the_count_or_the_cost() {
        assert_eq!(bank().objective(), "4");
        let cost = bank().objective_after(|case| duct(case).minimize = Minimize::Cost);
        assert_eq!(cost, "28");
    }
}
