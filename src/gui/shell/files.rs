//! Opening, saving, importing and exporting, and the question before work is discarded.

use std::path::{Path, PathBuf};

use egui::ViewportCommand;

use super::Workbench;
use super::chooser::{PathForm, Purpose};
use super::dialogs::Dialog;
use super::preview::Preview;
use crate::gui::document::Document;
use crate::gui::task::{Poll, Task};
use crate::io::export::{export, export_table};
use crate::io::import::Source;
use crate::io::{FileError, Job, Project, files, foreign};
use crate::scene::Solved;

const MOST_RECENT_FILES: usize = 10;

/// What follows once the open project is out of the way.
pub enum Leaving {
    For(Project, Option<PathBuf>),
    Quit,
}

/// Why a file is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Occasion {
    Start,
    Open,
    /// The user wants to see how it is read.
    Import,
}

/// What comes back from the threads that wait on files and dialogs.
pub enum FileNews {
    Chosen(Purpose, PathBuf),
    /// The system has no file dialog to offer.
    NoDialog(Purpose),
    Project(Project, PathBuf),
    Table(Box<Preview>, PathBuf, Occasion),
    /// Another program's layout.
    Layout(Box<(Job, Solved)>, PathBuf),
    Exported(PathBuf),
    Cancelled,
    Failed(FileError),
}

fn short_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

impl Workbench {
    pub(super) fn in_background(
        &mut self,
        context: &egui::Context,
        work: impl FnOnce() -> Result<FileNews, FileError> + Send + 'static,
    ) {
        self.file_tasks.push(Task::start(context, move |report| report(work().unwrap_or_else(FileNews::Failed))));
    }

    pub(super) fn attend_to_files(&mut self, context: &egui::Context) {
        let dropped: Vec<_> =
            context.input(|input| input.raw.dropped_files.iter().map(|file| file.path().to_owned()).collect());
        match &dropped[..] {
            [] => {}
            [path] => self.open(context, path.clone()),
            _ => self.say(Err("Several files were dropped. Drop one at a time.")),
        }
        for task in std::mem::take(&mut self.file_tasks) {
            match task.poll() {
                Poll::Waiting => self.file_tasks.push(task),
                Poll::Ready(news) => self.hear(context, news),
                Poll::Ended => self.say(Err("The work on a file ended without a result, which is a bug in orthopack.")),
            }
        }
    }

    fn hear(&mut self, context: &egui::Context, news: FileNews) {
        match news {
            FileNews::Chosen(purpose, path) => self.fulfil(context, purpose, path),
            FileNews::NoDialog(purpose) => {
                self.dialog = Some(Dialog::Path(PathForm::new(self.suggestion(&purpose), purpose)))
            }
            FileNews::Project(project, path) => self.leave(context, Leaving::For(project, Some(path))),
            FileNews::Table(preview, path, occasion) => {
                self.remember(&path);
                if occasion == Occasion::Import || preview.has_question() {
                    return self.dialog = Some(Dialog::Preview(preview));
                }
                let is_untouched = occasion == Occasion::Start && !self.document.has_unsaved_work();
                self.accept(*preview);
                if is_untouched {
                    self.document.count_as_saved();
                }
            }
            FileNews::Layout(layout, path) => {
                self.turn_to(layout.0.kind);
                self.remember(&path);
                self.workspaces.entry(layout.0.kind).or_default().watch(context, &mut self.document, path, *layout);
                self.say(Ok::<_, String>("Its items are in the table; Undo brings back what was here".into()));
            }
            FileNews::Exported(path) => self.say(Ok::<_, String>(format!("Exported {}", short_name(&path)))),
            FileNews::Cancelled => {}
            FileNews::Failed(error) => self.say(Err(error)),
        }
    }

    pub(super) fn accept(&mut self, preview: Preview) {
        self.turn_to(preview.job.kind);
        if let Some((edits, summary)) = preview.accept() {
            self.replace_list(edits);
            self.say(Ok::<_, String>(summary));
        }
    }

