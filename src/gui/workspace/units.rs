//! Changing a job's unit: its lengths are converted, unless the user then asks to keep the numbers.

use egui::{Label, Ui};

use super::Workspace;
use crate::formats::catalogues;
use crate::gui::document::Document;
use crate::gui::shell_request::ShellRequest;
use crate::gui::widgets::label_with_button;
use crate::job::{Edit, Job, settings};
use crate::model::{TableKind, Unit};

/// The last change of unit, for as long as it is the last edit.
pub struct UnitChange {
    /// The job as it was typed. A further change starts from it, so that going there and back
    /// loses nothing.
    original: Job,
    summary: String,
    /// The job's revision just after the change.
    revision: u64,
}

impl Workspace {
    pub(super) fn change_unit(&mut self, document: &mut Document, unit: Unit) {
        let original = match self.unit_change.take() {
            Some(change) if change.revision == document.revision() => change.original,
            _ => document.job().clone(),
        };
        self.canvas.fit();
        if original.unit() == unit {
            document.edit([Edit::Replace(original)]);
            return;
        }
        let originals = std::mem::take(&mut self.originals);
        let conversion = original.converted_again(unit, originals);
        let summary = conversion.summary();
        self.originals = conversion.originals;
        document.edit([Edit::Replace(conversion.job)]);
        self.unit_change = Some(UnitChange {
            original,
            summary,
            revision: document.revision(),
        });
    }

    /// Says what the change did, and offers the other meaning of it.
    pub(super) fn unit_bar(&mut self, ui: &mut Ui, document: &mut Document) {
        let Some(change) = self.unit_change.take() else {
            return;
        };
        if change.revision != document.revision() {
            return;
        }
        let old_unit = change.original.unit();
        let unit = document.job().unit();
        let help =
            format!("For numbers that were {unit} all along: 925 {old_unit} becomes 925 {unit}");
        if old_unit.is_us() != unit.is_us() {
            self.offer_catalogue(ui, document);
        }
        ui.add_space(4.0);
        let summary = Label::new(&change.summary).wrap();
        let keep = label_with_button(ui, summary, |ui| {
            ui.button("Keep the numbers instead").on_hover_text(help)
        });
        if keep.clicked() {
            self.keep_numbers(document, change.original);
        } else {
            self.unit_change = Some(change);
        }
    }

    /// Takes back a conversion, but not its unit. The user did not type the rows of a built-in
    /// catalogue, so those stay converted.
    fn keep_numbers(&mut self, document: &mut Document, original: Job) {
        let converted = document.job();
        let unit = converted.unit();
        let mut rows = original.items().rows.clone();
        for (row, is_built_in) in catalogues::built_in_rows(&original).into_iter().enumerate() {
            if is_built_in {
                rows[row] = converted.items().rows[row].clone();
            }
        }
        let items = original.replacing(TableKind::Items, rows);
        document.amend([
            Edit::Replace(original),
            Edit::value(&settings::UNIT, &unit),
            items,
        ]);
        let advice = format!("Now in {unit}: check each length that you did not type");
        self.requests.push(ShellRequest::Say(Ok(advice)));
    }
}
