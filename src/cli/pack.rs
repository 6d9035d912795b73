//! The commands that solve: one for each problem, and `solve` for projects.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::arguments::{SEARCH_SETTINGS, input_file};
use super::failure::{Exit, Failure, complain};
use super::summary;
use crate::io::catalogues::CATALOGUES;
use crate::io::export::{Format, export};
use crate::io::import::Import;
use crate::io::settings::{self, Group, Setting};
use crate::io::{Edit, FileError, Job, Project, files, result};
use crate::model::{Fault, Field, Place, ProblemKind, TableKind, Unit};
use crate::scene::{Layers, Shortfall};
use crate::solve::{Error, Feature};

/// Where a job came from, for messages.
struct Source<'a> {
    path: &'a Path,
    /// The file's line for each item. Without them, rows count as in the window.
    lines: Vec<usize>,
    /// The settings that are the command line's to give.
    options: Vec<&'static str>,
    /// The option that gave each row of the stock, if options did.
    stock: Vec<String>,
}

pub fn table(problem: ProblemKind, matches: &ArgMatches, out: &mut dyn Write) -> Result<Exit, Failure> {
    let mut job = Job::new(problem);
    let (path, import) = match matches.get_one::<PathBuf>("file") {
        Some(path) => (path.clone(), Import::load(path, &job, matches.get_one("instance").copied().unwrap_or(1))?),
        None => built_in_catalogue(&job, matches)?,
    };
    let (path, outputs) = (&path, outputs(matches, &path)?);
    complain("note", import.notes.iter().map(|note| format!("{}: {note}", files::name(path))));
    for edit in import.replacing(&job) {
        job.apply(edit);
    }
    let mut options = apply_options(&mut job, settings::of(problem), matches);
    for setting in settings::of(problem).iter().filter(|setting| setting.required && job.typed(setting).is_empty()) {
        if !options.contains(&setting.key) {
            return Err(Failure::new(Exit::BadUsage, format!("--{} is needed. {}.", setting.key, setting.help)));
        }
    }
    options.extend([settings::MARGIN.key, settings::TRIM.key]);
    refuse_unused(&job, &options)?;
    let stock = if problem == ProblemKind::Cut { apply_stock(&mut job, matches)? } else { Vec::new() };
    solve(job, &Source { path, lines: import.lines, options, stock }, &outputs, matches, out)
}

/// An algorithm never ignores a parameter. Search limits are another matter: a single pass keeps within any.
fn refuse_unused(job: &Job, options: &[&str]) -> Result<(), Failure> {
    for setting in settings::of(job.kind).iter().filter(|setting| options.contains(&setting.key) && !job.uses(setting))
    {
        if let (Group::Only(feature), Some(algorithm)) = (setting.group, job.algorithm())
            && feature != Feature::Search
        {
            return Err(Failure::new(
                Exit::BadInput,
                algorithm.refusal(feature, &format!("takes no --{}", setting.key)),
            ));
        }
    }
    Ok(())
}

/// Returns the option that gave each row.
fn apply_stock(job: &mut Job, matches: &ArgMatches) -> Result<Vec<String>, Failure> {
    let table = job.table(TableKind::Stock);
    let given = |name| matches.get_many::<String>(name).into_iter().flatten();
    // A benchmark's own bar stays unless --stock replaces it.
    let mut rows = if given("stock").next().is_some() { Vec::new() } else { table.rows.clone() };
    let mut sources = vec!["the file's stock".to_owned(); rows.len()];
    for (name, fields) in [("stock", &table.fields[..]), ("offcut", &[Field::Length, Field::Count, Field::Material])] {
        for text in given(name) {
            let part = |field| {
                fields
                    .iter()
                    .zip(text.splitn(fields.len(), ':'))
                    .find(|&(&other, part)| other == field && !part.is_empty())
            };
            rows.push(table.row_from(|field| match (part(field), name, field) {
                (Some((_, part)), ..) => part,
                (None, "offcut", Field::Cost) => "0",
                (None, "offcut", Field::Count) => "1",
                _ => "",
            }));
            sources.push(format!("--{name} {text}"));
        }
    }
    if rows.is_empty() {
        return Err(Failure::new(Exit::BadUsage, "--stock is needed. It gives the length of a bar."));
    }
    job.apply(job.replacing(TableKind::Stock, rows));
    Ok(sources)
}

