//! Results that leave the window, as files or on the clipboard.

use std::path::PathBuf;

use super::files::FileOutcome;
use super::{Tab, Workbench};
use crate::formats::export::{Format, Style, export, export_table, sheet_files};
use crate::formats::files::short_name;
use crate::formats::order;
use crate::gui::shell_request::Writer;
use crate::model::{TableKind, words};
use crate::problems::Solved;

impl Workbench {
    /// Exports the solution at the step that is on show.
    pub(super) fn export_solution(
        &mut self,
        context: &egui::Context,
        format: Format,
        path: PathBuf,
    ) {
        if self.tab == Tab::Order {
            return self.export_order(context, format, path);
        }
        let layers = self.preferences.layers;
        let moment = self.workspace().moment(layers);
        let Some(solved) = self.workspace().solver.current().cloned() else {
            self.set_error(
                "Nothing was exported, as there is no layout for the input as it stands.",
            );
            return;
        };
        let flaw = solved.flaw();
        let writer = Writer::new(format.extension(), move |path, style| {
            export(&solved, moment, style, path)
        });
        self.write(context, writer, path, flaw);
    }

    fn export_order(&mut self, context: &egui::Context, format: Format, path: PathBuf) {
        let Some(worked) = self.order.solver.current().cloned() else {
            return self.set_error("Nothing was exported, as the order has a mistake.");
        };
        let warnings = words::counted(worked.troubles.len(), "warning");
        let flaw = (!worked.troubles.is_empty()).then(|| format!("the order has {warnings}"));
        let writer = Writer::new(format.extension(), move |path, style| {
            order::export(&worked.order, style, path)
        });
        self.write(context, writer, path, flaw);
    }

    pub(super) fn export_items(&mut self, context: &egui::Context, path: PathBuf) {
        let kind = self.table_to_add_to().unwrap_or(TableKind::Items);
        let table = self.document.job().table(kind).clone();
        let unit = self.document.job().unit_of_lengths();
        let writer = Writer::new("csv", move |path, style| {
            export_table(&table, unit, style.csv, path)
        });
        self.write(context, writer, path, None);
    }

    /// Runs a writer in the background. `flaw` is what is amiss with the result that it writes.
    pub(super) fn write(
        &mut self,
        context: &egui::Context,
        writer: Writer,
        path: PathBuf,
        flaw: Option<String>,
    ) {
        let style = Style {
            paper: self.preferences.paper(),
            csv: self.preferences.csv,
        };
        self.start_file_task(context, move || {
            (writer.write)(&path, style)?;
            let files = sheet_files(writer.sheets, &path);
            Ok(FileOutcome::Exported { files, flaw })
        });
    }

    pub(super) fn report_written(&mut self, files: &[PathBuf], flaw: Option<String>) {
        self.report_export(&format!("Exported {}", names(files)), flaw);
    }

    pub(super) fn copy_list(&mut self, context: &egui::Context, solved: &Solved) {
        let dialect = self.preferences.csv.for_clipboard();
        context.copy_text(dialect.list(&solved.list()));
        self.report_export("Copied the list", solved.flaw());
    }

    /// A list of parts does not show what it lacks, so the user is told as it leaves the window.
    fn report_export(&mut self, done: &str, flaw: Option<String>) {
        match flaw {
            Some(flaw) => self.set_error(format!("{done}, but {flaw}.")),
            None => self.set_status(done),
        }
    }
}

/// `plan.svg`, or `plan-001.svg to plan-012.svg`.
fn names(files: &[PathBuf]) -> String {
    match files {
        [] => String::new(),
        [file] => short_name(file),
        [first, .., last] => format!("{} to {}", short_name(first), short_name(last)),
    }
}
