//! The `filters` command.

use serde_json::json;

use crate::program::run;

#[test]
fn the_built_in_catalogue_tiles_by_frame_and_the_json_has_the_front() {
    let command = "filters --duct 1220x1250 --coverage 90 --airflow 13600 --json";
    let result = run(command, "").json();
    assert_eq!(result["objective"], json!(4));
    assert_eq!(result["columns"], json!([610, 610]));
    assert_eq!(result["coverage"], json!(97.6));
    assert_eq!(result["placements"][0]["position"], json!([0, 15]));
    assert_eq!(result["airflow"]["load"], json!(1.0));
    let front = result["front"].as_array().unwrap();
    let objectives: Vec<_> = front.iter().map(|point| &point["objective"]).collect();
    assert_eq!(objectives, [1, 2, 4]);

    let in_metres = "filters --duct 1.22x1.25 --unit m --coverage 90 --json";
    assert_eq!(run(in_metres, "").json()["columns"], json!([0.61, 0.61]));
    let in_inches = "filters --duct 48x24 --unit in --catalogue us --coverage 100 --json";
    assert_eq!(run(in_inches, "").json()["objective"], 2);
}

#[test]
fn a_demand_out_of_reach_gives_the_bank_that_covers_most_and_other_ducts() {
    let command = "filters tests/cases/filters.csv --duct 1000x700 --coverage 95";
    let done = run(command, "");
    done.exits_with(3);
    done.complains("This one covers most: 82.9 %");
    done.prints("Nearest ducts");
    done.prints("Blank-off plate");
    assert!(!done.output.contains("optimal"));

    run("filters --duct 100x100 --json", "").exits_with(3);
}

#[test]
fn a_bad_catalogue_gets_a_clear_message() {
    let catalogue =
        |options: &str, text| run(&format!("filters - --duct 1000x1000 {options}"), text);
    catalogue("", "width,height\n").fails(1, "the catalogue is empty");
    catalogue("", "width,height\n5,6\n7,8\n5,6\n")
        .fails(1, "row 4, column width: the size 5×6 comes twice");
    catalogue("--minimize cost", "width,height,cost\n50,60,1\n70,80,\n")
        .fails(1, "row 3, column cost: a cost is needed");
    catalogue("", "width,height,frame_width\n50,60,40\n")
        .fails(1, "row 2, column frame_width: 40 is less than");
    catalogue("", "width,height\n0.5,60\n").fails(1, "over the limit of 1,000");
    catalogue("--coverage 101", "width,height\n50,60\n")
        .fails(2, "--coverage: must be from 0 to 100");
    run("filters --duct 1000", "").fails(2, "--duct: \"1000\" is not a width and a height");
    run("filters --duct 48x24 --unit in --catalogue bag", "").fails(1, "cannot be given exactly");
}

#[test]
fn an_airflow_may_name_its_unit() {
    let with_airflow = |flow| run(&format!("filters --duct 1220x1220 --airflow {flow}"), "");
    for flow in ["3600", "1000l/s", "1m3/s", "60m³/min"] {
        with_airflow(flow).prints("3,600 m³/h");
    }
    with_airflow("1000cfm").prints("1,699 m³/h");
    with_airflow("9gpm").fails(2, "the unit \"gpm\"");
    with_airflow("30.000").fails(2, "grouped thousands");
}

#[test]
fn an_overloaded_bank_is_not_called_optimal_and_gets_a_warning() {
    let done = run("filters --duct 1220x1220 --airflow 27200", "");
    done.exits_with(0);
    done.prints("4 (overloaded)");
    done.complains("200.0 % of its rated flow");
    done.complains("over the limit of 2.54");
}