    pub(super) fn fulfil(&mut self, context: &egui::Context, purpose: Purpose, path: PathBuf) {
        match purpose {
            Purpose::Open => self.open(context, path),
            Purpose::Import => self.read(context, path, Occasion::Import),
            Purpose::Save(then) => self.save_to(context, &path, then),
            Purpose::Write(writer) => {
                self.in_background(context, move || (writer.write)(&path).map(|()| FileNews::Exported(path)))
            }
            Purpose::ExportTable => {
                let table = self.document.job().items().clone();
                self.in_background(context, move || export_table(&table, &path).map(|()| FileNews::Exported(path)));
            }
            Purpose::Export(_) => {
                let (layers, paper) = (self.preferences.layers, self.preferences.paper);
                let moment = self.workspace().moment(layers);
                match self.workspace().solver.current().cloned() {
                    Some(solved) => self.in_background(context, move || {
                        export(&solved, moment, paper, &path).map(|()| FileNews::Exported(path))
                    }),
                    None => self.say(Err("Nothing was exported, as there is no layout for the input as it stands.")),
                }
            }
        }
    }

    /// Opens the file that the program was started with.
    pub fn start_with(&mut self, context: &egui::Context, path: PathBuf) {
        let is_recovered =
            self.document.path.as_ref().is_some_and(|own| own.canonicalize().ok() == path.canonicalize().ok());
        if !is_recovered {
            self.read(context, path, Occasion::Start);
        }
    }

    /// Opens a project, or reads any other file into the item table.
    pub(super) fn open(&mut self, context: &egui::Context, path: PathBuf) {
        self.read(context, path, Occasion::Open);
    }

    fn read(&mut self, context: &egui::Context, path: PathBuf, occasion: Occasion) {
        let job = self.document.job().clone();
        self.in_background(context, move || match files::extension(&path).as_str() {
            "ron" => Ok(FileNews::Project(Project::load(&path)?, path)),
            _ if files::read_text(&path).is_ok_and(|text| foreign::is_layout(&text)) => {
                Ok(FileNews::Layout(Box::new(foreign::load(&path, &job)?), path))
            }
            _ => {
                let preview = Preview::new(short_name(&path), Source::load(&path, None)?, job, None);
                match preview.import.as_ref().map(|import| import.rows.len()) {
                    _ if preview.has_question() => Ok(FileNews::Table(Box::new(preview), path, occasion)),
                    Ok(0) => Err(FileError::new(&path, "it holds no rows")),
                    Err(error) if occasion != Occasion::Import => Err(FileError::new(&path, error)),
                    _ => Ok(FileNews::Table(Box::new(preview), path, occasion)),
                }
            }
        });
    }

    pub(super) fn save_then(&mut self, context: &egui::Context, then: Option<Leaving>) {
        match self.document.path.clone() {
            Some(path) => self.save_to(context, &path, then),
            None => self.choose(context, Purpose::Save(then)),
        }
    }

    fn save_to(&mut self, context: &egui::Context, path: &Path, then: Option<Leaving>) {
        if let Err(error) = self.document.save(path) {
            return self.say(Err(error));
        }
        self.remember(path);
        self.say(Ok::<_, String>(format!("Saved {}", short_name(path))));
        match then {
            // What was read before the save is now out of date.
            Some(Leaving::For(_, Some(next))) if next.canonicalize().ok() == path.canonicalize().ok() => {}
            Some(leaving) => self.discard(context, leaving),
            None => {}
        }
    }

    /// Leaves the open project, after a question if it has unsaved work.
    pub(super) fn leave(&mut self, context: &egui::Context, leaving: Leaving) {
        if self.document.has_unsaved_work() {
            self.dialog = Some(Dialog::Unsaved(leaving));
        } else {
            self.discard(context, leaving);
        }
    }

    pub(super) fn discard(&mut self, context: &egui::Context, leaving: Leaving) {
        match leaving {
            Leaving::Quit => {
                self.may_close = true;
                context.send_viewport_cmd(ViewportCommand::Close);
            }
            Leaving::For(project, path) => {
                path.iter().for_each(|path| self.remember(path));
                self.document = Document::new(project, path);
                self.workspaces.clear();
                self.room = None;
                (self.status, self.error) = (None, None);
            }
        }
        context.request_repaint();
    }

    fn remember(&mut self, path: &Path) {
        // Preferences are stored as text, and one path that is not would lose them all.
        let Some(path) = path.canonicalize().ok().filter(|path| path.to_str().is_some()) else { return };
        let recent = &mut self.preferences.recent;
        recent.retain(|other| *other != path);
        recent.insert(0, path);
        recent.truncate(MOST_RECENT_FILES);
    }
}
