//! The shortest schedule that we can find in the time.
//!
//! The algorithm is our own. It starts from Graham's longest first, and borrows from MULTIFIT the
//! idea that a makespan can be met if the jobs can be cut from one bar of that length for each
//! machine. The cutting solver answers that question in place of first fit. It can also prove that
//! the answer is no, which raises the bound.

use super::instance::{Assignment, Instance, Job, makespan};
use super::shop::Shop;
use super::{Method, list};
use crate::engine::Line;
use crate::engine::search::Incumbent;
use crate::job::Feature;
use crate::model::Length;
use crate::problems::cut::algorithms::{FewestBars, fewest_bars};
use crate::problems::schedule::bounds::lower_bound;
use crate::problems::{Algorithm, Guarantee, Halt};

pub const BEST: Algorithm = Algorithm {
    id: "best",
    name: "Best found",
    idea: "Starts from longest first, and bisects on the makespan with the cutting solver until \
           it meets a proven bound.",
    source: "orthopack",
    guarantee: Some(Guarantee::in_words("never later than lpt; exact if it finishes").exact()),
    promise: list::LONGEST_FIRST.promise,
    online: false,
    features: &[Feature::SEARCH],
    pseudocode: &[
        (Line::START, "start from longest first"),
        (Line::UNNAMED, "bisect on the makespan T:"),
        (Line::UNNAMED, "  cut the jobs from m bars of length T"),
        (Line::LAY_OUT, "lay out the best schedule"),
    ],
    method: &Method(search),
};

fn search(instance: &Instance, shop: &mut Shop) -> Result<Option<i64>, Halt> {
    let machines = instance.machines;
    let jobs = instance.longest_first();
    let first = by_list_scheduling(&jobs, machines);
    let first_makespan = makespan(&first);

    // Improvements are reported in the user's time.
    let start = shop.end_time(0).to_f64();
    let unit = instance.unit as f64 / Length::ONE.millionths() as f64;
    let best = Incumbent::new(
        shop.board.budget,
        first,
        first_makespan.into(),
        lower_bound(instance).time.into(),
        move |time| start + time as f64 * unit,
    );

    let times: Vec<_> = jobs.iter().map(|job| job.time).collect();
    let options = shop.board.options;
    best.bisect(|target, budget| {
        let FewestBars { bars, needed, .. } =
            fewest_bars(&times, target as i64, budget, options, Some(machines));
        if bars.len() <= machines {
            let assignment: Assignment = bars
                .iter()
                .map(|bar| bar.iter().map(|&index| jobs[index]).collect())
                .collect();
            best.offer(makespan(&assignment).into(), || assignment);
        }
        needed > machines
    });

    let proven = best.bound() as i64;
    shop.board.keep_history(|board, earlier: &Assignment| {
        board.take_back(0, 0);
        let mut shop = Shop::new(instance, board);
        shop.lay_out(earlier);
        let length = shop.end_time(makespan(earlier)) + shop.board.input.margin;
        board.resize_containers(&[length].into());
    });
    shop.announce(jobs.len(), "as the search shared them out");
    shop.lay_out(&best.into_best());
    Ok(Some(proven))
}

fn by_list_scheduling(jobs: &[Job], machines: usize) -> Assignment {
    let mut assignment = vec![Vec::new(); machines];
    for (job, machine) in list::assign(jobs, machines) {
        assignment[machine].push(job);
    }
    assignment
}
