//! Another program's layout on the stage, read again whenever its file changes.

use std::path::PathBuf;

use egui::Ui;

use super::Workspace;
use crate::formats::{FileError, files, foreign};
use crate::gui::background::{Poll, Stoppable};
use crate::gui::document::Document;
use crate::gui::file_watch::{self, Stamp};
use crate::gui::shell_request::ShellRequest;
use crate::gui::widgets::elements::bar;
use crate::job::{Edit, Job};
use crate::problems::Solved;

/// What came of reading the file.
type Loaded = Result<(Job, Solved), FileError>;

/// A file whose layout is on show.
pub struct Watched {
    name: String,
    /// The job's revision that the layout belongs to. An edit ends the watching.
    revision: u64,
    watcher: Stoppable<Loaded>,
}

impl Workspace {
    /// Shows a layout that was read from `path`, and follows the changes of that file. The
    /// document must be turned to the job's workspace.
    pub fn watch(
        &mut self,
        context: &egui::Context,
        document: &mut Document,
        path: PathBuf,
        (job, solved): (Job, Solved),
    ) {
        let name = files::short_name(&path);
        let template = job.clone();
        let stamp = Stamp::of(&path);
        let watcher = Stoppable::start(context, move |control, report| {
            let read_again = || report(foreign::load(&path, &template));
            file_watch::follow(stamp, &control, || Stamp::of(&path), read_again);
        });
        self.start_over();
        self.adopt(document, job, solved);
        self.watched = Some(Watched {
            name,
            revision: document.revision(),
            watcher,
        });
    }

    /// Makes the file's job the open one, and its layout the solution.
    fn adopt(&mut self, document: &mut Document, job: Job, solved: Solved) {
        if *document.job() != job {
            document.edit([Edit::Replace(job)]);
        }
        self.solver.adopt(solved, document.revision());
    }

    /// Takes up what the watcher has read since the last frame.
    pub(super) fn follow_file(&mut self, document: &mut Document) {
        let Some(mut watched) = self.watched.take() else {
            return;
        };
        if watched.revision != document.revision() {
            return;
        }
        let name = &watched.name;
        while let Poll::Ready(loaded) = watched.watcher.task.poll() {
            let news = match loaded {
                Ok((job, solved)) if job.kind() == document.job().kind() => {
                    self.adopt(document, job, solved);
                    watched.revision = document.revision();
                    Ok(format!("Read {name} again"))
                }
                Ok(_) => Err(format!(
                    "{name} now holds another kind of problem. Open it again."
                )),
                Err(error) => Err(error.to_string()),
            };
            self.requests.push(ShellRequest::Say(news));
        }
        self.watched = Some(watched);
    }

    /// Names the file that is watched, and offers to close it.
    pub(super) fn file_bar(&mut self, ui: &mut Ui) {
        let Some(Watched { name, .. }) = &self.watched else {
            return;
        };
        let text = format!("Showing {name}, which is read again when it changes.");
        let close = bar(ui, &text, |ui| ui.button("Close"))
            .accessible_name("Close the file")
            .on_hover_text("Keep its items, and pack them with the chosen algorithm");
        if close.clicked() {
            self.watched = None;
            self.solver.restart();
        }
    }
}
