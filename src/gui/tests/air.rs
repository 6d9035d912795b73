//! The Filters workspace: sizing for an airflow, in stages, in any units, and with a true frame.

use egui::Key;

use super::user::{CTRL, User};
use crate::engine::Control;
use crate::model::words;
use crate::problems::filters::algorithms::FoundDuct;
use crate::problems::filters::bank::{Design, Survey, alternatives};

#[test]
fn a_new_job_keeps_within_its_limits_and_an_old_one_is_offered_that() {
    let mut user = User::new();
    user.click("Filters workspace");
    user.press(CTRL, Key::N);
    user.fill("Size", "2500x1900");
    user.fill("Cover", "50");
    user.fill("Airflow", "30000");
    let within_limits = user.objective();
    user.assert_sees("optimal");

    user.click("Keep within limits");
    assert_ne!(user.objective(), within_limits);
    user.assert_sees("The bank is overloaded");
    // The topmost widget of that name is now the banner's button.
    user.click("Keep within limits");
    assert_eq!(user.objective(), within_limits);
}

#[test]
fn a_duct_that_is_too_small_for_the_air_says_so_and_offers_ducts_that_take_it() {
    let mut user = User::in_filters("1220x1220");
    user.fill("Airflow", "20000");
    user.assert_sees("No bank that suits this duct takes 20,000 m³/h");
    let [width, height] = Survey::nearest_of(&user.solved())[0].size;
    user.click(&format!("{width}×{height}"));
    user.assert_sees("optimal");

    user.press(CTRL, Key::Z);
    user.click("Find a duct");
    user.assert_sees("optimal");
}

#[test]
fn a_duct_is_found_for_two_stages_and_a_click_takes_another() {
    let mut user = User::in_filters("1000x1000");
    user.fill("Airflow", "18,000");
    user.click("Find the duct for the airflow");
    user.fill("Max height", "1,900");
    user.click("Add a stage");
    user.assert_sees("1626×1220 mm");
    user.assert_sees("3×2 of Coarse 60%");
    let solved = user.solved();
    assert_eq!(
        Design::of(&solved).unwrap().banks[0].stage.class,
        "Coarse 60%"
    );

    let other = FoundDuct::all_of(&solved)[1];
    user.click(&format!("{}×{}", other.size[0], other.size[1]));
    assert_eq!(user.duct(), other.size.map(|side| side.to_f64()));
    assert_eq!(user.objective(), other.objective.to_string());

    let solved = user.solved();
    let larger = alternatives(&Design::of(&solved).unwrap(), &Control::default()).unwrap();
    let highest = larger.iter().map(|bank| bank.size[1]).max();
    assert_eq!(highest, Some(1830.into()));

    user.pick("Class of stage 1", "Remove this stage");
    assert!(user.bank().earlier_stages.is_empty());
}

#[test]
fn a_slender_duct_comes_with_the_limit_that_gives_a_squarer_one() {
    let mut user = User::in_filters("1000x1000");
    user.fill("Airflow", "16900");
    user.click("Find the duct for the airflow");
    user.assert_sees("3050×610 mm");
    user.click_containing("No side over");
    user.assert_does_not_see("slender");
    user.assert_sees("optimal");
}

#[test]
fn a_larger_bank_saves_what_it_is_said_to() {
    let life_cost = |user: &mut User| {
        let solved = user.solved();
        Design::of(&solved).unwrap().lifetime().unwrap().total
    };
    let mut user = User::in_filters("1220x1220");
    user.fill("Airflow", "13000");
    user.click("Costs");
    user.fill("Energy", "0.3");
    let before = life_cost(&mut user);
    let solved = user.solved();
    let larger = alternatives(&Design::of(&solved).unwrap(), &Control::default()).unwrap()[0];
    user.click(&format!("{}×{}", larger.size[0], larger.size[1]));
    let saving = words::rounded(before - life_cost(&mut user));

    user.press(CTRL, Key::Z);
    user.assert_sees(&format!("{} filters, saves {saving} EUR", larger.filters));
}

#[test]
fn a_job_in_inches_is_typed_and_shown_in_us_units() {
    let mut user = User::new();
    user.click("Filters workspace");
    user.pick_unit("in");
    user.click("Switch to US sizes in inches");
    user.fill("Size", "8 ft x 6 ft");
    user.fill("Airflow", "24,000");
    for text in [
        "optimal",
        "24,000 cfm",
        "500 fpm",
        "48.00 ft²",
        "in. w.g.",
        "168 USD",
    ] {
        user.assert_sees(text);
    }
    assert_eq!(user.text_of("Airflow of row 1"), "2000");

    user.fill("Max speed", "2 m/s");
    assert_eq!(user.text_of("Max speed"), "393.7");
    user.assert_sees("over the limit of 394 fpm");
}

#[test]
fn a_frame_that_blocks_filters_is_told_of_and_can_be_given_room() {
    let mut user = User::in_filters("1400x1400");
    user.fill("Cover", "70");
    user.fill("Profile", "40");
    user.assert_sees("Profiles of 40 mm block 4 filters, by up to 11 mm");
    user.assert_does_not_see("optimal");
    user.click("Fit gap and margin");
    assert_eq!([user.text_of("Gap"), user.text_of("Margin")], ["22", "31"]);
    user.assert_sees("optimal");

    user.fill("Gap", "50");
    user.assert_sees("air gets past");
}
