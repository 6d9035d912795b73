//! `orthopack compare`.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{ArgMatches, Command};
use serde_json::{Value, json};

use super::failure::{Exit, Failure};
use super::{arguments, input, pack, program, summary, writing};
use crate::drawing::List;
use crate::formats::{FileError, files};
use crate::job::{Edit, settings};
use crate::model::words;
use crate::problems::ProblemKind;
use crate::problems::shared::compare::{Entrant, ranking, ranking_list};

pub const NAME: &str = "compare";

/// The options of a problem's own command that make no sense here. They are hidden and not removed,
/// so that giving one gets an explanation.
const REFUSED_OPTIONS: [&str; 2] = [writing::OUTPUT, settings::ALGORITHM.key];

pub fn command() -> Command {
    let problem_command = |problem| {
        let mut command = pack::problem_command(problem);
        for name in REFUSED_OPTIONS {
            command = command.mut_arg(name, |option| option.hide(true));
        }
        command
    };
    Command::new(NAME)
        .about("Rank every algorithm of a problem on a file, or on each file of a folder")
        .subcommand_required(true)
        .subcommands(ProblemKind::ALL.map(problem_command))
}

pub fn run(matches: &ArgMatches, out: &mut dyn Write) -> Result<Exit, Failure> {
    let (problem, matches) = arguments::chosen_problem(matches)?;
    refuse_options(matches)?;
    let paths = inputs(matches)?;
    let is_json = arguments::wants_json(matches);
    let mut exit = Exit::Done;
    let mut reports = Vec::new();
    let mut totals = Totals::default();
    for path in &paths {
        let ranking = match Ranking::of_file(problem, path.as_deref(), matches) {
            Ok(ranking) => ranking,
            // One bad file does not cost the others their turn.
            Err(failure) => {
                exit = failure.report();
                continue;
            }
        };
        if let Some(failure) = ranking.failure_of_program() {
            exit = failure.report();
        }
        totals.add(&ranking.entrants);
        if is_json {
            reports.push(ranking.json());
        } else {
            ranking.write(out)?;
        }
    }
    if is_json {
        writeln!(out, "{:#}", Value::from(reports))?;
    } else if paths.len() > 1 {
        let list = totals.into_list();
        write!(out, "{}", list.title)?;
        summary::table(&list, out)?;
    }
    Ok(exit)
}

fn refuse_options(matches: &ArgMatches) -> Result<(), Failure> {
    if REFUSED_OPTIONS.iter().any(|name| matches.contains_id(name)) {
        return Err(Failure::bad_usage(
            "compare runs every algorithm and only prints, \
             so it takes neither --algorithm nor --output",
        ));
    }
    Ok(())
}

/// The files to compare on. `None` stands for a built-in catalogue.
fn inputs(matches: &ArgMatches) -> Result<Vec<Option<PathBuf>>, FileError> {
    match arguments::given_file(matches) {
        Some(folder) if folder.is_dir() => Ok(files_in(folder)?.into_iter().map(Some).collect()),
        file => Ok(vec![file.map(Path::to_owned)]),
    }
}

/// The files of a folder that are not hidden, by name.
fn files_in(folder: &Path) -> Result<Vec<PathBuf>, FileError> {
    let unreadable = |error: io::Error| FileError::new(folder, format!("cannot be read: {error}"));
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let is_hidden = entry.file_name().to_string_lossy().starts_with('.');
        let path = entry.path();
        if path.is_file() && !is_hidden {
            paths.push(path);
        }
    }
    if paths.is_empty() {
        return Err(FileError::new(folder, "it holds no files"));
    }
    paths.sort();
    Ok(paths)
}

/// How every algorithm did on one file.
struct Ranking {
    file_name: String,
    /// The best comes first.
    entrants: Vec<Entrant>,
}

impl Ranking {
    fn of_file(
        problem: ProblemKind,
        path: Option<&Path>,
        matches: &ArgMatches,
    ) -> Result<Self, Failure> {
        let (mut job, origin) = input::read(problem, path, matches)?;
        // The options are read for a search, which has use for all of them.
        job.apply(Edit::setting(&settings::ALGORITHM, ""));
        let mut request = job.request().map_err(|faults| origin.failure(&faults))?;
        request.options.program = program::given(&job, &origin)?;
        Ok(Self {
            file_name: files::name(&origin.path),
            entrants: ranking(&request.problem, &request.options),
        })
    }

