//! Asks for a path: in the system's dialog or, where there is none, in a field of our own.

use std::path::{Path, PathBuf};

use super::Workbench;
use super::dialogs::Dialog;
use super::files::Occasion;
use super::path_form::PathForm;
use super::programs::STARTER_NAME;
use super::saving::Leaving;
use super::system_dialog::{Question, Reply, SystemDialog};
use crate::formats::export::{Format, sheet_files};
use crate::formats::files;
use crate::gui::shell_request::Writer;

/// What a path is wanted for.
pub enum Purpose {
    Open,
    Import,
    /// Saving the project, which may be on the way to leaving it.
    Save(Option<Leaving>),
    Export(Format),
    ExportTable,
    Write(Writer),
    /// Writing a program for the user to start from.
    Starter,
    /// Running a program that the user has.
    Script,
}

impl Purpose {
    pub fn verb(&self) -> &'static str {
        match self {
            Self::Open => "Open",
            Self::Import => "Import",
            Self::Script => "Run",
            Self::Save(_) | Self::Starter => "Save",
            Self::Export(_) | Self::ExportTable | Self::Write(_) => "Export",
        }
    }

    /// The extension of the file that is written, if one is.
    fn extension(&self) -> Option<&'static str> {
        match self {
            Self::Open | Self::Import | Self::Script => None,
            Self::Starter => Some("py"),
            Self::Save(_) => Some("ron"),
            Self::ExportTable => Some("csv"),
            Self::Write(writer) => Some(writer.extension),
            Self::Export(format) => Some(format.extension()),
        }
    }

    pub fn writes(&self) -> bool {
        self.extension().is_some()
    }

    /// The files that choosing that path would write. Several sheets may take a file each.
    pub fn files_written(&self, path: &Path) -> Vec<PathBuf> {
        match self {
            Self::Open | Self::Import | Self::Script => Vec::new(),
            Self::Write(writer) => sheet_files(writer.sheets, path),
            Self::Save(_) | Self::Export(_) | Self::ExportTable | Self::Starter => {
                vec![path.to_owned()]
            }
        }
    }

    /// Adds the extension of the file that is written, unless the path has it.
    pub fn with_extension(&self, path: PathBuf) -> PathBuf {
        match self.extension() {
            Some(extension) if files::extension(&path) != extension => {
                path.with_added_extension(extension)
            }
            _ => path,
        }
    }
}

/// A path that would replace files which the user has not been asked about.
pub struct Replacement {
    pub purpose: Purpose,
    pub path: PathBuf,
    /// The files that exist already.
    pub files: Vec<PathBuf>,
}

impl Workbench {
    /// Opens a dialog for a path. The purpose is fulfilled in a later frame, once there is one.
    pub(super) fn choose_path(&mut self, context: &egui::Context, purpose: Purpose) {
        let suggestion = self.suggested_path(&purpose);
        // A system dialog that was given up may still be open, and its reply must not be taken for
        // a second one's.
        if self.preferences.system_dialogs
            && let Some(system_dialog) = &mut self.system_dialog
            && !system_dialog.is_open()
        {
            let question = Question {
                title: purpose.verb(),
                extension: purpose.extension(),
                suggestion: &suggestion,
            };
            system_dialog.ask(context, question);
            self.dialog = Some(Dialog::System(purpose));
        } else {
            self.ask_for_typed_path(purpose);
        }
    }

    pub(super) fn ask_for_typed_path(&mut self, purpose: Purpose) {
        let suggestion = self.suggested_path(&purpose);
        self.dialog = Some(Dialog::Path(PathForm::new(&suggestion, purpose)));
    }

    /// The folder that was used last and, for a file to be written, a name.
    fn suggested_path(&self, purpose: &Purpose) -> PathBuf {
        let beside_script = match purpose {
            Purpose::Script | Purpose::Starter => self.script_folder(),
            _ => None,
        };
        let folder = beside_script
            .or_else(|| self.last_folder())
            .or_else(|| std::env::current_dir().ok());
        let name = match purpose.extension() {
            _ if matches!(purpose, Purpose::Starter) => PathBuf::from(STARTER_NAME),
            Some(extension) => Path::new(&self.document.name()).with_extension(extension),
            None => PathBuf::new(),
        };
        folder.unwrap_or_default().join(name)
    }

    /// The folder of the project's file, or else of the most recent one.
    fn last_folder(&self) -> Option<PathBuf> {
        let most_recent = self.preferences.recent.first().map(PathBuf::as_path);
        let file = self.document.path().or(most_recent)?;
        let file = std::path::absolute(file).ok()?;
        file.parent().map(Path::to_owned)
    }

    pub(super) fn attend_to_system_dialog(&mut self, context: &egui::Context) {
        let Some(reply) = self.system_dialog.as_mut().and_then(SystemDialog::reply) else {
            return;
        };
        let waiting = self
            .dialog
            .take_if(|dialog| matches!(dialog, Dialog::System(_)));
        if let Some(Dialog::System(purpose)) = waiting {
            match reply {
                Reply::Chosen(path) => self.take_path(context, purpose, &path),
                Reply::Missing => self.ask_for_typed_path(purpose),
                Reply::Cancelled => {}
            }
        } else if let Reply::Chosen(path) = reply {
            self.set_error(format!(
                "Nothing was done with {}: its dialog had been given up.",
                path.display()
            ));
        }
    }

    /// Goes on with a path from a dialog. That has asked about replacing the file of exactly that
    /// name, but knows nothing of the one with our extension added, nor of numbered ones.
    pub(super) fn take_path(&mut self, context: &egui::Context, purpose: Purpose, chosen: &Path) {
        let path = purpose.with_extension(chosen.to_owned());
        let mut files = purpose.files_written(&path);
        files.retain(|file| file != chosen && file.exists());
        if files.is_empty() {
            self.fulfil(context, purpose, path);
        } else {
            let replacement = Replacement {
                purpose,
                path,
                files,
            };
            self.dialog = Some(Dialog::Replace(replacement));
        }
    }

    /// Does what the path was wanted for.
    pub(super) fn fulfil(&mut self, context: &egui::Context, purpose: Purpose, path: PathBuf) {
        match purpose {
            Purpose::Open => self.read_file(context, path, Occasion::Open),
            Purpose::Import => self.read_file(context, path, Occasion::Import),
            Purpose::Save(then) => self.save_to(context, path, then),
            Purpose::Export(format) => self.export_solution(context, format, path),
            Purpose::ExportTable => self.export_items(context, path),
            Purpose::Write(writer) => self.write(context, writer, path, None),
            Purpose::Starter => self.write_starter(&path),
            Purpose::Script => self.run_script(&path),
        }
    }
}
