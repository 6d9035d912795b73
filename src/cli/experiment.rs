//! `orthopack experiment`.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use clap::builder::PossibleValue;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use serde_json::{Value, json};

use super::arguments::{self, one_of, option};
use super::failure::{Exit, Failure, Severity};
use super::{program, summary, writing};
use crate::engine::program::Program;
use crate::engine::{Control, Options};
use crate::formats::export::SHEET_EXTENSIONS;
use crate::formats::files;
use crate::job::settings::{PROGRAM, PROGRAM_ALGORITHM, TIME};
use crate::model::limits;
use crate::problems::{Algorithm, ProblemKind};
use crate::teaching::experiment::{
    Distribution, Measure, PROBLEMS, Plan, Results, exponent, figure,
};
use crate::teaching::export::export_experiment;

pub const NAME: &str = "experiment";

/// The line that tells the progress is padded to this many characters, to cover the one before.
const PROGRESS_WIDTH: usize = 24;

pub fn command() -> Command {
    let help = "One a core if not given; the results do not depend on it";
    let threads = option("threads", "N", help)
        .value_parser(value_parser!(u16).range(1..=limits::THREADS as i64));
    let measure = option("measure", "WHAT", "What a figure shows")
        .value_parser(one_of([
            ("waste", Measure::Waste),
            ("ratio", Measure::Ratio),
        ]))
        .default_value("waste");
    let output = writing::output(
        "Write the table as .csv, or the figure as .svg, .png, .pdf or .tex; may be repeated",
    );
    Command::new(NAME)
        .about("Measure algorithms on random lists of growing length")
        .args(plan_options())
        .arg(threads)
        .arg(measure)
        .arg(output.action(ArgAction::Append))
        .arg(arguments::json())
        .args(writing::dialect_options())
}

/// The options that [`plan`] reads.
fn plan_options() -> [Arg; 10] {
    let usual = Plan::default();
    let [least_items, most_items] = usual.items;
    let whole = |name, help: &'static str, default: u32| {
        option(name, "N", help)
            .value_parser(value_parser!(u32))
            .default_value(default.to_string())
    };
    let problems = PROBLEMS.map(|problem| (problem.id(), problem));
    let algorithms_help =
        "With commas between [default: trushnikov,shelf-average; for cut, nf,ff,bf,ffd,bfd]";
    let distributions = Distribution::ALL
        .map(|(distribution, id, help)| (PossibleValue::new(id).help(help), distribution));
    [
        option(
            "problem",
            "PROBLEM",
            "Strips of width 1, or bars of length 1",
        )
        .value_parser(one_of(problems))
        .default_value(usual.problem.id()),
        option("algorithms", "IDS", algorithms_help).value_delimiter(','),
        option(PROGRAM.key, "COMMAND", "Your own program takes part too"),
        program::time_option(TIME.key, "Seconds that it may take for one list"),
        option("distribution", "NAME", "What the lists are drawn from")
            .value_parser(one_of(distributions))
            .default_value("uniform"),
        whole("from", "The least number of items", least_items),
        whole("to", "The greatest number of items", most_items),
        whole("strips", "The number of strips", usual.strips),
        whole("repetitions", "The lists of each length", usual.repetitions),
        option("seed", "N", "The seed of the lists")
            .value_parser(value_parser!(u64))
            .default_value(usual.seed.to_string()),
    ]
}

pub fn run(matches: &ArgMatches, out: &mut dyn Write) -> Result<Exit, Failure> {
    let plan = plan(matches)?;
    let paths = writing::paths(matches);
    for path in &paths {
        check_extension(path)?;
    }
    let threads = match matches.get_one::<u16>("threads") {
        Some(&threads) => threads.into(),
        None => Options::default().thread_count(),
    };
    let results = carry_out(&plan, threads);

    // A file that cannot be written must not lose the results, so its error waits for them.
    let measure = matches
        .get_one("measure")
        .copied()
        .unwrap_or(Measure::Waste);
    let dialect = writing::dialect(matches);
    let written = paths
        .iter()
        .try_for_each(|path| export_experiment(&results, measure, dialect, path));
    if arguments::wants_json(matches) {
        write_json(&results, out)?;
    } else {
        write_summary(&results, out)?;
    }
    written?;

    if results.refusals.is_empty() {
        return Ok(Exit::Done);
    }
    Severity::Warning.print(results.refusals.iter().cloned());
    Ok(Exit::Incomplete)
}

