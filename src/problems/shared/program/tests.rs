//! Programs of a few lines of shell, which do one thing wrong each.
#![cfg(unix)]

use std::fs;
use std::thread;
use std::time::Duration;

use super::Cause;
use crate::engine::MarkKind;
use crate::engine::program::Program;
use crate::model::{Item, WhyUnplaced};
use crate::problems::tests::programs::{FIRST, SECOND, on_two_rectangles, printing, request};
use crate::problems::{Solved, Verdict};

fn watch(command: &str) -> Solved {
    request(on_two_rectangles(), command).watch().unwrap()
}

/// The cause and the step of each fault.
fn faults(solved: &Solved) -> Vec<(Cause, usize)> {
    let faults = solved.solution.program_faults().iter();
    faults.map(|fault| (fault.cause, fault.step)).collect()
}

fn first_sentence(solved: &Solved) -> &str {
    &solved.solution.program_faults()[0].sentence
}

fn log(solved: &Solved) -> Vec<(usize, &str)> {
    let lines = solved.solution.transcript().unwrap().log.lines().iter();
    lines.map(|line| (line.step, &*line.text)).collect()
}

#[test]
fn the_program_reads_the_job_in_one_line() {
    let mut problem = on_two_rectangles();
    problem.gap = "0.5".parse().unwrap();
    problem.items.push(Item::new([11, 1]));
    let solved = request(problem, "cat >&2").watch().unwrap();
    let expected = concat!(
        r#"{"problem": "strip", "container": [10], "gap": 0.5, "margin": 0, "#,
        r#""most_containers": 1, "items": [{"size": [4, 3], "count": 2, "rotate": false}, "#,
        r#"{"size": [11, 1], "count": 0, "rotate": false}]}"#,
    );
    assert_eq!(log(&solved), [(1, expected)]);
    let too_wide = &solved.solution.layout.unplaced[1];
    assert_eq!(too_wide.reason, WhyUnplaced::WiderThanStrip);
    assert_eq!(faults(&solved), [(Cause::MissingCopy, 1)]);
}

#[test]
fn each_line_is_a_step_with_its_sentence_its_marks_and_the_free_spaces() {
    let thought = r#"{"say": "hmm", "marks": [{"position": [4, 0], "size": [6, 3]}]}"#;
    let solved = watch(&printing(&[FIRST, "", thought, SECOND]));
    assert_eq!(solved.verdict(), Verdict::Optimal);

    let recording = solved.recording.as_ref().unwrap();
    let marks = |step, kind| {
        let marks = recording.marks.alive(step);
        marks.filter(|(_, mark)| mark.kind == kind).count()
    };
    assert_eq!(recording.sentence(1), "Item 1 (4×3) is at (0, 0).");
    assert_eq!(recording.sentence(2), "hmm");
    assert_eq!([1, 2, 3].map(|step| marks(step, MarkKind::Own)), [0, 1, 0]);
    assert_eq!([0, 1].map(|step| marks(step, MarkKind::FreeSpace)), [1, 2]);
}

#[test]
fn float_noise_is_rounded_away() {
    let noisy = r#"{"item": 0.0, "position": [3.9999999999999996, 1e-17]}"#;
    assert_eq!(faults(&watch(&printing(&[FIRST, noisy]))), []);
}

#[test]
fn a_byte_order_mark_and_windows_line_ends_are_no_faults() {
    let first = format!("\u{feff}{FIRST}\r");
    assert_eq!(faults(&watch(&printing(&[&first, SECOND]))), []);
}

