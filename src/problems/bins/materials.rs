//! Which material each bin of a solution is for.

use crate::problems::Solved;

/// The material of each bin. There are none if no item names a material.
pub fn of_bins(solved: &Solved) -> Vec<&str> {
    let items = &solved.problem.items;
    if items.iter().all(|item| item.material().is_empty()) {
        return Vec::new();
    }
    let layout = &solved.solution.layout;
    let mut materials = vec![""; layout.containers.len()];
    for placement in &layout.placements {
        materials[placement.container] = items[placement.item].material();
    }
    materials
}

/// The bins of one material, which follow each other.
pub struct Batch<'a> {
    pub material: &'a str,
    /// The index of the first.
    pub first: usize,
    pub bins: usize,
}

pub fn batches(solved: &Solved) -> Vec<Batch<'_>> {
    let mut batches = Vec::new();
    let mut first = 0;
    for equal in of_bins(solved).chunk_by(|one, next| one == next) {
        batches.push(Batch {
            material: equal[0],
            first,
            bins: equal.len(),
        });
        first += equal.len();
    }
    batches
}
