//! The Filters workspace: a bank of filters in a duct.

use egui::{Key, vec2};

use super::user::{CTRL, User};
use crate::job::settings::UNIT;
use crate::problems::filters::algorithms::{Bank, Demand};
use crate::problems::filters::bank::{Fitness, Survey};
use crate::problems::filters::settings::DUCT;

impl User {
    /// The duct's width and height.
    pub fn duct(&mut self) -> [f64; 2] {
        self.job().value(&DUCT).unwrap().map(|side| side.to_f64())
    }

    /// What the map says of the duct nearest to that size, among those that are no smaller.
    fn fitness_at(&mut self, [width, height]: [i32; 2]) -> Fitness {
        let solved = self.solved();
        let map = &Survey::of(&solved).unwrap().map;
        let index = map
            .iter()
            .position(|duct| duct.size[0] >= width.into() && duct.size[1] >= height.into())
            .unwrap();
        self.workbench().workspace().choices.map.fitness[index]
    }

    pub fn bank(&mut self) -> Bank {
        self.solved().solution.bank.clone().unwrap()
    }

    /// What the recording says of the step that is on show.
    fn sentence(&mut self) -> String {
        let step = self.step();
        let solved = self.solved();
        solved.recording.as_ref().unwrap().sentence(step).to_owned()
    }
}

#[test]
fn the_bank_follows_a_dragged_edge_and_one_undo_takes_the_drag_back() {
    let mut user = User::in_filters("1300x1300");
    assert_eq!(user.objective(), "4");
    let right_edge = user.on_canvas([1300.0, 650.0]);
    let middle = user.on_canvas([650.0, 650.0]);
    user.drag(right_edge, middle);
    let [width, height] = user.duct();
    assert!((width - 650.0).abs() <= 10.0, "{width}");
    assert_eq!(height, 1300.0);
    assert_eq!(user.objective(), "2");

    user.press(CTRL, Key::Z);
    assert_eq!(user.duct(), [1300.0, 1300.0]);

    let corner = user.on_canvas([0.0, 0.0]);
    user.drag(corner, corner + vec2(-20.0, -20.0));
    let [width, height] = user.duct();
    assert!(width > 1300.0, "{width}");
    assert!(height < 1300.0, "{height}");
}

#[test]
fn a_click_on_the_front_takes_that_bank() {
    let mut user = User::in_filters("2300x1700");
    let plot = user.rect_of_topmost("Coverage in % against filters");
    let most_filters = user.bank().front.last().unwrap().objective.to_string();

    user.click_at(plot.right_top() + vec2(-6.0, 12.0));
    assert_eq!(user.objective(), most_filters);
    user.click_at(plot.left_bottom() + vec2(6.0, -12.0));
    assert_eq!(user.objective(), "1");
}

#[test]
fn a_demand_out_of_reach_shows_the_most_and_offers_other_ducts() {
    let mut user = User::in_filters("1000x700");
    user.fill("Cover", "95");
    user.assert_sees("No bank covers 95 % of this duct");
    user.assert_does_not_see("optimal");
    assert!(!user.bank().meets_demand);

    let [width, height] = Survey::of(&user.solved()).unwrap().nearest[0].size;
    user.click(&format!("{width}×{height}"));
    assert!(user.bank().meets_demand);
    user.assert_sees("optimal");
}

#[test]
fn a_click_on_the_map_goes_to_that_duct() {
    let mut user = User::in_filters("2000x2000");
    let map = user.rect_of_topmost("Best coverage by width and height");
    user.click_at(map.center().lerp(map.right_top(), 0.5));
    for side in user.duct() {
        assert!((2200.0..2400.0).contains(&side), "{side}");
    }
}

#[test]
fn an_airflow_gives_velocity_load_and_drop_with_a_warning_over_the_limit() {
    let mut user = User::in_filters("1220x610");
    user.fill("Airflow", "6800");
    user.assert_sees("2.54 m/s");
    user.assert_sees("on 0.74 m² of frames");
    user.assert_sees("2.69 m/s");
    user.assert_sees("of 6,800 m³/h rated");
    user.assert_sees("clean 85, final 185");
    user.assert_does_not_see("over the limit");

    user.fill("Max speed", "2.5");
    user.assert_sees("over the limit of 2.50 m/s");
}

#[test]
fn the_catalogue_is_switched_edited_exported_and_read_back() {
    let folder = tempfile::tempdir().unwrap();
    let exported = folder.path().join("mine.csv");
    let mut user = User::in_filters("1220x700");
    user.click("Use row 1");
    user.click("Parts");
    user.assert_sees("Filter 1/2, 287×592, 4, 100");
    let exported_rows = user.rows();
    user.menu("File", "Export Table…");
    user.give_path(&exported);

    user.menu("Built in…", "US sizes in inches");
    assert_eq!(user.duct(), [48.0315, 27.5591]);
    assert_eq!(user.job().text(&UNIT), "in");
    user.assert_sees("Rounded 2 lengths");
    user.assert_sees("Filter 24×24, 23 3/8×23 3/8, 2, 28");
    user.assert_sees("Blank-off plate");

    // A size of 592 mm must not become one of 592 in.
    user.drop_file(&exported);
    user.assert_sees("cannot be given exactly in the unit in");

    user.menu("Built in…", "HEPA filters");
    user.drop_file(&exported);
    assert_eq!(user.rows(), exported_rows);

    user.fill("Width of row 2", "287");
    user.assert_sees("the size 287×592 comes twice");
}

#[test]
fn the_papers_search_can_be_watched() {
    let mut user = User::in_filters("1000x700");
    user.pick("Algorithm", "(tiers)");
    user.key(Key::Home);
    user.key(Key::ArrowRight);
    for sentence in [
        "The horizontal tier grows to 610 + 305.",
        "With the widths 610 + 305, a row can be 610 or 305 high.",
        "The vertical tier grows to 610, and no further row fits.",
    ] {
        user.key(Key::ArrowRight);
        assert_eq!(user.sentence(), sentence);
    }
    user.key(Key::ArrowRight);
    user.assert_sees("This step: add a height");
}

#[test]
fn an_overloaded_bank_is_not_green_and_neither_is_its_duct() {
    let mut user = User::in_filters("1220x1220");
    user.fill("Airflow", "13000");
    user.assert_sees("optimal");
    assert_eq!(user.fitness_at([1220, 1220]), Fitness::Fit);

    user.click("Keep within limits");
    user.fill("Airflow", "27200");
    user.assert_sees("200.0 %");
    user.assert_sees("overloaded");
    user.assert_does_not_see("optimal");
    assert_eq!(
        user.fitness_at([1220, 1220]),
        Fitness::Fails(Demand::Velocity)
    );
    let map = &user.workbench().workspace().choices.map;
    assert!(!map.fitness.contains(&Fitness::InDoubt));
}

#[test]
fn a_missing_rating_does_not_turn_a_bank_green() {
    let mut user = User::in_filters("1220x1220");
    user.fill("Airflow", "13000");
    user.fill("Airflow of row 1", "");
    user.assert_sees("a rated flow is needed here");

    user.click("Keep within limits");
    user.assert_sees("load unknown");
    user.assert_sees("no rated flow for \"full\"");
    user.assert_does_not_see("optimal");
    assert_eq!(user.fitness_at([1220, 1220]), Fitness::InDoubt);
    assert!(
        user.solved().cautions()[0]
            .sentence
            .ends_with("no rated flow for \"full\".")
    );
}