#[test]
fn each_fault_of_a_layout_has_its_step() {
    for (second, cause, step) in [
        (r#"{"item": 0, "position": [3, 0]}"#, Cause::Overlap, 3),
        (r#"{"item": 0, "position": [7, 0]}"#, Cause::Overhang, 3),
        (r#"{"item": 0, "position": [4, -1]}"#, Cause::Overhang, 3),
        (
            r#"{"item": 0, "position": [4, 0], "size": [3, 4]}"#,
            Cause::WrongSize,
            3,
        ),
        (r#"{"say": "done"}"#, Cause::MissingCopy, 4),
    ] {
        let solved = watch(&printing(&[FIRST, r#"{"say": "next"}"#, second]));
        assert_eq!(faults(&solved), [(cause, step)], "{second}");
        assert_eq!(solved.verdict(), Verdict::Invalid);
        assert!(!solved.solution.is_optimal());
    }
    let third = r#"{"item": 0, "position": [0, 3]}"#;
    let solved = watch(&printing(&[FIRST, SECOND, third]));
    assert_eq!(faults(&solved), [(Cause::SurplusCopy, 3)]);
}

#[test]
fn a_garbled_line_is_quoted_and_what_came_before_stays() {
    for (line, cause) in [
        ("placing", "not a JSON object"),
        ("[0, 0, [4, 0]]", "not a JSON object"),
        (r#"{"item": 0, "position": [4, 0]"#, "EOF"),
        (r#"{"item": 1, "position": [4, 0]}"#, "from 0 to 0"),
        (r#"{"item": 0.5, "position": [4, 0]}"#, "whole number"),
        (r#"{"item": 0, "pos": [4, 0]}"#, "no \"position\""),
        (r#"{"item": 0, "position": [4]}"#, "needs 2"),
        (r#"{"item": 0, "position": [4, 1e300]}"#, "beyond the limit"),
        (
            r#"{"item": 0, "position": [4, 0], "size": [0, 3]}"#,
            "the size 0×3",
        ),
        (
            r#"{"item": 0, "position": [4, 0], "container": 1}"#,
            "\"container\" is 1",
        ),
        (
            r#"{"marks": [{"position": [0, 0], "size": [-1, 1]}]}"#,
            "a mark",
        ),
        ("{}", "none of"),
    ] {
        let solved = watch(&printing(&[FIRST, line, SECOND]));
        assert_eq!(faults(&solved), [(Cause::GarbledLine, 2)], "{line}");
        let sentence = first_sentence(&solved);
        for part in ["Line 2", line, cause] {
            assert!(sentence.contains(part), "{sentence}");
        }
        assert_eq!(solved.solution.layout.placements.len(), 1);
    }
}

#[test]
fn a_crash_keeps_the_steps_and_the_log() {
    let solved = watch(&format!(
        "{}; printf 'out of ideas' >&2; exit 3",
        printing(&[FIRST])
    ));
    assert_eq!(faults(&solved), [(Cause::Crash, 2)]);
    assert!(first_sentence(&solved).contains("status 3 after line 1"));
    assert_eq!(log(&solved), [(2, "out of ideas")]);
    assert_eq!(solved.solution.layout.placements.len(), 1);
}

#[test]
fn endless_output_is_cut_off() {
    for command in [
        format!("yes '{FIRST}'"),
        r#"yes '{"say": "still thinking"}'"#.to_owned(),
        "yes ''".to_owned(),
        "yes | tr -d '\\n'".to_owned(),
    ] {
        let solved = request(on_two_rectangles(), &command).solve().unwrap();
        assert_eq!(faults(&solved)[0].0, Cause::EndlessOutput, "{command}");
    }
}

#[test]
fn a_long_log_keeps_both_its_ends() {
    let solved = watch(&format!("seq 300000 >&2; {}", printing(&[FIRST, SECOND])));
    let lines: Vec<_> = log(&solved).into_iter().map(|(_, text)| text).collect();
    assert_eq!((lines[0], lines[lines.len() - 1]), ("1", "300000"));
    assert!(lines.contains(&"(left out here: 99,800 lines)"));
}

#[cfg(target_os = "linux")]
#[test]
fn each_line_of_the_log_belongs_to_the_step_that_follows_it() {
    let script = r#"for n in $(seq 500); do echo $n >&2; echo $n >&2; echo '{"say": "."}'; done"#;
    let solved = watch(script);
    let log = log(&solved);
    assert_eq!(log.len(), 1000);
    for (step, text) in log {
        assert_eq!(step.to_string(), text);
    }
}

/// A child writes to a file for as long as it lives.
#[test]
fn no_child_outlives_the_time_limit_a_stop_or_its_parent() {
    const PAUSE: Duration = Duration::from_millis(100);
    let folder = tempfile::tempdir().unwrap();
    for (name, rest, cause) in [
        ("limit", "sleep 1000", Cause::OutOfTime),
        ("stop", "touch started; sleep 1000", Cause::Stopped),
        ("exit", "exit 1", Cause::Crash),
    ] {
        let writer = format!("sh -c 'while :; do echo >> {name}; sleep 0.01; done' &");
        // This wrapper takes the writer out of the program's process group.
        let is_wrapped = cfg!(target_os = "linux") && cause == Cause::Stopped;
        let wrapper = if is_wrapped { "timeout 100" } else { "" };
        let child = format!("{wrapper} {writer} until [ -e {name} ]; do sleep 0.01; done;");
        let mut request = request(on_two_rectangles(), &format!("{child} {rest}"));
        let program = request.options.program.as_mut().unwrap();
        program.folder = folder.path().to_owned();
        if cause == Cause::OutOfTime {
            program.time = 3 * PAUSE;
        }
        let control = request.options.control.clone();
        let worker = thread::spawn(|| request.watch().unwrap());
        while !worker.is_finished() {
            if cause == Cause::Stopped && folder.path().join("started").exists() {
                control.stop();
            }
            thread::sleep(PAUSE / 10);
        }
        assert_eq!(faults(&worker.join().unwrap()), [(cause, 1)]);

        let written = || fs::read(folder.path().join(name)).unwrap_or_default().len();
        thread::sleep(PAUSE);
        let before = written();
        thread::sleep(PAUSE);
        assert_eq!(written(), before, "{name}");
    }
}

#[test]
fn a_hundred_thousand_steps_arrive_whole() {
    let mut problem = on_two_rectangles();
    problem.items[0].count = 100_000;
    let script = r#"seq 0 99999 | awk '{
        printf "{\"item\": 0, \"position\": [%d, %d]}\n", $1 % 2 * 4, int($1 / 2) * 3
    }'"#;
    let solved = request(problem, script).watch().unwrap();
    assert_eq!(faults(&solved), []);
    assert_eq!(solved.solution.objective.to_string(), "150000");
    assert_eq!(solved.last_step(), 100_001);
}

#[test]
fn the_scripts_of_a_command_are_not_the_files_that_it_writes() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["my pack.py", "pack.c", "pack", "notes.txt"] {
        fs::write(folder.path().join(name), "").unwrap();
    }
    for (command, script) in [
        ("python3 'my pack.py' --log notes.txt", "my pack.py"),
        ("cc pack.c -o pack && ./pack", "pack.c"),
        ("./pack 2> notes.txt", "pack"),
    ] {
        let program = Program {
            folder: folder.path().to_owned(),
            ..Program::new(command, Duration::ZERO)
        };
        assert_eq!(program.scripts(), [folder.path().join(script)]);
    }
}
