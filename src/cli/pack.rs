//! The commands that solve: one for each problem, and `solve` for projects.

use std::io::Write;

use clap::{Arg, ArgAction, ArgMatches, Command};

use super::arguments::{self, one_of};
use super::failure::{EXIT_STATUSES, Exit, Failure, Severity};
use super::origin::Origin;
use super::{input, order, program, reading, setting_options, summary, writing};
use crate::drawing::{Layers, Moment};
use crate::formats::export::{Format, export};
use crate::formats::{self, FileError, Project, result};
use crate::job::{Edit, Job, Setting, settings};
use crate::problems::shared::shortfall::{Caution, Shortfall};
use crate::problems::{ProblemKind, Solved};

pub const PROJECT_COMMAND: &str = "solve";
const ORDER: &str = "order";

/// What `solve` may change about a project.
const SEARCH_SETTINGS: [&Setting; 6] = [
    &settings::ALGORITHM,
    &settings::PROGRAM,
    &settings::TIME,
    &settings::ITERATIONS,
    &settings::SEED,
    &settings::THREADS,
];

/// The command that solves a problem for the items of a table.
pub fn problem_command(problem: ProblemKind) -> Command {
    Command::new(problem.id())
        .about(problem.definition().command.about)
        .after_help(EXIT_STATUSES)
        .args(input::options(problem))
        .args(writing::options(&Format::ALL))
}

pub fn run_problem(
    problem: ProblemKind,
    matches: &ArgMatches,
    out: &mut dyn Write,
) -> Result<Exit, Failure> {
    writing::check_paths(matches, Format::of)?;
    let (job, origin) = input::read(problem, arguments::given_file(matches), matches)?;
    solve(job, &origin, matches, out)
}

/// The command that solves a job of a project.
pub fn project_command() -> Command {
    let file = arguments::file("PROJECT", "A .ron project, or - for standard input");
    let problem = Arg::new("problem")
        .long("problem")
        .value_parser(one_of(ProblemKind::ALL.map(|kind| (kind.id(), kind))))
        .help("Which of its jobs; by default the one that was open");
    let order = Arg::new(ORDER)
        .long(ORDER)
        .action(ArgAction::SetTrue)
        .conflicts_with("problem")
        .help("Solve its order of several units");
    Command::new(PROJECT_COMMAND)
        .about("Solve a project that the window saved")
        .args([file, problem, order, reading::strict_option()])
        .args(SEARCH_SETTINGS.map(setting_options::overriding))
        .args(writing::options(&Format::ALL))
}

pub fn run_project(matches: &ArgMatches, out: &mut dyn Write) -> Result<Exit, Failure> {
    let wants_order = matches.get_flag(ORDER);
    writing::check_paths(
        matches,
        if wants_order {
            formats::order::format_of
        } else {
            Format::of
        },
    )?;
    let path = arguments::input_file(matches);
    let mut project = Project::load(path)?;
    let usual = if wants_order {
        ProblemKind::Filters
    } else {
        project.open
    };
    let kind = matches.get_one("problem").copied().unwrap_or(usual);
    let Some(mut job) = project.jobs.remove(&kind) else {
        return Err(FileError::new(path, format!("it has no {} job", kind.id())).into());
    };
    reading::report_doubts(&job.warnings, path, matches)?;
    if matches.contains_id(settings::ITERATIONS.key) {
        // Iterations are given to make a run repeatable, which the project's time limit would undo.
        job.apply(Edit::setting(&settings::TIME, ""));
    }
    let option_keys = setting_options::apply(&mut job, &SEARCH_SETTINGS, matches);
    program::choose_if_given(&mut job, &option_keys)?;
    let origin = Origin {
        path: path.to_owned(),
        lines: Vec::new(),
        option_keys,
        stock: Vec::new(),
        units: None,
    };
    if wants_order {
        return order::solve(&job, &origin, matches, out);
    }
    if job.unit_count() > 0 {
        let note = format!("the project also has an order, which --{ORDER} solves");
        Severity::Note.print([note]);
    }
    solve(job, &origin, matches, out)
}

/// Solves a job, writes the files that were asked for, and prints the result.
fn solve(
    job: Job,
    origin: &Origin,
    matches: &ArgMatches,
    out: &mut dyn Write,
) -> Result<Exit, Failure> {
    let mut request = job.request().map_err(|faults| origin.failure(&faults))?;
    request.options.program = program::given(&job, origin)?;
    // A long table takes memory that the solver has more use for.
    drop(job);
    let solved = request.solve().map_err(|error| origin.refusal(error))?;
    program::report(&solved.solution)?;

    // The files come first, as the reader of standard output may hang up. A file that cannot be
    // written must not lose the result, so its error waits until that is printed.
    let written = write_files(&solved, matches);
    if arguments::wants_json(matches) {
        result::write(&solved, out)?;
    } else {
        summary::write(&solved, out)?;
    }
    out.flush()?;
    written?;

    print_warnings(&solved, origin);
    if solved.shortfalls().next().is_some() {
        Ok(Exit::Incomplete)
    } else {
        Ok(Exit::Done)
    }
}

fn write_files(solved: &Solved, matches: &ArgMatches) -> Result<(), FileError> {
    let moment = Moment::new(0, Layers::default());
    let style = writing::style(matches);
    for path in writing::paths(matches) {
        export(solved, moment, style, path)?;
    }
    Ok(())
}

/// Tells what the result leaves out, and what else the user should look at.
fn print_warnings(solved: &Solved, origin: &Origin) {
    let located = |shortfall: Shortfall| match shortfall.row {
        Some(row) => format!("{}: {}", origin.row(row), shortfall.sentence),
        None => shortfall.sentence,
    };
    let cautions = solved.cautions().into_iter().map(Caution::for_command_line);
    Severity::Warning.print(solved.shortfalls().map(located).chain(cautions));
}