    /// The first fault of the user's program, if it has any.
    fn failure_of_program(&self) -> Option<Failure> {
        let program = self.entrants.iter().find(|entrant| entrant.has_failed())?;
        let fault = program.outcome.as_ref().err()?;
        Some(Failure::bad_input(format!("{}: {fault}", self.file_name)))
    }

    /// Prints it at once, as the next file may take long.
    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{}", self.file_name)?;
        summary::table(&ranking_list(&self.entrants), out)?;
        writeln!(out)?;
        out.flush()
    }

    fn json(&self) -> Value {
        let entrants: Value = self.entrants.iter().map(entrant_json).collect();
        json!({ "file": self.file_name, "ranking": entrants })
    }
}

fn entrant_json(entrant: &Entrant) -> Value {
    let id = entrant.algorithm.id();
    match &entrant.outcome {
        Ok(solution) => json!({
            "algorithm": id,
            "objective": solution.objective.to_f64(),
            "bound": solution.bound.to_f64(),
            "optimal": solution.is_optimal(),
            "seconds": solution.elapsed.as_secs_f64(),
            "unplaced": entrant.left_out,
        }),
        Err(error) if entrant.has_failed() => {
            json!({ "algorithm": id, "fault": error.to_string() })
        }
        Err(error) => json!({ "algorithm": id, "refused": error.to_string() }),
    }
}

/// How every algorithm did on all the files so far.
#[derive(Default)]
struct Totals {
    by_algorithm: BTreeMap<&'static str, Tally>,
}

/// How one algorithm did on the files that it took.
#[derive(Default)]
struct Tally {
    files: usize,
    wins: usize,
    /// The files in which it does less of the job than the best does, so that its objective says
    /// nothing.
    incomplete: usize,
    /// Over the other files, the sum of the shares by which it misses the best objective.
    total_gap: f64,
    seconds: f64,
}

impl Tally {
    fn mean_gap(&self) -> f64 {
        let complete = self.files - self.incomplete;
        self.total_gap / complete.max(1) as f64
    }
}

impl Totals {
    /// Counts the entrants of one file, of which the best comes first.
    fn add(&mut self, entrants: &[Entrant]) {
        let Some(best) = entrants.first() else {
            return;
        };
        let Ok(best_solution) = &best.outcome else {
            return;
        };
        let best_objective = best_solution.objective.to_f64();
        for entrant in entrants {
            if entrant.outcome.is_err() && !entrant.has_failed() {
                continue;
            }
            let tally = self.by_algorithm.entry(entrant.algorithm.id()).or_default();
            tally.files += 1;
            let Ok(solution) = &entrant.outcome else {
                tally.incomplete += 1;
                continue;
            };
            tally.seconds += solution.elapsed.as_secs_f64();
            if entrant.rank(best).is_eq() {
                tally.wins += 1;
            }
            if entrant.shortfall() > best.shortfall() {
                tally.incomplete += 1;
            } else if best_objective > 0.0 {
                let difference = solution.objective.to_f64() - best_objective;
                tally.total_gap += difference.abs() / best_objective;
            }
        }
    }

    /// A row for each algorithm, the best first.
    fn into_list(self) -> List {
        let mut tallies: Vec<_> = self.by_algorithm.into_iter().collect();
        tallies.sort_by(|(_, one), (_, other)| {
            let by_gap = one.mean_gap().total_cmp(&other.mean_gap());
            one.incomplete.cmp(&other.incomplete).then(by_gap)
        });
        let columns = ["Algorithm", "Files", "Best in", "Behind the best", "Time"];
        let mut list = List::new("All files", &columns, 1);
        for (id, tally) in tallies {
            let behind = if tally.incomplete > 0 {
                format!("incomplete in {}", tally.incomplete)
            } else {
                words::percent(tally.mean_gap())
            };
            let cells = [
                id.to_owned(),
                tally.files.to_string(),
                tally.wins.to_string(),
                behind,
                words::duration(tally.seconds),
            ];
            list.add(None, cells);
        }
        list
    }
}
