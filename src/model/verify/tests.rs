use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::model::{Container, Coordinates, Cuboid, Item, Strip};

fn two_in_a_strip() -> (Problem, Layout) {
    let problem = Problem::new(Strip::new(10), [Item::new([4, 3]).times(2)]);
    let placements = [0, 5].map(|x| Placement::new(0, 0, Cuboid::new([x, 0], [4, 3])));
    (problem, Layout::new(vec![Container::new([10, 4])], placements.to_vec()))
}

#[test]
fn each_rule_is_enforced() {
    type Damage = fn(&mut Problem, &mut Layout);
    let cases: [(Damage, Violation); 8] = [
        (|_, layout| layout.placements[1].cuboid.position[0] = 3.into(), Violation::TooClose(0, 1)),
        (|problem, _| problem.gap = 2.into(), Violation::TooClose(0, 1)),
        (|_, layout| layout.placements[1].cuboid.position[0] = 7.into(), Violation::Outside(1)),
        (|_, layout| layout.placements[1].container = 1, Violation::Malformed(1)),
        (|_, layout| layout.placements[1].cuboid.position = [5].into(), Violation::Malformed(1)),
        (|_, layout| layout.placements[1].cuboid.size = [3, 4].into(), Violation::WrongSize(1)),
        (|_, layout| layout.placements.truncate(1), Violation::WrongCount(0)),
        (|_, layout| layout.containers[0].size[0] = 11.into(), Violation::WrongContainer(0)),
    ];
    for (damage, violation) in cases {
        let (mut problem, mut layout) = two_in_a_strip();
        assert_eq!(verify(&problem, &layout), []);
        damage(&mut problem, &mut layout);
        assert_eq!(verify(&problem, &layout), [violation]);
    }
}

#[test]
fn a_heap_of_boxes_gives_a_bounded_report() {
    let placement = Placement::new(0, 0, Cuboid::new([0, 0], [1, 1]));
    let layout = Layout::new(vec![Container::new([1, 1])], vec![placement; 200_000]);
    assert_eq!(verify_geometry(&layout, Length::ZERO, Length::ZERO).len(), MOST_VIOLATIONS);
}

fn boxes() -> impl Strategy<Value = Vec<Vec<(i32, i32)>>> {
    (1..=4_usize).prop_flat_map(|axes| prop::collection::vec(prop::collection::vec((0..14, 1..5), axes), 1..40))
}

proptest! {
    #![proptest_config(crate::testing::seeded(300))]

    #[test]
    fn the_pairs_found_are_those_that_share_a_cell(boxes in boxes(), gap in 0..2_i32) {
        let side = |spans: &[(i32, i32)], pick: fn(&(i32, i32)) -> i32| spans.iter().map(|span| Length::from(pick(span))).collect::<Coordinates>();
        let placements = boxes.iter().map(|spans| Placement::new(0, 0, Cuboid::new(side(spans, |span| span.0), side(spans, |span| span.1))));
        let layout = Layout::new(vec![Container::new(side(&boxes[0], |_| 99))], placements.collect());

        let cells = |&(start, size): &(i32, i32)| start..start + size + gap;
        let share = |a: usize, b: usize| boxes[a].iter().zip(&boxes[b]).all(|(a, b)| cells(a).any(|cell| cells(b).contains(&cell)));
        let expected: BTreeSet<_> = (0..boxes.len()).flat_map(|b| (0..b).map(move |a| (a, b))).filter(|&(a, b)| share(a, b)).collect();

        let found = verify_geometry(&layout, gap.into(), Length::ZERO);
        prop_assert_eq!(found.len(), expected.len());
        for (a, b) in expected {
            prop_assert!(found.contains(&Violation::TooClose(a, b)));
        }
    }
}
