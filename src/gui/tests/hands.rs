//! Drawing, resizing and pinning on the canvas.

use egui::{Key, Modifiers};

use super::user::{CTRL, User};
use crate::drawing::Subject;
use crate::job::settings::PINS;

impl User {
    fn drag_on_canvas(&mut self, from: [f64; 2], to: [f64; 2]) {
        let [from, to] = [from, to].map(|point| self.on_canvas(point));
        self.drag(from, to);
    }

    fn pins(&mut self) -> String {
        self.job().typed(&PINS).to_owned()
    }
}

/// In a strip 10 wide: 4×6 at (0, 0), 3×2 at (4, 0) and 2×2 at (7, 0).
fn with_three_items(algorithm: &str) -> User {
    let mut user = User::with_rows("4\t6\n3\t2\n2\t2\n");
    user.pick("Algorithm", algorithm);
    user
}

#[test]
fn a_drag_in_free_room_adds_an_item() {
    let mut user = with_three_items("(bl)");
    user.drag_on_canvas([5.0, 3.0], [9.1, 5.9]);
    assert_eq!(user.rows()[3], "|4|3");
    assert_eq!(user.placement_count(), 4);

    user.click("Draw an item");
    user.drag_on_canvas([1.0, 1.0], [3.0, 2.0]);
    assert_eq!(user.rows()[4], "|2|1");
    assert_eq!(user.pins(), "");
}

#[test]
fn a_drag_on_an_edge_resizes_the_item_as_one_edit() {
    let mut user = with_three_items("(bl)");
    user.drag_on_canvas([3.98, 4.0], [8.0, 4.0]);
    assert_eq!(user.rows()[0], "|8|6");
    assert_eq!(user.objective(), "8");
    user.press(CTRL, Key::Z);
    assert_eq!(user.rows()[0], "|4|6");
}

#[test]
fn a_dragged_item_is_pinned_and_the_rest_is_packed_around_it() {
    let mut user = with_three_items("(bl)");
    user.drag_on_canvas([8.0, 1.0], [1.05, 1.05]);
    assert_eq!(user.pins(), "3:1:0×0");
    let solved = user.solved();
    assert_eq!(
        solved.solution.layout.placements[1].cuboid.position,
        [2, 0].into()
    );

    user.drag_on_canvas([7.5, 1.0], [3.5, 1.0]);
    user.drag_on_canvas([3.5, 1.0], [5.5, 1.0]);
    assert_eq!(user.pins(), "3:1:0×0,2:1:4×0");
    user.assert_sees("Height with bl: 6 mm before your 2 pins, 8 mm after.");
    user.click("Show both");
    user.assert_sees("Before. Bottom-left: height 6 mm");

    user.click("Unpin all");
    assert_eq!(user.objective(), "6");
    user.press(CTRL, Key::Z);
    assert_eq!(user.objective(), "8");
}

#[test]
fn an_item_cannot_be_dropped_on_a_pin_or_through_a_wall() {
    let mut user = with_three_items("(bl)");
    let first = user.on_canvas([2.0, 3.0]);
    user.click_at(first);
    user.click("Pin");
    assert_eq!(user.pins(), "1:1:0×0");

    for (target, cause) in [([2.0, 3.0], "overlaps item 1"), ([10.0, 4.0], "sticks out")] {
        let [from, to] = [[8.0, 1.0], target].map(|point| user.on_canvas(point));
        user.drag_without_dropping(from, to);
        user.assert_sees("Not here");
        user.assert_sees(cause);
        user.drop_at(to);
        assert_eq!(user.pins(), "1:1:0×0");
    }
}

#[test]
fn an_algorithm_that_cannot_honour_pins_says_so_and_offers_those_that_can() {
    let mut user = with_three_items("(ffdh)");
    user.drag_on_canvas([8.0, 1.0], [8.0, 4.0]);
    user.assert_sees("cannot pack around your 1 pin");
    user.click("Use bl-dw");
    assert_eq!(user.placement_count(), 3);
    assert!(user.solved().guarantee().is_none());
}

#[test]
fn a_pin_follows_its_row_and_its_unit() {
    let mut user = with_three_items("(bl)");
    user.drag_on_canvas([8.0, 1.0], [8.0, 4.0]);
    assert_eq!(user.pins(), "3:1:7×3");

    let first = user.on_canvas([2.0, 3.0]);
    user.click_at(first);
    user.key(Key::Delete);
    assert_eq!(user.pins(), "2:1:7×3");
    let pinned = user.on_canvas([8.0, 4.0]);
    user.click_at(pinned);
    user.press(Modifiers::ALT, Key::ArrowUp);
    assert_eq!(user.pins(), "1:1:7×3");
    user.pick_unit("cm");
    assert_eq!(user.pins(), "1:1:0.7×0.3");
    user.key(Key::Delete);
    assert_eq!(user.pins(), "");

    for _ in 0..4 {
        user.press(CTRL, Key::Z);
    }
    assert_eq!(user.pins(), "3:1:7×3");
}

#[test]
fn an_item_is_dragged_into_another_bin() {
    let mut user = User::new();
    user.click("Containers workspace");
    let centre_of = |user: &mut User, is_wanted: fn(usize) -> bool| {
        let solved = user.solved();
        let scene = user.workbench().workspace().canvas.scene().unwrap();
        let mut blocks = scene.blocks.iter();
        let block = blocks.find(|block| match block.subject {
            Subject::Placement { index, .. } => is_wanted(solved.placement(index).container),
            _ => false,
        });
        block.unwrap().area.centre()
    };
    let from = centre_of(&mut user, |bin| bin == 0);
    let to = centre_of(&mut user, |bin| bin == 1);
    user.drag_on_canvas(from, [to[0] + 500.0, to[1] + 300.0]);
    assert!(user.pins().starts_with("1:2:"), "{}", user.pins());
    assert_eq!(user.solved().solution.layout.placements[0].container, 1);
}
