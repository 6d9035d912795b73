//! Files as people and other programs write them, and what is said when they are in doubt.

use std::fs;

use regex::Regex;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::program::{Run, run, run_with_path};

const UNKNOWN_COUNT: &str = "cut tests/cases/real/unknown-count.csv --stock 6000";

/// A row of `tests/cases/real/cases.csv`. What is empty is not checked.
#[derive(Debug, Deserialize)]
struct RealCase {
    file: String,
    arguments: String,
    exit: i32,
    objective: Option<f64>,
    placed: Option<usize>,
    /// The longest side of any placement.
    longest: Option<f64>,
    /// A regular expression for a part of the result.
    shows: String,
    /// The file is ambiguous, so it is also right to name this in a warning or a refusal.
    #[serde(rename = "or warns of")]
    warns_of: String,
}

impl RealCase {
    fn is_warned_of_in(&self, done: &Run) -> bool {
        let messages = match done.exit {
            1 => done.errors.replace(&self.file, ""),
            _ => done.json()["warnings"].to_string(),
        };
        let cause = self.warns_of.to_lowercase();
        !cause.is_empty() && messages.to_lowercase().contains(&cause)
    }

    fn assert_figures_of(&self, result: &Value) {
        let shown = Regex::new(&self.shows).unwrap();
        assert!(shown.is_match(&format!("{result:#}")), "{self:?}");
        let placements = result["placements"].as_array().unwrap();
        let sides = placements
            .iter()
            .flat_map(|placed| placed["size"].as_array().unwrap());
        let longest = sides.filter_map(Value::as_f64).reduce(f64::max);
        let objective = result["objective"].as_f64();
        assert_eq!(self.objective.or(objective), objective, "{self:?}");
        assert_eq!(self.longest.or(longest), longest, "{self:?}");
        assert_eq!(
            self.placed.unwrap_or(placements.len()),
            placements.len(),
            "{self:?}"
        );
    }
}

#[test]
fn real_files_are_read_rightly_or_warned_of() {
    let mut table = csv::Reader::from_reader(include_str!("../cases/real/cases.csv").as_bytes());
    for row in table.deserialize() {
        let case: RealCase = row.unwrap();
        let command = format!("{} tests/cases/real/{} --json", case.arguments, case.file);
        let done = run(&command, "");
        if case.is_warned_of_in(&done) {
            continue;
        }
        let has_figures = case.objective.is_some() || case.placed.is_some();
        assert!(case.warns_of.is_empty() || has_figures, "{case:?}");
        assert_eq!(done.exit, case.exit, "{case:?}: {}", done.errors);
        if has_figures {
            case.assert_figures_of(&done.json());
        }
    }
}

#[test]
fn a_doubt_is_a_warning_and_under_strict_an_error() {
    let done = run(&format!("{UNKNOWN_COUNT} --json"), "");
    done.exits_with(0);
    let result = done.json();
    done.complains(result["warnings"][0].as_str().unwrap());
    done.complains("warning: tests/cases/real/unknown-count.csv: The column \"Darab\"");
    run(UNKNOWN_COUNT, "").prints("best for the list as read");

    run(&format!("{UNKNOWN_COUNT} --strict"), "").fails(1, "use --columns name,length,count");
    let settled = run(
        &format!("{UNKNOWN_COUNT} --strict --columns name,length,count"),
        "",
    );
    settled.prints("of 10 pieces");
}

#[test]
fn a_clean_file_stays_silent() {
    let done = run(
        "cut - --stock 6000 --strict --json",
        "name,length,count\nrail,2000,6",
    );
    assert_eq!(done.errors, "");
    assert_eq!(done.json()["warnings"], json!([]));
}

#[test]
fn a_project_keeps_its_warnings() {
    let sample = include_str!("../projects/version-1/strip.ron");
    let project = sample.replacen(
        "settings:",
        "warnings: [\"Check the count.\"], settings:",
        1,
    );
    assert_eq!(
        run("solve - --json", &project).json()["warnings"],
        json!(["Check the count."])
    );
    run("solve - --strict", &project).fails(1, "Check the count.");
}

#[test]
fn an_empty_file_is_not_blamed_on_the_options() {
    run("cut -", "").fails(1, "it holds no items");
}

#[test]
fn the_bins_of_each_material_are_listed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plan.csv");
    let command = "bins tests/cases/real/sheet-materials.csv --bin 2440x1220";
    let done = run_with_path(&format!("{command} --json --output"), &path, "");
    let second = json!({"container": 1, "bins": 1, "material": "MDF 6"});
    assert_eq!(done.json()["materials"][1], second);
    assert!(
        fs::read_to_string(&path)
            .unwrap()
            .contains("back,MDF 6,2,2,")
    );
    run("verify -", &done.output).exits_with(0);
    run(&format!("{command} --max-bins 1"), "").fails(2, "needs one material");
}

#[test]
fn long_materials_keep_the_thickness_that_tells_them_apart() {
    let material = "Birch plywood BB/BB prefinished on both sides";
    let list = format!("w,h,material,thickness\n5,4,{material},18\n5,4,{material},6");
    let done = run("bins - --bin 10x10", &list);
    done.prints("sides 18\"");
    done.prints("sides 6\"");
}

#[test]
fn solutions_of_packingsolver_are_verified() {
    let plain = "TYPE,ID,COPIES,BIN,X,Y,LX,LY\nBIN,0,3,0,0,0,30,20\n\
                 ITEM,0,3,0,0,0,12,20\nITEM,1,3,0,12,0,18,9\n";
    run("verify -", plain).prints("Valid: 6 placements in 3 containers.");
    run("verify -", &plain.replace("0,12,0,18", "0,11,0,18")).complains("overlaps");

    let guillotine = "PLATE_ID,COPIES,NODE_ID,X,Y,WIDTH,HEIGHT,TYPE,CUT,PARENT\n\
                      0,2,0,0,0,30,20,0,0,\n0,2,1,0,0,12,20,-2,1,0\n0,2,2,0,0,12,15,0,2,1\n\
                      0,2,3,0,15,12,5,-1,2,1\n0,2,4,12,0,18,20,-3,1,0\n0,2,-1,20,5,2,2,-4,-1,\n";
    let done = run("verify -", guillotine);
    done.prints("Valid: 2 placements in 2 containers.");
    done.complains("not held against its 1 defect");
}
