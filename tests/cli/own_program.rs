//! `--program`, and `hunt`.
#![cfg(unix)]

use crate::program::{Run, run, run_with_words};

const LIST: &str = "width,height\n3,2\n4,7\n2,3\n5,2\n";
const STARTER: &str = "python3 assets/starters/rectangles.py";
const PLANTED: &str = "python3 tests/programs/levels.py";

fn run_with_program(arguments: &str, program: &str, input: &str) -> Run {
    run_with_words(arguments, &["--program", program], input)
}

#[test]
fn a_program_gives_a_result_that_the_verifier_takes() {
    let done = run_with_program("strip - --width 10 --time 120 --json", STARTER, LIST);
    done.exits_with(0);
    assert_eq!(done.json()["algorithm"], "program");
    assert_eq!(done.json()["objective"], 9);
    done.complains("log: item 4 does not fit");
    run("verify -", &done.output).exits_with(0);
}

#[test]
fn a_program_that_goes_wrong_exits_1_and_its_faults_are_named() {
    for (program, time, message) in [
        (
            PLANTED,
            120,
            "Step 4: Item 4 at (0, 3) overlaps item 2 at (3, 0).",
        ),
        ("true", 120, "Item 3 (2×3) is never placed."),
        ("echo hello", 120, "Line 1 of the output, “hello”,"),
        (
            "echo oops >&2; exit 4",
            120,
            "log: oops\nerror: The program ended with status 4",
        ),
        ("no-such-command-here", 120, "was not found"),
        ("sleep 100", 1, "outlasted its time limit of 1 s"),
    ] {
        let arguments = format!("strip - --width 10 --json --time {time}");
        run_with_program(&arguments, program, LIST).fails(1, message);
    }
}

#[test]
fn what_a_program_cannot_honour_is_refused() {
    run_with_program("strip - --width 10 --pins 1:1:0x0", STARTER, LIST).fails(1, "pinned");
    run_with_program("strip - --width 10 --algorithm bl", STARTER, LIST).fails(2, "--algorithm");
    run_with_program("bins - --bin 9x9 --direction x", STARTER, LIST).fails(1, "direction");
}

#[test]
fn a_program_gets_the_longest_bar_unless_it_chooses_another() {
    let cut = |steps: &str| {
        let program = format!("cat >&2; printf '%s\\n' {steps}");
        let arguments = "cut - --stock 6:2:1 --stock 9:5 --time 120 --json";
        run_with_program(arguments, &program, "length,count\n4,2\n")
    };
    let short = r#"'{"item": 0, "position": [0], "stock": 1}'"#;
    let mixed = cut(&format!(
        r#"{short} '{{"item": 0, "position": [0], "container": 1}}'"#
    ));
    mixed.complains(r#""stock": [{"size": [9], "cost": 5}, {"size": [6], "cost": 2, "count": 1}]"#);
    assert_eq!(mixed.json()["objective"], 7);

    let again = r#"'{"item": 0, "position": [0], "container": 1, "stock": 1}'"#;
    cut(&format!("{short} {again}")).fails(1, "Container 2 is one more than the stock has");
}

#[test]
fn solve_runs_only_the_program_that_it_is_given() {
    let project = "solve tests/projects/version-2/program-and-pins.ron --json";
    run(project, "").fails(1, "`python3 my_heuristic.py`");
    let own = run_with_program(&format!("{project} --time 120"), STARTER, "");
    assert_eq!(own.json()["objective"], 6);

    let pinned = run(&format!("{project} --problem bins"), "").json();
    assert_eq!(
        pinned["placements"][0]["position"],
        serde_json::json!([2, 1])
    );
    assert_eq!(pinned["placements"][0]["size"], serde_json::json!([3, 4]));
}

#[test]
fn a_hunt_writes_a_list_of_at_most_four_that_shows_the_planted_overlap_again() {
    let folder = tempfile::tempdir().unwrap();
    let small = folder.path().join("small.csv").display().to_string();
    let words = ["--program", PLANTED, "--output", &small];
    let hunt = run_with_words("hunt strip --time 30 --run-time 120", &words, "");
    hunt.exits_with(1);
    hunt.prints("To see it again: orthopack strip");

    let list = std::fs::read_to_string(&small).unwrap();
    assert!(list.lines().count() <= 1 + 4, "{list}");
    run_with_program("strip - --width 100 --time 120", PLANTED, &list).fails(1, "overlaps");
}

#[test]
fn a_hunt_that_finds_nothing_exits_0() {
    let hunt = run_with_program("hunt bins --time 0.3 --run-time 120 --json", STARTER, "");
    hunt.exits_with(0);
    assert_eq!(hunt.json()["found"], false);
    run("hunt cut --algorithm ffd", "").fails(2, "--against");
}

#[test]
fn a_program_is_ranked_in_a_folder_and_measured_in_an_experiment() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("faulty.csv"), LIST).unwrap();
    std::fs::write(folder.path().join("fine.csv"), "width,height\n3,2\n").unwrap();
    let words = ["--program", PLANTED, folder.path().to_str().unwrap()];
    let compared = run_with_words(
        "compare strip --width 10 --iterations 5 --time 120",
        &words,
        "",
    );
    compared.exits_with(1);
    compared.prints("lets items overlap");
    compared.prints("incomplete in 1");
    compared.complains("faulty.csv: Step 4");

    let arguments =
        "experiment --from 5 --to 10 --repetitions 2 --algorithms nfdh --time 120 --json";
    let curves = run_with_program(arguments, STARTER, "").json();
    assert_eq!(curves[1]["algorithm"], "program");
    assert_eq!(curves[1]["points"], curves[0]["points"]);
    run_with_program(arguments, "exit 1", "").complains("Your program failed on 5 items");
}
