//! The time to a filter bank with its whole Pareto front, to a duct for an airflow, and to an
//! order.

mod common;

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, io};

use common::{report, seeded_random, solving_times, time};
use orthopack::{
    Duct, Error, Filter, Item, Length, Minimize, Options, Problem, Task, read_project, solve,
};
use rand::Rng;
use rand::seq::index;

/// A run that is shorter than this is too noisy to trust, and cheap to repeat.
const SHORT_RUN: Duration = Duration::from_millis(100);

/// How often a short run is repeated. More give a steadier median, and take longer.
const REPEATS: usize = 20;

const OBJECTIVES: [Minimize; 3] = [Minimize::Count, Minimize::Cost, Minimize::LifeCost];

const UNITS_IN_AN_ORDER: usize = 100;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // The examples have the built-in catalogues, and their usual frames.
    for (example, three_metres, highest) in [("bag-filters", 3000, 1900), ("us-filters", 118, 75)] {
        let path = format!(
            "{}/assets/examples/{example}.ron",
            env!("CARGO_MANIFEST_DIR")
        );
        println!("the catalogue of {example}");
        measure_sizing(
            &read_project(path, None)?.problem,
            three_metres,
            highest.into(),
        )?;
    }
    measure_order()?;

    // The paper's largest case has 13 sizes, up to four to a width or a height.
    let thirteen = catalogue(&[287, 402, 490, 592], 13);
    let sixty = catalogue(&[100, 187, 287, 402, 592, 790, 1013, 1290, 1625, 2000], 60);
    measure_catalogue(&thirteen, &["best", "tiers"])?;
    Ok(measure_catalogue(&sixty, &["best"])?)
}

/// A square duct of that side at 60,000 m³/h, and the duct for 18,000 m³/h up to that height.
fn measure_sizing(example: &Problem, side: i32, highest: Length) -> Result<(), Error> {
    let measure_duct = |name: &str, duct: &Duct| {
        let mut problem = example.clone();
        problem.task = Task::from(duct.clone());
        measure(&format!("{name}, {:?}", duct.minimize), &problem, "best")
    };
    for minimize in OBJECTIVES {
        let mut duct = Duct::new(side, side, 80);
        duct.minimize = minimize;
        duct.airflow = Some(60_000.into());
        duct.within_limits = true;
        measure_duct("3 m within limits", &duct)?;

        duct.airflow = Some(18_000.into());
        duct.finds_size = true;
        measure_duct("find, any size", &duct)?;
        duct.max_size = [None, Some(highest)];
        measure_duct("find, 1.9 m high", &duct)?;
    }
    Ok(())
}

/// The whole command, from its start to the end of its JSON result. Without profiles there is no
/// cutting plan.
fn measure_order() -> io::Result<()> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("units.csv");
    let mut random = seeded_random();
    let mut table = "name,width,height,airflow,count\n".to_owned();
    for number in 1..=UNITS_IN_AN_ORDER {
        let [width, height] = [(); 2].map(|()| random.random_range(1300..=3000));
        let airflow = width * height / 170;
        table += &format!("AHU-{number},{width},{height},{airflow},2\n");
    }
    fs::write(&path, table)?;
    println!("an order of {UNITS_IN_AN_ORDER} units with two stages");
    let times: io::Result<Vec<_>> = (0..REPEATS).map(|_| time_order(&path)).collect();
    report("read, sized and written", times?);
    Ok(())
}

fn time_order(units: &Path) -> io::Result<Duration> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_orthopack"));
    command.arg("order").arg(units);
    command.args(["--stages", "Coarse+ePM1", "--coverage", "70", "--json"]);
    command.stdout(Stdio::null()).stderr(Stdio::null());
    let mut status = None;
    let elapsed = time(|| status = Some(command.status()));
    match status.transpose()? {
        Some(status) if status.success() => Ok(elapsed),
        _ => Err(io::Error::other("the order was not solved")),
    }
}

/// That many filters, whose widths and heights are pairs of those sides, picked at random.
fn catalogue(sides: &[i32], count: usize) -> Vec<Item> {
    let pairs = index::sample(&mut seeded_random(), sides.len() * sides.len(), count);
    let mut random = seeded_random();
    let mut items = Vec::new();
    for pair in pairs {
        let width = sides[pair / sides.len()];
        let height = sides[pair % sides.len()];
        // Prices grow more slowly than areas, with some scatter, as real ones do.
        let price = 8 + width * height / 11_000 + random.random_range(0..4);
        let mut filter = Filter::default();
        filter.cost = Some(price.into());
        items.push(Item::new([width, height]).with_filter(filter));
    }
    items
}

fn measure_catalogue(items: &[Item], algorithms: &[&str]) -> Result<(), Error> {
    for side in [3000, 10_000] {
        println!("{} sizes, duct {side}×{side}", items.len());
        for algorithm in algorithms {
            for minimize in [Minimize::Count, Minimize::Cost] {
                let mut duct = Duct::new(side, side, 90);
                duct.minimize = minimize;
                let problem = Problem::new(duct, items.to_vec());
                measure(&format!("{algorithm}, {minimize:?}"), &problem, algorithm)?;
            }
        }
    }
    Ok(())
}

fn measure(name: &str, problem: &Problem, algorithm: &str) -> Result<(), Error> {
    let first = solve(problem, algorithm, &Options::default())?;
    let mut times = vec![first.elapsed];
    if first.elapsed < SHORT_RUN {
        times.extend(solving_times(problem, algorithm, REPEATS)?);
    }
    let bank = first.bank.as_ref();
    let points = bank.map_or(0, |bank| bank.front.len());
    let is_proven = bank.is_some_and(|bank| bank.is_proven);
    let remark = if is_proven { "" } else { ", cut short" };
    let title = format!("{name}: {}, front of {points}{remark}", first.objective);
    report(&title, times);
    Ok(())
}
