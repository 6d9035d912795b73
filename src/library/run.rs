//! A problem with its solution, for exporting and for going through the steps.

use std::path::Path;

use super::{Packer, Step};
use crate::drawing::{Layers, Moment};
use crate::engine::Options;
use crate::formats::FileError;
use crate::formats::delimited::{Delimiter, Dialect};
use crate::formats::export::{Style, export};
use crate::formats::sheet::report::Paper;
use crate::job::notation::Decimal;
use crate::job::paperwork::Paperwork;
use crate::problems::{Algorithm, Error, Problem, Request, Solution, Solved};

/// A problem, its verified solution and, if it was watched, every step on the way.
///
/// ```
/// use orthopack::{Item, Options, Problem, Run, Strip};
///
/// let problem = Problem::new(Strip::new(10), [Item::new([4, 3]).times(3)]);
/// let run = Run::watch(problem, "bl", &Options::default())?;
/// for step in run.steps() {
///     println!("{} ({} free spaces)", step.sentence(), step.free_spaces().count());
/// }
/// assert_eq!(run.solution().objective.to_string(), "6");
/// # Ok::<(), orthopack::Error>(())
/// ```
#[derive(Debug)]
pub struct Run(Solved);

/// How [`Run::export`] writes a file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ExportOptions {
    /// The step that an SVG or PNG file shows. By default, and past the end, it is the last.
    pub step: Option<usize>,
    /// The pages of a PDF file.
    pub paper: Paper,
    /// The sign between the cells of a CSV file.
    pub delimiter: Delimiter,
    /// The decimal sign in a CSV file.
    pub decimal: Decimal,
}

impl Run {
    /// Solves like [`solve`](crate::solve), and keeps no steps.
    pub fn solve(problem: Problem, algorithm: &str, options: &Options) -> Result<Self, Error> {
        request(problem, algorithm, options)?.solve().map(Self)
    }

    /// Solves, and keeps every step. The layout is the same as without watching.
    pub fn watch(problem: Problem, algorithm: &str, options: &Options) -> Result<Self, Error> {
        request(problem, algorithm, options)?.watch().map(Self)
    }

    /// Runs an algorithm of your own on a strip or a bins problem, keeps its steps, and verifies
    /// its layout. See [`Packer`] for an example.
    ///
    /// The copies that it does not place count as left out. A layout that breaks a rule gives
    /// [`Error::Rejected`].
    pub fn own(
        problem: Problem,
        algorithm: impl FnOnce(&mut Packer) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        let (solution, recording) = Packer::run(&problem, algorithm)?;
        Ok(Self(Solved::new(problem, solution, Some(recording))))
    }

    /// The problem that was solved.
    pub fn problem(&self) -> &Problem {
        &self.0.problem
    }

    /// The finished layout, and what is known about its quality.
    pub fn solution(&self) -> &Solution {
        &self.0.solution
    }

    /// The steps in order, from the one before the first item. A run that was not watched has none.
    pub fn steps(&self) -> impl Iterator<Item = Step<'_>> {
        self.0.recording.iter().flat_map(|recording| {
            (0..=recording.last_step()).map(move |number| Step::new(recording, number))
        })
    }

    /// Writes a file in the format that its extension names: `pdf`, `svg`, `png`, `dxf`, `csv`,
    /// `xlsx` or `json`. A failure leaves an older file of that name whole.
    pub fn export(&self, path: impl AsRef<Path>, options: &ExportOptions) -> Result<(), FileError> {
        let last = self.0.last_step();
        let step = options.step.map_or(last, |step| step.min(last));
        let csv = Dialect {
            delimiter: options.delimiter,
            decimal: options.decimal,
        };
        let style = Style {
            paper: Some(options.paper),
            csv,
        };
        export(
            &self.0,
            Moment::new(step, Layers::default()),
            style,
            path.as_ref(),
        )
    }
}

fn request(problem: Problem, algorithm: &str, options: &Options) -> Result<Request, Error> {
    Ok(Request {
        warnings: Vec::new(),
        paperwork: Paperwork::blank(problem.unit),
        algorithm: Algorithm::find(problem.kind(), algorithm)?,
        problem,
        options: options.clone(),
    })
}
