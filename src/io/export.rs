//! Writes a solution in the format that a file's extension names.

use std::path::Path;

use super::{FileError, files, result, svg};
use crate::model::words;
use crate::scene::{Layers, Solved};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Svg,
    Json,
}

impl Format {
    pub const ALL: [Self; 2] = [Self::Svg, Self::Json];

    pub fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Json => "json",
        }
    }

    pub fn of(path: &Path) -> Result<Self, FileError> {
        Self::ALL.into_iter().find(|format| format.extension() == files::extension(path)).ok_or_else(|| {
            let known = words::listed(Self::ALL.map(|format| format!(".{}", format.extension())), "or");
            FileError::new(path, format!("the extension picks the format, and must be {known}"))
        })
    }
}

/// A drawing shows the given step and layers; data formats hold the finished layout.
pub fn export(solved: &Solved, step: usize, layers: Layers, path: &Path) -> Result<(), FileError> {
    let format = Format::of(path)?;
    files::write_atomically(path, |out| match format {
        Format::Json => result::write(solved, out),
        Format::Svg => {
            let title = match solved.last_step() {
                last if step < last => format!("{}: step {step} of {last}", solved.solution.algorithm.name()),
                _ => solved.headline(),
            };
            svg::write(solved, &solved.scene(step, layers), &title, out)
        }
    })
}
