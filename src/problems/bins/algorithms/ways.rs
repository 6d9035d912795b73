//! The ways in which an item may lie. A way is the item's sides in some order.

use std::iter;

use smallvec::SmallVec;

use crate::model::Turning;

/// Up to this many axes, an item that turns is tried every way round. One more would make 120
/// ways, and slow every algorithm down as many times.
const MOST_AXES_TURNED_FREELY: usize = 4;

/// The problem's axis that points up.
const VERTICAL: usize = 1;

/// Whether [`each_way`] visits every way that is allowed.
pub fn are_all_tried(axes: usize, turning: Turning) -> bool {
    axes <= MOST_AXES_TURNED_FREELY || turning == Turning::No
}

/// Visits the ways in which an item may lie, some perhaps twice. If the given way is allowed, it
/// comes first.
pub fn each_way(given: &[i64], bin_size: &[i64], turning: Turning, mut visit: impl FnMut(&[i64])) {
    let mut visit_if_allowed = |way: &[i64]| {
        if may_stand(way, given, turning) {
            visit(way);
        }
    };
    if turning == Turning::No {
        visit_if_allowed(given);
    } else if let Turning::Ways(allowed) = turning {
        for order in Turning::orders(allowed) {
            visit_if_allowed(&order.map(|side| given[side]));
        }
    } else if given.len() <= MOST_AXES_TURNED_FREELY {
        let mut way = SmallVec::<[i64; 3]>::from_slice(given);
        each_permutation(&mut way, 0, &mut visit_if_allowed);
    } else {
        visit_if_allowed(given);
        for upright in 0..given.len() {
            visit_if_allowed(&matched_by_rank(given, upright, bin_size));
        }
    }
}

/// Whether the side that points up in this way is one that may.
fn may_stand(way: &[i64], given: &[i64], turning: Turning) -> bool {
    let Turning::Standing(may_point_up) = turning else {
        return true;
    };
    let Some(height) = way.get(VERTICAL) else {
        return true;
    };
    iter::zip(given, may_point_up).any(|(side, may)| may && side == height)
}

/// Visits every order of the sides that leaves the first `fixed` of them where they are.
fn each_permutation(way: &mut [i64], fixed: usize, visit: &mut impl FnMut(&[i64])) {
    if fixed == way.len() {
        visit(way);
        return;
    }
    for other in fixed..way.len() {
        way.swap(fixed, other);
        each_permutation(way, fixed + 1, visit);
        way.swap(fixed, other);
    }
}

/// The way in which the side `upright` points up, and of the others the shortest lies on the bin's
/// shortest axis, and so on. If any way with that side up fits the bin, this one does.
fn matched_by_rank(given: &[i64], upright: usize, bin_size: &[i64]) -> Vec<i64> {
    let mut sides = given.to_vec();
    let height = sides.remove(upright);
    sides.sort_unstable();
    let mut axes: Vec<_> = (0..given.len()).filter(|&axis| axis != VERTICAL).collect();
    axes.sort_by_key(|&axis| bin_size[axis]);

    let mut way = vec![0; given.len()];
    way[VERTICAL] = height;
    for (axis, side) in iter::zip(axes, sides) {
        way[axis] = side;
    }
    way
}
