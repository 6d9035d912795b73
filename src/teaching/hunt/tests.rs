use super::*;
use crate::problems::bins::task::Bins;
use crate::problems::cut::task::{Cut, Stock};
use crate::problems::strip::task::Strip;
use crate::problems::{Task, solve};

/// Each hunt here ends by itself long before, however busy the machine is.
const AMPLE_TIME: Duration = Duration::from_secs(600);

fn contest(task: Task, suspect: &str, rival: &str) -> Hunt {
    let problem = Problem::new(task, []);
    let mut hunt = Hunt::of(&Job::of(&problem, suspect), None, false).unwrap();
    hunt.rival = Some(Algorithm::find(problem.kind(), rival).unwrap());
    hunt.time = AMPLE_TIME;
    hunt
}

fn finding(hunt: &Hunt) -> Finding {
    let progress = hunt.run(&Control::default(), &|_| {}).unwrap();
    progress.finding.unwrap()
}

/// Two items are together or apart under either algorithm, so three are the fewest.
#[test]
fn it_finds_the_fewest_items_on_which_one_algorithm_loses_to_another() {
    for (task, suspect, rival, fewest) in [
        (Task::from(Strip::new(100)), "ffdh", "bl", 3),
        (Cut::new([Stock::new(100)]).into(), "nf", "ff", 3),
    ] {
        for seed in 0..5 {
            let mut hunt = contest(task.clone(), suspect, rival);
            hunt.seed = seed;
            let problem = finding(&hunt).problem;
            assert_eq!(problem.input().copies(), fewest, "{suspect}, seed {seed}");
            let objective = |id| solve(&problem, id, &Options::default()).unwrap().objective;
            assert!(objective(suspect) > objective(rival));
        }
    }
}

#[test]
fn a_rival_that_cannot_take_the_job_is_an_error_and_no_clean_bill() {
    let hunt = contest(Bins::new([10, 10, 10]).into(), "pc", "hff");
    let error = hunt.run(&Control::default(), &|_| {}).unwrap_err();
    assert!(error.to_string().starts_with("hff cannot"), "{error}");
}

#[test]
fn every_drawn_item_fits_and_the_awkward_cases_occur() {
    let mut problem = Problem::new(Bins::new([12, 1]), [Item::new([1, 1])]);
    problem.gap = "0.25".parse().unwrap();
    problem.margin = "0.1".parse().unwrap();
    let room = Room::of(&problem).unwrap();
    let random = &mut ChaCha8Rng::seed_from_u64(1);
    let full = room.sides[0];
    let mut seen = [false; 3];
    for tried in 0..200 {
        let items = room.next_list(&[], tried, random);
        for item in &items {
            assert!(item.size.iter().all(|&side| side > Length::ZERO));
            assert!(problem.task.interface().fits_alone(problem.input(), item));
        }
        for pair in items.windows(2) {
            let [one, other] = [0, 1].map(|index| pair[index].size[0]);
            seen[0] |= one == full;
            seen[1] |= one == Length::ONE;
            seen[2] |= one + problem.gap + other == full;
        }
    }
    assert_eq!(seen, [true; 3]);
}

#[cfg(unix)]
#[test]
fn a_planted_overlap_comes_back_as_three_round_rectangles() {
    use crate::problems::tests::programs::program;

    let falling = (0..40).map(|row| Item::new([7 + row % 5, 83 - row]));
    let job = Job::of(&Problem::new(Strip::new(100), falling), "program");
    let planted = program("python3 tests/programs/levels.py");
    let mut hunt = Hunt::of(&job, Some(planted), true).unwrap();
    hunt.time = AMPLE_TIME;

    // Two items cannot show this bug, and the search for such a list would take long.
    hunt.fresh_lists = 10;
    let progress = hunt.run(&Control::default(), &|_| {}).unwrap();
    let is_round = |item: &Item| item.size.iter().all(|side| side.to_f64() % 5.0 == 0.0);
    let finding = progress.finding.unwrap();
    assert_eq!(progress.first_items, 40);
    assert_eq!(finding.failure, Failure::Fault(Cause::Overlap));
    assert_eq!(finding.problem.input().copies(), 3);
    assert!(finding.problem.items.iter().any(is_round), "{finding:?}");
}
