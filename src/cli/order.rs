//! The `order` command: several ducts, one purchase list and one cutting plan.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::{ArgMatches, Command};

use super::failure::{EXIT_STATUSES, Exit, Failure, Severity};
use super::input::{CATALOGUE, built_in_catalogue};
use super::origin::Origin;
use super::{arguments, reading, setting_options, summary, writing};
use crate::formats::import::{Doubt, Import, Reading, Source};
use crate::formats::{FileError, files, order};
use crate::job::paperwork::{self, LabelSheet};
use crate::job::{Job, Setting, settings};
use crate::model::TableKind;
use crate::problems::ProblemKind;
use crate::problems::filters::catalogues::CATALOGUES;
use crate::problems::filters::order::{Order, OrderRequest};
use crate::problems::filters::settings::{
    AIRFLOW, DUCT, FIND_DUCT, MAX_HEIGHT, MAX_WIDTH, WITHIN_LIMITS,
};

pub const NAME: &str = "order";

pub fn command() -> Command {
    let help = "A table with the columns name, width, height, airflow and count, and perhaps \
                coverage and stages; or - for standard input";
    let units = arguments::file("UNITS", help);
    let help = "bag, hepa, us or a file; by default the first of those that suits the unit";
    let catalogue = arguments::option(CATALOGUE, "ID-OR-FILE", help);
    let options = shared_settings()
        .into_iter()
        .map(|setting| setting_options::for_problem(setting, ProblemKind::Filters));
    Command::new(NAME)
        .about("Size several ducts, for one purchase list and one cutting plan")
        .after_help(EXIT_STATUSES)
        .args([units, catalogue])
        .args(options)
        .mut_arg(paperwork::LABELS.key, |labels| {
            labels.help(format!("{} [default: usual]", paperwork::LABELS.help))
        })
        .args(reading::options())
        .args(writing::options(&order::FORMATS))
}

/// The settings that all units share. The others are given by each unit's row.
fn shared_settings() -> Vec<&'static Setting> {
    let own = [
        DUCT.key,
        AIRFLOW.key,
        WITHIN_LIMITS.key,
        paperwork::NAME.key,
    ];
    let for_finding = [FIND_DUCT.key, MAX_WIDTH.key, MAX_HEIGHT.key];
    let mut settings = ProblemKind::Filters.form().settings.to_vec();
    settings.retain(|setting| !own.contains(&setting.key) && !for_finding.contains(&setting.key));
    settings
}

pub fn run(matches: &ArgMatches, out: &mut dyn Write) -> Result<Exit, Failure> {
    writing::check_paths(matches, order::format_of)?;
    let mut job = Job::new(ProblemKind::Filters);
    job.set(&paperwork::LABELS, &LabelSheet::Usual);
    let mut option_keys = setting_options::apply(&mut job, &shared_settings(), matches);
    option_keys.push(settings::MARGIN.key);

    let (catalogue_path, catalogue) = read_catalogue(&job, matches)?;
    reading::report_notes(&catalogue, &catalogue_path);
    for edit in catalogue.replacing(&job, Doubt::for_window) {
        job.apply(edit);
    }
    reading::report_doubts(&job.warnings, &catalogue_path, matches)?;

    let path = arguments::input_file(matches);
    let units = reading::import(path, &job, job.table(TableKind::Units), None, matches)?;
    reading::report_notes(&units, path);
    job.apply(job.replacing(TableKind::Units, units.rows));
    job.apply(job.filling_in_units());
    let doubts: Vec<_> = units.doubts.iter().map(Doubt::for_command_line).collect();
    reading::report_doubts(&doubts, path, matches)?;
    job.warnings.extend(doubts);

    let origin = Origin {
        path: catalogue_path,
        lines: catalogue.lines,
        option_keys,
        stock: Vec::new(),
        units: Some((path.to_owned(), units.lines)),
    };
    solve(&job, &origin, matches, out)
}

/// The options for reading are about the units, so a catalogue's file is read without them.
fn read_catalogue(job: &Job, matches: &ArgMatches) -> Result<(PathBuf, Import), Failure> {
    let is_id = |text: &str| CATALOGUES.all.iter().any(|built_in| built_in.id == text);
    let Some(text) = arguments::text(matches, CATALOGUE).filter(|text| !is_id(text)) else {
        return built_in_catalogue(job, matches);
    };
    let path = Path::new(text);
    if writing::paths(matches)
        .iter()
        .any(|output| files::is_same(output, path))
    {
        let error = FileError::new(path, "it is the catalogue, and would be overwritten");
        return Err(Failure::bad_usage(error));
    }
    let source = Source::load(path, None)?;
    let import = Import::read(&source, job, job.items(), &Reading::default());
    Ok((
        path.into(),
        import.map_err(|error| FileError::new(path, error))?,
    ))
}

/// Solves a job's order, writes the files that were asked for, and prints the result.
pub fn solve(
    job: &Job,
    origin: &Origin,
    matches: &ArgMatches,
    out: &mut dyn Write,
) -> Result<Exit, Failure> {
    let request = OrderRequest::of(job).map_err(|faults| origin.failure(&faults))?;
    let options = request.options();
    let order = request
        .solve(&options.control)
        .and_then(|order| order.with_plan(options))
        .map_err(Failure::bad_input)?;

    // As with one problem, a file that cannot be written must not lose the result.
    let style = writing::style(matches);
    let mut paths = writing::paths(matches).into_iter();
    let written = paths.try_for_each(|path| order::export(&order, style, path));
    if arguments::wants_json(matches) {
        order::write_json(&order, out)?;
    } else {
        write_summary(&order, out)?;
    }
    out.flush()?;
    written?;

    let shortfalls = order.shortfalls();
    let exit = if shortfalls.is_empty() {
        Exit::Done
    } else {
        Exit::Incomplete
    };
    Severity::Warning.print(shortfalls.into_iter().chain(order.cautions()));
    Ok(exit)
}

fn write_summary(order: &Order, out: &mut dyn Write) -> std::io::Result<()> {
    for figure in order.figures() {
        summary::write_figure(&figure.name, &figure.value, &figure.remark, out)?;
    }
    summary::table(&order.unit_list().for_people(), out)?;
    summary::table(&order.purchase_list().for_people(), out)
}
