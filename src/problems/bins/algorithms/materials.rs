//! Several materials, which never share a bin. Each is a problem of its own.

use std::collections::HashMap;

use super::{Bound, Instance, Run};
use crate::engine::{Board, Stopped};
use crate::model::Input;
use crate::problems::bins::task::Bins;

/// Packs one material after another, each in its share of the budget. Returns the sum of their
/// bounds.
pub fn pack_each<const D: usize>(
    task: &Bins,
    run: Run<D>,
    board: &mut Board,
) -> Result<Bound, Stopped> {
    let materials = rows_by_material(board.input);
    let mut needed = 0;
    for (number, rows) in (1..).zip(&materials) {
        let share = board.budget.share(number as f64 / materials.len() as f64);
        // There is no layout of the whole job to report before the last material has one.
        let budget = if number == materials.len() {
            share.beside(board.layout().containers.len() as f64, needed as f64)
        } else {
            share.unreported()
        };
        needed += board.solve_part(rows, &budget, |board| pack_one(task, run, board))?;
    }
    Ok(Bound {
        bins: needed,
        reason: "the materials' bounds",
    })
}

/// Returns the least number of bins that the material needs.
fn pack_one<const D: usize>(task: &Bins, run: Run<D>, board: &mut Board) -> Result<usize, Stopped> {
    let instance = Instance::<D>::new(task, board);
    let proven = run(&instance, board)?.map_or(0, |bound| bound.bins);
    Ok(instance.bound().bins.max(proven))
}

/// The rows of each material that has copies, in the order of their first rows.
fn rows_by_material(input: Input) -> Vec<Vec<usize>> {
    let mut materials: Vec<Vec<usize>> = Vec::new();
    let mut index_by_name = HashMap::new();
    for (row, item) in input.items.iter().enumerate() {
        if item.count == 0 {
            continue;
        }
        let index = *index_by_name
            .entry(item.material())
            .or_insert(materials.len());
        if index == materials.len() {
            materials.push(Vec::new());
        }
        materials[index].push(row);
    }
    materials
}
