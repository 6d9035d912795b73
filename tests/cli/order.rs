//! The `order` command.

use std::collections::BTreeMap;

use calamine::{Reader, Xlsx};
use serde_json::{Value, json};

use crate::program::{run, run_with_path};

const UNITS: &str = "name,width,height,airflow,count\n\
                     AHU-1,1900,1400,18000,2\n\
                     AHU-2,2500,1900,30000,1\n\
                     Roof,1350,670,6000,3\n";

const FRAME: &str = "--profile 25 --gap 10 --margin 20";

fn list<'a>(value: &'a Value, key: &str) -> &'a [Value] {
    value[key].as_array().unwrap()
}

/// Adds up the counts that each key has.
fn tally(entries: impl Iterator<Item = (String, u64)>) -> BTreeMap<String, u64> {
    let mut counts = BTreeMap::new();
    for (key, count) in entries {
        *counts.entry(key).or_default() += count;
    }
    counts
}

/// What the units' own results hold under `key`, with their copies.
fn of_all_units(
    order: &Value,
    key: &str,
    name: impl Fn(&Value, &Value) -> String,
) -> BTreeMap<String, u64> {
    tally(list(order, "units").iter().flat_map(|unit| {
        let count = unit["count"].as_u64().unwrap();
        let entries = list(unit, key).iter();
        entries
            .map(|entry| (name(unit, entry), count))
            .collect::<Vec<_>>()
    }))
}

#[test]
fn the_purchase_and_the_cutting_plan_are_those_of_all_units_and_their_copies() {
    let done = run(
        &format!("order - {FRAME} --stages coarse+ePM1 --json"),
        UNITS,
    );
    done.exits_with(0);
    let order = done.json();

    let bought = list(&order, "purchase").iter();
    let bought = bought.map(|row| (row["item"].to_string(), row["count"].as_u64().unwrap()));
    let placed = of_all_units(&order, "placements", |_, filter| filter["item"].to_string());
    assert_eq!(tally(bought), placed);

    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let cut = list(&order["cutting"], "placements").iter();
    let cut = cut.map(|piece| (format!("{} {}", text(&piece["name"]), piece["size"][0]), 1));
    let drawn = of_all_units(&order, "frame", |unit, piece| {
        format!(
            "{}/{} {}",
            text(&unit["name"]),
            text(&piece["mark"]),
            piece["length"]
        )
    });
    assert_eq!(tally(cut), drawn);

    for result in list(&order, "units").iter().chain([&order["cutting"]]) {
        run("verify -", &result.to_string()).exits_with(0);
    }
}

#[test]
fn each_unit_is_sized_as_it_would_be_alone_within_its_limits() {
    let order = run("order - --coverage 50 --json", UNITS).json();
    let alone = "filters --duct 2500x1900 --airflow 30000 --coverage 50 --within-limits --json";
    assert_eq!(
        order["units"][1]["placements"],
        run(alone, "").json()["placements"]
    );
}

#[test]
fn the_workbook_has_a_sheet_for_each_list_and_its_plates_can_be_cut_from_sheets() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("order.xlsx");
    let order = run_with_path(&format!("order - {FRAME} --json --output"), &path, UNITS).json();
    let workbook: Xlsx<_> = calamine::open_workbook(&path).unwrap();
    let sheets = "Purchase list, Summary, Units, Frame pieces, Cut list, Blank-off plates";
    assert_eq!(workbook.sheet_names().join(", "), sheets);

    let sheets = run_with_path(
        "bins --bin 3000x2000 --instance 6 --strict --json",
        &path,
        "",
    );
    let plates = list(&order, "plates").iter();
    let plates: u64 = plates.map(|plate| plate["count"].as_u64().unwrap()).sum();
    assert_eq!(list(&sheets.json(), "placements").len() as u64, plates);
}

#[test]
fn a_unit_that_cannot_be_sized_is_named_and_a_mistake_has_its_place() {
    let order = |options: &str, units: &str| run(&format!("order - {options}"), units);
    let overloaded = order("", &UNITS.replace("6000", "9000"));
    overloaded.exits_with(3);
    overloaded.complains("Roof: No bank that suits this duct takes 9,000 m³/h");

    order("", &UNITS.replace("Roof", "AHU-1"))
        .fails(1, "row 4, column name: \"AHU-1\" comes twice");
    order("", &UNITS.replace("670", "0")).fails(1, "row 4, column height: must be greater");
    order("", "name,width,height\n").fails(1, "the order has no units");
    order("--catalogue tests/cases/negative.csv", UNITS).fails(1, "negative.csv");
    order("--output order.svg", UNITS).fails(2, ".pdf, .xlsx, .csv or .json");
    order("--profile 9 --bar 2000", UNITS).exits_with(3);
}

#[test]
fn a_project_of_version_2_gives_its_duct_its_order_and_its_cutting_job() {
    let solve = |options: &str| {
        let command = format!("solve tests/projects/version-2/filters.ron --json {options}");
        run(&command, "").json()
    };
    let found = solve("");
    assert_eq!(
        found["containers"],
        json!([{"size": [72, 48]}, {"size": [72, 48]}])
    );
    assert_eq!(found["currency"], "CAD");

    let order = solve("--order");
    let counts: Vec<_> = list(&order, "purchase")
        .iter()
        .map(|row| &row["count"])
        .collect();
    assert_eq!(counts, [10, 8]);
    assert_eq!(order["cutting"]["containers"][0]["size"], json!([288]));
    assert_eq!(solve("--problem cut")["objective"], 2);
}

#[test]
fn a_schedule_is_read_under_its_own_headers_and_a_missing_airflow_is_told_of() {
    for header in ["AHU,W,H,Supply air (m³/h),Qty", "Unit,W,H,Q,Qty"] {
        let units = UNITS.replace("name,width,height,airflow,count", header);
        let order = run("order - --json", &units).json();
        assert_eq!(order["units"][2]["name"], "Roof", "{header}");
        assert_eq!(order["units"][2]["count"], 3, "{header}");
        assert_eq!(
            order["units"][2]["job"]["settings"]["airflow"], "6000",
            "{header}"
        );
    }
    let unknown = run("order -", &UNITS.replace("airflow", "levegő"));
    unknown.complains("Roof: No airflow is given");
}
