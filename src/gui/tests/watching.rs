//! Watching an algorithm: its steps, the canvas, and a search that is still running.

use egui::{Event, Key, Modifiers, Theme, vec2};

use super::user::User;

/// Two points on the screen are the same if they are nearer than this.
const HALF_A_PIXEL: f32 = 0.5;

#[test]
fn each_step_has_its_sentence_and_its_line() {
    let mut user = User::with_rows("6\t5\n7\t4\n3\t2");
    user.key(Key::Home);
    user.assert_sees("3 items to place");
    user.assert_sees("This step: sort the items");

    user.key(Key::ArrowRight);
    user.click("Step forward");
    user.assert_sees("Item 2 (7×4) opens level 2 at y = 5; level 1 is too full.");
    user.assert_sees("This step: open a level");

    user.key(Key::End);
    user.assert_sees("Item 3 (3×2) fits level 1");
    user.assert_sees("This step: put it on the lowest such level");

    user.key(Key::ArrowLeft);
    user.assert_sees("2 / 3");
}

#[test]
fn playing_starts_over_pauses_and_stops_at_the_end() {
    let mut user = User::new();
    let last_step = user.step();
    user.key(Key::Space);
    user.wait_until(|user| user.step() >= 2);

    user.click("Pause");
    let paused_at = user.step();
    user.window.run_steps(10);
    assert!(paused_at < last_step);
    assert_eq!(user.step(), paused_at);

    user.pick("Speed", "1,000 steps");
    user.click("Play");
    assert_eq!(user.step(), last_step);
    user.assert_sees("Play");
}

#[test]
fn the_slider_and_the_plots_seek() {
    let mut user = User::new();
    let last_step = user.step();
    // A click on the slider lands at its middle.
    user.click("Step");
    assert!(user.step().abs_diff(last_step / 2) <= 1);

    let plot = user.rect_of("Waste over the steps");
    user.click_at(plot.left_center().lerp(plot.center(), 0.3));
    assert!(user.step() < last_step / 3);
}

#[test]
fn the_canvas_selects_explains_zooms_at_the_pointer_and_fits() {
    let mut user = User::with_rows("6\t5\n7\t4\n3\t2");
    let in_third_item = [7.0, 1.0];
    let pointer = user.on_canvas(in_third_item);
    user.click_at(pointer);
    let selection = &user.workbench().workspace().items.selection;
    assert_eq!(selection.rows().collect::<Vec<_>>(), [2]);

    user.window.hover_at(pointer + vec2(1.0, 0.0));
    user.wait_until(|user| user.sees("3×2 mm at (6, 0)"));

    let origin = user.on_canvas([0.0, 0.0]);
    user.window.hover_at(pointer);
    user.window.event(Event::Zoom(2.0));
    user.wait();
    assert!(user.on_canvas(in_third_item).distance(pointer) < HALF_A_PIXEL);
    // At twice the scale, half a unit is as long as a whole one at the first scale.
    let seven_units_before = pointer.x - origin.x;
    let seven_halves_after = user.on_canvas([6.5, 1.0]).distance(pointer) * 7.0;
    assert!((seven_halves_after - seven_units_before).abs() < HALF_A_PIXEL);

    let dragged_to = pointer - vec2(60.0, 0.0);
    user.window.event(Event::ModifiersChanged(Modifiers::SHIFT));
    user.drag(pointer, dragged_to);
    user.window.event(Event::ModifiersChanged(Modifiers::NONE));
    assert!(user.on_canvas(in_third_item).distance(dragged_to) < HALF_A_PIXEL);

    user.key(Key::F);
    assert_eq!(user.on_canvas([0.0, 0.0]), origin);
}

/// Items that no search can bring down to their bound, with an hour to try.
fn start_a_long_search() -> User {
    let mut user = User::with_rows("4\t4\t25");
    user.pick("Algorithm", "(best)");
    user.click("Search limits");
    user.fill("Time limit", "3600");
    // These edits start the search, so nothing may wait for the window to come to rest.
    user.type_in("Width of row 1", "3.9");
    user.window.key_press(Key::Escape);
    user.window.event(Event::Paste("1\t1\n".into()));
    user.wait_until(|user| user.sees("Improving"));
    user
}

#[test]
fn stop_keeps_the_best_layout_so_far() {
    let mut user = start_a_long_search();
    user.click("Stop");
    assert_eq!(user.objective(), "52");
    assert!(!user.solved().solution.is_optimal());
    user.assert_does_not_see("Stop");
}

#[test]
fn an_edit_cancels_the_search_and_its_answer_never_shows() {
    let mut user = start_a_long_search();
    let solver = &user.workbench().workspace().solver;
    let search = solver.running().unwrap().control.clone();
    user.fill("Width", "20.5");
    assert!(search.is_stopped());
    user.window.run_steps(20);
    assert_eq!(user.objective(), "20");
}

#[test]
fn the_theme_and_the_help_open_from_the_menus() {
    let mut user = User::new();
    for (entry, theme) in [("Light", Theme::Light), ("Dark", Theme::Dark)] {
        user.menu("View", entry);
        assert_eq!(user.window.ctx.theme(), theme);
    }
    user.menu("Help", "Keys and Mouse");
    user.assert_sees("Play or pause");
}
