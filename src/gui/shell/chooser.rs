//! Asks for a path: in the system's dialog or, where there is none, in a field of our own.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use egui::{Key, RichText, TextEdit, Ui};

use super::Workbench;
use super::dialogs::{Answer, Dialog, buttons};
use super::files::{FileNews, Leaving};
use crate::gui::wish::Writer;
use crate::io::export::Format;
use crate::io::files;

/// rfd answers a missing dialog just as it does Cancel. Nobody cancels this fast.
const QUICKEST_CANCEL: Duration = Duration::from_millis(400);

pub enum Purpose {
    Open,
    Import,
    Save(Option<Leaving>),
    Export(Format),
    ExportTable,
    Write(Writer),
}

impl Purpose {
    fn verb(&self) -> &'static str {
        match self {
            Self::Open => "Open",
            Self::Import => "Import",
            Self::Save(_) => "Save",
            Self::Export(_) | Self::ExportTable | Self::Write(_) => "Export",
        }
    }

    /// The extension of the file that is written, if one is.
    fn extension(&self) -> Option<&'static str> {
        match self {
            Self::Open | Self::Import => None,
            Self::Save(_) => Some("ron"),
            Self::ExportTable => Some("csv"),
            Self::Write(writer) => Some(writer.extension),
            Self::Export(format) => Some(format.extension()),
        }
    }

    fn completed(&self, path: PathBuf) -> PathBuf {
        match self.extension() {
            Some(extension) if files::extension(&path) != extension => path.with_added_extension(extension),
            _ => path,
        }
    }
}

impl Workbench {
    /// The folder that was used last and, for a file to be written, a name.
    pub(super) fn suggestion(&self, purpose: &Purpose) -> PathBuf {
        let near = self.document.path.as_ref().or(self.preferences.recent.first());
        let folder = near.and_then(|path| path.parent()).map(Path::to_owned).or_else(|| std::env::current_dir().ok());
        let name = purpose.extension().map(|extension| Path::new(&self.document.name()).with_extension(extension));
        folder.unwrap_or_default().join(name.unwrap_or_default())
    }

    pub(super) fn choose(&mut self, context: &egui::Context, purpose: Purpose) {
        let suggestion = self.suggestion(&purpose);
        if !self.preferences.system_dialogs {
            self.dialog = Some(Dialog::Path(PathForm::new(suggestion, purpose)));
            return;
        }
        self.in_background(context, move || {
            let asked = Instant::now();
            Ok(match ask_system(&purpose, &suggestion) {
                // The system asked about replacing the name as typed, not the one with our extension.
                Some(typed) => match purpose.completed(typed.clone()) {
                    path if path != typed && path.exists() => FileNews::NoDialog(purpose),
                    path => FileNews::Chosen(purpose, path),
                },
                None if asked.elapsed() < QUICKEST_CANCEL => FileNews::NoDialog(purpose),
                None => FileNews::Cancelled,
            })
        });
    }
}

fn ask_system(purpose: &Purpose, suggestion: &Path) -> Option<PathBuf> {
    let dialog = rfd::AsyncFileDialog::new().set_title(purpose.verb());
    let file = match purpose.extension() {
        // Benchmark files have any extension or none, so there is no filter.
        None => pollster::block_on(dialog.set_directory(suggestion).pick_file()),
        Some(extension) => {
            let dialog = dialog.add_filter(extension.to_uppercase(), &[extension]).set_directory(suggestion.parent()?);
            pollster::block_on(dialog.set_file_name(suggestion.file_name()?.to_string_lossy()).save_file())
        }
    };
    file.map(|file| file.path().to_owned())
}

pub struct PathForm {
    pub purpose: Purpose,
    text: String,
    is_new: bool,
}

impl PathForm {
    pub fn new(suggestion: PathBuf, purpose: Purpose) -> Self {
        Self { purpose, text: suggestion.display().to_string(), is_new: true }
    }

    pub fn path(&self) -> PathBuf {
        let text = self.text.trim();
        let in_home = text.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest)));
        self.purpose.completed(in_home.unwrap_or_else(|| text.into()))
    }

    pub fn show(&mut self, ui: &mut Ui) -> Answer {
        ui.heading(self.purpose.verb());
        let label = ui.label("Path of the file");
        let field = ui
            .add(TextEdit::singleline(&mut self.text).desired_width(f32::INFINITY).return_key(None))
            .labelled_by(label.id);
        if std::mem::take(&mut self.is_new) {
            field.request_focus();
        }

        let (path, writes) = (self.path(), self.purpose.extension().is_some());
        let is_named = !self.text.trim().is_empty() && !Path::new(self.text.trim()).is_dir();
        let (action, remark) = match (writes, path.exists()) {
            _ if !is_named => (None, "Type the file's name."),
            (false, false) => (None, "There is no such file."),
            (true, true) => (Some("Replace"), "This file exists, and will be replaced."),
            _ => (Some(self.purpose.verb()), ""),
        };
        ui.label(RichText::new(remark).small().weak());
        match buttons(ui, action.unwrap_or(self.purpose.verb()), action.is_some()) {
            Answer::None
                if action.is_some() && field.has_focus() && ui.input(|input| input.key_pressed(Key::Enter)) =>
            {
                Answer::Yes
            }
            answer => answer,
        }
    }
}
