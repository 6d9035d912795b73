//! Opening and importing files, and taking in the outcome of all work on files in the background.

use std::path::{Path, PathBuf};

use super::dialogs::Dialog;
use super::preview::{Mappings, Preview};
use super::saving::Leaving;
use super::{Workbench, programs};
use crate::formats::import::Source;
use crate::formats::{FileError, Project, files, foreign};
use crate::gui::background::{Background, Poll};
use crate::gui::document::Home;
use crate::job::Job;
use crate::model::TableKind;
use crate::problems::Solved;

/// Why a file is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Occasion {
    /// The program was started with it.
    Start,
    /// It takes the place of what is open, so Save must not write it over the project's file.
    Open,
    /// It was dropped on the window, and is for the open project.
    Drop,
    /// The user wants to see how it is read.
    Import,
}

/// What comes back from the threads that wait on files.
pub enum FileOutcome {
    Project(Project, Home),
    Table(Box<Preview>, PathBuf, Occasion),
    /// Another program's layout.
    Layout(Box<(Job, Solved)>, PathBuf, Occasion),
    Exported {
        files: Vec<PathBuf>,
        /// What is amiss with the result that the files hold.
        flaw: Option<String>,
    },
    Failed(FileError),
}

/// What a table is read for.
struct Target {
    job: Job,
    adding_to: Option<TableKind>,
    mappings: Mappings,
}

impl Workbench {
    /// Opens the file that the program was started with.
    pub fn start_with(&mut self, context: &egui::Context, path: PathBuf) {
        let is_recovered = self
            .document
            .path()
            .is_some_and(|own| files::is_same(own, &path));
        if !is_recovered {
            self.read_file(context, path, Occasion::Start);
        }
    }

    /// Opens a project, names a script as the program, or reads any other file into the item table.
    pub(super) fn read_file(&mut self, context: &egui::Context, path: PathBuf, occasion: Occasion) {
        if programs::is_script(&path) {
            self.name_script(&path);
            return;
        }
        let job = self.document.job().clone();
        let mappings = self.preferences.mappings.clone();
        // What is opened takes the place of the project, and so is never added to its order.
        let adding_to = self
            .table_to_add_to()
            .filter(|_| occasion != Occasion::Open);
        let target = Target {
            job,
            adding_to,
            mappings,
        };
        self.start_file_task(context, move || read(path, target, occasion));
    }

    pub(super) fn start_file_task(
        &mut self,
        context: &egui::Context,
        work: impl FnOnce() -> Result<FileOutcome, FileError> + Send + 'static,
    ) {
        let task = Background::start(context, move |report| {
            report(work().unwrap_or_else(FileOutcome::Failed));
        });
        self.file_tasks.push(task);
    }

    pub(super) fn attend_to_dropped_files(&mut self, context: &egui::Context) {
        let dropped: Vec<_> = context.input(|input| {
            let files = &input.raw.dropped_files;
            files.iter().map(|file| file.path().to_owned()).collect()
        });
        if dropped.is_empty() {
            return;
        }
        if self.dialog.is_some() {
            self.set_error("The dropped file was not opened. Close the dialog first.");
        } else if let [path] = dropped.as_slice() {
            self.read_file(context, path.clone(), Occasion::Drop);
        } else {
            self.set_error("Several files were dropped. Drop one at a time.");
        }
    }

    pub(super) fn attend_to_file_tasks(&mut self, context: &egui::Context) {
        for task in std::mem::take(&mut self.file_tasks) {
            // An outcome may need a dialog of its own, which must not replace an open question.
            if self.dialog.is_some() {
                self.file_tasks.push(task);
                continue;
            }
            match task.poll() {
                Poll::Ready(outcome) => self.take_outcome(context, outcome),
                Poll::Waiting => self.file_tasks.push(task),
                Poll::Ended => self.set_error(
                    "The work on a file ended without a result, which is a bug in orthopack.",
                ),
            }
        }
    }