/// The plan that the options describe, if it can be carried out.
fn plan(matches: &ArgMatches) -> Result<Plan, Failure> {
    let usual = match matches.get_one("problem") {
        Some(ProblemKind::Cut) => Plan::for_bars(),
        _ => Plan::default(),
    };
    let [least_items, most_items] = usual.items;
    let whole = |name, default: u32| matches.get_one(name).copied().unwrap_or(default);
    let command = arguments::text(matches, PROGRAM.key);
    let program = command.map(|command| Program::new(command, program::time(matches, TIME.key)));
    let mut algorithms = chosen_algorithms(usual.problem, matches)?.unwrap_or(usual.algorithms);
    if program.is_some() && !algorithms.contains(&PROGRAM_ALGORITHM) {
        algorithms.push(PROGRAM_ALGORITHM);
    }
    let plan = Plan {
        problem: usual.problem,
        algorithms,
        program,
        distribution: matches
            .get_one("distribution")
            .copied()
            .unwrap_or(usual.distribution),
        items: [whole("from", least_items), whole("to", most_items)],
        strips: whole("strips", usual.strips),
        repetitions: whole("repetitions", usual.repetitions),
        seed: matches.get_one("seed").copied().unwrap_or(usual.seed),
    };
    match plan.fault() {
        Some((option, cause)) => Err(Failure::bad_option(option, cause)),
        None => Ok(plan),
    }
}

/// The ids that `--algorithms` lists, if it was given.
fn chosen_algorithms(
    problem: ProblemKind,
    matches: &ArgMatches,
) -> Result<Option<Vec<&'static str>>, Failure> {
    let Some(given) = matches.get_many::<String>("algorithms") else {
        return Ok(None);
    };
    let mut ids = Vec::new();
    for id in given {
        let algorithm = Algorithm::find(problem, id)
            .map_err(|error| Failure::bad_option("algorithms", error))?;
        ids.push(algorithm.id());
    }
    Ok(Some(ids))
}

fn check_extension(path: &Path) -> Result<(), Failure> {
    let extension = files::extension(path);
    if extension == "csv" || SHEET_EXTENSIONS.contains(&extension.as_str()) {
        return Ok(());
    }
    let path = path.display();
    let message = format!("{path}: the extension must be .csv, .svg, .png, .pdf or .tex");
    Err(Failure::bad_usage(message))
}

/// Runs every trial. If standard error is a terminal, it shows the progress meanwhile.
fn carry_out(plan: &Plan, threads: usize) -> Results {
    let is_watched = io::stderr().is_terminal();
    let show_progress = |text: &str| {
        if is_watched {
            let _ = write!(io::stderr(), "\r{text:<PROGRESS_WIDTH$}\r");
        }
    };
    let results = Mutex::new(Results::new(plan.clone()));
    plan.run(threads, &Control::default(), &|trial| {
        let mut results = results.lock().unwrap_or_else(PoisonError::into_inner);
        results.add(trial);
        show_progress(&format!("{:.0} % done", results.progress * 100.0));
    });
    show_progress("");
    results.into_inner().unwrap_or_else(PoisonError::into_inner)
}

fn write_summary(results: &Results, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{}", figure::title(results))?;
    summary::table(&figure::list(results), out)?;
    for (index, id) in results.plan.algorithms.iter().enumerate() {
        if let Some(exponent) = exponent(&results.curve(index, Measure::Waste)) {
            writeln!(out, "The waste of {id} grows as N^{exponent:.2}.")?;
        }
    }
    Ok(())
}

fn write_json(results: &Results, out: &mut dyn Write) -> io::Result<()> {
    let algorithms = 0..results.plan.algorithms.len();
    let curves: Value = algorithms.map(|index| curve_json(results, index)).collect();
    writeln!(out, "{curves:#}")
}

/// The results of the plan's algorithm of that index.
fn curve_json(results: &Results, index: usize) -> Value {
    let wastes = results.curve(index, Measure::Waste);
    let ratios = results.curve(index, Measure::Ratio);
    let mut points = Vec::new();
    for (waste, ratio) in wastes.iter().zip(ratios) {
        points.push(json!({
            "items": waste.items,
            "lists": waste.trials,
            "waste": waste.mean,
            "waste_margin": waste.margin,
            "ratio": ratio.mean,
            "ratio_margin": ratio.margin,
        }));
    }
    json!({
        "algorithm": results.plan.algorithms[index],
        "exponent": exponent(&wastes),
        "points": points,
    })
}
