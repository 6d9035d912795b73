use super::run;

fn two_boxes(x: &str) -> String {
    let placement = |x| format!(r#"{{"container": 0, "position": [{x}, 0], "size": [4, 3]}}"#);
    format!(r#"{{"containers": [{{"size": [10, 3]}}], "placements": [{}, {}]}}"#, placement("0"), placement(x))
}

#[test]
fn our_own_result_is_valid_and_a_false_claim_is_not() {
    let result =
        run("strip - --width 20 --gap 1 --margin 0.5 --iterations 10 --json", "width,height,count\n4,3,9\n").output;
    assert_eq!(run("verify -", &result).output, "Valid: 9 placements in 1 container.\n");
    assert_eq!(run("verify - --gap 1.5", &result).exit, 1);
    let done = run("verify -", &result.replace("\"objective\": 11.5", "\"objective\": 9"));
    assert!(done.exit == 1 && done.errors.contains("the highest top is at 11.5"), "{}", done.errors);
}

#[test]
fn a_script_needs_only_containers_and_placements() {
    assert_eq!(run("verify -", &two_boxes("4.000000000000001")).exit, 0);
    for (x, message) in
        [("3.9", "placement 1 (4×3 at (3.9, 0)) overlaps placement 0"), ("7", "sticks out"), ("-4", "sticks out")]
    {
        let done = run("verify - --json", &two_boxes(x));
        assert!(done.exit == 1 && done.json()["violations"][0].as_str().unwrap().contains(message), "{}", done.output);
    }
}

#[test]
fn what_is_no_result_is_refused() {
    run("verify -", "{\"containers\": []}").fails(1, "missing field `placements`");
    run("verify -", &two_boxes("\"4\"")).fails(1, "placement 1: \"4\" is not a number");
    run("verify -", &two_boxes("1e300")).fails(1, "over the limit");
}
