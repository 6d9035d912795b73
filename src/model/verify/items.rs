//! Whether a layout holds the items that were given, and whether an item fits a container at all.

use super::Violation;
use crate::model::{Coordinates, Input, Item, Layout, Length, Placement, Turning};

/// The vertical axis.
const UP: usize = 1;

/// A side so long that every item fits along it.
pub const UNLIMITED: Length = Length::from_millionths(i64::MAX / 2);

/// The placements that do not have the size of their item, turned as the item allows.
pub(super) fn wrong_sizes(input: Input, layout: &Layout) -> Vec<Violation> {
    let placements = layout.placements.iter().enumerate();
    placements
        .filter(|(_, placement)| !has_size_of_item(input, placement))
        .map(|(index, _)| Violation::WrongSize(index))
        .collect()
}

/// Whether a placement has the size of its item, turned as the item allows.
pub fn has_size_of_item(input: Input, placement: &Placement) -> bool {
    let Some(item) = input.items.get(placement.item) else {
        return false;
    };
    let given = item.footprint();
    let placed = &placement.cuboid.size;
    match input.turning(item) {
        Turning::No => given == placed,
        Turning::Yes => have_same_sides(given, placed),
        Turning::Standing(may_stand) => {
            let mut sides = given.iter().zip(may_stand);
            let stands = placed
                .get(UP)
                .is_none_or(|height| sides.any(|(side, may)| may && side == height));
            stands && have_same_sides(given, placed)
        }
        Turning::Ways(allowed) => sizes_in_ways(given, allowed).any(|size| size == *placed),
    }
}

/// The sizes that a box has in the ways that are allowed. Only a box with three sides has any.
fn sizes_in_ways(given: &[Length], allowed: [bool; 6]) -> impl Iterator<Item = Coordinates> {
    Turning::orders(allowed)
        .filter(|order| order.len() == given.len())
        .map(|order| order.into_iter().map(|side| given[side]).collect())
}

fn have_same_sides(one: &Coordinates, other: &Coordinates) -> bool {
    let mut one = one.clone();
    let mut other = other.clone();
    one.sort();
    other.sort();
    one == other
}

/// Adds a violation for each item whose placed and unplaced copies do not add up to its count.
pub fn check_counts(input: Input, layout: &Layout, violations: &mut Vec<Violation>) {
    let placed = layout
        .placements
        .iter()
        .map(|placement| (placement.item, 1));
    let unplaced = layout.unplaced.iter().map(|left| (left.item, left.count));
    let mut seen = vec![0_u64; input.items.len()];
    for (item, copies) in placed.chain(unplaced) {
        match seen.get_mut(item) {
            Some(seen) => *seen += u64::from(copies),
            None => violations.push(Violation::WrongCount(item)),
        }
    }
    for (index, item) in input.items.iter().enumerate() {
        if seen[index] != u64::from(item.count) {
            violations.push(Violation::WrongCount(index));
        }
    }
}

/// The material of each container's first item. A later item of another material is a violation.
pub fn materials_of_containers<'a>(
    input: Input<'a>,
    layout: &Layout,
    violations: &mut Vec<Violation>,
) -> Vec<Option<&'a str>> {
    let mut materials = vec![None; layout.containers.len()];
    for placement in &layout.placements {
        let Some(item) = input.items.get(placement.item) else {
            continue;
        };
        match materials.get_mut(placement.container) {
            Some(first @ None) => *first = Some(item.material()),
            Some(Some(first)) if *first != item.material() => {
                violations.push(Violation::MixedMaterials(placement.container))
            }
            _ => {}
        }
    }
    materials
}

/// Whether an empty container of that size holds the item between its margins.
pub fn fits_container(input: Input, item: &Item, container: &[Length]) -> bool {
    let inside: Vec<_> = container
        .iter()
        .map(|&side| side - input.margin * 2)
        .collect();
    match input.turning(item) {
        Turning::Yes => fits_in_some_order(&item.size, &inside),
        Turning::Standing(may_stand) if inside.len() > UP => {
            fits_standing(&item.size, &inside, may_stand)
        }
        Turning::Ways(allowed) => {
            sizes_in_ways(&item.size, allowed).any(|size| fits_as_given(&size, &inside))
        }
        Turning::No | Turning::Standing(_) => fits_as_given(&item.size, &inside),
    }
}

pub fn fits_as_given(size: &[Length], inside: &[Length]) -> bool {
    size.iter().zip(inside).all(|(side, most)| side <= most)
}

fn fits_in_some_order(size: &[Length], inside: &[Length]) -> bool {
    let mut size = size.to_vec();
    let mut inside = inside.to_vec();
    size.sort_unstable();
    inside.sort_unstable();
    fits_as_given(&size, &inside)
}

fn fits_standing(size: &[Length], inside: &[Length], may_stand: [bool; 3]) -> bool {
    let without = |sides: &[Length], axis: usize| [&sides[..axis], &sides[axis + 1..]].concat();
    let floor = without(inside, UP);
    (0..size.len().min(may_stand.len()))
        .filter(|&axis| may_stand[axis] && size[axis] <= inside[UP])
        .any(|axis| fits_in_some_order(&without(size, axis), &floor))
}
