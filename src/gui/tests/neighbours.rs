use super::*;

#[test]
fn the_timeline_of_items_that_come_and_go_is_the_clock() {
    let mut user = User::new();
    user.example("Resources", "Jobs that arrive and leave");
    assert!(user.sees("the most at once"));
    user.key(Key::Home);
    user.key(Key::ArrowRight);
    assert!(user.sees("Time 0:"));
}

#[test]
fn the_limits_on_colours_and_bars_change_the_answer() {
    let mut user = User::new();
    user.example("Resources", "Replicas that must not share a server");
    let apart: u32 = user.objective().parse().unwrap();
    user.fill("Per colour", "5");
    assert!(user.objective().parse::<u32>().unwrap() < apart);
    user.example("Profiles", "The most pieces from four bars");
    user.fill("Bars ≤", "1");
    assert_eq!(user.objective(), "4");
}
