//! The `filters` command with an airflow.

use serde_json::json;

use crate::program::run;

#[test]
fn a_released_command_keeps_its_bank_and_is_told_of_the_option() {
    let command = "filters --duct 2500x1900 --coverage 50 --airflow 30000 --json";
    let done = run(command, "");
    done.exits_with(0);
    done.complains("--within-limits");
    let released = done.json();
    assert_eq!(released["objective"], 8);
    assert_eq!(released["airflow"]["within_limits"], false);
    assert!(
        released["warnings"][0]
            .as_str()
            .unwrap()
            .contains("--within-limits")
    );

    let sized = run(&format!("{command} --within-limits"), "").json();
    assert_eq!(sized["objective"], 9);
    assert_eq!(sized["airflow"]["within_limits"], true);
    assert_eq!(sized["front"][0]["objective"], 9);
}

#[test]
fn a_released_project_is_sized_as_it_was() {
    let result = run("solve tests/projects/version-1/filters.ron --json", "").json();
    assert_eq!(result["job"]["settings"].get("within-limits"), None);
    assert_eq!(result["stages"].as_array().unwrap().len(), 1);
    assert_eq!(result["objective"], 243);
}

#[test]
fn a_bank_that_is_just_at_its_limits_in_us_units_keeps_them() {
    let command = "filters --duct 48x48 --unit in --within-limits --airflow";
    run(&format!("{command} 8000cfm"), "").prints("4 (optimal)");
    run(&format!("{command} 8001cfm"), "").exits_with(3);
}

#[test]
fn the_drops_of_stages_add_up_and_give_the_energy() {
    let command = "filters --duct 1220x1220 --airflow 13600 --stages coarse+ePM1 --json";
    let done = run(command, "");
    let result = done.json();
    let air = &result["airflow"];
    // The coarse stage goes from 35 to 85 Pa, and the fine one from 85 to 185.
    let drops = ["pressure_drop", "final_drop", "design_drop"].map(|key| air[key].clone());
    assert_eq!(drops, [json!(120.0), json!(270.0), json!(195.0)]);
    assert_eq!(air["energy"], 8840.0);
    // Ten sets at 72 and five at 160, and ten years of energy at 0.2.
    assert_eq!(result["life_cost"], 720 + 800 + 17_680);
    assert_eq!(result["stages"][0]["class"], "Coarse 60%");
    run("verify -", &done.output).exits_with(0);
}

#[test]
fn a_catalogue_may_give_the_final_drop() {
    let catalogue = "Width,Height,Air flow,Initial resistance (Pa),Final resistance (Pa),Class\n\
                     600,600,3000,100,300,F7\n";
    let command = "filters - --duct 600x600 --airflow 3000 --stages f7 --json";
    assert_eq!(
        run(command, catalogue).json()["airflow"]["design_drop"],
        200.0
    );
}

#[test]
fn the_duct_that_is_found_is_the_bank_and_its_margins() {
    let command = "filters --airflow 5m3/s --find-duct --max-height 1900 --margin 10 --json";
    let done = run(command, "");
    let result = done.json();
    assert_eq!(result["containers"], json!([{"size": [1646, 1240]}]));
    assert_eq!(result["ducts"][0]["filters"], 6);
    assert_eq!(result["optimal"], true);
    run("verify -", &done.output).exits_with(0);
}

#[test]
fn what_keeps_a_bank_from_being_sized_gets_a_clear_message() {
    let filters = |options: &str, catalogue| run(&format!("filters {options}"), catalogue);
    let half_rated = "width,height,airflow\n600,600,3000\n300,600,\n";
    filters("- --duct 900x600 --airflow 10 --within-limits", half_rated)
        .fails(1, "row 3, column airflow: a rated flow is needed");
    filters(
        "- --duct 600x600 --airflow 10 --within-limits",
        "width,height\n600,600\n",
    )
    .complains("only the face velocity");
    filters("--duct 900x600 --stages coarse+H14", "").fails(
        2,
        "--stages: no size is of the class \"H14\"; those in use are of \"ePM1 50%\"",
    );
    filters("--find-duct", "").fails(1, "airflow: it is needed to find a duct");
    filters("--find-duct --airflow 9 --duct 9x9", "").fails(2, "--duct cannot go with --find-duct");

    let rivals = "width,height,frame_width,cost,airflow\n590,600,600,9,2000\n595,600,600,12,3000\n";
    filters(
        "- --duct 600x600 --airflow 10 --within-limits --minimize cost",
        rivals,
    )
    .fails(1, "fits the same frame");

    let too_much = filters(
        "--find-duct --airflow 38000 --max-width 1500 --max-height 1500",
        "",
    );
    too_much.exits_with(3);
    too_much.complains("a duct up to 1500 mm wide and 1500 mm high takes 38,000 m³/h");
    filters("--find-duct --airflow 900 --max-height 200", "")
        .complains("No filter of the catalogue fits a duct up to 200 mm high");
}
