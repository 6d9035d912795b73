//! Looking into a search, into space, and at two layouts at once.

use egui::{Key, vec2};

use super::user::User;
use crate::drawing::Role;

#[test]
fn a_click_on_the_plot_shows_the_layout_that_the_search_had_then() {
    let mut user = User::new();
    user.open_example("Strip", "A perfect packing, found by search");
    let result = user.solved().headline();
    let plot = user.rect_of("Best so far against the bound");
    user.click_at(plot.left_center() + vec2(2.0, 0.0));
    user.assert_sees("Layout 1 of");
    user.assert_does_not_see(&result);

    user.click("Later");
    user.assert_sees("Layout 2 of");
    user.click("Back to the result");
    user.assert_sees(&result);
}

#[test]
fn a_search_says_that_it_has_no_why_and_offers_algorithms_that_have() {
    let mut user = User::new();
    user.open_example("Strip", "A perfect packing, found by search");
    user.click("Debug");
    user.assert_sees("cannot say why");
    user.click("Use bl");
    assert_eq!(user.solved().solution.algorithm.id(), "bl");
    user.assert_does_not_see("cannot say why");
}

#[test]
fn a_click_on_a_search_tree_goes_to_that_node() {
    for (workspace, example, reason, explanation) in [
        (
            "Profiles",
            "Branch and bound, node by node",
            "no fewer bars",
            "go back",
        ),
        (
            "Filters",
            "The paper's search, tier by tier",
            "no further row",
            "no further row",
        ),
    ] {
        let mut user = User::new();
        user.open_example(workspace, example);
        let solved = user.solved();
        let recording = solved.recording.as_ref().unwrap();
        let root = user.rect_of("The nodes of the search").min + vec2(8.0, 8.0);
        user.click_at(root);
        assert_eq!(user.step(), recording.nodes[0].step);

        user.click_containing(reason);
        let sentence = recording.sentence(user.step());
        assert!(sentence.contains(explanation), "{sentence}");
    }
}

#[test]
fn space_shows_the_free_spaces_of_the_step_and_the_others_on_demand() {
    let mut user = User::new();
    user.open_example("Containers", "Potential containers in space");
    let free_faces = |user: &mut User| {
        let scene = user.workbench().workspace().canvas.scene().unwrap();
        assert_eq!(scene.axes.len(), 3);
        let faces = scene.faces.iter();
        faces.filter(|face| face.role == Role::FreeSpace).count()
    };
    assert_eq!(free_faces(&mut user), 0);
    for _ in 0..3 {
        user.key(Key::ArrowLeft);
    }
    let of_the_step = free_faces(&mut user);
    user.click("All free spaces");
    assert!((1..free_faces(&mut user)).contains(&of_the_step));
}

#[test]
fn two_layouts_side_by_side_share_their_scale_and_their_floor() {
    let mut user = User::with_rows("1\t9\n9\t1\n1\t9\n9\t1\n1\t9\n");
    user.click("Compare");
    user.click("Compare with nfs");
    for _ in 0..2 {
        let workspace = user.workbench().workspace();
        let [own, other] = [&workspace.canvas, &workspace.comparison.canvas].map(|canvas| {
            let view = canvas.view.unwrap();
            let [_, floor] = view.far_point([0.0, 0.0]);
            (view.scale, floor)
        });
        assert_eq!(own, other);
        user.key(Key::Plus);
    }
}