    fn take_outcome(&mut self, context: &egui::Context, outcome: FileOutcome) {
        match outcome {
            FileOutcome::Project(project, home) => {
                self.leave(context, Leaving::For(project, Some(home)));
            }
            FileOutcome::Table(preview, path, occasion) => {
                self.take_table(preview, &path, occasion)
            }
            FileOutcome::Layout(layout, path, occasion) => {
                self.take_layout(context, *layout, path, occasion);
            }
            FileOutcome::Exported { files, flaw } => self.report_written(&files, flaw),
            FileOutcome::Failed(error) => self.set_error(error),
        }
    }

    fn take_table(&mut self, mut preview: Box<Preview>, path: &Path, occasion: Occasion) {
        self.preferences.remember(path);
        preview.is_opened = occasion == Occasion::Open;
        if occasion == Occasion::Import || preview.has_question() {
            self.dialog = Some(Dialog::Preview(preview));
            return;
        }
        // Somebody who starts the program to look at a table has nothing to save.
        let is_untouched = occasion == Occasion::Start && !self.document.has_unsaved_work();
        self.accept_preview(*preview);
        if is_untouched {
            self.document.count_as_saved();
        }
    }

    fn take_layout(
        &mut self,
        context: &egui::Context,
        (job, solved): (Job, Solved),
        path: PathBuf,
        occasion: Occasion,
    ) {
        if occasion == Occasion::Open {
            self.document.home = None;
        }
        self.turn_to(job.kind());
        self.preferences.remember(&path);
        let workspace = self.workspaces.entry(job.kind()).or_default();
        workspace.watch(context, &mut self.document, path, (job, solved));
        self.set_status("Its items are in the table; Undo brings back what was here");
    }

    /// Asks how pasted text is to be read into a table, unless the user has said so before.
    pub(super) fn preview_paste(&mut self, text: String, table: TableKind) {
        let source = Source::Text(text, None);
        let job = self.document.job().clone();
        let mappings = self.preferences.mappings.clone();
        let preview = Preview::new("the clipboard".into(), source, job, Some(table), mappings);
        if preview.has_question() || preview.import.is_err() {
            self.dialog = Some(Dialog::Preview(Box::new(preview)));
        } else {
            self.accept_preview(preview);
        }
    }

    /// Puts the rows of a preview into their table.
    pub(super) fn accept_preview(&mut self, preview: Preview) {
        match preview.table_kind() {
            TableKind::Units => self.turn_to_order(),
            _ => self.turn_to(preview.job.kind()),
        }
        let is_opened = preview.is_opened;
        let Some(accepted) = preview.accept(&mut self.preferences.mappings) else {
            return;
        };
        if is_opened {
            self.document.home = None;
        }
        self.replace_list(accepted.edits);
        self.set_status(accepted.summary);
    }
}

/// Reads a file of any kind. What is not a project is read for the target's job.
fn read(path: PathBuf, target: Target, occasion: Occasion) -> Result<FileOutcome, FileError> {
    if files::extension(&path) == "ron" {
        let (project, fingerprint) = Project::load_with_fingerprint(&path)?;
        let home = Home {
            path,
            fingerprint: Some(fingerprint),
        };
        Ok(FileOutcome::Project(project, home))
    } else if files::read_text(&path).is_ok_and(|text| foreign::is_layout(&text)) {
        let layout = foreign::load(&path, &target.job)?;
        Ok(FileOutcome::Layout(Box::new(layout), path, occasion))
    } else {
        let preview = read_table(&path, target, occasion)?;
        Ok(FileOutcome::Table(Box::new(preview), path, occasion))
    }
}

/// A table that cannot be read is an error only if no dialog will offer to put that right.
fn read_table(path: &Path, target: Target, occasion: Occasion) -> Result<Preview, FileError> {
    let source = Source::load(path, None)?;
    let name = files::short_name(path);
    let preview = Preview::new(name, source, target.job, target.adding_to, target.mappings);
    if preview.has_question() {
        return Ok(preview);
    }
    match &preview.import {
        Ok(import) if import.rows.is_empty() => Err(FileError::new(path, "it holds no rows")),
        Err(error) if occasion != Occasion::Import => Err(FileError::new(path, error)),
        _ => Ok(preview),
    }
}