/// Returns a name to stand for its file, and its rows.
fn built_in_catalogue(job: &Job, matches: &ArgMatches) -> Result<(PathBuf, Import), Failure> {
    let option = |key| matches.get_one::<String>(key).map_or("", String::as_str);
    let catalogue = CATALOGUES.iter().find(|catalogue| catalogue.id == option("catalogue")).unwrap_or(&CATALOGUES[0]);
    let import = catalogue.import(job, Unit::from_symbol(option(settings::UNIT.key)).unwrap_or_default());
    let import = import
        .map_err(|cause| Failure::new(Exit::BadInput, format!("{cause}; choose another --catalogue or --unit")))?;
    Ok((catalogue.name.into(), Import { notes: vec!["its prices are examples".into()], ..import }))
}

pub fn project(matches: &ArgMatches, out: &mut dyn Write) -> Result<Exit, Failure> {
    let path = &input_file(matches);
    let outputs = outputs(matches, path)?;
    let mut project = Project::load(path)?;
    let kind = matches.get_one::<String>("problem").and_then(|id| ProblemKind::from_id(id)).unwrap_or(project.open);
    let mut job =
        project.jobs.remove(&kind).ok_or_else(|| FileError::new(path, format!("it has no {} job", kind.id())))?;
    if matches.contains_id(settings::ITERATIONS.key) {
        job.apply(Edit::setting(&settings::TIME, ""));
    }
    let options = apply_options(&mut job, &SEARCH_SETTINGS, matches);
    solve(job, &Source { path, lines: Vec::new(), options, stock: Vec::new() }, &outputs, matches, out)
}

/// Returns the keys of those that were given.
fn apply_options(job: &mut Job, settings: &[&'static Setting], matches: &ArgMatches) -> Vec<&'static str> {
    let given = settings.iter().filter_map(|setting| Some((setting, matches.get_one::<String>(setting.key)?)));
    given
        .map(|(setting, text)| {
            job.apply(Edit::setting(setting, text));
            setting.key
        })
        .collect()
}

/// Checked before solving, so that a slip does not cost a long search.
fn outputs(matches: &ArgMatches, input: &Path) -> Result<Vec<PathBuf>, Failure> {
    let outputs: Vec<PathBuf> = matches.get_many("output").into_iter().flatten().cloned().collect();
    for path in &outputs {
        Format::of(path).map_err(|error| Failure::new(Exit::BadUsage, error))?;
        if path.canonicalize().is_ok_and(|path| input.canonicalize().is_ok_and(|input| input == path)) {
            return Err(Failure::new(
                Exit::BadUsage,
                FileError::new(path, "it is the input, and would be overwritten"),
            ));
        }
    }
    Ok(outputs)
}

fn solve(
    job: Job,
    source: &Source,
    outputs: &[PathBuf],
    matches: &ArgMatches,
    out: &mut dyn Write,
) -> Result<Exit, Failure> {
    let request = job.request().map_err(|faults| source.failure(&faults))?;
    drop(job);
    let solved = request.solve().map_err(|error| match error {
        Error::Invalid(faults) => source.failure(&faults),
        error => Failure::new(Exit::BadInput, error),
    })?;
    // The files come first, as the reader of standard output may hang up; and their failure does not lose the result.
    let written = outputs.iter().try_for_each(|path| export(&solved, 0, Layers::default(), path));
    if matches.get_flag("json") { result::write(&solved, out) } else { summary::write(&solved, out) }
        .and_then(|()| out.flush())?;
    written?;

    let located =
        |Shortfall { row, sentence }| row.map_or(sentence.clone(), |row| format!("{}: {sentence}", source.row(row)));
    complain("warning", solved.shortfalls().map(located));
    Ok(if solved.shortfalls().next().is_some() { Exit::Incomplete } else { Exit::Done })
}

impl Source<'_> {
    fn row(&self, row: usize) -> String {
        format!("{}: row {}", files::name(self.path), self.lines.get(row).copied().unwrap_or(row + 1))
    }

    fn failure(&self, faults: &[Fault]) -> Failure {
        let is_option = |fault: &Fault| match fault.place {
            Place::Setting(key) => self.options.contains(&key),
            Place::Cell { table: TableKind::Stock, row, .. } => {
                self.stock.get(row).is_some_and(|source| source.starts_with("--"))
            }
            _ => false,
        };
        let message = |fault: &Fault| match fault.place {
            Place::Cell { table: TableKind::Items, row, field } => {
                format!("{}, column {field}: {}", self.row(row), fault.message)
            }
            Place::Cell { row, field, .. } if is_option(fault) => {
                format!("{}: {field}: {}", self.stock[row], fault.message)
            }
            _ if is_option(fault) => format!("--{fault}"),
            _ => format!("{}: {fault}", files::name(self.path)),
        };
        let exit = if faults.iter().all(is_option) { Exit::BadUsage } else { Exit::BadInput };
        Failure { exit, messages: faults.iter().map(message).collect() }
    }
}
