//! The buttons that take a design further: into the order, onto paper, or to another workspace.

use egui::{Button, RichText, Ui};

use super::found::offer_squarer;
use crate::formats::export::Format;
use crate::gui::document::Document;
use crate::gui::shell_request::ShellRequest;
use crate::gui::workspace::Workspace;
use crate::job::paperwork::NAME;
use crate::job::{Edit, Job, Table};
use crate::model::{Field, TableKind, words};
use crate::problems::Solved;
use crate::problems::filters::bank::Design;
use crate::problems::filters::order::{Order, free_name};

/// A longer name is cut short on a button.
const LONGEST_NAME: usize = 16;

/// Tells that an edit here may change the units of the order, if it has any.
pub fn sharing_note(ui: &mut Ui, job: &Job) {
    let units = job.unit_count();
    if units > 0 {
        let units = words::counted(units, "unit");
        let text =
            format!("Minimise, Max speed and all below are shared with the order's {units}.");
        ui.label(
            RichText::new(text)
                .small()
                .color(ui.visuals().warn_fg_color),
        );
    }
}

impl Workspace {
    pub(in crate::gui::workspace) fn order_bar(&mut self, ui: &mut Ui, document: &mut Document) {
        if document.job().form.unit_columns.is_empty() {
            return;
        }
        let solved = self.solver.recent().cloned();
        let design = solved.as_deref().and_then(Design::of);
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            ui.add_enabled_ui(design.is_some(), |ui| {
                let help = "The drawings, the purchase list and the frame's cutting plan (Ctrl+P)";
                if ui.button("Print as PDF…").on_hover_text(help).clicked() {
                    self.requests.push(ShellRequest::Export(Format::Pdf));
                }
                let help = "Keep this duct as a unit in the Order tab, beside others";
                let add = ui.button("Add to order").on_hover_text(help);
                let Some(design) = &design else {
                    return;
                };
                if add.clicked() {
                    self.add_to_order(design, document);
                }
                self.update_button(ui, design, document);
            });
        });
        if let Some(solved) = &solved {
            offer_squarer(ui, solved, document);
        }
    }

    fn add_to_order(&mut self, design: &Design, document: &mut Document) {
        let job = document.job();
        let units = job.table(TableKind::Units);
        let name = free_name(units, &job.text(&NAME));
        let end = units.rows.len();
        let rows = vec![job.row_of_unit(design, &name)];
        document.edit([Edit::Rows {
            table: TableKind::Units,
            range: end..end,
            rows,
        }]);
        self.opened_unit = None;
        let units = words::counted(end + 1, "unit");
        let status = format!("Added {name}; the Order tab has {units}");
        self.requests.push(ShellRequest::Say(Ok(status)));
    }

    /// Writes the design back into the unit that it was opened from, which keeps its count.
    fn update_button(&mut self, ui: &mut Ui, design: &Design, document: &mut Document) {
        let job = document.job();
        let units = job.table(TableKind::Units);
        let Some(name) = &self.opened_unit else {
            return;
        };
        let is_opened = |&row: &usize| units.cell(row, Field::Name).trim() == name;
        let Some(row) = (0..units.rows.len()).find(is_opened) else {
            return;
        };
        let words = format!(
            "Update {} in the order",
            words::shortened(name, LONGEST_NAME)
        );
        if !ui.button(words).clicked() {
            return;
        }
        let updated = Table {
            rows: vec![job.row_of_unit(design, name)],
            ..units.without_rows()
        };
        let rows = vec![updated.row_with(0, Field::Count, units.cell(row, Field::Count))];
        document.edit([Edit::Rows {
            table: TableKind::Units,
            range: row..row + 1,
            rows,
        }]);
        let status = format!("Updated {name} in the Order tab");
        self.requests.push(ShellRequest::Say(Ok(status)));
        // The next duct that is sized here is another, and must not overwrite this unit.
        self.opened_unit = None;
    }

    /// If the solution is a bank, offers to cut the profiles of its frame from other stock.
    pub(in crate::gui::workspace) fn onward_buttons(&mut self, ui: &mut Ui, solved: &Solved) {
        if solved.solution.bank.is_none() {
            return;
        }
        ui.add_space(4.0);
        let button = Button::new("Send the frame to Profiles");
        let send = ui
            .add_enabled(self.solver.is_current, button)
            .on_hover_text("For several kinds of bar, or offcuts. It replaces the pieces there");
        if send.clicked() {
            let order = Order::of_one(solved);
            self.requests.extend(order.map(ShellRequest::CutFrames));
        }
        ui.add_space(4.0);
    }
}
